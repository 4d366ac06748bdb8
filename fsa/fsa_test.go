package fsa_test

import (
	"bytes"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/blevesearch/vellum"

	"github.com/mizan-morph/mizan/fsa"
)

func randomKeys(seed uint64, n, alphabet int, weights uint64) map[string]uint64 {
	rng := rand.New(rand.NewPCG(seed, 0))
	keys := map[string]uint64{}
	for range n {
		key := make([]byte, rng.IntN(9))
		for i := range key {
			key[i] = byte(1 + rng.IntN(alphabet))
		}
		keys[string(key)] = rng.Uint64N(weights)
	}
	return keys
}

func samples() []map[string]uint64 {
	return []map[string]uint64{
		{}, {"": 0}, {"": 7}, {"": 9, "a": 2}, {"a": 1<<32 - 1, "a\x00": 0},
		randomKeys(1, 5000, 3, 1), randomKeys(2, 5000, 3, 3), randomKeys(3, 5000, 40, 1),
		randomKeys(4, 5000, 40, 1<<20), randomKeys(5, 8000, 256, 1<<32-1),
	}
}

// build adds the keys in the map's own order, which differs from call to call.
func build(t testing.TB, keys map[string]uint64) ([]byte, *fsa.Set) {
	t.Helper()
	var b fsa.Builder
	for k, w := range keys {
		b.AddWeighted([]byte(k), w)
	}
	data, err := b.Bytes()
	if err != nil {
		t.Fatal(err)
	}
	set, err := fsa.Load(data)
	if err != nil {
		t.Fatal(err)
	}
	return data, set
}

func TestContents(t *testing.T) {
	for i, keys := range samples() {
		data, set := build(t, keys)
		if again, _ := build(t, keys); !bytes.Equal(data, again) {
			t.Errorf("sample %d: the bytes depend on the order of the keys", i)
		}
		got := map[string]uint64{}
		var order []string
		for k, w := range set.Weights() {
			got[string(k)] = w
			order = append(order, string(k))
		}
		if !maps.Equal(got, keys) || !slices.IsSorted(order) {
			t.Errorf("sample %d: Weights differs from what was added", i)
		}
	}
}

func TestCursorAgreesWithVellum(t *testing.T) {
	for i, keys := range samples() {
		data, set := build(t, keys)
		ref, err := vellum.Load(data)
		if err != nil {
			t.Fatal(err)
		}
		seen := map[int]bool{}
		var compare func(c fsa.Cursor, addr int, sum uint64)
		compare = func(c fsa.Cursor, addr int, sum uint64) {
			final, last := ref.IsMatchWithVal(addr)
			if w, ok := c.Weight(); ok != final || c.Final() != final || (ok && w != sum+last) {
				t.Fatalf("sample %d, state %d: weight %d, %t; vellum has %d, %t", i, addr, w, ok, sum+last, final)
			}
			if seen[addr] {
				return
			}
			seen[addr] = true
			for b := range 256 {
				next, ok := c.Next(byte(b))
				if !ok && len(seen) > 300 {
					continue // TestContents shows that no arc is missed
				}
				to, out := ref.AcceptWithVal(addr, byte(b))
				if ok != ref.CanMatch(to) {
					t.Fatalf("sample %d, state %d: Next(%d) is %t", i, addr, b, ok)
				}
				if ok {
					compare(next, to, sum+out)
				}
			}
		}
		compare(set.Start(), ref.Start(), 0)
	}
}

// minimal counts by the Myhill-Nerode theorem: one state for each distinct set
// of suffixes, their weights taken relative to the lightest.
func minimal(keys map[string]uint64) fsa.Stats {
	residuals := map[string]map[string]uint64{"": {}}
	for k, w := range keys {
		for i := range len(k) + 1 {
			if residuals[k[:i]] == nil {
				residuals[k[:i]] = map[string]uint64{}
			}
			residuals[k[:i]][k[i:]] = w
		}
	}
	stats := fsa.Stats{Keys: len(keys)}
	seen := map[string]bool{}
	for _, suffixes := range residuals {
		least := uint64(1<<32 - 1)
		for _, w := range suffixes {
			least = min(least, w)
		}
		labels := map[byte]bool{}
		for s := range suffixes {
			if suffixes[s] -= least; s != "" {
				labels[s[0]] = true
			}
		}
		if id := fmt.Sprintf("%#v", suffixes); !seen[id] {
			seen[id] = true
			stats.States++
			stats.Arcs += len(labels)
		}
	}
	return stats
}

func TestMinimal(t *testing.T) {
	for i, keys := range samples() {
		if _, set := build(t, keys); set.Stats() != minimal(keys) {
			t.Errorf("sample %d: %+v, want %+v", i, set.Stats(), minimal(keys))
		}
	}
}

func TestBuilderErrors(t *testing.T) {
	var twice, long fsa.Builder
	twice.AddWeighted([]byte("a"), 1)
	twice.AddWeighted([]byte("a"), 1)
	long.Add(make([]byte, fsa.MaxKeyBytes+1))
	for _, b := range []*fsa.Builder{&twice, &long} {
		if _, err := b.Bytes(); err == nil {
			t.Error("no error")
		}
	}
}

func TestNoAllocation(t *testing.T) {
	_, set := build(t, map[string]uint64{"cat": 1, "cats": 2})
	key := []byte("cat")
	if n := testing.AllocsPerRun(10, func() { set.Start().Walk(key).Weight() }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func exercise(data []byte) {
	set, err := fsa.Load(data)
	if err != nil {
		return
	}
	set.Stats()
	n := 0
	for key := range set.All() {
		set.Contains(append(key, 1))
		if n++; n == 1000 {
			break
		}
	}
	for b := range 256 {
		set.Start().Walk([]byte{byte(b), byte(b), 1}).Weight()
	}
}

func TestDamage(t *testing.T) {
	data, _ := build(t, randomKeys(6, 30, 4, 1000))
	for i := range data {
		if _, err := fsa.Load(data[:i]); err == nil {
			t.Errorf("loaded the first %d of %d bytes", i, len(data))
		}
		for _, flip := range []byte{1, 2, 8, 0x10, 0x3F, 0x40, 0x80, 0xFF, data[i]} {
			damaged := bytes.Clone(data)
			damaged[i] ^= flip
			exercise(damaged)
		}
	}
}

func FuzzLoad(f *testing.F) {
	data, _ := build(f, randomKeys(7, 10, 4, 1000))
	f.Add(data)
	f.Fuzz(func(_ *testing.T, data []byte) { exercise(data) })
}

func BenchmarkNext(b *testing.B) {
	keys := randomKeys(8, 200_000, 40, 1<<16)
	_, set := build(b, keys)
	list := slices.Collect(maps.Keys(keys))
	b.ResetTimer()
	for i, steps := 0, 0; steps < b.N; i++ {
		c, key := set.Start(), list[i%len(list)]
		for j := range len(key) {
			c, _ = c.Next(key[j])
		}
		steps += len(key)
	}
}

func Example() {
	var b fsa.Builder
	for _, w := range []string{"tops", "tap", "top", "taps", "tap"} {
		b.Add([]byte(w))
	}
	data, err := b.Bytes()
	if err != nil {
		fmt.Println(err)
		return
	}
	set, err := fsa.Load(data)
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Printf("%t %t %+v\n", set.Contains([]byte("top")), set.Contains([]byte("to")), set.Stats())
	// Output: true false {Keys:4 States:5 Arcs:5}
}
