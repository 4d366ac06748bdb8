package fst

import (
	"bytes"
	"encoding/binary"
	"errors"
	"hash/maphash"
	"math"
	"slices"

	"github.com/mizan-morph/mizan/fsa"
)

// A Builder collects keys and outputs, in any order, for a [Map]. The zero
// value is ready to use.
type Builder struct {
	pairs fsa.Builder // only sorted, never compiled, so keys may repeat
}

// Add gives key these outputs, beside any that it has. With none it does nothing.
func (b *Builder) Add(key []byte, outputs ...uint32) {
	for _, out := range outputs {
		b.pairs.AddWeighted(key, uint64(out))
	}
}

// Bytes returns the map, for [Load]. Equal lists of outputs are stored once.
// The bytes do not depend on the order of the calls to Add.
func (b *Builder) Bytes() ([]byte, error) {
	pairs, err := b.pairs.Sorted()
	if err != nil {
		return nil, err
	}
	var index IndexBuilder
	table := listTable{seed: maphash.MakeSeed(), offsets: map[uint64]uint32{}}
	var key []byte
	var list []uint32
	for next, out := range pairs {
		if len(list) > 0 && !bytes.Equal(next, key) {
			index.Add(key, uint64(table.intern(list)))
			list = list[:0]
		}
		if key = next; len(list) == 0 || list[len(list)-1] != uint32(out) {
			list = append(list, uint32(out))
		}
	}
	if len(list) > 0 {
		index.Add(key, uint64(table.intern(list)))
	}
	lists := table.data
	if len(lists) > math.MaxInt32 {
		return nil, errors.New("fst: the outputs take over 2 GiB")
	}
	keys, err := index.Bytes()
	if err != nil {
		return nil, err
	}
	header := binary.LittleEndian.AppendUint32([]byte(mapMagic), uint32(len(lists)))
	return slices.Concat(header, lists, keys), nil
}

// listTable stores each distinct list once.
type listTable struct {
	data    []byte
	seed    maphash.Seed
	offsets map[uint64]uint32 // by hash; after a collision, by the next free number
}

func (t *listTable) intern(list []uint32) uint32 {
	end := len(t.data)
	t.data = binary.LittleEndian.AppendUint32(t.data, uint32(len(list)))
	for _, out := range list {
		t.data = binary.LittleEndian.AppendUint32(t.data, out)
	}
	for h := maphash.Bytes(t.seed, t.data[end:]); ; h++ {
		offset, taken := t.offsets[h]
		if !taken {
			t.offsets[h] = uint32(end)
			return uint32(end)
		}
		if bytes.HasPrefix(t.data[offset:], t.data[end:]) {
			t.data = t.data[:end]
			return offset
		}
	}
}
