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
// a line. What follows a space, tab, comma, semicolon or slash is passed over.
func ReadWordList(text io.Reader) (*fsa.Set, error) {
	var builder fsa.Builder
	var word abjad.Word
	empty := true
	for line, err := range textio.Lines(textio.FormList.Reader(text)) {
		if err != nil {
			return nil, err
		}
		first := strings.TrimSpace(line.Text)
		if end := strings.IndexAny(first, " \t\u00A0\x00,;/"); end >= 0 {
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
