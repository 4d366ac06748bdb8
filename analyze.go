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
// word it allocates nothing, once dst has room. (The analyzer's cache takes its
// memory in one piece, after the first two thousand words.)
func (a *Analyzer) AppendAnalyses(dst []Analysis, word string) []Analysis {
	if a == nil || a.engine == nil {
		return dst
	}
	if readings := a.readings.Get(word); readings != nil {
		return appendAnalyses(dst, word, readings)
	}
	s := scratchPool.Get().(*scratch)
	defer scratchPool.Put(s)
	s.readings = a.appendReadings(s.readings[:0], word, &s.word)
	a.readings.Offer(word, s.readings)
	return appendAnalyses(dst, word, s.readings)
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
	return appendAnalyses(dst, word, s.readings)
}

func appendAnalyses(dst []Analysis, word string, readings []lookup.Reading) []Analysis {
	start := len(dst)
	dst = slices.Grow(dst, len(readings))[:start+len(readings)]
	for i := range readings {
		dst[start+i].set(word, &readings[i])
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
