package main

import (
	"bufio"
	"bytes"
	"io"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"github.com/mizan-morph/mizan"
)

func newDiacritizeCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "diacritize [FILE...]", Short: "Add vowels to text, keeping all that was typed"}
	in, flags := addInputFlags(cmd), addAnalyzerFlags(cmd)
	noCase := cmd.Flags().Bool("no-case-endings", false, "leave out the endings of case and mood")
	acceptJobs(cmd)
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		analyzer, err := flags.analyzer()
		if err != nil {
			return err
		}
		var options []mizan.DiacritizeOption
		if *noCase {
			options = append(options, mizan.WithoutCaseEndings())
		}
		return in.each(paths, func(_ string, text io.Reader) error {
			passages := bufio.NewScanner(text)
			passages.Buffer(nil, 2*maxPassage)
			passages.Split(scanPassage)
			for passages.Scan() {
				if _, err := io.WriteString(cmd.OutOrStdout(), analyzer.Diacritize(passages.Text(), options...)); err != nil {
					return err
				}
			}
			return passages.Err()
		})
	}
	return cmd
}

// maxPassage is the most text that is held at a time.
const maxPassage = 1 << 16

// scanPassage cuts after each line and, in a very long one, after a space.
func scanPassage(data []byte, atEOF bool) (advance int, passage []byte, err error) {
	window := data[:min(len(data), maxPassage)]
	switch advance = bytes.IndexByte(window, '\n') + 1; {
	case advance > 0:
	case len(data) > maxPassage:
		if advance = bytes.LastIndexAny(window, " \t\r") + 1; advance == 0 {
			for advance = maxPassage; advance > maxPassage-utf8.UTFMax && !utf8.RuneStart(data[advance]); {
				advance--
			}
		}
	case atEOF && len(data) > 0:
		advance = len(data)
	default:
		return 0, nil, nil
	}
	return advance, data[:advance], nil
}
