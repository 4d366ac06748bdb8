package fit

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/guess"
	"github.com/mizan-morph/mizan/lexicon"
	"github.com/mizan-morph/mizan/paradigm"
)

// A mould is a lemma and its root, as spellings with slots.
type mould struct {
	lemma, root         string
	pos                 paradigm.POS
	elative, pluralOnly bool
}

// A stemMould is one stem of a mould.
type stemMould struct {
	mould
	trait guess.Trait
	// feminine marks a sound feminine plural that belongs to the feminine.
	feminine bool
}

func (m stemMould) String() string { return fmt.Sprint(m.mould, m.trait, m.feminine) }

type weightedStem struct {
	stemMould
	weight float64
}

func spellingOf(word string) string {
	spelling, _ := abjad.Parse(word) // entries are parsed already
	return spelling
}

// What some stems count for, against the singular.
const (
	// unlistedPluralWeight lets any noun have the sound feminine plural, which is
	// the one that writers coin.
	unlistedPluralWeight = 0.15
	laterPluralWeight    = 0.5
	nounFeminineWeight   = 0.3
)

// rootedStems returns the moulds of an entry's stems, or none if the lemma is
// not a pattern around its radicals.
func rootedStems(e *lexicon.Entry) []weightedStem {
	radicals, _ := abjad.ParseRoot(e.Root)
	if len(radicals) != 3 && len(radicals) != 4 {
		return nil
	}
	lemma := spellingOf(e.Lemma)
	root := rootMould(radicals, func(i int) bool {
		mergesWithEnding := e.POS == paradigm.Verb && radicals[i] == radicals[len(radicals)-1] && i > 0 && abjad.In(radicals[i], "tn")
		return mergesWithEnding || i == 0 && coloursInfix(lemma, radicals)
	})
	base := mould{root: root, pos: e.POS, elative: e.Elative, pluralOnly: e.PluralOnly}
	var ok bool
	if base.lemma, ok = hollowOut(lemma, radicals, root); !ok {
		return nil
	}
	if e.POS != paradigm.Verb {
		return nominalStems(e, base, func(word string) (string, bool) { return hollowOut(word, radicals, root) })
	}
	imperfect := guess.Trait{Name: guess.Imperfect}
	if len(e.Imperfects) > 0 {
		if imperfect.Value = e.Imperfects[0]; len(imperfect.Value) > 1 {
			imperfect.Value, _ = hollowOut(spellingOf(imperfect.Value), radicals, root)
		}
	}
	return []weightedStem{{stemMould{mould: base, trait: imperfect}, 1}}
}

// nominalStems returns the moulds of a nominal's singular, feminine and plurals.
func nominalStems(e *lexicon.Entry, base mould, hollow func(string) (string, bool)) []weightedStem {
	stems := []weightedStem{{stemMould{mould: base}, 1}}
	add := func(name, word string, weight float64) {
		value, ok := spellingOf(word), true
		if value != guess.RegularFeminine && value != guess.SoundMasculine && value != guess.SoundFeminine {
			value, ok = hollow(value)
		}
		if ok {
			feminine := value == guess.SoundFeminine && e.Feminine == paradigm.RegularFeminine
			stems = append(stems, weightedStem{stemMould{base, guess.Trait{Name: name, Value: value}, feminine}, weight})
		}
	}
	feminineWeight := 1.0
	if e.POS == paradigm.Noun && e.Feminine != "" {
		feminineWeight = nounFeminineWeight
	}
	if e.Feminine != "" {
		add(guess.Feminine, e.Feminine, feminineWeight)
	}
	for i, plural := range e.Plurals {
		weight := 1.0
		if plural == paradigm.SoundFeminine {
			weight = feminineWeight
		} else if i > 0 {
			weight = laterPluralWeight
		}
		add(guess.Plural, plural, weight)
	}
	if e.POS == paradigm.Noun && !e.PluralOnly && !slices.Contains(e.Plurals, paradigm.SoundFeminine) {
		add(guess.Plural, paradigm.SoundFeminine, unlistedPluralWeight)
	}
	return stems
}

// coloursInfix reports whether the first radical has changed or absorbed the ta
// of form VIII: اِضْطَرَبَ, مُزْدَهِر, اِتَّبَعَ.
func coloursInfix(lemma, radicals string) bool {
	rest, ok := strings.CutPrefix(lemma, "Ai"+radicals[:1])
	if !ok {
		rest, ok = strings.CutPrefix(lemma, "mu"+radicals[:1])
	}
	return ok && (strings.HasPrefix(rest, "~") || (strings.HasPrefix(rest, "oT") || strings.HasPrefix(rest, "od")) && rest[1] != radicals[1])
}

// rootMould puts slots for a root's strong radicals, except those that
// alternate in this word. Twins share one.
func rootMould(radicals string, alternates func(i int) bool) string {
	root, next := []byte(radicals), 0
	for i, radical := range []byte(radicals) {
		switch {
		case !abjad.IsStrong(radical) || alternates(i):
		case len(radicals) == 3 && i == 2 && radical == radicals[1]:
			root[i] = root[1]
		default:
			root[i] = guess.Slots[next]
			next++
		}
	}
	return string(root)
}

// patternConsonants are the strong letters that a pattern may have of its own.
const patternConsonants = "mtsnTd"

// hollowOut puts the slots of root in the place of a word's radicals. It looks
// from the end, since it is mostly prefixes that resemble radicals: مُمْكِن.
func hollowOut(spelling, radicals, root string) (string, bool) {
	hollow, end := []byte(spelling), len(spelling)
	for i := len(root) - 1; i >= 0; i-- {
		if !abjad.IsStrong(radicals[i]) {
			continue
		}
		at := strings.LastIndexByte(spelling[:end], radicals[i])
		if twins := i == 1 && root[1] == root[2]; twins && (at < 0 || strings.IndexByte(spelling[:at], radicals[0]) < 0 && abjad.IsStrong(radicals[0])) {
			continue // written once, with shadda
		}
		if at < 0 {
			return "", false
		}
		hollow[at], end = root[i], at
	}
	foreign := slices.ContainsFunc(hollow, func(b byte) bool { return abjad.IsStrong(b) && !abjad.In(b, patternConsonants+root) })
	return string(hollow), !foreign
}

// openEndings are what a loanword may end in besides its stem, the longest first.
var openEndings = []string{"iy~ap", "iy~", "ap", "aA", "uw", "iy"}

// openStems returns the moulds of a name or loanword, and counts its letters.
func (t *tally) openStems(e *lexicon.Entry) []weightedStem {
	if e.POS == paradigm.Verb || e.PluralOnly {
		return nil
	}
	base := mould{lemma: string(guess.Open), pos: e.POS}
	stem := spellingOf(e.Lemma)
	if e.POS == paradigm.ProperNoun {
		for _, name := range append([]string{e.Lemma}, e.Variants...) {
			host, _ := abjad.CutArticle(spellingOf(name))
			t.letters.add(abjad.Skeleton(host))
		}
		if _, hasArticle := abjad.CutArticle(stem); hasArticle {
			base.lemma = guess.NameWithArticle
		}
		return []weightedStem{{stemMould{mould: base}, 1}}
	}
	var ending string
	if at := slices.IndexFunc(openEndings, func(end string) bool { return strings.HasSuffix(stem, end) }); at >= 0 {
		ending = openEndings[at]
	}
	base.lemma += ending
	t.letters.add(abjad.Skeleton(cmp.Or(strings.TrimSuffix(stem, ending), stem)))
	return nominalStems(e, base, func(string) (string, bool) { return "", false })
}
