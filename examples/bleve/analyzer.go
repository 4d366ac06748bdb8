// Package mizanbleve is a bleve analyzer that indexes Arabic words by their
// lemmas, so that a search finds broken plurals, weak verbs and words with
// clitics.
//
// Terms depend on the lexicon: index again when it, or Mizan, changes.
package mizanbleve

import (
	"bytes"
	"slices"
	"strings"

	"github.com/blevesearch/bleve/v2/analysis"
	"github.com/blevesearch/bleve/v2/registry"
	"golang.org/x/text/transform"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/translit"
)

// Register gives the analyzer a name that a bleve mapping can use. Call it
// once, before any index that uses the name is made or opened.
func Register(name string, analyzer *mizan.Analyzer) error {
	return registry.RegisterAnalyzer(name, func(map[string]any, *registry.Cache) (analysis.Analyzer, error) {
		return lemmatizer{analyzer}, nil
	})
}

type lemmatizer struct{ analyzer *mizan.Analyzer }

// Analyze gives each word or number its terms, all at one position and at the
// offsets of the whole word as it was typed.
func (l lemmatizer) Analyze(text []byte) analysis.TokenStream {
	var stream analysis.TokenStream
	var readings []mizan.Analysis
	position := 0
	for token, err := range l.analyzer.Tag(bytes.NewReader(text)) {
		if err != nil {
			break // reading from memory does not fail, and bleve has no way to hear of it
		}
		if token.POS == mizan.Punctuation || token.POS == mizan.Symbol {
			continue
		}
		position++
		readings = l.analyzer.AppendAnalyses(readings[:0], token.Text)
		for _, term := range terms(token.Lemma, readings) {
			stream = append(stream, &analysis.Token{
				Term: []byte(term), Start: token.Start, End: token.End, Position: position, Type: analysis.AlphaNumeric,
			})
		}
	}
	return stream
}

// likely is the probability from which a lemma is a term though it was not chosen.
const likely = 0.2

// terms returns the lemma chosen in context, and the word's other likely ones.
// A query has next to no context, and الكتاب may be "the book" or "the writers":
// one wrong choice must not hide a document.
func terms(chosen string, readings []mizan.Analysis) []string {
	found := []string{fold(chosen)}
	probability := map[string]float32{}
	for i := range readings {
		term := fold(readings[i].Lemma)
		if probability[term] += readings[i].Score; probability[term] >= likely && !slices.Contains(found, term) {
			found = append(found, term)
		}
	}
	return found
}

// fold drops a lemma's vowels, which a query seldom has, and puts a foreign word
// into lower case.
func fold(lemma string) string {
	bare, _, _ := transform.String(translit.StripVowels(), lemma) // it accepts any bytes
	return strings.ToLower(bare)
}
