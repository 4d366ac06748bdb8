package compiled

import "github.com/mizan-morph/mizan/paradigm"

// Limits that keep the work for one word bounded, whatever a file holds.
const (
	// MaxGroupForms is how many forms of one stem may have the same letters.
	MaxGroupForms = 256
	// MaxKeyHits is how many stems may have a form with the same key.
	MaxKeyHits = 1024
)

// faultyTable names the first table with a reference or a value out of range.
// Strings and the index's values are checked as they are read.
func (f *File) faultyTable() string {
	groups, forms, cells := len(f.groups)/groupSize, len(f.forms)/formSize, len(f.cells)/cellSize
	within := func(from, to, count int) bool { return 0 <= from && from <= to && to <= count }
	for i := range f.EntryCount() {
		e := f.Entry(i)
		if from, to := e.Stems(); !within(from, to, f.StemCount()) || e.POS() == 0 || e.POS() > paradigm.Other {
			return "entries"
		}
	}
	for i := range f.StemCount() {
		s := f.Stem(i)
		if from, to := s.Groups(); !within(from, to, groups) || s.Entry() < 0 || s.Entry() >= f.EntryCount() {
			return "stems"
		}
	}
	for i := range groups {
		if from, to := f.Group(i).Forms(); !within(from, to, forms) || to-from > MaxGroupForms {
			return "groups"
		}
	}
	for i := range forms {
		if f.Form(i).cellIndex() >= cells {
			return "forms"
		}
	}
	highest := [...]byte{
		byte(paradigm.Imperfect), byte(paradigm.Imperative), byte(paradigm.Passive), byte(paradigm.Third),
		byte(paradigm.Feminine), byte(paradigm.Plural), byte(paradigm.Genitive), byte(paradigm.Construct),
	}
	for i := range cells {
		for feature, limit := range highest {
			if f.cells[i*cellSize+feature] > limit {
				return "cells"
			}
		}
	}
	return ""
}
