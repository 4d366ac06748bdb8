package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/internal/record"
	"github.com/mizan-morph/mizan/paradigm"
)

func newInflectCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "inflect [FILE...]",
		Short: "Change the features of a word: this word, but plural",
		Long: "Change the features of a word, keeping its clitics. Each line is a word and the features to change\n" +
			"(Number=Plur). The word's best reading that allows the change is taken: type vowels to choose another.",
	}
	in, flags, output := addInputFlags(cmd), addAnalyzerFlags(cmd), formatFlag(cmd, formatText, formatJSON, formatTSV)
	acceptJobs(cmd)
	cmd.RunE = func(_ *cobra.Command, paths []string) error {
		analyzer, err := flags.analyzer()
		if err != nil {
			return err
		}
		return inflectRows(in, paths, inflectColumns, *output, appendFormList, func(cells []string) record.Inflection { return inflect(analyzer, cells) })
	}
	return cmd
}

var inflectColumns = [][]string{{"word", "lemma", "perfect"}, {"features", "feats"}}

func inflect(analyzer *mizan.Analyzer, cells []string) record.Inflection {
	fields := strings.Fields(strings.Join(cells, " "))
	if len(fields) != 2 {
		return record.Failed(cells[0], errors.New("want a word and the features to change"))
	}
	change, err := paradigm.ParseFeatures(fields[1])
	if err != nil {
		return record.Failed(fields[0], err)
	}
	for _, a := range analyzer.Analyze(fields[0]) {
		if forms, err := a.Inflect(change); err == nil {
			return record.Inflection{Lemma: a.Lemma, Forms: forms}
		}
	}
	return record.Failed(fields[0], fmt.Errorf("no reading of %.80s has a form with %s", fields[0], change))
}
