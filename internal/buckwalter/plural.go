package buckwalter

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/mizan-morph/mizan/internal/abjad"
)

// dictStems does not mark broken plurals. As in AraComLex, a stem is
// taken for one if its gloss is near the lemma's, and its pattern is one that
// the lemma's pattern takes.

const (
	// nearGloss is the edit distance, for each letter of the plural's gloss,
	// below which two glosses are near.
	nearGloss = 0.4
	// maxGloss bounds the work of one comparison.
	maxGloss = 200
)

// glossesAreNear compares two glosses whole and then sense by sense, which also
// pairs "war;warfare" with "wars".
func glossesAreNear(singular, plural string) bool {
	singular, plural = singular[:min(len(singular), maxGloss)], plural[:min(len(plural), maxGloss)]
	isNear := func(a, b string) bool { return float64(levenshtein(a, b)) < nearGloss*float64(len(b)) }
	for a := range strings.SplitSeq(singular, ";") {
		for b := range strings.SplitSeq(plural, ";") {
			if isNear(a, b) {
				return true
			}
		}
	}
	return isNear(singular, plural)
}

func levenshtein(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0]++
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}

// pluralPatterns give the plurals that each kind of singular may take, as
// outlines in the notation of [abjad.Shape]. A singular's is without ta marbuta
// or a nisba ending, and has v for any short vowel and V for any long one.
var pluralPatterns = [...]struct{ singulars, plurals string }{
	{ // قَلَم, بَيْت, بَاب, غُرْفَة, فَتًى, يَد
		"cvcoc cvcvc cVc cvcV cvc cvcocv",
		"cacocaAc caAcaAc cucuwc cicaAc cacocuc cacucoc cacociy cucac cicac cucuc cucoc cacac cucaA cicaA ciycaAc cuwcaAc " +
			"cicocaAc cucocaAc cicacap cicocap cicaAcap cucuwcap cacocicap caciyc cacaAcic cacaAciy cacaAciyc cacaAcaA " +
			"cacaAcicap cucicoc cicicoc cuwc ciyc cucacaAc",
	},
	{ // كِتَاب, أَمِير, رَسُول, رِسَالَة, قَضِيَّة
		"cvcVc cvcvcoc",
		"cucuc cucoc cacocicap cacicocap caAcicap cucacaAc cacocicaAc cacicocaAc cicaAc cacaAcic cacaAcaA cacocaA cucaAcaA " +
			"cacocaAc cacocuc cucocaAc cicocaAc cicocap cacaAciyc cucuwc cacaAciy caciyc cacac",
	},
	{ // كَاتِب, شَارِع, قَاضِي, مَادَّة
		"cVcvc cVcV cVcoc",
		"cucocaAc cacacap cucaAp cucocac cacaAcic cacaAciy cacaAcoc cacaAciyc cucacaAc cucuwc cacocaAc cicaAc cucocaAc " +
			"caAcap cacaAcaA cacocicap cacac cacocaA cacaAc",
	},
	{ // مَكْتَب, أَحْمَر, مَعْنًى, مَحَلّ, سَيِّد
		"cvcocvc cvcocV cvcvcoc cvcVc",
		"cacaAcic cacaAciy cacaAcoc cacaAcicap cacaAciyc cacaAcaA cucoc cucocaAc cuwc ciyc cucac caAcap cacocaA cacocaAc cicaAc",
	},
	{ // مِفْتَاح, قَانُون, عَطْشَان, صَحْرَاء
		"cvcocVc cVcVc cvcocvcoc",
		"cacaAciyc cacaAcicap cacaAcic cacaAciy cacaAcaA cucaAcaA cicaAc cacaAcicoc cacocaA",
	},
}

// longPlurals are those of any other singular, which may lose letters: عَنْكَبُوت.
const longPlurals = "cacaAcic cacaAciyc cacaAcicap"

var singularOutline = strings.NewReplacer("aA", "V", "iy", "V", "uw", "V", "a", "v", "i", "v", "u", "v")

// isPluralOf reports whether a word has a pattern that the singular's takes,
// and is made of the same consonants.
func isPluralOf(singular, word string) bool {
	core := strings.TrimSuffix(strings.TrimSuffix(singular, "p"), "a")
	plain, isNisba := strings.CutSuffix(core, "iy~")
	if isNisba && (word == plain || word == plain+"ap") {
		return true // عَرَب
	}
	known := false
	shape := abjad.Shape(word)
	for _, stem := range [...]string{core, plain} {
		outline := singularOutline.Replace(abjad.Shape(stem))
		for _, p := range pluralPatterns {
			if slices.Contains(strings.Fields(p.singulars), outline) {
				if known = true; slices.Contains(strings.Fields(p.plurals), shape) {
					return sharesConsonants(singular, word)
				}
			}
		}
	}
	return !known && slices.Contains(strings.Fields(longPlurals), shape) && sharesConsonants(singular, word)
}

// sharesConsonants reports whether two words have the same strong consonants,
// but for one that either adds, as the nun of غِزْلَان.
func sharesConsonants(a, b string) bool {
	var inA, inB, inBoth int
	for letter := range byte(utf8.RuneSelf) {
		if !abjad.IsStrong(letter) {
			continue
		}
		switch hasA, hasB := abjad.In(letter, a), abjad.In(letter, b); {
		case hasA && hasB:
			inBoth++
		case hasA:
			inA++
		case hasB:
			inB++
		}
	}
	return inBoth > 0 && inB <= 1 && inA <= max(1, inBoth-2)
}

// feminines pair the outline of a masculine with that of its feminine.
var feminines = [...]struct{ masculine, feminine string }{
	{"cacocac", "cacocaAc"}, // أَحْمَر, حَمْرَاء
	{"cacocac", "cucocaA"},  // أَكْبَر, كُبْرَى
	{"cacacoc", "cacocaAc"}, // أَصَمّ, صَمَّاء
	{"cacocaA", "cacocaAc"}, // أَعْمَى, عَمْيَاء
	{"cacocaA", "cucocaA"},  // أَعْلَى, عُلْيَا
}

func isFeminineOf(masculine, word string) bool {
	if stem, ok := strings.CutSuffix(masculine, "aAn"); ok { // عَطْشَان, عَطْشَى
		return word == stem+"aY"
	}
	pair := struct{ masculine, feminine string }{abjad.Shape(masculine), abjad.Shape(word)}
	return masculine[0] == '>' && word[0] != '>' && abjad.In(word[len(word)-1], "'AY") && slices.Contains(feminines[:], pair)
}
