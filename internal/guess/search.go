package guess

import (
	"bytes"
	"iter"

	"github.com/mizan-morph/mizan/fst"
	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/clitic"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/lookup"
	"github.com/mizan-morph/mizan/paradigm"
)

// Settings say what is expected of a word, and how much is wanted.
type Settings struct {
	// foreign multiplies the odds of the open moulds.
	foreign float64
	// beam is the least odds, against the best, of a match that is kept.
	beam float64
	// lemmas is the most unvowelled lemmas that are offered, and vowellings the
	// most matches for each.
	lemmas, vowellings int
}

var (
	// AnyWord suits a rare word of which nothing is known.
	AnyWord = Settings{foreign: 1, beam: 1e-4, lemmas: 10, vowellings: 4}
	// Unlisted suits a word that a full lexicon lacks, which is most often a name.
	Unlisted = Settings{foreign: 6, beam: 5e-3, lemmas: 6, vowellings: 3}
	// sisters keeps the unlikely matches that other forms may bear out.
	sisters = Settings{foreign: 3, beam: 1e-4, lemmas: 12, vowellings: 12}
)

// A match is a group of a mould's forms that has the letters of a host.
type match struct {
	// The odds of the letters in the slots, of any slip, and of the whole match.
	letters, slip, odds float64
	stem, group         int32
	// The host is the word's letters from up to to. An open stem ends at end.
	from, to, end uint8
	radicals      [len(Slots)]byte
	pos           paradigm.POS
}

// A search is the state of guessing one word.
type search struct {
	*Model
	Settings
	clitics *cliticOdds
	word    abjad.Word
	cuts    clitic.Cuts
	// maySlip says that the word has a letter that folds with another.
	maySlip bool
	// at is the match being tried, and prefixOdds the most that its prefix gives.
	at         match
	prefixOdds rates
	// floor is the least odds that are still in the beam.
	floor   float64
	matches []match

	// Working space.
	offered []offer
	text    []byte
	spans   []guessSpans
}

var isStrong = func() (table [256]bool) {
	for b := range table {
		table[b] = abjad.IsStrong(byte(b))
	}
	return table
}()

// find sets s.matches. Typed vowels that nothing fits are ignored.
func (s *search) find() {
	s.matches, s.floor = s.matches[:0], 0
	if s.Model == nil {
		return
	}
	s.cuts.Find(s.word.Bare())
	s.maySlip = bytes.ContainsAny(s.word.Bare(), abjad.Hamzas+"|AhpyY")
	// The open moulds are cheap and always match, which narrows the beam early.
	for from := range s.cuts.Prefixes {
		if s.startAt(from) {
			s.matchOpen()
		}
	}
	for from := range s.cuts.Prefixes {
		if s.startAt(from) {
			s.walk(s.moulds.Index().Start(), from, 0)
		}
	}
	if len(s.matches) == 0 && s.word.Typed != 0 {
		s.word.Marks, s.word.Typed = [abjad.MaxLetters]abjad.Marks{}, 0
		s.find()
	}
}

// startAt reports whether a host may begin at the given letter.
func (s *search) startAt(from int) bool {
	s.at, s.prefixOdds = match{from: uint8(from)}, rates{}
	for _, prefix := range s.cuts.Prefixes[from] {
		if prefix.Precedes(s.word.Letters[from]) {
			for kind, odds := range s.clitics.prefixes[prefix] {
				s.prefixOdds[kind] += odds
			}
		}
	}
	return s.prefixOdds != rates{}
}

// walk follows the word from the letter at, with filled slots behind it. Each
// consonant may belong to the mould, fill the next slot or repeat the last.
func (s *search) walk(cursor fst.IndexCursor, at, filled int) {
	if left := s.word.Len - at; left < len(s.cuts.Suffixes) && s.cuts.Suffixes[left] != nil && at-int(s.at.from) >= minStemLetters {
		if value, ok := cursor.Value(); ok {
			s.at.to = uint8(at)
			s.weigh(s.moulds.Hits(value))
		}
	}
	if at == s.word.Len {
		return
	}
	letter := s.word.Letters[at]
	if next, ok := cursor.Next(abjad.Fold(letter)); ok {
		s.walk(next, at+1, filled)
	}
	if !isStrong[letter] || s.at.end != 0 {
		return
	}
	if filled > 0 && s.at.radicals[filled-1] == letter {
		if next, ok := cursor.Next(Slots[filled-1]); ok {
			s.walk(next, at+1, filled)
		}
	}
	if filled < len(Slots) {
		if next, ok := cursor.Next(Slots[filled]); ok {
			s.at.radicals[filled] = letter
			s.walk(next, at+1, filled+1)
			s.at.radicals[filled] = 0
		}
	}
}

// matchOpen tries the open moulds with a stem of each length.
func (s *search) matchOpen() {
	cursor, _ := s.moulds.Index().Start().Next(Open)
	from, edge := int(s.at.from), Alphabet[0]
	odds, a, b := s.foreign, edge, edge
	for end := from + 1; end <= min(s.word.Len, from+maxOpenLetters); end++ {
		letter := s.word.Letters[end-1]
		odds, a, b = odds*s.tables.Letters.at(Trigram(a, b, letter)), b, letter
		if end-from >= minStemLetters {
			s.at.end, s.at.letters = uint8(end), odds*s.tables.Letters.at(Trigram(a, b, edge))
			s.walk(cursor, end, 0)
		}
	}
	s.at.end = 0
}

// weigh keeps the hits that are in the beam.
func (s *search) weigh(hits compiled.Hits) {
	var suffixOdds float64
	var takes clitic.Takes
	for _, suffix := range s.cuts.Suffixes[s.word.Len-int(s.at.to)] {
		suffixOdds, takes = suffixOdds+s.clitics.suffixes[suffix], takes|suffix.Parts().Needs
	}
	m := s.at
	for i := range hits.Len() {
		stem, group, _ := hits.At(i)
		entry := s.moulds.Entry(stem)
		if m.pos = entry.POS(); m.end == 0 {
			m.letters = s.rootOdds(entry.Root(), &m.radicals)
		} else if m.letters = s.at.letters; m.pos != paradigm.ProperNoun {
			m.letters *= s.loanOdds(&m, entry.Lemma())
		}
		most := m.letters * s.tables.Stems.at(stem) * s.tables.Groups.at(group) * s.prefixOdds[kindOf(m.pos)] * suffixOdds
		if most <= s.floor || s.moulds.Group(group).Takes()&takes == 0 {
			continue
		}
		m.stem, m.group = int32(stem), int32(group)
		if m.slip = 1; s.maySlip {
			if m.slip = s.slipOdds(&m); most*m.slip <= s.floor {
				continue
			}
		}
		m.odds = 0
		for f := range s.forms(&m) {
			m.odds += f.odds
		}
		if m.odds > s.floor {
			s.matches, s.floor = append(s.matches, m), max(s.floor, m.odds*s.beam)
		}
	}
}

// loanOdds weighs an open stem as one that takes endings.
func (s *search) loanOdds(m *match, lemma string) float64 {
	stem := s.word.Letters[m.from:m.end]
	last, before := stem[len(stem)-1], stem[len(stem)-2]
	longVowel := abjad.In(last, "wy") && before != 'A'
	switch {
	case abjad.In(last, "AYp|"): // it cannot carry the ending's vowel
		return 0
	case longVowel && lemma == string(Open): // دِيسْكُو has a mould of its own
		return 0
	case len(stem) == 2: // few are as short as a root
		return 0.01
	case before == 'A' && last == 't', last == 'y' && lemma == string(Open)+"ap": // a plural or a nisba, rather
		return 0.05
	case len(stem) == 3:
		return 0.2
	}
	return 1
}

// slipOdds holds the typed host to the mould's own letters, which are known to
// be the same once folded.
func (s *search) slipOdds(m *match) float64 {
	var buf [32]byte
	odds, at := 1.0, int(m.from)
	for _, letter := range abjad.AppendFill(buf[:0], s.moulds.Group(int(m.group)).Letters(), s.moulds.Stem(int(m.stem)).Letters()) {
		switch {
		case abjad.IsMark(letter):
		case letter == Open:
			at = int(m.end)
		default:
			if typed := s.word.Letters[at]; typed != letter && slotOf[letter] == 0 {
				odds *= float64(lookup.SlipOdds(typed, letter, at == int(m.from), at == s.word.Len-1))
			}
			at++
		}
	}
	if int(m.to) < s.word.Len && s.word.Letters[s.word.Len-1] == 'Y' {
		odds *= float64(lookup.SlipOdds('Y', 'y', false, true))
	}
	return odds
}

// A form is one way to read a match.
type form struct {
	index    int
	features paradigm.Features
	prefix   clitic.Prefix
	suffix   clitic.Suffix
	odds     float64
}

// forms yields the forms of a match that admit its clitics and fit the typed
// vowels.
func (s *search) forms(m *match) iter.Seq[form] {
	return func(yield func(form) bool) {
		group := s.moulds.Group(int(m.group))
		first, end := group.Forms()
		base := m.letters * m.slip * s.tables.Stems.at(int(m.stem))
		for _, prefix := range s.cuts.Prefixes[m.from] {
			if needs := prefix.Parts().Needs; group.After()&needs != needs || !prefix.Precedes(s.word.Letters[m.from]) {
				continue
			}
			odds := base * s.clitics.prefixes[prefix][kindOf(m.pos)]
			if odds*s.tables.Groups.at(int(m.group)) < s.floor*formBeam {
				continue
			}
			for index := first; index < end; index++ {
				cell := s.moulds.Form(index).Cell()
				for _, suffix := range s.cuts.Suffixes[s.word.Len-int(m.to)] {
					if !cell.Admits(prefix.Parts(), suffix.Parts(), clitic.GrantAll) {
						continue
					}
					f := form{index, cell.Features, prefix, suffix, odds * s.tables.Forms.at(index) * s.clitics.suffixes[suffix]}
					if (s.word.Typed == 0 || s.fitsVowels(m, f)) && !yield(f) {
						return
					}
				}
			}
		}
	}
}

func (s *search) fitsVowels(m *match, f form) bool {
	guess := lookup.Guess{Host: string(s.appendHost(nil, m, f))}
	reading := lookup.Reading{Guess: &guess, POS: m.pos, Prefix: f.prefix, Suffix: f.suffix}
	return reading.FitsVowels(&s.word)
}
