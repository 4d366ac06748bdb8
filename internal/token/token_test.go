package token

import (
	"errors"
	"fmt"
	"io"
	"iter"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
)

func all(next func(string, int) (Token, bool), text string) (tokens []Token) {
	for tok, ok := next(text, 0); ok; tok, ok = next(text, tok.End) {
		tokens = append(tokens, tok)
	}
	return tokens
}

// describe writes each token as its kind's initial and its text, with $ for a break.
func describe(tokens []Token) string {
	var parts []string
	for _, tok := range tokens {
		s := tok.Kind.String()[:1] + ":" + tok.Text
		if tok.Break {
			s += "$"
		}
		parts = append(parts, s)
	}
	return strings.Join(parts, " ")
}

var cases = []struct{ in, want string }{
	{"", ""},
	{" \u200F\u00A0\n", ""},
	{
		"كتب الولد، ثم نام.",
		"W:كتب W:الولد P:، W:ثم W:نام P:.$",
	},
	{
		"\u200Fكَتَـبَ\u200F\u00A0\uFEDB\u200C\uFE98 \r\nمن؟!",
		"W:كَتَـبَ W:\uFEDB\u200C\uFE98$ W:من P:؟!$",
	},
	{
		"بـ5 الـDNA و2020 وبالـ3 للـCIA كتاب5 2020م",
		"N:بـ5 F:الـDNA N:و2020 N:وبالـ3 F:للـCIA W:كتاب N:5 N:2020 W:م",
	},
	{
		"ـــ \u064E #يوم_الجمعة محمد\uFDFA",
		"P:ـــ S:\u064E F:#يوم_الجمعة W:محمد S:\uFDFA",
	},
	{"1,000.5, 12:30 \u0663\u066B\u0665 5% 1990-95 5G 2.", "N:1,000.5 P:, N:12:30 N:\u0663\u066B\u0665 N:5 S:% N:1990 P:- N:95 F:5G N:2 P:.$"},
	{"(https://a.org/x_(y)?q=1). www.a.org/b, a+b@c.org @me_2", "P:( F:https://a.org/x_(y)?q=1 P:) P:.$ F:www.a.org/b P:, F:a+b@c.org F:@me_2"},
	{`"it's COVID-19..." a`, `P:" F:it's F:COVID-19 P:... P:"$ F:a`},
	{"a👨\u200D👩\u200D👧👍🏽🇪🇬🇲🇦1\uFE0F\u20E3❤\uFE0F", "F:a S:👨\u200D👩\u200D👧 S:👍🏽 S:🇪🇬 S:🇲🇦 S:1\uFE0F\u20E3 S:❤\uFE0F"},
	{"a\xff\xfeb\xd8", "F:a S:\xff\xfe F:b S:\xd8"},
}

func TestNext(t *testing.T) {
	for _, c := range cases {
		if got := describe(all(Next, c.in)); got != c.want {
			t.Errorf("%q:\n got %q\nwant %q", c.in, got, c.want)
		}
	}
}

func TestOffsetsAndSpaces(t *testing.T) {
	want := []Token{{"ab", 1, 3, Foreign, false, false}, {",", 6, 7, Punct, true, false}, {"1", 8, 9, Number, true, true}}
	if got := all(Next, " ab\u200F, 1\n"); !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}

func TestOverlong(t *testing.T) {
	for letters, want := range map[int]Kind{128: Word, 129: Overlong, 100_000: Overlong} {
		got := all(Next, strings.Repeat("\u0628", letters)+" a")
		if len(got) != 2 || got[0].Kind != want || got[0].End != 2*letters {
			t.Errorf("%d letters: %.80s", letters, describe(got))
		}
	}
}

func TestFields(t *testing.T) {
	const in = "a.b,c\t-5 ?) +. \u0628\u00A0\u0628. \r\n\n\u200F x"
	const want = "F:a.b,c N:-5 P:?) S:+. W:\u0628\u00A0\u0628.$ S:\u200F F:x$"
	if got := describe(all(NextField, in)); got != want {
		t.Errorf("got %q", got)
	}
}

func TestProclitics(t *testing.T) {
	for text, want := range map[string]int{
		"بـ5":    4,
		"الـDNA": 6,
		"وَ2020": 4,
		"فللـX":  8,
		"من5":    0,
		"با5":    0,
		"بال":    0,
		"5":      0,
		"":       0,
	} {
		if got := Proclitics(text); got != want {
			t.Errorf("Proclitics(%q) = %d, want %d", text, got, want)
		}
	}
}

func checkStreams(t *testing.T, text string) {
	t.Helper()
	for _, mode := range []struct {
		next func(string, int) (Token, bool)
		scan func(io.Reader) iter.Seq2[Token, error]
	}{{Next, Scan}, {NextField, ScanFields}} {
		want := all(mode.next, text)
		for i := range want {
			want[i].Text = shorten(want[i].Text)
		}
		for _, r := range []io.Reader{iotest.DataErrReader(strings.NewReader(text)), iotest.OneByteReader(strings.NewReader(text))} {
			var got []Token
			for tok, err := range mode.scan(r) {
				if err != nil {
					t.Fatal(err)
				}
				got = append(got, tok)
			}
			if !slices.Equal(got, want) {
				t.Fatalf("%+q:\n got %v\nwant %v", text, got, want)
			}
		}
	}
}

func TestScanAgreesWithNext(t *testing.T) {
	pieces := strings.Split("\u0628|\u0648|\u0640|\u064E|\u200D|\uFE0F|\uFEDB|\u2028|\u061F|😀| |\n|.|)|a|1|@|#|://|\xff|\xe2\x80|\xd8", "|")
	rng := rand.New(rand.NewPCG(1, 1))
	for range 1500 {
		var text strings.Builder
		for range 12 {
			n := 1
			if rng.IntN(60) == 0 {
				n = 100 + rng.IntN(500)
			}
			text.WriteString(strings.Repeat(pieces[rng.IntN(len(pieces))], n))
		}
		checkStreams(t, text.String())
	}
	checkStreams(t, strings.Repeat("\u0628", blockSize)+strings.Repeat(" ", 2*blockSize)+"\na")
}

func FuzzScan(f *testing.F) {
	for _, c := range cases {
		f.Add(c.in)
	}
	f.Fuzz(checkStreams)
}

// A line's tokens must all come out before the next line is asked for.
func TestScanDoesNotReadAhead(t *testing.T) {
	broken := errors.New("broken")
	for _, scan := range []func(io.Reader) iter.Seq2[Token, error]{Scan, ScanFields} {
		later := strings.NewReader("c")
		var events []string
		for tok, err := range scan(io.MultiReader(strings.NewReader("a b\n"), later, iotest.ErrReader(broken))) {
			events = append(events, fmt.Sprint(tok.Text, " ", later.Len(), err))
		}
		if want := []string{"a 1 <nil>", "b 1 <nil>", "c 0 <nil>", " 0 broken"}; !slices.Equal(events, want) {
			t.Errorf("got %q", events)
		}
	}
}

const sentence = "وقال الوزير في مؤتمر صحفي إن الحكومة ستعلن، بـ5 أيام، عن خطة جديدة للتعليم في المدارس. "

func TestNextDoesNotAllocate(t *testing.T) {
	if n := testing.AllocsPerRun(10, func() {
		for tok, ok := Next(sentence, 0); ok; tok, ok = Next(sentence, tok.End) {
			Classify(tok.Text)
		}
	}); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func BenchmarkNext(b *testing.B) {
	at := 0
	for b.Loop() {
		tok, _ := Next(sentence, at)
		at = tok.End
	}
}
