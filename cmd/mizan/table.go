package main

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/internal/record"
	"github.com/mizan-morph/mizan/paradigm"
)

// appendConjugation writes a table for each voice, with a row for each subject
// and a column for each tense.
func appendConjugation(dst []byte, answer record.Inflection) []byte {
	dst = fmt.Appendf(dst, "%s  (class %s)\n", answer.Lemma, answer.Class)
	for _, voice := range [...]paradigm.Voice{mizan.Active, mizan.Passive} {
		table := [][]string{{map[paradigm.Voice]string{mizan.Active: "ACTIVE", mizan.Passive: "PASSIVE"}[voice]}}
		for _, form := range answer.Forms {
			if form.Features.Voice == voice {
				table = withCell(table, subjectName(form.Features), tenseName(form.Features), form.Text)
			}
		}
		if len(table) > 1 {
			dst = appendTable(append(dst, '\n'), table)
		}
	}
	return append(dst, '\n')
}

// appendDeclension writes a table with a row for each gender, number and case,
// and a column for each state.
func appendDeclension(dst []byte, answer record.Inflection) []byte {
	table := [][]string{{""}}
	for _, form := range answer.Forms {
		f := form.Features
		state := [...]string{"any state", "indefinite", "definite", "construct"}[f.Definite]
		table = withCell(table, strings.ToLower(fmt.Sprint(f.Gender, " ", f.Number, " ", f.Case)), state, form.Text)
	}
	return append(appendTable(fmt.Appendf(dst, "%s  (class %s)\n\n", answer.Lemma, answer.Class), table), '\n')
}

func subjectName(f mizan.Features) string {
	return strings.ToLower(strings.Join(strings.Fields(fmt.Sprint(f.Person, " ", f.Gender, " ", f.Number)), " "))
}

func tenseName(f mizan.Features) string {
	switch {
	case f.Energetic && f.Mood == mizan.Imperative:
		return "energetic imp."
	case f.Energetic:
		return "energetic"
	}
	return [...]string{"perfect", "indicative", "subjunctive", "jussive", "imperative"}[f.Mood]
}

// withCell adds text to a table whose first row and column are headings.
func withCell(table [][]string, row, column, text string) [][]string {
	c := slices.Index(table[0], column)
	if c < 0 {
		c, table[0] = len(table[0]), append(table[0], column)
	}
	r := slices.IndexFunc(table, func(cells []string) bool { return cells[0] == row })
	if r < 0 {
		r, table = len(table), append(table, []string{row})
	}
	for len(table[r]) <= c {
		table[r] = append(table[r], "")
	}
	table[r][c] = strings.TrimPrefix(table[r][c]+"/"+text, "/")
	return table
}

// appendTable lines the cells up. A bar between them keeps a terminal that
// draws right to left from running the columns together.
func appendTable(dst []byte, table [][]string) []byte {
	widths := make([]int, len(table[0]))
	for _, row := range table {
		for c, cell := range row {
			widths[c] = max(widths[c], width(cell))
		}
	}
	for _, row := range table {
		for c, cell := range row {
			dst = append(dst, cell...)
			if c < len(row)-1 {
				// The left-to-right mark keeps the columns under their headings.
				dst = append(dst, "\u200E"+strings.Repeat(" ", widths[c]-width(cell))+" | "...)
			}
		}
		dst = append(dst, '\n')
	}
	return dst
}

// width counts the characters that take a column: vowels do not.
func width(text string) (n int) {
	for _, r := range text {
		if !unicode.Is(unicode.Mn, r) {
			n++
		}
	}
	return n
}
