package fsa

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"iter"
	"math"
	"slices"

	"github.com/blevesearch/vellum"
)

// MaxKeyBytes is the length of the longest key.
const MaxKeyBytes = math.MaxUint16

// A Builder collects keys, in any order, and compiles them. The zero value is
// ready to use. It holds 24 bytes for each key, beside the key itself.
type Builder struct {
	keys    []byte // end to end
	entries []entry
	err     error
}

type entry struct {
	head   uint64 // the key's first bytes, which settle most comparisons
	weight uint64
	offset uint32
	size   uint16
	strict bool // added with a weight, and so at most once
}

// Add adds a copy of key, with weight zero. Adding it again changes nothing.
func (b *Builder) Add(key []byte) { b.add(key, 0, false) }

// AddWeighted adds a copy of key with a weight. [Builder.Bytes] fails if that
// key is added more than once.
func (b *Builder) AddWeighted(key []byte, weight uint64) { b.add(key, weight, true) }

func (b *Builder) add(key []byte, weight uint64, strict bool) {
	switch {
	case len(key) > MaxKeyBytes:
		b.err = fmt.Errorf("fsa: a key of %d bytes is over the limit of %d", len(key), MaxKeyBytes)
	case len(key) > math.MaxInt32-len(b.keys):
		b.err = errors.New("fsa: the keys take over 2 GiB")
	default:
		var head [8]byte
		copy(head[:], key)
		b.entries = append(b.entries, entry{binary.BigEndian.Uint64(head[:]), weight, uint32(len(b.keys)), uint16(len(key)), strict})
		b.keys = append(b.keys, key...)
	}
}

func (b *Builder) key(e entry) []byte {
	end := e.offset + uint32(e.size)
	return b.keys[e.offset:end:end]
}

func (b *Builder) sort() {
	slices.SortFunc(b.entries, func(x, y entry) int {
		if x.head != y.head {
			return cmp.Compare(x.head, y.head)
		}
		return cmp.Or(bytes.Compare(b.key(x), b.key(y)), cmp.Compare(x.weight, y.weight))
	})
}

// Sorted yields what has been added, repeats included, by key and then by
// weight. The keys stay valid, and must not be changed. The error is that of a
// key which could not be added.
func (b *Builder) Sorted() (iter.Seq2[[]byte, uint64], error) {
	b.sort()
	return func(yield func([]byte, uint64) bool) {
		for _, e := range b.entries {
			if !yield(b.key(e), e.weight) {
				return
			}
		}
	}, b.err
}

// Bytes returns the minimal automaton of the keys, for [Load]. The bytes depend
// only on the keys and weights, not on the order in which they were added.
func (b *Builder) Bytes() ([]byte, error) {
	if b.err != nil {
		return nil, b.err
	}
	b.sort()
	for i := 1; i < len(b.entries); i++ {
		if x, y := b.entries[i-1], b.entries[i]; (x.strict || y.strict) && b.sameKey(x, y) {
			return nil, fmt.Errorf("fsa: the key %.80q was added twice", b.key(x))
		}
	}
	b.entries = slices.CompactFunc(b.entries, b.sameKey)

	// Vellum finds equal states through a cache, and writes a state twice if it
	// was evicted. With three states to a bucket of 16 that hardly ever happens;
	// when it does, the count shows it, and deeper buckets cure it.
	states := b.minimalStates()
	for depth := 16; ; depth *= 2 {
		data, err := b.encode(states/3|1, depth)
		if err != nil {
			return nil, fmt.Errorf("fsa: %w", err)
		}
		set, err := Load(data)
		if err != nil {
			return nil, err
		}
		if set.Stats().States <= states || depth >= 64 {
			return data, nil
		}
	}
}

func (b *Builder) sameKey(x, y entry) bool {
	return x.head == y.head && bytes.Equal(b.key(x), b.key(y))
}

func (b *Builder) encode(buckets, depth int) ([]byte, error) {
	var out bytes.Buffer
	v, err := vellum.New(&out, &vellum.BuilderOpts{Encoder: formatVersion, RegistryTableSize: buckets, RegistryMRUSize: depth})
	if err != nil {
		return nil, err
	}
	for _, e := range b.entries {
		if err := v.Insert(b.key(e), e.weight); err != nil {
			return nil, err
		}
	}
	err = v.Close()
	return out.Bytes(), err
}

// minimalStates counts the states of the minimal automaton without building
// it, by hashing what follows each prefix. The entries are sorted and distinct.
func (b *Builder) minimalStates() int {
	seen := map[uint64]struct{}{}
	var hash func(group []entry, depth int) uint64
	hash = func(group []entry, depth int) uint64 {
		// Weights that differ by a constant share a state.
		h, base := uint64(1), group[0].weight
		if int(group[0].size) == depth {
			h, group = 2, group[1:]
		}
		for len(group) > 0 {
			label, n := b.key(group[0])[depth], 1
			for n < len(group) && b.key(group[n])[depth] == label {
				n++
			}
			h = mix(mix(h) ^ uint64(label)<<32 ^ (group[0].weight - base))
			h = mix(h ^ hash(group[:n], depth+1))
			group = group[n:]
		}
		seen[h] = struct{}{}
		return h
	}
	if len(b.entries) == 0 {
		return 1
	}
	hash(b.entries, 0)
	return len(seen)
}

func mix(h uint64) uint64 {
	const odd = 0x9E3779B97F4A7C15 // 2^64 over the golden ratio
	h = (h ^ h>>32) * odd
	h = (h ^ h>>29) * odd
	return h ^ h>>32
}
