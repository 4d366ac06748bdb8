package tagger

import (
	"github.com/mizan-morph/mizan/internal/clitic"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/lookup"
	"github.com/mizan-morph/mizan/paradigm"
)

// A tag is all that the context can tell of a reading. The zero tag stands
// beyond the ends of a sentence.
type tag struct {
	category category
	// ending is the case or the mood.
	ending uint8
	state  state
	link   link
	role   role
	// agreement holds the gender, number and person.
	agreement uint8
	human     bool
	valency   valency
}

type category uint8

const (
	boundary category = iota
	noun
	numeral
	name
	adjective
	elative
	perfect
	imperfect
	perfectPassive
	imperfectPassive
	imperative
	pronoun
	determiner
	preposition
	conjunction
	particle
	adverb
	digits
	foreign
	sign
	categoryCount
)

var categories = [...]category{
	paradigm.Noun: noun, paradigm.Adjective: adjective, paradigm.Verb: perfect, paradigm.ProperNoun: name,
	paradigm.Pronoun: pronoun, paradigm.Determiner: determiner, paradigm.Adposition: preposition,
	paradigm.Coordinator: conjunction, paradigm.Subordinator: conjunction, paradigm.Particle: particle,
	paradigm.Adverb: adverb, paradigm.Numeral: numeral, paradigm.Interjection: adverb,
	paradigm.Punctuation: sign, paradigm.Symbol: sign, paradigm.Other: foreign,
}

func (c category) isNominal() bool   { return c >= noun && c <= elative }
func (c category) isAdjective() bool { return c == adjective || c == elative }
func (c category) isVerb() bool      { return c >= perfect && c <= imperative }
func (c category) isClosed() bool    { return c >= pronoun && c <= adverb || c == sign }

// broad folds the categories that take case or agree in the same way.
func (c category) broad() category {
	switch {
	case c == numeral:
		return noun
	case c == elative:
		return adjective
	case c.isVerb():
		return perfect
	}
	return c
}

// A state is a [paradigm.State], or bound for a word with a pronoun.
type state uint8

const (
	definite   = state(paradigm.Definite)
	construct  = state(paradigm.Construct)
	bound      = construct + 1
	stateCount = bound + 1
)

// A valency is the most that a verb's entry lets it govern.
type valency uint8

const (
	intransitive valency = iota
	indirect
	transitive
	ditransitive
	valencyCount
)

func valencyOf(r *lookup.Reading) valency {
	if r.File == nil {
		return transitive
	}
	switch grants := r.File.Stem(int(r.Stem)).Grants(); {
	case grants&clitic.GrantTwoObjects != 0:
		return ditransitive
	case grants&clitic.GrantObject != 0:
		return transitive
	case grants&clitic.GrantIndirect != 0:
		return indirect
	}
	return intransitive
}

// A link is what the proclitics tie a word to the one before it with.
type link uint8

const (
	unlinked    link = 0
	coordinated link = 1
	governed    link = 2
)

const (
	nominative  = uint8(paradigm.Nominative)
	accusative  = uint8(paradigm.Accusative)
	endingCount = 4
	// agreementCount covers three genders, four numbers and three persons.
	agreementCount = 3 * 4 * 3
)

func tagOf(r *lookup.Reading) tag {
	f, prefix := &r.Features, r.Prefix.Parts()
	t := tag{
		category: categories[min(r.POS, paradigm.Other)], ending: uint8(f.Case) % endingCount,
		state: state(f.Definite), human: r.Flags&compiled.Human != 0,
		agreement: uint8(f.Gender) + 3*uint8(f.Number) + 12*uint8(f.Person%paradigm.Third),
	}
	switch {
	case f.Mood == paradigm.Imperative:
		t.category = imperative
	case t.category == perfect:
		t.valency = valencyOf(r)
		if f.Aspect == paradigm.Imperfect {
			t.category, t.ending = imperfect, uint8(f.Mood)
		}
		if f.Voice == paradigm.Passive {
			t.category += perfectPassive - perfect
		}
	case t.category == adjective && r.Flags&compiled.Elative != 0:
		t.category = elative
	case t.category == numeral && r.File == nil && r.Guess == nil:
		t.category = digits
	}
	if r.Suffix != 0 {
		t.state = bound
	}
	if prefix.Conjunction != 0 {
		t.link |= coordinated
	}
	if prefix.Proclitic != 0 && prefix.Proclitic != paradigm.Sa {
		t.link |= governed
	}
	return t
}

// isDefinite reports whether an adjective on the word would have the article.
func (t *tag) isDefinite() bool { return t.state == definite || t.state == bound || t.category == name }

// onset is what the word before can tell of this one at a glance.
func (t *tag) onset() uint32 { return pack(t.category.broad(), t.link, bit(t.state == definite), none) }

// awaitsGenitive reports whether the next word completes this one's phrase.
func (t *tag) awaitsGenitive() bool {
	return t.state == construct || t.category == preposition && t.state != bound
}

// concord is the agreement that a noun calls for, which in the plural depends
// on whether it names people.
func (t *tag) concord() uint8 {
	if t.human {
		return t.agreement + agreementCount
	}
	return t.agreement
}
