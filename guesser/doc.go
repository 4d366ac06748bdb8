// Package guesser turns the words of a corpus that no lexicon lists into draft
// entries: count them in [Counts], and pass those to [Acquire].
//
// To guess a single word, use Analyzer.Guess in package mizan.
// docs/acquisition.md describes both.
package guesser
