package main

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/mizan-morph/mizan/internal/acquire"
	"github.com/mizan-morph/mizan/internal/attest"
	"github.com/mizan-morph/mizan/internal/textio"
	"github.com/mizan-morph/mizan/lexicon"
)

// corpusFlags name the corpus that a lexicon is held to.
type corpusFlags struct {
	*input
	texts, counts []string
}

func addCorpusFlags(in *input) *corpusFlags {
	c := &corpusFlags{input: in}
	in.cmd.Flags().StringArrayVar(&c.texts, "corpus", nil, "`FILE` of running text (repeatable)")
	in.cmd.Flags().StringArrayVar(&c.counts, "counts", nil, "`FILE` of words and their counts (repeatable)")
	return c
}

// addRequiredCorpusFlags also adds --min-count.
func addRequiredCorpusFlags(in *input) (c *corpusFlags, minCount *int64) {
	c = addCorpusFlags(in)
	in.cmd.MarkFlagsOneRequired("corpus", "counts")
	return c, in.cmd.Flags().Int64("min-count", 1, "a lemma needs `N` tokens to count as attested")
}

func (c *corpusFlags) isGiven() bool { return len(c.texts)+len(c.counts) > 0 }

func (c *corpusFlags) evidence(entries []lexicon.Entry) (attest.Evidence, error) {
	var counts acquire.Counts
	for i, path := range slices.Concat(c.texts, c.counts) {
		add := counts.AddText
		if i >= len(c.texts) {
			add = counts.AddCounts
		}
		if err := c.each([]string{path}, func(name string, text io.Reader) error { return inFile(name, add(text)) }); err != nil {
			return attest.Evidence{}, err
		}
	}
	if counts.Len() == 0 {
		return attest.Evidence{}, errEmptyCorpus
	}
	return attest.Gather(entries, counts.All())
}

var errEmptyCorpus = errors.New("the corpus has no Arabic words")

// sourceEntries returns the entries of source files, of one compiled file, or
// with no path of the embedded lexicon.
func (in *input) sourceEntries(paths []string) ([]lexicon.Entry, error) {
	built, entries, err := in.compiledOrSource(paths)
	if built == nil || err != nil {
		return entries, err
	}
	return built.Entries()
}

func newLexiconAttestCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "attest [FILE|FOLDER...]",
		Short: "List the entries that a corpus never or rarely shows: count, lemma, part of speech, gloss",
	}
	in := addInputFlags(cmd)
	corpus, minCount := addRequiredCorpusFlags(in)
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		entries, err := in.sourceEntries(paths)
		if err != nil {
			return err
		}
		evidence, err := corpus.evidence(entries)
		if err != nil {
			return err
		}
		total := len(entries)
		rare := slices.DeleteFunc(entries, func(e lexicon.Entry) bool { return evidence.Count(e) >= *minCount })
		slices.SortStableFunc(rare, func(a, b lexicon.Entry) int { return cmp.Compare(evidence.Count(a), evidence.Count(b)) })
		out := bufio.NewWriter(cmd.OutOrStdout()) // keeps the first error for Flush
		for _, e := range rare {
			_, _ = fmt.Fprintf(out, "%d\t%s\t%s\t%s\n", evidence.Count(e), e.Lemma, e.POS, textio.SafeCell(e.Gloss))
		}
		if err := out.Flush(); err != nil {
			return err
		}
		cmd.PrintErrf("%d of %d entries have a count under %d\n", len(rare), total, *minCount)
		return nil
	}
	return cmd
}

func newLexiconFilterCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "filter [FILE|FOLDER...]",
		Short: "Keep the entries, participles and verbal nouns that a corpus shows",
	}
	in, inPlace := addInputFlags(cmd), addWriteFlag(cmd)
	corpus, minCount := addRequiredCorpusFlags(in)
	derivedOnly := cmd.Flags().Bool("derived-only", false, "keep every written entry, and only set which derived lemmas it omits")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		if *inPlace && !areFiles(paths) {
			return errWriteNeedsFiles
		}
		entries, err := in.sourceEntries(paths)
		if err != nil {
			return err
		}
		evidence, err := corpus.evidence(entries)
		if err != nil {
			return err
		}
		filter := func(entries []lexicon.Entry) (kept []lexicon.Entry) {
			for _, e := range entries {
				if *derivedOnly || evidence.Count(e) >= *minCount {
					kept = append(kept, evidence.Pruned(e, *minCount))
				}
			}
			lexicon.Sort(kept)
			return kept
		}
		if !*inPlace {
			return lexicon.Write(cmd.OutOrStdout(), filter(entries))
		}
		return in.eachSource(paths, func(path string, entries []lexicon.Entry) error {
			return textio.WriteFile(path, func(w io.Writer) error { return lexicon.Write(w, filter(entries)) })
		})
	}
	return cmd
}
