package lookup

import (
	"slices"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/odds"
)

// MaxReadings is the most readings that one word gets from the lexicons.
const MaxReadings = 1024

// An Engine reads words against a stack of lexicons. It is safe for concurrent
// use.
type Engine struct {
	layers []layer
	odds   *odds.Table
	strict bool
}

type layer struct {
	file *compiled.File
	// hidden marks the entries that another layer replaces. It is nil if there
	// are none.
	hidden map[int]bool
}

// New returns an engine over the files, the lowest first. An entry replaces
// those of the same lemma and part of speech below it, except that a derived
// one yields to a written one. A strict engine undoes no slips of spelling.
func New(files []*compiled.File, strict bool) *Engine {
	e := &Engine{odds: odds.Embedded(), strict: strict}
	for _, file := range files {
		if file.EntryCount() == 0 {
			continue
		}
		upper := layer{file: file}
		for i := range e.layers {
			e.layers[i].yieldTo(&upper)
		}
		e.layers = append(e.layers, upper)
	}
	slices.Reverse(e.layers) // on a tie, the user's own entry comes first
	return e
}

// WithOdds returns an engine like e that scores readings by the given table.
func (e Engine) WithOdds(table *odds.Table) *Engine {
	e.odds = table
	return &e
}

func (l *layer) yieldTo(upper *layer) {
	for u := range upper.file.EntryCount() {
		above := upper.file.Entry(u)
		from, to := l.file.Find(compiled.LemmaKey(above.Lemma()))
		for i := from; i < to; i++ {
			switch below := l.file.Entry(i); {
			case below.Lemma() != above.Lemma() || below.POS() != above.POS():
			case above.Flags()&compiled.Derived > below.Flags()&compiled.Derived:
				upper.hide(u)
			default:
				l.hide(i)
			}
		}
	}
}

func (l *layer) hide(entry int) {
	if l.hidden == nil {
		l.hidden = map[int]bool{}
	}
	l.hidden[entry] = true
}

// Append appends the word's readings to dst, unranked. They all come from the
// first of these that gives any: the word as typed, the word repaired, and
// then the two again with its last vowel, and with all its vowels, ignored.
func (e *Engine) Append(dst []Reading, word *abjad.Word) []Reading {
	start := len(dst)
	if dst = e.appendSpelt(dst, word, Listed); len(dst) > start || word.Typed == 0 {
		return dst
	}
	loose := *word
	last := loose.Len - 1
	for last > 0 && loose.Marks[last].Vowel() == 0 {
		last--
	}
	loose.Marks[last] -= loose.Marks[last].Vowel()
	if dst = e.appendSpelt(dst, &loose, Revoweled); len(dst) > start {
		return dst
	}
	loose.Marks, loose.Typed = [abjad.MaxLetters]abjad.Marks{}, 0
	return e.appendSpelt(dst, &loose, Revoweled)
}

func (e *Engine) appendSpelt(dst []Reading, word *abjad.Word, source Source) []Reading {
	start := len(dst)
	dst = e.appendMatches(dst, word, source, NoRepair)
	for repair := NoRepair + 1; len(dst) == start && repair < repairCount; repair++ {
		repaired := *word
		if (!e.strict || repair.source() == Listed) && repair.Apply(&repaired) {
			dst = e.appendMatches(dst, &repaired, max(source, repair.source()), repair)
			dst = dst[:start+len(slices.DeleteFunc(dst[start:], func(r Reading) bool { return !repair.allows(&r) }))]
		}
	}
	return dst
}

// A Listing is an entry of one of the engine's lexicons.
type Listing struct {
	File *compiled.File
	compiled.Entry
}

// Listings returns the entries whose lemma has the given [abjad.Key].
func (e *Engine) Listings(key string) []Listing {
	var found []Listing
	for _, l := range e.layers {
		for i, to := l.file.Find(key); i < to; i++ {
			if !l.hidden[i] {
				found = append(found, Listing{l.file, l.file.Entry(i)})
			}
		}
	}
	return found
}
