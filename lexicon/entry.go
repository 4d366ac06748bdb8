package lexicon

import (
	"fmt"

	"github.com/mizan-morph/mizan/paradigm"
)

// An Entry is one lemma, with all that cannot be computed about it. Its words
// are vowelled and in Arabic script. Fields for other word classes stay zero.
type Entry struct {
	Lemma string
	POS   paradigm.POS
	// Root is empty for loanwords, names and function words.
	Root  string
	Gloss string
	// Variants are other spellings of the lemma. They are analysed, but not
	// generated.
	Variants []string
	// Only, if not empty, lists the word's forms in place of the computed ones.
	Only []paradigm.Form
	// Extra lists forms besides the computed ones.
	Extra []paradigm.Form

	// Imperfects holds, for a verb, each imperfect's stem vowel ("a", "i" or
	// "u") or its whole third person masculine singular. Derived forms need none.
	Imperfects   []string
	Transitivity Transitivity
	NoPassive    bool
	NoImperative bool
	// VerbalNouns replace the regular one, which form I lacks.
	VerbalNouns []string
	// Omit lists the participles, verbal nouns and unit nouns that are not in
	// use, and so become no lemmas.
	Omit []string

	// Gender and the fields below it are those of a [paradigm.Nominal].
	Gender          paradigm.Gender
	EitherGender    bool
	Feminine        string
	Plurals         []string
	FemininePlurals []string
	NoDual          bool
	PluralOnly      bool
	Declension      paradigm.Declension
	Human           bool
	Elative         bool
	// Collective marks a noun such as شَجَر, which has a unit noun in ta marbuta.
	Collective bool
	// Verb is the verb of a participle or verbal noun. The compiler finds it
	// for the regular ones.
	Verb string

	// Follows lists the proclitics that a function word may follow.
	Follows []paradigm.Proclitic
	// Pronoun says which pronouns a function word takes.
	Pronoun PronounUse
	// Bound is a function word's spelling before a pronoun, if it is irregular.
	Bound string
	// Fused lists whole words in which it merges with a pronoun, such as مِمَّا.
	Fused []string

	// Comment holds the comment lines above the entry, without their #.
	Comment []string
	// Position is where the entry was read, for messages.
	Position Position
}

// Transitivity is the kind of object that a verb takes. Unset, it counts as
// Transitive.
type Transitivity uint8

// The kinds of transitivity.
const (
	// Transitive verbs take an object pronoun and have a passive.
	Transitive Transitivity = iota + 1
	// Intransitive verbs have neither.
	Intransitive
	// Indirect verbs govern a preposition. They have a passive, and take a
	// pronoun, in the third person masculine singular only.
	Indirect
	// Ditransitive verbs take two pronouns, or one in the passive.
	Ditransitive
)

// PronounUse is the kind of pronoun that a function word takes.
type PronounUse uint8

// The uses. They differ in the first person singular.
const (
	PossessorPronoun PronounUse = iota + 1 // مَعِي
	ObjectPronoun                          // لَيْتَنِي
)

// A Position is a line of a source file.
type Position struct {
	File string
	Line int
}

// An Error is a fault in one entry.
type Error struct {
	Position
	// Lemma is empty if the line could not be read.
	Lemma string
	Err   error
}

// Error returns "file:line: lemma: cause", less the parts that are unknown.
func (e *Error) Error() string {
	var where string
	if e.Line > 0 {
		where = fmt.Sprintf("%s:%d: ", e.File, e.Line)
	}
	if e.Lemma != "" {
		where += fmt.Sprintf("%.80s: ", e.Lemma)
	}
	return where + e.Err.Error()
}

// Unwrap returns the cause.
func (e *Error) Unwrap() error { return e.Err }

func (e *Entry) fault(err error) *Error { return &Error{e.Position, e.Lemma, err} }
