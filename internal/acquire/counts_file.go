package acquire

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/textio"
)

// A counts file begins with this comment and its format's version.
const (
	countsHeader  = "#mizan-counts"
	countsVersion = 1
)

// commonestFirst is the order of a counts file, and of a draft's forms.
func commonestFirst(a, b *tally) int {
	return cmp.Or(cmp.Compare(b.count, a.count), strings.Compare(a.letters, b.letters))
}

// Write writes the counts, the commonest word first.
func (c *Counts) Write(w io.Writer) error {
	out := bufio.NewWriter(w) // keeps the first error for Flush
	_, _ = fmt.Fprintln(out, countsHeader, countsVersion)
	var line []byte
	for _, t := range slices.SortedFunc(maps.Values(c.words), commonestFirst) {
		line = strconv.AppendInt(append(abjad.AppendArabic(line[:0], []byte(t.letters)), '\t'), t.count, 10)
		separator := byte('\t')
		for i, count := range t.cues {
			if count > 0 {
				line = append(append(append(line, separator), cues[i].name...), '=')
				line, separator = strconv.AppendInt(line, count, 10), ' '
			}
		}
		_, _ = out.Write(append(line, '\n'))
	}
	return out.Flush()
}

// AddCounts adds the lines of a UTF-8 counts file: a word and its count, in
// either order, and then any cues. After an error c is as it was.
func (c *Counts) AddCounts(text io.Reader) error {
	var read Counts
	for row, err := range countsTable.Rows(text) {
		if err != nil {
			return err
		}
		switch fields := strings.Fields(strings.Join(row.Cells, " ")); {
		case len(fields) == 0:
		case fields[0] == countsHeader:
			err = checkVersion(fields[1:])
		case fields[0][0] == '#':
		default:
			if err = read.addLine(fields); err != nil {
				err = row.Explain(err)
			}
		}
		if err != nil {
			return fmt.Errorf("line %d: %w", row.Line, err)
		}
	}
	if c.words == nil {
		*c = read
	} else {
		c.Merge(&read)
	}
	return nil
}

func checkVersion(fields []string) error {
	if version := strings.Join(fields, " "); version != strconv.Itoa(countsVersion) {
		return fmt.Errorf("the counts have format version %.20q, and this Mizan reads version %d", version, countsVersion)
	}
	return nil
}

var countsTable = textio.Table{
	Columns: [][]string{{"word", "token", "form"}, {"count", "frequency", "freq"}, {"cues"}},
	IsData: func(cells []string) bool {
		fields := strings.Fields(strings.Join(cells, " "))
		return new(abjad.Word).Read(cells[0]) || len(fields) == 2 && slices.ContainsFunc(fields, isNumber)
	},
	KeepOthers: true, // cues may stand a cell each
}

func isNumber(field string) bool { return field != "" && strings.Trim(field, "0123456789") == "" }

func parseCount(field string) (int64, error) {
	digits := strings.TrimSuffix(field, ".0") // as data frames write whole numbers
	n, err := strconv.ParseInt(digits, 10, 64)
	if err != nil || !isNumber(digits) || n > MaxCount {
		return 0, fmt.Errorf("%.40q is not a count from 0 to %d", field, int64(MaxCount))
	}
	return n, nil
}

func (c *Counts) addLine(fields []string) (err error) {
	if len(fields) < 2 {
		return errors.New("want a word and its count, separated by a space or a tab")
	}
	text, count := fields[0], fields[1]
	if isNumber(text) && !isNumber(count) { // as uniq -c writes them
		text, count = count, text
	}
	var line tally
	if line.count, err = parseCount(count); err != nil {
		return err
	}
	for _, field := range fields[2:] {
		name, value, _ := strings.Cut(field, "=")
		at := slices.IndexFunc(cues[:], func(c cueFacts) bool { return strings.EqualFold(c.name, name) })
		if at < 0 {
			return fmt.Errorf("want one word and its count, but %.40q follows them", field)
		}
		if line.cues[at], err = parseCount(value); err != nil {
			return err
		}
	}
	var word abjad.Word
	if line.count > 0 && word.Read(text) {
		c.of(word.Bare()).add(&line)
	}
	return nil
}
