package lookup

import (
	"slices"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/clitic"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/odds"
)

// variantOdds weighs a form that is accepted but is not the usual one.
const variantOdds = 0.2

// A search is the state of matching one spelling of a word.
type search struct {
	word   *abjad.Word
	odds   *odds.Table
	source Source
	repair Repair
	// worst is the gravest slip that may be undone.
	worst slipKind

	// The cut being tried: the host is the letters from up to to.
	layer    *layer
	from, to int
	prefixes []clitic.Prefix
	suffixes []clitic.Suffix
	// maySlip says that the host or the word's end has a letter that folds with another.
	maySlip bool

	// These say whether some reading needed no slip undone, some slip undone, and
	// a typed letter overruled.
	exact, slipped, doubtful bool
}

func (e *Engine) appendMatches(dst []Reading, word *abjad.Word, source Source, repair Repair) []Reading {
	s := search{word: word, odds: e.odds, source: source, repair: repair, worst: overruled}
	if e.strict {
		s.worst = noSlip
	}
	start := len(dst)
	found := s.run(dst, e.layers)
	if s.exact && s.doubtful {
		// What a writer took the trouble to type is evidence.
		s.worst = omitted
		found = s.run(found[:start], e.layers)
	}
	if s.exact && s.slipped {
		found = found[:start+len(withoutFarSlips(found[start:]))]
	}
	return found
}

// leastSlipOdds is against the best reading.
const leastSlipOdds = 1e-3

// withoutFarSlips drops the respelled readings that no one would mean.
func withoutFarSlips(readings []Reading) []Reading {
	var best float32
	for i := range readings {
		best = max(best, readings[i].Score)
	}
	kept := readings[:0]
	for i := range readings {
		if r := &readings[i]; r.Source != Respelled || r.Score >= best*leastSlipOdds {
			kept = append(kept, *r)
		}
	}
	return kept
}

func (s *search) run(dst []Reading, layers []layer) []Reading {
	letters := s.word.Bare()
	var cuts clitic.Cuts
	cuts.Find(letters)
	limit := len(dst) + MaxReadings
	for l := range layers {
		s.layer = &layers[l]
		for from, prefixes := range &cuts.Prefixes {
			if prefixes == nil {
				continue
			}
			s.from, s.prefixes = from, prefixes
			cursor := s.layer.file.Index().Start()
			for s.to = from + 1; s.to <= len(letters); s.to++ {
				var alive bool
				if cursor, alive = cursor.Next(abjad.Fold(letters[s.to-1])); !alive {
					break
				}
				left := len(letters) - s.to
				if left >= len(cuts.Suffixes) || cuts.Suffixes[left] == nil {
					continue
				}
				if value, ok := cursor.Value(); ok {
					s.suffixes, s.maySlip = cuts.Suffixes[left], s.hasFoldingLetter()
					dst = s.appendHits(dst, s.layer.file.Hits(value), limit)
				}
			}
		}
	}
	return dst[:min(len(dst), limit)]
}

func (s *search) appendHits(dst []Reading, hits compiled.Hits, limit int) []Reading {
	file := s.layer.file
	for i := 0; i < hits.Len() && len(dst) < limit; i++ {
		stemIndex, groupIndex, ok := hits.At(i)
		if !ok {
			continue
		}
		stem, group := file.Stem(stemIndex), file.Group(groupIndex)
		if !s.mayAdmit(group) || s.layer.hidden != nil && s.layer.hidden[stem.Entry()] {
			continue
		}
		slip := slip{noSlip, 1}
		if s.maySlip {
			if slip = s.compareLetters(group.Letters(), stem.Letters()); slip.kind > s.worst {
				continue
			}
		}
		entry := file.Entry(stem.Entry())
		reading := Reading{
			File: file, Stem: uint32(stemIndex), ID: entry.ID(), POS: entry.POS(), Flags: entry.Flags(),
			Source: s.source, Repair: s.repair, Score: slip.odds,
		}
		reading.Lemma, reading.Root = entry.Refs()
		if slip.kind != noSlip {
			reading.Source = max(s.source, Respelled)
		}
		if stem.IsVariant() {
			reading.Score *= variantOdds
		}
		before := len(dst)
		if dst = s.appendForms(dst, &reading, group, stem.Grants()); len(dst) > before {
			s.exact, s.slipped = s.exact || slip.kind == noSlip, s.slipped || slip.kind != noSlip
			s.doubtful = s.doubtful || slip.kind == overruled
		}
	}
	return dst
}

func (s *search) hasFoldingLetter() bool {
	for _, letter := range s.word.Letters[s.from:s.to] {
		if letter == 'A' || abjad.Fold(letter) != letter {
			return true
		}
	}
	last := s.word.Letters[s.word.Len-1]
	return last == 'Y' || s.to == s.word.Len && (last == 'h' || last == 'y')
}

// mayAdmit turns a group away before any of its forms is read.
func (s *search) mayAdmit(group compiled.Group) bool {
	after, takes := group.After(), group.Takes()
	return slices.ContainsFunc(s.prefixes, func(p clitic.Prefix) bool { return after&p.Parts().Needs == p.Parts().Needs }) &&
		slices.ContainsFunc(s.suffixes, func(x clitic.Suffix) bool { return takes&x.Parts().Needs != 0 })
}

// appendForms appends a copy of base for each form of the group, with each
// prefix and suffix of the cut that it admits.
func (s *search) appendForms(dst []Reading, base *Reading, group compiled.Group, grants clitic.Grants) []Reading {
	lemma := s.odds.Lemma(base.ID, base.POS, base.Flags)
	first, end := group.Forms()
	for _, prefix := range s.prefixes {
		before := prefix.Parts()
		if group.After()&before.Needs != before.Needs || !prefix.Precedes(s.word.Letters[s.from]) {
			continue
		}
		for index := first; index < end; index++ {
			form := base.File.Form(index)
			if form.After()&before.Needs != before.Needs {
				continue
			}
			cell := form.Cell()
			for _, suffix := range s.suffixes {
				if !cell.Admits(before, suffix.Parts(), grants) {
					continue
				}
				dst = append(dst, *base)
				r := &dst[len(dst)-1]
				r.Form, r.Features, r.Prefix, r.Suffix = uint32(index), cell.Features, prefix, suffix
				r.Score *= lemma.Reading(cell.Features, prefix, suffix)
				if cell.Variant {
					r.Score *= variantOdds
				}
				if s.word.Typed == 0 {
					continue
				}
				if fit := r.VowelOdds(s.word); fit > 0 {
					r.Score *= fit
				} else {
					dst = dst[:len(dst)-1]
				}
			}
		}
	}
	return dst
}

// compareLetters holds the typed host to a stem's own letters, which are known
// to be the same once folded.
func (s *search) compareLetters(template, stem string) slip {
	var buf [96]byte
	result, at := slip{noSlip, 1}, s.from
	for _, letter := range abjad.AppendFill(buf[:0], template, stem) {
		if abjad.IsMark(letter) || at == s.to {
			continue
		}
		if typed := s.word.Letters[at]; typed != letter {
			// A vowel on a final ha shows that it is meant as one.
			last := at == s.word.Len-1 && (typed != 'h' || s.word.Marks[at] == 0 || s.word.Marks[at] == abjad.Sukun)
			if !last || letter != 'Y' || !s.word.EitherYa {
				result = result.and(slipOf(typed, letter, at == s.from, last))
			}
		}
		at++
	}
	if last := s.word.Len - 1; s.to <= last && s.word.Letters[last] == 'Y' {
		result = result.and(slipOf('Y', 'y', false, true)) // in the pronoun ـِي
	}
	return result
}
