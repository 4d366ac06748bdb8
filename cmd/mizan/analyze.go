package main

import (
	"github.com/spf13/cobra"

	"github.com/mizan-morph/mizan"
)

func newAnalyzeCommand() *cobra.Command {
	return newWordCommand("analyze", "Give every reading of each word, best first", (*mizan.Analyzer).AppendAnalyses)
}

func newGuessCommand() *cobra.Command {
	cmd := newWordCommand("guess", "Read each word by its shape alone, without looking it up", (*mizan.Analyzer).AppendGuesses)
	for _, name := range [...]string{"lexicon", "no-default-lexicon", "strict", "no-guess"} {
		_ = cmd.Flags().MarkHidden(name) // accepted as in analyze, but nothing is looked up
	}
	return cmd
}

// newWordCommand returns a command that reads each word apart from its context.
func newWordCommand(name, short string, read func(*mizan.Analyzer, []mizan.Analysis, string) []mizan.Analysis) *cobra.Command {
	cmd := &cobra.Command{Use: name + " [FILE...]", Short: short}
	text, flags, output := addPipelineFlags(cmd), addAnalyzerFlags(cmd), formatFlag(cmd, formatText, formatJSON, formatTSV)
	cmd.RunE = func(_ *cobra.Command, paths []string) error {
		analyzer, err := flags.analyzer()
		if err != nil {
			return err
		}
		write := tokenWriters[*output]
		return text.run(paths, func() renderer {
			var analyses []mizan.Analysis
			return func(dst []byte, s sentence) []byte {
				for _, t := range s.tokens {
					analyses = read(analyzer, analyses[:0], t.Text)
					dst = write(dst, t, analyses)
				}
				return dst
			}
		})
	}
	return cmd
}
