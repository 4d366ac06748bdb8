// Customlexicon lays two entries of its own over the embedded lexicon. Each
// line of words.tsv gives every form of its word, with clitics, and a verb
// gives its participles and verbal noun too.
//
//	go run ./examples/customlexicon
package main

import (
	_ "embed"
	"fmt"
	"log"
	"strings"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/lexicon"
)

//go:embed words.tsv
var source string

// None of these is written in words.tsv.
var words = []string{"وفسبكناها", "بهشتاقاتهم", "بالفسبكة"}

func main() {
	// For a large lexicon, embed what "mizan lexicon build" writes and use
	// lexicon.Load, which compiles nothing at start-up.
	own, err := lexicon.Read(strings.NewReader(source), "words.tsv")
	if err != nil {
		log.Fatal(err)
	}
	analyzer, err := mizan.New(mizan.WithLexicon(own))
	if err != nil {
		log.Fatal(err)
	}

	for _, word := range words {
		if readings := analyzer.Analyze(word); len(readings) > 0 {
			best := readings[0]
			fmt.Println(best.Source, best.Lemma, best.Vocalized())
		}
	}

	const verb = "فَسْبَكَ"
	forms, err := analyzer.Generate(verb, mizan.Features{Mood: mizan.Imperative, Number: mizan.Plural})
	if err != nil {
		log.Fatal(err)
	}
	for _, form := range forms {
		fmt.Println(form.Features, form.Text)
	}
}
