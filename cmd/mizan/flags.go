package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/lexicon"
)

// A format is a value of --format.
type format string

const (
	formatText format = "text"
	formatJSON format = "json"
	formatTSV  format = "tsv"

	formatCoNLLU format = "conllu"
)

// A choice is a flag that takes one of a few values.
type choice[T ~string] struct {
	value   *T
	allowed []T
}

func (c choice[T]) String() string { return string(*c.value) }

func (c choice[T]) Type() string {
	names := make([]string, len(c.allowed))
	for i, name := range c.allowed {
		names[i] = string(name)
	}
	return strings.Join(names, "|")
}

func (c choice[T]) Set(name string) error {
	value := T(strings.ToLower(name))
	if !slices.Contains(c.allowed, value) {
		return fmt.Errorf("want %s", c.Type())
	}
	*c.value = value
	return nil
}

// formatFlag adds --format, with the first of the formats as its default.
func formatFlag(cmd *cobra.Command, formats ...format) *format {
	value := formats[0]
	cmd.Flags().Var(choice[format]{&value, formats}, "format", "output format")
	return &value
}

// acceptJobs lets a script pass --jobs to a command that never needs more than one.
func acceptJobs(cmd *cobra.Command) {
	cmd.Flags().Uint("jobs", 1, "most threads to use; this command uses one")
}

// analyzerFlags are the flags that build an analyzer.
type analyzerFlags struct {
	cmd            *cobra.Command
	lexicons       []string
	withoutDefault bool
	strict         bool
	noGuess        bool
}

// addLexiconFlags adds the flags that choose the lexicons.
func addLexiconFlags(cmd *cobra.Command) *analyzerFlags {
	f := &analyzerFlags{cmd: cmd}
	cmd.Flags().StringArrayVar(&f.lexicons, "lexicon", nil, "lay a source or compiled lexicon `FILE` over the embedded one (repeatable)")
	cmd.Flags().BoolVar(&f.withoutDefault, "no-default-lexicon", false, "leave the embedded lexicon out")
	return f
}

// addAnalyzerFlags adds those, and the flags that say how words are read.
func addAnalyzerFlags(cmd *cobra.Command) *analyzerFlags {
	f := addLexiconFlags(cmd)
	cmd.Flags().BoolVar(&f.strict, "strict", false, "undo no slips of spelling")
	cmd.Flags().BoolVar(&f.noGuess, "no-guess", false, "give no reading for a word that no lexicon lists")
	return f
}

// open returns the lexicons that --lexicon names.
func (f *analyzerFlags) open() ([]*lexicon.Lexicon, error) {
	lexicons := make([]*lexicon.Lexicon, len(f.lexicons))
	sources := sideFiles(f.cmd)
	for i, path := range f.lexicons {
		var err error
		if lexicons[i], err = sources.lexicon([]string{path}); err != nil {
			return nil, err
		}
	}
	return lexicons, nil
}

func (f *analyzerFlags) analyzer() (*mizan.Analyzer, error) {
	lexicons, err := f.open()
	if err != nil {
		return nil, err
	}
	var options []mizan.Option
	for _, l := range lexicons {
		options = append(options, mizan.WithLexicon(l))
	}
	if f.withoutDefault {
		options = append(options, mizan.WithoutDefaultLexicon())
	}
	if f.strict {
		options = append(options, mizan.StrictSpelling())
	}
	if f.noGuess {
		options = append(options, mizan.WithoutGuesser())
	}
	return mizan.New(options...)
}
