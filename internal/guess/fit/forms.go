package fit

import (
	"github.com/mizan-morph/mizan/internal/clitic"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/guess"
	"github.com/mizan-morph/mizan/paradigm"
)

// The shares of the features among the rare words of written prose. A lexicon
// cannot tell them. Index 0 is for a form that lacks the feature.
var (
	caseShares = [...]float64{1, paradigm.Nominative: 0.2, paradigm.Accusative: 0.25, paradigm.Genitive: 0.55}

	nounStates      = [...]float64{1, paradigm.Indefinite: 0.2, paradigm.Definite: 0.35, paradigm.Construct: 0.3}
	adjectiveStates = [...]float64{1, paradigm.Indefinite: 0.5, paradigm.Definite: 0.45, paradigm.Construct: 0.04}

	nounNumbers      = [...]float64{1, paradigm.Singular: 0.7, paradigm.Dual: 0.025, paradigm.Plural: 0.4}
	adjectiveNumbers = [...]float64{1, paradigm.Singular: 0.45, paradigm.Dual: 0.015, paradigm.Plural: 0.12}

	moodShares = [...]float64{
		0.42, paradigm.Indicative: 0.4, paradigm.Subjunctive: 0.12, paradigm.Jussive: 0.04, paradigm.Imperative: 0.03,
	}
	voiceShares  = [...]float64{1, paradigm.Active: 0.92, paradigm.Passive: 0.08}
	personShares = [...][4]float64{ // by number
		paradigm.First:  {paradigm.Singular: 0.025, paradigm.Plural: 0.04},
		paradigm.Second: {paradigm.Singular: 0.01, paradigm.Dual: 3e-4, paradigm.Plural: 0.005},
		paradigm.Third:  {paradigm.Singular: 0.37, paradigm.Dual: 0.012, paradigm.Plural: 0.14},
	}
)

const (
	variantShare = 0.2
	// rareFeminineShare is for the feminine of a plural or of a second person.
	rareFeminineShare = 0.05
)

// formOdds returns the odds of a form among those of its lemma. The energetic
// has none, and is never guessed.
func formOdds(c clitic.Cell, pos paradigm.POS) float64 {
	var odds float64
	f := c.Features
	feminine := f.Gender == paradigm.Feminine
	switch {
	case f.Energetic:
		return 0
	case pos == paradigm.Verb:
		odds = moodShares[f.Mood] * voiceShares[f.Voice] * personShares[f.Person][f.Number]
		if feminine && (f.Number == paradigm.Plural || f.Person == paradigm.Second) {
			odds *= rareFeminineShare
		}
	case pos == paradigm.ProperNoun:
		odds = caseShares[f.Case]
	case pos == paradigm.Adjective:
		odds = caseShares[f.Case] * adjectiveStates[f.Definite] * adjectiveNumbers[f.Number]
		if feminine && f.Number == paradigm.Plural {
			odds *= 3 * rareFeminineShare
		}
	default:
		odds = caseShares[f.Case] * nounStates[f.Definite] * nounNumbers[f.Number]
	}
	if c.Variant {
		odds *= variantShare
	}
	return odds
}

// storeFormOdds fills the tables of forms and groups for tables.Moulds.
func storeFormOdds(tables *guess.Tables) error {
	file, err := compiled.OpenTrusted(tables.Moulds)
	if err != nil {
		return err
	}
	var forms, groups []float64
	for stem := range file.StemCount() {
		// A class is stored where its first stem is, so new groups come in order.
		_, end := file.Stem(stem).Groups()
		for group := len(groups); group < end; group++ {
			first, end := file.Group(group).Forms()
			var sum float64
			for form := first; form < end; form++ {
				forms = append(forms, formOdds(file.Form(form).Cell(), file.Entry(stem).POS()))
				sum += forms[form]
			}
			groups = append(groups, sum)
		}
	}
	tables.Forms, tables.Groups = guess.NewOdds(forms), guess.NewOdds(groups)
	return nil
}
