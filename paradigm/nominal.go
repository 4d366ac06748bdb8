package paradigm

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
)

// The regular endings, as [Nominal.Feminine] and [Nominal.Plurals] name them.
const (
	RegularFeminine = "ة"
	SoundMasculine  = "ون"
	SoundFeminine   = "ات"
)

// A Nominal says what cannot be computed about a noun, adjective, name or
// numeral.
type Nominal struct {
	// Lemma is vowelled, without a case ending. A name that always has the
	// article is written with it.
	Lemma string
	POS   POS
	// Root is optional. It tells a radical final alif, which takes nunation,
	// from a feminine one, which does not.
	Root string
	// Gender may be left unset: ta marbuta then makes a word feminine.
	Gender Gender
	// EitherGender marks a word used in both genders, as طَرِيق is.
	EitherGender bool
	// Feminine is "", [RegularFeminine] or a whole word.
	Feminine string
	// Plurals holds [SoundMasculine], [SoundFeminine] and whole words. A whole
	// word declines by its shape, unless it ends in damma (a diptote),
	// dammatan (a triptote) or ـُونَ (a sound masculine plural).
	Plurals []string
	// FemininePlurals are the whole-word plurals of Feminine.
	FemininePlurals []string
	NoDual          bool
	// PluralOnly marks a lemma that is a plural with no singular.
	PluralOnly bool
	// Declension may be left unset where the lemma's shape shows it.
	Declension Declension
}

// Stems returns the nominal's singular, with its dual, then its feminine and
// its plurals.
func (n Nominal) Stems() ([]Stem, error) {
	base, err := n.singular()
	if err != nil {
		return nil, err
	}
	words := []nominalWord{base}
	feminine := base
	if n.Feminine != "" {
		if feminine, err = base.feminine(n.Feminine); err != nil {
			return nil, fmt.Errorf("feminine: %w", err)
		}
		words = append(words, feminine)
	}
	for i, text := range slices.Concat(n.Plurals, n.FemininePlurals) {
		plural, err := base.plural(text, feminine)
		if i >= len(n.Plurals) {
			plural, err = feminine.plural(text, feminine)
		}
		if err != nil {
			return nil, fmt.Errorf("plural: %w", err)
		}
		words = append(words, plural)
	}
	stems := make([]Stem, len(words))
	for i, word := range words {
		stems[i] = word.stem()
	}
	return stems, nil
}

// Forms returns every form of the nominal.
func (n Nominal) Forms() ([]Form, error) {
	stems, err := n.Stems()
	var forms []Form
	for _, stem := range stems {
		forms = append(forms, stem.Forms()...)
	}
	return forms, err
}

// Continuation names the nominal's continuation class after AraComLex, by the
// regular endings that it takes: F for the feminine, Mdu and Fdu for the duals,
// Mpl and Fpl for the sound plurals, joined by hyphens. A word with none is
// "NoNum", and a plural with no singular "Irreg_pl".
func (n Nominal) Continuation() string {
	if n.PluralOnly {
		return "Irreg_pl"
	}
	base, _ := n.singular()
	endsInTa := strings.HasSuffix(base.spelling, "p")
	var parts []string
	for _, part := range [...]struct {
		name  string
		takes bool
	}{
		{"F", n.Feminine != ""},
		{"Mdu", base.dual && !endsInTa},
		{"Fdu", base.dual && (endsInTa || n.Feminine != "")},
		{"Mpl", slices.Contains(n.Plurals, SoundMasculine)},
		{"Fpl", slices.Contains(n.Plurals, SoundFeminine)},
	} {
		if part.takes {
			parts = append(parts, part.name)
		}
	}
	if parts == nil {
		return "NoNum"
	}
	return strings.Join(parts, "-")
}

// A nominalWord is a singular, a feminine or a plural, ready to decline.
type nominalWord struct {
	spelling string
	radicals string
	nominalKind
}

// A nominalKind is all that a class depends on, besides the end of the word.
type nominalKind struct {
	declension   Declension
	gender       Gender
	eitherGender bool
	number       Number
	dual         bool
	name         bool
	article      bool
}

var errShortNominal = errors.New("a nominal has at least two letters")

func parseNominal(text string) (string, error) {
	spelling, err := abjad.Parse(text)
	if err == nil && len(abjad.Skeleton(spelling)) < 2 {
		err = errShortNominal
	}
	return spelling, err
}

func (n Nominal) singular() (nominalWord, error) {
	spelling, err := parseNominal(n.Lemma)
	if err != nil {
		return nominalWord{}, err
	}
	w := nominalWord{nominalKind: nominalKind{
		declension: n.Declension, gender: n.Gender, eitherGender: n.EitherGender,
		number: Singular, name: n.POS == ProperNoun,
	}}
	if n.Root != "" {
		if w.radicals, err = abjad.ParseRoot(n.Root); err != nil {
			return nominalWord{}, fmt.Errorf("root: %w", err)
		}
	}
	if n.Declension > SoundPlural {
		return nominalWord{}, fmt.Errorf("unknown declension %d", n.Declension)
	}
	w.spelling = abjad.Caseless(spelling)
	if w.name {
		w.spelling, w.article = abjad.CutArticle(w.spelling)
	}
	soundFeminine := n.PluralOnly && strings.HasSuffix(w.spelling, "aAt") && !strings.HasSuffix(w.radicals, "t")
	if w.gender == 0 {
		w.gender = Masculine
		if strings.HasSuffix(w.spelling, "p") || soundFeminine {
			w.gender = Feminine
		}
	}
	if n.PluralOnly {
		w.number = Plural
	}
	switch {
	case n.Declension == SoundPlural:
		w.spelling, w.number = strings.TrimSuffix(w.spelling, "uwn"), Plural
	case soundFeminine:
		w.declension = soundFemininePlural
	case n.Declension == 0:
		w.declension = w.declensionByShape(n.POS == Adjective && n.Feminine != RegularFeminine)
	}
	w.dual = !n.NoDual && w.number == Singular && !w.name && w.declension != Indeclinable
	return w, nil
}

func (w nominalWord) feminine(text string) (nominalWord, error) {
	w.gender, w.eitherGender = Feminine, false
	if text == RegularFeminine {
		w.spelling, w.declension = w.suffixed("ap"), Triptote
		return w, nil
	}
	spelling, err := parseNominal(text)
	w.spelling, w.declension = abjad.Caseless(spelling), Diptote
	if !strings.HasSuffix(w.spelling, "aA'") && !strings.HasSuffix(w.spelling, "aY") {
		w.declension = w.declensionByShape(false)
	}
	return w, err
}

// plural returns one plural of w. A sound feminine plural belongs to the
// word's feminine, which is w itself if it has none.
func (w nominalWord) plural(text string, feminine nominalWord) (nominalWord, error) {
	switch text {
	case SoundMasculine:
		return w.asPlural(w.spelling, SoundPlural), nil
	case SoundFeminine:
		return feminine.asPlural(feminine.suffixed("aAt"), soundFemininePlural), nil
	}
	spelling, err := parseNominal(text)
	caseless := abjad.Caseless(spelling)
	switch {
	case err != nil:
		return w, err
	case strings.HasSuffix(spelling, "uwna"):
		return w.asPlural(strings.TrimSuffix(spelling, "uwna"), SoundPlural), nil
	case strings.HasSuffix(spelling, "u"):
		return w.asPlural(caseless, Diptote), nil
	case strings.HasSuffix(spelling, "N"):
		return w.asPlural(caseless, Triptote), nil
	}
	radicalTa := strings.HasSuffix(w.spelling, "t") && abjad.Shape(caseless) == "cacocaAc" // أَصْوَات
	if strings.HasSuffix(caseless, "aAt") && !radicalTa {
		return feminine.asPlural(caseless, soundFemininePlural), nil
	}
	plural := w.asPlural(caseless, 0)
	plural.declension = plural.declensionByShape(false)
	return plural, nil
}

func (w nominalWord) asPlural(spelling string, declension Declension) nominalWord {
	w.spelling, w.declension, w.number, w.dual = spelling, declension, Plural, false
	return w
}
