package lexicon

import (
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/paradigm"
)

// Derived returns the lemmas that follow from the entry by rule, those in
// [Entry.Omit] included: a verb's participles and verbal nouns, and a
// collective's unit noun.
func (e Entry) Derived() []Entry {
	if e.Collective && e.Feminine == "" {
		return e.unitNoun()
	}
	if e.POS != paradigm.Verb || e.Only != nil {
		return nil
	}
	conjugations, err := e.Conjugations()
	if err != nil {
		return nil
	}
	verb := conjugations[0]
	var derived []Entry
	add := func(d Entry, role string) {
		d.Root, d.Verb, d.Position = e.Root, e.Lemma, e.Position
		d.Gloss = strings.TrimSpace(e.Gloss + " (" + role + ")")
		if d.Lemma != "" && !slices.ContainsFunc(derived, func(o Entry) bool { return o.Lemma == d.Lemma && o.POS == d.POS }) {
			derived = append(derived, d)
		}
	}
	add(participle(verb.ActiveParticiple()), "active participle")
	if e.Transitivity != Intransitive && !e.NoPassive {
		add(participle(verb.PassiveParticiple()), "passive participle")
	}
	nouns := e.VerbalNouns
	if nouns == nil {
		nouns = []string{verb.VerbalNoun()}
	}
	for _, lemma := range nouns {
		noun := Entry{Lemma: lemma, POS: paradigm.Noun, NoDual: verb.IsSimple()}
		if !verb.IsSimple() {
			noun.Plurals = []string{paradigm.SoundFeminine}
		}
		if spelling := spellingOf(lemma); strings.HasSuffix(spelling, "aY") && len(abjad.Skeleton(spelling)) > 3 {
			noun.Gender = paradigm.Feminine // شَكْوَى
		}
		add(noun, "verbal noun")
	}
	return derived
}

func participle(lemma string) Entry {
	e := Entry{Lemma: lemma, POS: paradigm.Adjective, Feminine: paradigm.RegularFeminine}
	e.Plurals = usualPlurals(&e)
	return e
}

func (e *Entry) unitNoun() []Entry {
	n := e.Nominal()
	n.Feminine = paradigm.RegularFeminine
	stems, err := n.Stems()
	if err != nil {
		return nil
	}
	lemma := abjad.Arabic(abjad.Caseless(spellingOf(stems[1].Forms()[0].Text)))
	return []Entry{{
		Lemma: lemma, POS: paradigm.Noun, Root: e.Root, Gloss: strings.TrimSpace(e.Gloss + " (one)"),
		Plurals: []string{paradigm.SoundFeminine}, Position: e.Position,
	}}
}

// covers reports whether a written entry with the same lemma already has the
// forms of a derived one, which is then not needed.
func (e *Entry) covers(derived *Entry) bool {
	if derived.POS == paradigm.Noun {
		return e.POS == paradigm.Noun
	}
	return e.POS == paradigm.Adjective || e.POS == paradigm.Noun && e.Feminine != ""
}

// derive returns the derived lemmas that the written entries neither omit nor
// cover, and points each written participle and verbal noun to its verb.
func derive(written []Entry) []Entry {
	byLemma := map[string][]*Entry{}
	for i := range written {
		byLemma[written[i].Lemma] = append(byLemma[written[i].Lemma], &written[i])
	}
	var kept []Entry
	for _, source := range written {
		for _, d := range source.Derived() {
			needed := !slices.Contains(source.Omit, d.Lemma)
			for _, same := range byLemma[d.Lemma] {
				if same.Root == d.Root && same.Verb == "" && same.POS.IsNominal() {
					same.Verb = d.Verb
				}
				needed = needed && !same.covers(&d)
			}
			if needed {
				kept = append(kept, d)
				byLemma[d.Lemma] = append(byLemma[d.Lemma], &d)
			}
		}
	}
	return kept
}
