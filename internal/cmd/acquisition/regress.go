package main

import (
	"cmp"
	"maps"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/mizan-morph/mizan/internal/acquire"
	"github.com/mizan-morph/mizan/lexicon"
)

const (
	epochs = 40
	rate   = 0.1
	decay  = 1e-3
	// minExamples is how often a value or a feature must occur to be learnt.
	minExamples = 5
)

// regress fits a logistic regression by gradient descent, in a seeded order.
// The commonest value comes first.
func regress(examples []example, valueOf func(*lexicon.Entry) string) *acquire.Linear {
	values, features, truths := map[string]int{}, map[acquire.Feature]int{}, make([]string, len(examples))
	for i, x := range examples {
		truths[i] = valueOf(x.truth)
		values[truths[i]]++
		for _, o := range x.evidence {
			features[o.Feature]++
		}
	}
	maps.DeleteFunc(values, func(_ string, n int) bool { return n < minExamples })
	model := &acquire.Linear{Weights: map[acquire.Feature][]float64{}}
	model.Values = slices.SortedFunc(maps.Keys(values), func(a, b string) int {
		return cmp.Or(cmp.Compare(values[b], values[a]), cmp.Compare(a, b))
	})
	if len(model.Values) < 2 {
		return model
	}
	for feature, n := range features {
		if n >= minExamples {
			model.Weights[feature] = make([]float64, len(model.Values))
		}
	}
	random := rand.New(rand.NewPCG(1, 2))
	for epoch := range epochs {
		for _, i := range random.Perm(len(examples)) {
			if truth := slices.Index(model.Values, truths[i]); truth >= 0 {
				descend(model, examples[i].evidence, truth, rate*float64(epochs-epoch)/epochs)
			}
		}
	}
	return model
}

func descend(model *acquire.Linear, evidence []acquire.Observation, truth int, step float64) {
	faults := model.Scores(evidence)
	most, sum := slices.Max(faults), 0.0
	for i := range faults {
		faults[i] = math.Exp(faults[i] - most)
		sum += faults[i]
	}
	for i := range faults {
		faults[i] /= sum
	}
	faults[truth]--
	for _, o := range evidence {
		weights := model.Weights[o.Feature]
		for i := range weights {
			weights[i] -= step * (faults[i]*o.Value + decay*weights[i])
		}
	}
}
