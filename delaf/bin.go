package delaf

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"
)

// A field says how a number is stored in a .bin.
type field byte

const (
	twoBytes field = iota
	threeBytes
	fourBytes
	variable
)

// automaton is a .bin: the forms, each ending at the number of an .inf line.
type automaton struct {
	data                []byte
	header, root        int
	classicStates       bool
	index, char, offset field
}

var errTruncated = errors.New("the .bin is truncated or damaged")

func parseBin(data []byte) (automaton, error) {
	const classicHeader, newHeader = 4, 9
	switch {
	case len(data) < classicHeader:
		return automaton{}, errTruncated
	case data[0] == 0:
		if size := binary.BigEndian.Uint32(data); int(size) != len(data) {
			return automaton{}, fmt.Errorf("%w: it has %d bytes and should have %d", errTruncated, len(data), size)
		}
		return automaton{data, classicHeader, classicHeader, true, threeBytes, twoBytes, threeBytes}, nil
	case data[0] == 2:
		return automaton{}, errors.New("the .bin2 format is not supported: compress the dictionary as .bin")
	case data[0] > 2:
		return automaton{}, errors.New("not a Unitex .bin")
	case len(data) < newHeader || data[1] > 1 || field(max(data[2], data[3], data[4])) > variable:
		return automaton{}, errTruncated
	}
	root := int(min(binary.BigEndian.Uint32(data[5:]), math.MaxInt32))
	return automaton{data, newHeader, root, data[1] == 0, field(data[2]), field(data[3]), field(data[4])}, nil
}

// stateReader decodes one state. After a fault it returns zeros.
type stateReader struct {
	*automaton
	at    int
	final bool
	line  int // of the .inf, if final
	arcs  int
	err   error
}

func (a *automaton) state(at int) stateReader {
	s := stateReader{automaton: a, at: at}
	if at < a.header {
		s.err = errTruncated
	}
	if a.classicStates {
		n := s.number(twoBytes)
		s.final, s.arcs = n&0x8000 == 0, n&0x7FFF
	} else {
		n := s.number(variable)
		s.final, s.arcs = n&1 != 0, n>>1
	}
	if s.final {
		s.line = s.number(a.index)
	}
	return s
}

// arc reads the next arc: a UTF-16 unit and the state that it leads to.
func (s *stateReader) arc() (unit uint16, target int) {
	char := s.number(s.char)
	if char > math.MaxUint16 {
		s.err = errTruncated
	}
	return uint16(char), s.number(s.offset)
}

func (s *stateReader) number(f field) int {
	if s.err != nil || s.at >= len(s.data) {
		s.err = errTruncated
		return 0
	}
	rest := s.data[s.at:]
	size := int(f) + 2
	if f == variable {
		size = max(int(rest[0]>>5)-2, 1)
	}
	if size > len(rest) {
		s.err = errTruncated
		return 0
	}
	s.at += size
	var n uint64
	switch {
	case f != variable:
		for _, b := range rest[:size] {
			n = n<<8 | uint64(b)
		}
	case size == 1:
		n = uint64(rest[0])
	default: // five low bits, and then bytes of rising weight
		n = uint64(rest[0] & 31)
		for i, b := range rest[1:size] {
			n |= uint64(b) << (5 + 8*i)
		}
	}
	if n > math.MaxInt32 {
		s.err = errTruncated
		return 0
	}
	return int(n)
}
