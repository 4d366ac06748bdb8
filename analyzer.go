package mizan

import (
	"errors"
	"slices"
	"sync"

	"github.com/mizan-morph/mizan/internal/cache"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/lookup"
	"github.com/mizan-morph/mizan/internal/tagger"
	"github.com/mizan-morph/mizan/lexicon"
)

// An Analyzer analyses and generates words. It is safe for concurrent use.
// Get one from [Default] or [New].
type Analyzer struct {
	engine         *lookup.Engine
	withoutGuesser bool
	// These remember the words that recur, for analysis and for tagging.
	readings   *cache.Cache[lookup.Reading]
	candidates *cache.Cache[tagger.Candidate]
}

// The bounds of the caches, at about 20 MB each.
const (
	cachedReadings   = 320_000
	cachedCandidates = 190_000
)

// An Option changes how [New] builds an [Analyzer].
type Option func(*settings)

type settings struct {
	lexicons       []*lexicon.Lexicon
	withoutDefault bool
	strict         bool
	withoutGuesser bool
}

// WithLexicon lays a lexicon over the embedded one and those of earlier
// options. Its entries replace any with the same lemma and part of speech.
func WithLexicon(l *lexicon.Lexicon) Option {
	return func(s *settings) { s.lexicons = append(s.lexicons, l) }
}

// WithoutDefaultLexicon leaves the embedded lexicon out.
func WithoutDefaultLexicon() Option { return func(s *settings) { s.withoutDefault = true } }

// StrictSpelling turns off the readings whose source is [Respelled].
func StrictSpelling() Option { return func(s *settings) { s.strict = true } }

// WithoutGuesser turns off the readings whose source is [Guessed], so that a
// word which no lexicon lists has no analysis.
func WithoutGuesser() Option { return func(s *settings) { s.withoutGuesser = true } }

// New returns an analyzer with the given options.
func New(options ...Option) (*Analyzer, error) {
	var s settings
	for _, option := range options {
		if option != nil {
			option(&s)
		}
	}
	if slices.Contains(s.lexicons, nil) {
		return nil, errors.New("mizan: WithLexicon was given a nil lexicon")
	}
	return s.analyzer(), nil
}

func (s settings) analyzer() *Analyzer {
	var files []*compiled.File
	if !s.withoutDefault {
		files = append(files, (*compiled.File)(lexicon.Default()))
	}
	for _, l := range s.lexicons {
		files = append(files, (*compiled.File)(l))
	}
	return &Analyzer{
		engine: lookup.New(files, s.strict), withoutGuesser: s.withoutGuesser,
		readings: cache.New[lookup.Reading](cachedReadings), candidates: cache.New[tagger.Candidate](cachedCandidates),
	}
}

var defaultAnalyzer = sync.OnceValue(settings{}.analyzer)

// Default returns the analyzer over the embedded lexicon. Nothing is loaded or
// decoded, so the call costs next to nothing.
func Default() *Analyzer { return defaultAnalyzer() }
