package mizan_test

import (
	"slices"
	"testing"

	"github.com/mizan-morph/mizan"
)

func TestUnlistedWordsAreGuessed(t *testing.T) {
	without := newAnalyzer(t, mizan.WithoutGuesser())
	for _, want := range rows(`
		وسيجخمرونها جَخْمَرَ و+س+يجخمرون+ها
		بالميكروزغلوفات ميكروزغلوف ب+ال+ميكروزغلوفات
		لزورفينسكي زورفينسكي ل+زورفينسكي`) {
		got := mizan.Default().Analyze(want[0])
		if !slices.ContainsFunc(got, func(a mizan.Analysis) bool { return a.Lemma == want[1] && cuts(a) == want[2] }) ||
			slices.ContainsFunc(got, func(a mizan.Analysis) bool { return a.Source != mizan.Guessed }) {
			t.Errorf("%s is not guessed", want)
		}
		if got := without.Analyze(want[0]); len(got) != 0 {
			t.Errorf("%s has %d readings without the guesser", want[0], len(got))
		}
	}
}

func TestGuessLooksNothingUp(t *testing.T) {
	const word = "يقولون"
	bare := newAnalyzer(t, mizan.WithoutDefaultLexicon(), mizan.WithoutGuesser())
	got, want := mizan.Default().Guess(word), bare.Guess(word)
	if len(got) == 0 || !slices.EqualFunc(got, want, func(a, b mizan.Analysis) bool {
		return a.Source == mizan.Guessed && a.Vocalized() == b.Vocalized() && a.Score == b.Score
	}) {
		t.Errorf("got %v, and without a lexicon %v", got, want)
	}
	if got := bare.Guess("12"); len(got) != 1 || got[0].POS != mizan.Numeral {
		t.Errorf("a number is read as %v", got)
	}
}

func BenchmarkAppendGuesses(b *testing.B) {
	words := rows("زورفينسكي وتوتنغام لبرانسلي كارلزبون فيزنر الزنهاليين وسيجخمرونها بمجاخرتهم")[0]
	var analyses []mizan.Analysis
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		analyses = mizan.Default().AppendGuesses(analyses[:0], words[i%len(words)])
	}
}
