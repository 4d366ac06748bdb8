package main

import (
	"fmt"
	"slices"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/guess"
	"github.com/mizan-morph/mizan/internal/lookup"
	"github.com/mizan-morph/mizan/lexicon"
)

// rareCount is the count below which a word is rare.
const rareCount = 10

// readings calls each with every word of the corpus that the entries list as it
// is spelt, and its best reading.
func (s *study) readings(each func(word *abjad.Word, count int64, best *lookup.Reading)) error {
	files, err := compile(s.entries)
	if err != nil {
		return err
	}
	if err := s.count(); err != nil {
		return err
	}
	engine := lookup.New(files, true)
	var readings []lookup.Reading
	var word abjad.Word
	for text, count := range s.counts.All() {
		word.Set([]byte(text))
		if readings = engine.Append(readings[:0], &word); len(readings) > 0 {
			lookup.Rank(readings)
			each(&word, count, &readings[0])
		}
	}
	return nil
}

// measureGuesses holds guesses to the lexicon's best reading, on the rare words
// of lemmas that the model was not fitted to.
func (s *study) measureGuesses() error {
	model, err := modelOf(without(s.entries, isHeldOut))
	if err != nil {
		return err
	}
	var words, offered, first, class, vowels, lemmas int
	var guesses []lookup.Reading
	err = s.readings(func(word *abjad.Word, count int64, best *lookup.Reading) {
		lemma := best.Entry().Lemma()
		if count >= rareCount || !isHeldOut(lexicon.Entry{Lemma: lemma}) {
			return
		}
		guesses = model.Append(guesses[:0], word, guess.AnyWord)
		lookup.Rank(guesses)
		var distinct []string
		for _, g := range guesses {
			if bare := letters(g.Guess.Lemma); !slices.Contains(distinct, bare) {
				distinct = append(distinct, bare)
			}
		}
		n := int(count)
		words, lemmas = words+n, lemmas+n*len(distinct)
		offered += n * one(slices.Contains(distinct, letters(lemma)))
		first += n * one(distinct[0] == letters(lemma))
		vowels += n * one(guesses[0].Guess.Lemma == lemma)
		class += n * one(guesses[0].POS == best.POS)
	})
	fmt.Printf("%d tokens: lemma offered %.1f%%, among %.1f; first %.1f%%, with its vowels %.1f%%; part of speech first %.1f%%\n",
		words, percent(offered, words), percent(lemmas, words)/100, percent(first, words), percent(vowels, words), percent(class, words))
	return err
}
