package attest

import (
	"slices"

	"github.com/mizan-morph/mizan"
)

// Coverage counts how the Arabic words of a text are read.
type Coverage struct {
	Words int64 `json:"words"`
	// Listed, Respelled, Revoweled and Unknown count the words by their surest
	// reading. The first two are the covered words.
	Listed    int64 `json:"lexicon"`
	Respelled int64 `json:"respelled"`
	Revoweled int64 `json:"revoweled"`
	Unknown   int64 `json:"unknown"`
	// Analyses and Lemmas are summed over the covered words.
	Analyses int64 `json:"analyses"`
	Lemmas   int64 `json:"lemmas"`
}

// Add counts one Arabic word, given its analyses.
func (c *Coverage) Add(analyses []mizan.Analysis) {
	c.Words++
	surest := mizan.Guessed
	for _, a := range analyses {
		surest = min(surest, a.Source)
	}
	*[...]*int64{&c.Listed, &c.Respelled, &c.Revoweled, &c.Unknown}[surest]++
	if surest > mizan.Respelled {
		return
	}
	c.Analyses += int64(len(analyses))
	for i, a := range analyses {
		if !slices.ContainsFunc(analyses[:i], func(b mizan.Analysis) bool { return a.POS == b.POS && a.Lemma == b.Lemma }) {
			c.Lemmas++
		}
	}
}

// Merge adds other's counts.
func (c *Coverage) Merge(other *Coverage) {
	c.Words += other.Words
	c.Listed += other.Listed
	c.Respelled += other.Respelled
	c.Revoweled += other.Revoweled
	c.Unknown += other.Unknown
	c.Analyses += other.Analyses
	c.Lemmas += other.Lemmas
}

// Covered returns the number of words that a lexicon stands behind.
func (c *Coverage) Covered() int64 { return c.Listed + c.Respelled }
