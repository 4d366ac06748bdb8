// Package compiled reads and writes the compiled lexicon. docs/lexicon.md
// describes the format. Every table is read in place.
package compiled

import (
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"strings"

	"github.com/mizan-morph/mizan/fst"
)

// Magic begins every compiled lexicon.
const Magic = "MIZANLEX"

// Version is the format that this package writes, and the newest that it reads.
const Version = 1

// The tables, in the order in which they are stored.
const (
	textTable = iota
	entryTable
	stemTable
	groupTable
	formTable
	cellTable
	stemListTable
	groupListTable
	indexTable
	tableCount
)

// Offsets in the header, and the sizes of records.
const (
	versionAt  = len(Magic)
	checksumAt = versionAt + 4
	shiftAt    = checksumAt + 4
	lengthsAt  = shiftAt + 4
	headerSize = lengthsAt + 4*tableCount

	entrySize = 36
	stemSize  = 16
	groupSize = 16
	formSize  = 8
	cellSize  = 16
)

var le = binary.LittleEndian

// ErrDamaged is the cause of every error about a file's contents.
var ErrDamaged = errors.New("the compiled lexicon is damaged")

// A File is a compiled lexicon. It is safe for concurrent use.
type File struct {
	data []byte
	text string
	// shift splits a value of the index into its two list offsets.
	shift uint

	entries, stems, groups, forms, cells, stemLists, groupLists []byte

	index fst.Index
}

func checksum(data []byte) uint32 { return crc32.ChecksumIEEE(data[shiftAt:]) }

// Open checks data in full and returns the lexicon that it holds. No method of
// the result can then fail, whoever made the data.
func Open(data []byte) (*File, error) {
	if err := checkHeader(data); err != nil {
		return nil, err
	}
	if checksum(data) != le.Uint32(data[checksumAt:]) {
		return nil, fmt.Errorf("%w: it was cut short or altered, and its checksum does not match", ErrDamaged)
	}
	f, err := OpenTrusted(data)
	if err != nil {
		return nil, err
	}
	if table := f.faultyTable(); table != "" {
		return nil, fmt.Errorf("%w: its %s point outside the file", ErrDamaged, table)
	}
	return f, nil
}

// OpenTrusted is [Open] in constant time, for data that [Builder] wrote.
func OpenTrusted(data []byte) (*File, error) {
	if err := checkHeader(data); err != nil {
		return nil, err
	}
	var tables [tableCount][]byte
	rest := data[headerSize:]
	for i := range tables {
		length := le.Uint32(data[lengthsAt+4*i:])
		if uint64(length) > uint64(len(rest)) {
			return nil, fmt.Errorf("%w: it is cut short", ErrDamaged)
		}
		tables[i], rest = rest[:length:length], rest[length:]
	}
	index, err := fst.LoadIndex(tables[indexTable])
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrDamaged, err)
	}
	return &File{
		data: data, text: aliasString(tables[textTable]), shift: uint(le.Uint32(data[shiftAt:]) & 31),
		entries: tables[entryTable], stems: tables[stemTable], groups: tables[groupTable],
		forms: tables[formTable], cells: tables[cellTable],
		stemLists: tables[stemListTable], groupLists: tables[groupListTable], index: *index,
	}, nil
}

func checkHeader(data []byte) error {
	if !strings.HasPrefix(aliasString(data), Magic) {
		return errors.New("not a compiled Mizan lexicon")
	}
	if len(data) < headerSize {
		return fmt.Errorf("%w: it is cut short", ErrDamaged)
	}
	switch version := le.Uint32(data[versionAt:]); {
	case version > Version:
		return fmt.Errorf("the compiled lexicon has format version %d, from a newer Mizan than this one, "+
			"which reads up to version %d: upgrade, or build it again from its source", version, Version)
	case version == 0:
		return fmt.Errorf("%w: it has no format version", ErrDamaged)
	}
	return nil
}

// Bytes returns the whole file, which must not be changed.
func (f *File) Bytes() []byte { return f.data }

// Index returns the transducer from keys to their [Hits].
func (f *File) Index() *fst.Index { return &f.index }
