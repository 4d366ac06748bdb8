package tagger

import (
	"math"
	"slices"
)

// The beam holds the best hypotheses, as long as they are near the very best.
const (
	beamWidth = 4
	beamDepth = 8 * Nat
)

// A Search is the working space for choosing readings. The zero Search is ready
// to use, by one goroutine at a time.
type Search struct {
	// Bonus, if set, adds to the score of each word's candidates. Training uses it.
	Bonus func(word, candidate int) int32

	// steps holds the surviving steps of every word so far.
	steps      []step
	beam, next []hypothesis
	choices    []uint8
}

// A step chooses a candidate after an earlier step.
type step struct {
	score     int32
	from      int32
	candidate uint8
}

// A hypothesis is the best known sequence that ends in one step.
type hypothesis struct {
	memory
	step int32
}

// Best returns the index of the candidate chosen for each word. The result is
// valid until the next call.
func (s *Search) Best(m *Model, words []*Word) []uint8 {
	s.steps = append(s.steps[:0], step{})
	s.beam = append(s.beam[:0], hypothesis{memory: blankMemory})
	for i := range words {
		var steps [maxCandidates]step
		s.advance(words[i], s.extend(steps[:len(words[i].Candidates)], m, words, i))
	}
	s.choices = slices.Grow(s.choices[:0], len(words))[:len(words)]
	at := s.beam[0].step
	for i := len(words) - 1; i >= 0; i-- {
		s.choices[i], at = s.steps[at].candidate, s.steps[at].from
	}
	return s.choices
}

// extend finds the best hypothesis for each candidate of word i to follow. The
// steps that it returns come from indexes into the beam.
func (s *Search) extend(steps []step, m *Model, words []*Word, i int) []step {
	candidates := words[i].Candidates
	if len(candidates) == 1 && len(s.beam) == 1 {
		return steps // there is nothing to choose
	}
	for c := range steps {
		steps[c] = step{score: math.MinInt32, candidate: uint8(c)}
	}
	var chosen [len(memoryViews)]uint32
	for h := range s.beam {
		s.beam[h].rows(&chosen)
		before := s.steps[s.beam[h].step].score
		for c := range candidates {
			score, columns := before, &candidates[c].columns
			for k, row := range &chosen {
				score += m.weight(row, columns[memoryViews[k]])
			}
			if score > steps[c].score {
				steps[c].score, steps[c].from = score, int32(h)
			}
		}
	}
	if len(candidates) == 1 {
		return steps
	}
	var fixed [len(wordViews)]uint32
	wordRows(&fixed, words, i)
	for c := range candidates {
		score, columns := candidates[c].logOdds, &candidates[c].columns
		for k, row := range &fixed {
			score += m.weight(row, columns[wordViews[k]])
		}
		if s.Bonus != nil {
			score += s.Bonus(i, c)
		}
		steps[c].score += score
	}
	return steps
}

// advance makes the best of the steps the new beam. Scores count from the best.
func (s *Search) advance(w *Word, steps []step) {
	s.next = s.next[:0]
	var top int32
	for n := range min(len(steps), beamWidth) {
		best := n
		for c := n + 1; c < len(steps); c++ {
			if steps[c].score > steps[best].score {
				best = c
			}
		}
		taken := steps[best]
		if steps[best] = steps[n]; n == 0 {
			top = taken.score
		} else if taken.score < top-beamDepth {
			break
		}
		from := &s.beam[taken.from]
		s.next = append(s.next, hypothesis{from.memory, int32(len(s.steps))})
		s.next[n].add(&w.Candidates[taken.candidate])
		s.steps = append(s.steps, step{taken.score - top, from.step, taken.candidate})
	}
	s.beam, s.next = s.next, s.beam
}
