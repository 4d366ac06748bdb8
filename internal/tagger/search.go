package tagger

import (
	"math"
	"runtime"
	"slices"
)

// The beam holds the best hypotheses, as long as they are near the very best.
const (
	beamWidth = 4
	beamDepth = 6 * Nat
	// reach is how far behind a pair may be and still have its context weighed.
	reach = 9 * Nat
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
	prefetch(words)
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

// prefetch touches every candidate. Cached ones lie far apart, and here the
// waits for memory overlap, which they cannot do in the search.
func prefetch(words []*Word) {
	var touched uint32
	for _, w := range words {
		for i := range w.Candidates {
			c := &w.Candidates[i]
			touched += c.Reading.Stem + c.kind + c.columns[viewCount-1]
		}
	}
	runtime.KeepAlive(touched)
}

// extend finds the best hypothesis for each candidate of word i to follow. The
// steps that it returns come from indexes into the beam.
func (s *Search) extend(steps []step, m *Model, words []*Word, i int) []step {
	candidates := words[i].Candidates
	if len(candidates) == 1 && len(s.beam) == 1 {
		return steps // there is nothing to choose
	}
	for c := range steps {
		steps[c] = step{score: math.MinInt32 / 2, candidate: uint8(c)}
	}
	var own [maxCandidates]int32
	if len(candidates) > 1 {
		s.scoreAlone(&own, m, words, i)
	}
	var rows memoryRows
	for h := range s.beam {
		rows.set(&s.beam[h].memory)
		before := s.steps[s.beam[h].step].score
		for c := range candidates {
			score := before + own[c]
			if score < -reach {
				continue
			}
			if score += m.score(rows[:], &candidates[c]); score > steps[c].score {
				steps[c].score, steps[c].from = score, int32(h)
			}
		}
	}
	return steps
}

// scoreAlone sets the part of each candidate's score that no other choice
// changes, counting from the best.
func (s *Search) scoreAlone(scores *[maxCandidates]int32, m *Model, words []*Word, i int) {
	var rows wordRows
	rows.set(words, i)
	candidates, best := words[i].Candidates, int32(math.MinInt32)
	for c := range candidates {
		score := candidates[c].logOdds + m.score(rows[:], &candidates[c])
		if s.Bonus != nil {
			score += s.Bonus(i, c)
		}
		scores[c], best = score, max(best, score)
	}
	for c := range candidates {
		scores[c] -= best
	}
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
