package generate

import (
	"cmp"

	"github.com/mizan-morph/mizan/internal/clitic"
	"github.com/mizan-morph/mizan/internal/lookup"
	"github.com/mizan-morph/mizan/paradigm"
)

// Changed returns a reading's word with some of its features changed.
func Changed(reading *lookup.Reading, change paradigm.Features) ([]paradigm.Form, error) {
	r := Request{reading.POS, overlay(reading.Features, change), clitic.Clitics(reading.Prefix, reading.Suffix)}
	switch {
	case reading.File != nil:
		return r.Listed([]lookup.Listing{{File: reading.File, Entry: reading.Entry()}}), nil
	case reading.Guess != nil:
		return r.Guessed(reading.Guess.Lemma, nil)
	}
	return nil, nil
}

// overlay returns old with the features set in change, less those that the
// change rules out.
func overlay(old, change paradigm.Features) paradigm.Features {
	f := paradigm.Features{
		Aspect: cmp.Or(change.Aspect, old.Aspect), Mood: cmp.Or(change.Mood, old.Mood), Voice: cmp.Or(change.Voice, old.Voice),
		Person: cmp.Or(change.Person, old.Person), Gender: cmp.Or(change.Gender, old.Gender), Number: cmp.Or(change.Number, old.Number),
		Case: cmp.Or(change.Case, old.Case), Definite: cmp.Or(change.Definite, old.Definite),
		Energetic: change.Energetic || old.Energetic && change.Mood == 0 && change.Aspect == 0,
	}
	switch {
	case change.Aspect == paradigm.Perfect:
		f.Mood = change.Mood
	case change.Mood == paradigm.Imperative:
		f.Aspect, f.Person, f.Voice = change.Aspect, change.Person, change.Voice
	case change.Mood != 0:
		f.Aspect = cmp.Or(change.Aspect, paradigm.Imperfect)
	case change.Energetic && old.Mood != paradigm.Imperative:
		f.Aspect, f.Mood = paradigm.Imperfect, 0
	case change.Aspect == paradigm.Imperfect && old.Aspect != paradigm.Imperfect:
		f.Mood = paradigm.Indicative
	}
	return f
}
