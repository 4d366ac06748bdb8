package lexicon

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/paradigm"
)

// Check returns every fault that can be found in entries without a corpus:
// missing vowels or fields, a lemma that its root does not give, an impossible
// plural, a duplicate.
func Check(entries []Entry) []*Error {
	var faults []*Error
	first := map[string]Position{}
	classes := classCache{}
	for i := range entries {
		e := &entries[i]
		identity := strings.Join([]string{e.Lemma, e.POS.String(), e.Root, strings.Join(e.Imperfects, ",")}, "\t")
		if at, seen := first[identity]; seen {
			faults = append(faults, e.fault(fmt.Errorf("duplicates the entry at %s:%d", at.File, at.Line)))
		} else {
			first[identity] = e.Position
		}
		if _, err := e.stems(classes); err != nil {
			faults = append(faults, e.fault(err))
			continue
		}
		for _, check := range [...]func(*Entry) error{checkGloss, checkVowels, checkRoot, checkVerb, checkNominal, checkPlurals} {
			if err := check(e); err != nil {
				faults = append(faults, e.fault(err))
			}
		}
	}
	return faults
}

func checkGloss(e *Entry) error {
	if e.Gloss == "" {
		return errors.New("has no gloss")
	}
	return nil
}

// wholeWords returns the words among values, less the names of endings.
func wholeWords(values ...string) []string {
	return slices.DeleteFunc(slices.Clone(values), func(word string) bool {
		return len(word) <= 1 || word == paradigm.RegularFeminine || isSoundEnding(word)
	})
}

// silentLetters are written but take no vowel: مِائَة has a plain alif, and these a waw.
var silentLetters = strings.NewReplacer("Eamorw", "Eamor")

func checkVowels(e *Entry) error {
	if e.POS == paradigm.Other {
		return nil // an abbreviation has none
	}
	words := slices.Concat([]string{e.Lemma, e.Feminine, e.Bound}, e.Variants, e.Imperfects, e.VerbalNouns,
		e.Plurals, e.FemininePlurals, e.Fused)
	for _, form := range slices.Concat(e.Only, e.Extra) {
		words = append(words, form.Text)
	}
	for _, word := range wholeWords(words...) {
		spelling := silentLetters.Replace(spellingOf(word))
		if at := abjad.MissingVowel(spelling); at >= 0 {
			return fmt.Errorf("%s lacks a vowel or sukun on %s", word, abjad.Arabic(spelling[at:at+1]))
		}
	}
	return nil
}

func checkRoot(e *Entry) error {
	if e.Root == "" {
		return nil
	}
	_, err := paradigm.FindPattern(e.Lemma, e.Root)
	return err
}

func checkVerb(e *Entry) error {
	if e.POS != paradigm.Verb || e.Only != nil {
		return nil
	}
	conjugations, err := e.Conjugations()
	if err != nil {
		return err
	}
	switch verb := conjugations[0]; {
	case verb.Perfect() != e.Lemma:
		return fmt.Errorf("should be spelt %s", verb.Perfect())
	case e.Transitivity == 0:
		return errors.New("needs one of transitive, intransitive, indirect and ditransitive")
	case verb.IsSimple() && e.Imperfects == nil:
		return errors.New("a form I verb needs imperfect=")
	case e.Imperfects == nil && len(e.VerbalNouns) > 0 && spellingOf(e.Lemma)[0] == '|' && strings.HasPrefix(spellingOf(e.VerbalNouns[0]), "mu"):
		return errors.New("is read as form IV, but has a verbal noun of form III: give imperfect= in full")
	case verb.IsSimple() && e.VerbalNouns == nil && !e.NoImperative: // زَالَ, of مَا زَالَ, has neither
		return errors.New("a form I verb needs masdar=")
	}
	return nil
}

func checkNominal(e *Entry) error {
	if !e.POS.IsNominal() || e.Only != nil {
		return nil
	}
	spelling := spellingOf(e.Lemma)
	switch {
	case e.POS != paradigm.ProperNoun && abjad.Caseless(spelling) != spelling:
		return errors.New("a lemma has no case ending")
	case strings.HasSuffix(spelling, "p") && e.Feminine == paradigm.RegularFeminine:
		return errors.New("is feminine already: give the masculine as lemma, or fem=none")
	case strings.HasSuffix(spelling, "p") && slices.Contains(e.Plurals, paradigm.SoundMasculine):
		return errors.New("ta marbuta cannot take the sound masculine plural")
	case e.PluralOnly && e.Feminine != "":
		return errors.New("a plural has no feminine")
	case e.FemininePlurals != nil && e.Feminine == "":
		return errors.New("femplural needs fem")
	}
	return nil
}

// pluralShapes are the outlines of the broken plurals, as [abjad.Shape] writes them.
var pluralShapes = strings.Fields(`
	cucuc cucoc cucac cicac cacac cacoc ciyc cuwc cucaA cicaA cacaA caciyc cucuwc cicaAc cucaAc cacaAc cucicoc cicicoc
	cacacap cicacap cicocap cucaAp caAcap ciycap cucuwcap cicaAcap cacaAcap
	cacocaAc caAcaAc cacocuc cacociy cacucoc cacocicap caAcicap cacicocap cucocac cucocaAc
	cucocaAc cicocaAc ciycaAc cuwcaAc cacocaA cucaAcaA cucacaAc cacocicaAc cacicocaAc
	cacaAcic cacaAciyc cacaAcoc cacaAciy cacaAcicoc cacaAcaA cacaAcicap`)

func checkPlurals(e *Entry) error {
	for _, plural := range wholeWords(slices.Concat(e.Plurals, e.FemininePlurals)...) {
		spelling := spellingOf(plural)
		if strings.HasSuffix(spelling, "aAt") || strings.HasSuffix(spelling, "|t") || strings.HasSuffix(spelling, "uwna") {
			continue
		}
		if isGroupName(spelling, spellingOf(e.Lemma)) {
			continue
		}
		if !slices.Contains(pluralShapes, abjad.Shape(abjad.Caseless(spelling))) {
			return fmt.Errorf("%s has no pattern of a plural", plural)
		}
		if _, err := paradigm.FindPattern(plural, e.Root); err != nil && len(abjad.Skeleton(spellingOf(e.Root))) == 3 {
			return fmt.Errorf("plural: %w", err)
		}
	}
	return nil
}

// isGroupName reports whether a plural differs from its singular only by a
// nisba ending or ta marbuta: يَهُود of يَهُودِيّ, بَحَّارَة of بَحَّار.
func isGroupName(plural, singular string) bool {
	core := func(spelling string) string {
		return abjad.Key(strings.TrimSuffix(strings.TrimSuffix(spelling, "p"), "iy~"))
	}
	a, b := core(plural), core(singular)
	return plural != singular && (strings.HasPrefix(a, b) || strings.HasPrefix(b, a)) && max(len(a)-len(b), len(b)-len(a)) <= 2 &&
		(strings.HasSuffix(singular, "iy~") || strings.HasSuffix(singular, "p") != strings.HasSuffix(plural, "p"))
}
