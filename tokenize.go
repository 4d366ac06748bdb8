package mizan

import (
	"io"
	"iter"

	"github.com/mizan-morph/mizan/internal/token"
)

// A Token is a word, a number or a sign in running text.
type Token struct {
	// Text is as typed. Of a run of more than 256 bytes, it is only the start.
	Text string
	// Start and End are byte offsets into the text.
	Start, End int
	// SpaceAfter says that white space follows.
	SpaceAfter bool
	// EndsSentence says that final punctuation or a line break ends a sentence
	// here.
	EndsSentence bool
}

func newToken(t token.Token) Token { return Token{t.Text, t.Start, t.End, t.SpaceAfter, t.Break} }

// Tokenize yields the tokens of UTF-8 text as it reads it, in bounded memory.
// A read error comes last.
func Tokenize(r io.Reader) iter.Seq2[Token, error] {
	return func(yield func(Token, error) bool) {
		for t, err := range token.Scan(r) {
			if !yield(newToken(t), err) {
				return
			}
		}
	}
}
