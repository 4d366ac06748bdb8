// Train fits the embedded odds and context model to the embedded lexicon, and
// writes them into the source tree. Run it from the root of the module:
//
//	go run ./internal/training/train PROSE NEWS COUNTS
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"

	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/textio"
	"github.com/mizan-morph/mizan/internal/training"
	"github.com/mizan-morph/mizan/lexicon"
)

const (
	sentencesPath = "internal/training/sentences"
	oddsPath      = "internal/odds/odds.bin"
	contextPath   = "internal/tagger/weights.bin"
)

func main() {
	holdOut := flag.Bool("holdout", false, "write nothing: hold a fifth of the labelled sentences out, and score on them")
	misses := flag.Bool("misses", false, "with -holdout, list each wrong choice")
	flag.Usage = func() {
		fmt.Fprintln(os.Stderr, "usage: train [-holdout [-misses]] PROSE NEWS COUNTS")
		flag.PrintDefaults()
	}
	if flag.Parse(); flag.NArg() != 3 {
		flag.Usage()
		os.Exit(2)
	}
	job := training.Job{
		Lexicon: (*compiled.File)(lexicon.Default()), Sentences: os.DirFS(sentencesPath),
		Prose: flag.Arg(0), News: flag.Arg(1), Counts: flag.Arg(2), HoldOut: *holdOut,
	}
	if err := run(job, *misses); err != nil {
		fmt.Fprintln(os.Stderr, "train:", err)
		os.Exit(1)
	}
}

func run(job training.Job, listMisses bool) error {
	if _, err := os.Stat(sentencesPath); err != nil {
		return fmt.Errorf("run this from the root of the module: %w", err)
	}
	result, err := job.Run()
	if err != nil {
		return err
	}
	if !job.HoldOut {
		return errors.Join(write(oddsPath, result.Odds.Bytes()), write(contextPath, result.Context.Bytes()))
	}
	if listMisses {
		for _, miss := range result.InContext.Misses {
			fmt.Println(miss)
		}
	}
	fmt.Printf("odds alone: %v\nin context: %v\n", result.OddsAlone, result.InContext)
	return nil
}

func write(path string, data []byte) error {
	return textio.WriteFile(path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}
