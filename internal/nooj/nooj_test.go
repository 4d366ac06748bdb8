package nooj

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/mizan-morph/mizan/internal/convert"
	"github.com/mizan-morph/mizan/lexicon"
)

func TestOperators(t *testing.T) {
	arabic := func(steps string) []string {
		fields := strings.Fields(steps)
		for i, step := range fields {
			if step[0] != '<' {
				fields[i] = convert.ShaddaFirst(step)
			}
		}
		return fields
	}
	// These are the examples of Mesfar's description of the Arabic module.
	for _, c := range [][3]string{
		{"kal~ama", "<LW> yu <R4> <S> i <R> <S> u", "yukal~imu"},
		{"dar~asa", "<B> <LW> mu", "mudar~as"},
		{"madorasap", "<T> ayoni", "madorasatayoni"},
		{"kitaAb", "<T> ayoni", "kitaAbayoni"},
		{"kataba", "<B> <Z> u", "katabotu"},
		{"vabata", "<B> <Z> u", "vabat~u"},
		{"kataba", "<M> aA", "katabonaA"},
		{"dahana", "<B> <M> aA", "dahan~aA"},
	} {
		if got, err := apply(arabic(c[1]), convert.ShaddaFirst(c[0])); err != nil || got != convert.ShaddaFirst(c[2]) {
			t.Errorf("%s on %s: got %s, %v; want %s", c[1], c[0], got, err, c[2])
		}
	}
	for steps, want := range map[string]string{
		"<E>": "man of war", "<B2> it": "man of wit", "<BW> tea": "man of tea", "<L3> <SW> x": "man of x",
		"<P> f": "man off war", "<P2> y": "many of war", "<PW> <LW> <RW> <N> f": "man off war", "<PW> <NW> s": "man of wars",
		"<P3>": "", "<N>": "", "<S>": "", "<L11>": "", "<Q>": "", "<Lx>": "",
	} {
		if got, err := apply(strings.Fields(steps), "man of war"); got != want || (err != nil) != (want == "") {
			t.Errorf("%s: got %q, %v; want %q", steps, got, err, want)
		}
	}
}

const (
	sampleParadigms = `# verbs
V_II = <E>/A+I+3+m+s | <B><Z>ُ/A+I+1+s
     + (<LW>يُ<R4><S>ِ<R><S>ُ/ A+P+3+m+s) | <LW>سَ/F;
D_II = <B><LW>مُ/N;
Cases = ٌ/un | ٍ/in;
N_ap = <E>/f+s :Cases | <T>َانِ/f+d+u | <B>ات/f+p :Cases;
N_m = <E>/m+s :Cases | َانِ/m+d+u;
Loop = :Loop;
`
	sampleDictionary = `# NooJ V5
#use sample.nof
دَرَّسَ,V+Tr+FLX = V_II+DRV=D_II:N_m+EN=teach # a comment
مَكْتَبَة,N+FLX=N_ap
بِنْت,N+FLX=Loop
بِنْت,N+FLX=Missing
بِنْت,XYZ
بِنْت
`
)

func TestImport(t *testing.T) {
	var reasons []string
	folder := fstest.MapFS{"sample.nof": {Data: []byte(sampleParadigms)}}
	entries, err := Import(strings.NewReader(sampleDictionary), Paradigms{}, folder, func(_ int, _, reason string) {
		reasons = append(reasons, reason)
	})
	want := []string{"dar~asa	VERB	-	transitive", "mudar~as	NOUN	-	verb=dar~asa", "makotabap	NOUN	-	plural=At"}
	if err != nil || len(entries) != len(want) || entries[0].Gloss != "teach" {
		t.Fatalf("got %v, %v", entries, err)
	}
	for i, e := range entries {
		e.Root, e.Gloss = "", ""
		if own, _ := lexicon.ParseEntry(want[i]); e.String() != own.String() {
			t.Errorf("got %s, want %s", e, own)
		}
	}
	faults := []error{convert.ErrFuture, errLargeParadigm, errNoParadigm, convert.ErrPOS, errLine}
	if !slices.EqualFunc(reasons, faults, func(reason string, err error) bool { return reason == err.Error() }) {
		t.Errorf("left out %q, want %q", reasons, faults)
	}
}

func TestSyntaxErrorNamesItsLine(t *testing.T) {
	err := Paradigms{}.Read("x.nof", strings.NewReader("A = a;\nB = (b;\nC = c;\n"))
	if want := `x.nof:2: want ')'`; err == nil || err.Error() != want {
		t.Errorf("got %v, want %s", err, want)
	}
}

func FuzzImport(f *testing.F) {
	f.Add(sampleDictionary, sampleParadigms)
	f.Fuzz(func(t *testing.T, dictionary, paradigms string) {
		folder := fstest.MapFS{"sample.nof": {Data: []byte(paradigms)}}
		entries, _ := Import(strings.NewReader(dictionary), Paradigms{}, folder, func(int, string, string) {})
		if _, err := lexicon.Compile(entries); err != nil {
			t.Error(err)
		}
	})
}
