// Package mizan analyses and generates Modern Standard Arabic, with a lexicon
// embedded in the library.
//
// [Default] returns an [Analyzer], which is safe for concurrent use:
//
//	a := mizan.Default()
//	for _, r := range a.Analyze(word) { // every reading, best first
//		fmt.Println(r.Lemma, r.POS, r.Features, r.Root, r.Vocalized())
//	}
//
// For running text, [Analyzer.Tag] chooses one reading for each word, and
// [Analyzer.Lemmatize] and [Analyzer.Segment] are built on it.
// [Analyzer.Generate] goes the other way, from a lemma to its forms.
//
// Input may be bare, partly or fully vowelled, in any Unicode normalisation
// form. Output is fully vowelled and in NFC. Tags and features are those of
// Universal Dependencies.
package mizan
