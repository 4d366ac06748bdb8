package main

import (
	"strings"
	"testing"
)

func TestSampleStopsAtTheLimit(t *testing.T) {
	line := "قال 12 الولد، قال\n"
	s, err := newSample(strings.NewReader(strings.Repeat(line, 9)), 10)
	if want := strings.Repeat(line, 3) + "قال\n"; err != nil || s.text != want || len(s.words) != 10 || len(s.distinct) != 2 {
		t.Errorf("got %+v, %v", s, err)
	}
	if _, err := newSample(strings.NewReader("no Arabic"), 10); err == nil {
		t.Error("a text with no Arabic was accepted")
	}
}
