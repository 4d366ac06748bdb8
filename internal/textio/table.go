package textio

import (
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"
	"unicode"
)

// A Table is a kind of tab-separated file, which may have a header and, above
// that, a title.
type Table struct {
	// Columns holds each column's headings, in lower case and the best first. A
	// row is a header if it has one of the first column's.
	Columns [][]string
	// IsData reports whether a row is meant as data, sound or not. It is asked
	// only at the top of the file.
	IsData func(cells []string) bool
	// KeepOthers puts the columns with other headings last, and does not drop them.
	KeepOthers bool
	// Live says that each row is awaited, so that none can be held back to see
	// whether a header follows it.
	Live bool
}

const maxTitleRows = 10

// Rows is [Rows] without the header, and with the cells in the order of Columns.
// The rows of a title come as comments, whose first cell begins with #.
func (t Table) Rows(r io.Reader) iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		var titles []Row
		var order []int
		release := func() bool {
			rows := titles
			titles = nil
			return !slices.ContainsFunc(rows, func(row Row) bool { return !yield(row, nil) })
		}
		atTop := true
		for row, err := range Rows(r) {
			switch {
			case err != nil:
				_ = release() && yield(row, err)
				return
			case row.IsComment():
				if !yield(row, nil) {
					return
				}
				continue
			case atTop && t.isHeader(row.Cells):
				for _, title := range titles {
					title.Cells[0] = strings.TrimSpace("# " + title.Cells[0])
				}
				if order = t.order(row.Cells); !release() {
					return
				}
				continue
			}
			if row.Cells = t.arrange(row.Cells, order); len(row.Cells) == 0 {
				continue
			}
			atTop = atTop && len(titles) < maxTitleRows && !t.IsData(row.Cells)
			if row.mayBeTitle = atTop; atTop && !t.Live {
				titles = append(titles, row)
			} else if !release() || !yield(row, nil) {
				return
			}
		}
		release()
	}
}

// IsComment reports whether the row begins with #.
func (r Row) IsComment() bool { return strings.HasPrefix(r.Cells[0], "#") }

func (t Table) isHeader(cells []string) bool {
	headings := cells
	if words := strings.Fields(cells[0]); len(cells) == 1 && len(words) > 1 {
		headings = words[:1] // typed with spaces
	}
	isArabic := func(r rune) bool { return unicode.Is(unicode.Arabic, r) }
	return slices.ContainsFunc(headings, func(heading string) bool { return t.column(heading) == 0 }) &&
		!strings.ContainsFunc(strings.Join(cells, ""), isArabic) && !t.IsData(cells)
}

func (t Table) column(heading string) int {
	heading = strings.ToLower(heading)
	return slices.IndexFunc(t.Columns, func(headings []string) bool { return slices.Contains(headings, heading) })
}

// order returns where each column stands under a header, or -1. A column that
// the header does not name keeps its usual place, unless another has taken it.
func (t Table) order(header []string) []int {
	order := make([]int, len(t.Columns))
	for c := range order {
		order[c] = -1
		for _, name := range t.Columns[c] {
			if order[c] < 0 {
				order[c] = slices.IndexFunc(header, func(heading string) bool { return strings.EqualFold(heading, name) })
			}
		}
		if order[c] < 0 && (c >= len(header) || t.column(header[c]) < 0) {
			order[c] = c
		}
	}
	return order
}

func (t Table) arrange(cells []string, order []int) []string {
	if order == nil || len(cells) == 1 {
		return cells
	}
	arranged := make([]string, len(order))
	for at, cell := range cells {
		if c := slices.Index(order, at); c >= 0 {
			arranged[c] = cell
		} else if t.KeepOthers && cell != "" {
			arranged = append(arranged, cell)
		}
	}
	return withoutEmptyEnd(arranged)
}

// Explain returns the error for a row that could not be read: err, or what in
// the file's layout is the likelier cause.
func (r Row) Explain(err error) error {
	first, _, _ := strings.Cut(r.Cells[0], " ")
	if at := strings.IndexAny(first, ",;"); at >= 0 && len(r.Cells) == 1 {
		separators := "commas"
		if first[at] == ';' {
			separators = "semicolons"
		}
		return fmt.Errorf("the columns are separated by %s, and should be separated by tabs: save the file as tab-delimited text", separators)
	}
	if r.mayBeTitle {
		return fmt.Errorf("%w (if the line is a title, begin it with #)", err)
	}
	return err
}
