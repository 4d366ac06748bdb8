// Package paradigm is the grammar of Modern Standard Arabic inflection, in the
// direction of generation: features, the forms of a verb or a nominal, the
// nouns derived from a verb, and the weighing of a word against its root.
//
// Words go in and come out in Arabic script; what comes out is fully vowelled
// and in NFC. Everything here is safe for concurrent use.
package paradigm
