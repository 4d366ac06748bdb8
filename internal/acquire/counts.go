// Package acquire turns the unknown words of a corpus into draft entries.
package acquire

import (
	"io"
	"iter"
	"maps"
	"slices"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/token"
)

// MaxCount is the count at which a word stops being counted.
const MaxCount = 1e15

// A tally is what has been counted of one word.
type tally struct {
	letters string
	count   int64
	cues    [cueCount]int64
	// gives holds the cues that the word is to its neighbours.
	gives cueSet
}

// Counts hold how often each Arabic word occurs, without its vowels, and beside
// what. The zero value is empty.
type Counts struct{ words map[string]*tally }

// Len returns the number of distinct words.
func (c *Counts) Len() int { return len(c.words) }

// All yields each word's letters and count, the commonest first.
func (c *Counts) All() iter.Seq2[string, int64] {
	return func(yield func(string, int64) bool) {
		for _, t := range slices.SortedFunc(maps.Values(c.words), commonestFirst) {
			if !yield(t.letters, t.count) {
				return
			}
		}
	}
}

func (c *Counts) of(letters []byte) *tally {
	t := c.words[string(letters)]
	if t == nil {
		if c.words == nil {
			c.words = map[string]*tally{}
		}
		t = &tally{letters: string(letters), gives: cueWords()[string(letters)]}
		c.words[t.letters] = t
	}
	return t
}

func (t *tally) add(other *tally) {
	t.count = min(t.count+other.count, MaxCount)
	for c, count := range other.cues {
		t.cues[c] = min(t.cues[c]+count, MaxCount)
	}
}

func (t *tally) note(set cueSet) {
	for c := 0; set != 0; c, set = c+1, set>>1 {
		t.cues[c] += int64(set & 1)
	}
}

// Add counts a word n times, unless it is not Arabic or n is not positive.
func (c *Counts) Add(text string, n int64) {
	var word abjad.Word
	if n > 0 && word.Read(text) {
		c.of(word.Bare()).add(&tally{count: min(n, MaxCount)})
	}
}

// Merge adds other's counts to c.
func (c *Counts) Merge(other *Counts) {
	for letters, t := range other.words {
		c.of([]byte(letters)).add(t)
	}
}

// AddText counts the words of UTF-8 text. No cue crosses the end of a line, so
// a text may be cut there and counted in pieces.
func (c *Counts) AddText(text io.Reader) error {
	var word abjad.Word
	var previous *tally
	for t, err := range token.Scan(text) {
		if err != nil {
			return err
		}
		var current *tally
		if t.Kind == token.Word && word.Read(t.Text) {
			current = c.of(word.Bare())
			current.count++
		}
		switch {
		case previous != nil && current != nil:
			noteNeighbours(previous, current)
		case previous != nil && t.Kind == token.Punct:
			previous.cues[beforeStop]++
		}
		if previous = current; t.Break && current != nil {
			current.cues[beforeStop]++
			previous = nil
		}
	}
	if previous != nil {
		previous.cues[beforeStop]++
	}
	return nil
}

func noteNeighbours(previous, current *tally) {
	current.note(previous.gives & cuesOfPrevious)
	previous.note(current.gives & cuesOfNext)
	if agree(previous.letters, current.letters) {
		current.cues[afterAgreeing]++
	}
	if hasArticle(current.letters) {
		previous.cues[beforeArticle]++
	}
}
