package delaf

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"
)

// codeStops end a part of speech, a code or a group.
const codeStops = "+:/"

// scanner reads the parts of a line. It keeps the first error.
type scanner struct {
	rest string
	err  error
}

func (s *scanner) fail(message string) {
	if s.err == nil {
		s.err = errors.New(message)
	}
}

func (s *scanner) take(delimiter string) (found bool) {
	s.rest, found = strings.CutPrefix(s.rest, delimiter)
	return found
}

func (s *scanner) expect(delimiter, where string) {
	if !s.take(delimiter) {
		s.fail(fmt.Sprintf("no %q %s", delimiter, where))
	}
}

func (s *scanner) require(value, what string) {
	if value == "" {
		s.fail("empty " + what)
	}
}

// until reads and unescapes text up to the first unescaped stop. An unescaped
// "=" is read as equals.
func (s *scanner) until(stops string, equals rune) string {
	var b strings.Builder
	copied, i := 0, 0
	for ; i < len(s.rest) && strings.IndexByte(stops, s.rest[i]) < 0; i++ {
		switch s.rest[i] {
		case '=':
			b.WriteString(s.rest[copied:i])
			b.WriteRune(equals)
			copied = i + 1
		case '\\':
			if i+1 == len(s.rest) {
				s.fail("backslash at the end of the line")
				continue
			}
			b.WriteString(s.rest[copied:i])
			i++
			copied = i
		}
	}
	text := s.rest[copied:i]
	s.rest = s.rest[i:]
	return b.String() + text
}

// word reads a form or a lemma.
func (s *scanner) word(stops string) string { return s.until(stops, SpaceOrHyphen) }

func (s *scanner) code(what, stops string) string {
	code := s.until(stops, '=')
	s.require(code, what)
	return code
}

// tail reads what both kinds of line end with.
func (s *scanner) tail() (codes, groups []string, comment string) {
	for s.take("+") {
		codes = append(codes, s.code("code", codeStops))
	}
	for s.take(":") {
		groups = append(groups, s.code("inflectional group", ":/"))
	}
	if s.rest != "" && s.rest[0] != '/' {
		s.fail(fmt.Sprintf("unexpected %.20q", s.rest))
	}
	return codes, groups, s.rest
}

func writeWord(b *strings.Builder, word string) { writeText(b, word, ",.=") }

func writeText(b *strings.Builder, text, special string) {
	// At the start of a file, these would be taken for a comment or a byte order mark.
	if b.Len() == 0 && (strings.HasPrefix(text, "/") || strings.HasPrefix(text, "\uFEFF")) {
		b.WriteByte('\\')
	}
	for more := true; more; {
		var part string
		part, text, more = strings.Cut(text, string(SpaceOrHyphen))
		if writeEscaped(b, part, special); more {
			b.WriteByte('=')
		}
	}
}

func writeEscaped(b *strings.Builder, text, special string) {
	for i := range len(text) {
		if text[i] == '\\' || strings.IndexByte(special, text[i]) >= 0 {
			b.WriteByte('\\')
		}
		b.WriteByte(text[i])
	}
}

func writeTail(b *strings.Builder, codes, groups []string, comment string) {
	for _, code := range codes {
		b.WriteByte('+')
		writeEscaped(b, code, codeStops)
	}
	for _, group := range groups {
		b.WriteByte(':')
		writeEscaped(b, group, codeStops)
	}
	b.WriteString(comment)
}

func checkLine(line string) error {
	switch {
	case !utf8.ValidString(line):
		return errors.New("invalid UTF-8")
	case strings.ContainsAny(line, "\r\n\x00"):
		return errors.New("a line break or a NUL inside the entry")
	}
	return nil
}

// maxGroups bounds the comparison of every group with every other.
const maxGroups = 1000

func checkParts(line, pos string, codes, groups []string, comment string) error {
	if comment != "" && comment[0] != '/' {
		return errors.New(`the comment does not start with "/"`)
	}
	if slices.Contains(codes, "") || slices.Contains(groups, "") {
		return errors.New("empty code or inflectional group")
	}
	if len(groups) > maxGroups {
		return fmt.Errorf("more than %d inflectional groups", maxGroups)
	}
	seen := map[string]bool{pos: true}
	for _, code := range codes {
		if seen[code] {
			return fmt.Errorf("the code %.80q is repeated", code)
		}
		seen[code] = true
	}
	for i, group := range groups {
		for at, r := range group {
			if strings.ContainsRune(group[:at], r) {
				return fmt.Errorf("%q is repeated in the group %.80q", r, group)
			}
		}
		for j, other := range groups {
			if i != j && strings.Trim(group, other) == "" {
				return fmt.Errorf("the group %.80q is contained in %.80q", group, other)
			}
		}
	}
	return checkLine(line)
}
