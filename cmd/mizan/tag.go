package main

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/internal/conllu"
)

// A sentenceWriter appends a sentence with the readings chosen for it.
type sentenceWriter func(dst []byte, s sentence, chosen []mizan.Analysis) []byte

// newSentenceCommand returns a command that tags running text. The writer is
// asked for once the flags are known.
func newSentenceCommand(name, short string, writer func() sentenceWriter) *cobra.Command {
	cmd := &cobra.Command{Use: name + " [FILE...]", Short: short}
	text, flags := addPipelineFlags(cmd), addAnalyzerFlags(cmd)
	cmd.RunE = func(_ *cobra.Command, paths []string) error {
		analyzer, err := flags.analyzer()
		if err != nil {
			return err
		}
		return text.run(paths, func() renderer {
			var words []string
			write := writer()
			return func(dst []byte, s sentence) []byte {
				words = words[:0]
				for _, t := range s.tokens {
					words = append(words, t.Text)
				}
				return write(dst, s, analyzer.TagWords(words))
			}
		})
	}
	return cmd
}

func newTagCommand() *cobra.Command {
	var output *format
	cmd := newSentenceCommand("tag", "Choose one reading for each word, in context", func() sentenceWriter {
		if *output == formatCoNLLU {
			return appendCoNLLU
		}
		write := tokenWriters[*output]
		return func(dst []byte, s sentence, chosen []mizan.Analysis) []byte {
			for i, t := range s.tokens {
				dst = write(dst, t, chosen[i:i+1])
			}
			return dst
		}
	})
	output = formatFlag(cmd, formatText, formatJSON, formatTSV, formatCoNLLU)
	return cmd
}

func appendCoNLLU(dst []byte, s sentence, chosen []mizan.Analysis) []byte {
	tagged := make([]mizan.Tagged, len(chosen))
	for i, t := range s.tokens {
		tagged[i] = mizan.Tagged{Token: mizan.Token{Text: t.Text, SpaceAfter: t.SpaceAfter}, Analysis: chosen[i]}
	}
	return conllu.Append(dst, s.number, tagged)
}

func newLemmatizeCommand() *cobra.Command {
	return newLineCommand("lemmatize", "Replace each word by its lemma, a sentence a line",
		func(a *mizan.Analysis) string { return a.Lemma })
}

func newSegmentCommand() *cobra.Command {
	return newLineCommand("segment", "Cut each word at its clitics, a sentence a line", cutsOf)
}

// newLineCommand returns a command that writes one string for each token.
func newLineCommand(name, short string, show func(*mizan.Analysis) string) *cobra.Command {
	return newSentenceCommand(name, short, func() sentenceWriter {
		return func(dst []byte, _ sentence, chosen []mizan.Analysis) []byte {
			for i := range chosen {
				dst = append(append(dst, show(&chosen[i])...), ' ')
			}
			dst[len(dst)-1] = '\n'
			return dst
		}
	})
}

// cutsOf returns a word with a plus sign between its segments.
func cutsOf(a *mizan.Analysis) string {
	var cuts []string
	for _, s := range a.Segments() {
		cuts = append(cuts, s.Text)
	}
	return strings.Join(cuts, "+")
}
