package fit

import (
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/fst"
	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/guess"
)

// rootCounts holds the weight of the entries of each root. Weights are whole
// quarters, so their sums do not depend on the order of a map.
type rootCounts map[string]float64

// The shares of new words whose root is new too.
const (
	newTriliterals    = 0.03
	newQuadriliterals = 0.3
)

func (c rootCounts) add(root string, weight float64) {
	radicals, _ := abjad.ParseRoot(root)
	c[radicals] += weight
}

func (c rootCounts) sum(keep func(radicals string) bool) (sum float64) {
	for radicals, weight := range c {
		if keep(radicals) {
			sum += weight
		}
	}
	return sum
}

func (c rootCounts) total() float64 { return max(c.sum(func(string) bool { return true }), 1) }

func (c rootCounts) ofLength(n int) float64 {
	return max(c.sum(func(radicals string) bool { return len(radicals) == n }), 1)
}

// share returns the odds that a root of its length fits a root with slots.
func (c rootCounts) share(root string) float64 {
	if root == "" {
		return 1
	}
	fitting := c.sum(func(radicals string) bool {
		if len(radicals) != len(root) || len(root) == 3 && root[1] == root[2] && radicals[1] != radicals[2] {
			return false
		}
		for i := range len(root) {
			if root[i] != radicals[i] && (!abjad.In(root[i], guess.Slots) || !abjad.IsStrong(radicals[i])) {
				return false
			}
		}
		return true
	})
	// A kind of root that is seldom seen is not trusted to be all there is.
	const unseen = 5
	return (fitting + unseen) / (c.ofLength(len(root)) + unseen)
}

// store fills the tables of roots. A new root is weighed by its letters.
func (c rootCounts) store(tables *guess.Tables) (err error) {
	const size = len(guess.Alphabet)
	radicals, seen := make([]float64, size), float64(size)
	for root := range c {
		for i := range len(root) {
			radicals[strings.IndexByte(guess.Alphabet, root[i])]++
			seen++
		}
	}
	for i := range radicals {
		radicals[i] = (radicals[i] + 1) / seen
	}
	triliterals := make([]float64, size*size*size)
	for i := range triliterals {
		triliterals[i] = newTriliterals * radicals[i/size/size] * radicals[i/size%size] * radicals[i%size]
	}
	var quadriliterals fst.IndexBuilder
	threes, fours := c.ofLength(3), c.ofLength(4)
	for _, root := range slices.Sorted(maps.Keys(c)) {
		switch {
		case len(root) == 4:
			odds := float32((1 - newQuadriliterals) * c[root] / fours)
			quadriliterals.Add([]byte(root), uint64(math.Float32bits(odds)))
		default:
			triliterals[guess.Trigram(root[0], root[1], root[2])] += float64((1 - newTriliterals) * c[root] / threes)
		}
	}
	for i := range radicals {
		radicals[i] *= math.Sqrt(math.Sqrt(newQuadriliterals))
	}
	tables.Triliterals, tables.Radicals = guess.NewOdds(triliterals), guess.NewOdds(radicals)
	tables.Quadriliterals, err = quadriliterals.Bytes()
	return err
}
