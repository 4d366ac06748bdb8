package delaf

import (
	"errors"
	"fmt"
	"io"
	"iter"
	"unicode/utf16"
)

const (
	maxEntries   = 100_000_000 // a few hundred crafted bytes can spell far more
	maxFormUnits = 1024
)

// A Compressed is a DELAF that Unitex has compressed into a .bin and an .inf.
// It is safe for concurrent use.
type Compressed struct {
	bin     automaton
	inf     [][]infCode
	entries int
}

// LoadCompressed reads a .bin, classic or new, and its .inf. It keeps bin,
// which the caller must not change.
//
// It checks every state first, and refuses a cycle, a truncated file, a form of
// over 1,024 characters, an .inf of over 64 MiB, and more than 100 million
// entries. The files have no checksum, so a changed letter cannot be noticed.
func LoadCompressed(bin []byte, inf io.Reader) (*Compressed, error) {
	a, err := parseBin(bin)
	if err != nil {
		return nil, err
	}
	codes, err := parseInf(inf)
	if err != nil {
		return nil, fmt.Errorf("reading the .inf: %w", err)
	}
	d := &Compressed{bin: a, inf: codes}
	c := checker{Compressed: d, seen: map[int]extent{}, arcsLeft: len(bin) / 2}
	whole, err := c.measure(a.root, 0)
	if err != nil {
		return nil, err
	}
	d.entries = whole.entries
	return d, nil
}

// Len returns the number of entries.
func (d *Compressed) Len() int { return d.entries }

// All yields the entries in the order stored. An error, which means that the
// two files do not belong together, comes last.
func (d *Compressed) All() iter.Seq2[Entry, error] {
	return func(yield func(Entry, error) bool) {
		if d.entries > 0 {
			d.walk(d.bin.root, make([]uint16, 0, maxFormUnits), yield)
		}
	}
}

// walk trusts the automaton, which LoadCompressed has checked.
func (d *Compressed) walk(at int, form []uint16, yield func(Entry, error) bool) bool {
	s := d.bin.state(at)
	if s.final {
		for _, code := range d.inf[s.line] {
			e, err := code.entry(form)
			if err != nil {
				err = fmt.Errorf("line %d of the .inf, for %.80q: %w", s.line+2, string(utf16.Decode(form)), err)
			}
			if !yield(e, err) || err != nil {
				return false
			}
		}
	}
	for range s.arcs {
		if unit, target := s.arc(); !d.walk(target, append(form, unit), yield) {
			return false
		}
	}
	return true
}

// extent is what lies below a state. Zero entries marks one still being measured.
type extent struct{ entries, height int }

// checker visits each state once.
type checker struct {
	*Compressed
	seen     map[int]extent
	arcsLeft int // states that overlap could otherwise make the work quadratic
}

func (c *checker) measure(at, depth int) (extent, error) {
	e, seen := c.seen[at]
	switch {
	case depth+e.height > maxFormUnits:
		return extent{}, fmt.Errorf("the .bin holds a form of over %d characters", maxFormUnits)
	case seen && e.entries == 0:
		return extent{}, errors.New("the .bin is damaged: it holds a cycle")
	case seen:
		return e, nil
	}
	c.seen[at] = extent{}
	s := c.bin.state(at)
	if c.arcsLeft -= s.arcs; s.err != nil || c.arcsLeft < 0 {
		return extent{}, errTruncated
	}
	// Every state leads to a form, and no form is empty.
	if depth == 0 && s.final || depth > 0 && !s.final && s.arcs == 0 {
		return extent{}, errTruncated
	}
	if s.final {
		if s.line >= len(c.inf) {
			return extent{}, fmt.Errorf("the .bin needs more than the %d lines of codes in the .inf", len(c.inf))
		}
		e.entries = len(c.inf[s.line])
	}
	for range s.arcs {
		unit, target := s.arc()
		if s.err != nil || unit == 0 || unit == '\n' || unit == '\r' {
			return extent{}, errTruncated
		}
		below, err := c.measure(target, depth+1)
		if err != nil {
			return extent{}, err
		}
		if e = (extent{e.entries + below.entries, max(e.height, below.height+1)}); e.entries > maxEntries {
			return extent{}, fmt.Errorf("the .bin holds more than %d entries", maxEntries)
		}
	}
	c.seen[at] = e
	return e, nil
}
