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

// An offer counts the matches kept for one unvowelled lemma.
type offer struct {
	letters hash
	kept    int
}

// A hash is FNV-1a.
type hash uint64

const emptyHash hash = 14695981039346656037

func (h hash) with(b byte) hash { return (h ^ hash(b)) * 1099511628211 }

// keepBest sorts the matches and drops those beyond the settings' limits.
func (s *search) keepBest() {
	s.matches = slices.DeleteFunc(s.matches, func(m match) bool { return m.odds < s.floor })
	slices.SortStableFunc(s.matches, func(a, b match) int { return cmp.Compare(b.odds, a.odds) })
	kept := s.matches[:0]
	s.offered = s.offered[:0]
	var buf [96]byte
	for _, m := range s.matches {
		letters := emptyHash
		for _, sign := range s.appendLemma(buf[:0], &m) {
			if !abjad.IsMark(sign) {
				letters = letters.with(sign)
			}
		}
		at := slices.IndexFunc(s.offered, func(o offer) bool { return o.letters == letters })
		if at < 0 && len(s.offered) < s.lemmas {
			at, s.offered = len(s.offered), append(s.offered, offer{letters: letters})
		}
		if at >= 0 && s.offered[at].kept < s.vowellings {
			s.offered[at].kept++
			kept = append(kept, m)
		}
	}
	s.matches = kept
}
