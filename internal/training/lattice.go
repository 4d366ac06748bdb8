package training

import (
	"slices"

	"github.com/mizan-morph/mizan/internal/lookup"
	"github.com/mizan-morph/mizan/internal/odds"
	"github.com/mizan-morph/mizan/internal/tagger"
)

// A lattice makes words ready for the tagger, by one table of odds.
type lattice struct {
	table *odds.Table
	ready map[*word]*readyWord
	// These are working space.
	weights []float64
	ranked  []lookup.Reading
	word    tagger.Word
}

type readyWord struct {
	tagger.Word
	// readings holds the index of each candidate among the word's readings.
	readings []int
}

func newLattice(table *odds.Table) *lattice {
	return &lattice{table: table, ready: map[*word]*readyWord{}}
}

func (l *lattice) of(w *word) *readyWord {
	if ready := l.ready[w]; ready != nil {
		return ready
	}
	w.guess()
	l.weights = w.appendWeights(l.weights[:0], l.table)
	l.ranked = append(l.ranked[:0], w.readings...)
	for i, weight := range l.weights {
		l.ranked[i].Score = float32(weight)
	}
	lookup.Rank(l.ranked)
	l.word.Set(w.text, l.ranked)
	ready := &readyWord{Word: l.word}
	ready.Candidates = slices.Clone(ready.Candidates)
	for _, c := range ready.Candidates {
		ready.readings = append(ready.readings, slices.IndexFunc(w.readings, func(r lookup.Reading) bool {
			r.Score = c.Reading.Score
			return r == c.Reading
		}))
	}
	l.ready[w] = ready
	return ready
}

// An example is a labelled sentence, ready for the tagger.
type example struct {
	labels []*label
	words  []*tagger.Word
	// right has a bit for each candidate of a word that agrees with its label.
	right []uint32
}

func (l *lattice) example(sentence []*label) example {
	e := example{labels: sentence}
	for _, token := range sentence {
		ready := l.of(token.word)
		var right uint32
		for c, reading := range ready.readings {
			if slices.Contains(token.right, reading) {
				right |= 1 << c
			}
		}
		e.words, e.right = append(e.words, &ready.Word), append(e.right, right)
	}
	return e
}

// isWrong reports whether the label rules a candidate out. One that agrees with
// no candidate rules none out.
func (e *example) isWrong(word, candidate int) bool {
	return e.right[word] != 0 && e.right[word]>>candidate&1 == 0
}

// tag adds the model's choices in raw text to the words' tallies.
func (l *lattice) tag(model *tagger.Model, t text) {
	var search tagger.Search
	var ready []*readyWord
	var words []*tagger.Word
	for _, sentence := range t.sentences {
		ready, words = ready[:0], words[:0]
		for i, w := range sentence {
			ready = append(ready, l.of(w))
			words = append(words, &ready[i].Word)
		}
		for i, choice := range search.Best(model, words) {
			w := sentence[i]
			if w.chosen == nil {
				w.chosen = make([]float32, len(w.readings))
			}
			w.chosen[ready[i].readings[choice]] += float32(t.weight)
		}
	}
}
