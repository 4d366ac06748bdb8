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

// commonest returns the commonest nouns, adjectives and verbs.
func (s *study) commonest() ([]lexicon.Entry, error) {
	counts := map[uint32]int64{}
	err := s.readings(func(_ *abjad.Word, count int64, best *lookup.Reading) { counts[best.ID] += count })
	open := without(s.entries, func(e lexicon.Entry) bool { return e.POS > paradigm.Verb })
	slices.SortStableFunc(open, func(a, b lexicon.Entry) int { return cmp.Compare(counts[idOf(b)], counts[idOf(a)]) })
	return open[:min(commonLemmas, len(open))], err
}

// draftsWith returns the drafts for a lexicon, with a model fitted to it alone.
func (s *study) draftsWith(entries []lexicon.Entry) (drafts []acquire.Draft, err error) {
	job := acquire.Job{MinCount: minCount}
	if job.Lexicons, err = compile(entries); err != nil {
		return nil, err
	}
	if job.Model, err = modelOf(entries); err != nil {
		return nil, err
	}
	if job.Classifier, err = acquire.DefaultClassifier(); err != nil {
		return nil, err
	}
	return job.Run(context.Background(), &s.counts)
}

// measureRecovery removes some frequent lemmas, and the broken plurals of
// others, and looks for them among the drafts.
func (s *study) measureRecovery() error {
	common, err := s.commonest()
	if err != nil {
		return err
	}
	var removed, stripped []lexicon.Entry
	for i, e := range common {
		if i%removedOneIn == 0 {
			removed = append(removed, e)
		} else if i%2 == 1 && len(brokenPlurals(&e)) > 0 {
			stripped = append(stripped, e)
		}
	}
	drafts, err := s.draftsWith(damaged(s.entries, removed, stripped))
	if err != nil {
		return err
	}
	found := finds{drafts, map[string][]int{}, map[string]bool{}}
	for i, d := range drafts {
		found.byLetters[letters(d.Entry.Lemma)] = append(found.byLetters[letters(d.Entry.Lemma)], i)
		for _, form := range d.Forms {
			found.unknown[letters(form.Text)] = true
		}
	}
	found.reportLemmas(removed)
	found.reportPlurals(stripped)
	return nil
}

// damaged returns the entries without some, and without the plurals of others.
func damaged(entries, removed, stripped []lexicon.Entry) []lexicon.Entry {
	gone, singular := map[string]bool{}, map[uint32]bool{}
	for _, e := range removed {
		gone[e.Lemma] = true
	}
	for _, e := range stripped {
		singular[idOf(e)] = true
	}
	kept := without(entries, func(e lexicon.Entry) bool { return gone[e.Lemma] })
	for i := range kept {
		e := &kept[i]
		if singular[idOf(*e)] {
			e.Plurals, e.FemininePlurals = nil, nil
		}
		for _, d := range e.Derived() {
			if gone[d.Lemma] { // or the compiler would bring it back
				e.Omit = append(slices.Clone(e.Omit), d.Lemma)
			}
		}
	}
	return kept
}

// finds are drafts, indexed by the letters of their lemmas and of their forms.
type finds struct {
	drafts    []acquire.Draft
	byLetters map[string][]int
	unknown   map[string]bool
}

func (f finds) reportLemmas(removed []lexicon.Entry) {
	const top = 1000
	var visible, found, early, class, exact int
	for _, e := range removed {
		forms, _ := e.Forms() // it has been compiled
		ranks := f.byLetters[letters(e.Lemma)]
		visible += one(ranks != nil || slices.ContainsFunc(forms, func(form paradigm.Form) bool { return f.unknown[letters(form.Text)] }))
		if ranks != nil {
			d := f.drafts[ranks[0]].Entry
			found, early, class, exact = found+1, early+one(ranks[0] < top), class+one(d.POS == e.POS), exact+one(d.Lemma == e.Lemma)
		}
	}
	n := len(removed)
	fmt.Printf("%d lemmas removed: recovered %.1f%%, which is %.1f%% of the %d that leave an unknown form\n",
		n, percent(found, n), percent(found, visible), visible)
	fmt.Printf("in the first %d of %d drafts %.1f%%; with the part of speech %.1f%%; with the vowels %.1f%%\n",
		top, len(f.drafts), percent(early, n), percent(class, n), percent(exact, n))
}

func (f finds) reportPlurals(stripped []lexicon.Entry) {
	var visible, paired int
	for _, e := range stripped {
		if plural := brokenPlurals(&e)[0]; f.unknown[plural] {
			visible++
			paired += one(slices.ContainsFunc(f.byLetters[letters(e.Lemma)], func(rank int) bool {
				return slices.Contains(brokenPlurals(f.drafts[rank].Entry), plural)
			}))
		}
	}
	fmt.Printf("%d broken plurals removed and left unknown: paired with their singular %.1f%%\n", visible, percent(paired, visible))
}
