package training

import (
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/guess"
	"github.com/mizan-morph/mizan/internal/lookup"
	"github.com/mizan-morph/mizan/internal/odds"
)

// A word is one spelling of a token, with all that the corpora say of it.
type word struct {
	text string
	// count is its weighted number of occurrences.
	count float64
	// The score of each reading holds only the odds of its slips and variants.
	readings []lookup.Reading
	slots    []odds.Slots
	credits  []float32
	// labels are its occurrences in the labelled sentences.
	labels []*label
	// chosen tallies the readings that the context model chose in raw text.
	chosen []float32
}

// A vocabulary looks each spelling up once.
type vocabulary struct {
	engine      *lookup.Engine
	preferences preferences
	byText      map[string]*word
	// words is in the order of first occurrence.
	words []*word
	found []lookup.Reading
}

func newVocabulary(lexicon *compiled.File, p preferences) *vocabulary {
	engine := lookup.New([]*compiled.File{lexicon}, false)
	return &vocabulary{engine: engine.WithOdds(odds.Even()), preferences: p, byText: map[string]*word{}}
}

func (v *vocabulary) word(text string) *word {
	if w := v.byText[text]; w != nil {
		return w
	}
	w := &word{text: strings.Clone(text)}
	var letters abjad.Word
	if letters.Read(text) {
		v.found = v.engine.Append(v.found[:0], &letters)
		w.readings = slices.Clone(v.found)
	} else {
		w.readings = []lookup.Reading{lookup.NonWord(text)}
	}
	if w.isListed() {
		w.slots, w.credits = make([]odds.Slots, len(w.readings)), make([]float32, len(w.readings))
		for i, r := range w.readings {
			w.slots[i] = odds.SlotsOf(r.POS, r.Features, r.Prefix, r.Suffix)
			w.credits[i] = credit(&w.readings[i])
		}
	}
	v.byText[w.text], v.words = w, append(v.words, w)
	return w
}

func (w *word) isListed() bool { return len(w.readings) > 0 && w.readings[0].File != nil }

// guess gives readings to a word that has none. Only the words that are tagged
// need them.
func (w *word) guess() {
	var letters abjad.Word
	if len(w.readings) == 0 && letters.Read(w.text) {
		w.readings = slices.Clip(guess.Default().Append(nil, &letters, guess.Unlisted))
	}
}

// appendWeights appends the weight of each reading by the given odds.
func (w *word) appendWeights(dst []float64, table *odds.Table) []float64 {
	var lemma odds.Lemma
	for i := range w.readings {
		r := &w.readings[i]
		if r.File == nil {
			dst = append(dst, float64(r.Score))
			continue
		}
		if i == 0 || r.ID != w.readings[i-1].ID {
			lemma = table.Lemma(r.ID, r.POS, r.Flags)
		}
		dst = append(dst, float64(r.Score*lemma.Weight(w.slots[i])))
	}
	return dst
}
