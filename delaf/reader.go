package delaf

import (
	"fmt"
	"io"
	"iter"
	"strings"

	"github.com/mizan-morph/mizan/internal/textio"
)

// A SyntaxError is a line that could not be read. Reading may go on after it.
type SyntaxError struct {
	Line int // from 1
	Err  error
}

// Error gives the line and the cause.
func (e *SyntaxError) Error() string { return fmt.Sprintf("line %d: %v", e.Line, e.Err) }

// Unwrap returns the cause.
func (e *SyntaxError) Unwrap() error { return e.Err }

// ReadDELAF yields the entries and comment lines of a DELAF, one at a time. It
// detects UTF-8, UTF-16 and gzip, and takes lines of up to 1 MiB with any
// ending. A bad line yields a [*SyntaxError]; any other error comes last.
func ReadDELAF(r io.Reader) iter.Seq2[Entry, error] {
	return readLines(r, func(line textio.Line) (Entry, error) {
		e, err := ParseEntry(line.Text)
		e.Line = line.Number
		return e, err
	})
}

// ReadDELAS is [ReadDELAF] for a DELAS.
func ReadDELAS(r io.Reader) iter.Seq2[Lemma, error] {
	return readLines(r, func(line textio.Line) (Lemma, error) {
		l, err := ParseLemma(line.Text)
		l.Line = line.Number
		return l, err
	})
}

func readLines[T Entry | Lemma](r io.Reader, parse func(textio.Line) (T, error)) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		var none T
		text, err := textio.NewReader(r, textio.Detect)
		if err != nil {
			yield(none, err)
			return
		}
		for line, err := range textio.Lines(text) {
			if err != nil {
				yield(none, err)
				return
			}
			if strings.TrimSpace(line.Text) == "" {
				continue
			}
			value, err := parse(line)
			if err != nil {
				err = &SyntaxError{line.Number, err}
			}
			if !yield(value, err) {
				return
			}
		}
	}
}
