package delaf_test

import (
	"bytes"
	"errors"
	"fmt"
	"log"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/mizan-morph/mizan/delaf"
)

var entries = map[string]delaf.Entry{
	`oxen,ox.N+Anim+z1:p:P2/old, \ rare`: {
		Form: "oxen", Lemma: "ox", POS: "N", Codes: []string{"Anim", "z1"}, Groups: []string{"p", "P2"}, Comment: `/old, \ rare`,
	},
	` a/b ,.X`:            {Form: " a/b ", Lemma: " a/b ", OmitLemma: true, POS: "X"},
	`a,a.X`:               {Form: "a", Lemma: "a", POS: "X"},
	`\/1\,5\\,v\.2.C\+\+`: {Form: `/1,5\`, Lemma: "v.2", POS: "C++"},
	`e=mail,x\=y.N+k=v`:   {Form: "e\uFDD0mail", Lemma: "x=y", POS: "N", Codes: []string{"k=v"}},
	"\u0628😀,\u062A.N/":   {Form: "\u0628😀", Lemma: "\u062A", POS: "N", Comment: "/"},
	`/a,b.N`:              {Comment: "/a,b.N"},
}

var lemmas = map[string]delaf.Lemma{
	`ktb,$V31-123`:            {Text: "ktb", Semitic: true, Class: "V31-123"},
	`a\,b,N32[!:p]+Hum:s/odd`: {Text: "a,b", Class: "N32", Filter: "!:p", Codes: []string{"Hum"}, Groups: []string{"s"}, Comment: "/odd"},
	`sea ox(ox.N5:s),N(NC_X)`: {Text: "sea ox(ox.N5:s)", Class: "N(NC_X)"},
	`/note`:                   {Comment: "/note"},
}

func TestLines(t *testing.T) {
	for line, want := range entries {
		got, err := delaf.ParseEntry(line)
		if err != nil || !cmp.Equal(got, want) || want.String() != line {
			t.Errorf("%s: %#v, %v; written as %s", line, got, err, want)
		}
	}
	for line, want := range lemmas {
		got, err := delaf.ParseLemma(line)
		if err != nil || !cmp.Equal(got, want) || want.String() != line {
			t.Errorf("%s: %#v, %v; written as %s", line, got, err, want)
		}
	}
}

func TestClass(t *testing.T) {
	for class, want := range map[string]string{"N32": "N N32", "V31-123": "V V31-123", "N(NC_X2)": "N NC_X2", "ADV": "ADV ADV"} {
		if l := (delaf.Lemma{Class: class}); l.POS()+" "+l.Graph() != want {
			t.Errorf("%s: %s %s", class, l.POS(), l.Graph())
		}
	}
}

func TestBadLines(t *testing.T) {
	for _, line := range []string{"", "a", ",a.N", "a,b", "a,b.", "a,.N+", "a,.N:", "a,.N::s", `a,.N\`, `a\,b.N`, "\xff,.N"} {
		if e, err := delaf.ParseEntry(line); err == nil {
			t.Errorf("%q read as %#v", line, e)
		}
	}
	for _, line := range []string{"a", ",N", "a,", "a,$", "a,N[s", "a,N[]", "a,N[s]x"} {
		if l, err := delaf.ParseLemma(line); err == nil {
			t.Errorf("%q read as %#v", line, l)
		}
	}
}

func TestWriterRefuses(t *testing.T) {
	bad := []delaf.Entry{{}, {Form: "a"}, {Form: "a\nb", POS: "N"}, {Form: "a", POS: "N", Comment: "x"}, {Form: "a", POS: "N", Codes: []string{""}}}
	for _, line := range []string{"a,.N+x+x", "a,.N:ss", "a,.N:sm:fms", "a,.N:s:s"} {
		e, err := delaf.ParseEntry(line)
		if err != nil {
			t.Fatal(err)
		}
		bad = append(bad, e)
	}
	var out bytes.Buffer
	w := delaf.NewWriter(&out, delaf.UTF8)
	for _, e := range bad {
		if w.WriteEntry(e) == nil {
			t.Errorf("wrote %#v", e)
		}
	}
	if err := w.Flush(); err != nil || out.Len() > 0 {
		t.Errorf("output %q, %v", out.String(), err)
	}
}

func TestEncodings(t *testing.T) {
	for enc, want := range map[delaf.Encoding]string{
		delaf.UTF8:    "\u0628,N\n",
		delaf.UTF16LE: "\xff\xfe\x28\x06,\x00N\x00\r\x00\n\x00",
		delaf.UTF16BE: "\xfe\xff\x06\x28\x00,\x00N\x00\r\x00\n",
	} {
		var out bytes.Buffer
		w := delaf.NewWriter(&out, enc)
		lemma := delaf.Lemma{Text: "\u0628", Class: "N", Line: 1}
		if err := errors.Join(w.WriteLemma(lemma), w.Flush()); err != nil || out.String() != want {
			t.Errorf("wrote %q, %v; want %q", out.String(), err, want)
		}
		var got []delaf.Lemma
		for l, err := range delaf.ReadDELAS(&out) {
			if got = append(got, l); err != nil {
				t.Error(err)
			}
		}
		if diff := cmp.Diff([]delaf.Lemma{lemma}, got); diff != "" {
			t.Error(diff)
		}
	}
}

func FuzzLines(f *testing.F) {
	for line := range entries {
		f.Add(line)
	}
	for line := range lemmas {
		f.Add(line)
	}
	f.Fuzz(func(t *testing.T, line string) {
		if e, err := delaf.ParseEntry(line); err == nil {
			_ = e.Check() // either outcome, but no panic
			if again, err := delaf.ParseEntry(e.String()); err != nil || !cmp.Equal(again, e) {
				t.Errorf("%#v came back as %#v, %v", e, again, err)
			}
		}
		if l, err := delaf.ParseLemma(line); err == nil {
			if again, err := delaf.ParseLemma(l.String()); err != nil || !cmp.Equal(again, l) {
				t.Errorf("%#v came back as %#v, %v", l, again, err)
			}
		}
	})
}

func ExampleReadDELAF() {
	const dictionary = "oxen,ox.N:p\r\n\r\nsheep.N\r\nsheep,.N:s:p\r\n"
	for e, err := range delaf.ReadDELAF(strings.NewReader(dictionary)) {
		if err != nil {
			fmt.Println(err)
			continue
		}
		fmt.Println(e.Form, e.Lemma, e.POS, e.Groups)
	}
	// Output:
	// oxen ox N [p]
	// line 3: no "," after the form
	// sheep sheep N [s p]
}

func ExampleEntry_Expand() {
	e, err := delaf.ParseEntry("ice=creams,ice=cream.N:p")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(e.Expand())
	// Output: [ice creams,ice cream.N:p ice-creams,ice-cream.N:p]
}
