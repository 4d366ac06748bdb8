// Package delaf reads and writes the dictionaries of Unitex, in any language:
// DELAF, which lists inflected forms; DELAS, which lists lemmas with their
// inflection classes; and, for reading, compressed .bin and .inf pairs.
//
// For Arabic it also converts them to and from Mizan's lexicon entries;
// docs/formats.md gives the tags.
//
// Values hold their text unescaped. Writing what was read loses only blank
// lines and backslashes that protected nothing.
package delaf

import (
	"errors"
	"strings"
)

// SpaceOrHyphen stands, in a form or a lemma, for an unescaped "=", which
// Unitex reads as both. It is a noncharacter, so no text needs it for itself.
const SpaceOrHyphen = '\uFDD0'

// An Entry is a line of a DELAF:
//
//	form,lemma.POS+code+code:group:group/comment
type Entry struct {
	Form      string   // empty if the line is only a comment
	Lemma     string   // never empty in an entry that was read
	OmitLemma bool     // leave the lemma out of the line if it equals the form
	POS       string   // the part of speech
	Codes     []string // syntactic and semantic codes
	Groups    []string // alternative inflections, one character a feature
	Comment   string   // from its slash on
	Line      int      // where it was read, from 1; 0 if not from text
}

// ParseEntry reads one line of a DELAF. It accepts the repeated codes and
// groups that [Entry.Check] reports.
func ParseEntry(line string) (Entry, error) {
	if err := checkLine(line); err != nil {
		return Entry{}, err
	}
	if strings.HasPrefix(line, "/") {
		return Entry{Comment: line}, nil
	}
	s := scanner{rest: line}
	e := Entry{Form: s.word(",")}
	s.expect(",", "after the form")
	s.require(e.Form, "form")
	if e.Lemma = s.word("."); e.Lemma == "" {
		e.Lemma, e.OmitLemma = e.Form, true
	}
	s.expect(".", "after the lemma")
	e.POS = s.code("part of speech", codeStops)
	e.Codes, e.Groups, e.Comment = s.tail()
	if s.err != nil {
		return Entry{}, s.err
	}
	return e, nil
}

// String returns the entry's line, without an ending.
func (e Entry) String() string {
	if e.Form == "" {
		return e.Comment
	}
	var b strings.Builder
	writeWord(&b, e.Form)
	b.WriteByte(',')
	if !e.OmitLemma || e.Lemma != e.Form {
		writeWord(&b, e.Lemma)
	}
	b.WriteByte('.')
	writeEscaped(&b, e.POS, codeStops)
	writeTail(&b, e.Codes, e.Groups, e.Comment)
	return b.String()
}

// Check reports why Unitex would reject the entry: an empty part, a line break,
// a repeated code or feature, or a group that another contains.
func (e Entry) Check() error {
	switch {
	case e.Form == "" && (e.Comment == "" || e.Lemma != "" || e.POS != ""):
		return errors.New("empty form")
	case e.Form != "" && e.POS == "":
		return errors.New("empty part of speech")
	}
	return checkParts(e.String(), e.POS, e.Codes, e.Groups, e.Comment)
}

// Expand returns the entries that e stands for: itself, or, if it holds
// [SpaceOrHyphen], one with spaces and one with hyphens.
func (e Entry) Expand() []Entry {
	if !strings.ContainsRune(e.Form, SpaceOrHyphen) && !strings.ContainsRune(e.Lemma, SpaceOrHyphen) {
		return []Entry{e}
	}
	both := []Entry{e, e}
	for i, separator := range []string{" ", "-"} {
		both[i].Form = strings.ReplaceAll(e.Form, string(SpaceOrHyphen), separator)
		both[i].Lemma = strings.ReplaceAll(e.Lemma, string(SpaceOrHyphen), separator)
	}
	return both
}
