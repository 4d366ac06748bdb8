package generate

import (
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/clitic"
	"github.com/mizan-morph/mizan/internal/guess"
	"github.com/mizan-morph/mizan/internal/lookup"
	"github.com/mizan-morph/mizan/paradigm"
)

// Guessed returns the forms that the lemma's entries bar, or, if it has none,
// those that its shape suggests.
func (r Request) Guessed(lemma string, listings []lookup.Listing) ([]paradigm.Form, error) {
	if forms := r.listed(listings, clitic.GrantAll); forms != nil {
		return forms, nil
	}
	spelling, err := abjad.Parse(lemma)
	if err != nil {
		return nil, err
	}
	var root string
	if len(listings) > 0 {
		r.POS, root = listings[0].POS(), listings[0].Root()
	}
	if r.POS == 0 {
		r.POS = paradigm.Noun
		if r.Features.Voice != 0 || r.Features.Aspect != 0 || r.Features.Mood != 0 || r.Features.Person != 0 ||
			strings.HasSuffix(spelling, "a") {
			r.POS = paradigm.Verb
		}
	}
	var stems []paradigm.Stem
	switch {
	case r.POS == paradigm.Verb && listings == nil:
		var verb paradigm.Conjugation
		verb, err = paradigm.Conjugate(lemma, "")
		stems = []paradigm.Stem{verb.Stem}
	case r.POS.IsNominal():
		stems, err = likelyNominal(lemma, root, r.POS, r.Features).Stems()
	}
	if err != nil {
		return nil, err
	}
	var forms []paradigm.Form
	for _, stem := range stems {
		forms = r.appendForms(forms, clitic.Hosts(stem.Class.Cells(), clitic.Kind{POS: r.POS}), stem.Letters, clitic.GrantAll)
	}
	return forms, nil
}

// likelyNominal describes a nominal as most of its shape are.
func likelyNominal(lemma, root string, pos paradigm.POS, want paradigm.Features) paradigm.Nominal {
	n := paradigm.Nominal{Lemma: lemma, Root: root, POS: pos}
	typed, _ := abjad.Parse(lemma)
	spelling := abjad.Caseless(typed)
	feminine := strings.HasSuffix(spelling, "p")
	shape := abjad.Shape(spelling)
	switch {
	case pos == paradigm.ProperNoun || spelling == "":
		return n
	case strings.HasSuffix(typed, "N") || strings.HasSuffix(typed, "FY"):
		n.Declension = paradigm.Triptote
	}
	if pos == paradigm.Adjective && spelling[0] == '>' && shape == "cacocac" { // أَحْمَر, حَمْرَاء, حُمْر
		n.Feminine = abjad.Arabic(recast(spelling, "2a3o4aA'"))
		n.Plurals = []string{abjad.Arabic(recast(spelling, "2u3o4"))}
		return n
	}
	if !feminine && (pos == paradigm.Adjective || want.Gender == paradigm.Feminine) {
		n.Feminine = paradigm.RegularFeminine
	}
	n.Plurals = []string{paradigm.SoundFeminine}
	personal := strings.HasPrefix(spelling, "mu") || strings.HasSuffix(spelling, "iy~") || shape == "caAcic" ||
		shape == "cacocaAc" && strings.Contains(spelling, "~")
	switch {
	case pos == paradigm.Adjective && !feminine:
		n.Plurals = append(n.Plurals, paradigm.SoundMasculine)
	case personal && !feminine:
		n.Plurals = []string{paradigm.SoundMasculine}
	default:
		if plural := guess.Default().UsualPlural(spelling, pos); plural != "" {
			n.Plurals = []string{abjad.Arabic(plural)}
		}
	}
	return n
}

func recast(spelling, template string) string { return abjad.Fill(template, abjad.Skeleton(spelling)) }
