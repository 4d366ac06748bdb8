package acquire

import (
	"cmp"
	"context"
	"maps"
	"runtime"
	"slices"
	"strings"
	"sync"

	"github.com/mizan-morph/mizan/fsa"
	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/guess"
	"github.com/mizan-morph/mizan/internal/lookup"
)

// A Job is one acquisition.
type Job struct {
	// Lexicons, the lowest first, say which words are known.
	Lexicons   []*compiled.File
	Model      *guess.Model
	Classifier Classifier
	MinCount   int64
	// Accept, if not nil, holds the only words that are considered.
	Accept *fsa.Set
	// Threads is the number of threads, or zero for one a processor.
	Threads int
	// Progress, if not nil, is told the share of the work that is done.
	Progress func(done float64)
}

// Run returns the drafts for the unknown words among the counts, heaviest first.
func (j *Job) Run(ctx context.Context, counts *Counts) ([]Draft, error) {
	words, err := j.unknown(ctx, counts)
	if err != nil {
		return nil, err
	}
	listed := listedIn(j.Lexicons)
	parts := make([][]claim, chunks(len(words)))
	err = j.inChunks(ctx, stage{0.1, 0.5}, len(words), func(from, to int) {
		parts[from/chunkSize] = j.claims(words, from, to, listed)
	})
	if err != nil {
		return nil, err
	}
	families := group(words, slices.Concat(parts...))
	drafts := make([]Draft, len(families))
	err = j.inChunks(ctx, stage{0.6, 1}, len(families), func(from, to int) {
		for i := from; i < to; i++ {
			drafts[i] = j.draft(families[i], listed)
		}
	})
	if err != nil {
		return nil, err
	}
	drafts = slices.DeleteFunc(drafts, func(d Draft) bool { return listed.replacesUnseen(&d) })
	slices.SortStableFunc(drafts, func(a, b Draft) int {
		return cmp.Or(cmp.Compare(b.Weight, a.Weight), strings.Compare(a.Entry.Lemma, b.Entry.Lemma))
	})
	return drafts, nil
}

func (t *tally) word() (w abjad.Word) {
	w.Len = copy(w.Letters[:], t.letters)
	return w
}

// unknown returns the words that pass the filters and have no reading, not even
// as a slip of spelling.
func (j *Job) unknown(ctx context.Context, counts *Counts) ([]*tally, error) {
	words := slices.DeleteFunc(slices.Collect(maps.Values(counts.words)), func(t *tally) bool {
		return t.count < j.MinCount || j.Accept != nil && !j.Accept.Contains([]byte(t.letters))
	})
	engine := lookup.New(j.Lexicons, false)
	err := j.inChunks(ctx, stage{0, 0.1}, len(words), func(from, to int) {
		var readings []lookup.Reading
		var word abjad.Word
		for i := from; i < to; i++ {
			word = words[i].word()
			if readings = engine.Append(readings[:0], &word); len(readings) > 0 {
				words[i] = nil
			}
		}
	})
	words = slices.DeleteFunc(words, func(t *tally) bool { return t == nil })
	slices.SortFunc(words, commonestFirst)
	return words, err
}

// A stage is a part of the work, by the shares done before and after it.
type stage struct{ start, end float64 }

const chunkSize = 1024

func chunks(n int) int { return (n + chunkSize - 1) / chunkSize }

// inChunks shares the indexes below n out among the threads.
func (j *Job) inChunks(ctx context.Context, s stage, n int, work func(from, to int)) error {
	threads := j.Threads
	if threads <= 0 {
		threads = runtime.GOMAXPROCS(0)
	}
	starts := make(chan int)
	var workers sync.WaitGroup
	for range min(threads, chunks(n)) {
		workers.Go(func() {
			for from := range starts {
				work(from, min(from+chunkSize, n))
			}
		})
	}
	for from := 0; from < n && ctx.Err() == nil; from += chunkSize {
		starts <- from
		if j.Progress != nil {
			j.Progress(s.start + (s.end-s.start)*float64(from)/float64(n))
		}
	}
	close(starts)
	if workers.Wait(); j.Progress != nil && ctx.Err() == nil {
		j.Progress(s.end)
	}
	return ctx.Err()
}
