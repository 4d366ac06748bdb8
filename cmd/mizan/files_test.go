package main

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
)

const madeUpEntry = "فَسْفَكَ\tVERB\t-\ttransitive\tmade up\n"

func gzipped(t *testing.T, data string) string {
	t.Helper()
	var zipped bytes.Buffer
	zipper := gzip.NewWriter(&zipped)
	if _, err := io.WriteString(zipper, data); errors.Join(err, zipper.Close()) != nil {
		t.Fatal(err)
	}
	return zipped.String()
}

func inISO(t *testing.T, text string) string {
	t.Helper()
	encoded, err := charmap.ISO8859_6.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return encoded
}

func TestEncodingReachesSideFiles(t *testing.T) {
	const word = "يفسفكون"
	for name, source := range map[string]string{"ISO 8859-6": inISO(t, madeUpEntry), "UTF-8": madeUpEntry} {
		got := call(inISO(t, word), "analyze", "--encoding", "iso-8859-6", "--lexicon", tempFile(t, "mine.tsv", source))
		if !strings.Contains(got.stdout, "made up") {
			t.Errorf("a lexicon in %s: got %v", name, got)
		}
	}
	got := call(inISO(t, word+" 9"), "acquire", "--counts", "--encoding", "iso-8859-6", "--accept", tempFile(t, "list.txt", inISO(t, word)))
	if !strings.Contains(got.stdout, word) {
		t.Errorf("a word list: got %v", got)
	}
}

func TestCompiledLexiconGzippedOrPiped(t *testing.T) {
	built, text := call(madeUpEntry, "lexicon", "build").stdout, tempFile(t, "text.txt", "يفسفكون")
	for name, got := range map[string]result{
		"gzipped": call("", "analyze", "--lexicon", tempFile(t, "mine.mzl.gz", gzipped(t, built)), text),
		"piped":   call(built, "analyze", "--lexicon", "-", text),
	} {
		if !strings.Contains(got.stdout, "made up") {
			t.Errorf("%s: got %v", name, got)
		}
	}
	if got := call(built, "lexicon", "fmt"); got.status != exitBadInput || !strings.Contains(got.stderr, "a compiled lexicon") {
		t.Errorf("as a source: got %v", got)
	}
}

func TestTablesFromSpreadsheets(t *testing.T) {
	for _, test := range []struct{ command, clean, saved string }{
		{"generate", "قَلَم\tNOUN", "My words\n\nPOS\tNotes\tFeatures\tClitics\tLemma\nnoun\t\t\t\tقَلَم"},
		{"conjugate", "رَمَى يَرْمِي", "أفعال الدرس الأول\nImperfect\tPerfect\nيَرْمِي\tرَمَى"},
		{"inflect", "قلمه Number=Plur", "word\tfeatures\tnotes\nقلمه\tNumber=Plur\t\"two\nlines\""},
		{"lexicon stats", madeUpEntry, "My words, 2020\nlemma\tpos\n" + madeUpEntry},
	} {
		run := func(content string) result {
			return call("", append(strings.Fields(test.command), tempFile(t, "table.tsv", content))...)
		}
		if got, want := run(test.saved), run(test.clean); got != want || got.status != exitOK {
			t.Errorf("%s: got %.300v", test.command, got)
		}
	}
}

func TestMessagesNameTheCause(t *testing.T) {
	stretched := "قَ" + strings.Repeat("ـ", 9000) + "لَم"
	for _, test := range []struct{ command, stdin, want string }{
		{"generate", "قَلَم,NOUN", ":1: the columns are separated by commas"},
		{"conjugate", "رَمَى;يَرْمِي", ":1: the columns are separated by semicolons"},
		{"acquire --counts", "قلم,3", "line 1: the columns are separated by commas"},
		{"lexicon check", "My words\n" + madeUpEntry, "title"},
		{"lexicon fmt", "lemma\tpos\troot\tproperties\tgloss\tnotes\nqalam\tNOUN\t-\t-\tpen\tmine", "6 columns"},
		{"generate", stretched + "\tVERB", "not in the lexicon"},
		{"conjugate", stretched, "perfect"},
		{"delaf cat", strings.Repeat("a", 1<<21), "standard input: line 1: longer than"},
		{"lexicon import --from nooj", strings.Repeat("\n", 1<<20), "over the limit of 1000000 lines"},
	} {
		got := call(test.stdin, strings.Fields(test.command)...)
		if got.status != exitBadInput || !strings.Contains(got.stderr, test.want) || len(got.stderr) > 500 {
			t.Errorf("%s: got %.600v, want %q", test.command, got, test.want)
		}
	}
}

func TestBuckwalterInUTF16WithoutAMark(t *testing.T) {
	wide := strings.Join(strings.Split(";; kitAb_1\nktAb\tkitAb\tNdu\tbook\n", ""), "\x00") + "\x00"
	if got := call(wide, "lexicon", "import", "--from", "buckwalter"); !strings.HasSuffix(got.stdout, "\tbook\n") {
		t.Errorf("got %v", got)
	}
}

func TestBuckwalterGlossInTwoEncodings(t *testing.T) {
	if got := call(";; kitAb_1\nktAb\tkitAb\tNdu\tr\xe9cit \u00e9crit\n", "lexicon", "import", "--from", "buckwalter"); !strings.Contains(got.stdout, "récit écrit") {
		t.Errorf("got %v", got)
	}
}

func TestCoverageDoesNotCountWhatItCannotRead(t *testing.T) {
	if got := call(strings.Repeat("بت", 21), "coverage", "--format", "json"); !strings.Contains(got.stdout, `"unknown":1`) {
		t.Errorf("got %v", got)
	}
}
