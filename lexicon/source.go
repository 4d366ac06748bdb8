package lexicon

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/textio"
	"github.com/mizan-morph/mizan/paradigm"
)

// maxFaults is how many faulty lines are reported before a reader gives up.
const maxFaults = 100

var sourceTable = textio.Table{
	Columns:    [][]string{{"lemma"}, {"pos", "upos", "part of speech"}, {"root"}, {"properties"}, {"gloss"}},
	KeepOthers: true, // to be refused, since rewriting the file would lose them
	IsData:     looksLikeEntry,
}

// looksLikeEntry reports whether a row has a lemma or a part of speech in its place.
func looksLikeEntry(cells []string) bool {
	if new(abjad.Word).Read(cells[0]) {
		return true
	}
	fields := strings.Fields(strings.Join(cells, " "))
	if len(fields) < 2 {
		return false
	}
	_, err := paradigm.ParsePOS(fields[1])
	return err == nil
}

// Parse reads entries in the source format, from UTF-8, UTF-16 or Windows-1256
// text, gzipped or not. The name is for messages. The error joins an [*Error]
// for each faulty line; the sound lines are returned all the same. A
// source may have a million lines and 64 MiB.
func Parse(r io.Reader, name string) ([]Entry, error) {
	text, err := textio.NewReader(r, textio.Detect)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	var entries []Entry
	var faults []error
	var comment []string
	for row, err := range sourceTable.Rows(textio.LemmaList.Reader(text)) {
		if err != nil {
			faults = append(faults, fmt.Errorf("%s: %w", name, err))
			break
		}
		if remark, ok := strings.CutPrefix(row.Cells[0], "#"); ok {
			row.Cells[0] = strings.TrimSpace(remark)
			comment = append(comment, strings.Join(row.Cells, " "))
			continue
		}
		entry, err := parseCells(row.Cells)
		entry.Position, entry.Comment = Position{name, row.Line}, comment
		if comment = nil; err == nil {
			entries = append(entries, entry)
		} else if faults = append(faults, entry.fault(row.Explain(err))); len(faults) == maxFaults {
			faults = append(faults, fmt.Errorf("%s: too many faults", name))
			break
		}
	}
	if last := len(entries) - 1; last >= 0 {
		entries[last].Comment = append(entries[last].Comment, comment...)
	}
	return entries, errors.Join(faults...)
}

// ParseEntry reads one line of the source format.
func ParseEntry(line string) (Entry, error) {
	return parseCells(strings.Split(strings.TrimSpace(line), "\t"))
}

const (
	columns     = 5
	emptyColumn = "-"
)

func parseCells(cells []string) (e Entry, err error) {
	if len(cells) < 2 || len(cells) > columns {
		return e, fmt.Errorf("want lemma, part of speech, root, properties and gloss, separated by tabs, "+
			"but found %d columns", len(cells))
	}
	var cell [columns]string
	for i, text := range cells {
		if text = strings.TrimSpace(text); text != emptyColumn && text != "_" {
			cell[i] = text
		}
	}
	if e.POS, err = paradigm.ParsePOS(cell[1]); err != nil {
		return e, err
	}
	if e.Lemma, err = parseWord(cell[0]); err != nil {
		return e, fmt.Errorf("lemma: %w", err)
	}
	if cell[2] != "" {
		if e.Root, err = parseRoot(cell[2]); err != nil {
			return e, fmt.Errorf("root: %w", err)
		}
	}
	if e.Gloss = strings.Join(strings.Fields(cell[4]), " "); !utf8.ValidString(e.Gloss) {
		return e, fmt.Errorf("the gloss %.40q is not valid UTF-8: the file may mix two encodings", e.Gloss)
	}
	return e, e.readProperties(cell[3])
}

// String returns the entry's line in the source format, without its comment.
func (e Entry) String() string {
	cells := []string{e.Lemma, e.POS.String(), e.Root, e.propertiesColumn(), strings.Join(strings.Fields(e.Gloss), " ")}
	for i, cell := range cells {
		switch {
		case cell == "":
			cells[i] = emptyColumn
		case cell[0] == '"': // or it would be read as a spreadsheet's quoting
			cells[i] = `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
		}
	}
	return strings.Join(cells, "\t")
}

// Write writes entries in the source format, in the order given.
func Write(w io.Writer, entries []Entry) error {
	out := bufio.NewWriter(w) // keeps the first error for Flush
	for _, e := range entries {
		for _, line := range e.Comment {
			_, _ = fmt.Fprintln(out, strings.TrimSpace("# "+strings.Join(strings.Fields(line), " ")))
		}
		_, _ = fmt.Fprintln(out, e)
	}
	return out.Flush()
}

// Sort puts entries in the order of a source file: by the lemma's letters,
// then its vowels, the part of speech and the root.
func Sort(entries []Entry) {
	sortBy(entries, func(e *Entry) string { return abjad.Arabic(abjad.Skeleton(spellingOf(e.Lemma))) })
}

func sortBy(entries []Entry, key func(*Entry) string) {
	keys := make([]string, len(entries))
	order := make([]int, len(entries))
	for i := range entries {
		keys[i], order[i] = key(&entries[i]), i
	}
	slices.SortStableFunc(order, func(i, j int) int {
		a, b := &entries[i], &entries[j]
		if c := cmp.Or(strings.Compare(keys[i], keys[j]), strings.Compare(a.Lemma, b.Lemma), cmp.Compare(a.POS, b.POS)); c != 0 {
			return c
		}
		return strings.Compare(a.String(), b.String())
	})
	unsorted := slices.Clone(entries)
	for i, from := range order {
		entries[i] = unsorted[from]
	}
}
