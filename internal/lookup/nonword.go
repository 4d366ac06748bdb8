package lookup

import (
	"strings"
	"unicode"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/clitic"
	"github.com/mizan-morph/mizan/internal/token"
	"github.com/mizan-morph/mizan/paradigm"
)

// NonWord returns the one reading of a token that is not an Arabic word: a
// number, a sign or a foreign word, with any proclitics on it.
func NonWord(text string) Reading {
	r := Reading{POS: paradigm.Other, Score: 1}
	switch token.Classify(text) {
	case token.Number:
		r.POS = paradigm.Numeral
	case token.Punct:
		r.POS = paradigm.Punctuation
	case token.Symbol:
		r.POS = paradigm.Symbol
	case token.Overlong:
		return r
	}
	var proclitics abjad.Word
	if proclitics.Read(text[:token.Proclitics(text)]) {
		r.Prefix = prefixSpelt(string(proclitics.Bare()))
	}
	return r
}

// prefixSpelt returns the first prefix with the given letters, which is the one
// that suits a nominal.
func prefixSpelt(letters string) clitic.Prefix {
	for p := range clitic.Prefix(clitic.PrefixCount()) {
		if p.Parts().Letters == letters {
			return p
		}
	}
	return 0
}

// NonWordLemma returns the lemma of a [NonWord]: its text without proclitics,
// and with Western digits.
func NonWordLemma(text string, r *Reading) string {
	if r.Prefix != 0 {
		text = text[token.Proclitics(text):]
	}
	if r.POS != paradigm.Numeral {
		return text
	}
	return strings.Map(westernDigit, text)
}

func westernDigit(r rune) rune {
	const arabicZero, persianZero, decimalSeparator, thousandsSeparator = 0x0660, 0x06F0, 0x066B, 0x066C
	switch {
	case r >= arabicZero && r <= arabicZero+9:
		return '0' + r - arabicZero
	case r >= persianZero && r <= persianZero+9:
		return '0' + r - persianZero
	case r == decimalSeparator:
		return '.'
	case r == thousandsSeparator:
		return ','
	case unicode.Is(unicode.Cf, r): // direction marks
		return -1
	}
	return r
}
