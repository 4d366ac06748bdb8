package main

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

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
