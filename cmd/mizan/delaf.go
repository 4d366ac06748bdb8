package main

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"iter"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/mizan-morph/mizan/delaf"
	"github.com/mizan-morph/mizan/internal/textio"
)

// maxBadLines is how many bad lines are reported before delaf cat gives up.
const maxBadLines = 100

// maxPreamble is how many bytes of comments delaf cat holds to see what follows.
const maxPreamble = 4 << 20

func newDelafCommand() *cobra.Command {
	return commandGroup("delaf", "Read Unitex dictionaries, in any language", newDelafCatCommand())
}

func newDelafCatCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "cat [FILE...]", Short: "Print a DELAF, a DELAS or a compressed .bin as UTF-8 text"}
	in := addInputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		out := bufio.NewWriter(cmd.OutOrStdout())
		err := in.eachDictionary(paths,
			func(name string, entries iter.Seq2[delaf.Entry, error]) error { return printLines(out, name, entries) },
			func(name string, text io.Reader) error { return printDictionary(out, name, text) })
		return errors.Join(err, out.Flush())
	}
	return cmd
}

// printDictionary prints a DELAS if the first entry is one, and else a DELAF.
func printDictionary(out io.Writer, name string, text io.Reader) error {
	var seen bytes.Buffer
	isDELAS := false
	for line, err := range textio.Lines(io.TeeReader(text, &seen)) {
		if err != nil {
			return inFile(name, err)
		}
		if strings.TrimSpace(line.Text) != "" && !strings.HasPrefix(line.Text, "/") {
			lemma, err := delaf.ParseLemma(line.Text)
			isDELAS = err == nil && !strings.Contains(lemma.Class, ".")
			break
		}
		if seen.Len() > maxPreamble {
			break
		}
	}
	if text = textio.Decoded(io.MultiReader(&seen, text)); isDELAS {
		return printLines(out, name, delaf.ReadDELAS(text))
	}
	return printLines(out, name, delaf.ReadDELAF(text))
}

// printLines prints the sound lines, and returns the faults of the others.
func printLines[T fmt.Stringer](out io.Writer, name string, lines iter.Seq2[T, error]) error {
	var faults []error
	for line, err := range lines {
		if err == nil {
			if _, err := fmt.Fprintln(out, line); err != nil {
				return err
			}
		} else if faults = append(faults, inFile(name, err)); len(faults) == maxBadLines {
			return errors.Join(append(faults, fmt.Errorf("%s: too many faults", name))...)
		}
	}
	return errors.Join(faults...)
}

// eachDictionary calls compressed for each .bin or .inf among paths, and text
// for every other file.
func (in *input) eachDictionary(
	paths []string,
	compressed func(name string, entries iter.Seq2[delaf.Entry, error]) error,
	text func(name string, text io.Reader) error,
) error {
	if len(paths) == 0 {
		return in.each(nil, text)
	}
	for _, path := range paths {
		dictionary, err := openCompressed(path)
		switch {
		case err != nil:
		case dictionary != nil:
			err = compressed(path, dictionary.All())
		default:
			err = in.each([]string{path}, text)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// openCompressed loads the pair of files that path is one of, or returns nil if
// it names neither.
func openCompressed(path string) (*delaf.Compressed, error) {
	ext := filepath.Ext(path)
	base := strings.TrimSuffix(path, ext)
	binPath, infPath := base+".bin", base+".inf"
	switch ext {
	case ".bin", ".inf":
	case ".BIN", ".INF":
		binPath, infPath = base+".BIN", base+".INF"
	case ".bin2":
		return nil, fmt.Errorf("%s: .bin2 is not supported: compress the dictionary as .bin", path)
	default:
		return nil, nil
	}
	bin, err := os.ReadFile(binPath)
	if err != nil {
		return nil, err
	}
	inf, err := os.Open(infPath)
	if err != nil {
		return nil, fmt.Errorf("a .bin needs its .inf beside it: %w", err)
	}
	defer func() { _ = inf.Close() }() // it was only read
	dictionary, err := delaf.LoadCompressed(bin, inf)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", binPath, err)
	}
	return dictionary, nil
}
