package paradigm

import (
	"encoding/json"
	"fmt"
	"iter"
	"strings"
)

// Features name one cell of a paradigm. A zero field does not apply or, in a
// request, stands for every value.
type Features struct {
	Aspect    Aspect
	Mood      Mood
	Voice     Voice
	Person    Person
	Gender    Gender
	Number    Number
	Case      Case
	Definite  State
	Energetic bool
}

// featureTable lists the features in the alphabetical order that Universal
// Dependencies asks for.
var featureTable = [...]struct {
	name   string
	values []string
}{
	{"Aspect", aspectNames}, {"Case", caseNames}, {"Definite", stateNames}, {"Energetic", []string{"", "Yes"}},
	{"Gender", genderNames}, {"Mood", moodNames}, {"Number", numberNames}, {"Person", personNames}, {"Voice", voiceNames},
}

type featureRow [len(featureTable)]uint8

func (f Features) row() featureRow {
	var energetic uint8
	if f.Energetic {
		energetic = 1
	}
	return featureRow{
		uint8(f.Aspect), uint8(f.Case), uint8(f.Definite), energetic,
		uint8(f.Gender), uint8(f.Mood), uint8(f.Number), uint8(f.Person), uint8(f.Voice),
	}
}

func (r featureRow) features() Features {
	return Features{
		Aspect: Aspect(r[0]), Case: Case(r[1]), Definite: State(r[2]), Energetic: r[3] != 0,
		Gender: Gender(r[4]), Mood: Mood(r[5]), Number: Number(r[6]), Person: Person(r[7]), Voice: Voice(r[8]),
	}
}

func (r *featureRow) set(name, value string) error {
	for i, feature := range featureTable {
		if !strings.EqualFold(feature.name, name) {
			continue
		}
		v, ok := valueOf(feature.values, value)
		if !ok {
			return fmt.Errorf("unknown %s %.40q: want one of %s", feature.name, value, strings.Join(feature.values[1:], ", "))
		}
		if r[i] != 0 && r[i] != v {
			return fmt.Errorf("%s is given twice", feature.name)
		}
		r[i] = v
		return nil
	}
	return fmt.Errorf("unknown feature %.40q", name)
}

// All yields the name and value of each feature that is set, sorted by name.
func (f Features) All() iter.Seq2[string, string] {
	return func(yield func(string, string) bool) {
		for i, value := range f.row() {
			if value != 0 && !yield(featureTable[i].name, nameOf(featureTable[i].values, value)) {
				return
			}
		}
	}
}

// AppendText appends the features as [Features.String] writes them. It never
// fails.
func (f Features) AppendText(dst []byte) ([]byte, error) {
	start := len(dst)
	for i, value := range f.row() {
		if value != 0 && int(value) < len(featurePairs[i]) {
			dst = append(dst, featurePairs[i][value]...)
		}
	}
	if len(dst) == start {
		return append(dst, '_'), nil
	}
	return dst[:len(dst)-1], nil
}

// featurePairs holds "Name=Value|" for each value of each feature.
var featurePairs = func() (pairs [len(featureTable)][]string) {
	for i, feature := range featureTable {
		for _, value := range feature.values {
			pairs[i] = append(pairs[i], feature.name+"="+value+"|")
		}
	}
	return pairs
}()

// String returns the features as CoNLL-U writes them: "Case=Nom|Number=Sing",
// or "_" for none.
func (f Features) String() string {
	text, _ := f.AppendText(nil)
	return string(text)
}

// ParseFeatures reads what [Features.String] writes, in any order and letter
// case.
func ParseFeatures(text string) (Features, error) {
	var row featureRow
	if text = strings.TrimSpace(text); text == "" || text == "_" {
		return Features{}, nil
	}
	for pair := range strings.SplitSeq(text, "|") {
		name, value, ok := strings.Cut(pair, "=")
		if !ok {
			return Features{}, fmt.Errorf("feature %.40q is not Name=Value", pair)
		}
		if err := row.set(strings.TrimSpace(name), strings.TrimSpace(value)); err != nil {
			return Features{}, err
		}
	}
	return row.features(), nil
}

// MarshalJSON writes the features as an object: {"Case":"Nom"}.
func (f Features) MarshalJSON() ([]byte, error) {
	text := append(make([]byte, 0, 128), '{')
	for name, value := range f.All() {
		if len(text) > 1 {
			text = append(text, ',')
		}
		text = append(append(append(text, '"'), name...), `":"`...)
		text = append(append(text, value...), '"')
	}
	return append(text, '}'), nil
}

// UnmarshalJSON reads what [Features.MarshalJSON] writes.
func (f *Features) UnmarshalJSON(text []byte) error {
	var pairs map[string]string
	if err := json.Unmarshal(text, &pairs); err != nil {
		return fmt.Errorf("features must be an object of strings: %w", err)
	}
	var row featureRow
	for name, value := range pairs {
		if err := row.set(name, value); err != nil {
			return err
		}
	}
	*f = row.features()
	return nil
}

// Matches reports whether the cell f answers the request want. A cell with no
// gender serves both genders, and a nominal that does not decline serves every
// case. The energetic is matched only when asked for.
func (f Features) Matches(want Features) bool {
	isVerb := f.Voice != 0
	return f.Energetic == want.Energetic &&
		fits(f.Aspect, want.Aspect) && fits(f.Mood, want.Mood) && fits(f.Voice, want.Voice) &&
		fits(f.Person, want.Person) && fits(f.Number, want.Number) &&
		(fits(f.Gender, want.Gender) || f.Gender == 0) &&
		(fits(f.Case, want.Case) || f.Case == 0 && !isVerb) &&
		(fits(f.Definite, want.Definite) || f.Definite == 0 && !isVerb)
}

func fits[T ~uint8](have, want T) bool { return want == 0 || have == want }
