// Package odds says how likely a reading is, out of context.
//
// The probability of a reading is a product: of its lemma, of the lemma's
// shape and attachment (see [Slots]), and of the rest of its cell and its
// clitics, which all lemmas of a part of speech share. Each factor is stored as
// a cost of one byte, in a table that is read in place.
package odds

import (
	_ "embed" // for the trained table
	"encoding/binary"
	"math"

	"github.com/mizan-morph/mizan/internal/clitic"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/paradigm"
)

// A table holds a header, the shared costs, a record for the unseen lemmas of
// each class, and an open hash table of the records of the others.
const (
	header     = "MIZANODD\x01\x00\x00\x00"
	sharedAt   = len(header)
	defaultsAt = sharedAt + sharedCount
	lemmasAt   = defaultsAt + 2*classCount*recordSize

	// A record is a lemma's ID and then its costs.
	frequencyAt  = 4
	shapeAt      = frequencyAt + 1
	attachmentAt = shapeAt + shapeCount
	recordSize   = attachmentAt + attachmentCount

	// A cost of stepsPerBit halves a probability.
	stepsPerBit = 8
)

// A Table holds trained odds. It is safe for concurrent use.
type Table struct {
	data    []byte
	records uint64
}

//go:embed odds.bin
var embedded []byte

var embeddedTable = open(embedded)

// Embedded returns the table that ships with the library.
func Embedded() *Table { return embeddedTable }

// Even returns a table in which every reading weighs 1.
func Even() *Table {
	data := make([]byte, lemmasAt+recordSize)
	copy(data, header)
	return open(data)
}

func open(data []byte) *Table {
	if len(data) <= lemmasAt || string(data[:sharedAt]) != header {
		return Even() // only until the trainer has written a new format
	}
	return &Table{data, uint64((len(data) - lemmasAt) / recordSize)}
}

// Bytes returns the table as it is stored, which must not be changed.
func (t *Table) Bytes() []byte { return t.data }

type record = [recordSize]byte

// find returns the record with the given ID, or the empty one where it belongs.
func (t *Table) find(id uint32) *record {
	const scatter = 0x9E3779B1
	for i := uint64(id*scatter) * t.records >> 32; ; i++ {
		if i == t.records {
			i = 0
		}
		r := (*record)(t.data[lemmasAt+int(i)*recordSize:])
		if stored := binary.LittleEndian.Uint32(r[:]); stored == id || stored == 0 {
			return r
		}
	}
}

func (t *Table) unseen(pos paradigm.POS, derived bool) *record {
	i := 2 * classOf(pos)
	if derived {
		i++
	}
	return (*record)(t.data[defaultsAt+i*recordSize:])
}

// A Lemma holds what is known of one lemma's frequency.
type Lemma struct {
	shared *[sharedCount]byte
	record *record
	pos    paradigm.POS
}

// Lemma returns the odds of the lemma with the given [compiled.LemmaID]. One
// that training never met, such as a user's own, counts as fairly common,
// unless the compiler derived it.
func (t *Table) Lemma(id uint32, pos paradigm.POS, flags compiled.Flags) Lemma {
	r := t.find(id)
	if binary.LittleEndian.Uint32(r[:]) == 0 {
		r = t.unseen(pos, flags&compiled.Derived != 0)
	}
	return Lemma{(*[sharedCount]byte)(t.data[sharedAt:]), r, pos}
}

// Reading returns the probability of one form of the lemma, with its clitics.
func (l Lemma) Reading(f paradigm.Features, prefix clitic.Prefix, suffix clitic.Suffix) float32 {
	return l.Weight(SlotsOf(l.pos, f, prefix, suffix))
}

// Weight is [Lemma.Reading] for slots that are already known.
func (l Lemma) Weight(s Slots) float32 {
	cost := int(l.record[frequencyAt]) + int(l.record[shapeAt+s.shape]) + int(l.record[attachmentAt+s.attachment]) +
		int(l.shared[s.cell]) + int(l.shared[cellCount+int(s.prefix)]) + int(l.shared[cellCount+prefixCount+int(s.suffix)])
	// The bound leaves a float32 room for the odds of slips and variants.
	const mantissaBits, mostBits = 23, 80
	return math.Float32frombits(math.Float32bits(fractions[cost%stepsPerBit]) - uint32(min(cost/stepsPerBit, mostBits))<<mantissaBits)
}

// fractions holds the probabilities of the costs below one bit.
var fractions = [stepsPerBit]float32{1, 0.917004, 0.840896, 0.771105, 0.707107, 0.648420, 0.594604, 0.545254}

func costOf(probability float64) byte {
	return byte(min(max(math.Round(-math.Log2(probability)*stepsPerBit), 0), math.MaxUint8))
}
