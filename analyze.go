package mizan

import (
	"slices"
	"sync"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/guess"
	"github.com/mizan-morph/mizan/internal/lookup"
)

// Analyze returns every reading of one word, best first. A number, a sign or a
// foreign word has one reading, and the empty string none. A word that no
// lexicon lists is guessed, unless [WithoutGuesser] was given.
func (a *Analyzer) Analyze(word string) []Analysis { return a.AppendAnalyses(nil, word) }

// AppendAnalyses appends the result of [Analyzer.Analyze] to dst. For a listed
// word it allocates nothing, once dst has room.
func (a *Analyzer) AppendAnalyses(dst []Analysis, word string) []Analysis {
	s := scratchPool.Get().(*scratch)
	defer scratchPool.Put(s)
	s.readings = a.appendReadings(s.readings[:0], word, &s.word)
	return s.appendAnalyses(dst, word)
}

// Guess returns the readings that a word's shape allows, best first, whether or
// not a lexicon lists it. Only words of a native pattern get a root and vowels.
func (a *Analyzer) Guess(word string) []Analysis { return a.AppendGuesses(nil, word) }

// AppendGuesses appends the result of [Analyzer.Guess] to dst.
func (a *Analyzer) AppendGuesses(dst []Analysis, word string) []Analysis {
	s := scratchPool.Get().(*scratch)
	defer scratchPool.Put(s)
	if !s.word.Read(word) {
		return a.AppendAnalyses(dst, word)
	}
	s.readings = guess.Default().Append(s.readings[:0], &s.word, guess.AnyWord)
	lookup.Rank(s.readings)
	return s.appendAnalyses(dst, word)
}

func (s *scratch) appendAnalyses(dst []Analysis, word string) []Analysis {
	dst = slices.Grow(dst, len(s.readings))
	for i := range s.readings {
		dst = append(dst, newAnalysis(word, &s.readings[i]))
	}
	return dst
}

type scratch struct {
	word     abjad.Word
	readings []lookup.Reading
}

var scratchPool = sync.Pool{New: func() any { return new(scratch) }}

// appendReadings appends the ranked readings of a token. It uses word as
// working space.
func (a *Analyzer) appendReadings(dst []lookup.Reading, text string, word *abjad.Word) []lookup.Reading {
	start := len(dst)
	switch {
	case a == nil || a.engine == nil || text == "":
	case word.Read(text):
		if dst = a.engine.Append(dst, word); len(dst) == start && !a.withoutGuesser {
			dst = guess.Default().Append(dst, word, guess.Unlisted)
		}
		lookup.Rank(dst[start:])
	default:
		dst = append(dst, lookup.NonWord(text))
	}
	return dst
}
