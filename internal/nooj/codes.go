package nooj

import (
	"errors"
	"strings"

	"github.com/mizan-morph/mizan/internal/convert"
	"github.com/mizan-morph/mizan/paradigm"
)

// categories are NooJ's names for the parts of speech, where they are not ours.
var categories = map[string]paradigm.POS{
	"V": paradigm.Verb, "N": paradigm.Noun, "A": paradigm.Adjective, "PREP": paradigm.Adposition,
	"CONJ": paradigm.Coordinator, "PRO": paradigm.Pronoun, "REL": paradigm.Pronoun, "DEM": paradigm.Determiner,
	"INTERJ": paradigm.Interjection,
}

func parsePOS(category string) (paradigm.POS, bool) {
	if pos, ok := categories[category]; ok {
		return pos, true
	}
	pos, err := paradigm.ParsePOS(category)
	return pos, err == nil
}

// The inflection codes, as features.
var (
	sharedCodes = map[string]string{
		"1": "Person=1", "2": "Person=2", "3": "Person=3", "m": "Gender=Masc", "f": "Gender=Fem",
		"s": "Number=Sing", "d": "Number=Dual", "p": "Number=Plur",
	}
	verbCodes = map[string]string{
		"A": "Voice=Act", "K": "Voice=Pass", "I": "Aspect=Perf", "Y": "Mood=Imp",
		"P": "Aspect=Imp|Mood=Ind", "S": "Aspect=Imp|Mood=Sub", "C": "Aspect=Imp|Mood=Jus",
	}
	nominalCodes = map[string]string{
		"u": "Case=Nom", "a": "Case=Acc", "i": "Case=Gen", "Nom": "Case=Nom", "Acc": "Case=Acc", "Gen": "Case=Gen",
		"un": "Case=Nom|Definite=Ind", "an": "Case=Acc|Definite=Ind", "in": "Case=Gen|Definite=Ind",
	}
)

var (
	errCode     = errors.New("unknown inflection code")
	errConflict = errors.New("inflection codes that contradict each other")
)

func parseCodes(codes []string, pos paradigm.POS) (paradigm.Features, error) {
	own := nominalCodes
	if pos == paradigm.Verb {
		own = verbCodes
	}
	features := make([]string, len(codes))
	for i, code := range codes {
		if pos == paradigm.Verb && code == "F" {
			return paradigm.Features{}, convert.ErrFuture
		}
		if features[i] = sharedCodes[code] + own[code]; features[i] == "" {
			return paradigm.Features{}, errCode
		}
	}
	f, err := paradigm.ParseFeatures(strings.Join(features, "|"))
	if err != nil {
		return f, errConflict
	}
	return convert.Functional(f, pos), nil
}
