package main

import (
	"bufio"
	"compress/gzip"
	"errors"
	"io"
	"os"
	"regexp"
	"slices"
	"strings"
)

// A sample is the start of a text, in the shapes that the programs read.
type sample struct {
	// text is running text, words its Arabic words, and distinct each of those once.
	text            string
	words, distinct []string
}

var arabicWord = regexp.MustCompile("[\u0621-\u063A\u0641-\u064A][\u0621-\u0652]*")

func readSample(path string, limit int) (sample, error) {
	f, err := os.Open(path)
	if err != nil {
		return sample{}, err
	}
	defer func() { _ = f.Close() }() // it was only read
	var r io.Reader = f
	if strings.HasSuffix(path, ".gz") {
		if r, err = gzip.NewReader(f); err != nil {
			return sample{}, err
		}
	}
	return newSample(r, limit)
}

func newSample(r io.Reader, limit int) (s sample, err error) {
	var text strings.Builder
	seen := map[string]bool{}
	for lines := bufio.NewReader(r); len(s.words) < limit && err == nil; {
		var line string
		if line, err = lines.ReadString('\n'); err != nil && !errors.Is(err, io.EOF) {
			return s, err
		}
		for _, at := range arabicWord.FindAllStringIndex(line, limit-len(s.words)) {
			word := line[at[0]:at[1]]
			if s.words = append(s.words, word); !seen[word] {
				seen[word], s.distinct = true, append(s.distinct, word)
			}
			if len(s.words) == limit {
				line = line[:at[1]] + "\n"
			}
		}
		text.WriteString(line)
	}
	if len(s.words) < 10 {
		return s, errors.New("the text needs at least ten Arabic words, in UTF-8")
	}
	s.text, s.words = text.String(), slices.Clip(s.words)
	return s, nil
}
