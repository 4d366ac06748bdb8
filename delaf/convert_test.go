package delaf

import (
	"bytes"
	"io"
	"maps"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/convert"
	"github.com/mizan-morph/mizan/lexicon"
)

const smallLexicon = `
kataba	VERB	ktb	imperfect=u transitive masdar=kitaAbap
naSara	VERB	nSr	imperfect=u transitive masdar=naSor
qaAla	VERB	qwl	imperfect=u indirect masdar=qawol
Eakafa	VERB	Ekf	imperfect=u,i intransitive noimperative masdar=Eukuwf
>aEoTaY	VERB	ETw	ditransitive omit=<iEoTaA'
kitaAb	NOUN	ktb	plural=kutub
Tariyq	NOUN	Trq	gender=m,f plural=Turuq
qaADiy	NOUN	qDy	human fem plural=quDaAp,At
>aHomar	ADJ	Hmr	fem=HamoraA' plural=Humor
diymuqoraATiy~ap	NOUN	-	plural=At
miSor	PROPN	-	gender=f diptote
>anotumaA	PRON	-	forms=>anotumaA:2.du
mino	ADP	-	possessor
`

func compile(t *testing.T) *lexicon.Lexicon {
	t.Helper()
	l, err := lexicon.Read(strings.NewReader(smallLexicon), "small")
	if err != nil {
		t.Fatal(err)
	}
	return l
}

// arabic converts the parts of a line that stand between braces.
func arabic(text string) string {
	parts := strings.Split(strings.ReplaceAll(text, "}", "{"), "{")
	for i := 1; i < len(parts); i += 2 {
		parts[i] = convert.ShaddaFirst(parts[i])
	}
	return strings.Join(parts, "")
}

func exportDELAF(t *testing.T, v Vowelling) string {
	t.Helper()
	var text strings.Builder
	w := NewWriter(&text, UTF8)
	if err := ExportDELAF(w, compile(t), v); err != nil || w.Flush() != nil {
		t.Fatal(err)
	}
	return text.String()
}

func TestExportDELAF(t *testing.T) {
	for v, want := range map[Vowelling][]string{
		FullyVowelled: {
			"{yakotubu},{kataba}.V+Tr:I3msuc", "{katabonaA},{kataba}.V+Tr:A1mdc:A1fdc:A1mpc:A1fpc",
			"{sayakotubu},{kataba}.V+Tr:F3msc", "{Aukotuban~a},{kataba}.V+Tr:P2msnc", "{qiyla},{qaAla}.V+Intr+Ind:A3msv",
			"{kutubN},{kitaAb}.Nc:mpUn", "{Alokutubi},{kitaAb}.Nc:mpir", "{kitaAbaA},{kitaAb}.Nc:mdunc",
			"{kaAtibapN},{kaAtib}.Adj:fsUn", "{>anotumaA},{>anotumaA}.Prsl:d2", "{mino},{mino}.Prps",
		},
		PartlyVowelled: {"{Aktbn~},{kataba}.V+Tr:P2msnc", "{yktb},{kataba}.V+Tr:I3msuc"},
		Unvowelled:     {"{Aktbn},{kataba}.V+Tr:P2msnc"},
	} {
		lines := strings.Split(exportDELAF(t, v), "\n")
		for _, line := range want {
			if !slices.Contains(lines, arabic(line)) {
				t.Errorf("vowelling %d lacks %s", v, line)
			}
		}
	}
}

func allForms(t *testing.T, l *lexicon.Lexicon) []string {
	t.Helper()
	forms := map[string]bool{}
	for lexeme, err := range convert.Lexemes(l) {
		if err != nil {
			t.Fatal(err)
		}
		for _, f := range lexeme.Forms {
			forms[strings.Join([]string{lexeme.Lemma, lexeme.POS.String(), f.Spelling, f.Features.String()}, " ")] = true
		}
	}
	return slices.Sorted(maps.Keys(forms))
}

func importedForms(t *testing.T, entries []lexicon.Entry, err error) []string {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
	for _, e := range entries {
		if e.Extra != nil || e.Only != nil && e.POS.String() != "PRON" {
			t.Errorf("not computed: %.200s", e)
		}
	}
	l, err := lexicon.Compile(entries)
	if err != nil {
		t.Fatal(err)
	}
	return allForms(t, l)
}

func TestDELAFKeepsEveryForm(t *testing.T) {
	text := exportDELAF(t, FullyVowelled|PartlyVowelled|Unvowelled)
	entries, err := ImportDELAF(ReadDELAF(strings.NewReader(text)), nil)
	got := importedForms(t, entries, err)
	for _, form := range allForms(t, compile(t)) {
		if _, found := slices.BinarySearch(got, form); !found {
			t.Errorf("lost %s", form)
		}
	}
}

func TestDELASGivesTheSameFormsBack(t *testing.T) {
	var text strings.Builder
	graphs, w := fstest.MapFS{}, NewWriter(&text, UTF16LE)
	err := ExportDELAS(w, compile(t), func(name string, write func(io.Writer) error) error {
		var grf bytes.Buffer
		err := write(&grf)
		graphs[name] = &fstest.MapFile{Data: grf.Bytes()}
		return err
	})
	if err != nil || w.Flush() != nil {
		t.Fatal(err)
	}
	classes := map[string]string{}
	for l, err := range ReadDELAS(strings.NewReader(text.String())) {
		if err == nil && l.POS() == "V" {
			classes[convert.Spelling(l.Text)] = l.Class
		}
	}
	if classes["ktb"] != classes["nSr"] || classes["ktb"] == classes["qAl"] {
		t.Errorf("classes: %v", classes)
	}
	paths, _ := loadGraph(graphs, classes["ktb"])
	if want := (label{arabic("<E>{ya}1{o}2{u}3{u}"), ":I3msuc"}); !slices.Contains(paths, want) {
		t.Errorf("no path %v", want)
	}
	entries, err := ImportDELAS(ReadDELAS(strings.NewReader(text.String())), graphs, func(_ int, text, reason string) {
		t.Errorf("left out %s: %s", text, reason)
	})
	if got, want := importedForms(t, entries, err), allForms(t, compile(t)); !slices.Equal(got, want) {
		t.Errorf("got %d forms, want %d", len(got), len(want))
	}
}

// summary returns the lemma, part of speech and properties of each entry.
func summary(entries []lexicon.Entry) []string {
	var lines []string
	for _, e := range entries {
		cells := strings.Split(e.String(), "\t")
		lines = append(lines, cells[0]+" "+cells[1]+" "+cells[3])
	}
	return lines
}

func TestImportDELAF(t *testing.T) {
	const text = `/ a comment
{qalamN},{qlm}.Nc:msUn
{qalamu},{qlm}.Nc:msun:msunc
{qalamaAni},{qlm}.Nc:mdun
{Alo>aqolaAmu},{qlm}.Nc:mpur
{>aqolaAmN},{qlm}.Nc:mpUn
{jalasa},{jls}.V+Intr:A3msc
{yajolisu},{jls}.V+Intr:I3msuc
{sayajolisu},{jls}.V+Intr:F3msc
{qub~aEu},{qb~E}.Np:X
chat,.N:ms
{ktb},.Zzz
no comma
`
	var reasons []string
	entries, err := ImportDELAF(ReadDELAF(strings.NewReader(arabic(text))), func(_ int, _, reason string) { reasons = append(reasons, reason) })
	want := []string{arabic("{jalasa} VERB imperfect=i intransitive"), arabic("{qalam} NOUN plural={>aqolaAm}")}
	if got := summary(entries); err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
	want = []string{convert.ErrFuture.Error(), errGroup.Error(), "not one Arabic word", "unknown part of speech", `no "," after the form`}
	if !slices.Equal(reasons, want) {
		t.Errorf("left out %q, want %q", reasons, want)
	}
}

var (
	sampleFst2 = arabic("0000000001\n-1 V1\n: 1 1 3 3 \n: 2 2 \nt \n: 4 2 \nf \n%<E>\n%1/:A3msc\n%{a}2{a}3{a}\n%{ya}/:I3msuc\n%1{o}2{i}3{u}\nf\n")
	sampleGrf  = arabic("#Unigraph\n#\n5\n\"<E>\" 0 0 1 2 \n\"\" 0 0 0 \n\"1{a}2{a}3\" 0 0 2 3 4 \n\"{N}/:msUn\" 0 0 1 1 \n\"{aAni}/:mdun\" 0 0 1 1 \n")
)

func TestImportDELAS(t *testing.T) {
	graphs := fstest.MapFS{
		"V1.fst2": {Data: []byte(sampleFst2)},
		"Nc1.grf": {Data: []byte(sampleGrf)},
		"Nc2.grf": {Data: []byte(strings.Replace(sampleGrf, "2 3 4", "2 3 2", 1))},
		"Nc3.grf": {Data: []byte(strings.Replace(sampleGrf, `"1`, `":Sub`, 1))},
		"Nc4.grf": {Data: []byte(sampleGrf[:40])},
	}
	text := arabic("{Drb},$V1+Tr\n{jbl},$Nc1\n{yd},$Nc1\n{jbl},$Nc2\n{jbl},$Nc3\n{jbl},$Nc4\n{jbl},$Nc5\n{jbl},$Nc(../Nc1)\n")
	var reasons []string
	entries, err := ImportDELAS(ReadDELAS(strings.NewReader(text)), graphs, func(_ int, _, reason string) { reasons = append(reasons, reason) })
	want := []string{arabic("{jabal} NOUN -"), arabic("{Daraba} VERB imperfect=i transitive")}
	if got := summary(entries); err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
	faults := []error{errShortLemma, errLargeGraph, errSubgraph, errBadGraph, errNoGraph, errNoGraph}
	if !slices.EqualFunc(reasons, faults, func(reason string, err error) bool { return reason == err.Error() }) {
		t.Errorf("left out %q, want %q", reasons, faults)
	}
}

func mustCompile(t *testing.T, entries []lexicon.Entry) {
	t.Helper()
	if _, err := lexicon.Compile(entries); err != nil {
		t.Error(err)
	}
}

func FuzzImportDELAS(f *testing.F) {
	f.Add(sampleFst2)
	f.Add(sampleGrf)
	text := arabic("{Drb},$V1\n{jbl},$Nc(V1)\n{mE},Prps(V1)\n")
	f.Fuzz(func(t *testing.T, graph string) {
		file := &fstest.MapFile{Data: []byte(graph)}
		entries, _ := ImportDELAS(ReadDELAS(strings.NewReader(text)), fstest.MapFS{"V1.grf": file, "V1.fst2": file}, nil)
		mustCompile(t, entries)
	})
}

func FuzzImportDELAF(f *testing.F) {
	f.Add("qalamN", "qlm", "Nc:msUn:mpur")
	f.Add("yakotubu", "kataba", "V+Tr:I3msuc")
	f.Fuzz(func(t *testing.T, form, lemma, tags string) {
		line := abjad.Arabic(form) + "," + abjad.Arabic(lemma) + "." + tags
		entries, _ := ImportDELAF(ReadDELAF(strings.NewReader(line)), nil)
		mustCompile(t, entries)
	})
}
