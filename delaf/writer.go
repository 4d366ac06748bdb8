package delaf

import (
	"bufio"
	"fmt"
	"io"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
)

// An Encoding is a way to write a dictionary that Unitex reads.
type Encoding uint8

// The encodings.
const (
	UTF8    Encoding = iota // with LF and no byte order mark
	UTF16LE                 // with CRLF and a byte order mark: Unitex's own
	UTF16BE                 // likewise
)

// A Writer writes a DELAF or a DELAS. Call [Writer.Flush] at the end.
type Writer struct {
	out  *bufio.Writer
	wide *encoding.Encoder // nil for UTF-8
	err  error
}

// NewWriter returns a buffered writer to w.
func NewWriter(w io.Writer, enc Encoding) *Writer {
	out := &Writer{out: bufio.NewWriter(w)}
	switch enc {
	case UTF8:
		return out
	case UTF16LE:
		out.wide = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewEncoder()
	case UTF16BE:
		out.wide = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewEncoder()
	default:
		out.err = fmt.Errorf("delaf: unknown encoding %d", enc)
	}
	out.write("\uFEFF")
	return out
}

// WriteEntry writes a line of a DELAF. If the entry fails [Entry.Check] it
// writes nothing, and the writer stays usable.
func (w *Writer) WriteEntry(e Entry) error { return w.writeLine(e.String(), e.Check()) }

// WriteLemma is [Writer.WriteEntry] for a line of a DELAS.
func (w *Writer) WriteLemma(l Lemma) error { return w.writeLine(l.String(), l.Check()) }

// Flush writes out what is buffered, and returns the first error in writing.
func (w *Writer) Flush() error {
	if w.err == nil {
		w.err = w.out.Flush()
	}
	return w.err
}

func (w *Writer) writeLine(line string, fault error) error {
	switch {
	case fault != nil:
		return fmt.Errorf("delaf: cannot write %.80q: %w", line, fault)
	case w.wide != nil:
		w.write(line + "\r\n")
	default:
		w.write(line + "\n")
	}
	return w.err
}

func (w *Writer) write(s string) {
	if w.err == nil && w.wide != nil {
		s, w.err = w.wide.String(s)
	}
	if w.err == nil {
		_, w.err = w.out.WriteString(s)
	}
}
