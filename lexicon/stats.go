package lexicon

import (
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/paradigm"
)

// Stats give the size of a lexicon.
type Stats struct {
	// Written and Derived count the lemmas of each part of speech.
	Written map[paradigm.POS]int `json:"written"`
	Derived map[paradigm.POS]int `json:"derived"`
	// Classes counts the tables of templates that the stems share.
	Classes int `json:"classes"`
	// Keys, States and Arcs are those of the transducer. A key is a word
	// without clitics or vowels.
	Keys   int `json:"keys"`
	States int `json:"states"`
	Arcs   int `json:"arcs"`
	// Bytes is the size of the compiled file.
	Bytes int `json:"bytes"`
}

// Stats counts the lexicon's contents, in one pass over it.
func (l *Lexicon) Stats() Stats {
	file := l.file()
	index := file.Index().Stats()
	s := Stats{
		Written: map[paradigm.POS]int{}, Derived: map[paradigm.POS]int{},
		Keys: index.Keys, States: index.States, Arcs: index.Arcs, Bytes: len(file.Bytes()),
	}
	for i := range file.EntryCount() {
		if e := file.Entry(i); e.Flags()&compiled.Derived != 0 {
			s.Derived[e.POS()]++
		} else {
			s.Written[e.POS()]++
		}
	}
	classes := map[int]bool{}
	for i := range file.StemCount() {
		first, _ := file.Stem(i).Groups()
		classes[first] = true
	}
	s.Classes = len(classes)
	return s
}
