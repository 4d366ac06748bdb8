package mizan_test

import (
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/lexicon"
)

// rows splits a table into the words of each line, in NFC.
func rows(table string) [][]string {
	var all [][]string
	for line := range strings.Lines(norm.NFC.String(table)) {
		if words := strings.Fields(line); len(words) > 0 {
			all = append(all, words)
		}
	}
	return all
}

func compile(t testing.TB, source string) *lexicon.Lexicon {
	t.Helper()
	l, err := lexicon.Read(strings.NewReader(source), "test")
	if err != nil {
		t.Fatal(err)
	}
	return l
}

func newAnalyzer(t testing.TB, options ...mizan.Option) *mizan.Analyzer {
	t.Helper()
	a, err := mizan.New(options...)
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func withoutVowels(word string) string {
	return strings.Map(func(r rune) rune {
		if r >= 0x064B && r <= 0x0652 || r == 0x0670 {
			return -1
		}
		return r
	}, word)
}

// cuts joins the texts of an analysis's segments with plus signs.
func cuts(a mizan.Analysis) string {
	var texts []string
	for _, s := range a.Segments() {
		texts = append(texts, s.Text)
	}
	return strings.Join(texts, "+")
}
