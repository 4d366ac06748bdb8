package translit

import (
	"unicode/utf8"

	"golang.org/x/text/transform"
)

// mapper is a transformer that replaces each rune for which it returns true.
type mapper func(r rune) (string, bool)

func (mapper) Reset() {}

func (m mapper) Transform(dst, src []byte, atEOF bool) (nDst, nSrc int, err error) {
	for nSrc < len(src) {
		if !atEOF && !utf8.FullRune(src[nSrc:]) {
			return nDst, nSrc, transform.ErrShortSrc
		}
		r, size := utf8.DecodeRune(src[nSrc:])
		s, replace := m(r)
		switch room := len(dst) - nDst; {
		case replace && len(s) <= room:
			nDst += copy(dst[nDst:], s)
		case !replace && size <= room:
			nDst += copy(dst[nDst:], src[nSrc:nSrc+size])
		default:
			return nDst, nSrc, transform.ErrShortDst
		}
		nSrc += size
	}
	return nDst, nSrc, nil
}

// failure is a transformer that only reports an error.
type failure struct {
	transform.NopResetter
	err error
}

func (f failure) Transform(_, _ []byte, _ bool) (nDst, nSrc int, err error) { return 0, 0, f.err }
