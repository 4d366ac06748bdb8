package mizan

import (
	"encoding/json"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/clitic"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/lookup"
)

// An Analysis is one reading of a word. It is a small value: what has to be
// built comes from a method, on request.
type Analysis struct {
	// Lemma is vowelled: a verb's third person masculine singular perfect, or a
	// nominal's masculine singular without a case ending.
	Lemma string
	// Root is empty for loanwords, names and function words.
	Root     string
	POS      POS
	Features Features
	Source   Source
	// Score is the probability of this reading among the word's readings.
	Score float32

	word     string
	reading  lookup.Reading
	junction junction
}

// Source says where an analysis came from.
type Source uint8

// The sources, from the surest down.
const (
	// Listed means that the letters and every typed vowel fit an entry.
	// Numbers, signs and foreign words count as listed.
	Listed = Source(lookup.Listed)
	// Respelled means that the word fits once a common slip is undone: hamza,
	// final ta marbuta or alif maqsura, or a stretched letter.
	Respelled = Source(lookup.Respelled)
	// Revoweled means that it fits only when typed vowels are ignored.
	Revoweled = Source(lookup.Revoweled)
	// Guessed means that it comes from the guesser.
	Guessed = Source(lookup.Guessed)
)

// String returns "lexicon", "respelled", "revoweled" or "guess".
func (s Source) String() string {
	if s > Guessed {
		return "?"
	}
	return [...]string{"lexicon", "respelled", "revoweled", "guess"}[s]
}

// MarshalText returns the same as [Source.String].
func (s Source) MarshalText() ([]byte, error) { return []byte(s.String()), nil }

// set makes a, in place, the given reading of a word.
func (a *Analysis) set(word string, r *lookup.Reading) {
	a.POS, a.Features, a.Source, a.Score = r.POS, r.Features, Source(r.Source), r.Score
	a.word, a.reading, a.junction = word, *r, 0
	switch {
	case r.File != nil:
		a.Lemma, a.Root = r.File.Text(r.Lemma), r.File.Text(r.Root)
	case r.Guess != nil:
		a.Lemma, a.Root = r.Guess.Lemma, r.Guess.Root
	default:
		a.Lemma, a.Root = lookup.NonWordLemma(word, r), ""
	}
}

func (a *Analysis) isWord() bool { return a.reading.File != nil || a.reading.Guess != nil }

// Vocalized returns the whole word, clitics included, fully vowelled and in
// its standard spelling. A token that is no Arabic word comes back as typed.
// A reading chosen in context has its helping vowel: قَالَتِ before الْوِزَارَةُ.
func (a Analysis) Vocalized() string {
	var buf [128]byte
	return string(a.AppendVocalized(buf[:0]))
}

// AppendVocalized appends the result of [Analysis.Vocalized] to dst.
func (a Analysis) AppendVocalized(dst []byte) []byte {
	if !a.isWord() {
		return append(dst, a.word...)
	}
	var buf [128]byte
	return abjad.AppendArabic(dst, a.appendSpelling(buf[:0]))
}

// Pattern returns the lemma's pattern, written with ف ع ل, or "" if it has no
// root.
func (a Analysis) Pattern() string {
	if a.reading.Guess != nil {
		return a.reading.Guess.Pattern
	}
	return a.field(compiled.Entry.Pattern)
}

// Gloss returns a short English gloss, or "" if the word is not listed.
func (a Analysis) Gloss() string { return a.field(compiled.Entry.Gloss) }

// Verb returns the verb of a participle or a verbal noun, or "".
func (a Analysis) Verb() string { return a.field(compiled.Entry.Verb) }

func (a *Analysis) field(of func(compiled.Entry) string) string {
	if a.reading.File == nil {
		return ""
	}
	return of(a.reading.Entry())
}

// Human reports whether the lemma is listed as naming a person.
func (a Analysis) Human() bool { return a.reading.Flags&compiled.Human != 0 }

// Clitics returns the particles and pronouns that are attached to the word.
func (a Analysis) Clitics() Clitics { return clitic.Clitics(a.reading.Prefix, a.reading.Suffix) }

// MarshalJSON writes the analysis with all that its methods would build.
func (a Analysis) MarshalJSON() ([]byte, error) {
	return json.Marshal(struct {
		Lemma     string    `json:"lemma"`
		POS       POS       `json:"pos"`
		Vocalized string    `json:"vocalized"`
		Root      string    `json:"root,omitempty"`
		Pattern   string    `json:"pattern,omitempty"`
		Gloss     string    `json:"gloss,omitempty"`
		Verb      string    `json:"verb,omitempty"`
		Features  Features  `json:"features"`
		Segments  []Segment `json:"segments"`
		Source    Source    `json:"source"`
		Score     float32   `json:"score"`
	}{
		a.Lemma, a.POS, a.Vocalized(), a.Root, a.Pattern(), a.Gloss(), a.Verb(),
		a.Features, a.Segments(), a.Source, a.Score,
	})
}
