package translit_test

import (
	"fmt"
	"io"
	"log"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/transform"
	"golang.org/x/text/unicode/norm"

	"github.com/mizan-morph/mizan/translit"
)

// apply transforms in whole and byte by byte, which must agree.
func apply(t *testing.T, tr transform.Transformer, in string) string {
	t.Helper()
	whole, _, err := transform.String(tr, in)
	if err != nil {
		t.Fatal(err)
	}
	pieces, err := io.ReadAll(transform.NewReader(iotest.OneByteReader(strings.NewReader(in)), tr))
	if err != nil || string(pieces) != whole {
		t.Fatalf("%+q: byte by byte gives %+q, %v; whole gives %+q", in, pieces, err, whole)
	}
	return whole
}

func TestConvert(t *testing.T) {
	const arabic = "ءآأؤإئابةتثجحخدذرزسشصضطظعغـفقكلمنهوىي" +
		"\u064B\u064C\u064D\u064E\u064F\u0650\u0651\u0652\u0670\u0671\u067E\u0686\u06A4\u06AF"
	alphabets := map[translit.Scheme]string{
		translit.Arabic:         arabic,
		translit.Buckwalter:     "'|>&<}AbptvjHxd*rzs$SDTZEg_fqklmnhwYyFNKaui~o`{PJVG",
		translit.SafeBuckwalter: "CMOWIQAbptvjHxdVrzscSDTZEg_fqklmnhwYyFNKaui~oeLPJBG",
		translit.XMLBuckwalter:  "'|OWI}AbptvjHxd*rzs$SDTZEg_fqklmnhwYyFNKaui~o`{PJVG",
		translit.HSB:            "'ĀÂŵĂŷAbħtθjHxdðrzsšSDTĎςγ_fqklmnhwýyãũĩaui~.áÄpcvg",
	}
	const other = " 12,\xff😀\n"
	for from, in := range alphabets {
		for to, want := range alphabets {
			if got := apply(t, translit.Convert(from, to), strings.Repeat(in+other, 50)); got != strings.Repeat(want+other, 50) {
				t.Errorf("%v to %v: %.60q, want %q", from, to, got, want)
			}
		}
	}
	if _, _, err := transform.String(translit.Convert(9, translit.HSB), "a"); err == nil {
		t.Error("an unknown scheme gave no error")
	}
}

func TestParseScheme(t *testing.T) {
	for name, want := range map[string]string{
		"ar": "arabic", "BW": "buckwalter", "safebw": "safe-buckwalter", "XML_Buckwalter": "xml-buckwalter", "hsb": "hsb",
	} {
		if got, err := translit.ParseScheme(name); err != nil || got.String() != want {
			t.Errorf("ParseScheme(%q) = %v, %v; want %s", name, got, err, want)
		}
	}
	if _, err := translit.ParseScheme("latin"); err == nil {
		t.Error("no error for an unknown name")
	}
}

func TestNormalisers(t *testing.T) {
	for _, c := range []struct {
		name     string
		tr       transform.Transformer
		in, want string
	}{
		{"positional", translit.FoldPresentationForms(), "\uFEDB\uFE98\uFE90", "\u0643\u062A\u0628"},
		{"lam-alif", translit.FoldPresentationForms(), "\uFEF7", "\u0644\u0623"},
		{"Allah", translit.FoldPresentationForms(), "\uFDF2", "\u0627\u0644\u0644\u0647"},
		{"spacing fatha", translit.FoldPresentationForms(), "\u0628\uFE76", "\u0628\u064E"},
		{"not Arabic", translit.FoldPresentationForms(), "\uFB01\uFE50", "\uFB01\uFE50"},
		{"tatweel", translit.StripTatweel(), "\u0628\u0640\u0640\u0627", "\u0628\u0627"},
		{"Persian", translit.FoldPersian(), "\u06A9\u06CC\u067E\u06F4", "\u0643\u064A\u067E\u0664"},
		{"Quranic", translit.FoldQuranic(), "\u0671\u0628\u06E1\u0646\u08F1\u06D6\u0670", "\u0627\u0628\u0652\u0646\u064C\u0670"},
		{"invisible", translit.StripInvisible(), "\uFEFF\u200F\u0628\u200C\u2069", "\u0628"},
		{"madda", translit.ComposeHamza(), "\u0627\u0653\u0627", "\u0622\u0627"},
		{"hamza past a vowel", translit.ComposeHamza(), "\u0627\u0650\u0655\u0646", "\u0625\u0650\u0646"},
		{"hamza on tatweel", translit.ComposeHamza(), "\u0633\u0640\u064F\u0654", "\u0633\u0626\u064F"},
		{"no seat", translit.ComposeHamza(), "\u0628\u0654", "\u0628\u0654"},
	} {
		for _, tr := range []transform.Transformer{c.tr, translit.Normalize()} {
			if got := apply(t, tr, strings.Repeat(c.in+" ", 700)); got != strings.Repeat(c.want+" ", 700) {
				t.Errorf("%s: %+.12q, want %+q", c.name, got, c.want)
			}
		}
	}
}

func TestNormalizeUndoesNFD(t *testing.T) {
	const text = "أَسْئِلَةٌ إِلَى مُؤَلِّفٍ آخَرَ تَرَأَّسَ"
	if got := apply(t, translit.Normalize(), norm.NFD.String(text)); got != norm.NFC.String(text) {
		t.Errorf("got %+q", got)
	}
}

func FuzzBuffers(f *testing.F) {
	f.Add("\uFE8D\u200D\u064E\u0654\uFDFA\xd8")
	f.Add("\u0627" + strings.Repeat("\u064E", 100) + "\u0654")
	f.Fuzz(func(t *testing.T, in string) {
		apply(t, translit.Normalize(), in)
		apply(t, translit.StripVowels(), in)
		apply(t, translit.Convert(translit.HSB, translit.Arabic), in)
	})
}

func ExampleConvert() {
	const word = "كَتَبَ"
	s, _, err := transform.String(translit.Convert(translit.Arabic, translit.Buckwalter), word)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s)
	// Output: kataba
}

func ExampleStripVowels() {
	const word = "مُعَلِّـــمٌ"
	s, _, err := transform.String(transform.Chain(translit.Normalize(), translit.StripVowels()), word)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s)
	// Output: معلم
}
