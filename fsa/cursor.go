package fsa

import (
	"encoding/binary"
	"math/bits"
)

// A Cursor is a position in a [Set], reached by reading a prefix of some key.
// It is a small value: keep a copy to come back to it. No method allocates.
// The zero Cursor is not final and leads nowhere.
type Cursor struct {
	set    *Set
	addr   uint32 // leaf, or between the header and the footer
	weight uint64 // the sum over the arcs taken
}

// Next reads one byte. If no key goes on that way it returns the zero Cursor
// and false.
func (c Cursor) Next(b byte) (Cursor, bool) {
	if c.addr == leaf {
		return Cursor{}, false
	}
	// This repeats decode, so as to touch only the arc that is taken.
	data, p := c.set.data, int(c.addr)
	top := data[p]
	var bottom int
	var delta uint64
	if top&flagSingle != 0 {
		label := shortLabels[top&lowBits]
		if label == 0 {
			p--
			label = data[p]
		}
		if label != b {
			return Cursor{}, false
		}
		if top&flagAdjacent != 0 {
			if p <= headerSize {
				return Cursor{}, false
			}
			c.addr = uint32(p - 1)
			return c, true
		}
		p--
		deltaSize, weightSize := int(data[p]>>4), int(data[p]&15)
		if bottom = p - deltaSize - weightSize; bottom < headerSize {
			return Cursor{}, false
		}
		delta = packed(data, bottom+weightSize, deltaSize)
		c.weight += packed(data, bottom, weightSize)
	} else {
		n := int(top & lowBits)
		if n == 0 {
			p--
			n = longCount(data[p])
		}
		p--
		deltaSize, weightSize := int(data[p]>>4), int(data[p]&15)
		labels := p - n
		deltas := labels - n*deltaSize
		weights := deltas - n*weightSize
		if bottom = weights - weightSize*int(top>>6); bottom < headerSize {
			return Cursor{}, false
		}
		// Compare eight labels at a time: the lowest zero byte of x is a match.
		const ones, highs = 0x0101010101010101, 0x8080808080808080
		i := 0
		for ; i < n; i += 8 {
			x := binary.LittleEndian.Uint64(data[labels+i:labels+i+8]) ^ (ones * uint64(b))
			if x = (x - ones) &^ x & highs; x != 0 {
				i += bits.TrailingZeros64(x) >> 3
				break
			}
		}
		if i >= n {
			return Cursor{}, false
		}
		delta = packed(data, deltas+i*deltaSize, deltaSize)
		c.weight += packed(data, weights+i*weightSize, weightSize)
	}
	// An arc leads strictly backwards, so not even crafted data holds a cycle.
	if delta > uint64(bottom-headerSize) {
		return Cursor{}, false
	}
	c.addr = uint32(bottom) - uint32(delta)
	if delta == 0 {
		c.addr = leaf
	}
	return c, true
}

// Walk reads all of path, and returns the zero Cursor if no key goes on that way.
func (c Cursor) Walk(path []byte) Cursor {
	for _, b := range path {
		var ok bool
		if c, ok = c.Next(b); !ok {
			break
		}
	}
	return c
}

// Final reports whether the bytes read so far are a key.
func (c Cursor) Final() bool {
	if c.addr == leaf {
		return c.set != nil
	}
	return c.set.data[c.addr]&(flagSingle|flagFinal) == flagFinal
}

// Weight returns the weight of the key read so far, and whether it is a key.
func (c Cursor) Weight() (uint64, bool) {
	if !c.Final() {
		return 0, false
	}
	if c.addr == leaf {
		return c.weight, true
	}
	st, ok := decode(c.set.data, c.addr)
	if !ok {
		return 0, false
	}
	return c.weight + packed(c.set.data, st.bottom, st.weightSize), true
}
