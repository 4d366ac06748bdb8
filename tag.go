package mizan

import (
	"encoding/json"
	"io"
	"iter"
	"slices"

	"github.com/mizan-morph/mizan/internal/token"
)

// MaxSentence is the most tokens that are tagged together. A longer sentence is
// tagged in pieces.
const MaxSentence = 512

// Tagged is a token with the reading chosen for it.
type Tagged struct {
	Token
	Analysis
}

// MarshalJSON writes the token as the mizan command does.
func (t Tagged) MarshalJSON() ([]byte, error) {
	return json.Marshal(struct {
		Word     string     `json:"word"`
		Start    int        `json:"start"`
		End      int        `json:"end"`
		Analyses []Analysis `json:"analyses"`
	}{t.Text, t.Start, t.End, []Analysis{t.Analysis}})
}

// TagWords chooses one reading for each word of a sentence that is already
// tokenized. A reading's Score stays its probability out of context. A word with
// no reading is its own lemma, with the part of speech [Other].
func (a *Analyzer) TagWords(words []string) []Analysis {
	return a.AppendTags(make([]Analysis, 0, len(words)), words)
}

// AppendTags appends the result of [Analyzer.TagWords] to dst. For listed words
// it allocates nothing, once dst has room.
func (a *Analyzer) AppendTags(dst []Analysis, words []string) []Analysis {
	s := sentencePool.Get().(*sentence)
	defer sentencePool.Put(s)
	start := len(dst)
	dst = slices.Grow(dst, len(words))
	for piece := range slices.Chunk(words, MaxSentence) {
		dst = s.appendTags(dst, a, piece)
	}
	join(dst[start:])
	return dst
}

// Tag yields the tokens of UTF-8 text with one reading each. It holds one
// sentence at a time. A read error comes last.
func (a *Analyzer) Tag(r io.Reader) iter.Seq2[Tagged, error] {
	return func(yield func(Tagged, error) bool) {
		s := sentencePool.Get().(*sentence)
		defer s.release()
		each := func(t *token.Token, chosen *Analysis) bool { return yield(Tagged{newToken(*t), *chosen}, nil) }
		for t, err := range token.Scan(r) {
			if err != nil {
				_ = s.flush(a, joined, each) && yield(Tagged{}, err)
				return
			}
			if s.add(t) && !s.flush(a, joined, each) {
				return
			}
		}
		s.flush(a, joined, each)
	}
}

// tagText is [Analyzer.Tag] for text in memory. What it yields is valid for one
// turn of the loop.
func (a *Analyzer) tagText(text string, speech speech) iter.Seq2[*token.Token, *Analysis] {
	return func(yield func(*token.Token, *Analysis) bool) {
		s := sentencePool.Get().(*sentence)
		defer s.release()
		for t, ok := token.Next(text, 0); ok; t, ok = token.Next(text, t.End) {
			if s.add(t) && !s.flush(a, speech, yield) {
				return
			}
		}
		s.flush(a, speech, yield)
	}
}

// Lemmatize returns the lemma of each token of a text, punctuation included.
func (a *Analyzer) Lemmatize(text string) []string {
	const usualTokenBytes = 9
	lemmas := make([]string, 0, len(text)/usualTokenBytes)
	for _, analysis := range a.tagText(text, apart) {
		lemmas = append(lemmas, analysis.Lemma)
	}
	return lemmas
}

// Segment cuts each token of a text at its clitics.
func (a *Analyzer) Segment(text string) []Segment {
	var segments []Segment
	for t, analysis := range a.tagText(text, apart) {
		for _, s := range analysis.Segments() {
			s.Start, s.End = t.Start+s.Start, t.Start+s.End
			segments = append(segments, s)
		}
	}
	return segments
}
