package mizan

import (
	"sync"

	"github.com/mizan-morph/mizan/internal/lookup"
	"github.com/mizan-morph/mizan/internal/tagger"
	"github.com/mizan-morph/mizan/internal/token"
)

// A sentence is the working space for tagging one.
type sentence struct {
	// tokens and texts wait to be tagged, into chosen.
	tokens []token.Token
	texts  []string
	chosen []Analysis

	scratch scratch
	// words keeps its elements from one sentence to the next, for their room.
	words  []*tagger.Word
	search tagger.Search
}

var sentencePool = sync.Pool{New: func() any { return new(sentence) }}

// release returns s to the pool, with no hold on the caller's text.
func (s *sentence) release() {
	clear(s.tokens[:cap(s.tokens)])
	clear(s.texts[:cap(s.texts)])
	clear(s.chosen[:cap(s.chosen)])
	s.tokens, s.texts = s.tokens[:0], s.texts[:0]
	sentencePool.Put(s)
}

// add takes one more token, and reports whether the sentence is complete.
func (s *sentence) add(t token.Token) bool {
	s.tokens, s.texts = append(s.tokens, t), append(s.texts, t.Text)
	return t.Break || len(s.tokens) == MaxSentence
}

// flush tags and yields the waiting tokens. It reports whether yield wants more.
func (s *sentence) flush(a *Analyzer, yield func(*token.Token, *Analysis) bool) bool {
	s.chosen = s.appendTags(s.chosen[:0], a, s.texts)
	join(s.chosen)
	for i := range s.chosen {
		if !yield(&s.tokens[i], &s.chosen[i]) {
			return false
		}
	}
	s.tokens, s.texts = s.tokens[:0], s.texts[:0]
	return true
}

func (s *sentence) appendTags(dst []Analysis, a *Analyzer, texts []string) []Analysis {
	for len(s.words) < len(texts) {
		s.words = append(s.words, new(tagger.Word))
	}
	for i, text := range texts {
		readings := a.appendReadings(s.scratch.readings[:0], text, &s.scratch.word)
		if len(readings) == 0 {
			readings = append(readings, lookup.Reading{POS: Other, Source: lookup.Guessed})
		}
		s.words[i].Set(text, readings)
		s.scratch.readings = readings
	}
	for i, choice := range s.search.Best(tagger.Embedded(), s.words[:len(texts)]) {
		dst = append(dst, newAnalysis(texts[i], &s.words[i].Candidates[choice].Reading))
	}
	return dst
}
