package main

import (
	"errors"
	"io"
	"runtime"
	"slices"

	"github.com/spf13/cobra"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/internal/token"
)

// A renderer appends the output for one sentence. Each job has its own, so it
// may keep buffers.
type renderer func(dst []byte, s sentence) []byte

// A sentence has at least one token, and a number that counts from 1.
type sentence struct {
	number int
	tokens []token.Token
}

// A pipeline cuts running text into sentences, renders them on several threads
// and writes the results in order.
type pipeline struct {
	*input
	jobs         int
	pretokenized bool
}

const maxJobs = 256

func addPipelineFlags(cmd *cobra.Command) *pipeline {
	p := &pipeline{input: addInputFlags(cmd)}
	cmd.Flags().IntVar(&p.jobs, "jobs", min(runtime.GOMAXPROCS(0), maxJobs), "number of threads")
	cmd.Flags().BoolVar(&p.pretokenized, "pretokenized", false, "read a sentence a line, cut only at spaces")
	return p
}

// batchTokens is the size at which a batch is handed to a job.
const batchTokens = 512

// A batch is whole sentences, and in time their output.
type batch struct {
	tokens []token.Token
	// ends holds the index after each sentence.
	ends []int
	// before counts the sentences of earlier batches.
	before int
	output []byte
	done   chan struct{}
}

func (b *batch) render(render renderer) {
	start := 0
	for i, end := range b.ends {
		b.output = render(b.output, sentence{b.before + i + 1, b.tokens[start:end]})
		start = end
	}
}

// run renders the text of the files.
func (p *pipeline) run(paths []string, newRenderer func() renderer) error {
	if p.jobs < 1 || p.jobs > maxJobs {
		return badCall("--jobs must be from 1 to %d", maxJobs)
	}
	out := p.cmd.OutOrStdout()
	if p.jobs == 1 {
		render := newRenderer()
		return p.batches(paths, func(b *batch) (*batch, error) {
			b.render(render)
			_, err := out.Write(b.output)
			return b, err
		})
	}
	// A fixed set of batches goes round, which bounds the memory.
	count := 2*p.jobs + 2
	free, work, ordered := make(chan *batch, count), make(chan *batch, count), make(chan *batch, count)
	for range count - 1 {
		free <- new(batch)
	}
	for range p.jobs {
		go func() {
			render := newRenderer()
			for b := range work {
				b.render(render)
				close(b.done)
			}
		}()
	}
	var writeErr error
	stopped := make(chan struct{})
	go func() {
		defer close(stopped)
		for b := range ordered {
			<-b.done
			if _, writeErr = out.Write(b.output); writeErr != nil {
				return
			}
			free <- b
		}
	}()
	err := p.batches(paths, func(b *batch) (*batch, error) {
		b.done = make(chan struct{})
		work <- b
		ordered <- b
		select {
		case next := <-free:
			return next, nil
		case <-stopped:
			return nil, errStopped
		}
	})
	close(work)
	close(ordered)
	if <-stopped; writeErr != nil {
		return writeErr
	}
	return err
}

var errStopped = errors.New("the output has stopped")

// batches calls send with each batch, and fills the one that it returns next.
func (p *pipeline) batches(paths []string, send func(*batch) (*batch, error)) error {
	scan := token.Scan
	if p.pretokenized {
		scan = token.ScanFields
	}
	b := batcher{current: new(batch), send: send}
	return p.each(paths, func(_ string, text io.Reader) error {
		var readErr error
		// Whole sentences go out before each read, which may wait for a person.
		for t, err := range scan(flushingReader{text, b.flush}) {
			if readErr = err; err != nil || b.add(t) != nil {
				break
			}
		}
		b.endSentence()
		if err := b.flush(); err != nil {
			return err
		}
		return readErr
	})
}

type batcher struct {
	current *batch
	// whole counts the tokens of current that are in whole sentences.
	whole int
	send  func(*batch) (*batch, error)
	err   error
}

func (b *batcher) add(t token.Token) error {
	b.current.tokens = append(b.current.tokens, t)
	if t.Break || len(b.current.tokens)-b.whole == mizan.MaxSentence {
		if b.endSentence(); b.whole >= batchTokens {
			return b.flush()
		}
	}
	return b.err
}

func (b *batcher) endSentence() {
	if b.err == nil && b.whole < len(b.current.tokens) {
		b.whole = len(b.current.tokens)
		b.current.ends = append(b.current.ends, b.whole)
	}
}

func (b *batcher) flush() error {
	if b.whole == 0 || b.err != nil {
		return b.err
	}
	unfinished := slices.Clone(b.current.tokens[b.whole:])
	before := b.current.before + len(b.current.ends)
	next, err := b.send(b.current)
	if err != nil {
		b.current, b.err = new(batch), err
		return err
	}
	*next = batch{tokens: append(next.tokens[:0], unfinished...), ends: next.ends[:0], before: before, output: next.output[:0]}
	b.current, b.whole = next, 0
	return nil
}

type flushingReader struct {
	io.Reader
	flush func() error
}

func (r flushingReader) Read(p []byte) (int, error) {
	if err := r.flush(); err != nil {
		return 0, err
	}
	return r.Reader.Read(p)
}
