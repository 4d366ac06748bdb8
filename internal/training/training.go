// Package training fits the odds and the context model. docs/tagging.md
// describes the method.
package training

import (
	"io"

	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/lookup"
	"github.com/mizan-morph/mizan/lexicon"
)

// Corpora are the paths of the raw text.
type Corpora struct{ Prose, News, Counts string }

// Train returns the odds.
func Train(c Corpora) ([]byte, error) {
	file := (*compiled.File)(lexicon.Default())
	v := newVocabulary(lookup.New([]*compiled.File{file}, false))
	p, err := parsePreferences(statedPreferences)
	if err != nil {
		return nil, err
	}
	if _, err := v.readLabelled(sentenceFiles); err != nil {
		return nil, err
	}
	for _, w := range v.words {
		w.count += 10 * float64(len(w.labels))
	}
	for i, path := range []string{c.Prose, c.News} {
		if err := readFile(path, func(r io.Reader) error { _, err := v.readText(r, float64(1+19*i)); return err }); err != nil {
			return nil, err
		}
	}
	if err := readFile(c.Counts, func(r io.Reader) error { return v.readCounts(r, 2e5) }); err != nil {
		return nil, err
	}
	e := estimator{v.words, file, p, func(int) bool { return false }}
	return e.fit(5).Bytes(), nil
}
