// Package odds says how likely a reading is, out of context.
package odds

import (
	"github.com/mizan-morph/mizan/internal/clitic"
	"github.com/mizan-morph/mizan/paradigm"
)

// A Lemma holds what is known of one lemma's frequency.
type Lemma struct{ pos paradigm.POS }

// OfLemma returns the odds of the lemma with the given compiled.LemmaID.
func OfLemma(_ uint32, pos paradigm.POS) Lemma { return Lemma{pos} }

// Reading returns the weight of one form of the lemma, with its clitics.
func (l Lemma) Reading(f paradigm.Features, prefix clitic.Prefix, suffix clitic.Suffix) float32 {
	weight := float32(1)
	if l.pos != paradigm.Verb && !l.pos.IsNominal() {
		weight = 1000
	}
	if f.Voice == paradigm.Passive || f.Mood == paradigm.Imperative || f.Number == paradigm.Dual || f.Energetic {
		weight /= 20
	}
	if p := prefix.Parts(); p.Question || p.Proclitic >= paradigm.LiCommand && p.Proclitic != paradigm.Sa {
		weight /= 100
	}
	return weight / float32(1+len(prefix.Parts().Letters)+4*len(suffix.Parts().Letters))
}
