package odds

import (
	"encoding/binary"
	"maps"
	"slices"

	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/paradigm"
)

// The smoothing, in occurrences.
const (
	// A lemma is taken to occur this much more often than it was seen.
	writtenExtra, derivedExtra = 1, 0.05
	// A derived lemma that is seen less often than this gets no record.
	leastDerived = 0.1
	// A lemma's shapes and attachments are those of its part of speech for this
	// many occurrences, and for this share of the rest.
	classWeight, classShare = 8, 0.3
	// Every shared slot is taken to occur this much more often.
	sharedExtra = 0.05

	// newLemma is the probability of a written lemma that training never met.
	newLemma = 2e-5
)

// Counts gather the expected occurrences of readings, to make a [Table] of.
type Counts struct {
	lemmas map[uint32]*LemmaCounts
	shared [sharedCount]float64
}

// LemmaCounts are the [Counts] of one lemma.
type LemmaCounts struct {
	owner       *Counts
	pos         paradigm.POS
	derived     bool
	shapes      [shapeCount]float64
	attachments [attachmentCount]float64
}

// Lemma returns the counts of a lemma, which from now on is one that training
// has met.
func (c *Counts) Lemma(id uint32, pos paradigm.POS, flags compiled.Flags) *LemmaCounts {
	l := c.lemmas[id]
	if l == nil {
		if c.lemmas == nil {
			c.lemmas = map[uint32]*LemmaCounts{}
		}
		l = &LemmaCounts{owner: c, pos: pos, derived: flags&compiled.Derived != 0}
		c.lemmas[id] = l
	}
	return l
}

// Add counts n occurrences of a reading of the lemma.
func (l *LemmaCounts) Add(s Slots, n float64) {
	l.shapes[s.shape] += n
	l.attachments[s.attachment] += n
	if s.cell%cellWidth != governed {
		l.owner.shared[s.cell] += n
	}
	l.owner.shared[cellCount+int(s.prefix)] += n
	l.owner.shared[cellCount+prefixCount+int(s.suffix)] += n
}

// Table returns the smoothed odds of what was counted.
func (c *Counts) Table() *Table {
	var classes [classCount]LemmaCounts
	var kept []uint32
	total := 1.0
	for _, id := range slices.Sorted(maps.Keys(c.lemmas)) {
		l := c.lemmas[id]
		n := sum(l.shapes[:])
		total += n
		// Each common lemma has one vote, since it is rare ones that need the result.
		class, vote := &classes[classOf(l.pos)], 1/(n+classWeight)
		addScaled(class.shapes[:], l.shapes[:], vote)
		addScaled(class.attachments[:], l.attachments[:], vote)
		if !l.derived || n >= leastDerived {
			kept = append(kept, id)
		}
	}
	data := make([]byte, lemmasAt+(len(kept)*3/2+1)*recordSize)
	copy(data, header)
	t := open(data)
	c.writeShared(data[sharedAt:defaultsAt])
	for i := range classes {
		var none LemmaCounts
		none.write(t.unseen(paradigm.POS(i), false), newLemma, &classes[i])
		none.write(t.unseen(paradigm.POS(i), true), min(derivedExtra/total, newLemma), &classes[i])
	}
	for _, id := range kept {
		l, r, extra := c.lemmas[id], t.find(id), float64(writtenExtra)
		if l.derived {
			extra = derivedExtra
		}
		binary.LittleEndian.PutUint32(r[:], id)
		l.write(r, (sum(l.shapes[:])+extra)/total, &classes[classOf(l.pos)])
	}
	return t
}

func (l *LemmaCounts) write(r *record, probability float64, class *LemmaCounts) {
	r[frequencyAt] = costOf(probability)
	writeSmoothed(r[shapeAt:], l.shapes[:], class.shapes[:])
	writeSmoothed(r[attachmentAt:], l.attachments[:], class.attachments[:])
}

func writeSmoothed(costs []byte, own, class []float64) {
	n, votes := sum(own), sum(class)+sharedExtra*float64(len(class))
	weight := classWeight + classShare*n
	for i := range own {
		costs[i] = costOf((own[i] + weight*(class[i]+sharedExtra)/votes) / (n + weight))
	}
}

func (c *Counts) writeShared(costs []byte) {
	at := 0
	for _, kind := range [...]struct{ count, width int }{{cellCount, cellWidth}, {prefixCount, prefixWidth}, {suffixCount, suffixWidth}} {
		for end := at + kind.count; at < end; at += kind.width {
			row := c.shared[at : at+kind.width]
			total := sum(row) + sharedExtra*float64(kind.width)
			for i, n := range row {
				costs[at+i] = costOf((n + sharedExtra) / total)
			}
		}
	}
	for i := governed; i < cellCount; i += cellWidth {
		costs[i] = 0
	}
}

func sum(values []float64) (total float64) {
	for _, v := range values {
		total += v
	}
	return total
}

func addScaled(dst, values []float64, scale float64) {
	for i, v := range values {
		dst[i] += v * scale
	}
}
