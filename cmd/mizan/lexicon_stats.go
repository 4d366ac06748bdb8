package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/lexicon"
)

func newLexiconStatsCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use: "stats [FILE|FOLDER...]", Short: "Give the size of a lexicon: the embedded one, if none is named",
	}
	in, output := addInputFlags(cmd), formatFlag(cmd, formatText, formatJSON)
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		l, err := in.lexicon(paths)
		if err != nil {
			return err
		}
		report := appendStats(nil, l.Stats())
		if *output == formatJSON {
			report = appendJSONLine(nil, l.Stats())
		}
		_, err = cmd.OutOrStdout().Write(report)
		return err
	}
	return cmd
}

func appendStats(dst []byte, s lexicon.Stats) []byte {
	const row = "%-8s%9v%9v\n"
	var written, derived int
	dst = fmt.Appendf(dst, row, "", "written", "derived")
	for pos := mizan.Noun; pos <= mizan.Other; pos++ {
		if s.Written[pos]+s.Derived[pos] > 0 {
			dst = fmt.Appendf(dst, row, pos, s.Written[pos], s.Derived[pos])
		}
		written, derived = written+s.Written[pos], derived+s.Derived[pos]
	}
	dst = fmt.Appendf(dst, row, "all", written, derived)
	return fmt.Appendf(dst, "\n%d lemmas, %d classes, %d keys, %d states, %d arcs, %d bytes\n",
		written+derived, s.Classes, s.Keys, s.States, s.Arcs, s.Bytes)
}
