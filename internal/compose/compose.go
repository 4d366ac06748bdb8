// Package compose works out a lexicon entry from a few forms of a word.
package compose

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/lexicon"
	"github.com/mizan-morph/mizan/paradigm"
)

// principalParts are the forms that may follow a verb's perfect and imperfect,
// as in Doumi et al.
var principalParts = [...]paradigm.Features{
	{Aspect: paradigm.Perfect, Voice: paradigm.Passive, Person: paradigm.Third, Gender: paradigm.Masculine, Number: paradigm.Singular},
	{
		Aspect: paradigm.Imperfect, Mood: paradigm.Indicative, Voice: paradigm.Passive,
		Person: paradigm.Third, Gender: paradigm.Masculine, Number: paradigm.Singular,
	},
	{Mood: paradigm.Imperative, Voice: paradigm.Active, Person: paradigm.Second, Gender: paradigm.Masculine, Number: paradigm.Singular},
}

// Verb completes an entry, which holds the lemma and what the user stated, from
// the imperfect and optionally the passive perfect, the passive imperfect and
// the imperative. A "-" stands for a regular one.
func Verb(e lexicon.Entry, forms []string) (lexicon.Entry, error) {
	if len(forms) == 0 || len(forms) > 1+len(principalParts) {
		return e, errors.New("a verb needs its perfect and imperfect, then at most its two passives and its imperative")
	}
	verb, err := paradigm.Conjugate(e.Lemma, forms[0])
	if err != nil {
		return e, err
	}
	e.Lemma, e.Imperfects = verb.Perfect(), shortestImperfect(verb)
	if e.Transitivity == 0 {
		e.Transitivity = lexicon.Transitive
	}
	table, err := e.Forms()
	if err != nil {
		return e, err
	}
	for i, text := range forms[1:] {
		if text == "-" {
			continue
		}
		changed, err := withStemOf(table, principalParts[i], text)
		if err != nil {
			return e, err
		}
		if changed != nil {
			table, e.Only = changed, changed
		}
	}
	return e, nil
}

// shortestImperfect returns the least that an entry must say of the imperfect.
func shortestImperfect(verb paradigm.Conjugation) []string {
	for _, hint := range [...]string{"", "u", "i", "a"} {
		other, err := paradigm.Conjugate(verb.Perfect(), hint)
		switch {
		case err != nil || other.Imperfect() != verb.Imperfect() || hint == "" && verb.IsSimple():
		case hint == "":
			return nil
		default:
			return []string{hint}
		}
	}
	return []string{verb.Imperfect()}
}

// withStemOf returns the table with one tense rebuilt on an irregular form, or
// nil if the form is the regular one.
func withStemOf(table []paradigm.Form, part paradigm.Features, text string) ([]paradigm.Form, error) {
	given, err := abjad.Parse(text)
	if err != nil {
		return nil, err
	}
	var regular string
	for _, form := range table {
		if form.Features == part {
			if regular = spellingOf(form.Text); regular == given {
				return nil, nil
			}
		}
	}
	if regular == "" {
		return nil, fmt.Errorf("%.80s is given for a form that the verb's properties bar", text)
	}
	// What differs is the start, up to the ending that the two share. The
	// imperfect's first letter is its subject's.
	skip := 0
	if part.Aspect == paradigm.Imperfect {
		skip = 1
	}
	for len(regular) > skip && len(given) > skip && regular[len(regular)-1] == given[len(given)-1] {
		regular, given = regular[:len(regular)-1], given[:len(given)-1]
	}
	changed := slices.Clone(table)
	for i, form := range changed {
		f, spelling := form.Features, spellingOf(form.Text)
		if rest, ok := strings.CutPrefix(spelling[skip:], regular[skip:]); ok && f.Aspect == part.Aspect && f.Voice == part.Voice {
			changed[i].Text = abjad.Arabic(spelling[:skip] + given[skip:] + rest)
		}
	}
	return changed, nil
}

// Nominal completes an entry from its plurals, which it tells apart from a
// feminine.
func Nominal(e lexicon.Entry, forms []string) (lexicon.Entry, error) {
	e.Lemma = abjad.Arabic(abjad.Caseless(spellingOf(e.Lemma)))
	if len(forms) > 0 {
		e.Plurals = nil
	}
	for _, text := range forms {
		if _, err := abjad.Parse(text); err != nil {
			return e, err
		}
		plain, feminine := e, e
		feminine.Feminine = paradigm.RegularFeminine
		switch {
		case e.Feminine == "" && gives(feminine, text, paradigm.Singular):
			e.Feminine = paradigm.RegularFeminine
		case gives(withPlural(plain, paradigm.SoundMasculine), text, paradigm.Plural):
			e.Plurals = append(e.Plurals, paradigm.SoundMasculine)
		case gives(withPlural(plain, paradigm.SoundFeminine), text, paradigm.Plural):
			e.Plurals = append(e.Plurals, paradigm.SoundFeminine)
		case !gives(e, text, paradigm.Singular):
			e.Plurals = append(e.Plurals, abjad.Arabic(spellingOf(text)))
		}
	}
	_, err := e.Forms()
	return e, err
}

func withPlural(e lexicon.Entry, plural string) lexicon.Entry {
	e.Plurals = []string{plural}
	return e
}

// gives reports whether the entry has a word, case ending aside, in a number.
func gives(e lexicon.Entry, text string, number paradigm.Number) bool {
	forms, _ := e.Forms()
	return slices.ContainsFunc(forms, func(f paradigm.Form) bool {
		return f.Features.Number == number && abjad.Caseless(spellingOf(f.Text)) == abjad.Caseless(spellingOf(text))
	})
}

func spellingOf(word string) string {
	spelling, _ := abjad.Parse(word)
	return spelling
}

// Class names an entry's inflection class: a verb's inflection pattern, or a
// nominal's continuation class and the shapes of its broken plurals.
func Class(e lexicon.Entry) string {
	if e.Only != nil {
		return "irregular " + e.Lemma
	}
	if e.POS == paradigm.Verb {
		verbs, err := e.Conjugations()
		if err != nil {
			return ""
		}
		return verbs[0].Class.Name()
	}
	name := e.Nominal().Continuation()
	for _, plural := range e.Plurals {
		if plural != paradigm.SoundMasculine && plural != paradigm.SoundFeminine {
			name += " " + abjad.Shape(spellingOf(e.Lemma)) + ">" + abjad.Shape(abjad.Caseless(spellingOf(plural)))
		}
	}
	return name
}
