// Package guess reads words that no lexicon lists.
//
// A mould is a lexicon entry with its strong radicals taken out: كَاتِب and
// عَامِل share BaACiG. The moulds are inflected by the grammar and compiled like
// any lexicon, so a guess is a look-up in which a slot matches any consonant.
// Its odds are those of the mould, the root, the form and the clitics together.
// Names and loanwords have open moulds, whose one slot takes a whole stem, and
// are weighed by their letters.
package guess

import "strings"

// The signs in a mould that stand for letters of the word. No spelling has them.
const (
	// Slots stand for the strong radicals, in order.
	Slots = "BCGI"
	// Open stands for a whole stem.
	Open = '_'
)

// The least length of any stem, and the greatest of an open one.
const (
	minStemLetters = 2
	maxOpenLetters = 24
)

// slotOf is one more than the index of a sign in Slots, or zero.
var slotOf = func() (table [256]uint8) {
	for i := range len(Slots) {
		table[Slots[i]] = uint8(i + 1)
	}
	return table
}()

// A Trait is what a stem shows about its lemma. A singular shows nothing.
type Trait struct {
	// Name is one of the three below, or empty.
	Name string
	// Value is the spelling of a word or an ending, or an imperfect's vowel.
	Value string
}

// The names of the traits.
const (
	Feminine  = "fem"
	Plural    = "plural"
	Imperfect = "imperfect"
)

// The values of the traits for the regular endings.
const (
	RegularFeminine = "p"
	SoundMasculine  = "wn"
	SoundFeminine   = "At"
)

// IsBrokenPlural reports whether the trait is a plural that is a whole word.
func (t Trait) IsBrokenPlural() bool {
	return t.Name == Plural && t.Value != SoundMasculine && t.Value != SoundFeminine
}

// String returns the trait as a mould stores it.
func (t Trait) String() string { return t.Name + "=" + t.Value }

func parseTrait(text string) Trait {
	name, value, _ := strings.Cut(text, "=")
	return Trait{name, value}
}
