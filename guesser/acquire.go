package guesser

import (
	"context"
	"errors"
	"slices"

	"github.com/mizan-morph/mizan/internal/acquire"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/guess"
	"github.com/mizan-morph/mizan/lexicon"
)

// Options narrow and steer [Acquire]. The zero value considers every word that
// the embedded lexicon lacks.
type Options struct {
	// MinCount drops the words that occur fewer times.
	MinCount int64
	// Accept, if not nil, drops the words that it lacks, clitics and all.
	Accept *WordList
	// Lexicons are laid over the embedded one, in order, to say which words are
	// known.
	Lexicons []*lexicon.Lexicon
	// WithoutDefaultLexicon leaves the embedded lexicon out.
	WithoutDefaultLexicon bool
	// Jobs is the number of threads, or zero for one a processor. The result
	// does not depend on it.
	Jobs int
	// Progress, if not nil, is called from the caller's goroutine with the share
	// of the work that is done, from 0 to 1.
	Progress func(done float64)
}

// Acquire groups the unknown words among the counts under lemmas, and returns a
// draft for each, heaviest first. It stops early if ctx ends.
func Acquire(ctx context.Context, counts *Counts, options Options) ([]Draft, error) {
	if counts == nil || slices.Contains(options.Lexicons, nil) {
		return nil, errors.New("guesser: Acquire was given nil counts or a nil lexicon")
	}
	classifier, err := acquire.DefaultClassifier()
	if err != nil {
		return nil, err
	}
	job := acquire.Job{
		Model: guess.Default(), Classifier: classifier,
		MinCount: options.MinCount, Threads: options.Jobs, Progress: options.Progress,
	}
	if options.Accept != nil {
		job.Accept = options.Accept.set
	}
	if !options.WithoutDefaultLexicon {
		job.Lexicons = append(job.Lexicons, (*compiled.File)(lexicon.Default()))
	}
	for _, l := range options.Lexicons {
		job.Lexicons = append(job.Lexicons, (*compiled.File)(l))
	}
	found, err := job.Run(ctx, &counts.counts)
	if err != nil {
		return nil, err
	}
	drafts := make([]Draft, len(found))
	for i, d := range found {
		drafts[i] = Draft{Entry: d.Entry, Pattern: d.Pattern, Listed: d.Listed, Weight: d.Weight, Forms: make([]Form, len(d.Forms))}
		for k, form := range d.Forms {
			drafts[i].Forms[k] = Form(form)
		}
	}
	return drafts, nil
}
