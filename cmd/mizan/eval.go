package main

import (
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/mizan-morph/mizan/internal/conllu"
)

func newEvalCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "eval [FILE.conllu...]", Short: "Score the tagger on a Universal Dependencies treebank"}
	in, flags, output := addInputFlags(cmd), addAnalyzerFlags(cmd), formatFlag(cmd, formatText, formatJSON)
	acceptJobs(cmd)
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		analyzer, err := flags.analyzer()
		if err != nil {
			return err
		}
		evaluation := conllu.Evaluation{Analyzer: analyzer}
		err = in.each(paths, func(name string, text io.Reader) error { return inFile(name, evaluation.Add(text)) })
		if err != nil {
			return err
		}
		var report []byte
		for _, score := range evaluation.Scores() {
			if *output == formatJSON {
				report = appendJSONLine(report, score)
			} else {
				report = fmt.Appendf(report, "%-11s %6.2f  of %d\n", score.Name, score.Percent(), score.Total)
			}
		}
		if report == nil {
			return errors.New("the treebank has no Arabic words")
		}
		_, err = cmd.OutOrStdout().Write(report)
		return err
	}
	return cmd
}
