package fst_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/mizan-morph/mizan/fst"
)

var classes = fst.Classes{"C": "bdmrtك", "V": "aiu"}

func compile(t testing.TB, exprs ...string) *fst.Rules {
	t.Helper()
	var rules []fst.Rule
	for _, e := range exprs {
		rules = append(rules, fst.Rule{Expr: e})
	}
	r, err := fst.CompileRules(classes, rules...)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestDown(t *testing.T) {
	for _, c := range []struct{ expr, in, want string }{
		{`a -> b`, "banana", "bbnbnb"},
		{`aa -> b`, "aaaaa", "bba"},
		{`a -> b || a _`, "aaaa", "abbb"},
		{`a -> b || b _`, "baaa", "bbaa"},
		{`a -> 0 || _ #`, "abaa", "aba"},
		{`a -> b || # _ , _ #`, "aaa", "bab"},
		{`0 -> i || # _ C C`, "drb", "idrb"},
		{`0 -> -`, "aك", "-a-ك-"},
		{`0 -> x || # _ #`, "", "x"},
		{`C o \1 -> \1 ~`, "madoda madora", "mad~a madora"},
		{`C o \1 -> \1 ~`, "كoك", "ك~"},
		{`C V \1 -> \2 \1 \1 || _ V`, "yamdudu", "yamuddu"},
		{`V -> 0 || \1 C _`, "ababi", "abbi"},
		{`a -> x || b (~) _ (rt) #`, "b~art", "b~xrt"},
		{`a -> x || # (mr) b _`, "mrba", "mrbx"},
		{`a -> x || _ (b) b`, "ab", "xb"},
		{`a -> x || _ [^b]`, "abaca", "abxca"},
		{"' a ' o -> | || _ [*$<>&}|`]", "'a'o$", "|$"},
		{`\C -> \0`, "Cb", "0b"},
		{`[^a] b -> b \1`, "\xffb", "b\xff"},
		{`a -> bb`, strings.Repeat("a", 200), strings.Repeat("b", 400)},
	} {
		if got := compile(t, c.expr).Down(c.in); got != c.want {
			t.Errorf("%s on %q = %q, want %q", c.expr, c.in, got, c.want)
		}
	}
}

func TestDownAllocations(t *testing.T) {
	r := compile(t, `a -> b || _ #`, `b -> c || _ #`)
	for word, want := range map[string]float64{"abd": 0, "dda": 1} {
		if got := testing.AllocsPerRun(10, func() { r.Down(word) }); got > want {
			t.Errorf("Down(%q) allocates %v times, want %v", word, got, want)
		}
	}
}

func TestBadRules(t *testing.T) {
	for _, expr := range []string{
		``, `a b`, `-> b`, `a ->`, `a -> b ||`, `a -> b || c`, `a -> b || _ _`, `a -> b || _ ,`,
		`# a -> b`, `(a) -> b`, `a -> C`, `a -> \1`, `\1 C -> a`, `C -> \1a`, `[ab -> c`,
		`a -> b -> c`, `C C C C C C C C C C -> a`, "\xff -> a",
	} {
		_, err := fst.CompileRules(classes, fst.Rule{Name: "broken", Expr: expr})
		if err == nil || !strings.Contains(err.Error(), "broken") {
			t.Errorf("%q: error %v, want one that names the rule", expr, err)
		}
	}
}

// Up must agree with running Down over every short string.
func TestUpInvertsDown(t *testing.T) {
	words := []string{""}
	for i := 0; len(words[i]) < 7; i++ {
		words = append(words, words[i]+"a", words[i]+"b", words[i]+"d")
	}
	for _, exprs := range [][]string{
		{`a -> b`}, {`aa -> b`}, {`a -> 0 || _ #`}, {`a -> 0 || b _ d`}, {`0 -> a || C _ C`}, {`0 -> a`},
		{`C a \1 -> \1 \1`}, {`[bd] -> a || _ (a) #`}, {`[^a] a -> a \1`},
		{`0 -> a || # _ , b _ #`}, {`a -> d || (b) # _ (b) d`}, {`0 -> b || _ # #`},
		{`a -> b || _ d , # _`, `b d -> d b`, `d -> 0 || # _`},
	} {
		r := compile(t, exprs...)
		inputs := map[string][]string{}
		for _, w := range words {
			inputs[r.Down(w)] = append(inputs[r.Down(w)], w)
		}
		for _, w := range words[:40] {
			got, err := r.Up(w)
			if want := slices.Sorted(slices.Values(inputs[w])); err != nil || !slices.Equal(got, want) {
				t.Errorf("%q: Up(%q) = %q, %v; want %q", exprs, w, got, err, want)
			}
		}
	}
}

func TestUpLimit(t *testing.T) {
	for _, expr := range []string{`a -> 0`, `C -> b`, `[^a] -> b`} {
		if _, err := compile(t, expr).Up("bbbbbbbbbb"); !errors.Is(err, fst.ErrExpansion) {
			t.Errorf("%s: error %v, want ErrExpansion", expr, err)
		}
	}
}

func FuzzRules(f *testing.F) {
	f.Add(`C V \1 -> \2 \1 \1 || _ V`, "madudu")
	f.Add(`0 -> i || # (a) _ C , [^b] _ #`, "abd")
	f.Fuzz(func(t *testing.T, expr, word string) {
		r, err := fst.CompileRules(classes, fst.Rule{Expr: expr})
		if err != nil || len(word) > 12 {
			return
		}
		out := r.Down(word)
		if inputs, err := r.Up(out); err == nil && strings.ToValidUTF8(word, "") == word && !slices.Contains(inputs, word) {
			t.Errorf("Up(%q) = %q, without %q", out, inputs, word)
		}
	})
}

func BenchmarkDown(b *testing.B) {
	r := compile(b,
		`C V \1 -> \2 \1 \1 || C _ V`, `C o \1 -> \1 ~`, `a [wy] a -> a A`, `' a ' o -> |`, `u w o -> u w`,
		`i y o -> i y`, `0 -> i || # _ C C`, `n o n -> n ~`, `y -> Y || a _ #`, `o -> 0 || A _`,
	)
	for b.Loop() {
		r.Down("yatakallamuwna")
	}
}
