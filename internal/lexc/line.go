package lexc

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
)

const epsilon = "0"

// line returns an entry of a class, or "" if no class follows it.
func line(entry, next string) string {
	if next == "" {
		return ""
	}
	return strings.TrimLeft(entry+" "+next+" ;\n", " ")
}

func pair(upper, lower string) string {
	if upper == lower {
		return upper
	}
	return cmp.Or(upper, epsilon) + ":" + cmp.Or(lower, epsilon)
}

// align pairs a lemma and its tag with a stem. Each letter of the stem is set
// against the same letter of the lemma where there is one, so that words that
// begin alike share their arcs, and look-up has few to try.
func align(lemma, stem, tag string) string {
	var upper, lower strings.Builder
	rest := []rune(lemma)
	skip := func(count int) {
		upper.WriteString(string(rest[:count]))
		lower.WriteString(strings.Repeat(epsilon, count))
		rest = rest[count:]
	}
	for _, letter := range stem {
		at := slices.Index(rest, letter)
		if at < 0 || countLetters(rest[:at]) > 1 {
			upper.WriteString(epsilon)
		} else {
			skip(at)
			upper.WriteRune(letter)
			rest = rest[1:]
		}
		lower.WriteRune(letter)
	}
	return upper.String() + string(rest) + tag + ":" + lower.String()
}

func countLetters(text []rune) (count int) {
	for _, r := range text {
		if unicode.IsLetter(r) {
			count++
		}
	}
	return count
}
