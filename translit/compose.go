package translit

import (
	"unicode/utf8"

	"golang.org/x/text/transform"
)

// maxMarks bounds the search for a hamza, and so the buffer that it needs.
const maxMarks = 8

// ComposeHamza returns a transformer that joins a combining hamza or madda to
// the alif, waw or ya under it, across up to eight vowels in between, which is
// where NFD puts them. A hamza on a tatweel, as the Quran writes it inside a
// word, becomes hamza on ya.
func ComposeHamza() transform.Transformer { return composer{} }

type composer struct{ transform.NopResetter }

func (composer) Transform(dst, src []byte, atEOF bool) (nDst, nSrc int, err error) {
	for nSrc < len(src) {
		rest := src[nSrc:]
		if !atEOF && !utf8.FullRune(rest) {
			return nDst, nSrc, transform.ErrShortSrc
		}
		seat, size := utf8.DecodeRune(rest)
		// Of the bytes read, the first kept are written; only a mark is dropped.
		var composed rune
		kept, read := size, size
		for end, marks := size, 0; compose(seat, hamzaAbove) != 0 && marks <= maxMarks; marks++ {
			if !atEOF && !utf8.FullRune(rest[end:]) {
				return nDst, nSrc, transform.ErrShortSrc
			}
			mark, n := utf8.DecodeRune(rest[end:])
			if composed = compose(seat, mark); composed != 0 {
				kept, read = end, end+n
			}
			if end += n; !isVowel(mark) {
				break
			}
		}
		if kept > len(dst)-nDst {
			return nDst, nSrc, transform.ErrShortDst
		}
		copy(dst[nDst:], rest[:kept])
		if composed != 0 {
			utf8.EncodeRune(dst[nDst:], composed) // two bytes, like its seat
		}
		nDst, nSrc = nDst+kept, nSrc+read
	}
	return nDst, nSrc, nil
}

// compose returns the letter that seat and mark make, or 0.
func compose(seat, mark rune) rune {
	switch {
	case seat == alif && mark == madda:
		return alifMadda
	case seat == alif && mark == hamzaBelow:
		return alifHamzaBelow
	case mark != hamzaAbove:
		return 0
	case seat == alif:
		return alifHamzaAbove
	case seat == waw:
		return wawHamza
	case seat == ya || seat == alifMaqsura || seat == persianYa || seat == tatweel:
		return yaHamza
	}
	return 0
}
