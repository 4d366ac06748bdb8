package mizan

import (
	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/clitic"
	"github.com/mizan-morph/mizan/internal/token"
)

// A Segment is a clitic, or the host that the clitics are attached to.
type Segment struct {
	// Text is as typed. The texts of a word's segments join to the word.
	Text string `json:"text"`
	// Start and End are byte offsets: into the word for [Analysis.Segments],
	// and into the text for [Analyzer.Segment].
	Start    int      `json:"-"`
	End      int      `json:"-"`
	Role     Role     `json:"role"`
	Lemma    string   `json:"lemma"`
	POS      POS      `json:"pos"`
	Features Features `json:"features,omitzero"`
}

// Role is the place of a [Segment] in its word.
type Role uint8

// The roles, in the order in which they stand.
const (
	Proclitic Role = iota + 1
	Article
	Stem
	Enclitic
)

// String returns "proclitic", "article", "stem" or "enclitic".
func (r Role) String() string {
	if r == 0 || r > Enclitic {
		return "?"
	}
	return [...]string{"proclitic", "article", "stem", "enclitic"}[r-1]
}

// MarshalText returns the same as [Role.String].
func (r Role) MarshalText() ([]byte, error) { return []byte(r.String()), nil }

// Segments cuts the word, as it was typed, at its clitics. An article that has
// no letter left, as in لِلُّغَة, has no segment.
func (a Analysis) Segments() []Segment {
	if a.word == "" {
		return nil
	}
	r := &a.reading
	// For a number or a foreign word, only the proclitics have letters.
	var letters abjad.Word
	end := len(a.word)
	if !a.isWord() {
		end = token.Proclitics(a.word)
	}
	r.ReadTyped(&letters, a.word[:end])
	var segments []Segment
	letter, start := 0, 0
	add := func(s Segment, letterCount int) {
		s.Start, s.End = start, end
		if letter += letterCount; letter < letters.Len {
			s.End = int(letters.Starts[letter])
		}
		segments, start = append(segments, s), s.End
	}
	addClitics := func(morphemes []clitic.Morpheme, role Role) {
		for _, m := range morphemes {
			if m.POS == Determiner {
				role = Article
			}
			add(Segment{Role: role, Lemma: m.Lemma, POS: m.POS, Features: m.Features}, len(abjad.Skeleton(m.Spelling)))
		}
	}
	addClitics(r.Proclitics(), Proclitic)
	end = len(a.word)
	host := max(letters.Len-letter-len(r.Suffix.Parts().Letters), 0)
	add(Segment{Role: Stem, Lemma: a.Lemma, POS: a.POS, Features: a.Features}, host)
	addClitics(r.Suffix.Morphemes(r.POS), Enclitic)
	for i := range segments {
		segments[i].Text = a.word[segments[i].Start:segments[i].End]
	}
	return segments
}
