package guess

import (
	_ "embed" // for the default model
	"encoding/binary"
	"errors"
	"math"
	"sync"

	"github.com/mizan-morph/mizan/fst"
	"github.com/mizan-morph/mizan/internal/compiled"
)

//go:generate go run ../cmd/fitguesser ../../lexicon/data model.bin

//go:embed model.bin
var embedded []byte

// Default returns the model that was fitted to the embedded lexicon. It is read
// in place.
var Default = sync.OnceValue(func() *Model {
	m, _ := Load(embedded) // a test holds the file to be sound, and a nil model only guesses X
	return m
})

// A model's file is magic, which ends in the format's version, and then each
// table behind its length in four bytes.
const magic = "MIZANGUESS\x00\x01"

// Tables are the parts of a model.
type Tables struct {
	// Moulds is a compiled lexicon with one stem an entry, the likeliest first.
	// Lemmas and roots are spellings with slots, and properties a [Trait].
	Moulds []byte
	// Lemmas holds the odds of each stem's lemma, and Stems those of the stem.
	Lemmas, Stems Odds
	// Forms holds the odds of each form, and Groups their sum for each group.
	Forms, Groups Odds
	// Triliterals holds the odds of every root of three letters, by [Trigram].
	Triliterals Odds
	// Quadriliterals is an index from the known roots of four letters to the
	// bits of their odds. Any other has the product of its Radicals' odds.
	Quadriliterals []byte
	Radicals       Odds
	// Letters holds the odds of a letter in a name or loanword after two
	// others, by [Trigram].
	Letters Odds
}

func (t *Tables) all() []*[]byte {
	return []*[]byte{
		&t.Moulds, (*[]byte)(&t.Lemmas), (*[]byte)(&t.Stems), (*[]byte)(&t.Forms), (*[]byte)(&t.Groups),
		(*[]byte)(&t.Triliterals), &t.Quadriliterals, (*[]byte)(&t.Radicals), (*[]byte)(&t.Letters),
	}
}

// Bytes returns the model's file.
func (t *Tables) Bytes() []byte {
	data := []byte(magic)
	for _, table := range t.all() {
		data = append(binary.LittleEndian.AppendUint32(data, uint32(len(*table))), *table...)
	}
	return data
}

// A Model guesses words. It is safe for concurrent use.
type Model struct {
	tables         Tables
	moulds         *compiled.File
	quadriliterals *fst.Index
}

var errFormat = errors.New("not a guesser's model of this version")

// Load reads in place what [Tables.Bytes] wrote. It is not for users' files.
func Load(data []byte) (*Model, error) {
	if len(data) < len(magic) || string(data[:len(magic)]) != magic {
		return nil, errFormat
	}
	m, rest := new(Model), data[len(magic):]
	for _, table := range m.tables.all() {
		if len(rest) < 4 || uint64(binary.LittleEndian.Uint32(rest)) > uint64(len(rest)-4) {
			return nil, errFormat
		}
		end := 4 + binary.LittleEndian.Uint32(rest)
		*table, rest = rest[4:end], rest[end:]
	}
	var err error
	if m.moulds, err = compiled.OpenTrusted(m.tables.Moulds); err != nil {
		return nil, err
	}
	if m.quadriliterals, err = fst.LoadIndex(m.tables.Quadriliterals); err != nil {
		return nil, err
	}
	return m, nil
}

// Odds is a table of numbers, each the upper half of a float32.
type Odds []byte

// NewOdds returns the table of the values.
func NewOdds(values []float64) Odds {
	table := make(Odds, 0, 2*len(values))
	for _, v := range values {
		table = binary.LittleEndian.AppendUint16(table, uint16((math.Float32bits(float32(v))+1<<15)>>16))
	}
	return table
}

func (o Odds) at(i int) float64 {
	return float64(math.Float32frombits(uint32(binary.LittleEndian.Uint16(o[2*i:])) << 16))
}

// Alphabet numbers the letters for the tables. Its first sign is the edge of a
// word, and Q is a root's hamza.
const Alphabet = "#QAbptvjHxd*rzs$SDTZEgfqklmnhwYy'|>&<}"

var letterIndex = func() (table [256]uint8) {
	for i := range len(Alphabet) {
		table[Alphabet[i]] = uint8(i)
	}
	return table
}()

// Trigram returns the place of three letters in a table.
func Trigram(a, b, c byte) int {
	return (int(letterIndex[a])*len(Alphabet)+int(letterIndex[b]))*len(Alphabet) + int(letterIndex[c])
}

// rootOdds returns the odds of a mould's root with its slots filled.
func (m *Model) rootOdds(template string, radicals *[len(Slots)]byte) float64 {
	var root [4]byte
	for i := range len(template) {
		if root[i] = template[i]; slotOf[root[i]] != 0 {
			root[i] = radicals[slotOf[root[i]]-1]
		}
	}
	if len(template) == 3 {
		return m.tables.Triliterals.at(Trigram(root[0], root[1], root[2]))
	}
	if bits, ok := m.quadriliterals.Get(root[:]); ok {
		return float64(math.Float32frombits(uint32(bits)))
	}
	odds := 1.0
	for _, radical := range root {
		odds *= m.tables.Radicals.at(int(letterIndex[radical]))
	}
	return odds
}
