package acquire

import (
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/guess"
	"github.com/mizan-morph/mizan/lexicon"
	"github.com/mizan-morph/mizan/paradigm"
)

// A Draft is a proposed entry and the words that it explains.
type Draft struct {
	Entry   *lexicon.Entry
	Pattern string
	// Listed marks an entry that a lexicon has, with what it lacked added.
	Listed bool
	Weight float64
	Forms  []Form
	// Count is the total of the forms' counts.
	Count int64

	family family
}

// A Form is a word of the corpus.
type Form struct {
	Text  string
	Count int64
}

// A sighting is a word, as a form of its family's lemma.
type sighting struct {
	*tally
	guess.Description
}

func (j *Job) sightings(f family) []sighting {
	all := make([]sighting, 0, len(f.words))
	for _, t := range f.words {
		word := t.word()
		for c := range j.Model.Candidates(&word) {
			if c.ID == f.lemma {
				all = append(all, sighting{t, c.Describe()})
				break
			}
		}
	}
	return all
}

func (j *Job) draft(f family, listed *listings) Draft {
	seen := j.sightings(f)
	first := &seen[0]
	entry, isListed := listed.entry(f.lemma)
	if !isListed {
		entry = lexicon.Entry{Lemma: first.Lemma, POS: first.POS, Root: first.Root, Elative: first.Elative, PluralOnly: first.PluralOnly}
		j.Classifier.predict(&entry, evidenceOf(seen), listed)
		if slices.ContainsFunc(seen, func(s sighting) bool { return s.Trait.Name == guess.Feminine }) {
			entry.Feminine = "" // the one that was seen takes its place: حَوْرَاء
		}
	}
	d := Draft{Entry: &entry, Pattern: first.Pattern, Listed: isListed, family: f}
	for i := range seen {
		admit(&entry, &seen[i])
		d.Forms = append(d.Forms, Form{abjad.Arabic(seen[i].letters), seen[i].count})
		d.Count += seen[i].count
	}
	d.Weight = float64(int64(len(seen))*sisterWeight+d.Count)/2 + classBonus[entry.POS]
	return d
}

// The terms of a draft's weight, from Attia, Samih, Shaalan and van Genabith.
const sisterWeight = 800

var classBonus = [...]float64{paradigm.Verb: 50, paradigm.Noun: 30, paradigm.Adjective: 30, paradigm.ProperNoun: 0}

// admit widens an entry so that it has the form that was seen.
func admit(e *lexicon.Entry, s *sighting) {
	if e.POS == paradigm.Verb {
		admitVerb(e, s)
		return
	}
	value := abjad.Arabic(s.Trait.Value)
	ownFeminine := s.Features.Gender == paradigm.Feminine && s.POS == paradigm.Adjective && !s.Elative
	switch {
	case s.Trait.Name == guess.Feminine && e.Feminine == "":
		e.Feminine = value
	case s.Trait.Name == guess.Plural && !slices.Contains(e.Plurals, value):
		e.Plurals = append(e.Plurals, value)
		if ownFeminine && e.Feminine == "" && !hasTaMarbuta(e.Lemma) {
			e.Feminine = paradigm.RegularFeminine
		}
	}
	if s.Features.Number == paradigm.Dual {
		e.NoDual = false
	}
}

func hasTaMarbuta(lemma string) bool { return strings.HasSuffix(lemma, paradigm.RegularFeminine) }

func admitVerb(e *lexicon.Entry, s *sighting) {
	if imperfect := s.Trait.Value; e.Imperfects == nil && imperfect != "" {
		if len(imperfect) > 1 {
			imperfect = abjad.Arabic(imperfect)
		}
		e.Imperfects = []string{imperfect}
	}
	passive, object := s.Features.Voice == paradigm.Passive, s.Clitics.Pronoun != 0
	he := s.Features.Person == paradigm.Third && s.Features.Gender == paradigm.Masculine && s.Features.Number == paradigm.Singular
	switch {
	case s.Clitics.SecondPronoun != 0 || passive && object:
		e.Transitivity = lexicon.Ditransitive
	case TakesObject(e) || !passive && !object:
	case he: // a verb that governs a preposition has this much
		e.Transitivity = lexicon.Indirect
	default:
		e.Transitivity = lexicon.Transitive
	}
	e.NoPassive = e.NoPassive && !passive
	e.NoImperative = e.NoImperative && s.Features.Mood != paradigm.Imperative
}

// replacesUnseen reports whether a draft would hide listed entries that it does
// not extend.
func (l *listings) replacesUnseen(d *Draft) bool {
	return !d.Listed && l.taken[compiled.LemmaID(d.Entry.Lemma, d.Entry.POS)]
}
