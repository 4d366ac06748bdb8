package main

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/paradigm"
)

func newConjugateCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "conjugate [PERFECT [IMPERFECT] | FILE...]",
		Short: "Give a verb's whole table, listed or not",
		Long: "Give a verb's whole table from its vowelled perfect and imperfect, as arguments or one verb a line.\n" +
			"The imperfect may be just its vowel (a, i or u), and may be left out for a derived form.",
	}
	in, output := addInputFlags(cmd), formatFlag(cmd, formatText, formatJSON, formatTSV)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if len(args) == 0 || !isVerbArgument(args[0]) {
			return inflectRows(in, args, *output, appendConjugation, conjugate)
		}
		answer := conjugate(args)
		_, err := cmd.OutOrStdout().Write(answer.appendAs(nil, *output, appendConjugation))
		return errors.Join(answer.err, err)
	}
	return cmd
}

// isVerbArgument tells a word from the name of a file.
func isVerbArgument(arg string) bool {
	_, err := os.Stat(arg)
	return err != nil && new(abjad.Word).Read(arg)
}

func conjugate(cells []string) inflection {
	words := strings.Fields(strings.Join(cells, " "))
	if len(words) == 0 || len(words) > 2 {
		return inflection{Lemma: cells[0], err: errors.New("want a perfect and an imperfect")}
	}
	verb, err := paradigm.Conjugate(words[0], strings.Join(words[1:], ""))
	if err != nil {
		return inflection{Lemma: words[0], err: err}
	}
	if len(words) == 1 && verb.IsSimple() {
		return inflection{Lemma: words[0], err: fmt.Errorf("%s is of form I: give its imperfect too", words[0])}
	}
	return inflection{Lemma: verb.Perfect(), Class: verb.Class.Name(), Forms: verb.Forms()}
}

// appendConjugation writes a table for each voice, with a row for each subject
// and a column for each tense.
func appendConjugation(dst []byte, answer inflection) []byte {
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
