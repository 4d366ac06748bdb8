package fst

import (
	"errors"
	"fmt"
	"slices"
	"unicode/utf8"
)

// MaxExpansion is the most strings that [Rules.Up] keeps after undoing any rule.
const MaxExpansion = 10_000

const (
	maxUpSteps = 4_000_000 // guesses tried in undoing one rule
	maxUpBytes = 4096      // length of a string tried
)

// ErrExpansion is wrapped by the error of a [Rules.Up] that passes its limits.
var ErrExpansion = errors.New("too many possible inputs")

// Up returns, sorted, every string that [Rules.Down] maps to s.
//
// There may be infinitely many, as when a rule deletes a rune wherever it
// stands. Up fails with [ErrExpansion] if undoing any one rule gives more than
// [MaxExpansion] strings, a string of over 4,096 bytes, or takes over four
// million guesses, or if it must restore a rune known only as [^xyz].
func (r *Rules) Up(s string) ([]string, error) {
	if !utf8.ValidString(s) {
		return nil, errors.New("fst: invalid UTF-8")
	}
	words := []string{s}
	for i := len(r.rules) - 1; i >= 0; i-- {
		u := undoer{rule: &r.rules[i]}
		for _, w := range words {
			if u.search(nil, w, nil); u.overflow {
				return nil, fmt.Errorf("fst: undoing %s: %w (the limit is %d)", u.rule.name, ErrExpansion, MaxExpansion)
			}
		}
		// A rule is a function, so no input is found twice.
		words = u.found
	}
	slices.Sort(words)
	return words, nil
}

// undoer finds the inputs of one rule. It builds each from left to right,
// guessing at every position whether the rule matched there, and drops a guess
// as soon as enough input exists to refute it.
type undoer struct {
	rule     *rule
	found    []string
	steps    int
	overflow bool
}

// guess says whether the rule matches at an offset of the input.
type guess struct {
	at      int
	matches bool
}

// search extends in, the input so far, in every way that yields rest, the
// output still to be explained. The guesses in open are not yet settled.
func (u *undoer) search(in []byte, rest string, open []guess) {
	u.steps++
	if u.overflow = u.overflow || u.steps > maxUpSteps || len(in) > maxUpBytes; u.overflow {
		return
	}
	open, ok := u.settle(in, open, false)
	if !ok {
		return
	}
	open = slices.Clip(open)
	u.copyRune(in, rest, append(open, guess{len(in), false}))

	var m matcher
	after, bound, ok := m.bind(u.rule.to, rest)
	if !ok {
		return
	}
	open = append(open, guess{len(in), true})
	if len(u.rule.from) == 0 {
		u.copyRune(in, after, open) // the rule inserts once at a position
	} else {
		u.restore(in, after, open, &m, bound, 0)
	}
}

// copyRune passes the next rune through unchanged, or ends the input.
func (u *undoer) copyRune(in []byte, rest string, open []guess) {
	if rest != "" {
		_, n := utf8.DecodeRuneInString(rest)
		u.search(append(in, rest[:n]...), rest[n:], open)
	} else if _, ok := u.settle(in, open, true); ok {
		u.found = append(u.found, string(in))
		u.overflow = u.overflow || len(u.found) > MaxExpansion
	}
}

// restore tries every value for the captures, from step i on, that the
// replacement did not keep.
func (u *undoer) restore(in []byte, rest string, open []guess, m *matcher, bound uint, i int) {
	for ; i < len(u.rule.from); i++ {
		st := u.rule.from[i]
		if st.op != opSet || bound&(1<<st.n) != 0 {
			continue
		}
		u.overflow = u.overflow || st.set.negated
		for _, r := range st.set.members {
			if u.overflow {
				return
			}
			m.captured[st.n] = r
			u.restore(in, rest, open, m, bound, i+1)
		}
		return
	}
	u.search(m.expand(in, u.rule.from), rest, open)
}

// settle checks guesses against the input and returns those still in doubt.
func (u *undoer) settle(in []byte, guesses []guess, complete bool) (open []guess, ok bool) {
	for _, g := range guesses {
		var m matcher
		_, matches := m.match(u.rule, in, g.at)
		if m.sawEnd && !complete {
			open = append(open, g)
		} else if matches != g.matches {
			return nil, false
		}
	}
	return open, true
}

// bind reads a replacement off the start of s, and returns what follows it and
// a bit for each capture whose value that reveals.
func (m *matcher) bind(to []step, s string) (rest string, bound uint, ok bool) {
	for i := range to {
		st := &to[i]
		r, n := utf8.DecodeRuneInString(s)
		if st.op == opRef && bound&(1<<st.n) == 0 {
			m.captured[st.n] = r
			bound |= 1 << st.n
		}
		if n == 0 || !m.accept(st, r) {
			return "", 0, false
		}
		s = s[n:]
	}
	return s, bound, true
}
