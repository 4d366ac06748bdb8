package abjad

import (
	"encoding/binary"
	"fmt"
	"slices"
)

// Arabic returns a spelling in Arabic script, in NFC.
func Arabic(spelling string) string {
	var buf [128]byte
	return string(AppendArabic(buf[:0], []byte(spelling)))
}

// AppendArabic appends a spelling to dst in Arabic script, in NFC.
func AppendArabic(dst, spelling []byte) []byte {
	n := len(dst)
	dst = slices.Grow(dst, 2*len(spelling))[:n+2*len(spelling)]
	put := func(r rune) { // every letter and mark takes two bytes of UTF-8
		binary.BigEndian.PutUint16(dst[n:], uint16(0xC080|r>>6<<8|r&0x3F))
		n += 2
	}
	for i := 0; i < len(spelling); i++ {
		r := runeOf[spelling[i]]
		if r == shaddaRune && i+1 < len(spelling) && marksOf[spelling[i+1]].Vowel() != 0 {
			i++ // NFC has the vowel first
			put(runeOf[spelling[i]])
		}
		if r != 0 {
			put(r)
		}
	}
	return dst[:n]
}

// Parse returns the spelling of an Arabic word, with the marks that its
// letters imply written one way: fatha before alif and ta marbuta, kasra under
// a low hamza, no sukun on a long vowel.
func Parse(text string) (string, error) {
	var w Word
	if !w.readFrom(text, 0) {
		return "", fmt.Errorf("%.80q is not an Arabic word of at most %d letters", text, MaxLetters)
	}
	if w.Typed != 0 {
		w.tidy()
	}
	return w.Spelling(), nil
}

func (w *Word) tidy() {
	for i, letter := range w.Bare() {
		marks := &w.Marks[i]
		switch {
		case letter == '|' || i > 0 && w.isLongVowel(i):
			*marks &= Dagger
		case marks.Vowel() != 0 || *marks&Dagger != 0:
		case letter == '<':
			*marks |= Kasra
		case i+1 < w.Len && In(w.Letters[i+1], "AYp") && letter != 'A' && !w.isSilentAlif(i+1):
			*marks |= Fatha
		}
	}
}

func (w *Word) isLongVowel(i int) bool {
	if w.Marks[i] != 0 && w.Marks[i] != Sukun {
		return false
	}
	before := w.Marks[i-1].Vowel()
	beforeAlif := i+1 < w.Len && In(w.Letters[i+1], "AYp") && !w.isSilentAlif(i+1)
	return !beforeAlif && (w.Letters[i] == 'w' && before == Damma || w.Letters[i] == 'y' && before == Kasra)
}

// isSilentAlif reports whether letter i is the alif after a final long u.
func (w *Word) isSilentAlif(i int) bool {
	return i == w.Len-1 && i >= 2 && w.Letters[i] == 'A' && w.Letters[i-1] == 'w' && w.Marks[i-2].Vowel() == Damma
}

// MissingVowel returns the index in a spelling of the first letter before the
// last that should carry a vowel or sukun and does not, or -1.
func MissingVowel(spelling string) int {
	for i := 0; i < len(spelling)-1; i++ {
		if lacksVowel(spelling, i) {
			return i
		}
	}
	return -1
}

// WithSukun returns a spelling with sukun on each letter before the last that
// has no vowel, since many leave it out.
func WithSukun(spelling string) string {
	for i := 0; i < len(spelling)-1; i++ {
		if lacksVowel(spelling, i) && spelling[i+1] != '~' {
			spelling = spelling[:i+1] + "o" + spelling[i+1:]
		}
	}
	return spelling
}

func lacksVowel(s string, i int) bool {
	letter := s[i]
	switch {
	case isMark[letter] || In(letter, "AY|"):
		return false
	case s[i+1] == '~':
		return i+2 < len(s) && !isMark[s[i+2]] && s[i+2] != '|'
	case isMark[s[i+1]]:
		return false
	case i == 0:
		return true
	case letter == 'l' && In(s[i-1], "Ai") && i+2 < len(s) && s[i+2] == '~':
		return false // the article before a sun letter
	}
	before := s[i-1 : i+1]
	return before != "uw" && before != "iy"
}
