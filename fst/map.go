package fst

import (
	"encoding/binary"
	"errors"
	"iter"
)

// A map's bytes are mapMagic, the size of the list table, that table, and an
// index from each key to its list's offset in the table. A list is a count and
// that many outputs. Numbers are little-endian and wordSize bytes long.
const (
	mapMagic      = "MAP1"
	wordSize      = 4
	mapHeaderSize = len(mapMagic) + wordSize
)

// A Map gives each of its keys a list of outputs. It is safe for concurrent use.
type Map struct {
	index Index
	lists []byte
}

// Load returns the map that a [Builder] wrote, in constant time. The map reads
// data in place, so the caller must not change it. Damaged data never causes a
// panic or a loop, but may give wrong answers.
func Load(data []byte) (*Map, error) {
	if len(data) < mapHeaderSize || string(data[:len(mapMagic)]) != mapMagic {
		return nil, errors.New("fst: not a map")
	}
	size, rest := binary.LittleEndian.Uint32(data[len(mapMagic):]), data[mapHeaderSize:]
	if uint64(size) > uint64(len(rest)) {
		return nil, errors.New("fst: the map is truncated or damaged")
	}
	index, err := LoadIndex(rest[size:])
	if err != nil {
		return nil, err
	}
	return &Map{index: *index, lists: rest[:size]}, nil
}

// Start returns a cursor that has read nothing.
func (m *Map) Start() Cursor { return Cursor{m, m.index.Start()} }

// Get returns the outputs of key, which are empty if it is not in the map.
func (m *Map) Get(key []byte) Outputs { return m.list(m.index.Get(key)) }

// All yields the keys in byte order, with their outputs. The slice is reused
// from key to key.
func (m *Map) All() iter.Seq2[[]byte, Outputs] {
	return func(yield func([]byte, Outputs) bool) {
		for key, offset := range m.index.All() {
			if !yield(key, m.list(offset, true)) {
				return
			}
		}
	}
}

// Stats counts keys, states and arcs, in one pass over the map.
func (m *Map) Stats() Stats { return m.index.Stats() }

func (m *Map) list(offset uint64, found bool) Outputs {
	if !found || offset > uint64(len(m.lists)) || offset+wordSize > uint64(len(m.lists)) {
		return Outputs{}
	}
	n, rest := binary.LittleEndian.Uint32(m.lists[offset:]), m.lists[offset+wordSize:]
	if uint64(n)*wordSize > uint64(len(rest)) {
		return Outputs{}
	}
	return Outputs{rest[:n*wordSize]}
}

// A Cursor is a position in a [Map]. It is a small value: keep a copy to come
// back to it. The zero Cursor has no outputs and leads nowhere.
type Cursor struct {
	m  *Map
	at IndexCursor
}

// Next reads one byte, and reports whether any key goes on that way.
func (c Cursor) Next(b byte) (_ Cursor, ok bool) {
	c.at, ok = c.at.Next(b)
	return c, ok
}

// Outputs returns the outputs of the bytes read so far, which are empty if
// they are not a key.
func (c Cursor) Outputs() Outputs { return c.m.list(c.at.Value()) }

// Outputs is a key's outputs, ascending and distinct, read in place.
type Outputs struct{ data []byte }

// Len returns the number of outputs.
func (o Outputs) Len() int { return len(o.data) / wordSize }

// At returns output i, or zero if there is no such output.
func (o Outputs) At(i int) uint32 {
	if uint(i) >= uint(o.Len()) {
		return 0
	}
	return binary.LittleEndian.Uint32(o.data[i*wordSize:])
}
