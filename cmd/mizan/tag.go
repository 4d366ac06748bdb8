package main

import (
	"github.com/spf13/cobra"

	"github.com/mizan-morph/mizan/internal/token"
)

func newTagCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "tag [FILE...]", Short: "Choose one reading for each word, in context"}
	text, flags, output := addPipelineFlags(cmd), addAnalyzerFlags(cmd), formatFlag(cmd, formatText, formatJSON, formatTSV)
	cmd.RunE = func(_ *cobra.Command, paths []string) error {
		analyzer, err := flags.analyzer()
		if err != nil {
			return err
		}
		write := tokenWriters[*output]
		return text.run(paths, func() renderer {
			return func(dst []byte, sentence []token.Token) []byte {
				chosen := analyzer.TagWords(wordsOf(sentence))
				for i, t := range sentence {
					dst = write(dst, t, chosen[i:i+1])
				}
				return dst
			}
		})
	}
	return cmd
}

func wordsOf(sentence []token.Token) []string {
	words := make([]string, len(sentence))
	for i, t := range sentence {
		words[i] = t.Text
	}
	return words
}
