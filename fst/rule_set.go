package fst

import (
	"slices"
	"unicode/utf8"
)

// byteSet is a set of byte values.
type byteSet [4]uint64

var allBytes = byteSet{^uint64(0), ^uint64(0), ^uint64(0), ^uint64(0)}

func bytesOf(text []byte) (s byteSet) {
	for _, b := range text {
		s.add(b)
	}
	return s
}

func (s *byteSet) add(b byte)      { s[b>>6] |= 1 << (b & 63) }
func (s *byteSet) has(b byte) bool { return s[b>>6]&(1<<(b&63)) != 0 }

func (s *byteSet) meets(t *byteSet) bool {
	return s[0]&t[0]|s[1]&t[1]|s[2]&t[2]|s[3]&t[3] != 0
}

// runeSet is a class or an inline set.
type runeSet struct {
	members []rune // sorted and distinct
	negated bool
	leads   byteSet // the first bytes of members
}

func newRuneSet(members string, negated bool) *runeSet {
	s := &runeSet{members: []rune(members), negated: negated}
	slices.Sort(s.members)
	s.members = slices.Compact(s.members)
	for _, r := range s.members {
		s.leads.add(string(r)[0])
	}
	return s
}

func (s *runeSet) has(r rune) bool {
	if uint32(r) < utf8.RuneSelf {
		return s.leads.has(byte(r)) != s.negated
	}
	return slices.Contains(s.members, r) != s.negated
}

// leads returns the bytes that can start what the step reads.
func (st step) leads() (s byteSet) {
	switch {
	case st.op == opRune:
		s.add(string(st.r)[0])
		return s
	case st.op == opSet && !st.set.negated:
		return st.set.leads
	}
	return allBytes
}
