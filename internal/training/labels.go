package training

import (
	"errors"
	"io/fs"
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/lookup"
	"github.com/mizan-morph/mizan/internal/token"
	"github.com/mizan-morph/mizan/paradigm"
)

// A label is one token of a labelled sentence.
type label struct {
	// word is the token without its vowels.
	word *word
	// vowelled and mark are as written.
	vowelled string
	mark     byte
	// right holds the indexes of the readings that agree with them. It is empty
	// if the lexicon has no such reading.
	right []int
	// sentence numbers the sentence, so that it can be held out.
	sentence int
}

// The marks that may follow a word, after a slash.
const (
	markName         = 'P'
	markAdjective    = 'A'
	markSecondPerson = '2'
)

// readLabelled reads files of fully vowelled sentences, one a line.
func (v *vocabulary) readLabelled(files fs.FS) ([][]*label, error) {
	names, err := fs.Glob(files, "*.txt")
	if err != nil || len(names) == 0 {
		return nil, errors.New("there are no labelled sentences")
	}
	var sentences [][]*label
	for _, name := range names {
		data, err := fs.ReadFile(files, name)
		if err != nil {
			return nil, err
		}
		for line := range strings.Lines(string(data)) {
			if sentence := v.readSentence(line, len(sentences)); len(sentence) > 0 {
				sentences = append(sentences, sentence)
			}
		}
	}
	return sentences, nil
}

func (v *vocabulary) readSentence(line string, number int) []*label {
	var sentence []*label
	for t, ok := token.Next(line, 0); ok; t, ok = token.Next(line, t.End) {
		l := &label{vowelled: t.Text, sentence: number}
		if rest := line[t.End:]; len(rest) > 1 && rest[0] == '/' && t.Kind == token.Word && abjad.In(rest[1], "PA2") {
			l.mark, t.End = rest[1], t.End+2
		}
		var typed abjad.Word
		if typed.Read(t.Text) {
			l.word = v.word(abjad.Arabic(string(typed.Bare())))
			l.word.guess()
			l.right = l.agreeing(&typed)
		} else {
			l.word, l.right = v.word(t.Text), []int{0}
		}
		l.word.labels = append(l.word.labels, l)
		sentence = append(sentence, l)
	}
	breakTies(sentence, v.preferences)
	return sentence
}

// agreeing returns the readings that fit the vowels, and the mark as well as any.
func (l *label) agreeing(typed *abjad.Word) []int {
	var right []int
	least := wrong - 1
	for i := range l.word.readings {
		r := &l.word.readings[i]
		d := l.markDoubt(r)
		switch {
		case r.Guess != nil: // its inner vowels are open to doubt
			if !fitsEnding(r, typed) && l.mark != markName {
				continue
			}
			if !fitsFully(r, typed) {
				d += unusual
			}
		case fitsFully(r, typed):
		case r.POS == paradigm.ProperNoun && l.mark == markName:
			d += unlikely // the vowels of foreign names are not settled
		default:
			continue
		}
		if r.Source == lookup.Respelled {
			d += unlikely
		}
		if d < least {
			least, right = d, right[:0]
		}
		if d == least {
			right = append(right, i)
		}
	}
	return slices.Clip(right)
}

// A doubt is how badly a reading fits a label.
type doubt int

const (
	plausible doubt = iota
	unusual
	unlikely
	wrong doubt = 8
)

func (l *label) markDoubt(r *lookup.Reading) doubt {
	switch isName := r.POS == paradigm.ProperNoun; {
	case l.mark == markName && isName:
		return plausible
	case l.mark == markName:
		return wrong
	case isName:
		return unlikely
	case r.POS == paradigm.Adjective && (l.mark == markAdjective || r.Flags&compiled.Elative != 0):
		return plausible
	case l.mark == markAdjective || r.POS == paradigm.Adjective:
		return unusual
	case r.Features.Aspect == paradigm.Imperfect && (r.Features.Person == paradigm.Second) != (l.mark == markSecondPerson):
		return unlikely
	}
	return plausible
}

// fitsEnding reports whether a reading has the case or mood ending.
func fitsEnding(r *lookup.Reading, typed *abjad.Word) bool {
	ending := *typed
	last := typed.Len - 1
	if last > 0 && typed.Marks[last-1].Vowel() == abjad.Fathatan {
		last--
	}
	clear(ending.Marks[:last])
	return r.FitsVowels(&ending)
}

// fitsFully is [lookup.Reading.FitsVowels] for a writer who leaves out no shadda.
func fitsFully(r *lookup.Reading, typed *abjad.Word) bool {
	if !r.FitsVowels(typed) {
		return false
	}
	var own abjad.Word
	own.Set(r.AppendSpelling(nil))
	for i, marks := range own.Marks[:own.Len] {
		written := typed.Marks[i]
		if marks&^written&abjad.Shadda != 0 {
			return false
		}
		// A label has its ending, and no helping vowel.
		if i == own.Len-1 && marks.Vowel() != 0 && marks.Vowel() != written.Vowel() && r.POS != paradigm.ProperNoun {
			return false
		}
	}
	return true
}
