package main

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/acquire"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/lookup"
	"github.com/mizan-morph/mizan/lexicon"
	"github.com/mizan-morph/mizan/paradigm"
)

// Every tenth of the commonest lemmas is removed.
const commonLemmas, removedOneIn = 3000, 10

func idOf(e lexicon.Entry) uint32 { return compiled.LemmaID(e.Lemma, e.POS) }

// frequent returns some of the commonest nouns, adjectives and verbs.
func (s *study) frequent() ([]lexicon.Entry, error) {
	counts := map[uint32]int64{}
	if err := s.readings(func(_ *abjad.Word, count int64, best *lookup.Reading) { counts[best.ID] += count }); err != nil {
		return nil, err
	}
	open := without(s.entries, func(e lexicon.Entry) bool { return e.POS > paradigm.Verb })
	slices.SortStableFunc(open, func(a, b lexicon.Entry) int { return cmp.Compare(counts[idOf(b)], counts[idOf(a)]) })
	var picked []lexicon.Entry
	for i := 0; i < min(commonLemmas, len(open)); i += removedOneIn {
		picked = append(picked, open[i])
	}
	return picked, nil
}

// measureRecovery removes frequent lemmas from the lexicon and from the
// guesser's model, and looks for them among the drafts.
func (s *study) measureRecovery() error {
	removed, err := s.frequent()
	if err != nil {
		return err
	}
	gone := map[string]bool{}
	for _, e := range removed {
		gone[e.Lemma] = true
	}
	kept := without(s.entries, func(e lexicon.Entry) bool { return gone[e.Lemma] })
	for i := range kept {
		for _, d := range kept[i].Derived() {
			if gone[d.Lemma] { // or the compiler would bring it back
				kept[i].Omit = append(slices.Clone(kept[i].Omit), d.Lemma)
			}
		}
	}
	job := acquire.Job{MinCount: minCount}
	if job.Lexicons, err = compile(kept); err != nil {
		return err
	}
	if job.Model, err = modelOf(kept); err != nil {
		return err
	}
	if job.Classifier, err = acquire.DefaultClassifier(); err != nil {
		return err
	}
	drafts, err := job.Run(context.Background(), &s.counts)
	if err != nil {
		return err
	}
	const top = 1000
	var found, early, class, exact int
	for _, e := range removed {
		at := slices.IndexFunc(drafts, func(d acquire.Draft) bool {
			return d.Entry.Lemma[:2] == e.Lemma[:2] && letters(d.Entry.Lemma) == letters(e.Lemma)
		})
		if at >= 0 {
			d := drafts[at].Entry
			found, early, class, exact = found+1, early+one(at < top), class+one(d.POS == e.POS), exact+one(d.Lemma == e.Lemma)
		}
	}
	n := len(removed)
	fmt.Printf("%d lemmas removed: recovered %.1f%%; in the first %d of %d drafts %.1f%%; with the part of speech %.1f%%; with the vowels %.1f%%\n",
		n, percent(found, n), top, len(drafts), percent(early, n), percent(class, n), percent(exact, n))
	return nil
}
