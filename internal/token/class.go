package token

import (
	"unicode"
	"unicode/utf8"
)

// A class is a kind of character, one bit each so that they combine into sets.
// Zero stands for the end of the text.
type class uint16

const (
	space     class = 1 << iota // control characters too
	newline                     // any line or paragraph break
	invisible                   // zero-width characters and direction marks
	arabic                      // an Arabic letter, in any shape
	tatweel
	mark   // a combining mark
	letter // of any other script
	digit
	stop  // punctuation that ends a sentence
	punct // any other
	symbol
	invalid // a byte that is not UTF-8

	blank     = space | newline | invisible
	alnum     = letter | digit
	wordParts = arabic | tatweel | mark | invisible
)

// classes covers the characters of one and two bytes.
var classes = func() (table [0x800]class) {
	for r := range table {
		table[r] = classify(rune(r))
	}
	return table
}()

func classify(r rune) class {
	switch r {
	case '\n', '\v', '\f', '\r', 0x85, 0x2028, 0x2029:
		return newline
	case 0x0640:
		return tatweel
	case '.', '!', '?', 0x061F, 0x06D4, 0x2026, 0x3002:
		return stop
	case '%', '#', '@', 0x066A, 0x2030, 0x06DD, 0x2139, 0xFDFA, 0xFDFB:
		// Percent signs; the end of a verse; an emoji that Unicode calls a
		// letter; and two ligatures that stand for whole blessings.
		return symbol
	case 0x034F, 0xFE0E, 0xFE0F:
		return invisible
	}
	switch {
	case unicode.IsLetter(r):
		if unicode.Is(unicode.Arabic, r) {
			return arabic
		}
		return letter
	case unicode.IsMark(r):
		return mark
	case unicode.IsDigit(r):
		return digit
	case unicode.IsSpace(r), unicode.IsControl(r):
		return space
	case unicode.IsPunct(r):
		return punct
	case unicode.Is(unicode.Cf, r):
		return invisible
	}
	return symbol
}

// classAt returns the class and size of the character at an offset.
func classAt(text string, at int) (class, int) {
	if at >= len(text) {
		return 0, 0
	}
	if b := text[at]; b < utf8.RuneSelf {
		return classes[b], 1
	}
	r, n := utf8.DecodeRuneInString(text[at:])
	switch {
	case n == 1:
		return invalid, 1
	case int(r) < len(classes):
		return classes[r], n
	}
	return classify(r), n
}

// skip passes over characters of a set, and returns the classes it passed.
func skip(text string, at int, set class) (end int, passed class) {
	for at < len(text) {
		c, n := classes[text[at]&0x7F], 1
		if text[at] >= utf8.RuneSelf {
			if at+1 < len(text) && isBasicLetter(text[at], text[at+1]) {
				c, n = arabic, 2
			} else {
				c, n = classAt(text, at)
			}
		}
		if c&set == 0 {
			break
		}
		at, passed = at+n, passed|c
	}
	return at, passed
}

// isBasicLetter reports whether two bytes spell a letter from hamza to ya.
func isBasicLetter(b0, b1 byte) bool { return basicLetters[b0&1][b1] == b0 && b0 != 0 }

// basicLetters gives the lead byte, by its low bit and the byte after it. A
// look-up spares a branch that no processor could predict.
var basicLetters = func() (table [2][256]byte) {
	for r := rune(0x0621); r <= 0x064A; r++ {
		if s := string(r); r != 0x0640 {
			table[s[0]&1][s[1]] = s[0]
		}
	}
	return table
}()
