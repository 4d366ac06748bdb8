package guesser

import (
	"encoding/json"
	"strconv"

	"github.com/mizan-morph/mizan/internal/acquire"
	"github.com/mizan-morph/mizan/lexicon"
	"github.com/mizan-morph/mizan/paradigm"
)

// A Draft is a proposed entry, with the words of the corpus that it explains.
type Draft struct {
	// Entry is ready for [lexicon.Compile]. Its properties are predicted. It has
	// no gloss, and the stem of a name or loanword has no vowels.
	Entry *lexicon.Entry
	// Pattern is written with ف ع ل, or is empty if the entry has no root.
	Pattern string
	// Listed marks a lemma that a lexicon has already. Entry is then that entry,
	// with what it lacked added: most often a plural.
	Listed bool
	// Weight is (800 × the number of forms + their total count) / 2, plus 50 for
	// a verb or 30 for a noun or adjective.
	Weight float64
	// Forms are the sister forms, the commonest first.
	Forms []Form
}

// A Form is a word as it stands in the corpus, without its vowels.
type Form struct {
	Text  string
	Count int64
}

// Count returns the total count of the draft's forms.
func (d Draft) Count() (total int64) {
	for _, form := range d.Forms {
		total += form.Count
	}
	return total
}

// MarshalJSON writes the draft as the mizan command does.
func (d Draft) MarshalJSON() ([]byte, error) {
	e := d.Entry
	if e == nil {
		e = new(lexicon.Entry)
	}
	var continuation string
	if e.POS == paradigm.Noun || e.POS == paradigm.Adjective {
		continuation = e.Nominal().Continuation()
	}
	return json.Marshal(struct {
		Lemma        string       `json:"lemma"`
		POS          paradigm.POS `json:"pos"`
		Weight       float64      `json:"weight"`
		Forms        formCounts   `json:"forms"`
		Root         string       `json:"root,omitempty"`
		Pattern      string       `json:"pattern,omitempty"`
		Continuation string       `json:"continuation,omitempty"`
		Plurals      []string     `json:"plurals,omitempty"`
		Human        bool         `json:"human,omitempty"`
		*verbProperties
		Listed bool   `json:"listed,omitempty"`
		Entry  string `json:"entry"`
	}{e.Lemma, e.POS, d.Weight, d.Forms, e.Root, d.Pattern, continuation, e.Plurals, e.Human, verbPropertiesOf(e), d.Listed, e.String()})
}

type verbProperties struct {
	Transitive bool `json:"transitive"`
	Passive    bool `json:"passive"`
	Imperative bool `json:"imperative"`
}

func verbPropertiesOf(e *lexicon.Entry) *verbProperties {
	if e.POS != paradigm.Verb {
		return nil
	}
	return &verbProperties{acquire.TakesObject(e), acquire.HasPassive(e), !e.NoImperative}
}

// formCounts are written as one object, in their order.
type formCounts []Form

func (f formCounts) MarshalJSON() ([]byte, error) {
	text := []byte{'{'}
	for i, form := range f {
		key, err := json.Marshal(form.Text)
		if err != nil {
			return nil, err
		}
		if i > 0 {
			text = append(text, ',')
		}
		text = strconv.AppendInt(append(append(text, key...), ':'), form.Count, 10)
	}
	return append(text, '}'), nil
}
