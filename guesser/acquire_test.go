package guesser_test

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/guesser"
	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/odds"
	"github.com/mizan-morph/mizan/lexicon"
	"github.com/mizan-morph/mizan/paradigm"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func countText(t testing.TB, text string) *guesser.Counts {
	t.Helper()
	counts := new(guesser.Counts)
	if err := counts.AddText(strings.NewReader(text)); err != nil {
		t.Fatal(err)
	}
	return counts
}

func draftsOf(t *testing.T, text string, options guesser.Options) []guesser.Draft {
	t.Helper()
	options.WithoutDefaultLexicon = true
	return must(guesser.Acquire(t.Context(), countText(t, text), options))
}

func lexicons(source string) []*lexicon.Lexicon {
	return []*lexicon.Lexicon{must(lexicon.Read(strings.NewReader(source), "test"))}
}

func letters(word string) string { return abjad.Skeleton(must(abjad.Parse(word))) }

func TestSistersAreGroupedAndWeighed(t *testing.T) {
	const text = `يهندسون هندسوا سيهندس يهندسها هندسوا
		محاصصة المحاصصة بالمحاصصة محاصصتهم
		ساركوزي لساركوزي وساركوزي ساركوزي ساركوزي`
	var got []string
	for _, d := range draftsOf(t, text, guesser.Options{}) {
		got = append(got, fmt.Sprint(d.Entry.Lemma, " ", d.Entry.POS, " ", d.Weight))
	}
	// (4×800 + 5)/2 + 50, (4×800 + 4)/2 + 30 and (3×800 + 5)/2.
	want := []string{"هَنْدَسَ VERB 1652.5", "مُحَاصَصَة NOUN 1632", "ساركوزي PROPN 1202.5"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestNeighboursVote(t *testing.T) {
	known := lexicons("لَمْ\tPART\nمَدِينَة\tNOUN\n")
	for line, want := range map[string]paradigm.POS{"لم يجخر\n": paradigm.Verb, "مدينة يجخر\n": paradigm.ProperNoun} {
		drafts := draftsOf(t, strings.Repeat(line, 9), guesser.Options{Lexicons: known})
		if len(drafts) != 1 || drafts[0].Entry.POS != want {
			t.Errorf("%s: got %s", line, must(json.Marshal(drafts)))
		}
	}
}

func TestFilters(t *testing.T) {
	const text, list = "ساركوزي ساركوزي توتنهام", "2\nتُوتِنْهَام/AB\n"
	for want, options := range map[string]guesser.Options{
		"ساركوزي": {MinCount: 2},
		"توتنهام": {Accept: must(guesser.ReadWordList(strings.NewReader(list)))},
	} {
		if drafts := draftsOf(t, text, options); len(drafts) != 1 || drafts[0].Entry.Lemma != want {
			t.Errorf("want %s alone, got %s", want, must(json.Marshal(drafts)))
		}
	}
	if _, err := guesser.ReadWordList(strings.NewReader("no Arabic\n")); err == nil {
		t.Error("a list without words was read")
	}
}

func TestPluralsArePairedWithSingulars(t *testing.T) {
	const text, plural = "مخلاف المخلاف ومخلاف مخاليف المخاليف", "مَخَالِيف"
	for _, listed := range []bool{false, true} {
		var options guesser.Options
		if listed {
			options.Lexicons = lexicons("مِخْلَاف\tNOUN\tخلف\tnodual\tprovince\n")
		}
		drafts := draftsOf(t, text, options)
		if len(drafts) != 1 || !slices.Contains(drafts[0].Entry.Plurals, plural) || drafts[0].Listed != listed {
			t.Fatalf("got %s", must(json.Marshal(drafts)))
		}
		if e := drafts[0].Entry; listed && (e.Gloss != "province" || !e.NoDual) {
			t.Errorf("the listed entry lost something: %s", e)
		}
	}
}

func TestDraftJSON(t *testing.T) {
	entry := must(lexicon.ParseEntry("هَنْدَسَ\tVERB\tهندس\tindirect"))
	d := guesser.Draft{Entry: &entry, Weight: 852.5, Forms: []guesser.Form{{"يهندس", 4}, {"هندسوا", 1}}}
	want := norm.NFC.String(`{"lemma":"هَنْدَسَ","pos":"VERB","weight":852.5,"forms":{"يهندس":4,"هندسوا":1},"root":"هندس",` +
		`"transitive":false,"passive":true,"imperative":true,"entry":"هَنْدَسَ\tVERB\tهندس\tindirect\t-"}`)
	if got := string(must(json.Marshal(d))); got != want {
		t.Errorf("got %s", got)
	}
}

func TestAcquireRefusesAndStops(t *testing.T) {
	if _, err := guesser.Acquire(t.Context(), nil, guesser.Options{}); err == nil {
		t.Error("nil counts were accepted")
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := guesser.Acquire(ctx, new(guesser.Counts), guesser.Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

// weightOf returns how often a form occurs in real text.
func weightOf(e *lexicon.Entry, f paradigm.Features) float64 {
	return float64(odds.Embedded().Lemma(compiled.LemmaID(e.Lemma, e.POS), e.POS, 0).Reading(f, 0, 0))
}

// textOf returns twenty uses of an entry's forms, some behind a conjunction.
func textOf(e *lexicon.Entry, random *rand.Rand) string {
	const conjunction = "و"
	forms := slices.DeleteFunc(must(e.Forms()), func(f paradigm.Form) bool {
		return f.Features.Energetic || f.Features.Number == paradigm.Dual || f.Features.Voice == paradigm.Passive ||
			e.POS == paradigm.Verb && f.Features.Person != paradigm.Third
	})
	var text strings.Builder
	for range 20 {
		if random.IntN(5) == 0 {
			text.WriteString(conjunction)
		}
		text.WriteString(forms[random.IntN(len(forms))].Text + "\n")
	}
	return text.String()
}

func TestRemovedLemmasComeBack(t *testing.T) {
	const removedCount = 300
	var open []lexicon.Entry
	frequency := map[string]float64{}
	for _, e := range must(lexicon.Default().Entries()) {
		if e.POS <= paradigm.Verb && e.Only == nil && frequency[e.Lemma] == 0 {
			usual := paradigm.Features{Gender: paradigm.Masculine, Number: paradigm.Singular, Case: paradigm.Genitive, Definite: paradigm.Construct}
			if e.POS == paradigm.Verb {
				usual = paradigm.Features{Aspect: paradigm.Perfect, Voice: paradigm.Active, Person: paradigm.Third, Gender: usual.Gender, Number: usual.Number}
			}
			open, frequency[e.Lemma] = append(open, e), weightOf(&e, usual)
		}
	}
	slices.SortStableFunc(open, func(a, b lexicon.Entry) int { return cmp.Compare(frequency[b.Lemma], frequency[a.Lemma]) })
	// The lexicon is the commonest lemmas, which keeps the test quick.
	var removed, kept []lexicon.Entry
	var text strings.Builder
	random := rand.New(rand.NewPCG(1, 2))
	for i, e := range open[:3*removedCount] {
		if text.WriteString(textOf(&e, random)); i%3 == 0 {
			removed = append(removed, e)
		} else {
			kept = append(kept, e)
		}
	}
	for i, e := range kept { // or the compiler would bring verbal nouns back
		for _, d := range e.Derived() {
			kept[i].Omit = append(kept[i].Omit, d.Lemma)
		}
	}
	options := guesser.Options{Lexicons: []*lexicon.Lexicon{must(lexicon.Compile(kept))}, Jobs: 1}
	drafts := draftsOf(t, text.String(), options)
	if options.Jobs = 3; !reflect.DeepEqual(drafts, draftsOf(t, text.String(), options)) {
		t.Error("the drafts depend on the number of threads")
	}
	drafted := map[string]bool{}
	for _, d := range drafts {
		drafted[letters(d.Entry.Lemma)] = true
	}
	lost := slices.DeleteFunc(removed, func(e lexicon.Entry) bool { return drafted[letters(e.Lemma)] })
	// Some leave no unknown form: a homograph that is kept reads them all.
	if t.Logf("%d of %d lemmas are lost", len(lost), removedCount); len(lost) > removedCount*15/100 {
		t.Errorf("lost: %v", lost)
	}
	checkDraftsReadTheirForms(t, drafts)
}

func checkDraftsReadTheirForms(t *testing.T, drafts []guesser.Draft) {
	t.Helper()
	var source strings.Builder
	for _, d := range drafts {
		source.WriteString(d.Entry.String() + "\n")
	}
	analyzer := must(mizan.New(mizan.WithoutDefaultLexicon(), mizan.WithoutGuesser(), mizan.WithLexicon(lexicons(source.String())[0])))
	var forms int
	var unread []string
	for _, d := range drafts {
		for _, form := range d.Forms {
			if forms++; len(analyzer.Analyze(form.Text)) == 0 {
				unread = append(unread, form.Text)
			}
		}
	}
	if len(unread) > forms/100 {
		t.Errorf("of %d forms, the drafts do not read %v", forms, unread)
	}
}
