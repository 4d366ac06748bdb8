package training

import (
	"compress/gzip"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"

	"github.com/mizan-morph/mizan/internal/textio"
	"github.com/mizan-morph/mizan/internal/token"
)

// A text is the sentences of a corpus, and what each occurrence in it counts for.
type text struct {
	sentences [][]*word
	weight    float64
}

// readText counts the words of running text, and returns its first sentences.
func (v *vocabulary) readText(r io.Reader, weight float64) (text, error) {
	t := text{weight: weight}
	var sentence []*word
	kept := 0
	for tok, err := range token.Scan(r) {
		if err != nil {
			return t, err
		}
		w := v.word(tok.Text)
		w.count += weight
		if kept >= mostTagged {
			continue
		}
		if sentence = append(sentence, w); tok.Break {
			t.sentences, kept, sentence = append(t.sentences, sentence), kept+len(sentence), nil
		}
	}
	return t, nil
}

// readCounts adds lines of a word and its count, scaled so as to sum to total.
func (v *vocabulary) readCounts(r io.Reader, total float64) error {
	var words []*word
	var counts []float64
	var sum float64
	for line, err := range textio.Lines(r) {
		if err != nil {
			return err
		}
		fields := strings.Fields(line.Text)
		if len(fields) == 0 {
			continue
		}
		n, err := strconv.ParseUint(fields[len(fields)-1], 10, 64)
		if err != nil || len(fields) != 2 {
			return fmt.Errorf("line %d: want a word and its count", line.Number)
		}
		words, counts, sum = append(words, v.word(fields[0])), append(counts, float64(n)), sum+float64(n)
	}
	for i, w := range words {
		w.count += counts[i] * total / max(sum, 1)
	}
	return nil
}

// readFile hands the decoded text of a file, which may be gzipped, to read.
func readFile(path string, read func(io.Reader) error) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }() // it was only read
	var r io.Reader = file
	if strings.HasSuffix(path, ".gz") {
		r, err = gzip.NewReader(r)
	}
	if err == nil {
		r, err = textio.NewReader(r, textio.UTF8)
	}
	if err == nil {
		err = read(r)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return nil
}
