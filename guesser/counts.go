package guesser

import (
	"io"

	"github.com/mizan-morph/mizan/fsa"
	"github.com/mizan-morph/mizan/internal/acquire"
	"github.com/mizan-morph/mizan/internal/textio"
)

// Counts hold how often each Arabic word of a corpus occurs, without its
// vowels, and what stands beside it. They depend on no lexicon, and take about
// 200 bytes for each distinct word. The zero value is empty and ready to use.
// Counts must not be used concurrently while they are being added to.
//
// The methods that read take UTF-8, UTF-16 or Windows-1256, gzipped or not.
type Counts struct{ counts acquire.Counts }

// AddText counts the words of running text. After an error, the words before
// it stay counted.
func (c *Counts) AddText(r io.Reader) error {
	text, err := textio.NewReader(r, textio.Detect)
	if err != nil {
		return err
	}
	return c.counts.AddText(text)
}

// AddCounts adds what [Counts.Write] wrote, or any list of lines with a word and
// its count. It passes over words that are not Arabic. An error names its line,
// and nothing is added.
func (c *Counts) AddCounts(r io.Reader) error {
	text, err := textio.NewReader(r, textio.Detect)
	if err != nil {
		return err
	}
	return c.counts.AddCounts(text)
}

// Add counts a word n times, unless it is not Arabic or n is not positive.
func (c *Counts) Add(word string, n int64) { c.counts.Add(word, n) }

// Merge adds other's counts. The shards of a text that is cut between lines add
// up to exactly the counts of the whole.
func (c *Counts) Merge(other *Counts) {
	if other != nil {
		c.counts.Merge(&other.counts)
	}
}

// Len returns the number of distinct words.
func (c *Counts) Len() int { return c.counts.Len() }

// Write writes the counts as text, the commonest word first.
func (c *Counts) Write(w io.Writer) error { return c.counts.Write(w) }

// A WordList is a set of rightly spelt words. It is safe for concurrent use.
type WordList struct{ set *fsa.Set }

// ReadWordList reads a word a line, in any encoding that [Counts] reads. It
// passes over vowels, lines that do not begin with an Arabic word, and what
// follows a space, tab, comma, semicolon or slash. A list with no word is an
// error, and so is one of over 20 million lines or 2 GiB.
func ReadWordList(r io.Reader) (*WordList, error) {
	text, err := textio.NewReader(r, textio.Detect)
	if err != nil {
		return nil, err
	}
	set, err := acquire.ReadWordList(text)
	if err != nil {
		return nil, err
	}
	return &WordList{set}, nil
}
