package convert

import (
	"errors"
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/lexicon"
	"github.com/mizan-morph/mizan/paradigm"
)

// MaxForms is the most forms that one lemma may have.
const MaxForms = 10_000

// ErrTooManyForms is the reason for leaving out a lemma with more.
var ErrTooManyForms = errors.New("more than 10,000 forms for one lemma")

// A Word is what a dictionary says about a lemma.
type Word struct {
	// Entry holds the lemma, which need not be vowelled, the part of speech, and
	// whatever else is known, such as the gloss or the transitivity.
	lexicon.Entry
	// Forms are Arabic words, with any of their marks. A feature that is unset
	// may have any value.
	Forms []paradigm.Form
	// Exact says that the word has these forms and no others.
	Exact bool
}

// Entries returns entries that have all the word's forms: one for each way in
// which the forms vowel the lemma. They are computed by the grammar, with the
// forms that it does not give as extras, unless it gives under half; the forms
// are then listed.
func (w Word) Entries() ([]lexicon.Entry, error) {
	lemma := Spelling(w.Lemma)
	switch {
	case lemma == "":
		return nil, ErrNotAWord
	case len(w.Forms) > MaxForms:
		return nil, ErrTooManyForms
	}
	forms := make([]form, len(w.Forms))
	for i, f := range w.Forms {
		if forms[i] = newForm(f); f.Features.Definite == paradigm.Definite {
			forms[i] = forms[i].withArticle()
		}
	}
	if len(forms) == 0 {
		forms = []form{{citationOf(w.POS), lemma, abjad.Skeleton(lemma)}}
	}
	if w.POS.IsNominal() && !w.Exact {
		agreePlurals(forms)
	}
	ev := newEvidence(forms, w.Exact)
	lemmas := w.lemmas(ev)
	entries := w.computed(ev, lemmas)
	if entries == nil {
		entries = w.listed(ev, lemmas)
	}
	for _, e := range entries {
		if err := Validate(e); err != nil {
			return nil, err
		}
	}
	return entries, nil
}

// agreePlurals gives the plurals of a word that has one gender that gender.
// Other dictionaries go by the ending, and call اِمْتِحَانَات feminine.
func agreePlurals(forms []form) {
	var genders []paradigm.Gender
	for _, f := range forms {
		if !isPlural(f) && !slices.Contains(genders, f.Gender) {
			genders = append(genders, f.Gender)
		}
	}
	for i := range forms {
		if len(genders) == 1 {
			forms[i].Gender = genders[0]
		}
	}
}

// citationOf returns the features of a lemma itself.
func citationOf(pos paradigm.POS) paradigm.Features {
	if pos != paradigm.Verb {
		return paradigm.Features{}
	}
	return paradigm.Features{
		Aspect: paradigm.Perfect, Voice: paradigm.Active,
		Person: paradigm.Third, Gender: paradigm.Masculine, Number: paradigm.Singular,
	}
}

// lemmas returns the spellings that the lemma may stand for: at least one.
func (w Word) lemmas(ev *evidence) []string {
	lemma := Spelling(w.Lemma)
	if w.Exact || strings.ContainsAny(w.Lemma, abjad.Arabic(abjad.ShortVowels)) {
		return []string{lemma}
	}
	var lemmas []string
	for _, spelling := range ev.spellings(w.isCitation) {
		if w.POS.IsNominal() {
			spelling = nominalLemma(spelling)
		}
		if abjad.Key(spelling) == abjad.Key(lemma) && !slices.Contains(lemmas, spelling) {
			lemmas = append(lemmas, spelling)
		}
	}
	if lemmas == nil {
		return []string{lemma}
	}
	return lemmas
}

func (w Word) isCitation(f form) bool {
	switch {
	case w.POS == paradigm.Verb:
		return f.within(form{Features: citationOf(w.POS)})
	case w.POS.IsNominal():
		return isBase(f)
	}
	return true
}

// entry returns what is known of the word, under one of its lemmas.
func (w Word) entry(lemma string) lexicon.Entry {
	e := w.Entry
	e.Lemma = abjad.Arabic(lemma)
	if e.POS == paradigm.Adposition {
		e.Pronoun = lexicon.PossessorPronoun
	}
	if e.POS != paradigm.Verb {
		e.Transitivity = 0
	}
	if !e.POS.IsNominal() {
		e.Human, e.Verb = false, ""
	}
	Complete(&e)
	return e
}

// computed returns entries that the grammar inflects, or nil if it fails to.
func (w Word) computed(ev *evidence, lemmas []string) []lexicon.Entry {
	var entries []lexicon.Entry
	var kept []string
	given := make([]bool, len(ev.forms))
	for i, lemma := range lemmas {
		e, m := w.entry(lemma), match{}
		switch {
		case w.POS == paradigm.Verb:
			e, m = fitVerb(e, ev)
		case w.POS.IsNominal() && len(lemmas) == 1:
			e, m = fitNominal(e, ev)
		case w.POS.IsNominal():
			others := func(f form) bool { at := builtOn(lemmas, f); return at >= 0 && at != i }
			e, _ = fitNominal(e, newEvidence(slices.DeleteFunc(slices.Clone(ev.forms), others), w.Exact))
			forms, _ := e.Nominal().Forms() // an entry that fails has none, and gains nothing
			m = ev.match(forms)
		}
		if (!w.Exact || m.wrong == nil) && m.addTo(given) {
			entries, kept = append(entries, e), append(kept, lemma)
		}
	}
	extras := 0
	for i, f := range ev.forms {
		if !given[i] && entries != nil {
			e := &entries[max(builtOn(kept, f), 0)]
			e.Extra, extras = append(e.Extra, f.listed()), extras+1
		}
	}
	if 2*extras > len(ev.forms) {
		return nil
	}
	return entries
}

// builtOn returns the index of the lemma that a form adds an ending to, or -1.
func builtOn(lemmas []string, f form) int {
	host := f.spelling
	if f.Definite == paradigm.Definite {
		host, _ = abjad.CutArticle(host)
	}
	return slices.IndexFunc(lemmas, func(lemma string) bool { return strings.HasPrefix(host, strings.TrimRight(lemma, "ap~")) })
}

// listed returns entries that spell their forms out. A form goes to the lemma
// that it is spelt like, or else to the first.
func (w Word) listed(ev *evidence, lemmas []string) []lexicon.Entry {
	forms := make([][]paradigm.Form, len(lemmas))
	for _, f := range ev.forms {
		at := max(slices.Index(lemmas, f.spelling), 0)
		forms[at] = append(forms[at], f.listed())
	}
	var entries []lexicon.Entry
	for i, own := range forms {
		e := w.entry(lemmas[i])
		isFunctionWord := e.POS != paradigm.Verb && !e.POS.IsNominal()
		if !isFunctionWord || !slices.Equal(own, []paradigm.Form{{Text: e.Lemma}}) {
			e.Only = own
		}
		if e.POS == paradigm.Verb {
			e.Transitivity = transitivity(e.Transitivity, ev)
		}
		if own != nil {
			entries = append(entries, e)
		}
	}
	return entries
}

// Functional drops the distinctions that other dictionaries make and Arabic does
// not: the first person has no gender and no dual, and the second dual no gender.
func Functional(f paradigm.Features, pos paradigm.POS) paradigm.Features {
	if f.Person == paradigm.First && f.Number == paradigm.Dual {
		f.Number = paradigm.Plural
	}
	if f.Person == paradigm.First || f.Person == paradigm.Second && f.Number == paradigm.Dual {
		f.Gender = 0
	}
	if pos == paradigm.Verb && f.Voice == 0 && f != (paradigm.Features{}) {
		f.Voice = paradigm.Active
	}
	return f
}
