package conllu

import (
	"fmt"
	"io"
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/textio"
)

// A word is one line of a treebank.
type word struct{ form, lemma, upos, features string }

// A token is what stands between spaces and punctuation, with the words that it
// is cut into.
type token struct {
	text  string
	words []word
}

const (
	columns = 10
	// maxSentenceLines bounds the memory that a file with no empty line takes.
	maxSentenceLines = 10_000
)

// read yields the sentences of a treebank. An error comes last.
func read(r io.Reader) iter.Seq2[[]token, error] {
	return func(yield func([]token, error) bool) {
		var s sentenceBuilder
		flush := func() bool {
			tokens := s.tokens
			s = sentenceBuilder{}
			return tokens == nil || yield(tokens, nil)
		}
		for line, err := range textio.Lines(r) {
			switch text := strings.TrimSpace(line.Text); {
			case err != nil:
			case text == "":
				if !flush() {
					return
				}
			case text[0] != '#':
				if err = s.add(strings.Split(text, "\t")); err != nil {
					err = fmt.Errorf("line %d: %w", line.Number, err)
				}
			}
			if err != nil {
				yield(nil, err)
				return
			}
		}
		flush()
	}
}

type sentenceBuilder struct {
	tokens []token
	lines  int
	// rangeEnd is the last word of the multiword token being read.
	rangeEnd int
	// glued says that the last token had no space after it.
	glued bool
}

func (s *sentenceBuilder) add(cells []string) error {
	if len(cells) != columns {
		return fmt.Errorf("want the %d tab-separated columns of CoNLL-U, but found %d", columns, len(cells))
	}
	if s.lines++; s.lines > maxSentenceLines {
		return fmt.Errorf("the sentence has over %d lines: an empty line should end it", maxSentenceLines)
	}
	first, last, isRange := strings.Cut(cells[0], "-")
	if strings.Contains(first, ".") {
		return nil // an empty node has no text
	}
	if !isRange {
		last = first
	}
	id, err := strconv.Atoi(last)
	if err != nil || id < 1 {
		return fmt.Errorf("%.20q is not the ID of a word", cells[0])
	}
	form := cells[1]
	if isRange || id > s.rangeEnd {
		// Some treebanks mark clitics only by the lack of a space.
		if n := len(s.tokens); s.glued && isArabic(form) && isArabic(s.tokens[n-1].text) {
			s.tokens[n-1].text += form
		} else {
			s.tokens = append(s.tokens, token{text: form})
		}
		s.glued = slices.Contains(strings.Split(cells[9], "|"), "SpaceAfter=No")
	}
	if isRange {
		s.rangeEnd = id
		return nil
	}
	t := &s.tokens[len(s.tokens)-1]
	t.words = append(t.words, word{form, cells[2], cells[3], cells[5]})
	return nil
}

func isArabic(text string) bool {
	_, err := abjad.Parse(text)
	return err == nil
}
