package paradigm

import (
	"iter"
	"slices"
	"sync"

	"github.com/mizan-morph/mizan/internal/abjad"
)

// A Form is one inflected word.
type Form struct {
	Text     string   `json:"form"`
	Features Features `json:"features"`
}

// A Cell is one form of every stem in a [Class].
type Cell struct {
	Features Features
	// Template is the form in Buckwalter transliteration, with digits for the
	// letters that vary within the class: ya1o2u3u. 1 to 9 stand for that
	// letter of [Stem.Letters] and 0 for all of it. A definite form is given
	// without its article.
	Template string
	// Variant marks a form that is accepted in analysis but not generated.
	Variant bool
}

// A Class is a table of templates, computed once and shared by all the stems
// that inflect alike.
type Class struct {
	name  string
	cells []Cell
}

// Name identifies the class. A verb's is its inflection pattern, after Doumi
// et al.: the perfect and imperfect with c for each consonant that inflection
// leaves alone, as in "cacaca,yacocucu".
func (c *Class) Name() string { return c.name }

// Cells yields the cells in the order of a grammar's tables.
func (c *Class) Cells() iter.Seq[Cell] { return slices.Values(c.cells) }

// A Stem is a class and the letters that fill its templates. A verb has one; a
// nominal has one for the singular, and one for each feminine and plural.
type Stem struct {
	Class *Class
	// Letters are in Buckwalter transliteration.
	Letters string
}

// Forms returns the stem's forms, the definite ones with their article.
func (s Stem) Forms() []Form {
	if s.Class == nil {
		return nil
	}
	forms := make([]Form, 0, len(s.Class.cells))
	for _, cell := range s.Class.cells {
		if cell.Variant {
			continue
		}
		spelling := abjad.Fill(cell.Template, s.Letters)
		if cell.Features.Definite == Definite {
			spelling = string(abjad.AppendDefinite([]byte("A"), []byte(spelling)))
		}
		forms = append(forms, Form{abjad.Arabic(spelling), cell.Features})
	}
	return forms
}

// A memo remembers up to memoLimit results: far more than the language needs,
// so that only made-up input is ever computed twice.
type memo[K comparable, V any] struct {
	mu      sync.RWMutex
	results map[K]V
}

const memoLimit = 4096

func (m *memo[K, V]) get(key K, compute func() V) V {
	m.mu.RLock()
	result, ok := m.results[key]
	m.mu.RUnlock()
	if ok {
		return result
	}
	result = compute()
	m.mu.Lock()
	defer m.mu.Unlock()
	if first, ok := m.results[key]; ok {
		return first
	}
	if m.results == nil {
		m.results = map[K]V{}
	}
	if len(m.results) < memoLimit {
		m.results[key] = result
	}
	return result
}
