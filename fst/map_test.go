package fst_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/mizan-morph/mizan/fst"
)

func list(o fst.Outputs) (l []uint32) {
	for i := range o.Len() {
		l = append(l, o.At(i))
	}
	return l
}

func buildMap(t testing.TB, outputs map[string][]uint32) ([]byte, *fst.Map) {
	t.Helper()
	var b fst.Builder
	for key, outs := range outputs {
		b.Add([]byte(key), outs[0])
		b.Add([]byte(key), outs...)
	}
	data, err := b.Bytes()
	if err != nil {
		t.Fatal(err)
	}
	m, err := fst.Load(data)
	if err != nil {
		t.Fatal(err)
	}
	return data, m
}

func TestMap(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	added := map[string][]uint32{"": {1<<32 - 1}}
	for range 5000 {
		key := fmt.Sprint(rng.IntN(3000))
		added[key] = append(added[key], rng.Uint32N(6))
	}
	data, m := buildMap(t, added)
	if again, _ := buildMap(t, added); !bytes.Equal(data, again) {
		t.Error("the bytes depend on the order of the keys")
	}
	n := 0
	for key, outs := range m.All() {
		n++
		want := slices.Compact(slices.Sorted(slices.Values(added[string(key)])))
		c := m.Start()
		for _, b := range key {
			c, _ = c.Next(b)
		}
		for _, got := range []fst.Outputs{outs, m.Get(key), c.Outputs()} {
			if !slices.Equal(list(got), want) {
				t.Fatalf("%q has %v, want %v", key, list(got), want)
			}
		}
		if c, ok := c.Next('x'); ok || c.Outputs().Len() != 0 {
			t.Fatalf("%q goes on with x", key)
		}
	}
	if n != len(added) || m.Stats().Keys != n {
		t.Errorf("%d keys, %+v; want %d", n, m.Stats(), len(added))
	}
}

func TestEqualListsAreShared(t *testing.T) {
	var long []uint32
	for i := range uint32(1000) {
		long = append(long, i)
	}
	if data, _ := buildMap(t, map[string][]uint32{"a": long, "b": {1}, "c": long}); len(data) > 4200 {
		t.Errorf("%d bytes hold one list of 4,000", len(data))
	}
}

func TestEmpty(t *testing.T) {
	_, m := buildMap(t, nil)
	for _, m := range []*fst.Map{m, {}} {
		for key := range m.All() {
			t.Errorf("has the key %q", key)
		}
		if m.Get(nil).Len() != 0 || m.Start().Outputs().At(0) != 0 || m.Stats().Keys != 0 {
			t.Error("not empty")
		}
	}
}

func TestIndex(t *testing.T) {
	var b fst.IndexBuilder
	b.Add([]byte("ab"), 0)
	b.Add([]byte("a"), 5)
	data, err := b.Bytes()
	if err != nil {
		t.Fatal(err)
	}
	x, err := fst.LoadIndex(data)
	if err != nil {
		t.Fatal(err)
	}
	c, _ := x.Start().Next('a')
	if got := fmt.Sprint(c.Value()) + fmt.Sprint(x.Get([]byte("ab"))) + fmt.Sprint(x.Get(nil)); got != "5 true0 true0 false" {
		t.Error(got)
	}
	b.Add([]byte("a"), 5)
	if _, err := b.Bytes(); err == nil {
		t.Error("a repeated key was accepted")
	}
}

func FuzzLoad(f *testing.F) {
	data, _ := buildMap(f, map[string][]uint32{"a": {1, 2}, "ab": {3}, "b": {1, 2}})
	for i := range data {
		damaged := bytes.Clone(data)
		damaged[i] ^= 0xFF
		f.Add(damaged)
	}
	f.Fuzz(func(_ *testing.T, data []byte) {
		m, err := fst.Load(data)
		if err != nil {
			return
		}
		n := 0
		for key, outs := range m.All() {
			list(outs)
			list(m.Get(key))
			if n++; n == 1000 {
				break
			}
		}
	})
}
