package guess

import (
	"sync"

	"github.com/mizan-morph/mizan/internal/clitic"
	"github.com/mizan-morph/mizan/paradigm"
)

// A hostKind is a class of words that take clitics at the same rates.
type hostKind uint8

const (
	nounHost hostKind = iota
	adjectiveHost
	verbHost
	nameHost
	hostKinds
)

func kindOf(pos paradigm.POS) hostKind {
	switch pos {
	case paradigm.Adjective:
		return adjectiveHost
	case paradigm.Verb:
		return verbHost
	case paradigm.ProperNoun:
		return nameHost
	}
	return nounHost
}

// Rates are odds against having no such clitic, for a noun, an adjective, a verb
// and a name. They are those of rare words, which have more clitics than most.
type rates [hostKinds]float64

var (
	questionRates    = rates{1e-4, 1e-4, 3e-4, 1e-5}
	conjunctionRates = [...]rates{
		0:           {1, 1, 1, 1},
		paradigm.Wa: {0.3, 0.2, 0.4, 0.12},
		paradigm.Fa: {0.01, 0.004, 0.06, 0.002},
	}
	procliticRates = [...]rates{
		0:                  {1, 1, 1, 1},
		paradigm.Bi:        {0.3, 0.05, 0, 0.025},
		paradigm.Ka:        {0.025, 0.01, 0, 0.003},
		paradigm.Li:        {0.3, 0.06, 0, 0.04},
		paradigm.LiPurpose: {verbHost: 0.5},
		paradigm.LiCommand: {verbHost: 0.01},
		paradigm.La:        {5e-4, 5e-4, 0.004, 1e-5},
		paradigm.Sa:        {verbHost: 0.12},
		paradigm.Ya:        {1e-4, 1e-4, 0, 1e-4},
	}
	// pronounRates hold for any host that takes the pronoun.
	pronounRates = [paradigm.Who + 1]float64{
		0: 1, paradigm.Me: 0.012, paradigm.Us: 0.03,
		paradigm.YouMasculine: 0.012, paradigm.YouFeminine: 0.001, paradigm.YouDual: 2e-4,
		paradigm.YouMasculinePlural: 0.008, paradigm.YouFemininePlural: 2e-4,
		paradigm.Him: 0.25, paradigm.Her: 0.25, paradigm.ThemDual: 0.03,
		paradigm.ThemMasculine: 0.15, paradigm.ThemFeminine: 0.008,
	}
)

const secondPronounRate = 0.002

// cliticOdds holds the rates of whole prefixes and suffixes.
type cliticOdds struct {
	prefixes [256]rates
	suffixes [256]float64
}

var clitics = sync.OnceValue(func() *cliticOdds {
	odds := new(cliticOdds)
	for p := range clitic.PrefixCount() {
		parts := clitic.Prefix(p).Parts()
		for kind := range hostKinds {
			odds.prefixes[p][kind] = conjunctionRates[parts.Conjunction][kind] * procliticRates[parts.Proclitic][kind]
			if parts.Question {
				odds.prefixes[p][kind] *= questionRates[kind]
			}
		}
	}
	for s := range clitic.SuffixCount() {
		parts := clitic.Suffix(s).Parts()
		odds.suffixes[s] = pronounRates[parts.First]
		if parts.Second != 0 {
			odds.suffixes[s] *= secondPronounRate * pronounRates[parts.Second]
		}
	}
	return odds
})
