package paradigm

import (
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
)

// Declension is the way in which a nominal shows case. Defective nouns (قَاضِي)
// and those in alif (مُسْتَشْفَى) need no value of their own: their endings follow
// by rule.
type Declension uint8

// The declensions.
const (
	Triptote     Declension = iota + 1 // كِتَابٌ, كِتَابًا, كِتَابٍ
	Diptote                            // أَحْمَرُ, أَحْمَرَ: no nunation, two cases when indefinite
	Indeclinable                       // فِيدْيُو
	FiveNoun                           // أَبُو, أَبَا, أَبِي: long vowels in the construct
	SoundPlural                        // عِشْرُونَ, عِشْرِينَ

	soundFemininePlural
	defectiveDiptote // لَيَالٍ, لَيَالِيَ
	dualDeclension
)

// caseEndings are those of the nominative, accusative and genitive.
type caseEndings [3]string

// stateEndings are those of the indefinite, definite and construct.
type stateEndings [3]caseEndings

var declensions = [...]stateEndings{
	Triptote:            {{"N", "FA", "K"}, {"u", "a", "i"}, {"u", "a", "i"}},
	Diptote:             {{"u", "a", "a"}, {"u", "a", "i"}, {"u", "a", "i"}},
	Indeclinable:        {},
	FiveNoun:            {{"N", "FA", "K"}, {"u", "a", "i"}, {"uw", "aA", "iy"}},
	SoundPlural:         {{"uwna", "iyna", "iyna"}, {"uwna", "iyna", "iyna"}, {"uw", "iy", "iy"}},
	soundFemininePlural: {{"N", "K", "K"}, {"u", "i", "i"}, {"u", "i", "i"}},
	defectiveDiptote:    {{"N", "a", "K"}, {"u", "a", "i"}, {"u", "a", "i"}},
	dualDeclension:      {{"aAni", "ayoni", "ayoni"}, {"aAni", "ayoni", "ayoni"}, {"aA", "ayo", "ayo"}},
}

// diptoteShapes are the outlines that make any nominal a diptote.
var diptoteShapes = []string{
	"cacaAcic",   // مَسَاجِد
	"cacaAciyc",  // مَفَاتِيح
	"cacaAcoc",   // مَوَادّ
	"cucacaAc",   // عُلَمَاء, with final hamza only, like the rest
	"cacocicaAc", // أَصْدِقَاء
	"cacicocaAc", // أَطِبَّاء
	"cacocaAc",   // صَحْرَاء
	"cacocacaAc", // كَهْرَبَاء
	"cicocicaAc", // كِبْرِيَاء
	"ciycocaAc",  // كِيمْيَاء
	"caAcuwcaAc", // عَاشُورَاء
}

const shapesOfAnyEnding = 3

// elativeShapes make an adjective that begins with hamza a diptote.
var elativeShapes = []string{"cacocac", "cacacoc", "caAcac", "cacocaA"} // أَكْبَر, أَهَمّ, آخَر, أَعْلَى

// declensionByShape returns the declension that a word's outline implies.
func (w nominalWord) declensionByShape(mayBeElative bool) Declension {
	shape := abjad.Shape(w.spelling)
	first := w.spelling[0]
	switch {
	case w.name && !w.article || strings.HasSuffix(shape, "uw"):
		return Indeclinable
	case mayBeElative && abjad.In(first, ">|") && slices.Contains(elativeShapes, shape):
		return Diptote
	case strings.HasSuffix(shape, "A"):
		return w.alifDeclension(shape)
	case w.number == Plural && (shape == "cacaAciy" || shape == "cacaAcicoc"): // لَيَالِي, كَرَاسِيّ
		return Diptote
	}
	at := slices.Index(diptoteShapes, shape)
	// In أَسْمَاء and بَنَّاء the hamza stands for a radical.
	radicalHamza := shape == "cacocaAc" && (abjad.In(first, "><|") || strings.Contains(w.spelling, "~"))
	if at >= shapesOfAnyEnding && (radicalHamza || !strings.HasSuffix(w.spelling, "'")) || at < 0 {
		return Triptote
	}
	return Diptote
}

// alifDeclension tells a final alif that is a radical, and so takes nunation
// (فَتًى, مَعْنًى), from one that is an ending (ذِكْرَى, مَرْضَى).
func (w nominalWord) alifDeclension(shape string) Declension {
	weakRoot := w.radicals == "" && strings.HasSuffix(w.spelling, "Y") ||
		strings.HasSuffix(w.radicals, "w") || strings.HasSuffix(w.radicals, "y")
	if len(shape) == len("cacaA") || w.spelling[0] == 'm' && weakRoot && shape != "cacaAcaA" {
		return Triptote
	}
	return Diptote
}
