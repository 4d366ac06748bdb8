package mizan

import (
	"encoding/json"
	"io"
	"iter"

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
// tokenized.
func (a *Analyzer) TagWords(words []string) []Analysis {
	chosen := make([]Analysis, len(words))
	var all []Analysis
	for i, word := range words {
		if all = a.AppendAnalyses(all[:0], word); len(all) > 0 {
			chosen[i] = all[0]
		} else {
			chosen[i] = Analysis{Lemma: word, POS: Other, Source: Guessed, word: word}
		}
	}
	join(chosen)
	return chosen
}

// Tag yields the tokens of UTF-8 text with one reading each. It holds one
// sentence at a time. A read error comes last.
func (a *Analyzer) Tag(r io.Reader) iter.Seq2[Tagged, error] {
	return func(yield func(Tagged, error) bool) {
		var tokens []Token
		var words []string
		flush := func() bool {
			for i, analysis := range a.TagWords(words) {
				if !yield(Tagged{tokens[i], analysis}, nil) {
					return false
				}
			}
			tokens, words = tokens[:0], words[:0]
			return true
		}
		for t, err := range Tokenize(r) {
			if err != nil {
				_ = flush() && yield(Tagged{}, err)
				return
			}
			tokens, words = append(tokens, t), append(words, t.Text)
			if (t.EndsSentence || len(tokens) == MaxSentence) && !flush() {
				return
			}
		}
		flush()
	}
}

// tagText is [Analyzer.Tag] for text in memory. Each analysis is valid until
// the next.
func (a *Analyzer) tagText(text string) iter.Seq2[token.Token, *Analysis] {
	return func(yield func(token.Token, *Analysis) bool) {
		var tokens []token.Token
		var words []string
		for t, more := token.Next(text, 0); more; {
			tokens, words = append(tokens, t), append(words, t.Text)
			ends := t.Break || len(tokens) == MaxSentence
			if t, more = token.Next(text, t.End); more && !ends {
				continue
			}
			chosen := a.TagWords(words)
			for i := range chosen {
				if !yield(tokens[i], &chosen[i]) {
					return
				}
			}
			tokens, words = tokens[:0], words[:0]
		}
	}
}

// Lemmatize returns the lemma of each token of a text, punctuation included.
func (a *Analyzer) Lemmatize(text string) []string {
	var lemmas []string
	for _, analysis := range a.tagText(text) {
		lemmas = append(lemmas, analysis.Lemma)
	}
	return lemmas
}

// Segment cuts each token of a text at its clitics.
func (a *Analyzer) Segment(text string) []Segment {
	var segments []Segment
	for t, analysis := range a.tagText(text) {
		for _, s := range analysis.Segments() {
			s.Start, s.End = t.Start+s.Start, t.Start+s.End
			segments = append(segments, s)
		}
	}
	return segments
}
