package fst

import "unicode/utf8"

// matcher holds what one attempt at a match has found out.
type matcher struct {
	captured [maxCaptures]rune
	sawEnd   bool // the outcome might differ if the text went on
}

// apply appends the rewritten text to dst. If nothing matches it appends
// nothing and returns false.
func (r *rule) apply(dst, text []byte) ([]byte, bool) {
	var m matcher
	copied, changed := 0, false
	for i := 0; i <= len(text); {
		if i = r.sieve.next(text, i); i > len(text) {
			break
		}
		if end, ok := m.match(r, text, i); ok {
			dst = append(dst, text[copied:i]...)
			dst = m.expand(dst, r.to)
			copied, changed = end, true
			if end > i {
				i = end
				continue
			}
		}
		if i == len(text) {
			break
		}
		_, n := runeAt(text, i)
		i += n
	}
	if changed {
		dst = append(dst, text[copied:]...)
	}
	return dst, changed
}

// match reports whether the rule applies at start, and where the match ends.
func (m *matcher) match(r *rule, text []byte, start int) (end int, ok bool) {
	if end, ok = m.forwards(r.from, text, start); !ok {
		return 0, false
	}
	for i := range r.contexts {
		if c := &r.contexts[i]; m.backwards(c.left, text, start) {
			if _, ok := m.forwards(c.right, text, end); ok {
				return end, true
			}
		}
	}
	return 0, false
}

func (m *matcher) forwards(steps []step, text []byte, at int) (int, bool) {
	for i := 0; i < len(steps); i++ {
		st := &steps[i]
		switch {
		case st.op == opOptional:
			if end, ok := m.forwards(steps[i+1:], text, at); ok {
				return end, true
			}
			i += st.n
		case at == len(text):
			m.sawEnd = true
			if st.op != opBoundary {
				return 0, false
			}
		default:
			r, n := rune(text[at]), 1
			if r >= utf8.RuneSelf {
				r, n = runeAt(text, at)
			}
			if !m.accept(st, r) {
				return 0, false
			}
			at += n
		}
	}
	return at, true
}

func (m *matcher) backwards(steps []step, text []byte, at int) bool {
	for i := 0; i < len(steps); i++ {
		st := &steps[i]
		switch {
		case st.op == opOptional:
			if m.backwards(steps[i+1:], text, at) {
				return true
			}
			i += st.n
		case at == 0:
			if st.op != opBoundary {
				return false
			}
		default:
			r, n := rune(text[at-1]), 1
			if r >= utf8.RuneSelf {
				_, n = utf8.DecodeLastRune(text[:at])
				r, _ = runeAt(text[:at], at-n)
			}
			if !m.accept(st, r) {
				return false
			}
			at -= n
		}
	}
	return true
}

func (m *matcher) accept(st *step, r rune) bool {
	switch st.op {
	case opRune:
		return r == st.r
	case opRef:
		return r == m.captured[st.n]
	case opSet:
		if st.n >= 0 {
			m.captured[st.n] = r
		}
		return st.set.has(r)
	}
	return false
}

// expand appends one side of a rule, with its captures filled in.
func (m *matcher) expand(dst []byte, steps []step) []byte {
	for i := range steps {
		r := steps[i].r
		if steps[i].op != opRune {
			r = m.captured[steps[i].n]
		}
		if r < 0 {
			dst = append(dst, byte(-r))
		} else {
			dst = utf8.AppendRune(dst, r)
		}
	}
	return dst
}

// runeAt decodes a rune. An invalid byte comes back negated, so that it
// matches no literal and is written out as it was.
func runeAt(text []byte, i int) (rune, int) {
	r, n := utf8.DecodeRune(text[i:])
	if r == utf8.RuneError && n == 1 {
		return -rune(text[i]), 1
	}
	return r, n
}
