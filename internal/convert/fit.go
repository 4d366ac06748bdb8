package convert

import (
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/lexicon"
	"github.com/mizan-morph/mizan/paradigm"
)

// A search looks for the properties under which an entry has the forms of the
// evidence.
type search struct {
	ev      *evidence
	inflect func(lexicon.Entry) ([]paradigm.Form, error)
	best    lexicon.Entry
	match   match
}

type edit func(*lexicon.Entry)

// improve makes the one edit that most lowers the cost of the forms that
// matter, and reports whether any does. Of equals it takes the first.
func (s *search) improve(edits []edit, matters func(form) bool) (improved bool) {
	start, lowest := s.best, s.ev.cost(s.match, matters)
	for _, change := range edits {
		if lowest == 0 {
			break
		}
		e := start
		change(&e)
		forms, err := s.inflect(e)
		if err != nil {
			continue
		}
		m := s.ev.match(forms)
		if cost := s.ev.cost(m, matters); cost < lowest {
			s.best, s.match, lowest, improved = e, m, cost, true
		}
	}
	return improved
}

// repeat improves for as long as it can.
func (s *search) repeat(edits []edit, matters func(form) bool) {
	for range edits {
		if !s.improve(edits, matters) {
			return
		}
	}
}

func with(list []string, value string) []string { return append(slices.Clip(list), value) }

func anyForm(form) bool { return true }

// fitVerb finds a verb's imperfects, and the cells that it lacks.
func fitVerb(e lexicon.Entry, ev *evidence) (lexicon.Entry, match) {
	usual, err := paradigm.Conjugate(e.Lemma, "")
	hasImperfect := ev.has(func(f form) bool { return f.Aspect != paradigm.Perfect })
	if err != nil || usual.IsSimple() && !hasImperfect && !ev.exact {
		return e, match{} // the imperfect of form I would be a guess
	}
	if !ev.exact {
		e.Lemma = usual.Perfect()
	}
	e.Transitivity = transitivity(e.Transitivity, ev)
	// A dictionary that has the rare cells would have had the common ones.
	if ev.exact || ev.has(func(f form) bool { return f.Mood == paradigm.Jussive && f.Number == paradigm.Dual }) {
		e.NoPassive = e.Transitivity != lexicon.Intransitive && !ev.has(isPassive)
		e.NoImperative = !ev.has(func(f form) bool { return f.Mood == paradigm.Imperative })
	}
	s := search{ev: ev, inflect: lexicon.Entry.Forms, best: e, match: ev.match(nil)}
	if !usual.IsSimple() || !hasImperfect {
		s.improve([]edit{func(*lexicon.Entry) {}}, anyForm)
	}
	var edits []edit
	for _, imperfect := range imperfects(e.Lemma, ev) {
		edits = append(edits, func(e *lexicon.Entry) { e.Imperfects = with(e.Imperfects, imperfect) })
	}
	s.repeat(edits, anyForm)
	return s.best, s.match
}

func isPassive(f form) bool { return f.Voice == paradigm.Passive }

// transitivity returns the stated one, unless the passive forms overrule it.
func transitivity(stated lexicon.Transitivity, ev *evidence) lexicon.Transitivity {
	personal := ev.has(func(f form) bool {
		return isPassive(f) && (f.Person != paradigm.Third || f.Gender != paradigm.Masculine || f.Number != paradigm.Singular)
	})
	switch {
	case stated == lexicon.Transitive || stated == lexicon.Ditransitive:
		return stated
	case personal || stated == 0:
		return lexicon.Transitive
	case ev.has(isPassive):
		return lexicon.Indirect
	}
	return stated
}

// imperfects returns the values of imperfect= that are worth trying: those of
// the third person forms if there are any, and else every vowel.
func imperfects(perfect string, ev *evidence) []string {
	he := form{Features: citationOf(paradigm.Verb)}
	he.Aspect, he.Mood = paradigm.Imperfect, paradigm.Indicative
	var found []string
	for _, spelling := range ev.spellings(func(f form) bool { return f.within(he) }) {
		if verb, err := paradigm.Conjugate(perfect, abjad.Arabic(spelling)); err == nil {
			found = append(found, ImperfectValue(verb))
		}
	}
	if found == nil {
		return strings.Split(abjad.ShortVowels, "")
	}
	return found
}

// ImperfectValue returns the shortest value of imperfect= that gives the verb.
func ImperfectValue(verb paradigm.Conjugation) string {
	for vowel := range strings.SplitSeq(abjad.ShortVowels, "") {
		if other, err := paradigm.Conjugate(verb.Perfect(), vowel); err == nil && other.Imperfect() == verb.Imperfect() {
			return vowel
		}
	}
	return verb.Imperfect()
}

// isBase reports whether a nominal's lemma, feminine or plural can be read off
// the form.
func isBase(f form) bool {
	return f.Case <= paradigm.Nominative && f.Number != paradigm.Dual && f.Definite != paradigm.Definite
}

// nominalLemma takes the case ending off a form. Only a nisba has nunation on
// its ya, whether or not the dictionary doubles it.
func nominalLemma(spelling string) string {
	for _, ending := range [...]string{"iyN", "iyu"} {
		if start, ok := strings.CutSuffix(spelling, ending); ok {
			return start + "iy~"
		}
	}
	return abjad.Caseless(spelling)
}

func isPlural(f form) bool { return f.Number == paradigm.Plural }

// fitNominal finds a nominal's gender and declension, then its feminine, and
// then its plurals.
func fitNominal(e lexicon.Entry, ev *evidence) (lexicon.Entry, match) {
	e.PluralOnly = !ev.has(func(f form) bool { return !isPlural(f) })
	// A dictionary that has the cases would have had the dual.
	e.NoDual = !e.PluralOnly && e.POS != paradigm.ProperNoun &&
		ev.has(func(f form) bool { return f.Case != 0 }) && !ev.has(func(f form) bool { return f.Number == paradigm.Dual })
	inflect := func(e lexicon.Entry) ([]paradigm.Form, error) { return e.Nominal().Forms() }
	s := search{ev: ev, inflect: inflect, best: e, match: ev.match(nil)}

	notPlural := func(f form) bool { return e.PluralOnly || !isPlural(f) }
	s.improve(declensions(ev), notPlural)
	var feminines []edit
	for _, spelling := range ev.spellings(func(f form) bool { return isBase(f) && f.Gender == paradigm.Feminine && !isPlural(f) }) {
		feminines = append(feminines, func(e *lexicon.Entry) { e.Feminine = abjad.Arabic(abjad.Caseless(spelling)) })
	}
	s.improve(feminines, notPlural)
	s.repeat(plurals(ev, s.best.Feminine != ""), isPlural)
	return s.best, s.match
}

// declensions returns the ways to decline a lemma, the plainest first.
func declensions(ev *evidence) []edit {
	genders := []edit{func(*lexicon.Entry) {}}
	if ev.has(func(f form) bool { return f.Gender == paradigm.Feminine }) {
		genders = append(genders,
			func(e *lexicon.Entry) { e.Gender = paradigm.Feminine },
			func(e *lexicon.Entry) { e.Feminine = paradigm.RegularFeminine },
			func(e *lexicon.Entry) { e.EitherGender = true })
	}
	genders = append(genders, func(e *lexicon.Entry) { e.Gender = paradigm.Masculine })
	var edits []edit
	for declension := range paradigm.SoundPlural + 1 {
		for _, gender := range genders {
			edits = append(edits, func(e *lexicon.Entry) { gender(e); e.Declension = declension })
		}
	}
	return edits
}

// plurals returns the ways to add one plural, the plainest first.
func plurals(ev *evidence, hasFeminine bool) []edit {
	values := []string{paradigm.SoundMasculine, paradigm.SoundFeminine}
	spellings := ev.spellings(func(f form) bool { return isBase(f) && isPlural(f) && f.Definite != paradigm.Construct })
	for _, ending := range [...]string{"", "u", "N"} {
		for _, spelling := range spellings {
			if !strings.HasSuffix(spelling, "uwna") {
				spelling = nominalLemma(spelling) + ending
			}
			values = append(values, abjad.Arabic(spelling))
		}
	}
	var edits []edit
	for _, plural := range values {
		edits = append(edits, func(e *lexicon.Entry) { e.Plurals = with(e.Plurals, plural) })
		if hasFeminine {
			edits = append(edits, func(e *lexicon.Entry) { e.FemininePlurals = with(e.FemininePlurals, plural) })
		}
	}
	return edits
}
