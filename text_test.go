package mizan_test

import (
	"encoding/json"
	"io"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/guesser"
	"github.com/mizan-morph/mizan/lexicon"
)

const persianYa = "\u06CC"

func sameReading(a, b mizan.Analysis) bool {
	return a.Lemma == b.Lemma && a.Features == b.Features && a.Source == b.Source && a.Clitics() == b.Clitics()
}

func TestSentencesAsPeopleHaveThem(t *testing.T) {
	const clean = "أعلنَّا أن المسؤول سألَ كل الطلاب عن القرآن في 15 مدينة، ولم يكتب إليهم."
	tag := func(text string) (chosen []mizan.Analysis) {
		for word, err := range mizan.Default().Tag(strings.NewReader(text)) {
			if err != nil || text[word.Start:word.End] != word.Text {
				t.Fatalf("%q is not at %d to %d: %v", word.Text, word.Start, word.End, err)
			}
			chosen = append(chosen, word.Analysis)
		}
		return chosen
	}
	replace := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(clean) }
	for name, typed := range map[string]string{
		"NFD":                norm.NFD.String(clean),
		"doubled marks":      replace("\u064E", "\u064E\u064E"),
		"presentation forms": replace("\u0644\u0627", "\uFEFC", "\u0645", "\uFEE4"),
		"tatweel":            replace("\u0633", "\u0633\u0640"),
		"Persian letters":    replace("\u0643", "\u06A9", "\u064A", persianYa),
		"wasla":              replace(" \u0627", " \u0671"),
		"invisible marks":    replace(" ", "\u200F\u00A0\u202B", "\u0644", "\u0644\u200C"),
		"digits":             replace("15", "\u0661\u0665"),
	} {
		if got, want := tag(typed), tag(clean); !slices.EqualFunc(got, want, sameReading) {
			t.Errorf("%s: got%s\nwant%s", name, describe(got), describe(want))
		}
	}
}

func TestFinalPersianYaIsAlsoAlifMaqsura(t *testing.T) {
	strict := newAnalyzer(t, mizan.StrictSpelling())
	toPersian := strings.NewReplacer("ى", persianYa, "ي", persianYa).Replace
	for _, clean := range []string{"على", "علي", "إلى", "في", "المستشفى", "رَمَى", "هدىً", "عَلَىٰ", "عَلَيَّ"} {
		got := strict.Analyze(toPersian(clean))
		for _, want := range strict.Analyze(clean) {
			if !slices.ContainsFunc(got, func(a mizan.Analysis) bool { return sameReading(a, want) }) {
				t.Errorf("%s: %s is not among%s", clean, want.Vocalized(), describe(got))
			}
		}
	}
	if _, err := strict.Generate(toPersian("مستشفى"), mizan.Features{}); err != nil {
		t.Error(err)
	}
}

func TestPunctuationStuckToAWord(t *testing.T) {
	for _, row := range rows(`
		بقلمه،    بقلمه   ب+قلم+ه،
		«وقال»    وقال    «و+قال»
		(الشمس).  الشمس   (ال+شمس).`) {
		got, want := mizan.Default().Analyze(row[0]), mizan.Default().Analyze(row[1])
		if !slices.EqualFunc(got, want, sameReading) || cuts(got[0]) != row[2] {
			t.Errorf("%s: got %s%s", row[0], cuts(got[0]), describe(got))
		}
	}
	for _, text := range []string{"#قلم", "قلم،قلم", strings.Repeat("بت", 20) + "ب"} {
		if got := mizan.Default().TagWords([]string{text}); got[0].POS != mizan.Other || got[0].Lemma != text {
			t.Errorf("%s: got%s", text, describe(got))
		}
	}
}

func TestZeroValuesKnowNoWords(t *testing.T) {
	const word = "قلم"
	var zero mizan.Analysis
	if text := zero.Vocalized() + zero.Pattern() + zero.Gloss() + zero.Verb(); text != "" || zero.Human() || zero.Segments() != nil {
		t.Errorf("the zero analysis has %q", text)
	}
	if forms, _ := zero.Inflect(mizan.Features{Number: mizan.Plural}); forms != nil || zero.Clitics() != (mizan.Clitics{}) {
		t.Errorf("the zero analysis has the forms %v", forms)
	}
	if _, err := json.Marshal(mizan.Tagged{}); err != nil {
		t.Error(err)
	}
	empty := newAnalyzer(t, mizan.WithoutDefaultLexicon(), mizan.WithoutGuesser(), mizan.WithLexicon(new(lexicon.Lexicon)))
	for _, a := range []*mizan.Analyzer{nil, {}, empty} {
		_, err := a.Generate(word, mizan.Features{})
		if err == nil || len(a.Analyze(word)) > 0 || len(a.Guess(word)) == 0 || a.Diacritize(word) != word ||
			a.Lemmatize(word)[0] != word || a.Segment(word)[0].Text != word || a.TagWords([]string{"", word})[1].POS != mizan.Other {
			t.Errorf("%v knows a word", a)
		}
	}
	for _, l := range []*lexicon.Lexicon{nil, {}} {
		entries, _ := l.Entries()
		if n, _ := l.WriteTo(io.Discard); entries != nil || n != 0 || l.Stats().Keys != 0 {
			t.Errorf("the zero lexicon has %d entries in %d bytes", len(entries), n)
		}
	}
}

func TestNilReadersAreErrors(t *testing.T) {
	var errs []error
	for _, err := range mizan.Default().Tag(nil) {
		errs = append(errs, err)
	}
	for _, err := range mizan.Tokenize(nil) {
		errs = append(errs, err)
	}
	_, read := lexicon.Read(nil, "nil")
	_, parse := lexicon.Parse(nil, "nil")
	_, list := guesser.ReadWordList(nil)
	errs = append(errs, read, parse, list, new(guesser.Counts).AddText(nil), new(guesser.Counts).AddCounts(nil))
	if len(errs) != 7 || slices.Contains(errs, nil) {
		t.Errorf("got %v", errs)
	}
}
