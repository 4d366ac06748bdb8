package acquire

import (
	"cmp"
	"container/heap"
	"math"
	"slices"

	"github.com/mizan-morph/mizan/internal/guess"
)

// Sister forms are grouped by how well a lemma explains them. A lemma's odds
// are tiny and are paid once, however many forms it has, so one that explains
// several words beats any that explain them apart. Against it count the forms
// that are unlikely for it, and counts that are out of proportion: a word whose
// "preposition" is there nine times in ten has none.

const (
	// lemmasPerWord is how many new lemmas an unknown word is expected to bring.
	lemmasPerWord = 0.5
	// proportionWeight is how many uses' worth the proportions of a lemma's
	// forms count for, each time that its frequency doubles.
	proportionWeight = 0.25
)

// A claim says that a word may be a form of a lemma. Its odds are logarithms.
type claim struct {
	lemma guess.LemmaID
	word  int32
	// prior is the lemma's odds, and likelihood the word's among its forms.
	prior, likelihood float32
	// gain is what the word adds to the lemma's score, against its best score
	// with no sisters.
	gain float32
}

func proportionUses(total float64) float64 { return proportionWeight * math.Log2(total) }

// claims returns the claims on words[from:to].
func (j *Job) claims(words []*tally, from, to int, listed *listings) []claim {
	// The more words there are, the less it takes to believe in one more lemma.
	lemmas := 1 + lemmasPerWord*float64(len(words))
	var all []claim
	var candidates []guess.Candidate
	for i := from; i < to; i++ {
		candidates = j.appendCandidates(candidates[:0], words[i], lemmas, listed)
		votes, uses := words[i].vote(), proportionUses(float64(words[i].count))
		start, best := len(all), math.Inf(-1)
		for _, c := range candidates {
			prior, likelihood := math.Log(c.Prior), math.Log(min(c.Likelihood, 1))
			best = max(best, prior+likelihood*(1+uses)+votes[c.POS])
			all = append(all, claim{c.ID, int32(i), float32(prior), float32(likelihood), float32(likelihood + votes[c.POS])})
		}
		for k := start; k < len(all); k++ {
			all[k].gain -= float32(best)
		}
	}
	return slices.Clone(all) // without its spare room
}

// appendCandidates appends one candidate for each lemma that a word may have,
// with the odds that it is among so many new lemmas.
func (j *Job) appendCandidates(dst []guess.Candidate, t *tally, lemmas float64, listed *listings) []guess.Candidate {
	word := t.word()
	for c := range j.Model.Candidates(&word) {
		c.Prior = min(c.Prior*lemmas, 1)
		listed.favour(&c)
		if at := slices.IndexFunc(dst, func(other guess.Candidate) bool { return other.ID == c.ID }); at >= 0 {
			dst[at].Likelihood += c.Likelihood * c.Prior / dst[at].Prior
		} else {
			dst = append(dst, c)
		}
	}
	return dst
}

// A family is a lemma and its sister forms, the commonest first.
type family struct {
	lemma guess.LemmaID
	words []*tally
}

// A bid is a lemma's claims, and its score when that was last worked out.
type bid struct {
	score    float64
	from, to int32
}

type bids []bid

func (b bids) Len() int { return len(b) }
func (b bids) Less(i, j int) bool {
	return b[i].score > b[j].score || b[i].score == b[j].score && b[i].from < b[j].from
}
func (b bids) Swap(i, j int) { b[i], b[j] = b[j], b[i] }
func (b *bids) Push(x any)   { *b = append(*b, x.(bid)) }
func (b *bids) Pop() any {
	*b = (*b)[:len(*b)-1]
	return nil
}

// An auction gives each word to one lemma, the best bid first.
type auction struct {
	words []*tally
	sold  []bool
	// wanted is the result of the last call of score.
	wanted []claim
}

// group returns the families of the words.
func group(words []*tally, claims []claim) []family {
	slices.SortFunc(claims, func(a, b claim) int {
		if a.lemma != b.lemma {
			return cmp.Compare(a.lemma, b.lemma)
		}
		return cmp.Compare(a.word, b.word)
	})
	a := auction{words: words, sold: make([]bool, len(words))}
	// A word's best lemma scores zero with that word alone, but for rounding.
	const hopeless = -0.01
	var queue bids
	for from, to := 0, 0; from < len(claims); from = to {
		for to < len(claims) && claims[to].lemma == claims[from].lemma {
			to++
		}
		if score := a.score(claims[from:to]); score > hopeless || to-from > 1 {
			queue = append(queue, bid{score, int32(from), int32(to)})
		}
	}
	heap.Init(&queue)
	var families []family
	owner := map[guess.LemmaID]int{}
	for len(queue) > 0 {
		best := &queue[0]
		switch score := a.score(claims[best.from:best.to]); {
		case len(a.wanted) == 0:
			heap.Pop(&queue)
		case score < best.score: // it has lost words since
			best.score = score
			heap.Fix(&queue, 0)
		default:
			// The bid stays, for any word that it left and no other lemma wants.
			lemma := a.wanted[0].lemma
			if _, ok := owner[lemma]; !ok {
				owner[lemma], families = len(families), append(families, family{lemma: lemma})
			}
			a.sell(&families[owner[lemma]])
		}
	}
	return families
}

func (a *auction) sell(f *family) {
	for _, c := range a.wanted {
		a.sold[c.word], f.words = true, append(f.words, a.words[c.word])
	}
	slices.SortFunc(f.words, commonestFirst)
}

// sums are what a lemma's score is made of.
type sums struct{ gain, count, fit float64 }

func (a *auction) plus(s sums, c claim, sign float64) sums {
	count := float64(a.words[c.word].count)
	return sums{s.gain + sign*float64(c.gain), s.count + sign*count, s.fit + sign*count*(float64(c.likelihood)-math.Log(count))}
}

// score takes from the gains the divergence of the counts from the likelihoods.
func (s sums) score() float64 {
	count := max(s.count, 1)
	return s.gain + proportionUses(count)*min(s.fit/count+math.Log(count), 0)
}

// score returns the score of a lemma with the unsold words that it is better
// off with, which it leaves in a.wanted.
func (a *auction) score(claims []claim) float64 {
	a.wanted = a.wanted[:0]
	var all sums
	for _, c := range claims {
		if !a.sold[c.word] {
			a.wanted, all = append(a.wanted, c), a.plus(all, c, 1)
		}
	}
	kept, left := a.wanted[:0], len(a.wanted)
	for _, c := range a.wanted {
		if left > 1 {
			if without := a.plus(all, c, -1); without.score() > all.score() {
				all, left = without, left-1
				continue
			}
		}
		kept = append(kept, c)
	}
	if a.wanted = kept; len(kept) == 0 {
		return math.Inf(-1)
	}
	return float64(kept[0].prior) + all.score()
}
