// Package token cuts running text into words, numbers and signs.
package token

import "strconv"

// MaxWordBytes is the length past which a token is [Overlong].
const MaxWordBytes = 256

// A Kind says what a token is made of.
type Kind uint8

// The kinds.
const (
	Word     Kind = iota // Arabic letters, with their marks
	Number               // digits and the separators among them
	Punct                // punctuation
	Symbol               // a sign, an emoji, a lone mark or invalid UTF-8
	Foreign              // another script, a URL, an address, a mention or a hashtag
	Overlong             // a run of more than MaxWordBytes
)

// String returns the name of the kind's constant.
func (k Kind) String() string {
	if k > Overlong {
		return "Kind(" + strconv.Itoa(int(k)) + ")"
	}
	return [...]string{"Word", "Number", "Punct", "Symbol", "Foreign", "Overlong"}[k]
}

// A Token is a piece of text and its place.
type Token struct {
	Text       string
	Start, End int // byte offsets
	Kind       Kind
	SpaceAfter bool // white space comes before the next token
	Break      bool // a sentence ends here: final punctuation, or a line break follows
}

// Next returns the first token at or after the offset from, and false if there
// is none. Only white space, control and invisible characters lie between
// tokens. A closing quote or bracket right after final punctuation takes the
// Break from it. Next does not allocate.
func Next(text string, from int) (Token, bool) {
	if from < 0 || from >= len(text) {
		return Token{}, false
	}
	start := from
	if text[start] == ' ' {
		start++
	}
	if end, spaceAfter := plainWord(text, start); end > start {
		return Token{text[start:end], start, end, Word, spaceAfter, false}, true
	}
	if start, _ = skip(text, start, blank); start == len(text) {
		return Token{}, false
	}
	c := cutToken(text, start)
	if c.kind == Overlong {
		c.end, _ = skip(text, c.end, c.run)
	}
	_, passed, lineEnds := gap(text, c.end)
	return Token{text[start:c.end], start, c.end, c.kind, passed&space != 0 || lineEnds, c.final || lineEnds}, true
}

// gap passes over what follows a token, up to the next token or line break.
func gap(text string, at int) (end int, passed class, lineEnds bool) {
	// One space and then an Arabic letter is by far the commonest gap.
	if at+2 < len(text) && text[at] == ' ' && isBasicLetter(text[at+1], text[at+2]) {
		return at + 1, space, false
	}
	end, passed = skip(text, at, blank&^newline)
	c, _ := classAt(text, end)
	return end, passed, c == newline
}

// Classify returns the kind of a token that was cut elsewhere. Of one that
// [Next] would cut further, the first word or number decides; failing that it
// is Punct if it holds punctuation alone, and otherwise Symbol.
func Classify(text string) Kind {
	if len(text) > MaxWordBytes {
		return Overlong
	}
	punct, symbol := false, false
	for tok, ok := Next(text, 0); ok; tok, ok = Next(text, tok.End) {
		switch tok.Kind {
		case Punct:
			punct = true
		case Symbol:
			symbol = true
		default:
			return tok.Kind
		}
	}
	if punct && !symbol {
		return Punct
	}
	return Symbol
}
