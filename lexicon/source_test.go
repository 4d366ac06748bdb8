package lexicon_test

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"github.com/mizan-morph/mizan/lexicon"
)

func readFile(t testing.TB, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func parse(t testing.TB, source string) []lexicon.Entry {
	t.Helper()
	entries, err := lexicon.Parse(strings.NewReader(source), "words.tsv")
	if err != nil {
		t.Fatal(err)
	}
	return entries
}

func written(t testing.TB, entries []lexicon.Entry) string {
	t.Helper()
	var out bytes.Buffer
	if err := lexicon.Write(&out, entries); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestSourceRoundTrip(t *testing.T) {
	source := string(readFile(t, "testdata/v1.tsv"))
	if diff := cmp.Diff(source, written(t, parse(t, source))); diff != "" {
		t.Error(diff)
	}
}

func TestSourceAsPeopleSaveIt(t *testing.T) {
	const clean = "أَمَّنَ\tVERB\tءمن\ttransitive\tinsure, secure\nكِتَاب\tNOUN\tكتب\tplural=كُتُب\tbook\n"
	encoded := func(e encoding.Encoding) string {
		text, err := e.NewEncoder().String(strings.ReplaceAll(clean, "\n", "\r\n"))
		if err != nil {
			t.Fatal(err)
		}
		return text
	}
	for name, source := range map[string]string{
		"Buckwalter":     ">am~ana\tVERB\t'mn\ttransitive\tinsure, secure\nkitAb\tNOUN\tktb\tplural=kutub\tbook",
		"NFD":            norm.NFD.String(clean),
		"UTF-8 with BOM": encoded(unicode.UTF8BOM),
		"UTF-16":         encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"Windows-1256":   encoded(charmap.Windows1256),
		"columns in another order": "Gloss\tPOS\tLemma\tProperties\tRoot\n" +
			"\"insure,\r\nsecure\"\tVERB\t>am~ana\ttransitive\t'mn\nbook\tNOUN\tkitAb\tplural=kutub\tktb",
		"spreadsheet": "Lemma\tPOS\tRoot\tProperties\tGloss\n\t\t\t\t\n" +
			"أَمَّنَ\tverb\tأ م ن\tTransitive\t\"insure, secure\"\t\t\n\"كِتاب\"\tNoun\tكتب\tPLURAL=كُتُب\tbook\t\n",
	} {
		if diff := cmp.Diff(clean, written(t, parse(t, source))); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func TestParseErrors(t *testing.T) {
	for line, cause := range map[string]string{
		"kitAb;NOUN;ktb":                             "separated by semicolons",
		"kitAb\tNOUN\t-\t-\tcaf\xe9":                 "not valid UTF-8",
		"My words":                                   "separated by tabs",
		"كِتَاب,NOUN,كتب,-,book":                     "separated by tabs",
		"كِتَاب\tNOM":                                `unknown part of speech "NOM"`,
		"كِتَاب 2\tNOUN":                             "not an Arabic word",
		"كِتَاب\tNOUN\t-\tplurals=كُتُب":             `unknown property "plurals"`,
		"كِتَاب\tNOUN\t-\ttransitive":                "does not apply",
		"كِتَاب\tNOUN\t-\tplural":                    "needs a value",
		"كِتَاب\tNOUN\t-\thuman=yes":                 "takes no value",
		"كِتَاب\tNOUN\t-\tnodual nodual":             "given twice",
		"كِتَاب\tNOUN\t-\tforms=كِتَاب:x":            `unknown tag "x"`,
		"كَتَبَ\tVERB\t-\ttransitive intransitive":   "contradicts",
		"كِتَاب\tNOUN\t-\t-\tbook\tand more columns": "6 columns",
	} {
		entries, err := lexicon.Parse(strings.NewReader("قَلَم\tNOUN\n\n"+line), "words.tsv")
		var fault *lexicon.Error
		if len(entries) != 1 || !errors.As(err, &fault) || !strings.HasPrefix(err.Error(), "words.tsv:3: ") || !strings.Contains(err.Error(), cause) {
			t.Errorf("%q: got %d entries and %v, want %s", line, len(entries), err, cause)
		}
	}
}

func TestCheck(t *testing.T) {
	for source, cause := range map[string]string{
		"مكْتَب\tNOUN\tكتب\t-\toffice":                          "lacks a vowel",
		"مَكْتَب\tNOUN\tعلم\t-\toffice":                         "does not come from the root",
		"مَكْتَب\tNOUN\tكتب\tplural=مُكَتَّب\toffice":           "no pattern of a plural",
		"مَكْتَب\tNOUN\tكتب\tplural=مَدَارِس\toffice":           "does not come from the root",
		"مَكْتَبٌ\tNOUN\tكتب\t-\toffice":                        "no case ending",
		"مَكْتَب\tNOUN\tكتب":                                    "no gloss",
		"لُغَة\tNOUN\tلغو\tplural=ون\tlanguage":                 "sound masculine",
		"كَتَبَ\tVERB\tكتب\ttransitive\twrite":                  "needs imperfect",
		"آخَذَ\tVERB\tءخذ\ttransitive masdar=مُؤَاخَذَة\tblame": "verbal noun of form III",
		"كَاتَبَ\tVERB\tكتب\t-\twrite to":                       "needs one of transitive",
		"تَسَاأَلَ\tVERB\tسءل\tindirect\twonder":                "should be spelt",
		"كتب\tVERB\tكتب\tindirect\twrite":                       "not the fully vowelled perfect",
		"قَلَم\tNOUN\tقلم\t-\tpen\nقَلَم\tNOUN\tقلم\t-\tnib":    "duplicates the entry at words.tsv:1",
	} {
		if faults := lexicon.Check(parse(t, source)); len(faults) != 1 || !strings.Contains(faults[0].Error(), cause) {
			t.Errorf("%q: got %v, want %s", source, faults, cause)
		}
	}
}

func TestRootTellsAQuadriliteralFromFormIV(t *testing.T) {
	for line, want := range map[string]string{"أَرْشَفَ\tVERB\tءرشف": "يُؤَرْشِفُ", "أَرْشَفَ\tVERB\tرشف": "يُرْشِفُ"} {
		if verbs, err := parse(t, line)[0].Conjugations(); err != nil || verbs[0].Imperfect() != want {
			t.Errorf("%q: got %v, %v, want %s", line, verbs, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	for line := range strings.Lines(string(readFile(f, "testdata/v1.tsv"))) {
		f.Add(line)
	}
	f.Fuzz(func(t *testing.T, source string) {
		entries, _ := lexicon.Parse(strings.NewReader(source), "fuzz")
		once := written(t, entries)
		if twice := written(t, parse(t, "\uFEFF"+once)); once != twice {
			t.Fatalf("%q was read back as %q", once, twice)
		}
		lexicon.Check(entries)
		if l, err := lexicon.Compile(entries); err == nil {
			if back, err := l.Entries(); err != nil || len(back) != len(entries) {
				t.Fatalf("%d of %d entries came back: %v", len(back), len(entries), err)
			}
		}
	})
}

func ExampleParseEntry() {
	entry, err := lexicon.ParseEntry("كَتَبَ\tVERB\tكتب\timperfect=u transitive masdar=كِتَابَة\twrite")
	if err != nil {
		fmt.Println(err)
		return
	}
	for _, derived := range entry.Derived() {
		fmt.Println(derived.Lemma, derived.POS)
	}
	// Output:
	// كَاتِب ADJ
	// مَكْتُوب ADJ
	// كِتَابَة NOUN
}

// endless repeats a text for ever.
type endless string

func (e endless) Read(p []byte) (int, error) {
	return copy(p, strings.Repeat(string(e), len(p)/len(e)+1)), nil
}

func TestEndlessSourceIsRefused(t *testing.T) {
	for text, limit := range map[endless]string{"\n": "1000000 lines", "\r": "1000000 lines", "a": "1048576 bytes"} {
		if _, err := lexicon.Read(text, "words.tsv"); err == nil || !strings.Contains(err.Error(), "limit of "+limit) {
			t.Errorf("%q: got %v", text, err)
		}
	}
}
