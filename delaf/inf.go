package delaf

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/mizan-morph/mizan/internal/textio"
)

const maxInfBytes = 64 << 20

// An infCode turns a form into an entry.
type infCode struct {
	recipe string // how to make the lemma from the form, still escaped
	tags   string // from the dot on
}

func parseInf(r io.Reader) ([][]infCode, error) {
	r, err := textio.NewReader(r, textio.Detect)
	if err != nil {
		return nil, err
	}
	data, err := io.ReadAll(io.LimitReader(r, maxInfBytes+1))
	if err != nil {
		return nil, err
	}
	if len(data) > maxInfBytes {
		return nil, fmt.Errorf("over the limit of %d bytes", maxInfBytes)
	}
	header, body, _ := strings.Cut(string(data), "\n")
	count, err := strconv.ParseUint(strings.TrimSpace(header), 10, 31)
	if err != nil {
		return nil, errors.New("line 1: not a count of lines")
	}
	// Counting line ends also catches a cut inside the last line.
	if body = strings.TrimRight(body, "\r\n"); body != "" && data[len(data)-1] == '\n' {
		body += "\n"
	}
	if n := strings.Count(body, "\n"); n != int(count) || count == 0 && body != "" {
		return nil, fmt.Errorf("truncated or damaged: it has %d whole lines of codes and should have %d", n, count)
	}
	var lines [][]infCode
	for line := range strings.Lines(body) {
		codes, err := parseInfLine(strings.TrimRight(line, "\r\n"))
		if err != nil {
			return nil, &SyntaxError{len(lines) + 2, err}
		}
		lines = append(lines, codes)
	}
	return lines, nil
}

func parseInfLine(line string) ([]infCode, error) {
	var codes []infCode
	for s := (scanner{rest: line}); ; {
		var c infCode
		c.recipe = s.raw(".,")
		c.tags = s.raw(",")
		if _, err := ParseEntry("form," + c.recipe + c.tags); err != nil {
			return nil, err
		}
		if codes = append(codes, c); !s.take(",") {
			return codes, nil
		}
	}
}

// raw is until without the unescaping.
func (s *scanner) raw(stops string) string {
	all := s.rest
	s.until(stops, '=')
	return all[:len(all)-len(s.rest)]
}

var errMismatch = errors.New("the code does not fit the form")

// entry applies the code to a form. Recipes count in UTF-16 units.
func (c infCode) entry(form []uint16) (Entry, error) {
	lemma, err := c.lemma(form)
	if err != nil {
		return Entry{}, err
	}
	e := Entry{Form: string(utf16.Decode(form)), Lemma: string(utf16.Decode(lemma)), OmitLemma: c.recipe == ""}
	s := scanner{rest: c.tags[len("."):]}
	e.POS = s.code("part of speech", codeStops)
	e.Codes, e.Groups, e.Comment = s.tail()
	s.require(e.Lemma, "lemma")
	return e, s.err
}

func (c infCode) lemma(form []uint16) ([]uint16, error) {
	if c.recipe == "" {
		return form, nil
	}
	recipe, semitic := strings.CutPrefix(c.recipe, "__")
	if whole, ok := strings.CutPrefix(recipe, "_"); ok && !semitic {
		return replaceEnding(nil, form, whole)
	}
	rebuild := replaceEnding
	if semitic {
		rebuild = pickLetters
	}
	// Form and recipe have the same tokens, between spaces and hyphens.
	var lemma []uint16
	for s := (scanner{rest: recipe}); ; {
		end := slices.IndexFunc(form, func(u uint16) bool { return u == ' ' || u == '-' })
		if end < 0 {
			end = len(form)
		}
		var err error
		if part := s.raw(" -"); part != "" {
			lemma, err = rebuild(lemma, form[:end], part)
		}
		if err != nil || s.rest == "" {
			return lemma, err
		}
		if end == len(form) {
			return nil, errMismatch
		}
		lemma, form, s.rest = append(lemma, uint16(s.rest[0])), form[end+1:], s.rest[1:]
	}
}

// replaceEnding follows a recipe such as 3er: drop three units and add "er".
func replaceEnding(lemma, token []uint16, recipe string) ([]uint16, error) {
	ending := scanner{rest: strings.TrimLeft(recipe, "0123456789")}
	drop, err := strconv.Atoi("0" + recipe[:len(recipe)-len(ending.rest)])
	if err != nil || drop > len(token) {
		return nil, errMismatch
	}
	return slices.Concat(lemma, token[:len(token)-drop], utf16.Encode([]rune(ending.until("", '=')))), nil
}

// pickLetters follows a Semitic recipe, in which a digit copies a unit of the
// token and anything else stands for itself.
func pickLetters(lemma, token []uint16, recipe string) ([]uint16, error) {
	escaped := false
	for _, r := range recipe {
		switch {
		case escaped || r != '\\' && (r < '0' || r > '9'):
			lemma, escaped = utf16.AppendRune(lemma, r), false
		case r == '\\':
			escaped = true
		case int(r-'0') < len(token):
			lemma = append(lemma, token[r-'0'])
		default:
			return nil, errMismatch
		}
	}
	return lemma, nil
}
