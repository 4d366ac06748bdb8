package main

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/compose"
	"github.com/mizan-morph/mizan/internal/record"
	"github.com/mizan-morph/mizan/lexicon"
	"github.com/mizan-morph/mizan/paradigm"
)

type addition struct {
	pos, root, properties, gloss, to string
	yes                              bool
}

func newLexiconAddCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "add PERFECT IMPERFECT [PASSIVE PASSIVE-IMPERFECT IMPERATIVE] | SINGULAR [PLURAL...]",
		Short: "Work out an entry from a few vowelled forms",
		Long: "Work out an entry from a few vowelled forms. Its table and class go to standard error, and the entry\n" +
			"to standard output or, once you confirm, into the file of --to. Write - for a form that is regular.",
		Args: cobra.MinimumNArgs(1),
	}
	var a addition
	in := addInputFlags(cmd)
	cmd.Flags().StringVar(&a.pos, "pos", "", "part of speech (default VERB for a word that ends as a perfect does, else NOUN)")
	cmd.Flags().StringVar(&a.root, "root", "", "the root, or - for none (default: worked out)")
	cmd.Flags().StringVar(&a.properties, "properties", "", "more properties, such as \"intransitive\" or \"human\"")
	cmd.Flags().StringVar(&a.gloss, "gloss", "", "a short English gloss")
	cmd.Flags().StringVar(&a.to, "to", "", "source `FILE` to add the entry to")
	cmd.Flags().BoolVarP(&a.yes, "yes", "y", false, "add it without asking")
	cmd.RunE = func(cmd *cobra.Command, forms []string) error {
		entry, err := a.entry(forms)
		if err != nil {
			return err
		}
		var existing []lexicon.Entry
		if a.to != "" {
			if existing, err = in.entries([]string{a.to}); err != nil && !errors.Is(err, fs.ErrNotExist) {
				return err
			}
		}
		if err := describeAddition(cmd, entry, existing); err != nil {
			return err
		}
		if _, err := fmt.Fprintln(cmd.OutOrStdout(), entry); err != nil || a.to == "" {
			return err
		}
		return a.save(cmd, entry, existing)
	}
	return cmd
}

func (a addition) entry(forms []string) (lexicon.Entry, error) {
	pos := a.pos
	if pos == "" {
		pos = mizan.Noun.String()
		if looksLikeVerb(forms) {
			pos = mizan.Verb.String()
		}
	}
	e, err := lexicon.ParseEntry(strings.Join([]string{forms[0], pos, cmp.Or(a.root, "-"), cmp.Or(a.properties, "-"), a.gloss}, "\t"))
	switch {
	case err != nil:
		return e, err
	case e.POS == mizan.Verb:
		e, err = compose.Verb(e, forms[1:])
	case e.POS.IsNominal():
		e, err = compose.Nominal(e, forms[1:])
	default:
		return e, badCall("--pos must be VERB, NOUN, ADJ, PROPN or NUM")
	}
	if a.root == "" && e.POS != mizan.ProperNoun {
		e.Root = paradigm.FindRoot(e.Lemma, forms[1:]...)
	}
	return e, err
}

// looksLikeVerb reports whether the forms begin with a perfect, or with
// something and then an imperfect.
func looksLikeVerb(forms []string) bool {
	first, _ := abjad.Parse(forms[0])
	if strings.HasSuffix(first, "a") || len(forms) == 1 {
		return strings.HasSuffix(first, "a")
	}
	second, _ := abjad.Parse(forms[1])
	return len(forms[1]) == 1 || strings.HasPrefix(second, "y") && !strings.HasPrefix(first, "y")
}

// describeAddition shows the entry's table, its class and what it still lacks.
func describeAddition(cmd *cobra.Command, entry lexicon.Entry, existing []lexicon.Entry) error {
	forms, err := entry.Forms()
	if err != nil {
		return err
	}
	known, err := lexicon.Default().Entries()
	if err != nil {
		return err
	}
	class := compose.Class(entry)
	alike := slices.DeleteFunc(append(known, existing...), func(e lexicon.Entry) bool {
		return e.POS != entry.POS || compose.Class(e) != class
	})
	table := appendDeclension
	if entry.POS == mizan.Verb {
		table = appendConjugation
	}
	cmd.PrintErr(string(table(nil, record.Inflection{Lemma: entry.Lemma, Class: class, Forms: forms})))
	if len(alike) == 0 {
		cmd.PrintErrln("The class is new.")
	} else {
		cmd.PrintErrf("The class is known, from %s and %d more.\n", alike[len(alike)/2].Lemma, len(alike)-1)
	}
	if slices.ContainsFunc(alike, func(e lexicon.Entry) bool { return e.Lemma == entry.Lemma }) {
		cmd.PrintErrln("The lemma is listed already.")
	}
	for _, fault := range lexicon.Check([]lexicon.Entry{entry}) {
		cmd.PrintErrln("Note:", fault)
	}
	return nil
}

func (a addition) save(cmd *cobra.Command, entry lexicon.Entry, existing []lexicon.Entry) error {
	if slices.ContainsFunc(existing, func(e lexicon.Entry) bool {
		return e.Lemma == entry.Lemma && e.POS == entry.POS && e.Root == entry.Root
	}) {
		return fmt.Errorf("%s has an entry for %s already: edit it there", a.to, entry.Lemma)
	}
	if !a.yes {
		cmd.PrintErrf("Add it to %s? [y/N] ", a.to)
		answer, _ := bufio.NewReader(cmd.InOrStdin()).ReadString('\n') // no answer is no
		if !strings.HasPrefix(strings.ToLower(strings.TrimSpace(answer)), "y") {
			return errors.New("not added")
		}
	}
	return writeSource(a.to, append(existing, entry))
}
