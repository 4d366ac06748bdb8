// Command benchmark runs Mizan and its peers in turn on one text, and prints
// their speeds and the ratios between them. docs/performance.md describes it.
//
//	go -C examples/benchmark run . -text FILE
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"runtime"
)

func main() {
	text := flag.String("text", "", "Arabic text, in UTF-8 and gzipped or not")
	words := flag.Int("words", 1_000_000, "how many of its Arabic words to use")
	rounds := flag.Int("rounds", 3, "how often to run each; the fastest run counts")
	flag.Parse()
	if *text == "" || *words < 10 || *rounds < 1 || flag.NArg() > 0 {
		flag.Usage()
		os.Exit(2)
	}
	if err := run(*text, *words, *rounds); err != nil {
		fmt.Fprintln(os.Stderr, "benchmark:", err)
		os.Exit(1)
	}
}

func run(path string, words, rounds int) (err error) {
	folder, err := os.MkdirTemp("", "mizan-benchmark")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(folder)) }()
	s, err := readSample(path, words)
	if err != nil {
		return err
	}
	b := bench{folder: folder, rounds: rounds}
	if err := b.prepare(s); err != nil {
		return err
	}
	fmt.Printf("%d running words, %d distinct; %s/%s, %d cores, %s\n\n",
		len(s.words), len(s.distinct), runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), runtime.Version())
	b.report(s)
	return b.err
}
