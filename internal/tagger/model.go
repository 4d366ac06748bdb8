// Package tagger chooses one reading for each word of a sentence.
//
// A sequence of readings scores the sum of their log odds and of the weights of
// their features. A feature pairs something about the context, its row, with one
// view of a reading, its column. Rows are hashed once for a word or a
// hypothesis, and columns once for a reading, so that a pair costs an addition
// and a load.
package tagger

import _ "embed" // for the trained weights

const (
	header     = "MIZANCTX\x01\x00\x00\x00"
	weightBits = 19 // so that the weights fit a second-level cache

	// WeightCount is the number of weights, among which features are hashed.
	WeightCount = 1 << weightBits
	// Nat is the score that multiplies the odds of a reading by e.
	Nat = 16
)

// A Model holds a signed byte for each feature. It is safe for concurrent use,
// as long as no weight is being set.
type Model struct {
	data    []byte
	weights *[WeightCount]byte
}

//go:embed weights.bin
var embedded []byte

var embeddedModel = open(embedded)

// Embedded returns the model that ships with the library. It is read in place.
func Embedded() *Model { return embeddedModel }

// Blank returns a model whose weights are zero, which follows the odds alone.
func Blank() *Model {
	data := make([]byte, len(header)+WeightCount)
	copy(data, header)
	return open(data)
}

func open(data []byte) *Model {
	if len(data) != len(header)+WeightCount || string(data[:len(header)]) != header {
		return Blank() // only until the trainer has written a new format
	}
	return &Model{data, (*[WeightCount]byte)(data[len(header):])}
}

// Bytes returns the model as it is stored, which must not be changed.
func (m *Model) Bytes() []byte { return m.data }

// Set changes the weight of a feature in a [Blank] model.
func (m *Model) Set(feature uint32, weight int8) { m.weights[feature] = byte(weight) }

// score sums the weights that the rows give a candidate.
func (m *Model) score(rows []row, c *Candidate) (sum int32) {
	weights := m.weights
	for ; len(rows) >= 4; rows = rows[4:] { // four loads at a time overlap their waits
		sum += int32(int8(weights[rows[0].feature(c)])) + int32(int8(weights[rows[1].feature(c)])) +
			int32(int8(weights[rows[2].feature(c)])) + int32(int8(weights[rows[3].feature(c)]))
	}
	for _, r := range rows {
		sum += int32(int8(weights[r.feature(c)]))
	}
	return sum
}

func (r row) feature(c *Candidate) uint32 { return (r.fact + c.columns[r.view]) % WeightCount }

// scatter is the golden ratio's fraction, for hashing by multiplication.
const scatter = 0x9E3779B97F4A7C15

// mix hashes two values into one.
func mix(a, b uint32) uint32 {
	h := (uint64(a)<<32 | uint64(b)) * scatter
	return uint32((h ^ h>>32) * scatter >> 32)
}

// none fills a place in [pack].
const none uint8 = 0

func bit(b bool) uint8 {
	if b {
		return 1
	}
	return 0
}

// pack joins four small values into one.
func pack[A, B, C, D ~uint8](a A, b B, c C, d D) uint32 {
	return uint32(a)<<24 | uint32(b)<<16 | uint32(c)<<8 | uint32(d)
}
