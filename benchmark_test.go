package mizan_test

import (
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/internal/textio"
)

// runningText returns the start of the file that MIZAN_TEXT names or, without
// it, the training sentences with their labels taken off.
func runningText(b *testing.B) string {
	b.Helper()
	paths := []string{os.Getenv("MIZAN_TEXT")}
	if paths[0] == "" {
		paths, _ = filepath.Glob("internal/training/sentences/*.txt")
	}
	var text strings.Builder
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			b.Fatal(err)
		}
		r, err := textio.NewReader(strings.NewReader(string(data)), textio.Detect)
		if err == nil {
			_, err = io.Copy(&text, io.LimitReader(r, 11<<20))
		}
		if err != nil {
			b.Fatal(err)
		}
	}
	if os.Getenv("MIZAN_TEXT") != "" {
		return text.String()
	}
	return regexp.MustCompile("/[AP2]").ReplaceAllString(withoutVowels(text.String()), "")
}

var arabicWord = regexp.MustCompile("[\u0621-\u0652]+")

func reportWords(b *testing.B, words int) {
	b.ReportMetric(float64(words)/b.Elapsed().Seconds(), "words/s")
}

func BenchmarkAppendAnalyses(b *testing.B) {
	running := arabicWord.FindAllString(runningText(b), -1)
	var listed, distinct []string
	seen := map[string]bool{}
	for _, word := range running {
		if analyses := mizan.Default().Analyze(word); len(analyses) > 0 && analyses[0].Source != mizan.Guessed {
			listed = append(listed, word)
		}
		if !seen[word] {
			seen[word], distinct = true, append(distinct, word)
		}
	}
	for _, set := range []struct {
		name  string
		words []string
	}{{"running", running}, {"listed", listed}, {"distinct", distinct}} {
		b.Run(set.name, func(b *testing.B) {
			b.ReportAllocs()
			a := newAnalyzer(b)
			var buf []mizan.Analysis
			for i := 0; b.Loop(); i++ {
				buf = a.AppendAnalyses(buf[:0], set.words[i%len(set.words)])
			}
			reportWords(b, b.N)
		})
	}
}

func BenchmarkLemmatize(b *testing.B) {
	text := runningText(b)
	words := len(arabicWord.FindAllStringIndex(text, -1))
	for b.Loop() {
		newAnalyzer(b).Lemmatize(text)
	}
	reportWords(b, b.N*words)
}
