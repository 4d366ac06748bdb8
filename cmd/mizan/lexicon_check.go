package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/mizan-morph/mizan/lexicon"
)

func newLexiconCheckCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "check [FILE|FOLDER...]", Short: "Report the faults in source files, and what a corpus does not bear out"}
	in := addInputFlags(cmd)
	corpus := addCorpusFlags(in)
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		entries, err := in.entries(paths)
		if err != nil {
			return err
		}
		faults := lexicon.Check(entries)
		if corpus.isGiven() && faults == nil {
			evidence, err := corpus.evidence(entries)
			if err != nil {
				return err
			}
			for _, entry := range entries {
				faults = append(faults, evidence.Doubts(entry)...)
			}
		}
		for _, fault := range faults {
			if _, err := fmt.Fprintln(cmd.OutOrStdout(), fault); err != nil {
				return err
			}
		}
		if len(faults) > 0 {
			return fmt.Errorf("%d faults in %d entries", len(faults), len(entries))
		}
		return nil
	}
	return cmd
}
