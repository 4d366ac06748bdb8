// Package cache remembers what was worked out for the words that recur.
//
// A few thousand words make up most of any text, so a cache need not evict: it
// admits a word when it sees it again, until it is full. What it holds is never
// written twice, so a reader takes no lock, writes no shared memory and copies
// nothing. When the text has moved on, the cache starts afresh.
package cache

import (
	"hash/maphash"
	"runtime"
	"slices"
	"sync/atomic"
)

const (
	// maxWords is how many words a cache holds.
	maxWords = 1 << 16
	// warmUp is the number of words that are offered before any memory is taken,
	// so that a short run never pays for it.
	warmUp = 2048
	// patience is the number of recurring words that a full cache turns away
	// before it starts afresh.
	patience = 32 * maxWords
	// maxWordBytes makes a record one cache line. It is 27 Arabic characters.
	maxWordBytes = 55
)

// A Cache maps words to lists. It is safe for concurrent use.
type Cache[T any] struct {
	maxItems uint32
	seed     maphash.Seed
	current  atomic.Pointer[generation[T]]

	_      [64]byte // keeps the counter off the line that readers need
	missed atomic.Int32
}

// New returns a cache that holds at most maxItems list items in all.
func New[T any](maxItems uint32) *Cache[T] {
	return &Cache[T]{maxItems: maxItems, seed: maphash.MakeSeed()}
}

type generation[T any] struct {
	// slots is an open hash table. A slot holds part of a word's hash above one
	// more than the index of its record, or zero.
	slots *[2 * maxWords]atomic.Uint32
	// seen holds part of the hash of each word that was offered lately.
	seen    *[2 * maxWords]atomic.Uint32
	records *[maxWords]record
	items   []T

	_                      [64]byte
	recordCount, itemCount atomic.Uint32
}

type record struct {
	from, to uint32
	length   uint8
	word     [maxWordBytes]byte
}

const indexMask = 2*maxWords - 1

// Get returns the list of a word, which must not be changed, or nil.
func (c *Cache[T]) Get(word string) []T {
	g := c.current.Load()
	if g == nil {
		return nil
	}
	hash := maphash.String(c.seed, word)
	for i := hash; ; i++ {
		slot := g.slots[i&indexMask].Load()
		if slot == 0 {
			return nil
		}
		if (slot^uint32(hash>>32))&^indexMask != 0 {
			continue
		}
		if r := &g.records[slot&indexMask-1]; string(r.word[:r.length]) == word {
			return g.items[r.from:r.to:r.to]
		}
	}
}

// Prefetch makes [Cache.Get] and [Cache.Offer] quicker for words that are about
// to come. It touches their places in passes, so that the waits for memory overlap.
func (c *Cache[T]) Prefetch(words []string) {
	g := c.current.Load()
	if g == nil {
		return
	}
	var touched uint32
	var places [32]uint32
	for words := range slices.Chunk(words, len(places)) {
		for i, word := range words {
			places[i] = uint32(maphash.String(c.seed, word)) & indexMask
		}
		for i := range words {
			touched += g.seen[places[i]].Load()
			places[i] = g.slots[places[i]].Load() & indexMask
		}
		for _, record := range places[:len(words)] {
			if record != 0 {
				touched += g.records[record-1].from
			}
		}
	}
	runtime.KeepAlive(touched)
}

// Offer may keep a copy of the list of a word that [Cache.Get] did not find.
func (c *Cache[T]) Offer(word string, list []T) {
	g := c.current.Load()
	if g == nil {
		c.miss(warmUp)
		return
	}
	hash := maphash.String(c.seed, word)
	mark := uint32(hash >> 32)
	if seen := &g.seen[hash&indexMask]; seen.Load() != mark {
		seen.Store(mark)
		return
	}
	if len(word) > maxWordBytes || len(list) == 0 {
		return
	}
	index, ok := reserve(&g.recordCount, 1, maxWords)
	var from uint32
	if ok {
		from, ok = reserve(&g.itemCount, uint32(len(list)), c.maxItems)
	}
	if !ok {
		c.miss(patience)
		return
	}
	r := &g.records[index]
	r.from, r.to, r.length = from, from+uint32(copy(g.items[from:], list)), uint8(copy(r.word[:], word))
	// At most half the slots are ever taken, so the search ends.
	for i := hash; !g.slots[i&indexMask].CompareAndSwap(0, mark&^indexMask|(index+1)); {
		i++
	}
}

// reserve takes n places below limit, and returns the first.
func reserve(used *atomic.Uint32, n, limit uint32) (first uint32, ok bool) {
	for {
		if first = used.Load(); n > limit-first {
			return 0, false
		}
		if used.CompareAndSwap(first, first+n) {
			return first, true
		}
	}
}

// miss counts a word that found no room. The one that reaches the limit starts
// a new generation.
func (c *Cache[T]) miss(limit int32) {
	if c.missed.Add(1) != limit {
		return
	}
	c.current.Store(&generation[T]{
		slots: new([2 * maxWords]atomic.Uint32), seen: new([2 * maxWords]atomic.Uint32),
		records: new([maxWords]record), items: make([]T, c.maxItems),
	})
	c.missed.Store(0)
}
