package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/textio"
	"github.com/mizan-morph/mizan/lexicon"
)

func newLexiconCommand() *cobra.Command {
	return commandGroup("lexicon", "Check, format, compile and convert lexicons",
		newLexiconCheckCommand(),
		newLexiconFmtCommand(),
		newLexiconAddCommand(),
		newLexiconAttestCommand(),
		newLexiconFilterCommand(),
		newLexiconBuildCommand(),
		newLexiconStatsCommand(),
		newLexiconImportCommand(),
		newLexiconExportCommand(),
	)
}

// sourcePaths replaces each folder among paths by the .tsv files in it.
func sourcePaths(paths []string) ([]string, error) {
	var files []string
	for _, path := range paths {
		children, err := os.ReadDir(path)
		if err != nil {
			files = append(files, path)
			continue
		}
		children = slices.DeleteFunc(children, func(c os.DirEntry) bool { return !strings.EqualFold(filepath.Ext(c.Name()), ".tsv") })
		if len(children) == 0 {
			return nil, fmt.Errorf("%s: the folder has no .tsv file", path)
		}
		for _, child := range children {
			files = append(files, filepath.Join(path, child.Name()))
		}
	}
	return files, nil
}

// eachSource calls use with the entries of each source file. It goes on past a
// file with faulty lines, and returns them all.
func (in *input) eachSource(paths []string, use func(name string, entries []lexicon.Entry) error) error {
	paths, err := sourcePaths(paths)
	if err != nil {
		return err
	}
	var faults []error
	err = in.each(paths, func(name string, text io.Reader) error {
		entries, err := lexicon.Parse(text, name)
		if err != nil {
			faults = append(faults, err)
			return nil
		}
		return use(name, entries)
	})
	return errors.Join(append(faults, err)...)
}

// entries returns the entries of all the source files.
func (in *input) entries(paths []string) ([]lexicon.Entry, error) {
	var all []lexicon.Entry
	err := in.eachSource(paths, func(_ string, entries []lexicon.Entry) error {
		all = append(all, entries...)
		return nil
	})
	return all, err
}

func newLexiconFmtCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "fmt [FILE|FOLDER...]",
		Short: "Sort entries and write them in the standard form, converting Buckwalter drafts",
	}
	in, inPlace := addInputFlags(cmd), addWriteFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		if !*inPlace {
			entries, err := in.entries(paths)
			if err != nil {
				return err
			}
			lexicon.Sort(entries)
			return lexicon.Write(cmd.OutOrStdout(), entries)
		}
		if !areFiles(paths) {
			return errWriteNeedsFiles
		}
		return in.eachSource(paths, writeSource)
	}
	return cmd
}

func addWriteFlag(cmd *cobra.Command) *bool {
	return cmd.Flags().BoolP("write", "w", false, "rewrite the files, rather than print one sorted list")
}

var errWriteNeedsFiles = badCall("--write needs files")

func areFiles(paths []string) bool { return len(paths) > 0 && !slices.Contains(paths, "-") }

// writeSource replaces a source file by its entries, sorted.
func writeSource(path string, entries []lexicon.Entry) error {
	if len(entries) == 0 {
		return nil // comments belong to entries, and would be lost
	}
	lexicon.Sort(entries)
	return textio.WriteFile(path, func(w io.Writer) error { return lexicon.Write(w, entries) })
}

func newLexiconBuildCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "build [FILE|FOLDER...]", Short: "Compile source files into one lexicon"}
	in := addInputFlags(cmd)
	output := cmd.Flags().StringP("output", "o", "", "write to `FILE`, not to standard output")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		entries, err := in.entries(paths)
		if err != nil {
			return err
		}
		built, err := lexicon.Compile(entries)
		if err != nil {
			return err
		}
		write := func(w io.Writer) error {
			_, err := built.WriteTo(w)
			return err
		}
		if *output == "" {
			return write(cmd.OutOrStdout())
		}
		return textio.WriteFile(*output, write)
	}
	return cmd
}

// lexicon returns the lexicon that paths name: one compiled file, or sources,
// or with no path the embedded one.
func (in *input) lexicon(paths []string) (*lexicon.Lexicon, error) {
	built, entries, err := in.compiledOrSource(paths)
	if built != nil || err != nil {
		return built, err
	}
	return lexicon.Compile(entries)
}

// compiledOrSource returns a lexicon if paths name a compiled one, and
// otherwise entries. It reads each file once, since it may be a pipe.
func (in *input) compiledOrSource(paths []string) (built *lexicon.Lexicon, entries []lexicon.Entry, err error) {
	if len(paths) == 0 {
		return lexicon.Default(), nil, nil
	}
	if paths, err = sourcePaths(paths); err != nil {
		return nil, nil, err
	}
	if len(paths) > 1 {
		entries, err = in.entries(paths)
		return nil, entries, err
	}
	err = in.readOne(paths[0], func(name string, r io.Reader) error {
		r, isCompiled, err := textio.Unzip(r, compiled.Magic)
		if err != nil {
			return inFile(name, err)
		}
		if isCompiled {
			built, err = lexicon.Read(r, name)
		} else if r, err = in.decode(name, r); err == nil {
			entries, err = lexicon.Parse(r, name)
		}
		return err
	})
	return built, entries, err
}
