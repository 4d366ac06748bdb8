package main

import (
	"io"

	"github.com/spf13/cobra"
	"golang.org/x/text/transform"

	"github.com/mizan-morph/mizan/translit"
)

func newTranslitCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "translit [FILE...]",
		Short: "Transliterate or normalise text",
		Long:  "Transliterate or normalise text. The schemes are arabic, buckwalter, safe-buckwalter, xml-buckwalter and hsb.",
	}
	in := addInputFlags(cmd)
	fromName := cmd.Flags().String("from", "arabic", "`SCHEME` of the input")
	toName := cmd.Flags().String("to", "arabic", "`SCHEME` of the output")
	normalize := cmd.Flags().Bool("normalize", false, "fold presentation forms, tatweel, Persian letters, Quranic and invisible marks")
	stripVowels := cmd.Flags().Bool("strip-vowels", false, "drop vowels, nunation, shadda and sukun")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		from, err := translit.ParseScheme(*fromName)
		if err != nil {
			return badCall("--from: %w", err)
		}
		to, err := translit.ParseScheme(*toName)
		if err != nil {
			return badCall("--to: %w", err)
		}
		steps := []transform.Transformer{translit.Convert(from, translit.Arabic)}
		if *normalize {
			steps = append(steps, translit.Normalize())
		}
		if *stripVowels {
			steps = append(steps, translit.StripVowels())
		}
		chain := transform.Chain(append(steps, translit.Convert(translit.Arabic, to))...)
		return in.each(paths, func(_ string, text io.Reader) error {
			_, err := io.Copy(cmd.OutOrStdout(), transform.NewReader(text, chain))
			return err
		})
	}
	return cmd
}
