package textio

import (
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// highHalves are the high bytes of Latin and Arabic in UTF-16. Text in the
// other encodings has no use for them.
const highHalves = "\x00\x06"

// detectWide returns the byte order of UTF-16, or Detect for narrower text.
func detectWide(b []byte) (Encoding, error) {
	var highs [2]int // at even and at odd offsets
	for i, c := range b {
		// The rest are the high bytes of presentation forms.
		if c == 0x00 || c == 0x06 || (c == 0xFE || c == 0xFB) && highs[i%2] > 0 {
			highs[i%2]++
		}
	}
	most, least := max(highs[0], highs[1]), min(highs[0], highs[1])
	switch units := len(b) / 2; {
	case 2*most <= units || units == 0 || most+least == len(b):
		return Detect, nil
	case 4*least > most:
		return Detect, ErrUnknownEncoding
	case highs[1] > highs[0]:
		return UTF16LE, nil
	}
	return UTF16BE, nil
}

// evidence is what the bytes beyond ASCII say about an encoding.
type evidence struct {
	size    int
	valid   int  // UTF-8 characters of several bytes
	chance  int  // those of them that are also a letter and a sign in Windows-1256
	invalid int  // bytes that are not UTF-8
	partial bool // the last character is unfinished

	// The rest read the bytes as Windows-1256.
	letters   int // Arabic letters away from Latin ones
	others    int // other characters away from Latin letters
	misfits   int // accented Latin letters and the like, among Arabic ones
	differing int // letters that ISO 8859-6 reads as other letters
	telling   int // letters and marks that ISO 8859-6 cannot have there
	articles  int // initial alif and lam, which ISO 8859-6 reads as the rare alif and fa
}

func survey(b []byte) evidence {
	e := evidence{size: len(b)}
	for i := 0; i < len(b) && !e.partial; {
		_, n := utf8.DecodeRune(b[i:])
		switch {
		case n > 1:
			e.valid++
			if isSign1256(b[i+n-1]) {
				e.chance++
			}
		case !utf8.FullRune(b[i:]):
			e.partial = true
		case b[i] >= utf8.RuneSelf:
			e.invalid++
		}
		i += n
	}
	if e.invalid == 0 && !e.partial {
		return e
	}
	const alif, dad, ghayn, kaf, lam, ya, fatha = 0xC7, 0xD6, 0xDB, 0xDF, 0xE1, 0xED, 0xF3
	for i, c := range b {
		if c < 0xC0 && c != comma1256 {
			continue
		}
		var before, after byte
		if i > 0 {
			before = b[i-1]
		}
		if i+1 < len(b) {
			after = b[i+1]
		}
		switch {
		case isLatin(before) || isLatin(after):
		case isArabic1256(c):
			e.letters++
			if c > dad {
				e.differing++
			}
			if ghayn <= c && c <= kaf || c >= fatha || c == ya && isArabic1256(after) {
				e.telling++
			}
			if before == alif && c == lam && (i < 2 || b[i-2] < utf8.RuneSelf) {
				e.articles++
			}
		case c < 0xFD:
			e.others++
			if c != comma1256 && (isArabic1256(before) || isArabic1256(after)) {
				e.misfits++
			}
		}
	}
	return e
}

const comma1256 = 0xA1

// isSign1256 reports whether c is one of the signs that follow words: Arabic
// comma, semicolon and question mark, closing guillemet and no-break space.
func isSign1256(c byte) bool {
	return c == comma1256 || c == 0xBA || c == 0xBF || c == 0xBB || c == 0xA0
}

func isLatin(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

func isArabic1256(c byte) bool {
	r := charmap.Windows1256.DecodeByte(c)
	return 0x0621 <= r && r <= 0x0652
}

// conclusive reports whether more bytes are unlikely to change the verdict.
func (e evidence) conclusive() bool {
	if e.invalid > 0 {
		return e.letters >= 1024
	}
	return e.valid >= 2 || e.valid == 0 && !e.partial
}

// encoding returns the verdict, which is Detect for ASCII with at most a few
// stray bytes. The counts only err on the side of asking.
func (e evidence) encoding() (Encoding, error) {
	switch sure := e.valid - e.chance; {
	case e.invalid == 0 && e.valid > 0, sure >= 2 && 2*sure >= e.invalid, sure == 1 && e.invalid == 1:
		return UTF8, nil
	case e.letters+e.others == 0 && e.invalid <= max(2, e.size/1000):
		return Detect, nil
	case e.letters < 2 || 50*e.misfits > e.letters:
		return Detect, ErrUnknownEncoding
	case e.telling > 0, e.differing == 0, e.articles > 0 && e.letters >= 6, e.letters >= 32 && e.misfits == 0:
		// In ISO 8859-6, ha, waw and ya would show up as misfits long before
		// the thirty-second letter.
		return Windows1256, nil
	}
	return Detect, ErrUnknownEncoding
}
