package clitic

import "github.com/mizan-morph/mizan/paradigm"

// Grants are what a verb's entry allows. A class is shared by verbs of every
// transitivity, so its cells say what they need, and each stem what it grants.
type Grants uint8

// The grants. Compiled lexicons store these values.
const (
	// GrantPerfect covers the perfect and the passive, which a verb's second
	// imperfect would only repeat.
	GrantPerfect Grants = 1 << iota
	GrantImperative
	// GrantImpersonal is the passive of the third person masculine singular.
	GrantImpersonal
	GrantPassive
	// GrantIndirect is a pronoun on the third person masculine singular, which
	// is all that Mesfar allows a verb that governs a preposition.
	GrantIndirect
	GrantObject
	GrantTwoObjects

	GrantAll = GrantTwoObjects<<1 - 1
)

// A Cell is a form's features and the constraints on its clitics.
type Cell struct {
	Features paradigm.Features
	After    After
	Takes    Takes
	// Needs must be granted for the form to exist, and NeedsBound for it to
	// take a pronoun.
	Needs, NeedsBound Grants
	// Variant marks a form that is accepted but not generated.
	Variant bool
}

// Admits reports whether the form, of a stem with the given grants, may stand
// between a prefix and a suffix.
func (c *Cell) Admits(prefix *PrefixParts, suffix *SuffixParts, grants Grants) bool {
	needs := c.Needs
	if suffix.First != 0 {
		needs |= c.NeedsBound
	}
	if suffix.Second != 0 {
		if c.Features.Voice != paradigm.Active {
			return false
		}
		needs |= GrantTwoObjects
	}
	return c.After&prefix.Needs == prefix.Needs && c.Takes&suffix.Needs != 0 && grants&needs == needs
}

// Exists reports whether a stem with the given grants has the form at all.
func (c *Cell) Exists(grants Grants) bool {
	needs := c.Needs
	if c.Takes&TakesNothing == 0 {
		needs |= c.NeedsBound
	}
	return grants&needs == needs
}

// verbCell states what a verb form follows, takes and needs.
func verbCell(f paradigm.Features) Cell {
	c := Cell{
		Features: f, After: afterNothing | AfterNoArticle | AfterQuestion,
		Takes: takesFirstPerson | takesSecondPerson | takesThirdPerson, NeedsBound: GrantObject,
	}
	switch f.Mood {
	case paradigm.Indicative:
		c.After |= 1<<paradigm.Sa | 1<<paradigm.La
	case paradigm.Subjunctive:
		c.After |= 1 << paradigm.LiPurpose
	case paradigm.Jussive:
		c.After |= 1 << paradigm.LiCommand
	case paradigm.Imperative:
		c.After &^= AfterQuestion
		c.Needs = GrantImperative
	default:
		c.After |= 1 << paradigm.La
	}
	// A subject that is its own object needs نَفْس.
	switch f.Person {
	case paradigm.First:
		c.Takes &^= takesFirstPerson
	case paradigm.Second:
		c.Takes &^= takesSecondPerson
	}
	he := f.Person == paradigm.Third && f.Gender == paradigm.Masculine && f.Number == paradigm.Singular
	switch {
	case f.Voice == paradigm.Passive && he:
		c.Needs, c.NeedsBound = GrantPerfect|GrantImpersonal, GrantTwoObjects
	case f.Voice == paradigm.Passive:
		c.Needs, c.NeedsBound = GrantPerfect|GrantPassive, GrantTwoObjects
	case he:
		c.NeedsBound = GrantIndirect
	}
	if f.Aspect == paradigm.Perfect {
		c.Needs |= GrantPerfect
	}
	return c
}

const takesPossessor = takesY | takesUs | takesSecondPerson | takesThirdPerson

// nominalCell states what a noun, adjective, name or numeral follows and takes.
func nominalCell(f paradigm.Features, pos paradigm.POS) Cell {
	c := Cell{Features: f, After: afterNothing | AfterQuestion}
	if f.Case == 0 || f.Case == paradigm.Genitive {
		c.After |= afterPreposition
	}
	if f.Definite == paradigm.Definite {
		c.After |= AfterArticle
		return c
	}
	c.After |= AfterNoArticle
	if f.Case == paradigm.Nominative {
		c.After |= 1 << paradigm.La
	}
	if f.Case != paradigm.Genitive {
		c.After |= 1 << paradigm.Ya
	}
	if f.Definite == paradigm.Construct && pos != paradigm.ProperNoun {
		c.Takes = takesPossessor
	}
	return c
}

// particleCell states what a function word follows and takes, which its entry
// has to say.
func particleCell(f paradigm.Features, kind Kind) Cell {
	c := Cell{Features: f, After: afterNothing | AfterNoArticle | AfterQuestion}
	switch f.Case {
	case 0:
		c.After |= kind.After
	case paradigm.Genitive:
		c.After |= kind.After & afterPreposition
	default:
		c.After |= kind.After &^ afterPreposition
	}
	if f.Definite == paradigm.Definite {
		c.After ^= AfterNoArticle | AfterArticle
		return c
	}
	switch {
	case kind.Object:
		c.Takes = takesPossessor&^takesY | takesNi
	case kind.Possessor:
		c.Takes = takesPossessor
	}
	if kind.POS == paradigm.Coordinator {
		c.After &^= AfterQuestion
	}
	return c
}
