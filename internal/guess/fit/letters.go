package fit

import "github.com/mizan-morph/mizan/internal/guess"

const alphabetSize = len(guess.Alphabet)

// letterCounts counts the trigrams of names and loanwords.
type letterCounts [alphabetSize * alphabetSize * alphabetSize]float64

func (c *letterCounts) add(letters string) {
	edge := guess.Alphabet[:1]
	padded := edge + edge + letters + edge
	for i := 2; i < len(padded); i++ {
		c[guess.Trigram(padded[i-2], padded[i-1], padded[i])]++
	}
}

// odds returns the odds of each letter after each two.
func (c *letterCounts) odds() guess.Odds {
	const n = alphabetSize
	var unigrams, even [n]float64
	var bigrams [n * n]float64
	for i, count := range c {
		unigrams[i%n] += count
		bigrams[i%(n*n)] += count
		even[i%n] = 1 / float64(n)
	}
	single := smoothed(unigrams[:], even[:])
	var odds []float64
	for context := range n * n {
		pair := smoothed(bigrams[context%n*n:][:n], single)
		odds = append(odds, smoothed(c[context*n:][:n], pair)...)
	}
	return guess.NewOdds(odds)
}

// smoothed mixes counts with the odds from a shorter context, the more so the
// more kinds of letter they show (Witten and Bell).
func smoothed(counts, shorter []float64) []float64 {
	const trust = 3 // in the shorter context, for each kind
	total, prior := 0.0, 1.0
	for _, count := range counts {
		if total += count; count > 0 {
			prior += trust
		}
	}
	odds := make([]float64, len(counts))
	for i, count := range counts {
		odds[i] = (count + float64(prior*shorter[i])) / (total + prior)
	}
	return odds
}
