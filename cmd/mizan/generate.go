package main

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/record"
	"github.com/mizan-morph/mizan/internal/textio"
	"github.com/mizan-morph/mizan/paradigm"
)

func newGenerateCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "generate [FILE...]",
		Short: "Inflect lemmas",
		Long: "Inflect lemmas. Each line is a lemma and then, optionally and separated by tabs, a part of\n" +
			"speech, features (Number=Plur|Case=Nom) and clitics (wa+bi+hum).",
	}
	in, flags, output := addInputFlags(cmd), addLexiconFlags(cmd), formatFlag(cmd, formatText, formatJSON, formatTSV)
	guess := cmd.Flags().Bool("guess", false, "inflect unlisted lemmas by their shape, and fill cells that an entry bars")
	acceptJobs(cmd)
	cmd.RunE = func(_ *cobra.Command, paths []string) error {
		analyzer, err := flags.analyzer()
		if err != nil {
			return err
		}
		return inflectRows(in, paths, generateColumns, *output, appendFormList, func(cells []string) record.Inflection {
			if words := strings.Fields(cells[0]); len(cells) == 1 && len(words) > 1 {
				cells = words // typed at a terminal
			}
			forms, err := generateRow(analyzer, cells, *guess)
			if err != nil {
				return record.Failed(cells[0], err)
			}
			return record.Inflection{Lemma: cells[0], Forms: forms}
		})
	}
	return cmd
}

var generateColumns = [][]string{{"lemma", "perfect", "word"}, {"pos", "upos", "part of speech"}, {"features", "feats"}, {"clitics"}}

func generateRow(analyzer *mizan.Analyzer, cells []string, guess bool) ([]mizan.Form, error) {
	var columns [4]string
	if copy(columns[:], cells) < len(cells) {
		return nil, errors.New("want at most four columns: lemma, part of speech, features, clitics")
	}
	var options []mizan.GenerateOption
	if columns[1] != "" && columns[1] != "_" {
		pos, err := paradigm.ParsePOS(columns[1])
		if err != nil {
			return nil, err
		}
		options = append(options, mizan.WithPOS(pos))
	}
	want, err := paradigm.ParseFeatures(columns[2])
	if err != nil {
		return nil, err
	}
	clitics, err := paradigm.ParseClitics(columns[3])
	if err != nil {
		return nil, err
	}
	if guess {
		options = append(options, mizan.GuessForms())
	}
	return analyzer.Generate(columns[0], want, append(options, mizan.WithClitics(clitics))...)
}

// A formWriter appends an inflection for people to read.
type formWriter func(dst []byte, answer record.Inflection) []byte

func appendInflection(dst []byte, answer record.Inflection, output format, forPeople formWriter) []byte {
	switch {
	case output == formatJSON:
		return appendJSONLine(dst, answer)
	case answer.Error != "":
		return dst
	case output == formatText:
		return forPeople(dst, answer)
	}
	for _, form := range answer.Forms {
		dst = fmt.Appendf(dst, "%s\t%s\t%s\n", textio.SafeCell(answer.Lemma), form.Text, form.Features)
	}
	return dst
}

func appendFormList(dst []byte, answer record.Inflection) []byte {
	dst = append(append(dst, answer.Lemma...), '\n')
	for _, form := range answer.Forms {
		dst = fmt.Appendf(dst, "  %s  %s\n", form.Text, form.Features)
	}
	return dst
}

// inflectRows answers each row of the files. A row that fails is reported, and
// the run goes on.
func inflectRows(in *input, paths []string, columns [][]string, output format, forPeople formWriter, inflect func(cells []string) record.Inflection) error {
	failed := 0
	var line []byte
	isData := func(cells []string) bool { return new(abjad.Word).Read(cells[0]) || inflect(cells).Error == "" }
	err := in.each(paths, func(name string, text io.Reader) error {
		table := textio.Table{Columns: columns, IsData: isData, Live: name == stdinName && !in.stdinIsFile()}
		for row, err := range table.Rows(text) {
			if err != nil {
				return inFile(name, err)
			}
			if row.IsComment() {
				continue
			}
			answer := inflect(row.Cells)
			if err := answer.Err(); err != nil {
				failed++
				answer = record.Failed(answer.Lemma, row.Explain(err))
				in.cmd.PrintErrf("%s:%d: %s\n", name, row.Line, answer.Error)
			}
			line = appendInflection(line[:0], answer, output, forPeople)
			if _, err := in.cmd.OutOrStdout().Write(line); err != nil {
				return err
			}
		}
		return nil
	})
	if err == nil && failed > 0 {
		err = fmt.Errorf("%d of the lines failed", failed)
	}
	return err
}
