package fst

import (
	"math/bits"
	"slices"
	"unicode/utf8"
)

// index works out the tests that let Down pass over a rule or a position.
func (r *rule) index() {
	for _, c := range r.contexts {
		ahead := slices.Concat(r.from, c.right)
		r.sieve.allow(justBefore, c.left, 0)
		r.sieve.allow(atStart, ahead, 0)
		r.sieve.allow(justAfter, ahead, 1)
	}
	required := r.from
	if len(r.contexts) == 1 {
		required = slices.Concat(r.from, r.contexts[0].left, r.contexts[0].right)
	}
	for i := 0; i < len(required); i++ {
		if required[i].op == opOptional {
			i += required[i].n
		} else if s := required[i].leads(); s != allBytes && !slices.Contains(r.needs, s) {
			r.needs = append(r.needs, s)
		}
	}
	size := func(s byteSet) (n int) {
		for _, w := range s {
			n += bits.OnesCount64(w)
		}
		return n
	}
	// The smallest set is the likeliest to rule a word out.
	slices.SortStableFunc(r.needs, func(a, b byteSet) int { return size(a) - size(b) })
}

// mayApply is false only if the rule cannot match a word made of these bytes.
func (r *rule) mayApply(present *byteSet) bool {
	for i := range r.needs {
		if !r.needs[i].meets(present) {
			return false
		}
	}
	return true
}

// The places that a sieve tests, around the start of a match.
const (
	justBefore = 1 << iota
	atStart
	justAfter
)

// A sieve holds, for each byte and for the edge of the word, the places where
// it may stand. Bytes beyond ASCII may stand anywhere.
type sieve struct {
	bytes [256]uint8
	edge  uint8
}

// allow admits at a place whatever steps[i] may read.
func (s *sieve) allow(place uint8, steps []step, i int) {
	anything := i >= len(steps) || slices.ContainsFunc(steps[:i+1], func(st step) bool { return st.op == opRef || st.op == opOptional })
	if anything || steps[i].op == opBoundary {
		s.edge |= place
	}
	var m matcher
	for b := range s.bytes {
		if anything || b >= utf8.RuneSelf || m.accept(&steps[i], rune(b)) {
			s.bytes[b] |= place
		}
	}
}

// next returns the first offset from i on where a match may start, or one
// beyond len(text). It never passes over a byte beyond ASCII, and so never
// stops inside a rune.
func (s *sieve) next(text []byte, i int) int {
	places := func(i int) uint8 {
		if uint(i) < uint(len(text)) {
			return s.bytes[text[i]]
		}
		return s.edge
	}
	before, here := places(i-1), places(i)
	for ; i <= len(text); i++ {
		after := places(i + 1)
		if before&justBefore|here&atStart|after&justAfter == justBefore|atStart|justAfter || i < len(text) && text[i] >= utf8.RuneSelf {
			break
		}
		before, here = here, after
	}
	return i
}
