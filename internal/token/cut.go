package token

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// window is how far from its start a token's end may be sought. It bounds both
// the work for a token and what a stream must keep.
const window = 2 * MaxWordBytes

// A cut says where a token ends.
type cut struct {
	end     int
	kind    Kind
	final   bool  // it ends a sentence
	starved bool  // more text could change the cut
	run     class // if Overlong, the token goes on through these
}

// plainWord is the short cut for most of a text: a word of unvowelled letters
// with a space or punctuation after it and no line break near. It returns where
// the word ends, or start if the general way must be taken.
func plainWord(text string, start int) (end int, spaceAfter bool) {
	s := text[start : min(len(text)-start, MaxWordBytes)+start]
	n := 0
	for n+3 < len(s) && isBasicLetter(s[n], s[n+1]) {
		n += 2
	}
	if n == 0 || n+3 >= len(s) {
		return start, false
	}
	next := n
	if spaceAfter = s[n] == ' '; spaceAfter {
		if next++; isBasicLetter(s[next], s[next+1]) {
			return start + n, true
		}
	}
	if c, _ := classAt(s, next); c&(stop|punct) != 0 || spaceAfter && c&alnum != 0 {
		return start + n, spaceAfter
	}
	return start, false
}

// cutToken cuts the token that begins at start. It looks back one character.
func cutToken(text string, start int) cut {
	l := lexer{text: text[start : min(len(text)-start, window)+start], run: wordParts | alnum}
	size, kind := l.token()
	c := cut{end: start + size, kind: kind}
	if size > MaxWordBytes {
		c.kind, c.run = Overlong, l.run
	} else if kind == Punct {
		c.final = l.endsSentence(text[:start], size)
	}
	c.starved = l.sawEnd && len(l.text) < window
	return c
}

// lexer reads the token at the start of text. It looks ahead only through
// peek, which notes when the text ran out.
type lexer struct {
	text   string
	sawEnd bool
	run    class // what the token is made of
}

func (l *lexer) peek(at int) (r rune, c class, next int) {
	r, n := utf8.DecodeRuneInString(l.text[at:])
	if int(r) < len(classes) {
		return r, classes[r], at + n
	}
	if c, _ = classAt(l.text, at); c == 0 || c == invalid && !utf8.FullRuneInString(l.text[at:]) {
		l.sawEnd = true
	}
	return r, c, at + n
}

func (l *lexer) is(at int, set class) bool {
	_, c, _ := l.peek(at)
	return c&set != 0
}

// span passes over a set, and over invisible characters that more of it follows.
func (l *lexer) span(at int, set class) (end int, passed class) {
	for {
		var more class
		end, more = skip(l.text, at, set)
		passed |= more
		if at, _ = skip(l.text, end, invisible); !l.is(at, set) {
			return end, passed
		}
	}
}

// joined passes over runs of a set with single separators between them.
func (l *lexer) joined(at int, set class, separators string) int {
	for {
		at, _ = l.span(at, set)
		r, _, next := l.peek(at)
		if !strings.ContainsRune(separators, r) || !l.is(next, set) {
			return at
		}
		at = next
	}
}

func (l *lexer) token() (end int, kind Kind) {
	r, c, next := l.peek(0)
	if r == '#' || r == '*' || c == digit {
		if end, ok := l.keycap(next); ok {
			return end, Symbol
		}
	}
	switch c {
	case arabic, tatweel, mark:
		return l.word()
	case digit, letter:
		return l.alphanumeric(0)
	case stop:
		l.run = stop
		end, _ = l.span(0, stop)
		return end, Punct
	case invalid:
		// Stop short of the window's edge, where a sound character looks invalid.
		for l.run = invalid; end <= MaxWordBytes && l.is(end, invalid); {
			end++
		}
		return end, Symbol
	case punct:
		if r, _, after := l.peek(next); r == emojiStyle {
			return after, Symbol
		}
		return next, Punct
	}
	if (r == '#' || r == '@') && l.is(next, arabic|alnum) {
		return l.tag(next), Foreign
	}
	l.run = symbol | invisible
	return l.emoji(), Symbol
}

func (l *lexer) word() (end int, kind Kind) {
	end, passed := l.span(0, wordParts&^invisible)
	switch {
	case passed&arabic != 0:
		if next, _ := skip(l.text, end, invisible); l.is(next, alnum) && Proclitics(l.text) > 0 {
			return l.alphanumeric(next)
		}
		return end, Word
	case passed&tatweel != 0:
		return end, Punct // written as a dash
	}
	return end, Symbol
}

const (
	arabicComma = '\u060C'

	numberSeparators = ".,:/\u066B\u066C"
	wordSeparators   = "-'\u2019_.&"
	notInURL         = "<>\"\u00AB\u00BB\u201C\u201D\u060C\u061B\u061F"
	notEndingURL     = ".,;:!?'\u2019\u2026"
	closers          = ")]}\"'\u00BB\u201D\u2019\uFD3E"
)

// alphanumeric reads a number, a foreign word, an e-mail address or a URL.
func (l *lexer) alphanumeric(start int) (end int, kind Kind) {
	end = l.joined(start, alnum|mark, wordSeparators)
	if address := l.joined(end, alnum, "+._-"); l.follows(address, "@") && l.is(address+1, alnum) {
		return l.joined(address+1, alnum, ".-"), Foreign
	}
	if l.is(start, digit) {
		if number := l.joined(start, digit, numberSeparators); !l.is(number, letter) {
			return number, Number
		} else if number > end {
			end = l.joined(number, alnum|mark, wordSeparators)
		}
		return end, Foreign
	}
	host := strings.Contains(l.text[start:end], ".")
	if l.follows(end, "://") || host && l.follows(end, "/") {
		return l.url(end), Foreign
	}
	return end, Foreign
}

// follows reports whether an ASCII string stands at an offset.
func (l *lexer) follows(at int, s string) bool {
	for i := range len(s) {
		if r, _, _ := l.peek(at + i); r != rune(s[i]) {
			return false
		}
	}
	return true
}

// url reads on to the end of a URL, less the punctuation of the sentence
// around it.
func (l *lexer) url(at int) (end int) {
	l.run = ^(blank | invalid)
	for end, depth := at, 0; ; {
		r, c, next := l.peek(at)
		switch r {
		case '(', '[':
			depth++
		case ')', ']':
			depth--
		}
		if c&l.run == 0 || depth < 0 || strings.ContainsRune(notInURL, r) || c == symbol && r >= 0x2190 {
			return end
		}
		if at = next; !strings.ContainsRune(notEndingURL, r) {
			end = at
		}
	}
}

// tag reads the body of a hashtag or a mention.
func (l *lexer) tag(at int) int {
	for {
		at, _ = l.span(at, wordParts&^invisible|alnum)
		if !l.follows(at, "_") {
			return at
		}
		at++
	}
}

const (
	joiner      = 0x200D
	keycapFrame = 0x20E3
	textStyle   = 0xFE0E
	emojiStyle  = 0xFE0F
)

func (l *lexer) keycap(at int) (end int, ok bool) {
	r, _, end := l.peek(at)
	if r == emojiStyle {
		r, _, end = l.peek(end)
	}
	return end, r == keycapFrame
}

// emoji reads a symbol and whatever modifies it or is joined to it.
func (l *lexer) emoji() int {
	first, _, end := l.peek(0)
	if r, _, next := l.peek(end); unicode.Is(unicode.Regional_Indicator, first) && unicode.Is(unicode.Regional_Indicator, r) {
		end = next // a flag
	}
	for {
		r, _, next := l.peek(end)
		skinTone, flagTag := 0x1F3FB <= r && r <= 0x1F3FF, 0xE0020 <= r && r <= 0xE007F
		switch {
		case r == emojiStyle || r == textStyle || skinTone || flagTag:
			end = next
		case r == joiner && l.is(next, symbol):
			_, _, end = l.peek(next)
		default:
			return end
		}
	}
}

// endsSentence reports whether the punctuation text[:size] is a stop, or the
// closer right after one.
func (l *lexer) endsSentence(before string, size int) bool {
	first, c, _ := l.peek(0)
	if first == ',' || first == arabicComma {
		return false
	}
	if c == stop {
		next, _, _ := l.peek(size)
		return !strings.ContainsRune(closers, next)
	}
	previous, _ := utf8.DecodeLastRuneInString(before)
	return strings.ContainsRune(closers, first) && classify(previous) == stop
}
