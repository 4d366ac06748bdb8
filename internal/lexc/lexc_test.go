package lexc_test

import (
	"bytes"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/clitic"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/lexc"
	"github.com/mizan-morph/mizan/lexicon"
)

const source = `
kataba	VERB	ktb	imperfect=u masdar=kitaAbap
qaAla	VERB	qwl	imperfect=u indirect
>aEoTaY	VERB	ETw	ditransitive
kitaAb	NOUN	ktb	plural=kutub
lugap	NOUN	lgw	plural=At
Aisom	NOUN	smw	plural=>asomaA'
mino	ADP	-	possessor fused=mim~aA
Al~a*iy	PRON	-	after=bi,ka,li
`

func export(t *testing.T) (*lexicon.Lexicon, string) {
	t.Helper()
	small, err := lexicon.Read(strings.NewReader(source), "source")
	if err != nil {
		t.Fatal(err)
	}
	var text strings.Builder
	if err := lexc.Write(&text, (*compiled.File)(small)); err != nil {
		t.Fatal(err)
	}
	return small, text.String()
}

func TestEveryClassIsDefined(t *testing.T) {
	_, text := export(t)
	for line := range strings.Lines(text) {
		fields := strings.Fields(line)
		if n := len(fields); n > 1 && fields[n-1] == ";" && fields[n-2] != "#" && !strings.Contains(text, "LEXICON "+fields[n-2]+"\n") {
			t.Fatalf("no class for %q", line)
		}
	}
}

// flookup compiles a lexc text and returns the analyses of each word.
func flookup(t *testing.T, text string, words []string) map[string][]string {
	t.Helper()
	if _, err := exec.LookPath("foma"); err != nil {
		t.Skip("foma is not installed")
	}
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "small.lexc"), []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	foma := exec.CommandContext(t.Context(), "foma", "-e", "read lexc small.lexc", "-e", "save stack small.foma", "-s")
	foma.Dir = dir
	if out, err := foma.CombinedOutput(); err != nil || bytes.Contains(out, []byte("***")) {
		t.Fatalf("foma: %v\n%s", err, out)
	}
	lookup := exec.CommandContext(t.Context(), "flookup", "small.foma")
	lookup.Dir, lookup.Stdin = dir, strings.NewReader(strings.Join(words, "\n")+"\n")
	out, err := lookup.Output()
	if err != nil {
		t.Fatal(err)
	}
	found := map[string][]string{}
	for line := range strings.Lines(string(out)) {
		if word, analysis, ok := strings.Cut(strings.TrimSpace(line), "\t"); ok && analysis != "+?" {
			found[word] = append(found[word], analysis)
		}
	}
	return found
}

func TestFlookupTags(t *testing.T) {
	const (
		word = "وبكتبهم"
		want = "wa+bi+كِتَاب+NOUN+Case=Gen+Definite=Cons+Gender=Masc+Number=Plur+hum"
	)
	_, text := export(t)
	if got := flookup(t, text, []string{word})[word]; !slices.Equal(got, []string{want}) {
		t.Errorf("got %q, want %q", got, want)
	}
}

// Every host is tried with every prefix and every suffix, so most words are wrong.
func TestFlookupAgreesWithAnalyze(t *testing.T) {
	small, text := export(t)
	words := map[string]bool{}
	for host := range strings.FieldsSeq("ktb yktb yktbw ktbtmw Aktb qAl yql qyl >ETY >ETA yETy ktAb ktAbAn kAtbw lgp lgt Asm >smA& mn m Al*y l*y") {
		for p := range clitic.PrefixCount() {
			for _, suffix := range []string{"", "h", "y", "nA", "nyh"} {
				words[abjad.Arabic(clitic.Prefix(p).Parts().Letters+host+suffix)] = true
			}
		}
		for s := range clitic.SuffixCount() {
			words[abjad.Arabic(host+clitic.Suffix(s).Parts().Letters)] = true
		}
	}
	found := flookup(t, text, slices.Collect(maps.Keys(words)))
	analyzer, err := mizan.New(mizan.WithoutDefaultLexicon(), mizan.WithLexicon(small), mizan.StrictSpelling())
	if err != nil {
		t.Fatal(err)
	}
	for word := range words {
		var want []string
		for _, a := range analyzer.Analyze(word) {
			if a.Source == mizan.Listed {
				want = append(want, tagged(a))
			}
		}
		if got := found[word]; !slices.Equal(set(got), set(want)) {
			t.Errorf("%s: flookup gives %q, Analyze %q", word, set(got), set(want))
		}
	}
	if len(found) < 500 {
		t.Errorf("only %d words have an analysis", len(found))
	}
}

func tagged(a mizan.Analysis) string {
	before := a.Clitics()
	after := mizan.Clitics{Pronoun: before.Pronoun, SecondPronoun: before.SecondPronoun}
	before.Pronoun, before.SecondPronoun = 0, 0
	parts := []string{before.String(), a.Lemma, a.POS.String(), strings.ReplaceAll(a.Features.String(), "|", "+"), after.String()}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "_" }), "+")
}

func set(list []string) []string { return slices.Compact(slices.Sorted(slices.Values(list))) }
