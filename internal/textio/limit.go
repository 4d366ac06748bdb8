package textio

import (
	"fmt"
	"io"
)

// A Limit bounds a text that is held in memory whole.
type Limit struct{ lines, mebibytes int64 }

// The limits, by what a line holds.
var (
	LemmaList = Limit{lines: 1_000_000, mebibytes: 64}
	FormList  = Limit{lines: 20_000_000, mebibytes: 2048}
)

// Reader returns decoded text that ends in an error once it passes the limit.
func (l Limit) Reader(text io.Reader) io.Reader { return Decoded(&limitedReader{text: text, limit: l}) }

type limitedReader struct {
	text  io.Reader
	limit Limit
	// Lines end in LF, CR or both, so the commoner of the two counts them.
	size, feeds, returns int64
}

func (r *limitedReader) Read(p []byte) (int, error) {
	n, err := r.text.Read(p)
	for _, b := range p[:n] {
		switch b {
		case '\n':
			r.feeds++
		case '\r':
			r.returns++
		}
	}
	switch r.size += int64(n); {
	case max(r.feeds, r.returns) > r.limit.lines:
		return n, fmt.Errorf("the text is over the limit of %d lines", r.limit.lines)
	case r.size > r.limit.mebibytes<<20:
		return n, fmt.Errorf("the text is over the limit of %d MiB", r.limit.mebibytes)
	}
	return n, err
}
