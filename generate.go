package mizan

import (
	"errors"
	"fmt"

	"github.com/mizan-morph/mizan/internal/generate"
)

// The errors of [Analyzer.Generate], for [errors.Is].
var (
	ErrUnknownLemma = errors.New("the lemma is not in the lexicon")
	ErrNoForm       = errors.New("the lemma has no such form")
)

// A GenerateOption narrows or widens a call of [Analyzer.Generate].
type GenerateOption func(*generation)

type generation struct {
	generate.Request
	guess bool
}

// WithPOS chooses among lemmas that are spelt alike.
func WithPOS(pos POS) GenerateOption { return func(g *generation) { g.POS = pos } }

// WithClitics attaches clitics, and keeps only the forms that admit them.
func WithClitics(c Clitics) GenerateOption { return func(g *generation) { g.Clitics = c } }

// GuessForms inflects an unlisted lemma by its shape, and fills the cells that
// a listed one bars. The lemma must be vowelled.
func GuessForms() GenerateOption { return func(g *generation) { g.guess = true } }

// Generate returns the forms of a lemma that have the wanted features, in the
// order of a grammar's tables. A feature left unset stands for every value,
// except that the energetic comes only on request. Definite forms have their
// article. A lemma with vowels left out stands for all that it could be.
func (a *Analyzer) Generate(lemma string, want Features, options ...GenerateOption) ([]Form, error) {
	g := generation{Request: generate.Request{Features: want}}
	for _, option := range options {
		if option != nil {
			option(&g)
		}
	}
	if a == nil || a.engine == nil {
		return nil, fmt.Errorf("%.80s: %w", lemma, ErrUnknownLemma)
	}
	listings, err := generate.Find(a.engine, lemma, g.POS)
	if err != nil {
		return nil, err
	}
	forms := g.Listed(listings)
	if forms == nil && g.guess {
		if forms, err = g.Guessed(lemma, listings); err != nil {
			return nil, err
		}
	}
	switch {
	case forms != nil:
		return forms, nil
	case listings == nil && !g.guess:
		return nil, fmt.Errorf("%.80s: %w", lemma, ErrUnknownLemma)
	}
	return nil, fmt.Errorf("%.80s: %w", lemma, ErrNoForm)
}

// Inflect returns the analysed word with some features changed: this word, but
// plural. It keeps the clitics, and every other feature that the change allows.
// A guessed word is inflected by its shape.
func (a Analysis) Inflect(change Features) ([]Form, error) {
	forms, err := generate.Changed(&a.reading, change)
	if forms == nil && err == nil {
		err = fmt.Errorf("%s: %w", a.Lemma, ErrNoForm)
	}
	return forms, err
}
