// Package clitic is the grammar of the small words that are written together
// with a host: which combine, which hosts take them, and how both are spelt.
// Analysis, generation and guessing all read these tables.
package clitic

import (
	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/paradigm"
)

// A Morpheme is one clitic.
type Morpheme struct {
	// Spelling is the clitic as it is attached.
	Spelling string
	// Lemma is in Arabic script.
	Lemma    string
	POS      paradigm.POS
	Features paradigm.Features
}

var (
	question = Morpheme{Spelling: ">a", Lemma: "أَ", POS: paradigm.Particle}
	article  = Morpheme{Spelling: "Al", Lemma: "الْ", POS: paradigm.Determiner}

	conjunctions = [...]Morpheme{
		paradigm.Wa: {Spelling: "wa", Lemma: "وَ", POS: paradigm.Coordinator},
		paradigm.Fa: {Spelling: "fa", Lemma: "فَ", POS: paradigm.Coordinator},
	}
	proclitics = [...]Morpheme{
		paradigm.Bi:        {Spelling: "bi", Lemma: "بِ", POS: paradigm.Adposition},
		paradigm.Ka:        {Spelling: "ka", Lemma: "كَ", POS: paradigm.Adposition},
		paradigm.Li:        {Spelling: "li", Lemma: "لِ", POS: paradigm.Adposition},
		paradigm.LiPurpose: {Spelling: "li", Lemma: "لِ", POS: paradigm.Subordinator},
		paradigm.LiCommand: {Spelling: "li", Lemma: "لِ", POS: paradigm.Particle},
		paradigm.La:        {Spelling: "la", Lemma: "لَ", POS: paradigm.Particle},
		paradigm.Sa:        {Spelling: "sa", Lemma: "سَ", POS: paradigm.Particle},
		paradigm.Ya:        {Spelling: "yaA", Lemma: "يَا", POS: paradigm.Particle},
	}
)

// After is the set of things that may stand before a host: bit p for each
// [paradigm.Proclitic] p, bit 0 for none of them, and the bits below.
type After uint16

// The bits of [After] that name no proclitic.
const (
	AfterQuestion After = 1 << (iota + 9)
	AfterArticle
	AfterNoArticle

	afterNothing     After = 1
	afterPreposition After = 1<<paradigm.Bi | 1<<paradigm.Ka | 1<<paradigm.Li
	afterLam         After = 1<<paradigm.Li | 1<<paradigm.La
)

// A Prefix is all that stands before a host, as an index into a fixed table.
// The zero Prefix is empty.
type Prefix uint8

// PrefixParts are what a [Prefix] is made of.
type PrefixParts struct {
	Question    bool
	Conjunction paradigm.Conjunction
	Proclitic   paradigm.Proclitic
	Article     bool
	// Swallowed marks an article that has no letter left, between a lam and a
	// host in lam: لِلُّغَة.
	Swallowed bool

	// Letters is the prefix without its vowels.
	Letters string
	// Needs is what a host's [After] must hold.
	Needs After
}

var prefixes = func() (all []PrefixParts) {
	for _, asks := range [...]bool{false, true} {
		for c := range conjunctions {
			for p := range proclitics {
				parts := PrefixParts{Question: asks, Conjunction: paradigm.Conjunction(c), Proclitic: paradigm.Proclitic(p)}
				all = append(all, parts.completed())
				// Question and article alone would fuse into آل, which no one writes today.
				if After(1<<p)&(afterNothing|afterPreposition) == 0 || asks && c == 0 && p == 0 {
					continue
				}
				parts.Article = true
				all = append(all, parts.completed())
				if parts.Proclitic == paradigm.Li {
					parts.Swallowed = true
					all = append(all, parts.completed())
				}
			}
		}
	}
	return all
}()

func (p PrefixParts) completed() PrefixParts {
	for _, m := range p.morphemes() {
		p.Letters += abjad.Skeleton(m.Spelling)
	}
	p.Needs = 1<<p.Proclitic | AfterNoArticle
	if p.Article {
		p.Needs ^= AfterNoArticle | AfterArticle
	}
	if p.Question {
		p.Needs |= AfterQuestion
	}
	return p
}

func (p *PrefixParts) morphemes() []Morpheme {
	var all []Morpheme
	if p.Question {
		all = append(all, question)
	}
	if p.Conjunction != 0 {
		all = append(all, conjunctions[p.Conjunction])
	}
	if p.Proclitic != 0 {
		all = append(all, proclitics[p.Proclitic])
	}
	if p.Article && !p.Swallowed {
		all = append(all, article)
		if p.Proclitic == paradigm.Li {
			all[len(all)-1].Spelling = "l" // لِ swallows the article's alif
		}
	}
	return all
}

// PrefixCount is the number of prefixes: they run from 0 up to it.
func PrefixCount() int { return len(prefixes) }

// Parts returns what the prefix is made of. The result must not be changed.
func (p Prefix) Parts() *PrefixParts { return &prefixes[p] }

// Unswallowed returns, for a prefix whose article is swallowed, the one that has
// the same clitics before any other host.
func (p Prefix) Unswallowed() Prefix { return p - 1 }

// Morphemes returns the clitics that have letters in the prefix, in order. The
// article, if any, is the last and the only [paradigm.Determiner].
func (p Prefix) Morphemes() []Morpheme { return prefixes[p].morphemes() }

// Precedes reports whether the prefix is spelt rightly before a host that
// begins with the given letter.
func (p Prefix) Precedes(letter byte) bool {
	parts := &prefixes[p]
	if parts.Article && parts.Proclitic == paradigm.Li {
		return parts.Swallowed == (letter == 'l')
	}
	// The question particle would replace an alif of wasl, not precede it.
	return letter != 'A' || parts.Letters != ">"
}

// FindPrefix returns the prefix that writes the given clitics before a host
// that begins with letter.
func FindPrefix(c paradigm.Clitics, withArticle bool, letter byte) (Prefix, bool) {
	for i := range prefixes {
		p := &prefixes[i]
		if p.Question == c.Question && p.Conjunction == c.Conjunction && p.Proclitic == c.Proclitic &&
			p.Article == withArticle && Prefix(i).Precedes(letter) {
			return Prefix(i), true
		}
	}
	return 0, false
}

// appendBefore appends the prefix and then the host.
func (p *PrefixParts) appendBefore(dst, host []byte) []byte {
	start := len(dst)
	if p.Question {
		dst = append(dst, question.Spelling...)
	}
	dst = append(dst, conjunctions[p.Conjunction].Spelling...)
	dst = append(dst, proclitics[p.Proclitic].Spelling...)
	switch {
	case p.Proclitic == paradigm.LiCommand && p.Conjunction != 0:
		dst[len(dst)-1] = 'o' // فَلْيَكْتُبْ
	case p.Article && p.Proclitic == paradigm.Li:
		return abjad.AppendDefinite(dst, host)
	case p.Article:
		return abjad.AppendDefinite(append(dst, 'A'), host)
	case len(dst) == start:
		return append(dst, host...)
	}
	return abjad.AppendJoined(dst, host)
}
