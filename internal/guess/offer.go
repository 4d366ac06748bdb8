package guess

import (
	"cmp"
	"slices"
	"sync"

	"github.com/mizan-morph/mizan/internal/abjad"
)

var searches = sync.Pool{New: func() any { return &search{clitics: clitics()} }}

// search returns the best matches of a word, in s.matches. The caller gives s
// back to searches.
func (m *Model) search(word *abjad.Word, settings Settings) *search {
	s := searches.Get().(*search)
	s.Model, s.Settings, s.word = m, settings, *word
	s.find()
	s.keepBest()
	return s
}

// An offer is a match's lemma, by its hashes.
type offer struct {
	// bare stands for the lemma's letters, and whole for its vowels and part of
	// speech too.
	bare, whole uint64
	// odds are those of all the matches with the same letters, and kept counts
	// them. Both are set only in the first of them.
	odds float32
	kept int
}

func (s *search) offerOf(m *match) offer {
	const basis, prime = 14695981039346656037, 1099511628211 // FNV-1a
	var buf [96]byte
	o := offer{bare: basis, whole: (basis ^ uint64(m.pos)) * prime}
	for _, sign := range s.appendLemma(buf[:0], m) {
		if o.whole = (o.whole ^ uint64(sign)) * prime; !abjad.IsMark(sign) {
			o.bare = (o.bare ^ uint64(sign)) * prime
		}
	}
	return o
}

// keepBest sorts the matches and drops those beyond the settings' limits. The
// odds of a vowelling that is dropped go to those that are kept, and the first
// of each lemma stands for it in s.offered.
func (s *search) keepBest() {
	s.matches = slices.DeleteFunc(s.matches, func(m match) bool { return m.odds < s.floor })
	slices.SortStableFunc(s.matches, func(a, b match) int { return cmp.Compare(b.odds, a.odds) })
	kept, lemmas := s.matches[:0], 0
	s.offered = s.offered[:0]
	for _, m := range s.matches {
		o := s.offerOf(&m)
		first := slices.IndexFunc(s.offered, func(other offer) bool { return other.bare == o.bare })
		switch {
		case first < 0 && lemmas == s.lemmas:
			continue
		case first < 0:
			o.odds, o.kept = m.odds, 1
			lemmas++
		default:
			if s.offered[first].odds += m.odds; s.offered[first].kept == s.vowellings {
				continue
			}
			s.offered[first].kept++
		}
		kept, s.offered = append(kept, m), append(s.offered, o)
	}
	s.matches = kept
}
