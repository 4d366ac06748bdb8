package main

import (
	"github.com/spf13/cobra"

	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/lexc"
)

const formatLexc format = "lexc"

func newLexiconExportCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "export --to FORMAT [FILE|FOLDER...]",
		Short: "Write a lexicon, or the embedded one, for another tool",
	}
	in := addInputFlags(cmd)
	var to format
	cmd.Flags().Var(choice[format]{&to, []format{formatLexc}}, "to", "format to write")
	_ = cmd.MarkFlagRequired("to") // it fails only for an unknown flag
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		source, err := in.lexicon(paths)
		if err != nil {
			return err
		}
		return lexc.Write(cmd.OutOrStdout(), (*compiled.File)(source))
	}
	return cmd
}
