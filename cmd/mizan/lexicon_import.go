package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"iter"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/mizan-morph/mizan/delaf"
	"github.com/mizan-morph/mizan/internal/buckwalter"
	"github.com/mizan-morph/mizan/internal/convert"
	"github.com/mizan-morph/mizan/internal/nooj"
	"github.com/mizan-morph/mizan/internal/textio"
	"github.com/mizan-morph/mizan/lexicon"
)

// An importRun is one run of lexicon import: its flags, and what it has found.
type importRun struct {
	*input
	from      format
	graphs    string
	paradigms []string

	imported []lexicon.Entry
	skipped  map[string]*skipCount
}

// A skipCount is how often one reason was given, and where first.
type skipCount struct {
	count int
	first string
}

func newLexiconImportCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "import --from FORMAT [FILE...]",
		Short: "Convert another tool's dictionary into entries, and count what is left out",
	}
	run := importRun{input: addInputFlags(cmd), skipped: map[string]*skipCount{}}
	flags := cmd.Flags()
	flags.Var(choice[format]{&run.from, []format{formatDELAF, formatDELAS, formatNooJ, formatBuckwalter}}, "from", "format to read")
	_ = cmd.MarkFlagRequired("from") // it fails only for an unknown flag
	flags.StringVar(&run.graphs, "graphs", "", "for delas, the `FOLDER` of inflection graphs (default: the dictionary's)")
	flags.StringArrayVar(&run.paradigms, "paradigms", nil, "for nooj, a .nof `FILE` besides those that #use names (repeatable)")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		switch {
		case run.graphs != "" && run.from != formatDELAS:
			return badCall("--graphs is for --from delas")
		case run.paradigms != nil && run.from != formatNooJ:
			return badCall("--paradigms is for --from nooj")
		}
		if err := run.readAll(paths); err != nil {
			return err
		}
		entries := convert.Tidy(run.imported)
		if err := lexicon.Write(cmd.OutOrStdout(), entries); err != nil {
			return err
		}
		run.report(cmd.ErrOrStderr(), entries)
		if len(entries) == 0 && len(run.skipped) > 0 {
			return errors.New("nothing could be converted")
		}
		return nil
	}
	return cmd
}

func (r *importRun) readAll(paths []string) error {
	switch r.from {
	case formatDELAF:
		return r.eachDictionary(paths, r.readCompressed, r.readDELAF)
	case formatDELAS:
		return r.each(paths, r.readDELAS)
	case formatNooJ:
		return r.each(paths, r.readNooJ)
	}
	// The glosses of dictStems are Latin-1, which detection would refuse.
	if r.encoding == textio.Detect {
		r.encoding, r.detectFirst = textio.UTF8, true
	}
	return r.each(paths, func(name string, text io.Reader) error {
		return inFile(name, r.keep(buckwalter.Import(text, r.skipIn(name))))
	})
}

func (r *importRun) readDELAF(name string, text io.Reader) error {
	return inFile(name, r.keep(delaf.ImportDELAF(delaf.ReadDELAF(textio.FormList.Reader(text)), r.skipIn(name))))
}

func (r *importRun) readCompressed(name string, entries iter.Seq2[delaf.Entry, error]) error {
	if err := r.keep(delaf.ImportDELAF(entries, r.skipIn(name))); err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	return nil
}

func (r *importRun) readDELAS(name string, text io.Reader) error {
	folder := cmp.Or(r.graphs, filepath.Dir(name))
	if _, err := os.Stat(folder); err != nil {
		return err
	}
	return inFile(name, r.keep(delaf.ImportDELAS(delaf.ReadDELAS(textio.LemmaList.Reader(text)), os.DirFS(folder), r.skipIn(name))))
}

func (r *importRun) readNooJ(name string, text io.Reader) error {
	paradigms := nooj.Paradigms{}
	if r.paradigms != nil {
		if err := sideFiles(r.cmd).each(r.paradigms, paradigms.Read); err != nil {
			return err
		}
	}
	return inFile(name, r.keep(nooj.Import(text, paradigms, os.DirFS(filepath.Dir(name)), r.skipIn(name))))
}

func (r *importRun) keep(entries []lexicon.Entry, err error) error {
	r.imported = append(r.imported, entries...)
	return err
}

func (r *importRun) skipIn(name string) convert.Skip {
	return func(line int, text, reason string) {
		if r.skipped[reason] == nil {
			where := name
			if line > 0 {
				where = fmt.Sprintf("%s:%d", name, line)
			}
			if text != "" {
				where += fmt.Sprintf(": %.60q", text)
			}
			r.skipped[reason] = &skipCount{first: where}
		}
		r.skipped[reason].count++
	}
}

// report counts the entries by kind, and what was left out by reason.
func (r *importRun) report(w io.Writer, entries []lexicon.Entry) {
	var extra, listed int
	for _, e := range entries {
		if e.Only != nil {
			listed++
		} else if e.Extra != nil {
			extra++
		}
	}
	_, _ = fmt.Fprintf(w, "entries: %d (%d computed, %d computed with extra forms, %d with their forms listed)\n",
		len(entries), len(entries)-extra-listed, extra, listed)
	for _, reason := range slices.SortedFunc(maps.Keys(r.skipped), func(a, b string) int {
		return cmp.Or(cmp.Compare(r.skipped[b].count, r.skipped[a].count), cmp.Compare(a, b))
	}) {
		_, _ = fmt.Fprintf(w, "left out %d: %s (first at %s)\n", r.skipped[reason].count, reason, r.skipped[reason].first)
	}
}
