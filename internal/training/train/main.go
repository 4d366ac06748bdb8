// Train fits the embedded weights. Run it from the root of the module.
package main

import (
	"log"
	"os"

	"github.com/mizan-morph/mizan/internal/training"
)

func main() {
	if len(os.Args) != 4 {
		log.Fatal("usage: train PROSE NEWS COUNTS")
	}
	data, err := training.Train(training.Corpora{Prose: os.Args[1], News: os.Args[2], Counts: os.Args[3]})
	if err == nil {
		err = os.WriteFile("internal/odds/odds.bin", data, 0o644)
	}
	if err != nil {
		log.Fatal(err)
	}
}
