package training

import (
	"math"

	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/odds"
)

const (
	// modelLabels is how many labelled occurrences of a word weigh as much as
	// all other opinions of it.
	modelLabels = 1.5
	// chosenTrust is the part of those opinions that is the context model's, for
	// a word that it has often met. The rest keeps rare readings alive.
	chosenTrust = 0.8
)

// An estimator fits odds by expectation-maximisation: it shares each word's
// occurrences among its readings, and counts the shares.
type estimator struct {
	words       []*word
	lexicon     *compiled.File
	preferences preferences
	// isHidden says which labelled sentences must not be seen.
	isHidden func(sentence int) bool
}

// fit returns the odds after some rounds from a table, or if that is nil from
// the stated beliefs.
func (e *estimator) fit(table *odds.Table, rounds int, isHidden func(sentence int) bool) *odds.Table {
	e.isHidden = isHidden
	if table == nil {
		table = e.round(e.preferences.appendWeights)
	}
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
				lemma.Add(w.slots[i], share)
			}
		}
	}
	return counts.Table()
}

// appendShares appends the occurrences of a word that each reading gets. A few
// labels speak for all the word's occurrences in raw text.
func (e *estimator) appendShares(dst []float64, w *word, weights []float64) []float64 {
	total, chosen := math.SmallestNonzeroFloat64, 0.0
	for _, weight := range weights {
		total += weight
	}
	for _, n := range w.chosen {
		chosen += float64(n)
	}
	perChoice := chosenTrust / (chosen + 1)
	for _, weight := range weights {
		dst = append(dst, modelLabels*(1-perChoice*chosen)*weight/total)
	}
	for i, n := range w.chosen {
		dst[i] += modelLabels * perChoice * float64(n)
	}
	for i, credit := range w.credits {
		dst[i] *= float64(credit)
	}
	labels := 0.0
	for _, l := range w.labels {
		if len(l.right) == 0 || e.isHidden(l.sentence) {
			continue
		}
		labels, total = labels+1, math.SmallestNonzeroFloat64
		for _, i := range l.right {
			total += weights[i]
		}
		for _, i := range l.right {
			dst[i] += weights[i] / total
		}
	}
	for i := range dst {
		dst[i] *= (w.count + labelledWeight*labels) / (modelLabels + labels)
	}
	return dst
}
