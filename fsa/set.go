// Package fsa provides minimal acyclic automata: immutable sets of byte
// strings, in which each key may carry a weight.
//
// A set's bytes are a version 1 file of github.com/blevesearch/vellum, which
// builds them. They are read in place, by a decoder that allocates nothing and
// checks every address. The format has no checksum: damaged bytes never cause a
// panic or a loop, but may give wrong answers, so a file that embeds a set
// should carry a checksum of its own.
package fsa

import (
	"encoding/binary"
	"errors"
	"fmt"
	"iter"
	"math"
)

// A Set is an immutable set of keys. It is safe for concurrent use.
type Set struct {
	data []byte
	root uint32
	keys int
}

// Load returns the set that a [Builder] wrote, in constant time. The set reads
// data in place, so the caller must not change it.
func Load(data []byte) (*Set, error) {
	if len(data) < headerSize+footerSize || len(data) > math.MaxInt32 {
		return nil, fmt.Errorf("fsa: %d bytes cannot be an automaton", len(data))
	}
	if v := binary.LittleEndian.Uint64(data); v != formatVersion {
		return nil, fmt.Errorf("fsa: unknown format version %d", v)
	}
	end := len(data) - footerSize
	keys := binary.LittleEndian.Uint64(data[end:])
	root := binary.LittleEndian.Uint64(data[end+8:])
	// The root is written last; only the set of the empty key stores no state.
	want := uint64(end - 1)
	if end == headerSize {
		want = leaf
	}
	if root != want || keys > math.MaxInt32 {
		return nil, errors.New("fsa: the automaton is truncated or damaged")
	}
	return &Set{data: data, root: uint32(root), keys: int(keys)}, nil
}

// Start returns a cursor that has read nothing.
func (s *Set) Start() Cursor {
	if s == nil || s.data == nil {
		return Cursor{}
	}
	return Cursor{set: s, addr: s.root}
}

// Contains reports whether key is in the set.
func (s *Set) Contains(key []byte) bool { return s.Start().Walk(key).Final() }

// All yields the keys in byte order. The slice is reused from key to key.
func (s *Set) All() iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		s.Weights()(func(key []byte, _ uint64) bool { return yield(key) })
	}
}

// Weights is [Set.All] with each key's weight. It yields at most Stats().Keys
// pairs, and stops early at damage.
func (s *Set) Weights() iter.Seq2[[]byte, uint64] {
	return func(yield func([]byte, uint64) bool) {
		var key []byte
		left := s.keys
		var visit func(c Cursor) bool
		visit = func(c Cursor) bool {
			st, ok := decode(s.data, c.addr)
			// Every path of a sound automaton ends in a key. Giving up at one
			// that does not bounds the work between two yields.
			if !ok || (st.arcs == 0 && !st.final) || len(key) > MaxKeyBytes {
				return false
			}
			if w, ok := c.Weight(); ok {
				if left--; left < 0 || !yield(key[:len(key):len(key)], w) {
					return false
				}
			}
			for i := range st.arcs {
				b := st.label(s.data, i)
				next, ok := c.Next(b)
				if key = append(key, b); !ok || !visit(next) {
					return false
				}
				key = key[:len(key)-1]
			}
			return true
		}
		if c := s.Start(); c.set != nil {
			visit(c)
		}
	}
}

// Stats gives the size of an automaton.
type Stats struct{ Keys, States, Arcs int }

// Stats counts the set's keys, states and arcs, in one pass over its bytes.
func (s *Set) Stats() Stats {
	stats := Stats{Keys: s.keys}
	if s.keys > 0 {
		stats.States++ // the leaf, which takes no bytes
	}
	if s.keys == 1 && s.Contains(nil) {
		return stats // the root is that leaf, even if stored for its weight
	}
	// States lie end to end.
	for addr := s.root; addr >= headerSize; {
		st, ok := decode(s.data, addr)
		if !ok {
			break
		}
		stats.States++
		stats.Arcs += st.arcs
		addr = uint32(st.bottom - 1)
	}
	return stats
}
