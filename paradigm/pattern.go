package paradigm

import (
	"fmt"
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/fst"
	"github.com/mizan-morph/mizan/internal/abjad"
)

// ApplyPattern pours a root into a vowelled pattern written with ف ع ل, and
// applies the alternations of weak, doubled and hamzated roots: قول in فَاعِل is
// قَائِل. A pattern that ends in fatha is a verb's.
func ApplyPattern(root, pattern string) (string, error) {
	radicals, err := parseRadicals(root)
	if err != nil {
		return "", err
	}
	spelling, err := abjad.Parse(pattern)
	if err != nil {
		return "", err
	}
	if !strings.Contains(spelling, "E") || len(radicals) > 3 && strings.Count(unfolding.Down(spelling), "l") < len(radicals)-2 {
		return "", fmt.Errorf("%.80s is not a pattern for a root of %d letters", pattern, len(radicals))
	}
	return abjad.Arabic(abjad.HamzaSeats.Down(moulds(radicals, spelling)[0])), nil
}

// FindPattern weighs a vowelled lemma against its root: قَائِل from قول is فَاعِل.
// It fails if the lemma does not come from the root.
func FindPattern(lemma, root string) (string, error) {
	radicals, err := parseRadicals(root)
	if err != nil {
		return "", err
	}
	spelling, err := abjad.Parse(lemma)
	if err != nil {
		return "", err
	}
	spelling = abjad.Unseat(spelling)
	pattern, ok := knownPattern(spelling, radicals)
	if !ok {
		if pattern, ok = alignedPattern(spelling, radicals); !ok {
			return "", fmt.Errorf("%.80s does not come from the root %.80s", lemma, root)
		}
	}
	return abjad.Arabic(abjad.HamzaSeats.Down(pattern)), nil
}

func parseRadicals(root string) (string, error) {
	radicals, err := abjad.ParseRoot(root)
	if err == nil && (len(radicals) < 3 || len(radicals) > 5 || strings.ContainsAny(radicals, "Ap")) {
		err = fmt.Errorf("%.80s is not a root: want three to five consonants, with waw or ya for alif", root)
	}
	return radicals, err
}

// moulding adds the alternations that arise in building a stem to those of
// inflection.
var moulding = abjad.NewCascade([]fst.Rule{
	{Name: "form VIII's ta absorbs a glide: اِتَّصَلَ", Expr: "[wy] -> t || _ oR"},
	{Name: "it is emphatic after an emphatic: اِضْطَرَبَ", Expr: "R -> T || [SDTZ] o _"},
	{Name: "it is voiced after a voiced dental: اِزْدَهَرَ", Expr: "R -> d || [d*z] o _"},
	{Name: "dhal joins it: اِدَّخَرَ", Expr: "*od -> dod || {i _ , mu _"},
	{Name: "it is ta elsewhere", Expr: "R -> t"},

	{Name: "a weak middle is hamza after alif: قَائِل", Expr: "W -> Q || A _ i"},
	{Name: "it is ya between kasra and alif: قِيَام", Expr: "W -> y || i _ aA"},
	{Name: "it merges with ya: سَيِّد", Expr: "W -> y || yo _"},
	{Name: "it drops before a long vowel: إِقَامَة, مَقُول", Expr: "oW -> 0 || _ aA , _ uw , _ iy"},
	{Name: "a weak last is hamza after alif: دُعَاء", Expr: "[JU] -> Q || A _"},
	{Name: "it doubles long i: عَلِيّ", Expr: "[JU] -> oy || iy _"},
	{Name: "it doubles long u: مَدْعُوّ", Expr: "U -> ow || uw _"},
	{Name: "ya turns long u to i: مَرْمِيّ", Expr: "uwJ -> iyoy"},
	{Name: "ya turns damma to kasra: تَحَدِّي", Expr: "u -> i || _ J"},
	{Name: "waw is ya after kasra: رَضِيَ", Expr: "U -> J || i _"},
	{Name: "a noun's waw is alif: عَصَا", Expr: "aU+u -> aA"},
})

// moulds returns the stems, sounded, that a root may take in a pattern: the
// regular one first, then those whose weak or twin radicals stay as they are.
func moulds(radicals, pattern string) []string {
	pattern = unfolding.Down(abjad.Unseat(pattern))
	base, isVerb := strings.CutSuffix(pattern, "a")
	base, isFeminine := strings.CutSuffix(base, "ap")
	base = strings.Replace(base, "fot", "foR", 1)
	var stems []string
	for _, marked := range markings(radicals, base, isVerb) {
		stem := moulding.Down(pour(marked, base))
		switch {
		case isVerb:
			stem = sounded(stem + "+a")
		case isFeminine:
			stem = abjad.Unseat(feminineForm(stem))
		default:
			stem = abjad.Unseat(strings.TrimSuffix(written(moulding.Down(stem+"+u")), "u"))
		}
		if !strings.Contains(stem, "W") && !slices.Contains(stems, stem) {
			stems = append(stems, stem)
		}
	}
	return stems
}

// markings returns the ways to mark a root's radicals for the alternations.
// The last is always the plain root.
func markings(radicals, pattern string, isVerb bool) [][]string {
	plain := strings.Split(radicals, "")
	end := len(plain) - 1
	middles, lasts := []string{plain[1]}, []string{plain[end]}
	geminated := strings.Contains(pattern, "EoE") || strings.Count(pattern, "l") > 1
	switch {
	case plain[end] == "w" && (len(pattern) <= len("faEuwl") || strings.HasSuffix(pattern, "uwl")):
		lasts = []string{"U", "J", "w"}
	case abjad.In(radicals[end], "wy"):
		lasts = []string{"J", "U", plain[end]}
	case end == 2 && plain[1] == plain[2] && !geminated && hasShape(pattern[max(len(pattern)-3, 0):], "Evl"):
		lasts = preferring(isVerb || len(pattern) > len("faEal"), "="+plain[end], plain[end])
	case end == 2 && abjad.In(radicals[1], "wy") && !geminated:
		middles = preferring(isHollowIn(pattern, isVerb), "W", plain[1])
	}
	var all [][]string
	for _, middle := range middles {
		for _, last := range lasts {
			marked := slices.Clone(plain)
			marked[1], marked[end] = middle, last
			all = append(all, marked)
		}
	}
	return append(all, plain)
}

func preferring(first bool, a, b string) []string {
	if first {
		return []string{a, b}
	}
	return []string{b, a}
}

// isHollowIn reports whether a weak middle radical regularly alternates in a
// pattern. It does not in form III (قَاوَمَ) or an elative (أَطْوَل).
func isHollowIn(pattern string, isVerb bool) bool {
	if strings.Contains(pattern, "AE") {
		return pattern == "faAEil"
	}
	return isVerb || strings.HasPrefix(pattern, "ma") || strings.HasPrefix(pattern, "mu") ||
		strings.HasPrefix(pattern, "{i") || pattern == "faEal" || pattern == "fayoEil"
}

// pour puts radicals in the place of f, E and each l. Spare l's repeat the last.
func pour(radicals []string, pattern string) string {
	var stem strings.Builder
	next := 2
	for i := range len(pattern) {
		switch pattern[i] {
		case 'f':
			stem.WriteString(radicals[0])
		case 'E':
			stem.WriteString(radicals[1])
		case 'l':
			stem.WriteString(radicals[min(next, len(radicals)-1)])
			next++
		default:
			stem.WriteByte(pattern[i])
		}
	}
	return stem.String()
}
