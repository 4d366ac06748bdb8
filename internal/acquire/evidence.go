package acquire

import (
	"math"
	"slices"
	"unicode/utf8"

	"github.com/mizan-morph/mizan/internal/guess"
	"github.com/mizan-morph/mizan/paradigm"
)

// A Feature is one measure of a draft, such as "share" of "dual".
type Feature struct{ Kind, Of string }

// An Observation is a feature's value, which is about 0 to 1.
type Observation struct {
	Feature
	Value float64
}

// Evidence returns what the classifier is shown of a draft that j made.
func (j *Job) Evidence(d *Draft) []Observation { return evidenceOf(j.sightings(d.family)) }

// signs are what a form may show.
var signs = [...]struct {
	name  string
	shows func(s *sighting) bool
}{
	{"article", func(s *sighting) bool { return s.Features.Definite == paradigm.Definite }},
	{"pronoun", func(s *sighting) bool { return s.Clitics.Pronoun != 0 }},
	{"proclitic", func(s *sighting) bool { return s.Clitics.Proclitic != 0 }},
	{"conjunction", func(s *sighting) bool { return s.Clitics.Conjunction != 0 }},
	{"accusative", func(s *sighting) bool { return s.Features.Case == paradigm.Accusative }},
	{"feminine", func(s *sighting) bool { return s.Trait.Name == guess.Feminine }},
	{"dual", func(s *sighting) bool { return s.Features.Number == paradigm.Dual }},
	{"plural", func(s *sighting) bool { return s.Features.Number == paradigm.Plural }},
	{"masculine-plural", func(s *sighting) bool { return s.Trait.Value == guess.SoundMasculine }},
	{"feminine-plural", func(s *sighting) bool { return s.Trait.Value == guess.SoundFeminine }},
	{"broken-plural", func(s *sighting) bool { return s.Trait.IsBrokenPlural() }},
	{"imperfect", func(s *sighting) bool { return s.Features.Aspect == paradigm.Imperfect }},
	{"passive", func(s *sighting) bool { return s.Features.Voice == paradigm.Passive }},
	{"imperative", func(s *sighting) bool { return s.Features.Mood == paradigm.Imperative }},
	{"speaker", func(s *sighting) bool {
		return s.Features.Person == paradigm.First || s.Features.Person == paradigm.Second
	}},
}

// evidenceOf measures a lemma's shape, the forms attested and their neighbours.
func evidenceOf(seen []sighting) []Observation {
	var total float64
	var shown [len(signs)]float64
	var beside [cueCount]float64
	for i := range seen {
		s := &seen[i]
		total += float64(s.count)
		for k := range signs {
			if signs[k].shows(s) {
				shown[k] += float64(s.count)
			}
		}
		for c, count := range s.cues {
			beside[c] += float64(count)
		}
	}
	first := &seen[0]
	_, size := utf8.DecodeLastRuneInString(first.Lemma)
	frequency := min(math.Log10(total)/3, 1.5)
	evidence := slices.Grow([]Observation{
		{Feature{"class", first.POS.String()}, 1},
		{Feature{"pattern", first.Pattern}, 1},
		{Feature{"last", first.Lemma[len(first.Lemma)-size:]}, 1},
		{Feature{"frequency", first.POS.String()}, frequency},
	}, 2*len(signs)+len(cues))
	for k, count := range shown {
		if name := signs[k].name; count > 0 {
			evidence = append(evidence, Observation{Feature{"has", name}, 1}, Observation{Feature{"share", name}, math.Sqrt(count / total)})
		} else { // which says more of a frequent lemma
			evidence = append(evidence, Observation{Feature{"lacks", name}, frequency})
		}
	}
	for c, count := range beside {
		if count > 0 {
			evidence = append(evidence, Observation{Feature{"cue", cues[c].name}, math.Sqrt(min(count/total, 1))})
		}
	}
	return evidence
}
