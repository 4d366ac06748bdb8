package main

import (
	"errors"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/record"
)

func newConjugateCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "conjugate [PERFECT [IMPERFECT] | FILE...]",
		Short: "Give a verb's whole table, listed or not",
		Long: "Give a verb's whole table from its vowelled perfect and imperfect, as arguments or one verb a line.\n" +
			"The imperfect may be just its vowel (a, i or u), and may be left out for a derived form.",
	}
	in, output := addInputFlags(cmd), formatFlag(cmd, formatText, formatJSON, formatTSV)
	acceptJobs(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if len(args) == 0 || !isVerbArgument(args[0]) {
			return inflectRows(in, args, conjugateColumns, *output, appendConjugation, conjugate)
		}
		answer := conjugate(args)
		_, err := cmd.OutOrStdout().Write(appendInflection(nil, answer, *output, appendConjugation))
		return errors.Join(answer.Err(), err)
	}
	return cmd
}

// isVerbArgument tells a word from the name of a file.
func isVerbArgument(arg string) bool {
	_, err := os.Stat(arg)
	return err != nil && new(abjad.Word).Read(arg)
}

var conjugateColumns = [][]string{{"perfect", "lemma", "word"}, {"imperfect"}}

func conjugate(cells []string) record.Inflection {
	words := strings.Fields(strings.Join(cells, " "))
	if len(words) == 0 || len(words) > 2 {
		return record.Failed(cells[0], errors.New("want a perfect and an imperfect"))
	}
	return record.Conjugate(words[0], strings.Join(words[1:], ""))
}
