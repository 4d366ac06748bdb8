package tagger

import (
	"bytes"
	"math"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/lookup"
)

// What is worth weighing in context.
const (
	maxCandidates = 16
	// leastOdds is against the word's best reading.
	leastOdds = 1.0 / 3000
	// leastTwinOdds is against a better reading with the same tag, from which
	// only the lemma's own features can set it apart.
	leastTwinOdds = 1.0 / 12
)

// A Word is a token made ready for [Search.Best]. It depends on nothing but the
// token's text, and so may be kept and shared.
type Word struct {
	// Candidates holds at least one reading, best first out of context.
	Candidates []Candidate
}

// A Candidate is a reading that context may choose.
type Candidate struct {
	Reading lookup.Reading

	tag     tag
	logOdds int32
	// lemma is a hash. kind is one of the tag's category, state and role, and of
	// the lemma too in a closed class.
	lemma, kind uint32
	// spelling is a hash of the token.
	spelling uint32
	columns  [viewCount]uint32
}

// Set makes w the token with the given readings, of which there must be at
// least one, ranked by [lookup.Rank]. It reuses the room in w.Candidates.
func (w *Word) Set(text string, readings []lookup.Reading) {
	w.Candidates = w.Candidates[:0]
	best := max(readings[0].Score, math.SmallestNonzeroFloat32)
	c := Candidate{spelling: hashSpelling(text, &readings[0])}
	for i := range readings {
		r := &readings[i]
		if i > 0 && (r.Score < best*leastOdds || len(w.Candidates) == maxCandidates) {
			break
		}
		t := tagOf(r)
		switch r.ID {
		case 0:
			t.role, c.lemma = c.describeUnlisted(text, r, t.category)
		case c.Reading.ID:
			t.role = c.tag.role
		default:
			t.role, c.lemma = roles()[r.ID], r.ID
		}
		c.Reading, c.tag = *r, t
		if w.hasBetterTwin(&c) {
			continue
		}
		c.logOdds = scoreOf(r.Score / best)
		c.kind = pack(t.category, t.state, t.role, none)
		if t.category.isClosed() {
			c.kind = mix(c.kind, c.lemma)
		}
		c.setColumns()
		w.Candidates = append(w.Candidates, c)
	}
}

// describeUnlisted returns the role of a guess, a number or a sign, and what
// stands for its lemma. Numbers, commas, quotes and foreign words are known by
// their kind alone, which therefore replaces their spelling.
func (c *Candidate) describeUnlisted(text string, r *lookup.Reading, of category) (role, uint32) {
	var its role
	switch of {
	case digits:
		its = roleOfNumber(lookup.NonWordLemma(text, r))
	case sign:
		if its = roleOfSign(text); its != quote && its != pause {
			return its, c.spelling
		}
	default:
		if r.Guess != nil {
			return noRole, mix(uint32(of), 0)
		}
	}
	c.spelling = mix(uint32(of), pack(its, r.Prefix, none, none))
	return its, c.spelling
}

func (w *Word) hasBetterTwin(c *Candidate) bool {
	for i := range w.Candidates {
		if twin := &w.Candidates[i]; twin.tag == c.tag &&
			(twin.lemma == c.lemma || c.Reading.Score < twin.Reading.Score*leastTwinOdds) {
			return true
		}
	}
	return false
}

// hashSpelling hashes a word's letters, however they were typed, or the text of
// another token. A final Persian ya counts as the letter of the best reading.
func hashSpelling(text string, best *lookup.Reading) uint32 {
	var word abjad.Word
	if !word.Read(text) {
		return fnv(text)
	}
	var buf [128]byte
	if word.EitherYa && bytes.HasSuffix(best.AppendSpelling(buf[:0]), []byte("Y")) {
		word.Letters[word.Len-1] = 'Y'
	}
	return fnv(word.Bare())
}

func fnv[T string | []byte](text T) uint32 {
	const basis, prime = 2166136261, 16777619
	hash := uint32(basis)
	for i := range len(text) {
		hash = (hash ^ uint32(text[i])) * prime
	}
	return hash
}

// scoreOf returns the logarithm of odds, near enough: the bits of a float are
// its binary logarithm, linear between the powers of two.
func scoreOf(odds float32) int32 {
	const one, perBit = 0x3F800000, 1 << 23
	ln2 := math.Ln2
	return (int32(math.Float32bits(odds)) - one) / int32(perBit/(ln2*Nat))
}
