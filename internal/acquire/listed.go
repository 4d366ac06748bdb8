package acquire

import (
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/guess"
	"github.com/mizan-morph/mizan/lexicon"
)

// listings are the lemmas that the lexicons have already. An unknown word may
// be a form that such an entry lacks, most often a broken plural.
type listings struct {
	// byID holds the entries that a draft may extend.
	byID map[guess.LemmaID]compiled.Entry
	// taken holds the [compiled.LemmaID] of every entry. A draft that shares one
	// replaces all those entries, so it must extend the only one.
	taken map[uint32]bool
}

func listedIn(files []*compiled.File) *listings {
	l := &listings{map[guess.LemmaID]compiled.Entry{}, map[uint32]bool{}}
	for _, file := range slices.Backward(files) {
		homographs := map[uint32]int{}
		for i := range file.EntryCount() {
			homographs[file.Entry(i).ID()]++
		}
		for i := range file.EntryCount() {
			entry := file.Entry(i)
			if !l.taken[entry.ID()] && homographs[entry.ID()] == 1 && !strings.Contains(entry.Properties(), "forms=") {
				lemma, _ := abjad.Parse(entry.Lemma())
				var radicals string
				if entry.Root() != "" {
					radicals, _ = abjad.ParseRoot(entry.Root())
				}
				l.byID[guess.IDOf(lemma, radicals, entry.POS())] = entry
			}
			l.taken[entry.ID()] = true
		}
	}
	return l
}

// The odds that a listed entry lacks a form, against a new lemma of the
// commonest kind.
const (
	anyFormOdds     = 0.02
	firstPluralOdds = 10
	otherPluralOdds = 0.3
	// pluralScale makes up for the singular, whose forms are not unknown.
	pluralScale = 2
)

// favour raises the odds of a candidate whose lemma is listed.
func (l *listings) favour(c *guess.Candidate) {
	entry, ok := l.byID[c.ID]
	if !ok {
		return
	}
	c.Prior = max(c.Prior, anyFormOdds)
	if share := c.BrokenPluralShare(); share > 0 {
		c.Prior, c.Likelihood = share*firstPluralOdds, c.Likelihood/share*pluralScale
		if strings.Contains(entry.Properties(), "plural=") {
			c.Prior = share * otherPluralOdds
		}
	}
}

// entry returns the listed entry that a lemma stands for, if there is one.
func (l *listings) entry(id guess.LemmaID) (lexicon.Entry, bool) {
	stored, ok := l.byID[id]
	if !ok {
		return lexicon.Entry{}, false
	}
	cells := []string{stored.Lemma(), stored.POS().String(), stored.Root(), stored.Properties(), stored.Gloss()}
	e, err := lexicon.ParseEntry(strings.Join(cells, "\t"))
	return e, err == nil
}
