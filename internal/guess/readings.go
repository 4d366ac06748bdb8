package guess

import (
	"slices"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/lookup"
	"github.com/mizan-morph/mizan/paradigm"
)

// formBeam is the least odds, against its match, of a form that is offered.
const formBeam = 0.01

// Append appends the guessed readings of a word to dst, unranked. There is
// always one: a word that fits no mould is its own lemma, of class X.
func (m *Model) Append(dst []lookup.Reading, word *abjad.Word, settings Settings) []lookup.Reading {
	s := m.search(word, settings)
	defer searches.Put(s)
	start := len(dst)
	s.text, s.spans = s.text[:0], s.spans[:0]
	for i := range s.matches {
		dst = s.appendReadings(dst, start, &s.matches[i])
	}
	if len(dst) == start {
		spelling := word.Spelling()
		guess := &lookup.Guess{Lemma: abjad.Arabic(spelling), Host: spelling}
		return append(dst, lookup.Reading{Guess: guess, POS: paradigm.Other, Source: lookup.Guessed, Score: 1})
	}
	// All the guesses share two allocations.
	text, guesses := string(s.text), make([]lookup.Guess, len(s.spans))
	for i, at := range s.spans {
		guesses[i] = lookup.Guess{Lemma: at.lemma.of(text), Root: at.root.of(text), Pattern: at.pattern, Host: at.host.of(text)}
		dst[start+i].Guess = &guesses[i]
	}
	return dst
}

// A span is a part of [search.text].
type span struct{ from, to int32 }

func (s span) of(text string) string { return text[s.from:s.to] }

// guessSpans is a [lookup.Guess] whose text is still being written.
type guessSpans struct {
	lemma, root, host span
	pattern           string
}

// wrote makes text, which has grown from s.text, the new s.text.
func (s *search) wrote(text []byte) span {
	added := span{int32(len(s.text)), int32(len(text))}
	s.text = text
	return added
}

func (s *search) same(a, b span) bool {
	return string(s.text[a.from:a.to]) == string(s.text[b.from:b.to])
}

// appendReadings appends a match's readings to the word's, which are those of
// dst from start on. One that differs from an earlier one only in its root
// adds to that one's score.
func (s *search) appendReadings(dst []lookup.Reading, start int, m *match) []lookup.Reading {
	var buf [96]byte
	at := guessSpans{pattern: s.moulds.Entry(int(m.stem)).Pattern()}
	at.lemma = s.wrote(abjad.AppendArabic(s.text, s.appendLemma(buf[:0], m)))
	at.root = s.wrote(s.appendRoot(s.text, m))
	earlier := len(s.spans)
	twin := slices.IndexFunc(s.spans, func(other guessSpans) bool { return s.same(other.lemma, at.lemma) })
	if twin < 0 {
		twin = earlier
	}
forms:
	for f := range s.forms(m) {
		if f.odds < m.odds*formBeam {
			continue
		}
		at.host = s.wrote(s.appendHost(s.text, m, f))
		score := float32(f.odds / s.matches[0].odds)
		for i := twin; i < earlier; i++ {
			r := &dst[start+i]
			if r.Features == f.features && r.POS == m.pos && r.Prefix == f.prefix && r.Suffix == f.suffix &&
				s.same(s.spans[i].host, at.host) && s.same(s.spans[i].lemma, at.lemma) {
				r.Score += score
				continue forms
			}
		}
		s.spans = append(s.spans, at)
		dst = append(dst, lookup.Reading{
			Score: score, Features: f.features, POS: m.pos, Source: lookup.Guessed, Prefix: f.prefix, Suffix: f.suffix,
		})
	}
	return dst
}
