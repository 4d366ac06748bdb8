// Package convert holds what the foreign formats share: a lexicon spelt out as
// lemmas with their forms, and the way back from forms to entries.
package convert

import (
	"errors"
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/lexicon"
	"github.com/mizan-morph/mizan/paradigm"
)

// Skip is told of each thing that an import leaves out. The line is 0 if it is
// unknown. Reasons are few, so that they can be counted.
type Skip = func(line int, text, reason string)

// Reasons that every format may give.
var (
	ErrNotAWord = errors.New("not one Arabic word")
	ErrPOS      = errors.New("unknown part of speech")
	ErrFuture   = errors.New("a future, which is read as a proclitic and the imperfect")
	errRefused  = errors.New("no entry can hold it")
)

// Validate reports whether a source file could hold the entry, and the compiler
// inflect it.
func Validate(e lexicon.Entry) error {
	e, err := lexicon.ParseEntry(e.String())
	switch {
	case err != nil:
	case len(e.Only)+len(e.Extra) > compiled.MaxGroupForms/4: // too many may have the same letters
		_, err = lexicon.Compile([]lexicon.Entry{e})
	case e.Only != nil || e.Extra != nil || e.Variants != nil:
		_, err = e.Forms()
	case e.POS == paradigm.Verb:
		_, err = e.Conjugations()
	case e.POS.IsNominal():
		_, err = e.Nominal().Stems()
	}
	if err != nil {
		return errRefused
	}
	return nil
}

// Complete fills in what other formats seldom say (the root, the gloss, and the
// clitics of a function word) from the embedded entry that e will replace, if
// there is just one.
func Complete(e *lexicon.Entry) {
	file := (*compiled.File)(lexicon.Default())
	var same []compiled.Entry
	for i, end := file.Find(compiled.LemmaKey(e.Lemma)); i < end; i++ {
		if stored := file.Entry(i); stored.Lemma() == e.Lemma && stored.POS() == e.POS {
			same = append(same, stored)
		}
	}
	if len(same) != 1 {
		return
	}
	known, err := entryOf(same[0])
	if err != nil {
		return
	}
	if e.Root == "" {
		e.Root = known.Root
	}
	if e.Gloss == "" {
		e.Gloss = known.Gloss
	}
	e.Follows, e.Pronoun, e.Bound, e.Fused = known.Follows, known.Pronoun, known.Bound, known.Fused
}

func entryOf(e compiled.Entry) (lexicon.Entry, error) {
	return lexicon.ParseEntry(strings.Join([]string{e.Lemma(), e.POS().String(), e.Root(), e.Properties(), e.Gloss()}, "\t"))
}

// Tidy sorts entries, and drops those that repeat another.
func Tidy(entries []lexicon.Entry) []lexicon.Entry {
	lexicon.Sort(entries)
	return slices.CompactFunc(entries, func(a, b lexicon.Entry) bool { return a.Lemma == b.Lemma && a.String() == b.String() })
}

// ShaddaFirst returns a spelling in Arabic script with each shadda before its
// vowel, as Unitex and NooJ have it. NFC has the vowel first.
func ShaddaFirst(spelling string) string {
	text := make([]byte, 0, 2*len(spelling))
	for i := range len(spelling) {
		text = abjad.AppendArabic(text, []byte{spelling[i]})
	}
	return string(text)
}

// Spelling returns the spelling of a word, or "" if it is not one.
func Spelling(word string) string {
	spelling, _ := abjad.Parse(word)
	return spelling
}
