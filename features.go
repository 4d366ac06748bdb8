package mizan

import "github.com/mizan-morph/mizan/paradigm"

// The grammar's types, so that most programs need only this import.
type (
	// POS is a Universal Dependencies part of speech.
	POS = paradigm.POS
	// Features name one cell of a paradigm; in a request, a zero field stands for every value.
	Features = paradigm.Features
	// Form is one inflected word.
	Form = paradigm.Form
	// Clitics are the particles and pronouns written together with a word.
	Clitics = paradigm.Clitics
)

// The parts of speech.
const (
	Noun         = paradigm.Noun
	Adjective    = paradigm.Adjective
	Verb         = paradigm.Verb
	ProperNoun   = paradigm.ProperNoun
	Pronoun      = paradigm.Pronoun
	Determiner   = paradigm.Determiner
	Adposition   = paradigm.Adposition
	Coordinator  = paradigm.Coordinator
	Subordinator = paradigm.Subordinator
	Particle     = paradigm.Particle
	Adverb       = paradigm.Adverb
	Numeral      = paradigm.Numeral
	Interjection = paradigm.Interjection
	Punctuation  = paradigm.Punctuation
	Symbol       = paradigm.Symbol
	Other        = paradigm.Other
)

// The values of [Features].
const (
	Perfect     = paradigm.Perfect
	Imperfect   = paradigm.Imperfect
	Indicative  = paradigm.Indicative
	Subjunctive = paradigm.Subjunctive
	Jussive     = paradigm.Jussive
	Imperative  = paradigm.Imperative
	Active      = paradigm.Active
	Passive     = paradigm.Passive
	First       = paradigm.First
	Second      = paradigm.Second
	Third       = paradigm.Third
	Masculine   = paradigm.Masculine
	Feminine    = paradigm.Feminine
	Singular    = paradigm.Singular
	Dual        = paradigm.Dual
	Plural      = paradigm.Plural
	Nominative  = paradigm.Nominative
	Accusative  = paradigm.Accusative
	Genitive    = paradigm.Genitive
	Indefinite  = paradigm.Indefinite
	Definite    = paradigm.Definite
	Construct   = paradigm.Construct
)

// The values of [Clitics].
const (
	Wa                 = paradigm.Wa
	Fa                 = paradigm.Fa
	Bi                 = paradigm.Bi
	Ka                 = paradigm.Ka
	Li                 = paradigm.Li
	LiPurpose          = paradigm.LiPurpose
	LiCommand          = paradigm.LiCommand
	La                 = paradigm.La
	Sa                 = paradigm.Sa
	Ya                 = paradigm.Ya
	Me                 = paradigm.Me
	Us                 = paradigm.Us
	YouMasculine       = paradigm.YouMasculine
	YouFeminine        = paradigm.YouFeminine
	YouDual            = paradigm.YouDual
	YouMasculinePlural = paradigm.YouMasculinePlural
	YouFemininePlural  = paradigm.YouFemininePlural
	Him                = paradigm.Him
	Her                = paradigm.Her
	ThemDual           = paradigm.ThemDual
	ThemMasculine      = paradigm.ThemMasculine
	ThemFeminine       = paradigm.ThemFeminine
	What               = paradigm.What
	Who                = paradigm.Who
)
