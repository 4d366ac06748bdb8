package main

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

const attestedSource = `جَلَسَ	VERB	جلس	imperfect=i intransitive masdar=جُلُوس	sit
دَخَلَ	VERB	دخل	imperfect=u intransitive masdar=دُخُول	enter
سَيْف	NOUN	سيف	plural=سُيُوف	sword
شَهْر	NOUN	شهر	plural=أَشْهُر,شُهُور	month
`

func TestHoldingALexiconToACorpus(t *testing.T) {
	source := tempFile(t, "words.tsv", attestedSource)
	corpus := tempFile(t, "corpus.txt", "يجلسون والجالسون ثلاثة أشهر. دخل الشهر. دخلها دخلها دخلوها\n")
	counts := tempFile(t, "counts.txt", "يدخلونه 2\n")
	for command, want := range map[string]string{
		"attest":               "0\tسَيْف\tNOUN\tsword\n",
		"attest --min-count 2": "0\tسَيْف\tNOUN\tsword\n1\tجَلَسَ\tVERB\tsit\n1\tدَخَلَ\tVERB\tenter\n",
		"filter": "جَلَسَ\tVERB\tجلس\timperfect=i intransitive masdar=جُلُوس omit=جُلُوس\tsit\n" +
			"دَخَلَ\tVERB\tدخل\timperfect=u intransitive masdar=دُخُول omit=دَاخِل,دُخُول\tenter\n" +
			"شَهْر\tNOUN\tشهر\tplural=أَشْهُر,شُهُور\tmonth\n",
		"check": ":2: دَخَلَ: is intransitive, but has an object in 5 tokens\n" +
			":3: سَيْف: never occurs\n:4: شَهْر: the plural شُهُور never occurs\n",
	} {
		got := call("", append(strings.Fields("lexicon "+command), "--corpus", corpus, "--counts", counts, source)...)
		if diff := cmp.Diff(want, strings.ReplaceAll(got.stdout, source, "")); diff != "" {
			t.Errorf("%s: %s %s", command, got.stderr, diff)
		}
	}
	if got := call("no Arabic", "lexicon", "filter", "-w", "--corpus", "-", source); got.status != exitBadInput {
		t.Errorf("an empty corpus was allowed to empty the lexicon: %v", got)
	}
}

func TestCoverage(t *testing.T) {
	source := tempFile(t, "words.tsv", attestedSource)
	got := call("بالسيف، 12 بالاشهر سُيْف ثم", "coverage", "--format", "json", "--no-default-lexicon", "--lexicon", source)
	want := `{"words":4,"lexicon":1,"respelled":1,"revoweled":1,"unknown":1,"analyses":2,"lemmas":2}` + "\n"
	if got.stdout != want {
		t.Errorf("got %v", got)
	}
}
