package textio

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"iter"
	"strings"
	"unicode"
)

// MaxLineBytes is the length of the longest line that [Lines] and [Rows] read.
const MaxLineBytes = 1 << 20

// A Line is a line of text, without its ending.
type Line struct {
	Number int // from 1
	Text   string
}

// Lines yields the lines of r, which may end in LF, CRLF or CR. An error names
// its line and comes last.
func Lines(r io.Reader) iter.Seq2[Line, error] {
	return func(yield func(Line, error) bool) {
		src := &stickyReader{r: r}
		s := bufio.NewScanner(src)
		s.Buffer(nil, MaxLineBytes+len("\n\r"))
		afterCR := false // remembered, since waiting to see an LF could block
		s.Split(func(data []byte, atEOF bool) (int, []byte, error) {
			start := 0
			if afterCR && len(data) > 0 && data[0] == '\n' {
				start = 1
			}
			line := data[start:]
			n := bytes.IndexAny(line, "\r\n")
			switch {
			case n > MaxLineBytes || n < 0 && len(line) > MaxLineBytes:
				return 0, nil, bufio.ErrTooLong
			case n >= 0:
				afterCR = line[n] == '\r'
				return start + n + 1, line[:n], nil
			case atEOF && len(line) > 0 && errors.Is(src.err, io.EOF): // not cut short by an error
				return len(data), line, nil
			}
			return 0, nil, nil
		})
		n := 1
		for ; s.Scan(); n++ {
			if !yield(Line{n, s.Text()}, nil) {
				return
			}
		}
		if err := s.Err(); errors.Is(err, bufio.ErrTooLong) {
			yield(Line{Number: n}, fmt.Errorf("line %d: longer than the limit of %d bytes", n, MaxLineBytes))
		} else if err != nil {
			yield(Line{Number: n}, fmt.Errorf("line %d: %w", n, err))
		}
	}
}

// A Row is a line of a table.
type Row struct {
	Line  int      // from 1
	Cells []string // at least one; the last is not empty

	// mayBeTitle marks a row at the top of a [Table] that looks like no data.
	mayBeTitle bool
}

// maxRowLines is how many lines the quoted cells of one row may span.
const maxRowLines = 100

// Rows yields the rows of tab-separated UTF-8, such as [NewReader] returns. It
// skips empty rows, drops empty cells from a row's end, trims white space and
// invisible characters from cells, and undoes a spreadsheet's quoting. A quoted
// cell may hold tabs or line breaks, but not both: so stray quotes never swallow
// the rows between them. A quote that does not close at the end of a cell is
// ordinary text. An error names its line and comes last.
func Rows(r io.Reader) iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		var held []Line // from a quote that may yet close
		size := 0
		release := func() bool {
			for _, line := range held {
				if cells, _ := splitCells(line.Text); len(cells) > 0 && !yield(Row{Line: line.Number, Cells: cells}, nil) {
					return false
				}
			}
			held, size = held[:0], 0
			return true
		}
		for line, err := range Lines(r) {
			if err != nil {
				_ = release() && yield(Row{Line: line.Number}, err)
				return
			}
			if len(held) > 0 && line.Number-held[0].Number < maxRowLines && size+len(line.Text) < MaxLineBytes {
				if staysOpen(line.Text) {
					held, size = append(held, line), size+len(line.Text)+1
					continue
				}
				if end, _, ok := unquote(line.Text); ok && !strings.Contains(end, "\t") {
					line, held = joinLines(append(held, line)), held[:0]
				}
			}
			if !release() {
				return
			}
			switch cells, open := splitCells(line.Text); {
			case open:
				held, size = append(held, line), len(line.Text)
			case len(cells) > 0 && !yield(Row{Line: line.Number, Cells: cells}, nil):
				return
			}
		}
		release()
	}
}

func joinLines(lines []Line) Line {
	texts := make([]string, len(lines))
	for i, line := range lines {
		texts[i] = line.Text
	}
	return Line{lines[0].Number, strings.Join(texts, "\n")}
}

// staysOpen reports whether a quoted cell may go on through all of s.
func staysOpen(s string) bool { return !strings.ContainsAny(strings.ReplaceAll(s, `""`, ""), "\"\t") }

// splitCells also reports whether the last cell opens a quote and leaves it open.
func splitCells(line string) (cells []string, open bool) {
	cells = make([]string, 0, strings.Count(line, "\t")+1)
	for line != "" {
		cell, rest, _ := strings.Cut(line, "\t")
		if cell = trim(cell); strings.HasPrefix(cell, `"`) {
			quoted := line[strings.IndexByte(line, '"')+1:]
			if inner, after, ok := unquote(quoted); ok && len(cell) > 1 {
				cell, rest = trim(inner), after
			} else {
				open = rest == "" && staysOpen(quoted)
			}
		}
		cells, line = append(cells, cell), rest
	}
	return withoutEmptyEnd(cells), open
}

func withoutEmptyEnd(cells []string) []string {
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

// unquote reads a cell from just after its opening quote.
func unquote(s string) (cell, rest string, ok bool) {
	for i := 0; i < len(s); i++ {
		if strings.HasPrefix(s[i:], `""`) {
			i++
		} else if s[i] == '"' {
			padding, rest, _ := strings.Cut(s[i+1:], "\t")
			return strings.ReplaceAll(s[:i], `""`, `"`), rest, trim(padding) == ""
		}
	}
	return "", "", false
}

func trim(s string) string { return strings.TrimFunc(s, isPadding) }

func isPadding(r rune) bool {
	return unicode.IsSpace(r) || r == 0 || r == 0x061C || r >= 0x200B && r <= 0xFEFF && unicode.Is(unicode.Cf, r)
}

// SafeCell makes s fit to be a cell of tab-separated output that a spreadsheet
// may open. Tabs and line breaks become spaces, and an apostrophe goes before
// anything that would be read as a formula or as an opening quote.
func SafeCell(s string) string {
	s = strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == 0x2028 || r == 0x2029 {
			return ' '
		}
		return r
	}, s)
	const starters = "=+-@\"\uFF1D\uFF0B\uFF0D\uFF20" // some locales take the full-width signs too
	if strings.IndexAny(trim(s), starters) == 0 {
		return "'" + s
	}
	return s
}
