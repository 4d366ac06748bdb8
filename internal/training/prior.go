package training

import (
	_ "embed" // for the preferences
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/lookup"
	"github.com/mizan-morph/mizan/paradigm"
)

// beliefs are where estimation starts. Between readings that are always spelt
// alike, raw text cannot move it.
var beliefs = [...]struct {
	odds  float64
	holds func(r *lookup.Reading) bool
}{
	{30, func(r *lookup.Reading) bool { return r.POS != paradigm.Verb && !r.POS.IsNominal() }},
	{0.02, func(r *lookup.Reading) bool { return r.POS == paradigm.Interjection || r.POS == paradigm.Other }},
	{3, func(r *lookup.Reading) bool { return r.POS == paradigm.ProperNoun }},
	{0.1, func(r *lookup.Reading) bool { return r.Features.Voice == paradigm.Passive }},
	{0.05, func(r *lookup.Reading) bool { return r.Features.Mood == paradigm.Imperative }},
	{0.3, func(r *lookup.Reading) bool { return r.Features.Mood == paradigm.Subjunctive }},
	{0.1, func(r *lookup.Reading) bool { return r.Features.Mood == paradigm.Jussive }},
	{0.001, func(r *lookup.Reading) bool { return r.Features.Energetic }},
	{0.2, func(r *lookup.Reading) bool { return r.Features.Person == paradigm.First }},
	{0.03, func(r *lookup.Reading) bool { return r.Features.Person == paradigm.Second }},
	{0.03, func(r *lookup.Reading) bool { return r.Features.Number == paradigm.Dual }},
	{0.02, func(r *lookup.Reading) bool {
		return r.POS == paradigm.Verb && r.Features.Gender == paradigm.Feminine && r.Features.Number == paradigm.Plural
	}},
	{0.4, func(r *lookup.Reading) bool {
		return r.Features.Case == paradigm.Nominative || r.Features.Case == paradigm.Accusative
	}},
	{0.1, func(r *lookup.Reading) bool {
		return r.POS == paradigm.Adjective && r.Features.Definite == paradigm.Construct
	}},
	{0.2, func(r *lookup.Reading) bool { return r.Prefix.Parts().Conjunction != 0 }},
	{0.1, func(r *lookup.Reading) bool { return r.Prefix.Parts().Conjunction == paradigm.Fa }},
	{0.2, func(r *lookup.Reading) bool { return r.Prefix.Parts().Proclitic != 0 }},
	{0.001, func(r *lookup.Reading) bool { return r.Prefix.Parts().Question }},
	{0.01, func(r *lookup.Reading) bool {
		p := r.Prefix.Parts().Proclitic
		return p == paradigm.La || p == paradigm.LiCommand || p == paradigm.Ya
	}},
	{0.2, func(r *lookup.Reading) bool { return r.Suffix != 0 }},
	{0.05, func(r *lookup.Reading) bool { return r.Suffix != 0 && r.Suffix.Parts().First < paradigm.Him }},
	{0.1, func(r *lookup.Reading) bool { return r.Suffix.Parts().First == paradigm.YouFeminine }},
	{0.001, func(r *lookup.Reading) bool { return r.Suffix.Parts().Second != 0 }},
}

const (
	// derivedOdds weighs a lemma that no one wrote down.
	derivedOdds = 0.05
	// noiseOdds is the belief that a token of raw text is none of its readings,
	// but a name or a misprint.
	noiseOdds = 0.003
)

func belief(r *lookup.Reading) float64 {
	odds := 1.0
	for _, b := range &beliefs {
		if b.holds(r) {
			odds *= b.odds
		}
	}
	return odds
}

// credit is the part of a reading's occurrences in raw text that is counted.
// Without it, unlisted names would make the energetic and its like common.
func credit(r *lookup.Reading) float32 {
	odds := belief(r)
	return float32(odds / (odds + noiseOdds))
}

//go:embed preferences.tsv
var statedPreferences string

// preferences holds the odds that are stated for lemmas, by [compiled.LemmaID].
type preferences map[uint32]float64

// parsePreferences reads lines of lemma, part of speech and odds.
func parsePreferences(table string) (preferences, error) {
	p := preferences{}
	for line := range strings.Lines(table) {
		cells := strings.Fields(line)
		if len(cells) == 0 || cells[0][0] == '#' {
			continue
		}
		if len(cells) != 3 {
			return nil, fmt.Errorf("preference %q: want a lemma, a part of speech and odds", line)
		}
		spelling, spellingErr := abjad.Parse(cells[0])
		pos, posErr := paradigm.ParsePOS(cells[1])
		odds, oddsErr := strconv.ParseFloat(cells[2], 64)
		if err := errors.Join(spellingErr, posErr, oddsErr); err != nil {
			return nil, fmt.Errorf("preference %q: %w", line, err)
		}
		p[compiled.LemmaID(abjad.Arabic(spelling), pos)] = odds
	}
	return p, nil
}

// appendWeights appends the weight of each of a word's readings before any
// text is seen.
func (p preferences) appendWeights(dst []float64, w *word) []float64 {
	for i := range w.readings {
		r := &w.readings[i]
		weight := float64(r.Score) * belief(r)
		if stated, ok := p[r.ID]; ok {
			weight *= stated
		} else if r.Flags&compiled.Derived != 0 {
			weight *= derivedOdds
		}
		dst = append(dst, weight)
	}
	return dst
}
