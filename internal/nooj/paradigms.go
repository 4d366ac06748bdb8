package nooj

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"

	"github.com/mizan-morph/mizan/internal/convert"
	"github.com/mizan-morph/mizan/internal/textio"
)

// Limits on paradigms.
const (
	maxFileBytes = 16 << 20
	maxDepth     = 32
	maxSteps     = 256
	maxWork      = 1_000_000
)

// Paradigms are the rules of .nof files, by name.
type Paradigms map[string]expression

// An expression is alternatives, each a sequence of terms.
type expression [][]term

// A term has one field set.
type term struct {
	step  string // an operator in angle brackets, or text
	codes string // what follows a slash
	call  string // the name of another rule
	group expression
}

// Read adds the rules of a .nof file, each written
//
//	Name = <B>steps/codes | (a | b) :Other ;
//
// Old files have + for |. The name is for messages.
func (p Paradigms) Read(name string, r io.Reader) error {
	text, err := textio.NewReader(r, textio.Detect)
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	var source strings.Builder
	for line, err := range textio.Lines(text) {
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		if source.WriteString(split(line.Text, '#')[0] + "\n"); source.Len() > maxFileBytes {
			return fmt.Errorf("%s: more than %d MiB of paradigms", name, maxFileBytes>>20)
		}
	}
	s := parser{rest: source.String()}
	for s.skipSpace(); s.rest != "" && s.err == nil; s.skipSpace() {
		rule := s.until("=;|<")
		s.expect('=')
		p[rule] = s.expression(0)
		s.expect(';')
	}
	if s.err != nil {
		line := 1 + strings.Count(source.String()[:source.Len()-max(s.errAt, 1)], "\n")
		return fmt.Errorf("%s:%d: %w", name, line, s.err)
	}
	return nil
}

type parser struct {
	rest string
	err  error
	// errAt is how much text was left at the error.
	errAt int
}

func (p *parser) fail(format string, value rune) {
	if p.err == nil {
		p.err, p.errAt = fmt.Errorf(format, value), len(p.rest)
	}
	p.rest = ""
}

func (p *parser) skipSpace() { p.rest = strings.TrimLeftFunc(p.rest, isBlank) }

// isBlank also holds for the marks that editors add to right-to-left text.
func isBlank(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) }

func (p *parser) take(sign rune) (found bool) {
	p.skipSpace()
	p.rest, found = strings.CutPrefix(p.rest, string(sign))
	return found
}

func (p *parser) expect(sign rune) {
	if !p.take(sign) {
		p.fail("want %q", sign)
	}
}

// until reads up to white space or one of the stops.
func (p *parser) until(stops string) string {
	p.skipSpace()
	end := strings.IndexFunc(p.rest, func(r rune) bool { return isBlank(r) || strings.ContainsRune(stops, r) })
	if end < 0 {
		end = len(p.rest)
	}
	text := p.rest[:end]
	p.rest = p.rest[end:]
	return text
}

func (p *parser) expression(depth int) expression {
	const signs = `<>()|+;/:"=`
	e := expression{nil}
	for {
		var t term
		switch {
		case p.take('|'), p.take('+'):
			e = append(e, nil)
			continue
		case p.take('<'):
			t.step = "<" + p.until(signs) + ">"
			p.expect('>')
		case p.take('/'):
			t.codes = p.until("<()|;")
		case p.take(':'):
			t.call = p.until(signs)
		case p.take('"'):
			var closed bool
			if t.step, p.rest, closed = strings.Cut(p.rest, `"`); !closed {
				p.fail("want %q", '"')
			}
		case p.take('('):
			if depth == maxDepth {
				p.fail("too many of %q", '(')
			}
			t.group = p.expression(depth + 1)
			p.expect(')')
		default:
			if t.step = p.until(signs); t.step == "" {
				return e
			}
		}
		e[len(e)-1] = append(e[len(e)-1], t)
	}
}

// A transformation makes one form of a lemma.
type transformation struct{ steps, codes []string }

var (
	errNoParadigm    = errors.New("no such paradigm")
	errLargeParadigm = errors.New("the paradigm is too large, or calls itself")
)

// An expander lists the transformations of a rule.
type expander struct {
	Paradigms
	work int
}

func (x *expander) rule(name string, depth int) ([]transformation, error) {
	e, ok := x.Paradigms[name]
	if !ok {
		return nil, errNoParadigm
	}
	return x.expand(e, depth)
}

func (x *expander) expand(e expression, depth int) ([]transformation, error) {
	if depth > maxDepth {
		return nil, errLargeParadigm
	}
	var all []transformation
	for _, sequence := range e {
		heads := []transformation{{}}
		for _, t := range sequence {
			tails, err := x.term(t, depth+1)
			if err == nil {
				heads, err = x.product(heads, tails)
			}
			if err != nil {
				return nil, err
			}
		}
		if all = append(all, heads...); len(all) > convert.MaxForms {
			return nil, errLargeParadigm
		}
	}
	return all, nil
}

func (x *expander) term(t term, depth int) ([]transformation, error) {
	switch {
	case t.call != "":
		return x.rule(t.call, depth)
	case t.group != nil:
		return x.expand(t.group, depth)
	case t.step != "":
		return []transformation{{steps: []string{t.step}}}, nil
	}
	return []transformation{{codes: strings.FieldsFunc(t.codes, func(r rune) bool { return r == '+' })}}, nil
}

func (x *expander) product(heads, tails []transformation) ([]transformation, error) {
	var all []transformation
	for _, head := range heads {
		for _, tail := range tails {
			t := transformation{slices.Concat(head.steps, tail.steps), slices.Concat(head.codes, tail.codes)}
			if x.work++; x.work > maxWork || len(all) == convert.MaxForms || len(t.steps)+len(t.codes) > maxSteps {
				return nil, errLargeParadigm
			}
			all = append(all, t)
		}
	}
	return all, nil
}
