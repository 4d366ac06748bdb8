package fsa

import "encoding/binary"

// The layout is that of vellum's docs/format.md. A state's address is that of
// its last byte, and it is read downwards from there. Because a footer follows
// the last state, eight bytes can be loaded at any offset inside a state.
const (
	formatVersion = 1
	headerSize    = 16
	footerSize    = 16

	leaf = 0 // the address of the final state with no arcs

	flagSingle   = 0x80 // not final, and exactly one arc
	flagAdjacent = 0x40 // if single: the arc leads to the state just below
	flagFinal    = 0x40 // if not single
	lowBits      = 0x3F // a short label if single, or else the count of arcs
)

// shortLabels holds, from index 1, the labels that the format abbreviates.
const shortLabels = "\x00te/oasripcnw.hlm-du012g=:bf3y5&_4v9678k%?xCDASFIBEjPTzRNM+LOqHG"

// state is a decoded state, for all but the hot path in [Cursor.Next].
type state struct {
	final      bool
	arcs       int
	labels     int  // offset of the labels, in descending order; 0 if short
	short      byte // the only label, if abbreviated
	weightSize int
	bottom     int // the lowest offset, where the final weight lies
}

// decode reads the state at addr, which is leaf or lies between the header and
// the footer.
func decode(data []byte, addr uint32) (st state, ok bool) {
	if addr == leaf {
		return state{final: true}, true
	}
	p := int(addr)
	top := data[p]
	if top&lowBits == 0 {
		p--
	}
	if top&flagSingle != 0 {
		st.arcs = 1
		if st.short = shortLabels[top&lowBits]; st.short == 0 {
			st.labels = p
		}
		if top&flagAdjacent == 0 {
			p -= 1 + int(data[p-1]>>4) + int(data[p-1]&15)
		}
		st.bottom = p
		return st, p >= headerSize
	}
	st.final = top&flagFinal != 0
	if st.arcs = int(top & lowBits); st.arcs == 0 {
		st.arcs = longCount(data[p])
	}
	p--
	st.weightSize = int(data[p] & 15)
	st.labels = p - st.arcs
	st.bottom = st.labels - st.arcs*(int(data[p]>>4)+st.weightSize)
	if st.final {
		st.bottom -= st.weightSize
	}
	return st, st.bottom >= headerSize
}

// label returns the i-th smallest label.
func (st *state) label(data []byte, i int) byte {
	if st.labels == 0 {
		return st.short
	}
	return data[st.labels+st.arcs-1-i]
}

// longCount decodes a count of arcs that has a byte to itself.
func longCount(b byte) int {
	if b == 1 {
		return 256
	}
	return int(b)
}

// packed reads a little-endian number of size bytes.
func packed(data []byte, at, size int) uint64 {
	return binary.LittleEndian.Uint64(data[at:at+8]) &^ (^uint64(0) << (8 * uint(size)))
}
