// Package lexicon holds Mizan's entries: their text format, the compiler, the
// compiled file, and the lexicon that is embedded in the library.
//
// A source file has one entry a line, in five columns separated by tabs: lemma,
// part of speech, root, properties and gloss. docs/lexicon.md lists the
// properties.
package lexicon

//go:generate go run ../cmd/mizan lexicon build --output default.mzl data
