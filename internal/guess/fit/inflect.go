package fit

import (
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/clitic"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/guess"
	"github.com/mizan-morph/mizan/lexicon"
	"github.com/mizan-morph/mizan/paradigm"
)

// The grammar inflects a mould as a made-up word, whose radicals are letters
// that no pattern, ending or rule has.
const openStandIn = "HaHaH"

var (
	toStandIns   = strings.NewReplacer("B", "j", "C", "x", "G", "g", "I", "q", string(guess.Open), openStandIn)
	fromStandIns = strings.NewReplacer("j", "B", "x", "C", "g", "G", "q", "I", openStandIn, string(guess.Open))
)

func madeUp(spelling string) string { return abjad.Arabic(toStandIns.Replace(spelling)) }

// entry returns a made-up entry whose last stem is the mould's.
func (m stemMould) entry() lexicon.Entry {
	e := lexicon.Entry{
		Lemma: madeUp(m.lemma), POS: m.pos, Root: abjad.RootInArabic(toStandIns.Replace(m.root)),
		Elative: m.elative, PluralOnly: m.pluralOnly,
	}
	if m.feminine {
		e.Feminine = paradigm.RegularFeminine
	}
	switch value := m.trait.Value; {
	case m.trait.Name == guess.Feminine:
		e.Feminine = madeUp(value)
	case m.trait.Name == guess.Plural:
		e.Plurals = []string{madeUp(value)}
	case len(value) == 1:
		e.Imperfects = []string{value}
	case value != "":
		e.Imperfects = []string{madeUp(value)}
	}
	return e
}

func lastStem(e *lexicon.Entry) (paradigm.Stem, bool) {
	if e.POS == paradigm.Verb {
		conjugations, err := e.Conjugations()
		if err != nil {
			return paradigm.Stem{}, false
		}
		return conjugations[0].Stem, true
	}
	stems, err := e.Nominal().Stems()
	if err != nil {
		return paradigm.Stem{}, false
	}
	return stems[len(stems)-1], true
}

// compile inflects the mould, and reports whether the grammar could.
func (m stemMould) compile(classes classCache) (compiled.EntrySource, bool) {
	e := m.entry()
	stem, ok := lastStem(&e)
	if !ok {
		return compiled.EntrySource{}, false
	}
	source := compiled.EntrySource{
		Lemma: m.lemma, Root: m.root, POS: m.pos, Properties: m.trait.String(),
		Stems: []compiled.StemSource{{
			Class: classes.hosts(stem.Class, m.pos), Letters: fromStandIns.Replace(stem.Letters), Grants: clitic.GrantAll,
		}},
	}
	if m.elative {
		source.Flags = compiled.Elative
	}
	if m.root == "" {
		return source, true
	}
	var err error
	source.Pattern, err = paradigm.FindPattern(e.Lemma, e.Root)
	return source, err == nil
}

// A classCache lets the moulds of one class share their hosts.
type classCache map[classKey]*compiled.Class

type classKey struct {
	name string
	pos  paradigm.POS
}

func (c classCache) hosts(class *paradigm.Class, pos paradigm.POS) *compiled.Class {
	key := classKey{class.Name(), pos}
	if c[key] == nil {
		hosts := clitic.Hosts(class.Cells(), clitic.Kind{POS: pos})
		hosts = slices.DeleteFunc(hosts, func(h clitic.Host) bool { return formOdds(h.Cell, pos) == 0 })
		for i := range hosts {
			hosts[i].Template = fromStandIns.Replace(hosts[i].Template)
		}
		c[key] = &compiled.Class{Hosts: hosts}
	}
	return c[key]
}
