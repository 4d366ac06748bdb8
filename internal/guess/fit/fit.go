// Package fit learns the guesser's model from the entries of a lexicon.
package fit

import (
	"cmp"
	"maps"
	"slices"

	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/guess"
	"github.com/mizan-morph/mizan/lexicon"
	"github.com/mizan-morph/mizan/paradigm"
)

const (
	// derivedWeight is what a participle or verbal noun counts for, against a
	// written entry: many of those that the rules give are seldom used.
	derivedWeight = 0.25
	// minWeight keeps out the moulds that only one derived entry has.
	minWeight = 0.3
)

// classWeights say how many rare words of running text an entry accounts for.
var classWeights = map[paradigm.POS]float64{
	paradigm.Noun: 1, paradigm.Adjective: 0.7, paradigm.Verb: 1.5, paradigm.ProperNoun: 6,
}

// A tally is what has been counted of a lexicon.
type tally struct {
	stems   map[stemMould]float64
	lemmas  map[mould]float64
	roots   rootCounts
	letters letterCounts
}

// Model returns the file of the model that the entries give. The same entries
// in the same order always give the same bytes.
func Model(entries []lexicon.Entry) ([]byte, error) {
	t := tally{stems: map[stemMould]float64{}, lemmas: map[mould]float64{}, roots: rootCounts{}}
	for _, e := range entries {
		t.add(e, 1)
		for _, d := range e.Derived() {
			if !slices.Contains(e.Omit, d.Lemma) {
				t.add(d, derivedWeight)
			}
		}
	}
	tables := guess.Tables{Letters: t.letters.odds()}
	if err := t.roots.store(&tables); err != nil {
		return nil, err
	}
	if err := t.storeMoulds(&tables); err != nil {
		return nil, err
	}
	return tables.Bytes(), nil
}

func (t *tally) add(e lexicon.Entry, weight float64) {
	if classWeights[e.POS] == 0 || e.Only != nil || e.Declension >= paradigm.FiveNoun {
		return
	}
	var stems []weightedStem
	if e.Root == "" || e.POS == paradigm.ProperNoun {
		stems = t.openStems(&e)
	} else if stems = rootedStems(&e); stems != nil {
		t.roots.add(e.Root, weight)
	}
	for i, stem := range stems {
		if t.stems[stem.stemMould] += weight * stem.weight; i == 0 {
			t.lemmas[stem.mould] += weight
		}
	}
}

func (t *tally) storeMoulds(tables *guess.Tables) error {
	stems := slices.SortedFunc(maps.Keys(t.stems), func(a, b stemMould) int {
		return cmp.Or(cmp.Compare(t.stems[b], t.stems[a]), cmp.Compare(a.String(), b.String()))
	})
	var builder compiled.Builder
	var lemmaOdds, stemOdds []float64
	classes, total := classCache{}, t.roots.total()
	for _, stem := range stems {
		if t.stems[stem] < minWeight {
			break
		}
		entry, ok := stem.compile(classes)
		if !ok {
			continue // too irregular to hold for other letters
		}
		if err := builder.Add(entry); err != nil {
			return err
		}
		// The odds of a root are among all roots, but only some fit the mould.
		scale := classWeights[stem.pos] / total / t.roots.share(stem.root)
		lemmaOdds, stemOdds = append(lemmaOdds, t.lemmas[stem.mould]*scale), append(stemOdds, t.stems[stem]*scale)
	}
	tables.Lemmas, tables.Stems = guess.NewOdds(lemmaOdds), guess.NewOdds(stemOdds)
	var err error
	if tables.Moulds, err = builder.Bytes(); err != nil {
		return err
	}
	return storeFormOdds(tables)
}
