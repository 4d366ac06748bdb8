package main

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync"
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

// A trial is one piece of work to be timed.
type trial func()

// race runs the trials in turn, round after round, so that a slow spell of the
// machine falls on them all. It returns the fewest seconds that each took.
func race(rounds int, trials ...trial) []float64 {
	least := slices.Repeat([]float64{math.Inf(1)}, len(trials))
	for range rounds {
		for i, work := range trials {
			start := time.Now()
			work()
			least[i] = min(least[i], time.Since(start).Seconds())
		}
	}
	return least
}

// process is the trial of a whole process, from its start to its exit.
func (b *bench) process(command, input string) trial {
	return func() { b.run(command, input, nil) }
}

// twoProcesses runs a command twice at once, which shows what the machine's
// second core is worth.
func (b *bench) twoProcesses(command, input string) trial {
	return func() {
		other := *b
		var group sync.WaitGroup
		group.Go(other.process(command, input))
		b.run(command, input, nil)
		group.Wait()
		b.err = cmp.Or(b.err, other.err)
	}
}

// oneCore is the trial of work in this process, with the garbage collector on
// the same core.
func oneCore(work func()) trial {
	return func() {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
		work()
	}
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
