// Command acquisition fits and measures what docs/acquisition.md describes. Run
// it from the root of the repository.
//
//	acquisition fit CORPUS               rewrites the weights of the properties
//	acquisition measure CORPUS [PART...] prints speed, guesses, recovery, properties
package main

import (
	"errors"
	"fmt"
	"hash/crc32"
	"log"
	"os"
	"slices"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/acquire"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/guess"
	"github.com/mizan-morph/mizan/internal/guess/fit"
	"github.com/mizan-morph/mizan/internal/textio"
	"github.com/mizan-morph/mizan/lexicon"
)

const (
	lexiconFolder = "lexicon/data"
	weightsFile   = "internal/acquire/properties.tsv"
	// minCount is the default of mizan acquire.
	minCount = 2
)

// A study is a corpus and the lexicon's source.
type study struct {
	path    string
	counts  acquire.Counts
	entries []lexicon.Entry
}

var parts = []struct {
	name    string
	measure func(*study) error
}{
	{"speed", (*study).measureSpeed}, // first, while the peak of memory is its own
	{"guesses", (*study).measureGuesses},
	{"recovery", (*study).measureRecovery},
	{"properties", (*study).measureProperties},
}

func main() {
	log.SetFlags(0)
	if err := run(os.Args[1:]); err != nil {
		log.Fatal(err)
	}
}

func run(args []string) (err error) {
	if len(args) < 2 || args[0] != "fit" && args[0] != "measure" {
		return errors.New("usage: acquisition fit CORPUS, or acquisition measure CORPUS [speed|guesses|recovery|properties]")
	}
	s := study{path: args[1]}
	if s.entries, err = fit.Entries(os.DirFS(lexiconFolder)); err != nil {
		return err
	}
	if args[0] == "fit" {
		return s.fit()
	}
	for _, part := range parts {
		if len(args) == 2 || slices.Contains(args[2:], part.name) {
			fmt.Printf("## %s\n", part.name)
			if err := part.measure(&s); err != nil {
				return err
			}
		}
	}
	return nil
}

// count reads the corpus, unless that is done.
func (s *study) count() error {
	if s.counts.Len() > 0 {
		return nil
	}
	f, err := os.Open(s.path)
	if err != nil {
		return err
	}
	defer func() { _ = f.Close() }() // it was only read
	text, err := textio.NewReader(f, textio.Detect)
	if err != nil {
		return err
	}
	return s.counts.AddText(text)
}

// letters returns a word without its vowels.
func letters(word string) string {
	var w abjad.Word
	w.Read(word)
	return string(w.Bare())
}

// isHeldOut picks a fifth of the lemmas, and with each its homographs.
func isHeldOut(e lexicon.Entry) bool { return crc32.ChecksumIEEE([]byte(letters(e.Lemma)))%5 == 0 }

func without(entries []lexicon.Entry, drop func(lexicon.Entry) bool) []lexicon.Entry {
	return slices.DeleteFunc(slices.Clone(entries), drop)
}

func modelOf(entries []lexicon.Entry) (*guess.Model, error) {
	data, err := fit.Model(entries)
	if err != nil {
		return nil, err
	}
	return guess.Load(data)
}

func compile(entries []lexicon.Entry) ([]*compiled.File, error) {
	l, err := lexicon.Compile(entries)
	return []*compiled.File{(*compiled.File)(l)}, err
}

func percent(part, whole int) float64 { return 100 * float64(part) / float64(max(whole, 1)) }

func one(b bool) int {
	if b {
		return 1
	}
	return 0
}
