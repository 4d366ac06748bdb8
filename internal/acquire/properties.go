package acquire

import (
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/lexicon"
	"github.com/mizan-morph/mizan/paradigm"
)

// A Property is something about an entry that its forms only hint at.
type Property struct {
	Name string
	// Of lists the parts of speech that have the property.
	Of []paradigm.POS
	// Get returns an entry's value.
	Get func(e *lexicon.Entry) string
	set func(e *lexicon.Entry, value string)
}

var (
	verbs      = []paradigm.POS{paradigm.Verb}
	declinable = []paradigm.POS{paradigm.Noun, paradigm.Adjective}
)

const yes, no = "yes", "no"

func yesOrNo(b bool) string {
	if b {
		return yes
	}
	return no
}

// Properties are predicted in this order.
var Properties = []Property{
	{"class", declinable, func(e *lexicon.Entry) string { return e.POS.String() }, setClass},
	{"continuation", declinable, func(e *lexicon.Entry) string { return e.Nominal().Continuation() }, setContinuation},
	{
		"human", []paradigm.POS{paradigm.Noun, paradigm.ProperNoun},
		func(e *lexicon.Entry) string { return yesOrNo(e.Human) },
		func(e *lexicon.Entry, value string) { e.Human = value == yes },
	},
	{"transitive", verbs, func(e *lexicon.Entry) string { return yesOrNo(TakesObject(e)) }, setTransitive},
	{"passive", verbs, func(e *lexicon.Entry) string { return yesOrNo(HasPassive(e)) }, setPassive},
	{
		"imperative", verbs,
		func(e *lexicon.Entry) string { return yesOrNo(!e.NoImperative) },
		func(e *lexicon.Entry, value string) { e.NoImperative = value == no },
	},
}

func (c Classifier) predict(e *lexicon.Entry, evidence []Observation, listed *listings) {
	guessed := e.POS
	for _, p := range Properties {
		if slices.Contains(p.Of, e.POS) {
			p.set(e, c[p.Name].Choose(evidence))
		}
		if e.POS != guessed && listed.taken[compiled.LemmaID(e.Lemma, e.POS)] {
			e.POS = guessed // or the draft would replace that entry
		}
	}
}

func setClass(e *lexicon.Entry, value string) {
	if pos, err := paradigm.ParsePOS(value); err == nil && !e.Elative && !e.PluralOnly && !hasTaMarbuta(e.Lemma) {
		e.POS = pos
	}
}

// setContinuation gives an entry those endings of a [paradigm.Nominal.Continuation]
// that its lemma can take.
func setContinuation(e *lexicon.Entry, value string) {
	if e.PluralOnly || e.Elative {
		return
	}
	lemma, _ := abjad.Parse(e.Lemma)
	endings, masculine := strings.Split(value, "-"), !hasTaMarbuta(e.Lemma) && !strings.HasSuffix(lemma, "uw") // بِيَانُو
	e.NoDual = value != "" && !slices.Contains(endings, "Mdu") && !slices.Contains(endings, "Fdu")
	if masculine && slices.Contains(endings, "F") {
		e.Feminine = paradigm.RegularFeminine
	}
	if masculine && slices.Contains(endings, "Mpl") {
		e.Plurals = append(e.Plurals, paradigm.SoundMasculine)
	}
	if slices.Contains(endings, "Fpl") {
		e.Plurals = append(e.Plurals, paradigm.SoundFeminine)
	}
}

// HasPassive reports whether a verb has a passive, if only an impersonal one.
func HasPassive(e *lexicon.Entry) bool { return e.Transitivity != lexicon.Intransitive && !e.NoPassive }

// TakesObject reports whether a verb takes a direct object.
func TakesObject(e *lexicon.Entry) bool {
	return e.Transitivity != lexicon.Intransitive && e.Transitivity != lexicon.Indirect
}

func setTransitive(e *lexicon.Entry, value string) {
	if e.Transitivity = lexicon.Transitive; value == no {
		e.Transitivity = lexicon.Intransitive
	}
}

// setPassive makes a verb with a passive but no object one that governs a
// preposition.
func setPassive(e *lexicon.Entry, value string) {
	switch {
	case TakesObject(e):
		e.NoPassive = value == no
	case value == yes:
		e.Transitivity = lexicon.Indirect
	}
}
