package training

import (
	"math"
	"math/rand/v2"

	"github.com/mizan-morph/mizan/internal/tagger"
)

const (
	epochs = 8
	// margin is how far a right reading must lead a wrong one.
	margin = 4 * tagger.Nat
	// rate is the first step of a weight. Later ones shrink, as in AdaGrad.
	rate = 0.2 * tagger.Nat
	// inertia slows the steps of a feature that has seldom been seen.
	inertia = 1.0
)

// A perceptron fits the context model. Where several readings agree with a
// label, the one that the model likes best counts as right.
type perceptron struct {
	model   *tagger.Model
	weights []weight
	// clock counts the examples seen.
	clock float64

	search        tagger.Search
	right         []uint8
	wanted, found []uint32
	touched       []uint32
}

type weight struct {
	value, squares float64
	// late is the sum of each step times its time, which gives the average.
	late float64
	// pending is the gradient of the present example.
	pending float64
}

// fitContext returns the model's weights averaged over all its steps.
func fitContext(examples []example) *tagger.Model {
	p := perceptron{model: tagger.Blank(), weights: make([]weight, tagger.WeightCount)}
	random := rand.New(rand.NewPCG(1, 1)) //nolint:gosec // the order must be the same in every run
	for range epochs {
		for _, i := range random.Perm(len(examples)) {
			p.learn(&examples[i])
		}
	}
	for feature, w := range p.weights {
		p.model.Set(uint32(feature), rounded(w.value-w.late/max(p.clock, 1)))
	}
	return p.model
}

func (p *perceptron) learn(e *example) {
	const forbidden = -1000 * tagger.Nat
	p.clock++
	p.right = append(p.right[:0], p.best(e, forbidden)...)
	rival := p.best(e, margin)
	// The search is not exact, so a rival that is right may still differ.
	mistaken := false
	for i, c := range rival {
		mistaken = mistaken || e.isWrong(i, int(c))
	}
	if !mistaken {
		return
	}
	p.wanted = tagger.AppendFeatures(p.wanted[:0], e.words, p.right)
	p.found = tagger.AppendFeatures(p.found[:0], e.words, rival)
	p.touched = p.touched[:0]
	for i, wanted := range p.wanted {
		if found := p.found[i]; found != wanted {
			p.weights[wanted].pending++
			p.weights[found].pending--
			p.touched = append(p.touched, wanted, found)
		}
	}
	for _, feature := range p.touched {
		w := &p.weights[feature]
		w.squares += w.pending * w.pending
		step := rate * w.pending / math.Sqrt(w.squares+inertia)
		w.value, w.late, w.pending = w.value+step, w.late+step*p.clock, 0
		p.model.Set(feature, rounded(w.value))
	}
}

// best tags an example, with a bonus for each wrong candidate.
func (p *perceptron) best(e *example, bonus int32) []uint8 {
	p.search.Bonus = func(word, candidate int) int32 {
		if e.isWrong(word, candidate) {
			return bonus
		}
		return 0
	}
	return p.search.Best(p.model, e.words)
}

func rounded(value float64) int8 {
	return int8(min(max(math.Round(value), math.MinInt8), math.MaxInt8))
}
