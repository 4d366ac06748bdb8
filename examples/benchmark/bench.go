package main

import (
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"time"
)

// A bench runs programs in a scratch folder. After a failure it does nothing
// more, and err says why.
type bench struct {
	folder string
	rounds int
	err    error
}

// The files that prepare writes.
const (
	runningFile  = "running.txt"
	distinctFile = "distinct.txt"
	tenthFile    = "tenth.txt"
	oneWordFile  = "one.txt"
	textFile     = "text.txt"
	tenfoldFile  = "tenfold.txt"
)

// prepare writes the inputs, builds mizan and an empty Go program, and compiles
// the lexicon for the peers.
func (b *bench) prepare(s sample) error {
	for _, tool := range []string{"foma", "flookup", "hfst-optimized-lookup", "hunspell", "time"} {
		if _, err := exec.LookPath(tool); err != nil {
			return fmt.Errorf("%w; on Debian: apt-get install foma hfst hunspell hunspell-ar time", err)
		}
	}
	lines := func(words []string) string { return strings.Join(words, "\n") + "\n" }
	for name, content := range map[string]string{
		runningFile: lines(s.words), distinctFile: lines(s.distinct), tenthFile: lines(s.words[:len(s.words)/10]),
		oneWordFile: lines(s.words[1:2]), textFile: s.text, tenfoldFile: strings.Repeat(s.text, 10),
		"empty.go": "package main\nfunc main() {}\n",
	} {
		if err := os.WriteFile(filepath.Join(b.folder, name), []byte(content), 0o600); err != nil {
			return err
		}
	}
	build := exec.Command("go", "build", "-C", "../..", "-o", filepath.Join(b.folder, "mizan"), "./cmd/mizan")
	build.Env = append(os.Environ(), "CGO_ENABLED=0") // as the README installs it
	compile := exec.Command("sh", "-ec", `
		go build empty.go
		./mizan lexicon export --to lexc >ar.lexc
		foma -e 'read lexc ar.lexc' -e 'save stack ar.foma' -s
		gunzip -c ar.foma | hfst-invert | hfst-fst2fst -O -o ar.hfstol`)
	compile.Dir = b.folder
	for _, cmd := range []*exec.Cmd{build, compile} {
		if output, err := cmd.CombinedOutput(); err != nil {
			return fmt.Errorf("%s: %w\n%s", cmd.Args[0], err, output)
		}
	}
	return nil
}

// run runs a command line on an input file. A nil output is the null device.
func (b *bench) run(command, input string, output io.Writer) (stderr string) {
	if b.err != nil {
		return ""
	}
	in, err := os.Open(filepath.Join(b.folder, input))
	if err != nil {
		b.err = err
		return ""
	}
	defer func() { _ = in.Close() }() // it was only read
	var messages strings.Builder
	args := strings.Fields(command)
	cmd := exec.Command(args[0], args[1:]...)
	cmd.Dir, cmd.Stdin, cmd.Stdout, cmd.Stderr = b.folder, in, output, &messages
	cmd.Env = append(os.Environ(), "LC_ALL=C.UTF-8")
	if err := cmd.Run(); err != nil {
		b.err = fmt.Errorf("%s: %w\n%s", command, err, &messages)
	}
	return messages.String()
}

// fastest returns the least of the times that some rounds of work take.
func fastest(rounds int, work func()) time.Duration {
	least := time.Duration(1<<63 - 1)
	for range rounds {
		start := time.Now()
		work()
		least = min(least, time.Since(start))
	}
	return least
}

// process times a whole process, from its start to its exit.
func (b *bench) process(command, input string) time.Duration {
	rounds := b.rounds
	if input == oneWordFile {
		rounds *= 10
	}
	return fastest(rounds, func() { b.run(command, input, nil) })
}

// oneCore times work in this process, with the garbage collector on the same core.
func (b *bench) oneCore(work func()) time.Duration {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	return fastest(b.rounds, work)
}

// peakMegabytes asks GNU time, since a child's own figure would count this
// process's memory from before the exec.
func (b *bench) peakMegabytes(command, input string) float64 {
	kibibytes, _ := strconv.ParseFloat(strings.TrimSpace(b.run("time -f %M "+command, input, nil)), 64)
	return kibibytes * 1024 / 1e6
}

func (b *bench) outputHash(command, input string) string {
	hash := sha256.New()
	b.run(command, input, hash)
	return string(hash.Sum(nil))
}
