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
	// Each of words points into the cache, or to its own room among fresh.
	words  []*tagger.Word
	fresh  []tagger.Word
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

// speech says whether words get their helping vowels, which takes time.
type speech bool

const apart, joined speech = false, true

// flush tags and yields the waiting tokens. It reports whether yield wants more.
func (s *sentence) flush(a *Analyzer, speech speech, yield func(*token.Token, *Analysis) bool) bool {
	s.chosen = s.appendTags(s.chosen[:0], a, s.texts)
	if speech == joined {
		join(s.chosen)
	}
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
		s.words, s.fresh = append(s.words, new(tagger.Word)), append(s.fresh, tagger.Word{})
	}
	cached := a != nil && a.candidates != nil
	if cached {
		a.candidates.Prefetch(texts)
	}
	for i, text := range texts {
		s.words[i].Candidates = s.candidates(a, cached, text, &s.fresh[i])
	}
	for i, choice := range s.search.Best(tagger.Embedded(), s.words[:len(texts)]) {
		dst = append(dst, Analysis{})
		dst[len(dst)-1].set(texts[i], &s.words[i].Candidates[choice].Reading)
	}
	return dst
}

// candidates returns those of a token, from a's cache if it has one, or made in room.
func (s *sentence) candidates(a *Analyzer, cached bool, text string, room *tagger.Word) []tagger.Candidate {
	if cached {
		if candidates := a.candidates.Get(text); candidates != nil {
			return candidates
		}
	}
	readings := a.appendReadings(s.scratch.readings[:0], text, &s.scratch.word)
	if len(readings) == 0 {
		readings = append(readings, lookup.Reading{POS: Other, Source: lookup.Guessed})
	}
	room.Set(text, readings)
	if s.scratch.readings = readings; cached {
		a.candidates.Offer(text, room.Candidates)
	}
	return room.Candidates
}
