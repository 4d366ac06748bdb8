package delaf

import (
	"errors"
	"strings"
)

// A Lemma is a line of a DELAS:
//
//	text,$Class[filter]+code+code:group:group/comment
type Lemma struct {
	Text    string   // empty if the line is only a comment
	Semitic bool     // the $: digits in the graph copy letters of Text
	Class   string   // such as N32 or N(NC_X)
	Filter  string   // as written between the brackets
	Codes   []string // syntactic and semantic codes
	Groups  []string // inflections, one character a feature
	Comment string   // from its slash on
	Line    int      // where it was read, from 1
}

const classStops = codeStops + "["

// ParseLemma reads one line of a DELAS. It accepts the repeated codes and
// groups that [Lemma.Check] reports.
func ParseLemma(line string) (Lemma, error) {
	if err := checkLine(line); err != nil {
		return Lemma{}, err
	}
	if strings.HasPrefix(line, "/") {
		return Lemma{Comment: line}, nil
	}
	s := scanner{rest: line}
	l := Lemma{Text: s.word(",")}
	s.expect(",", "after the lemma")
	s.require(l.Text, "lemma")
	l.Semitic = s.take("$")
	l.Class = s.code("inflection class", classStops)
	if s.take("[") {
		end := max(strings.IndexByte(s.rest, ']'), 0)
		l.Filter, s.rest = s.rest[:end], s.rest[end:]
		s.expect("]", "after the filter")
		s.require(l.Filter, "filter")
	}
	l.Codes, l.Groups, l.Comment = s.tail()
	if s.err != nil {
		return Lemma{}, s.err
	}
	return l, nil
}

// POS returns the part of speech that the class names: N for N32 or N(NC_X).
func (l Lemma) POS() string {
	if i := strings.IndexAny(l.Class, "(0123456789"); i >= 0 {
		return l.Class[:i]
	}
	return l.Class
}

// Graph returns the name of the inflection graph: N32 for N32, NC_X for N(NC_X).
func (l Lemma) Graph() string {
	if _, graph, ok := strings.Cut(l.Class, "("); ok {
		return strings.TrimSuffix(graph, ")")
	}
	return l.Class
}

// String returns the lemma's line, without an ending.
func (l Lemma) String() string {
	if l.Text == "" {
		return l.Comment
	}
	var b strings.Builder
	// A dot ends nothing here, and is part of the notation for compounds.
	writeText(&b, l.Text, ",=")
	b.WriteByte(',')
	if l.Semitic {
		b.WriteByte('$')
	}
	writeEscaped(&b, l.Class, classStops+"$")
	if l.Filter != "" {
		b.WriteString("[" + l.Filter + "]")
	}
	writeTail(&b, l.Codes, l.Groups, l.Comment)
	return b.String()
}

// Check is [Entry.Check] for a lemma.
func (l Lemma) Check() error {
	switch {
	case l.Text == "" && (l.Comment == "" || l.Class != ""):
		return errors.New("empty lemma")
	case l.Text != "" && l.Class == "":
		return errors.New("empty inflection class")
	case strings.Contains(l.Filter, "]"):
		return errors.New(`"]" inside the filter`)
	}
	return checkParts(l.String(), l.Class, l.Codes, l.Groups, l.Comment)
}
