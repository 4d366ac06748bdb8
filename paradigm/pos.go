package paradigm

import (
	"fmt"
	"strings"
)

// POS is a Universal Dependencies part of speech. The zero value is unset.
type POS uint8

// The parts of speech. Compiled lexicons store these values.
const (
	Noun POS = iota + 1
	Adjective
	Verb
	ProperNoun
	Pronoun
	Determiner
	Adposition
	Coordinator
	Subordinator
	Particle
	Adverb
	Numeral
	Interjection
	Punctuation
	Symbol
	Other
)

var posNames = []string{
	"", "NOUN", "ADJ", "VERB", "PROPN", "PRON", "DET", "ADP", "CCONJ", "SCONJ",
	"PART", "ADV", "NUM", "INTJ", "PUNCT", "SYM", "X",
}

// String returns the tag, such as "NOUN".
func (p POS) String() string { return nameOf(posNames, p) }

// IsNominal reports whether words of this class decline: nouns, adjectives,
// proper nouns and numerals.
func (p POS) IsNominal() bool {
	return p == Noun || p == Adjective || p == ProperNoun || p == Numeral
}

// ParsePOS reads a tag such as "NOUN", in any letter case.
func ParsePOS(tag string) (POS, error) {
	if value, ok := valueOf(posNames, tag); ok {
		return POS(value), nil
	}
	return 0, fmt.Errorf("unknown part of speech %.40q: want one of %s", tag, strings.Join(posNames[1:], ", "))
}

// MarshalText returns the tag.
func (p POS) MarshalText() ([]byte, error) { return []byte(p.String()), nil }

// UnmarshalText reads a tag as [ParsePOS] does; the empty one is unset.
func (p *POS) UnmarshalText(tag []byte) (err error) {
	if *p = 0; len(tag) > 0 {
		*p, err = ParsePOS(string(tag))
	}
	return err
}

func nameOf[T ~uint8](names []string, value T) string {
	if int(value) >= len(names) {
		return "?"
	}
	return names[value]
}

func valueOf(names []string, name string) (uint8, bool) {
	for value := 1; value < len(names); value++ {
		if strings.EqualFold(names[value], name) {
			return uint8(value), true
		}
	}
	return 0, false
}
