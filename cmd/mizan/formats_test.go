package main

import (
	"path/filepath"
	"strings"
	"testing"
)

const (
	bookEntry = "كِتَاب\tNOUN\tكتب\tplural=كُتُب\tbook\n"
	bookStems = ";; kitAb_1\nktAb\tkitAb\tNdu\tr\xe9cit\nktb\tkutub\tN\tr\xe9cits\n"
	bookNooJ  = "كِتَاب,N+FLX=Book+EN=book\n"
	bookRules = "Book = <E>/m+s | <B3>ُب<L4><S>ُ/m+p;\n"
)

func TestDelafCat(t *testing.T) {
	for _, text := range []string{"/ pets\nchats,chat.N:mp\n", "chat,N1/a pet. Or two\n"} {
		wide := "\xff\xfe" + strings.Join(strings.Split(text, ""), "\x00") + "\x00"
		if r := call(wide, "delaf", "cat"); r.status != exitOK || r.stdout != text {
			t.Errorf("%q: got %+v", text, r)
		}
	}
	if r := call("a,.N\nb\nc,.N\n", "delaf", "cat"); r.status != exitBadInput || r.stdout != "a,.N\nc,.N\n" || !strings.Contains(r.stderr, "line 2") {
		t.Errorf("a bad line: got %+v", r)
	}
	if r := call("", "delaf", "cat", tempFile(t, "alone.bin", "")); r.status != exitBadInput || !strings.Contains(r.stderr, ".inf") {
		t.Errorf("no .inf: got %+v", r)
	}
}

func TestImportAndExport(t *testing.T) {
	source, graphs := tempFile(t, "book.tsv", bookEntry), filepath.Join(t.TempDir(), "graphs")
	for from, c := range map[string]struct {
		text  string
		flags []string
	}{
		"delaf":      {call("", "lexicon", "export", "--to=delaf", "--vowels=all", "--utf16", source).stdout, nil},
		"delas":      {call("", "lexicon", "export", "--to=delas", "--graphs", graphs, source).stdout, []string{"--graphs", graphs}},
		"nooj":       {bookNooJ, []string{"--paradigms", tempFile(t, "book.nof", bookRules)}},
		"buckwalter": {bookStems, nil},
	} {
		r := call(c.text, append([]string{"lexicon", "import", "--from", from}, c.flags...)...)
		cells, want := strings.Split(r.stdout, "\t"), strings.Split(bookEntry, "\t")
		if len(cells) != len(want) || cells[0] != want[0] || cells[3] != want[3] || !strings.HasPrefix(r.stderr, "entries: 1 (1 computed") {
			t.Errorf("%s: got %+v", from, r)
		}
	}
}

func TestImportCountsWhatItLeavesOut(t *testing.T) {
	r := call("chat,.N:ms\nchats,chat.N:mp\n", "lexicon", "import", "--from", "delaf")
	if want := `left out 2: not one Arabic word (first at standard input:1: "chat")`; r.status != exitBadInput || !strings.Contains(r.stderr, want) {
		t.Errorf("got %+v", r)
	}
}

func TestFormatFlagsMustFit(t *testing.T) {
	for _, args := range []string{
		"export", "export --to delas", "export --to lexc --vowels all", "export --to delaf --vowels some",
		"import", "import --from nooj --graphs g", "import --from lexc",
	} {
		if r := call("", strings.Fields("lexicon "+args)...); r.status != exitBadCall {
			t.Errorf("%s: got %+v", args, r)
		}
	}
}
