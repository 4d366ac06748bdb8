package fst

import "fmt"

// Classes maps the name of a class to its member runes.
type Classes map[string]string

// A Rule rewrites part of a word. Expr has the form
//
//	a -> b || L _ R
//
// and reads: a becomes b between L and R. The part from || on is optional, and
// may list several contexts, separated by the token ",", of which any one
// suffices. Tokens are separated by white space:
//
//	abc     these runes
//	Name    any member of the class Name
//	[xyz]   any of these runes
//	[^xyz]  any other rune, but not the edge of the word
//	0       the empty string
//	\1 … \9 the rune that the first … ninth class or set of a matched
//	#       the edge of the word (contexts only)
//	(tok)   tok or nothing (contexts only)
//	\tok    the runes of tok, even if it is a class name or an operator
type Rule struct{ Name, Expr string }

// Rules is an ordered cascade of replace rules. It is safe for concurrent use.
type Rules struct{ rules []rule }

// CompileRules compiles rules, which will apply in the order given.
func CompileRules(classes Classes, rules ...Rule) (*Rules, error) {
	compiled := make([]rule, len(rules))
	for i, src := range rules {
		name := fmt.Sprintf("rule %d", i+1)
		if src.Name != "" {
			name += fmt.Sprintf(" (%s)", src.Name)
		}
		r, err := parseRule(classes, src.Expr)
		if err != nil {
			return nil, fmt.Errorf("fst: %s: %w", name, err)
		}
		r.name = name
		compiled[i] = r
	}
	return &Rules{compiled}, nil
}

// Down applies the rules in order. Each replaces all its matches at once,
// taking them from left to right without overlap, and reads its contexts on
// its own input. For words of up to 128 bytes Down allocates only the result,
// and nothing when that equals s.
func (r *Rules) Down(s string) string {
	var a, b [128]byte
	text, spare := append(a[:0], s...), b[:0]
	present := bytesOf(text)
	for i := range r.rules {
		rule := &r.rules[i]
		if !rule.mayApply(&present) {
			continue
		}
		if out, changed := rule.apply(spare[:0], text); changed {
			text, spare = out, text
			present = bytesOf(text)
		}
	}
	if string(text) == s {
		return s
	}
	return string(text)
}
