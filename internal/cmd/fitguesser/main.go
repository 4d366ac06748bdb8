// Command fitguesser fits the guesser's model to a lexicon's source files.
//
//	fitguesser FOLDER MODEL
package main

import (
	"io"
	"log"
	"os"

	"github.com/mizan-morph/mizan/internal/guess/fit"
	"github.com/mizan-morph/mizan/internal/textio"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 3 {
		log.Fatal("usage: fitguesser FOLDER MODEL")
	}
	entries, err := fit.Entries(os.DirFS(os.Args[1]))
	if err != nil {
		log.Fatal(err)
	}
	err = textio.WriteFile(os.Args[2], func(w io.Writer) error {
		model, err := fit.Model(entries)
		if err == nil {
			_, err = w.Write(model)
		}
		return err
	})
	if err != nil {
		log.Fatal(err)
	}
}
