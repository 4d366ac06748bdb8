package tagger

import (
	"bytes"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/lookup"
	"github.com/mizan-morph/mizan/lexicon"
	"github.com/mizan-morph/mizan/paradigm"
)

func TestEmbeddedModelIsInThisFormat(t *testing.T) {
	if !bytes.Equal(Embedded().Bytes(), embedded) {
		t.Error("weights.bin is stale: train again")
	}
}

func TestRulesNameListedLemmas(t *testing.T) {
	file := (*compiled.File)(lexicon.Default())
	listed := map[uint32]bool{}
	for i := range file.EntryCount() {
		listed[file.Entry(i).ID()] = true
	}
	for _, rule := range rules {
		for lemma := range strings.FieldsSeq(rule.lemmas) {
			if !listed[compiled.LemmaID(lemma, rule.pos)] {
				t.Errorf("the lexicon has no %v %s", rule.pos, lemma)
			}
		}
	}
}

func TestRoleOfNumber(t *testing.T) {
	for digits, want := range map[string]role{
		"3": counts3To10, "10": counts3To10, "105": counts3To10, "11": counts11To99, "1,250": counts11To99,
		"100": countsHundreds, "5000": countsHundreds, "1948": timeWord,
	} {
		if got := roleOfNumber(digits); got != want {
			t.Errorf("%s has role %d, want %d", digits, got, want)
		}
	}
}

func TestScoreOfIsNearTheLogarithm(t *testing.T) {
	for odds := 1.0; odds > leastOdds; odds *= 0.83 {
		if got, want := float64(scoreOf(float32(odds)))/Nat, math.Log(odds); math.Abs(got-want) > 0.15 {
			t.Errorf("the score of %v is %v nats, want %v", odds, got, want)
		}
	}
}

func reading(id uint32, pos paradigm.POS, score float32) lookup.Reading {
	return lookup.Reading{ID: id, POS: pos, Score: score}
}

func newWord(text string, readings ...lookup.Reading) *Word {
	w := new(Word)
	w.Set(text, readings)
	return w
}

func TestWordKeepsWhatContextCouldChoose(t *testing.T) {
	w := newWord("x",
		reading(1, paradigm.Noun, 0.5), reading(1, paradigm.Noun, 0.2), // the same again
		reading(2, paradigm.Noun, 0.2), reading(3, paradigm.Noun, 0.01), // a close twin, and a far one
		reading(4, paradigm.Adjective, 0.01), reading(5, paradigm.Particle, 1e-6))
	var kept []uint32
	for _, c := range w.Candidates {
		kept = append(kept, c.Reading.ID)
	}
	if want := []uint32{1, 2, 4}; !slices.Equal(kept, want) {
		t.Errorf("kept lemmas %v, want %v", kept, want)
	}
}

// The trainer sets the weights of AppendFeatures, so Best must read the same ones.
func TestSearchFollowsTheWeightsOfFeatures(t *testing.T) {
	words := []*Word{
		newWord("a", reading(1, paradigm.Noun, 0.7), reading(2, paradigm.Adposition, 0.3)),
		newWord("b", reading(3, paradigm.Particle, 1)),
		newWord("c", reading(4, paradigm.Noun, 0.6), reading(5, paradigm.Adjective, 0.3), reading(6, paradigm.Adverb, 0.1)),
	}
	var s Search
	if got := s.Best(Blank(), words); !slices.Equal(got, []uint8{0, 0, 0}) {
		t.Errorf("the odds alone chose %v", got)
	}
	for _, want := range [][]uint8{{1, 0, 2}, {0, 0, 1}, {1, 0, 0}} {
		m := Blank()
		for _, feature := range AppendFeatures(nil, words, want) {
			m.Set(feature, Nat/4)
		}
		if got := s.Best(m, words); !slices.Equal(got, want) {
			t.Errorf("chose %v, want %v", got, want)
		}
	}
	if got := s.Best(Blank(), nil); len(got) != 0 {
		t.Errorf("chose %v for no words", got)
	}
}
