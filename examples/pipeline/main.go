// Pipeline lists the content words of a UTF-8 text by lemma, the commonest
// first, with the forms in which each was seen.
//
//	go run ./examples/pipeline < examples/pipeline/sample.txt
package main

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"log"
	"os"
	"slices"
	"strings"

	"github.com/mizan-morph/mizan"
)

func main() {
	if err := run(os.Stdin, os.Stdout); err != nil {
		log.Fatal(err)
	}
}

func run(text io.Reader, output io.Writer) error {
	keywords, err := findKeywords(mizan.Default(), text)
	if err != nil {
		return err
	}
	w := bufio.NewWriter(output)
	for _, k := range keywords {
		_, _ = fmt.Fprintln(w, k.count, k.pos, k.lemma, strings.Join(k.forms, " ")) // Flush reports a failure
	}
	return w.Flush()
}

type headword struct {
	lemma string
	pos   mizan.POS
}

type keyword struct {
	headword
	count int
	forms []string
}

var contentWords = []mizan.POS{mizan.Noun, mizan.ProperNoun, mizan.Adjective, mizan.Verb}

// findKeywords streams the text: Tag holds only one sentence at a time.
func findKeywords(analyzer *mizan.Analyzer, text io.Reader) ([]*keyword, error) {
	var keywords []*keyword
	seen := map[headword]*keyword{}
	for token, err := range analyzer.Tag(text) {
		if err != nil {
			return nil, err
		}
		if !slices.Contains(contentWords, token.POS) {
			continue
		}
		k := seen[headword{token.Lemma, token.POS}]
		if k == nil {
			// A token's strings may share a block of the text: copy those that are kept.
			k = &keyword{headword: headword{strings.Clone(token.Lemma), token.POS}}
			seen[k.headword], keywords = k, append(keywords, k)
		}
		if k.count++; !slices.Contains(k.forms, token.Text) {
			k.forms = append(k.forms, strings.Clone(token.Text))
		}
	}
	slices.SortStableFunc(keywords, func(a, b *keyword) int { return cmp.Compare(b.count, a.count) })
	return keywords, nil
}
