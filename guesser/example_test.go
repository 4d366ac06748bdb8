package guesser_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/mizan-morph/mizan/guesser"
)

func ExampleAcquire() {
	var counts guesser.Counts
	if err := counts.AddText(strings.NewReader("جخمروا ثم يجخمرون وسيجخمرها")); err != nil {
		log.Fatal(err)
	}
	drafts, err := guesser.Acquire(context.Background(), &counts, guesser.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, d := range drafts {
		fmt.Println(d.Weight, d.Entry.POS, d.Entry.Lemma, d.Pattern)
	}
	// Output: 1251.5 VERB جَخْمَرَ فَعْلَلَ
}
