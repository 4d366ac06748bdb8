// Package lookup finds the readings of a word in compiled lexicons: it cuts off
// clitics, looks the host up, and holds each match to the word as typed.
package lookup

import (
	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/clitic"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/paradigm"
)

// Source says how much had to be overlooked to find a reading.
type Source uint8

// The sources, from the surest down.
const (
	Listed Source = iota
	Respelled
	Revoweled
	Guessed
)

// A Reading is one way to read a token. A listed word has File set, a guessed
// one Guess, and a number, sign or foreign word neither.
type Reading struct {
	File  *compiled.File
	Guess *Guess
	// Stem and Form are indexes into File.
	Stem, Form uint32
	// Lemma and Root are in File too. They are kept here so that a cached
	// reading becomes an analysis without a look at the lexicon.
	Lemma, Root compiled.Ref
	// ID is the lemma's [compiled.LemmaID], or zero if it is not listed.
	ID    uint32
	Score float32

	Features paradigm.Features
	POS      paradigm.POS
	Flags    compiled.Flags
	Source   Source
	Prefix   clitic.Prefix
	Suffix   clitic.Suffix
	Repair   Repair
}

// A Guess describes a word that no lexicon lists.
type Guess struct {
	// Lemma, Root and Pattern are in Arabic script. The last two may be empty.
	Lemma, Root, Pattern string
	// Host is the spelling of the word without its clitics, as a filled
	// [clitic.Host.Template], with the vowels that are known.
	Host string
}

// Entry returns the entry of a listed reading.
func (r *Reading) Entry() compiled.Entry { return r.File.Entry(r.File.Stem(int(r.Stem)).Entry()) }

// AppendSpelling appends the whole vowelled word of a listed or guessed reading.
func (r *Reading) AppendSpelling(dst []byte) []byte {
	if r.Repair >= runOnMa {
		return r.withRunOn(r.appendRepaired(dst), len(dst))
	}
	return r.appendRepaired(dst)
}

// appendRepaired appends the word as it was looked up.
func (r *Reading) appendRepaired(dst []byte) []byte {
	var buf [96]byte
	host := buf[:0]
	if r.File != nil {
		host = abjad.AppendFill(host, r.File.Form(int(r.Form)).Template(), r.File.Stem(int(r.Stem)).Letters())
	} else if r.Guess != nil {
		host = append(host, r.Guess.Host...)
	}
	return clitic.AppendWord(dst, r.Prefix, host, r.Suffix)
}

// Rank scales the scores to sum to one, and sorts the readings best first.
// Equal ones keep their order.
func Rank(readings []Reading) {
	var sum float32
	for i := range readings {
		sum += readings[i].Score
	}
	for i := range readings {
		r := readings[i]
		if sum > 0 {
			r.Score /= sum
		}
		at := i
		for ; at > 0 && readings[at-1].Score < r.Score; at-- {
			readings[at] = readings[at-1]
		}
		readings[at] = r
	}
}
