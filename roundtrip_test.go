package mizan_test

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/lexicon"
	"github.com/mizan-morph/mizan/paradigm"
)

func allEntries(t testing.TB, l *lexicon.Lexicon) []lexicon.Entry {
	t.Helper()
	written, err := l.Entries()
	if err != nil {
		t.Fatal(err)
	}
	derived, err := l.DerivedEntries()
	if err != nil {
		t.Fatal(err)
	}
	return append(written, derived...)
}

// A roundTrip checks that forms analyse back to their entry and cell.
type roundTrip struct {
	*mizan.Analyzer
	analyses []mizan.Analysis
	// bare remembers the last bare word, which the next forms often share.
	bare         string
	bareAnalyses []mizan.Analysis
}

func (r *roundTrip) check(t *testing.T, e lexicon.Entry, form mizan.Form, clitics mizan.Clitics) {
	t.Helper()
	isForm := func(a mizan.Analysis) bool {
		return a.Features == form.Features && a.Lemma == e.Lemma && a.POS == e.POS && a.Source == mizan.Listed &&
			a.Clitics() == clitics && a.Vocalized() == form.Text
	}
	if bare := withoutVowels(form.Text); bare != r.bare {
		r.bare, r.bareAnalyses = bare, r.AppendAnalyses(r.bareAnalyses[:0], bare)
	}
	r.analyses = r.AppendAnalyses(r.analyses[:0], form.Text)
	if !slices.ContainsFunc(r.analyses, isForm) || !slices.ContainsFunc(r.bareAnalyses, isForm) {
		t.Fatalf("%s %s: %s (%s, %s) does not come back: vowelled%s\nbare%s",
			e.Lemma, e.POS, form.Text, form.Features, clitics, describe(r.analyses), describe(r.bareAnalyses))
	}
}

func TestEveryFormAnalysesBack(t *testing.T) {
	entries := allEntries(t, lexicon.Default())
	const shards = 8
	for shard := range shards {
		t.Run(strconv.Itoa(shard), func(t *testing.T) {
			t.Parallel()
			trip := roundTrip{Analyzer: mizan.Default()}
			for i := shard; i < len(entries); i += shards {
				if testing.Short() && i%97 != 0 {
					continue
				}
				forms, err := entries[i].Forms()
				if err != nil || len(forms) == 0 {
					t.Fatalf("%s has %d forms: %v", entries[i].Lemma, len(forms), err)
				}
				for _, form := range forms {
					trip.check(t, entries[i], form, mizan.Clitics{})
				}
			}
		})
	}
}

func TestFormsWithCliticsAnalyseBack(t *testing.T) {
	entries := allEntries(t, lexicon.Default())
	// Function words are few and irregular, so they are drawn as often as the rest.
	closed := slices.DeleteFunc(slices.Clone(entries), func(e lexicon.Entry) bool { return e.POS == mizan.Verb || e.POS.IsNominal() })
	random := rand.New(rand.NewPCG(1, 2))
	sometimes := func(oneIn int, highest uint8) uint8 {
		if random.IntN(oneIn) > 0 {
			return 0
		}
		return 1 + uint8(random.IntN(int(highest)))
	}
	trip, checked := roundTrip{Analyzer: mizan.Default()}, 0
	for i := range 12000 {
		pool := [][]lexicon.Entry{entries, closed}[i%2]
		e := pool[random.IntN(len(pool))]
		clitics := mizan.Clitics{
			Question:      sometimes(8, 1) == 1,
			Conjunction:   paradigm.Conjunction(sometimes(2, uint8(mizan.Fa))),
			Proclitic:     paradigm.Proclitic(sometimes(2, uint8(mizan.Ya))),
			Pronoun:       paradigm.Enclitic(sometimes(2, uint8(mizan.Who))),
			SecondPronoun: paradigm.Enclitic(sometimes(10, uint8(mizan.ThemFeminine))),
		}
		forms, _ := mizan.Default().Generate(e.Lemma, mizan.Features{}, mizan.WithPOS(e.POS), mizan.WithClitics(clitics))
		for _, form := range forms {
			trip.check(t, e, form, clitics)
		}
		checked += len(forms)
	}
	if checked < 20000 {
		t.Errorf("only %d forms were generated", checked)
	}
}

// checkEntry compiles one entry and, unless it is refused, takes its forms round.
func checkEntry(t *testing.T, e lexicon.Entry) {
	l, err := lexicon.Compile([]lexicon.Entry{e})
	if err != nil {
		return
	}
	trip := roundTrip{Analyzer: newAnalyzer(t, mizan.WithoutDefaultLexicon(), mizan.WithLexicon(l))}
	for _, entry := range allEntries(t, l) {
		forms, err := entry.Forms()
		if err != nil {
			t.Fatalf("%s compiled, but has no forms: %v", entry.Lemma, err)
		}
		for _, form := range forms {
			trip.check(t, entry, form, mizan.Clitics{})
		}
	}
}

func FuzzConjugate(f *testing.F) {
	for _, row := range rows("قَالَ يَقُولُ\nرَأَى a\nاِطْمَأَنَّ i\nآمَنَ يُؤْمِنُ\nوَأَى i\nكتب u") {
		f.Add(row[0], row[1])
	}
	f.Fuzz(func(t *testing.T, perfect, imperfect string) {
		if verb, err := paradigm.Conjugate(perfect, imperfect); err == nil && len(verb.Forms()) == 0 {
			t.Fatal("no error and no forms")
		}
		checkEntry(t, lexicon.Entry{Lemma: perfect, POS: mizan.Verb, Imperfects: []string{imperfect}})
	})
}

func FuzzDecline(f *testing.F) {
	for i, row := range rows("قَاضِي قُضَاة\nجُزْء أَجْزَاء\nمُسْتَشْفَى ات\nمُعَلِّم ون\nء ء\nكتاب كتب") {
		f.Add(row[0], row[1], uint8(i))
	}
	f.Fuzz(func(t *testing.T, lemma, plural string, kind uint8) {
		e := lexicon.Entry{Lemma: lemma, POS: mizan.Noun, Plurals: []string{plural}, Declension: paradigm.Declension(kind % 6)}
		if kind&64 != 0 {
			e.POS = mizan.ProperNoun
		}
		if kind&128 != 0 {
			e.Feminine = paradigm.RegularFeminine
		}
		if forms, err := e.Nominal().Forms(); err == nil && len(forms) == 0 {
			t.Fatal("no error and no forms")
		}
		checkEntry(t, e)
	})
}
