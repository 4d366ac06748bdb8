package fst

import (
	"iter"

	"github.com/mizan-morph/mizan/fsa"
)

// Stats gives the size of a transducer: its Keys, States and Arcs.
type Stats = fsa.Stats

// An IndexBuilder collects keys, in any order, for an [Index]. The zero value
// is ready to use.
type IndexBuilder struct{ keys fsa.Builder }

// Add maps a copy of key to value. A repeated key makes Bytes fail.
func (b *IndexBuilder) Add(key []byte, value uint64) { b.keys.AddWeighted(key, value) }

// Bytes returns the minimal transducer, for [LoadIndex]. The bytes do not
// depend on the order of the calls to Add.
func (b *IndexBuilder) Bytes() ([]byte, error) { return b.keys.Bytes() }

// An Index maps each of its keys to one value. It is safe for concurrent use.
type Index struct{ set fsa.Set }

// LoadIndex returns the index that an [IndexBuilder] wrote, in constant time.
// The index reads data in place, so the caller must not change it. Damaged
// data never causes a panic or a loop, but may give wrong answers.
func LoadIndex(data []byte) (*Index, error) {
	set, err := fsa.Load(data)
	if err != nil {
		return nil, err
	}
	return &Index{*set}, nil
}

// Start returns a cursor that has read nothing.
func (x *Index) Start() IndexCursor { return IndexCursor{x.set.Start()} }

// Get returns the value of key, and whether it has one.
func (x *Index) Get(key []byte) (uint64, bool) { return x.set.Start().Walk(key).Weight() }

// All yields the keys in byte order, with their values. The slice is reused
// from key to key.
func (x *Index) All() iter.Seq2[[]byte, uint64] { return x.set.Weights() }

// Stats counts keys, states and arcs, in one pass over the index.
func (x *Index) Stats() Stats { return x.set.Stats() }

// An IndexCursor is a position in an [Index]. It is a small value: keep a copy
// to come back to it. The zero IndexCursor has no value and leads nowhere.
type IndexCursor struct{ at fsa.Cursor }

// Next reads one byte, and reports whether any key goes on that way.
func (c IndexCursor) Next(b byte) (_ IndexCursor, ok bool) {
	c.at, ok = c.at.Next(b)
	return c, ok
}

// Value returns the value of the bytes read so far, and whether they are a key.
func (c IndexCursor) Value() (uint64, bool) { return c.at.Weight() }
