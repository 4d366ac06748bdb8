package lexicon

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/clitic"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/paradigm"
)

// Forms returns the entry's forms without clitics, less those that it bars.
func (e Entry) Forms() ([]paradigm.Form, error) {
	stems, err := e.stems(classCache{})
	if err != nil {
		return nil, e.fault(err)
	}
	var forms []paradigm.Form
	for _, stem := range stems {
		for _, host := range stem.Class.Hosts {
			prefix, ok := clitic.FindPrefix(paradigm.Clitics{}, host.Features.Definite == paradigm.Definite, 0)
			if ok && !stem.Variant && !host.Variant && host.Admits(prefix.Parts(), clitic.Suffix(0).Parts(), stem.Grants) {
				word := clitic.AppendWord(nil, prefix, []byte(abjad.Fill(host.Template, stem.Letters)), 0)
				forms = append(forms, paradigm.Form{Text: abjad.Arabic(string(word)), Features: host.Features})
			}
		}
	}
	return forms, nil
}

// Nominal returns the entry as the grammar sees a noun, adjective, name or
// numeral.
func (e Entry) Nominal() paradigm.Nominal {
	n := paradigm.Nominal{
		Lemma: e.Lemma, POS: e.POS, Root: e.Root, Gender: e.Gender, EitherGender: e.EitherGender,
		Feminine: e.Feminine, Plurals: e.Plurals, FemininePlurals: e.FemininePlurals,
		NoDual: e.NoDual || e.Collective, PluralOnly: e.PluralOnly, Declension: e.Declension,
	}
	spelling := spellingOf(e.Lemma)
	switch {
	case n.Declension != 0:
	case e.Elative:
		n.Declension = paradigm.Diptote
	case e.Root == "" && (strings.HasSuffix(spelling, "aA") || strings.HasSuffix(spelling, "iy")):
		n.Declension = paradigm.Indeclinable // a loanword's final vowel is no weak radical
	}
	return n
}

// Conjugations returns a verb's paradigm with each of its imperfects, barred
// cells included.
func (e Entry) Conjugations() ([]paradigm.Conjugation, error) {
	imperfects := e.Imperfects
	if len(imperfects) == 0 {
		imperfects = []string{e.impliedImperfect()}
	}
	all := make([]paradigm.Conjugation, len(imperfects))
	for i, imperfect := range imperfects {
		var err error
		if all[i], err = paradigm.Conjugate(e.Lemma, imperfect); err != nil {
			return nil, err
		}
	}
	return all, nil
}

// impliedImperfect returns the imperfect of a verb that only its root tells from
// form IV, as أَرْشَفَ from ءرشف, and otherwise "".
func (e *Entry) impliedImperfect() string {
	const perfect, imperfect = "فَعْلَلَ", "يُفَعْلِل"
	if !strings.HasPrefix(spellingOf(e.Root), "'") {
		return ""
	}
	if lemma, err := paradigm.ApplyPattern(e.Root, perfect); err != nil || lemma != e.Lemma {
		return ""
	}
	stem, _ := paradigm.ApplyPattern(e.Root, imperfect)
	return abjad.Arabic(spellingOf(stem) + "u")
}

func (e *Entry) grants() clitic.Grants {
	grants := clitic.GrantPerfect | clitic.GrantImperative
	switch e.Transitivity {
	case Intransitive:
	case Indirect:
		grants |= clitic.GrantImpersonal | clitic.GrantIndirect
	case Ditransitive:
		grants = clitic.GrantAll
	default:
		grants = clitic.GrantAll &^ clitic.GrantTwoObjects
	}
	if e.NoPassive {
		grants &^= clitic.GrantImpersonal | clitic.GrantPassive
	}
	if e.NoImperative {
		grants &^= clitic.GrantImperative
	}
	return grants
}

func (e *Entry) cliticKind() clitic.Kind {
	kind := clitic.Kind{
		POS: e.POS, FiveNoun: e.Declension == paradigm.FiveNoun, Bound: spellingOf(e.Bound),
		Possessor: e.Pronoun == PossessorPronoun, Object: e.Pronoun == ObjectPronoun,
	}
	for _, p := range e.Follows {
		kind.After |= 1 << p
	}
	return kind
}

// A classCache lets the stems of one class share their hosts.
type classCache map[classKey]*compiled.Class

type classKey struct {
	name string
	kind clitic.Kind
}

func (c classCache) hosts(class *paradigm.Class, kind clitic.Kind) *compiled.Class {
	key := classKey{class.Name(), kind}
	if c[key] == nil {
		c[key] = &compiled.Class{Hosts: clitic.Hosts(class.Cells(), kind)}
	}
	return c[key]
}

// stems returns all that the entry is inflected from.
func (e *Entry) stems(cache classCache) ([]compiled.StemSource, error) {
	var stems []compiled.StemSource
	if e.Only == nil && classOf(e.POS) != functionWords {
		var err error
		if stems, err = e.computedStems(cache, false); err != nil {
			return nil, err
		}
		for _, variant := range e.Variants {
			more, err := e.spelt(variant).computedStems(cache, true)
			if err != nil {
				return nil, fmt.Errorf("variant: %w", err)
			}
			stems = append(stems, more...)
		}
	}
	listed, err := e.listedHosts()
	if listed != nil {
		stems = append(stems, compiled.StemSource{Class: &compiled.Class{Hosts: listed}, Grants: e.grants()})
	}
	return stems, err
}

// spelt returns the entry under another spelling, with only the forms that are
// built on the lemma.
func (e *Entry) spelt(variant string) *Entry {
	other := *e
	other.Lemma, other.FemininePlurals = variant, nil
	other.Imperfects = slices.DeleteFunc(slices.Clone(e.Imperfects), func(s string) bool { return len(s) > 1 })
	other.Plurals = slices.DeleteFunc(slices.Clone(e.Plurals), func(s string) bool { return !isSoundEnding(s) })
	if e.Feminine != paradigm.RegularFeminine {
		other.Feminine = ""
	}
	return &other
}

func isSoundEnding(plural string) bool {
	return plural == paradigm.SoundMasculine || plural == paradigm.SoundFeminine
}

func (e *Entry) computedStems(cache classCache, variant bool) ([]compiled.StemSource, error) {
	var stems []paradigm.Stem
	var err error
	if e.POS == paradigm.Verb {
		var conjugations []paradigm.Conjugation
		conjugations, err = e.Conjugations()
		for _, c := range conjugations {
			stems = append(stems, c.Stem)
		}
	} else {
		stems, err = e.Nominal().Stems()
	}
	sources := make([]compiled.StemSource, len(stems))
	for i, stem := range stems {
		sources[i] = compiled.StemSource{Class: cache.hosts(stem.Class, e.cliticKind()), Letters: stem.Letters, Variant: variant}
		if e.POS == paradigm.Verb {
			sources[i].Grants = e.grants()
		}
		if i > 0 {
			sources[i].Grants &^= clitic.GrantPerfect
		}
	}
	return sources, err
}

// listedHosts returns the hosts of the forms that the entry spells out. A
// function word with none is its own only form.
func (e *Entry) listedHosts() ([]clitic.Host, error) {
	var cells []paradigm.Cell
	forms := slices.Concat(e.Only, e.Extra)
	computed := e.Only == nil && classOf(e.POS) != functionWords
	if e.Only == nil && !computed {
		forms = slices.Insert(forms, 0, paradigm.Form{Text: e.Lemma})
	}
	for _, form := range forms {
		spelling, hasArticle := spellingOf(form.Text), false
		if form.Features.Definite == paradigm.Definite {
			if spelling, hasArticle = abjad.CutArticle(spelling); !hasArticle {
				return nil, fmt.Errorf("the definite form %s needs its article, vowelled", form.Text)
			}
		}
		cells = append(cells, paradigm.Cell{Features: form.Features, Template: spelling})
	}
	for _, variant := range e.Variants {
		if !computed {
			features := forms[0].Features
			features.Definite = 0
			cells = append(cells, paradigm.Cell{Features: features, Template: spellingOf(variant), Variant: true})
		}
	}
	hosts := clitic.Hosts(slices.Values(cells), e.cliticKind())
	for _, word := range e.Fused {
		host, ok := clitic.Fused(spellingOf(word), e.cliticKind())
		if !ok {
			return nil, errors.New("fused: " + word + " does not end in a pronoun that fuses")
		}
		hosts = append(hosts, host)
	}
	return hosts, nil
}
