package fst

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"
)

const (
	maxCaptures = 9 // \1 to \9
	maxOptional = 8 // on one side of a context; each may double the work of a match
)

type opcode uint8

const (
	opRune     opcode = iota // the rune r
	opSet                    // a member of set, stored in capture n if n >= 0
	opRef                    // the rune in capture n
	opBoundary               // the edge of the word
	opOptional               // the next n steps may be skipped
)

// step is one instruction of a pattern. It reads at most one rune.
type step struct {
	op  opcode
	r   rune
	n   int
	set *runeSet
}

// context is one `L _ R`. The left side is stored backwards, as it is read.
type context struct{ left, right []step }

type rule struct {
	name     string
	from, to []step
	contexts []context // never empty

	sieve sieve
	needs []byteSet // a word that the rule changes has a byte from each of these
}

func parseRule(classes Classes, expr string) (rule, error) {
	if !utf8.ValidString(expr) {
		return rule{}, errors.New("invalid UTF-8")
	}
	from, rest, ok := cut(strings.Fields(expr), "->")
	if !ok {
		return rule{}, errors.New(`missing "->"`)
	}
	to, contexts, conditional := cut(rest, "||")
	if len(from) == 0 || len(to) == 0 {
		return rule{}, errors.New(`both sides of "->" need a token; write 0 for the empty string`)
	}
	p := parser{classes: classes}
	var r rule
	var err error
	if r.from, err = p.side(from, true); err != nil {
		return rule{}, err
	}
	if r.to, err = p.side(to, false); err != nil {
		return rule{}, err
	}
	if !conditional {
		r.contexts = []context{{}}
	}
	for more := conditional; more; {
		var tokens []string
		tokens, contexts, more = cut(contexts, ",")
		left, right, ok := cut(tokens, "_")
		if !ok {
			return rule{}, errors.New(`a context needs "_"`)
		}
		var c context
		if c.left, err = p.context(left, true); err != nil {
			return rule{}, err
		}
		if c.right, err = p.context(right, false); err != nil {
			return rule{}, err
		}
		r.contexts = append(r.contexts, c)
	}
	r.index()
	return r, nil
}

func cut(tokens []string, sep string) (before, after []string, found bool) {
	if i := slices.Index(tokens, sep); i >= 0 {
		return tokens[:i], tokens[i+1:], true
	}
	return tokens, nil, false
}

type parser struct {
	classes  Classes
	captures int
}

// side parses what stands before the arrow (input is true) or after it.
func (p *parser) side(tokens []string, input bool) ([]step, error) {
	var steps []step
	for _, tok := range tokens {
		if _, optional := unwrap(tok, "(", ")"); optional || tok == "#" {
			return nil, fmt.Errorf("%.80q is allowed only in a context", tok)
		}
		s, err := p.token(tok)
		if err != nil {
			return nil, err
		}
		if len(s) == 1 && s[0].op == opSet {
			if !input {
				return nil, fmt.Errorf(`the replacement cannot hold the class or set %.80q; write \1 for a captured rune or \%.80s for the literal`, tok, tok)
			}
			if p.captures == maxCaptures {
				return nil, fmt.Errorf("more than %d captures", maxCaptures)
			}
			s[0].n = p.captures
			p.captures++
		}
		steps = append(steps, s...)
	}
	return steps, nil
}

func (p *parser) context(tokens []string, backwards bool) ([]step, error) {
	if backwards {
		slices.Reverse(tokens)
	}
	var steps []step
	optionals := 0
	for _, tok := range tokens {
		tok, optional := unwrap(tok, "(", ")")
		s, err := p.token(tok)
		if err != nil {
			return nil, err
		}
		if backwards {
			slices.Reverse(s)
		}
		if optional {
			if optionals++; optionals > maxOptional {
				return nil, fmt.Errorf("more than %d optional tokens on one side of a context", maxOptional)
			}
			steps = append(steps, step{op: opOptional, n: len(s)})
		}
		steps = append(steps, s...)
	}
	return steps, nil
}

func (p *parser) token(tok string) ([]step, error) {
	switch tok {
	case "0":
		return nil, nil
	case "#":
		return []step{{op: opBoundary}}, nil
	case "->", "||", "_", ",":
		return nil, fmt.Errorf(`misplaced %.80q; write \%.80s for the literal`, tok, tok)
	}
	if members, ok := p.classes[tok]; ok {
		return []step{{op: opSet, n: -1, set: newRuneSet(members, false)}}, nil
	}
	if members, ok := unwrap(tok, "[", "]"); ok {
		members, negated := strings.CutPrefix(members, "^")
		return []step{{op: opSet, n: -1, set: newRuneSet(members, negated)}}, nil
	}
	if tok[0] == '[' || tok[0] == '(' {
		return nil, fmt.Errorf(`%.80q is empty or not closed; write \%.80s for the literal`, tok, tok)
	}
	if len(tok) > 1 && tok[0] == '\\' && '1' <= tok[1] && tok[1] <= '9' {
		n := int(tok[1] - '1')
		if len(tok) > 2 {
			return nil, fmt.Errorf("%.80q: a reference must be a token of its own", tok)
		}
		if n >= p.captures {
			return nil, fmt.Errorf("%.80s refers to no earlier class or set", tok)
		}
		return []step{{op: opRef, n: n}}, nil
	}
	if len(tok) > 1 {
		tok = strings.TrimPrefix(tok, `\`)
	}
	var steps []step
	for _, r := range tok {
		steps = append(steps, step{op: opRune, r: r})
	}
	return steps, nil
}

// unwrap strips a pair of brackets from around a non-empty token.
func unwrap(tok, opening, closing string) (string, bool) {
	if len(tok) > 2 && strings.HasPrefix(tok, opening) && strings.HasSuffix(tok, closing) {
		return tok[1 : len(tok)-1], true
	}
	return tok, false
}
