package guess

import (
	"iter"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/clitic"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/paradigm"
)

// A LemmaID stands for a vowelled lemma with its part of speech and root.
type LemmaID uint64

// IDOf returns the ID of a lemma's spelling and its radicals.
func IDOf[T string | []byte](lemma, radicals T, pos paradigm.POS) LemmaID {
	h := emptyHash
	for _, part := range [...]T{lemma, radicals} {
		for i := range len(part) {
			h = h.with(part[i])
		}
		h = h.with(byte(pos))
	}
	return LemmaID(h)
}

// A Candidate is a lemma that a word may be a form of.
type Candidate struct {
	ID  LemmaID
	POS paradigm.POS
	// Prior is the odds of the lemma, and Likelihood those of the word among
	// the lemma's forms.
	Prior, Likelihood float64

	search *search
	match  *match
}

// Candidates yields the candidates of a word, best first, without allocating.
// A lemma comes once for each of its stems that fits. A candidate's methods
// may be called only until the next is yielded.
func (m *Model) Candidates(word *abjad.Word) iter.Seq[Candidate] {
	return func(yield func(Candidate) bool) {
		s := m.search(word, sisters)
		defer searches.Put(s)
		var lemma [96]byte
		var root [8]byte
		for i := range s.matches {
			match := &s.matches[i]
			radicals := appendFilled(root[:0], s, match, s.moulds.Entry(int(match.stem)).Root())
			prior := match.letters * s.tables.Lemmas.at(int(match.stem))
			id := IDOf(s.appendLemma(lemma[:0], match), radicals, match.pos)
			if !yield(Candidate{id, match.pos, prior, match.odds / prior, s, match}) {
				return
			}
		}
	}
}

// BrokenPluralShare returns, if the word is a broken plural, the share of such
// lemmas that have that plural, and otherwise zero.
func (c Candidate) BrokenPluralShare() float64 {
	s, stem := c.search, int(c.match.stem)
	if !parseTrait(s.moulds.Entry(stem).Properties()).IsBrokenPlural() {
		return 0
	}
	return s.tables.Stems.at(stem) / s.tables.Lemmas.at(stem)
}

// A Description spells a candidate out.
type Description struct {
	// Lemma, Root and Pattern are in Arabic script.
	Lemma, Root, Pattern string
	POS                  paradigm.POS
	Elative, PluralOnly  bool
	// Trait is what the word shows about the lemma.
	Trait Trait
	// Features and Clitics are those of the word's likeliest reading.
	Features paradigm.Features
	Clitics  paradigm.Clitics
}

// Describe spells the candidate out.
func (c Candidate) Describe() Description {
	s, m := c.search, c.match
	var best form
	for f := range s.forms(m) {
		if f.odds > best.odds {
			best = f
		}
	}
	var buf [96]byte
	entry := s.moulds.Entry(int(m.stem))
	trait := parseTrait(entry.Properties())
	trait.Value = string(appendFilled(buf[:0], s, m, trait.Value))
	return Description{
		Lemma: abjad.Arabic(string(s.appendLemma(buf[:0], m))), Root: string(s.appendRoot(buf[:0], m)), Pattern: entry.Pattern(),
		POS: m.pos, Elative: entry.Flags()&compiled.Elative != 0,
		PluralOnly: trait.Name == "" && best.features.Number == paradigm.Plural,
		Trait:      trait, Features: best.features, Clitics: clitic.Clitics(best.prefix, best.suffix),
	}
}
