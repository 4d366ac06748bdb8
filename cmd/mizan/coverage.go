package main

import (
	"fmt"
	"sync"

	"github.com/spf13/cobra"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/attest"
	"github.com/mizan-morph/mizan/internal/token"
)

func newCoverageCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "coverage [FILE...]", Short: "Report how much of a text the lexicon covers, and the analyses a word"}
	text, flags, output := addPipelineFlags(cmd), addLexiconFlags(cmd), formatFlag(cmd, formatText, formatJSON)
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		flags.noGuess = true
		analyzer, err := flags.analyzer()
		if err != nil {
			return err
		}
		var total attest.Coverage
		var mu sync.Mutex
		err = text.run(paths, func() renderer {
			var analyses []mizan.Analysis
			return func(dst []byte, s sentence) []byte {
				var c attest.Coverage
				for _, t := range s.tokens {
					if t.Kind == token.Word {
						analyses = analyzer.AppendAnalyses(analyses[:0], t.Text)
						if !new(abjad.Word).Read(t.Text) { // too long, or with another language's letters
							analyses = analyses[:0]
						}
						c.Add(analyses)
					}
				}
				mu.Lock()
				defer mu.Unlock()
				total.Merge(&c)
				return dst
			}
		})
		if err != nil {
			return err
		}
		report := appendCoverage(nil, &total)
		if *output == formatJSON {
			report = appendJSONLine(nil, total)
		}
		_, err = cmd.OutOrStdout().Write(report)
		return err
	}
	return cmd
}

func appendCoverage(dst []byte, c *attest.Coverage) []byte {
	ratio := func(part, whole int64) float64 { return float64(part) / float64(max(whole, 1)) }
	dst = fmt.Appendf(dst, "%-16s%10d\n", "Arabic words", c.Words)
	for _, row := range [...]struct {
		name  string
		count int64
	}{
		{"covered", c.Covered()}, {"  lexicon", c.Listed}, {"  respelled", c.Respelled},
		{"revoweled", c.Revoweled}, {"unknown", c.Unknown},
	} {
		dst = fmt.Appendf(dst, "%-16s%10d %6.2f%%\n", row.name, row.count, 100*ratio(row.count, c.Words))
	}
	return fmt.Appendf(dst, "%-16s%10.2f\n%-16s%10.2f\n",
		"analyses a word", ratio(c.Analyses, c.Covered()), "lemmas a word", ratio(c.Lemmas, c.Covered()))
}
