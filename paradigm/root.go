package paradigm

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
)

// FindRoot returns the likeliest root of a vowelled lemma, or "" if it has no
// common pattern. Other forms of the word, such as an imperfect or a plural,
// bring out a weak radical: قَالَ with يَقُولُ is from قول.
func FindRoot(lemma string, otherForms ...string) string {
	var spellings []string
	for _, word := range slices.Concat([]string{lemma}, otherForms) {
		spelling, _ := abjad.Parse(word)
		spellings = append(spellings, abjad.Unseat(spelling))
	}
	consonants := strings.NewReplacer("A", "", "Y", "", "p", "").Replace(abjad.Skeleton(spellings[0]))
	if len(consonants) > maxVerbLetters {
		return ""
	}
	roots := slices.DeleteFunc(possibleRoots(consonants), func(radicals string) bool {
		_, ok := knownPattern(spellings[0], radicals)
		return !ok
	})
	if len(roots) == 0 {
		return ""
	}
	// Three radicals are likelier than four, and those that show than those that do not.
	hidden := func(radicals string) int {
		if slices.ContainsFunc(spellings, func(s string) bool { return showsRoot(s, radicals) }) {
			return 0
		}
		return 1
	}
	root := slices.MinFunc(roots, func(a, b string) int { return cmp.Or(len(a)-len(b), hidden(a)-hidden(b)) })
	if strings.HasPrefix(spellings[0], "Ait~") || strings.HasPrefix(spellings[0], "mut~") {
		root = "w" + root[1:] // form VIII's doubled ta is far more often a waw than a ta
	}
	return abjad.RootInArabic(root)
}

// possibleRoots returns each run of three or four consonants, in order, and
// each pair filled out with a weak or a twin radical.
func possibleRoots(consonants string) []string {
	var roots []string
	var choose func(chosen, rest string)
	choose = func(chosen, rest string) {
		switch len(chosen) {
		case 2:
			a, b := chosen[:1], chosen[1:]
			roots = append(roots, a+b+b, a+"w"+b, a+"y"+b, a+b+"y", a+b+"w", "w"+a+b)
		case 3, 4:
			roots = append(roots, chosen)
		}
		for i := 0; i < len(rest) && len(chosen) < 4; i++ {
			choose(chosen+rest[i:i+1], rest[i+1:])
		}
	}
	choose("", consonants)
	return roots
}

// showsRoot reports whether every radical stands in a spelling, in order.
func showsRoot(spelling, radicals string) bool {
	rest := unfolding.Down(spelling)
	for i := range len(radicals) {
		var found bool
		if _, rest, found = strings.Cut(rest, radicals[i:i+1]); !found {
			return false
		}
	}
	return true
}
