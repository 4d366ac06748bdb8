package paradigm

import (
	"fmt"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
)

// A Conjugation is a verb's whole paradigm: both voices, three moods, the
// imperative and the energetic.
type Conjugation struct {
	// Stem holds the verb's class, and the letters of its unvowelled perfect.
	Stem
	stems verbStems
}

// Conjugate works out a verb from its vowelled third person masculine
// singular, perfect and imperfect. For the imperfect, its stem vowel ("a", "i"
// or "u") will do. If imperfect is empty the usual one is taken, which is
// certain for the derived forms and a guess for form I.
func Conjugate(perfect, imperfect string) (Conjugation, error) {
	past, err := parseVerbForm(perfect)
	if err != nil {
		return Conjugation{}, err
	}
	present := imperfect
	if len(imperfect) > 1 {
		if present, err = parseVerbForm(imperfect); err != nil {
			return Conjugation{}, err
		}
	}
	letters := abjad.Skeleton(strings.ReplaceAll(past, "QaA", "Q"))
	if len(letters) > maxVerbLetters {
		return Conjugation{}, fmt.Errorf("%.80s is too long for a verb", perfect)
	}
	odd, isIrregular := irregulars[past]
	if present == "" || len(present) == 1 && odd.imperfect != "" {
		present = odd.imperfect
	}
	request := verbRequest{perfect: past, imperfect: present}
	if !isIrregular {
		request = request.abstract()
	}
	class := verbClasses.get(request, request.conjugate)
	switch {
	case class.Class != nil:
		return Conjugation{Stem{class.Class, letters}, class.stems}, nil
	case len(possibleStems(past)) == 0:
		return Conjugation{}, fmt.Errorf("%.80s is not the fully vowelled perfect of a verb", perfect)
	}
	return Conjugation{}, fmt.Errorf("%.80s is not a vowelled imperfect of %.80s", imperfect, perfect)
}

const maxVerbLetters = 7

var verbClasses memo[verbRequest, Conjugation]

// parseVerbForm returns a verb form as it is sounded.
func parseVerbForm(text string) (string, error) {
	spelling, err := abjad.Parse(text)
	if err != nil {
		return "", err
	}
	spelling = abjad.Unseat(abjad.WithSukun(spelling))
	if len(spelling) > 1 && spelling[0] == 'A' && !abjad.IsMark(spelling[1]) {
		spelling = "Ai" + spelling[1:]
	}
	return spelling, nil
}

// A verbRequest is a sounded perfect, and its imperfect or what is known of it.
type verbRequest struct{ perfect, imperfect string }

// abstract puts a digit for each letter that inflection leaves alone, which
// makes the request the same for every verb of a class. A final ta or nun
// stays, since it merges with some endings.
func (r verbRequest) abstract() verbRequest {
	perfect, imperfect := []byte(r.perfect), []byte(r.imperfect)
	lastLetter := len(strings.TrimRight(r.perfect, "aui~o")) - 1
	position, next := byte('0'), 0
	for i, letter := range perfect {
		if abjad.IsMark(letter) || letter == 'A' && i >= 2 && r.perfect[i-2:i] == "Qa" {
			continue
		}
		position++
		if !abjad.IsStrong(letter) || i == lastLetter && abjad.In(letter, "tn") {
			continue
		}
		perfect[i] = position
		if at := strings.IndexByte(r.imperfect[next:], letter); at >= 0 {
			imperfect[next+at] = position
			next += at + 1
		}
	}
	return verbRequest{string(perfect), string(imperfect)}
}

// conjugate builds the class that answers the request, or returns no class.
func (r verbRequest) conjugate() Conjugation {
	odd := irregulars[r.perfect]
	if odd.onlyPerfect != "" {
		return Conjugation{Stem: Stem{Class: perfectOnlyClass(r.perfect, odd.onlyPerfect)}}
	}
	model := r.perfect
	if odd.like != "" && r.imperfect == odd.imperfect {
		model = odd.like
	}
	for _, stems := range possibleStems(model) {
		imperfect := sounded("y" + stems.imperfect + "+u")
		vowel := string(stems.imperfect[stemVowelAt(stems.imperfect)])
		if r.imperfect != "" && r.imperfect != vowel && alifAsOne(r.imperfect) != alifAsOne(imperfect) {
			continue
		}
		if r.imperfect != imperfect { // share the class with the verbs that name it in full
			full := verbRequest{r.perfect, imperfect}
			return verbClasses.get(full, full.conjugate)
		}
		class := &Class{name: inflectionPattern.Replace(r.perfect + "," + imperfect), cells: stems.cells(odd)}
		if model != r.perfect {
			class.cells = append(perfectCells(r.perfect, stems.perfect), class.cells[len(subjects):]...)
		}
		return Conjugation{Stem{Class: class}, stems}
	}
	return Conjugation{}
}

// alifAsOne lets يَحْيَى pass for يَحْيَا.
func alifAsOne(spelling string) string { return strings.Replace(spelling, "Y", "A", 1) }

var inflectionPattern = strings.NewReplacer(
	"1", "c", "2", "c", "3", "c", "4", "c", "5", "c", "6", "c", "7", "c", "Q", "H", "~", "s")

func (s verbStems) cells(odd irregular) []Cell {
	var cells []Cell
	for _, tense := range tenses {
		for _, who := range subjects {
			features := tense
			features.Person, features.Gender, features.Number = who.person, who.gender, who.number
			for _, stem := range s.of(tense, who, odd) {
				cells = appendVerbCells(cells, features, stem, who.ending(tense))
			}
		}
	}
	return cells
}

// of returns the stems of one cell, with the prefix.
func (s verbStems) of(tense Features, who subject, odd irregular) []string {
	switch {
	case tense.Aspect == Perfect && tense.Voice == Active:
		return []string{s.perfect}
	case tense.Aspect == Perfect && who.perfect[0] == 'o' && s.family == formI && strings.Contains(s.perfect, "Wi"):
		// The passive of بِعْتُ is بُعْتُ, so that the two voices differ.
		return []string{withStemVowel(s.passivePerfect, 'u')}
	case tense.Aspect == Perfect:
		return []string{s.passivePerfect}
	case tense.Voice == Passive:
		return []string{who.prefix + s.passiveImperfect}
	case tense.Mood != Imperative:
		return []string{who.prefix + s.imperfect}
	case who.person != Second:
		return nil
	case odd.imperatives != nil:
		return odd.imperatives
	}
	return []string{s.imperative}
}

func appendVerbCells(cells []Cell, features Features, stem, ending string) []Cell {
	if ending == "o" && strings.Contains(stem, "=") {
		// Twins may contract in the jussive too, over a helping vowel: يَمُدَّ, يَمُدِّ.
		cells = append(cells,
			Cell{Features: features, Template: written(stem + "+a")},
			Cell{Features: features, Template: written(stem + "+i"), Variant: true})
	}
	template := written(stem + "+" + ending)
	cells = append(cells, Cell{Features: features, Template: template})
	others := otherSeats(template)
	if rest, ok := strings.CutPrefix(template, ">uw"); ok && strings.HasPrefix(stem, "QuQo") {
		others = append(others, ">u&o"+rest) // print often keeps the second hamza: أُؤْمِنُ
	}
	for _, other := range others {
		cells = append(cells, Cell{Features: features, Template: other, Variant: true})
	}
	return cells
}

func perfectOnlyClass(perfect, shortStem string) *Class {
	return &Class{name: perfect, cells: perfectCells(perfect, shortStem)}
}

// perfectCells conjugates the active perfect of a verb that keeps its own stem
// before a vowel and takes shortStem before a consonant.
func perfectCells(perfect, shortStem string) []Cell {
	var cells []Cell
	for _, who := range subjects {
		stem := strings.TrimSuffix(perfect, "a")
		if who.perfect[0] == 'o' {
			stem = shortStem
		}
		features := Features{Aspect: Perfect, Voice: Active, Person: who.person, Gender: who.gender, Number: who.number}
		cells = appendVerbCells(cells, features, stem, who.perfect)
	}
	return cells
}

// Perfect returns the lemma, in its standard spelling.
func (c Conjugation) Perfect() string { return c.citation(tenses[0]) }

// Imperfect returns the third person masculine singular indicative, or "" for
// a verb that has none.
func (c Conjugation) Imperfect() string { return c.citation(tenses[1]) }

func (c Conjugation) citation(tense Features) string {
	tense.Person, tense.Gender, tense.Number = Third, Masculine, Singular
	if c.Class != nil {
		for _, cell := range c.Class.cells {
			if cell.Features == tense {
				return abjad.Arabic(abjad.Fill(cell.Template, c.Letters))
			}
		}
	}
	return ""
}

// IsSimple reports whether the verb is of form I, whose imperfect vowel and
// verbal nouns cannot be computed.
func (c Conjugation) IsSimple() bool { return c.stems.family == formI }
