package acquire

import (
	"errors"
	"io"
	"strings"

	"github.com/mizan-morph/mizan/fsa"
	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/textio"
)

// ReadWordList returns the letters of the Arabic words in UTF-8 text with a word
// a line. What follows a space, tab, comma or slash is passed over.
func ReadWordList(text io.Reader) (*fsa.Set, error) {
	var builder fsa.Builder
	var word abjad.Word
	empty := true
	for row, err := range textio.Rows(text) {
		if err != nil {
			return nil, err
		}
		first := row.Cells[0]
		if end := strings.IndexAny(first, " ,/"); end >= 0 {
			first = first[:end]
		}
		if word.Read(first) {
			builder.Add(word.Bare())
			empty = false
		}
	}
	if empty {
		return nil, errors.New("no line of the word list begins with an Arabic word")
	}
	data, err := builder.Bytes()
	if err != nil {
		return nil, err
	}
	return fsa.Load(data)
}
