// Package training fits the odds of readings and the context model, to raw text
// and to the labelled sentences. docs/tagging.md describes the method.
package training

import (
	"io"
	"io/fs"

	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/odds"
	"github.com/mizan-morph/mizan/internal/tagger"
)

// What one occurrence of a word counts for, against one in general prose.
const (
	newsWeight     = 20
	labelledWeight = 15
	// countsTotal is what the whole list of counts is worth.
	countsTotal = 200_000
)

const (
	// mostTagged bounds the tokens of each corpus that the model tags.
	mostTagged = 3_000_000
	// These are the rounds of estimation without labels, and then with them.
	firstRounds, rounds = 2, 3

	// A block is a run of labelled sentences, which share names and topics. The
	// blocks are dealt into folds, and one in heldOutShare may be held out.
	blockSize    = 20
	folds        = 4
	heldOutShare = 5
)

// A Job says what to train on.
type Job struct {
	Lexicon *compiled.File
	// Sentences holds the labelled sentences, as .txt files.
	Sentences fs.FS
	// Prose and News are paths of running text, and Counts of a list of words
	// with their counts. Each may be gzipped.
	Prose, News, Counts string
	// HoldOut keeps some of the labelled sentences for the report.
	HoldOut bool
}

// A Result is what training makes. The same job always gives the same result.
type Result struct {
	Odds    *odds.Table
	Context *tagger.Model
	// OddsAlone and InContext are empty unless sentences were held out.
	OddsAlone, InContext Report
}

type trainer struct {
	Job
	estimator
	sentences [][]*label
	texts     []text
}

// Run fits odds and then context, tags the raw text with them, and fits both
// again with those tags as further evidence.
func (j Job) Run() (*Result, error) {
	t := trainer{Job: j}
	if err := t.read(); err != nil {
		return nil, err
	}
	start := t.fit(nil, firstRounds, func(int) bool { return true })
	draft := t.fitBoth(start)
	raw := newLattice(draft.Odds)
	for _, text := range t.texts {
		raw.tag(draft.Context, text)
	}
	result := t.fitBoth(start)
	heldOut := t.examples(result.Odds, t.isHeldOut)
	result.OddsAlone, result.InContext = evaluate(tagger.Blank(), heldOut), evaluate(result.Context, heldOut)
	return result, nil
}

func (t *trainer) read() (err error) {
	if t.preferences, err = parsePreferences(statedPreferences); err != nil {
		return err
	}
	v := newVocabulary(t.Lexicon, t.preferences)
	if t.sentences, err = v.readLabelled(t.Sentences); err != nil {
		return err
	}
	for _, corpus := range [...]struct {
		path   string
		weight float64
	}{{t.News, newsWeight}, {t.Prose, 1}} {
		err := readFile(corpus.path, func(r io.Reader) error {
			text, err := v.readText(r, corpus.weight)
			t.texts = append(t.texts, text)
			return err
		})
		if err != nil {
			return err
		}
	}
	err = readFile(t.Counts, func(r io.Reader) error { return v.readCounts(r, countsTotal) })
	t.words, t.lexicon = v.words, t.Lexicon
	return err
}

func (t *trainer) isHeldOut(sentence int) bool {
	return t.HoldOut && sentence/blockSize%heldOutShare == 0
}

// fitBoth fits the context model to each fold of the sentences under odds that
// have not seen that fold. It would otherwise learn to trust them too much.
func (t *trainer) fitBoth(start *odds.Table) *Result {
	var examples []example
	for fold := range folds {
		inFold := func(sentence int) bool { return sentence/blockSize%folds == fold }
		table := t.fit(start, rounds, func(s int) bool { return inFold(s) || t.isHeldOut(s) })
		examples = append(examples, t.examples(table, func(s int) bool { return inFold(s) && !t.isHeldOut(s) })...)
	}
	return &Result{Odds: t.fit(start, rounds, t.isHeldOut), Context: fitContext(examples)}
}

func (t *trainer) examples(table *odds.Table, wanted func(sentence int) bool) []example {
	var examples []example
	l := newLattice(table)
	for i, sentence := range t.sentences {
		if wanted(i) {
			examples = append(examples, l.example(sentence))
		}
	}
	return examples
}
