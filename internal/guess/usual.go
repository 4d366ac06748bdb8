package guess

import (
	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/paradigm"
)

// everything keeps each match, however unlikely.
var everything = Settings{foreign: 1, lemmas: 1 << 10, vowellings: 1 << 10}

// UsualPlural returns the plural that most lemmas shaped like the given spelling
// have, as a [Trait]'s value, or "" if none has any: مِفْتَاح gives مَفَاتِيح.
func (m *Model) UsualPlural(lemma string, pos paradigm.POS) string {
	var word abjad.Word
	if !word.Set([]byte(lemma)) || word.Len == 0 {
		return ""
	}
	s := m.search(&word, everything)
	defer searches.Put(s)
	var buf [96]byte
	for i := range s.matches {
		match := &s.matches[i]
		if match.pos != pos || string(s.appendLemma(buf[:0], match)) != lemma {
			continue
		}
		if plural := m.usualPlural(m.moulds.Entry(int(match.stem))); plural != "" {
			return string(appendFilled(buf[:0], s, match, plural))
		}
	}
	return ""
}

func (m *Model) usualPlural(mould compiled.Entry) (plural string) {
	// Verbal nouns swell the sound plurals of a mould, and are seldom plural.
	const brokenFavour = 2
	var most float64
	for stem := range m.moulds.EntryCount() {
		other := m.moulds.Entry(stem)
		if other.ID() != mould.ID() || other.Root() != mould.Root() {
			continue
		}
		trait, odds := parseTrait(other.Properties()), m.tables.Stems.at(stem)
		if trait.IsBrokenPlural() {
			odds *= brokenFavour
		}
		if trait.Name == Plural && odds > most {
			plural, most = trait.Value, odds
		}
	}
	return plural
}
