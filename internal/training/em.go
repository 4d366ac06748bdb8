package training

import (
	"math"

	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/odds"
)

// modelLabels is how many labelled occurrences of a word weigh as much as the
// model's own opinion of it.
const modelLabels = 2

// An estimator fits odds by expectation-maximisation: it shares each word's
// occurrences among its readings, and counts the shares.
type estimator struct {
	words       []*word
	lexicon     *compiled.File
	preferences preferences
	// heldOut says which labelled sentences must not be seen.
	heldOut func(sentence int) bool
}

// fit returns the odds after some rounds from the stated beliefs.
func (e *estimator) fit(rounds int) *odds.Table {
	table := e.round(e.preferences.appendWeights)
	for range rounds {
		table = e.round(func(dst []float64, w *word) []float64 { return w.appendWeights(dst, table) })
	}
	return table
}

func (e *estimator) round(appendWeights func([]float64, *word) []float64) *odds.Table {
	counts := new(odds.Counts)
	for i := range e.lexicon.EntryCount() {
		if entry := e.lexicon.Entry(i); entry.Flags()&compiled.Derived == 0 {
			counts.Lemma(entry.ID(), entry.POS(), entry.Flags())
		}
	}
	var weights, shares []float64
	for _, w := range e.words {
		if !w.isListed() {
			continue
		}
		weights = appendWeights(weights[:0], w)
		shares = e.appendShares(shares[:0], w, weights)
		var lemma *odds.LemmaCounts
		for i, share := range shares {
			r := &w.readings[i]
			if i == 0 || r.ID != w.readings[i-1].ID {
				lemma = counts.Lemma(r.ID, r.POS, r.Flags)
			}
			if r.File != nil {
				lemma.Add(w.slots[i], share*w.count)
			}
		}
	}
	return counts.Table()
}

// appendShares appends the part of a word's occurrences that each reading gets.
// A few labels thus speak for all the word's occurrences in raw text.
func (e *estimator) appendShares(dst []float64, w *word, weights []float64) []float64 {
	total := math.SmallestNonzeroFloat64
	for _, weight := range weights {
		total += weight
	}
	for _, weight := range weights {
		dst = append(dst, modelLabels*weight/total)
	}
	seen := float64(modelLabels)
	for _, l := range w.labels {
		if len(l.right) == 0 || e.heldOut(l.sentence) {
			continue
		}
		seen, total = seen+1, math.SmallestNonzeroFloat64
		for _, i := range l.right {
			total += weights[i]
		}
		for _, i := range l.right {
			dst[i] += weights[i] / total
		}
	}
	for i := range dst {
		dst[i] /= seen
	}
	return dst
}
