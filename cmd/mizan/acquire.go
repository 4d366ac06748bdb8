package main

import (
	"bufio"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"runtime"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/mizan-morph/mizan/guesser"
	"github.com/mizan-morph/mizan/lexicon"
)

const (
	formatLexicon format = "lexicon"
	formatCounts  format = "counts"
)

// An acquisition is a call of mizan acquire.
type acquisition struct {
	*input
	lexicons   *analyzerFlags
	format     *format
	options    guesser.Options
	fromCounts bool
	accept     string
	top        int
}

func newAcquireCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use: "acquire [FILE...]", Short: "Draft lexicon entries for the unknown words of a corpus, heaviest first",
		Example: `  mizan acquire --min-count 10 --top 50 corpus.txt.gz
  mizan acquire --format lexicon corpus.txt > drafts.tsv
  mizan acquire --format counts part1.txt > part1.counts
  mizan acquire --counts part1.counts part2.counts`,
	}
	a := acquisition{
		input: addInputFlags(cmd), lexicons: addLexiconFlags(cmd),
		format: formatFlag(cmd, formatText, formatJSON, formatTSV, formatLexicon, formatCounts),
	}
	cmd.Flags().BoolVar(&a.fromCounts, "counts", false, "read lines of a word and its count, such as --format counts writes")
	cmd.Flags().Int64Var(&a.options.MinCount, "min-count", 2, "drop the words that occur fewer than `N` times")
	cmd.Flags().StringVar(&a.accept, "accept", "", "drop the words that the `WORDLIST` lacks")
	cmd.Flags().IntVar(&a.top, "top", 0, "write only the `N` heaviest drafts")
	cmd.Flags().IntVar(&a.options.Jobs, "jobs", min(runtime.GOMAXPROCS(0), maxJobs), "number of threads")
	cmd.RunE = func(_ *cobra.Command, paths []string) error { return a.run(paths) }
	return cmd
}

func (a *acquisition) run(paths []string) error {
	if err := a.prepare(); err != nil {
		return err
	}
	counts, err := a.count(paths)
	if err != nil {
		return err
	}
	if *a.format == formatCounts {
		return counts.Write(a.cmd.OutOrStdout())
	}
	const steps = 100
	bar := newProgress(a.cmd, "grouping", steps, false)
	a.options.Progress = func(done float64) { _ = bar.Set(int(done * steps)) }
	drafts, err := guesser.Acquire(a.cmd.Context(), counts, a.options)
	if _ = bar.Finish(); err != nil {
		return err
	}
	if len(drafts) == 0 {
		a.cmd.PrintErrf("mizan: no drafts from %d distinct Arabic words, with --min-count %d\n", counts.Len(), a.options.MinCount)
	}
	if a.top > 0 {
		drafts = drafts[:min(a.top, len(drafts))]
	}
	out := bufio.NewWriter(a.cmd.OutOrStdout())
	return cmp.Or(draftWriters[*a.format](out, drafts), out.Flush())
}

// prepare checks the flags and reads the files that they name, before the long
// wait for the corpus.
func (a *acquisition) prepare() (err error) {
	flags := a.cmd.Flags()
	switch {
	case a.options.Jobs < 1 || a.options.Jobs > maxJobs:
		return badCall("--jobs must be from 1 to %d", maxJobs)
	case a.options.MinCount < 0 || a.top < 0:
		return badCall("--min-count and --top cannot be negative")
	case *a.format == formatCounts && (flags.Changed("min-count") || flags.Changed("accept") || flags.Changed("top")):
		return badCall("--format counts writes every word: give --min-count, --accept and --top when the counts are read")
	}
	a.options.WithoutDefaultLexicon = a.lexicons.withoutDefault
	if a.options.Lexicons, err = a.lexicons.open(); err != nil || !flags.Changed("accept") {
		return err
	}
	return sideFiles(a.cmd).each([]string{a.accept}, func(name string, text io.Reader) (err error) {
		a.options.Accept, err = guesser.ReadWordList(text)
		return inFile(name, err)
	})
}

func (a *acquisition) count(paths []string) (*guesser.Counts, error) {
	counts := new(guesser.Counts)
	add := counts.AddText
	if a.fromCounts {
		add = counts.AddCounts
	}
	bar := newProgress(a.cmd, "counting", totalSize(paths), true)
	defer func() { _ = bar.Finish() }()
	return counts, a.eachRaw(paths, func(name string, r io.Reader) error {
		text, err := a.decode(name, io.TeeReader(r, byteMeter{bar}))
		if err == nil {
			err = add(text)
		}
		return inFile(name, err)
	})
}

var draftWriters = map[format]func(io.Writer, []guesser.Draft) error{
	formatText:    writeDraftTable,
	formatTSV:     func(w io.Writer, drafts []guesser.Draft) error { return writeDraftRows(w, drafts, 0) },
	formatJSON:    writeDraftJSON,
	formatLexicon: writeDraftEntries,
}

// formsShown is how many of a draft's forms a person is shown.
const formsShown = 8

func writeDraftTable(w io.Writer, drafts []guesser.Draft) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	return errors.Join(writeDraftRows(table, drafts, formsShown), table.Flush())
}

func writeDraftRows(w io.Writer, drafts []guesser.Draft, mostForms int) error {
	_, err := io.WriteString(w, "weight\tcount\tstatus\tlemma\tpos\troot\tpattern\tproperties\tforms\n")
	for i := 0; i < len(drafts) && err == nil; i++ {
		d := &drafts[i]
		const propertiesColumn = 3
		properties := strings.Split(d.Entry.String(), "\t")[propertiesColumn]
		if properties == "-" {
			properties = "_"
		}
		_, err = fmt.Fprintf(w, "%s\t%d\t%s\t%s\t%s\t%s\t%s\t%s\t%s\n", weightOf(d), d.Count(), statusOf(d), d.Entry.Lemma, d.Entry.POS,
			cmp.Or(d.Entry.Root, "_"), cmp.Or(d.Pattern, "_"), properties, formList(d.Forms, mostForms))
	}
	return err
}

func weightOf(d *guesser.Draft) string { return strconv.FormatFloat(d.Weight, 'f', -1, 64) }

func statusOf(d *guesser.Draft) string {
	if d.Listed {
		return "listed"
	}
	return "new"
}

// formList joins forms and their counts: all of them, if most is zero.
func formList(forms []guesser.Form, most int) string {
	var list []string
	for i, form := range forms {
		if i == most && most > 0 {
			list = append(list, fmt.Sprintf("+%d", len(forms)-most))
			break
		}
		list = append(list, form.Text+":"+strconv.FormatInt(form.Count, 10))
	}
	return strings.Join(list, " ")
}

func writeDraftJSON(w io.Writer, drafts []guesser.Draft) error {
	lines := json.NewEncoder(w)
	for _, d := range drafts {
		if err := lines.Encode(d); err != nil {
			return err
		}
	}
	return nil
}

func writeDraftEntries(w io.Writer, drafts []guesser.Draft) error {
	for i := range drafts {
		d := &drafts[i]
		comment := []string{statusOf(d), "weight " + weightOf(d), formList(d.Forms, formsShown)}
		if d.Pattern != "" {
			comment = append(comment, "pattern "+d.Pattern)
		}
		entry := *d.Entry
		entry.Comment = []string{strings.Join(comment, "; ")}
		if err := lexicon.Write(w, []lexicon.Entry{entry}); err != nil {
			return err
		}
	}
	return nil
}
