package main

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
)

func TestGuessAndAcquire(t *testing.T) {
	const text = "جخمروا يجخمرون يجخمرون سيجخمرها"
	list := tempFile(t, "list.txt", "جخمروا\n")
	legacy, err := charmap.ISO8859_6.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	for _, test := range []struct {
		args, stdin string
		status      int
		// want is in the output or in the messages.
		want string
	}{
		{"guess --format tsv", "يقولون", 0, "\tيَقُولُونَ\tقول\tguess\t"},
		{"analyze --format json", "يجخمرون", 0, `"source":"guess"`},
		{"analyze --format json --no-guess", "يجخمرون", 0, `"analyses":[]`},
		{"acquire --min-count 1", text, 0, "1252    4      new     جَخْمَرَ"},
		{"acquire --format json", text, 0, `"forms":{"يجخمرون":2}`},
		{"acquire --format json --encoding iso-8859-6", legacy, 0, `"forms":{"يجخمرون":2}`},
		{"acquire --format json --min-count 1 --accept " + list, text, 0, `"forms":{"جخمروا":1}`},
		{"acquire --format tsv --counts", "يجخمرون 5\nجخمروا 3", 0, "854\t8\tnew\tجَخْمَرَ\tVERB\tجخمر\t"},
		{"acquire --format counts --counts", "باب 5\nباب 3", 0, "باب\t8\n"},
		{"acquire", "", 0, "no drafts from 0 distinct"},
		{"acquire --counts", text, 1, "standard input: line 1"},
		{"acquire --accept missing.txt", text, 1, "missing.txt"},
		{"acquire --top -1", text, 2, "negative"},
		{"acquire --format counts --min-count 3", text, 2, "writes every word"},
	} {
		got := call(test.stdin, strings.Fields(test.args)...)
		if got.status != test.status || !strings.Contains(got.stdout+got.stderr, test.want) {
			t.Errorf("%s: got %+v", test.args, got)
		}
	}
	drafts := tempFile(t, "drafts.tsv", call(text, "acquire", "--min-count", "1", "--format", "lexicon").stdout)
	if got := call("جخمرنا", "analyze", "--format", "tsv", "--lexicon", drafts); !strings.Contains(got.stdout, "\tجَخْمَرْنَا\tجخمر\tlexicon\t") {
		t.Errorf("with the drafts: got %+v", got)
	}
}
