package buckwalter

import (
	"errors"
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/convert"
	"github.com/mizan-morph/mizan/lexicon"
	"github.com/mizan-morph/mizan/paradigm"
)

// posTags map the beginning of a tag in <pos> to a part of speech.
var posTags = [...]struct {
	prefix string
	pos    paradigm.POS
}{
	{"NOUN_PROP", paradigm.ProperNoun}, {"NOUN", paradigm.Noun}, {"ADJ", paradigm.Adjective}, {"ADV", paradigm.Adverb},
	{"PREP", paradigm.Adposition}, {"CONJ", paradigm.Coordinator}, {"PRON", paradigm.Pronoun},
	{"REL_PRON", paradigm.Pronoun}, {"DEM_PRON", paradigm.Determiner}, {"DET", paradigm.Determiner},
	{"INTERJ", paradigm.Interjection}, {"ABBREV", paradigm.Other}, {"", paradigm.Particle},
}

// taggedPOS returns the part of speech in a stem's <pos>, or zero if it has none.
func (s stem) taggedPOS() paradigm.POS {
	_, tag, ok := strings.Cut(s.tag, "/")
	for _, t := range posTags {
		if ok && strings.HasPrefix(tag, t.prefix) {
			return t.pos
		}
	}
	return 0
}

func (s stem) is(kinds ...string) bool {
	return slices.ContainsFunc(kinds, func(kind string) bool { return strings.HasPrefix(s.category, kind) })
}

// pos returns the part of speech that the first stem shows, or zero.
func (l *lemma) pos() paradigm.POS {
	s := l.stems[0]
	tagged := s.taggedPOS()
	switch {
	case s.is("PV", "IV", "CV"):
		return paradigm.Verb
	case !s.is("N", "FW"):
		return 0
	case strings.HasSuffix(l.id, "F") && (tagged == 0 || tagged.IsNominal()):
		return paradigm.Adverb
	case s.is("Numb"):
		return paradigm.Numeral
	case tagged != 0:
		return tagged
	case s.is("FW"):
		return paradigm.Particle
	case s.is("Nel"):
		return paradigm.Adjective
	case s.is("Nprop") || (s.category == "N0" || s.category == "Ndip") && s.gloss != "" && s.gloss[0] >= 'A' && s.gloss[0] <= 'Z':
		return paradigm.ProperNoun
	}
	return paradigm.Noun
}

var (
	errPerfect   = errors.New("a verb that the grammar cannot conjugate")
	errImperfect = errors.New("a form I verb with no imperfect that fits")
	errClitics   = errors.New("a word listed together with its clitics")
)

// verb fills in a verb. The vowels are those after the hyphen of its id.
func (l *lemma) verb(e *lexicon.Entry, vowels string) error {
	usual, err := paradigm.Conjugate(e.Lemma, "")
	if err != nil {
		return errPerfect
	}
	active := slices.DeleteFunc(slices.Clone(l.stems), func(s stem) bool { return strings.Contains(s.category, "Pass") })
	e.Lemma, e.Gloss, e.Transitivity = usual.Perfect(), glossOf(active), lexicon.Intransitive
	if len(active) == 0 || slices.ContainsFunc(active, func(s stem) bool { return !strings.Contains(s.category, "intr") }) {
		e.Transitivity = lexicon.Transitive
	}
	if !usual.IsSimple() {
		return nil
	}
	// The stems come first: they show whether a first waw stays, as in يَوْجَلُ.
	var values []string
	for _, s := range active {
		if s.is("IV") && !s.is("IV_Ann") { // that one stands only before the dual and ـنَ
			values = append(values, abjad.Arabic(spell("ya"+s.text+"u")))
		}
	}
	var found []string
	for _, value := range append(values, strings.Split(vowels, "")...) {
		verb, err := paradigm.Conjugate(e.Lemma, value)
		if value != "" && err == nil && !slices.Contains(found, verb.Imperfect()) {
			found, e.Imperfects = append(found, verb.Imperfect()), append(e.Imperfects, convert.ImperfectValue(verb))
		}
	}
	if found == nil {
		return errImperfect
	}
	return nil
}

// functionWord fills in a word that does not inflect.
func (l *lemma) functionWord(e *lexicon.Entry, skip convert.Skip) error {
	if strings.HasSuffix(l.id, "F") { // its stems lack the ending
		e.Gloss = glossOf(l.stems)
		return nil
	}
	var free, fused []stem
	var forms []paradigm.Form
	for _, s := range l.stems {
		form := paradigm.Form{Text: abjad.Arabic(spell(s.text))}
		switch {
		case strings.Contains(s.tag, "+") || form.Text == "":
			fused = append(fused, s)
		case s.is("FW-Wa-", "FW-WaBi-"): // the stem before a pronoun
			e.Pronoun = lexicon.PossessorPronoun
			if strings.Contains(s.category, "n~") {
				e.Pronoun = lexicon.ObjectPronoun
			}
		default:
			if free = append(free, s); !slices.Contains(forms, form) {
				forms = append(forms, form)
			}
		}
		if s.is("FW-WaBi") {
			e.Follows = []paradigm.Proclitic{paradigm.Bi, paradigm.Ka, paradigm.Li}
		}
	}
	if len(fused) == len(l.stems) {
		return errClitics
	}
	for _, s := range fused {
		skip(s.line, s.text, errClitics.Error())
	}
	if free == nil {
		free = l.stems[:1]
	}
	if e.Gloss = glossOf(free); !slices.Equal(forms, []paradigm.Form{{Text: e.Lemma}}) {
		e.Only = forms
	}
	return nil
}
