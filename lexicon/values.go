package lexicon

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/transform"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/paradigm"
	"github.com/mizan-morph/mizan/translit"
)

// inArabic returns a word of a source file, which may be drafted in Buckwalter
// transliteration, in Arabic script.
func inArabic(text string) string {
	if utf8.RuneCountInString(text) < len(text) {
		return text
	}
	arabic, _, err := transform.String(translit.Convert(translit.Buckwalter, translit.Arabic), text)
	if err != nil {
		return text
	}
	return arabic
}

// parseWord returns a word in the one spelling that entries use.
func parseWord(text string) (string, error) {
	spelling, err := abjad.Parse(inArabic(text))
	return abjad.Arabic(spelling), err
}

func parseRoot(text string) (string, error) {
	radicals, err := abjad.ParseRoot(inArabic(text))
	return abjad.RootInArabic(radicals), err
}

func parseImperfect(text string) (string, error) {
	if vowel := strings.ToLower(text); len(vowel) == 1 && strings.Contains(abjad.ShortVowels, vowel) {
		return vowel, nil
	}
	return parseWord(text)
}

func parsePlural(text string) (string, error) {
	word, err := parseWord(text)
	switch bare := abjad.Arabic(abjad.Skeleton(spellingOf(word))); bare {
	case paradigm.SoundMasculine, paradigm.SoundFeminine:
		return bare, nil
	}
	return word, err
}

// spellingOf returns the spelling of a word that is known to be one.
func spellingOf(word string) string {
	spelling, _ := abjad.Parse(word)
	return spelling
}

// formTags are the short names of features in a listed form: هٰذَانِ:m.du.nom.
var formTags = []formTag{
	{"perf", "Aspect=Perf"}, {"impf", "Aspect=Imp"},
	{"ind", "Mood=Ind"}, {"sub", "Mood=Sub"}, {"jus", "Mood=Jus"}, {"imper", "Mood=Imp"}, {"ener", "Energetic=Yes"},
	{"act", "Voice=Act"}, {"pass", "Voice=Pass"},
	{"1", "Person=1"}, {"2", "Person=2"}, {"3", "Person=3"},
	{"m", "Gender=Masc"}, {"f", "Gender=Fem"},
	{"sg", "Number=Sing"}, {"du", "Number=Dual"}, {"pl", "Number=Plur"},
	{"nom", "Case=Nom"}, {"acc", "Case=Acc"}, {"gen", "Case=Gen"},
	{"indef", "Definite=Ind"}, {"def", "Definite=Def"}, {"cons", "Definite=Cons"},
}

type formTag struct{ name, feature string }

func parseForm(text string) (form paradigm.Form, err error) {
	word, tags, _ := strings.Cut(text, ":")
	if form.Text, err = parseWord(word); err != nil {
		return form, err
	}
	var features []string
	for name := range strings.FieldsFuncSeq(tags, func(r rune) bool { return r == '.' }) {
		at := slices.IndexFunc(formTags, func(t formTag) bool { return strings.EqualFold(t.name, name) })
		if at < 0 {
			return form, fmt.Errorf("unknown tag %.40q", name)
		}
		features = append(features, formTags[at].feature)
	}
	form.Features, err = paradigm.ParseFeatures(strings.Join(features, "|"))
	return form, err
}

func formatForm(form paradigm.Form) string {
	return strings.TrimSuffix(form.Text+":"+tagsOf(form.Features), ":")
}

func tagsOf(f paradigm.Features) string {
	features := strings.Split(f.String(), "|")
	var names []string
	for _, tag := range formTags {
		if slices.Contains(features, tag.feature) {
			names = append(names, tag.name)
		}
	}
	return strings.Join(names, ".")
}
