package main

import (
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/mizan-morph/mizan/delaf"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/lexc"
	"github.com/mizan-morph/mizan/internal/textio"
	"github.com/mizan-morph/mizan/internal/unimorph"
	"github.com/mizan-morph/mizan/lexicon"
)

// The formats of other tools.
const (
	formatDELAF      format = "delaf"
	formatDELAS      format = "delas"
	formatLexc       format = "lexc"
	formatUniMorph   format = "unimorph"
	formatNooJ       format = "nooj"
	formatBuckwalter format = "buckwalter"
)

var vowellings = map[string]delaf.Vowelling{
	"full": delaf.FullyVowelled, "partial": delaf.PartlyVowelled, "none": delaf.Unvowelled,
	"all": delaf.FullyVowelled | delaf.PartlyVowelled | delaf.Unvowelled,
}

// An export is what the flags of lexicon export ask for.
type export struct {
	to        format
	vowelling delaf.Vowelling
	graphs    string
	utf16     bool
}

func newLexiconExportCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "export --to FORMAT [FILE|FOLDER...]",
		Short: "Write a lexicon, or the embedded one, for another tool",
	}
	in := addInputFlags(cmd)
	var x export
	flags := cmd.Flags()
	flags.Var(choice[format]{&x.to, []format{formatDELAF, formatDELAS, formatLexc, formatUniMorph}}, "to", "format to write")
	_ = cmd.MarkFlagRequired("to") // it fails only for an unknown flag
	vowels := flags.String("vowels", "full", "for delaf, a `LIST` of full, partial (shadda only) and none, or all")
	flags.StringVar(&x.graphs, "graphs", "", "for delas, the `FOLDER` to write the inflection graphs to")
	flags.BoolVar(&x.utf16, "utf16", false, "for delaf and delas, write UTF-16LE with CRLF, as Unitex does")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		switch {
		case (x.to == formatDELAS) != (x.graphs != ""):
			return badCall("--to delas and --graphs FOLDER go together")
		case x.to != formatDELAF && flags.Changed("vowels"):
			return badCall("--vowels is for --to delaf")
		case x.to != formatDELAF && x.to != formatDELAS && x.utf16:
			return badCall("--utf16 is for --to delaf and delas")
		}
		for name := range strings.SplitSeq(*vowels, ",") {
			vowelling, ok := vowellings[strings.ToLower(strings.TrimSpace(name))]
			if !ok {
				return badCall("--vowels: %q is not full, partial, none or all", name)
			}
			x.vowelling |= vowelling
		}
		source, err := in.lexicon(paths)
		if err != nil {
			return err
		}
		return x.write(cmd.OutOrStdout(), source)
	}
	return cmd
}

func (x *export) write(out io.Writer, source *lexicon.Lexicon) error {
	switch x.to {
	case formatLexc:
		return lexc.Write(out, (*compiled.File)(source))
	case formatUniMorph:
		return unimorph.Write(out, source)
	}
	encoding := delaf.UTF8
	if x.utf16 {
		encoding = delaf.UTF16LE
	}
	w := delaf.NewWriter(out, encoding)
	var err error
	if x.to == formatDELAF {
		err = delaf.ExportDELAF(w, source, x.vowelling)
	} else if err = os.MkdirAll(x.graphs, 0o750); err == nil {
		err = delaf.ExportDELAS(w, source, func(name string, write func(io.Writer) error) error {
			return textio.WriteFile(filepath.Join(x.graphs, name), write)
		})
	}
	if err != nil {
		return err
	}
	return w.Flush()
}
