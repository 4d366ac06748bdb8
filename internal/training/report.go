package training

import (
	"fmt"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/lookup"
	"github.com/mizan-morph/mizan/internal/tagger"
)

// A Report counts the Arabic words of held-out sentences.
type Report struct {
	// Words is all of them, and Labelled those with a reading that agrees with
	// the label.
	Words, Labelled int
	// Of the labelled words, these had the right reading, lemma and part of
	// speech chosen.
	Readings, Lemmas, POS int
	// Misses holds each wrong choice: the label, the vowels chosen, and the
	// words on either side.
	Misses []string
}

// String returns the report in one line, with percentages.
func (r Report) String() string {
	percent := func(n int) float64 { return 100 * float64(n) / float64(max(r.Labelled, 1)) }
	return fmt.Sprintf("%d of %d held-out words have a reading; right: %.2f%% of readings, %.2f%% of lemmas, %.2f%% of parts of speech",
		r.Labelled, r.Words, percent(r.Readings), percent(r.Lemmas), percent(r.POS))
}

func evaluate(model *tagger.Model, examples []example) (r Report) {
	var search tagger.Search
	for _, e := range examples {
		for i, choice := range search.Best(model, e.words) {
			l, chosen := e.labels[i], &e.words[i].Candidates[choice].Reading
			if chosen.File == nil && chosen.Guess == nil {
				continue
			}
			if r.Words++; len(l.right) == 0 {
				continue
			}
			r.Labelled++
			if l.some(func(right *lookup.Reading) bool { return right.ID == chosen.ID }) {
				r.Lemmas++
			}
			if l.some(is(chosen.POS)) {
				r.POS++
			}
			if e.right[i]>>choice&1 != 0 {
				r.Readings++
				continue
			}
			r.Misses = append(r.Misses, fmt.Sprintf("%s\t%s\t%s\t%s\t%s %s", l.vowelled, l.word.readings[l.right[0]].POS,
				abjad.AppendArabic(nil, chosen.AppendSpelling(nil)), chosen.POS,
				e.labels[max(i-1, 0)].word.text, e.labels[min(i+1, len(e.labels)-1)].word.text))
		}
	}
	return r
}
