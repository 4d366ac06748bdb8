package mizan

import (
	"unicode/utf8"

	"github.com/mizan-morph/mizan/internal/abjad"
)

// A DiacritizeOption changes what [Analyzer.Diacritize] writes.
type DiacritizeOption func(*diacritizer)

// WithoutCaseEndings leaves out the last vowel of each word that has a case or
// a mood, which is the least sure one: كِتَاب, كِتَابهَا, يَكْتُب.
func WithoutCaseEndings() DiacritizeOption {
	return func(d *diacritizer) { d.withoutEndings = true }
}

// Diacritize returns the text with the vowels of each word's reading in
// context, helping vowels included. It only adds marks: typed vowels, misspelt
// letters and every other byte stay as they are.
func (a *Analyzer) Diacritize(text string, options ...DiacritizeOption) string {
	d := diacritizer{out: make([]byte, 0, 2*len(text))}
	for _, option := range options {
		if option != nil {
			option(&d)
		}
	}
	copied := 0
	for t, analysis := range a.tagText(text, joined) {
		if analysis.isWord() {
			d.out = append(d.out, text[copied:t.Start]...)
			d.appendWord(analysis)
			copied = t.Start + len(analysis.word)
		}
	}
	return string(append(d.out, text[copied:]...))
}

type diacritizer struct {
	withoutEndings bool
	out            []byte
}

func (d *diacritizer) appendWord(a *Analysis) {
	if d.withoutEndings && a.Features.Mood == Jussive && a.reading.Suffix == 0 {
		a.junction &^= beforeWasl // the sukun that it would help is an ending
	}
	var buf [128]byte
	var typed, own abjad.Word
	if !typed.Read(a.word) || !own.Set(a.appendSpelling(buf[:0])) {
		d.out = append(d.out, a.word...)
		return
	}
	if d.withoutEndings {
		dropEnding(&own, a)
	}
	marks, copied := align(&typed, &own), 0
	for i, start := range typed.Starts[:typed.Len] {
		end := len(a.word)
		if i+1 < typed.Len {
			end = int(typed.Starts[i+1])
		}
		if int(start) == end {
			continue // no mark can go inside a ligature
		}
		_, size := utf8.DecodeRuneInString(a.word[start:])
		d.out = append(d.out, a.word[copied:int(start)+size]...)
		d.out = appendMerged(d.out, a.word[int(start)+size:end], missing(typed.Marks[i], marks[i]))
		copied = end
	}
}

// dropEnding removes the vowel of case or mood from a word's spelling.
func dropEnding(own *abjad.Word, a *Analysis) {
	pronoun := a.reading.Suffix.Parts().Letters
	last := own.Len - len(pronoun) - 1
	declines := a.POS.IsNominal() && a.Features.Case != 0 || a.Features.Aspect == Imperfect && a.Features.Mood != 0
	if !declines || last < 1 || pronoun == "y" { // the kasra of كِتَابِي is the pronoun's
		return
	}
	marks := &own.Marks[last]
	switch before := &own.Marks[last-1]; {
	case before.Vowel() == abjad.Fathatan: // كِتَابًا, هُدًى
		*before -= abjad.Fathatan
		if own.Letters[last] == 'Y' {
			*before += abjad.Fatha
		}
	case a.Features.Mood == Jussive && marks.Vowel() != abjad.Sukun: // يَرْمِ ends in its stem
	default:
		*marks -= marks.Vowel()
	}
}

// align returns the marks of the right spelling for each typed letter. Where
// the two differ in length, the letters between their common start and their
// common end get none.
func align(typed, own *abjad.Word) (marks [abjad.MaxLetters]abjad.Marks) {
	if typed.Len == own.Len {
		return own.Marks
	}
	same := func(t, o int) bool { return abjad.Fold(typed.Letters[t]) == abjad.Fold(own.Letters[o]) }
	start := 0
	for ; start < min(typed.Len, own.Len) && same(start, start); start++ {
		marks[start] = own.Marks[start]
	}
	for t, o := typed.Len-1, own.Len-1; min(t, o) >= start && same(t, o); t, o = t-1, o-1 {
		marks[t] = own.Marks[o]
	}
	return marks
}

// missing returns the marks to add to a letter. A typed vowel or dagger alif
// stands for the letter's vowel.
func missing(typed, own abjad.Marks) abjad.Marks {
	if typed&^abjad.Shadda != 0 {
		return own & abjad.Shadda &^ typed
	}
	return own &^ typed
}

// appendMerged appends what was typed after a letter, with the added marks in
// their canonical places among its own.
func appendMerged(dst []byte, typed string, added abjad.Marks) []byte {
	const firstMark = "\u064B"
	var spelling [3]byte
	var buf [6]byte
	// Each mark takes two bytes, and the order of their code points is canonical.
	for marks := abjad.AppendArabic(buf[:0], added.Append(spelling[:0])); len(marks) > 0; marks = marks[2:] {
		for len(typed) >= 2 && typed[:2] >= firstMark && typed[:2] < string(marks[:2]) {
			dst, typed = append(dst, typed[:2]...), typed[2:]
		}
		dst = append(dst, marks[:2]...)
	}
	return append(dst, typed...)
}
