package token

import (
	"errors"
	"io"
	"iter"
	"math"
	"unicode/utf8"
)

// Scan yields the tokens that [Next] would find in all of r, whatever the sizes
// of its reads, except that an Overlong token's Text is cut to [MaxWordBytes].
// It holds one block at a time, which the tokens' texts share, and yields the
// last token of a line without waiting for the next line. A read error comes
// last, after the tokens before it.
func Scan(r io.Reader) iter.Seq2[Token, error] {
	return func(yield func(Token, error) bool) {
		s := stream{r: r}
		for {
			if end, spaceAfter := plainWord(s.text, s.at); end > s.at {
				if !yield(Token{s.text[s.at:end], s.base + s.at, s.base + end, Word, spaceAfter, false}, nil) {
					return
				}
				if s.at = end; spaceAfter {
					s.at++
				}
				continue
			}
			if s.pass(blank); s.at == len(s.text) {
				s.finish(yield)
				return
			}
			c := cutToken(s.text, s.at)
			for c.starved && s.err == nil {
				s.fill()
				c = cutToken(s.text, s.at)
			}
			tok := Token{Text: s.text[s.at:c.end], Start: s.base + s.at, Kind: c.kind}
			if s.at = c.end; c.kind == Overlong {
				tok.Text = shorten(tok.Text)
				s.pass(c.run)
			}
			tok.End = s.base + s.at
			end, passed, lineEnds := gap(s.text, s.at)
			if s.at = end; s.short() {
				passed |= s.pass(blank &^ newline)
				c, _ := classAt(s.text, s.at)
				lineEnds = c == newline
			}
			tok.SpaceAfter, tok.Break = passed&space != 0 || lineEnds, c.final || lineEnds
			if !yield(tok, nil) {
				return
			}
		}
	}
}

// ScanFields is to [NextField] what [Scan] is to [Next].
func ScanFields(r io.Reader) iter.Seq2[Token, error] {
	return func(yield func(Token, error) bool) {
		s := stream{r: r}
		for {
			if s.passBytes(fieldStart); s.at == len(s.text) {
				s.finish(yield)
				return
			}
			end := fieldEnd(s.text, s.at)
			for end == len(s.text) && end-s.at <= MaxWordBytes && s.err == nil {
				s.fill()
				end = fieldEnd(s.text, s.at)
			}
			text := s.text[s.at:end]
			tok := Token{Text: shorten(text), Start: s.base + s.at, Kind: Classify(text)}
			s.at = end
			s.passBytes(fieldEnd)
			tok.End, tok.SpaceAfter = s.base+s.at, s.at < len(s.text)
			s.passBytes(fieldGap)
			tok.Break = s.at == len(s.text) || isLineEnd(s.text[s.at])
			if !yield(tok, nil) {
				return
			}
		}
	}
}

// shorten cuts text to MaxWordBytes or just under, between characters.
func shorten(text string) string {
	if len(text) <= MaxWordBytes {
		return text
	}
	n := MaxWordBytes
	for n > MaxWordBytes-utf8.UTFMax && !utf8.RuneStart(text[n]) {
		n--
	}
	return text[:n]
}

const (
	blockSize     = 32 << 10
	maxEmptyReads = 100
)

// stream is a sliding view of a reader.
type stream struct {
	r    io.Reader
	buf  []byte
	text string
	at   int // in text
	base int // the offset of text in the stream
	err  error
}

// fill drops the text that has been passed, but for one character, and reads
// more. It adds at least a byte or sets err.
func (s *stream) fill() {
	if s.r == nil {
		s.err = errors.New("the reader is nil")
		return
	}
	if s.buf == nil {
		s.buf = make([]byte, blockSize)
	}
	if s.base > math.MaxInt-2*blockSize {
		s.err = errors.New("the text is too long for this platform's offsets")
		return
	}
	drop := max(s.at-utf8.UTFMax, 0)
	kept, n := copy(s.buf, s.text[drop:]), 0
	for tries := 0; n == 0 && s.err == nil; tries++ {
		if tries == maxEmptyReads {
			s.err = io.ErrNoProgress
		} else {
			n, s.err = s.r.Read(s.buf[kept:])
		}
	}
	s.text, s.at, s.base = string(s.buf[:kept+n]), s.at-drop, s.base+drop
}

// short reports whether the next character has yet to be read in full.
func (s *stream) short() bool {
	return len(s.text)-s.at < utf8.UTFMax && s.err == nil && !utf8.FullRuneInString(s.text[s.at:])
}

// pass is skip over the whole stream.
func (s *stream) pass(set class) (passed class) {
	for {
		text := s.text
		if set&invalid != 0 && s.err == nil {
			text = text[:max(s.at, wholeRunes(text))]
		}
		end, more := skip(text, s.at, set)
		if s.at, passed = end, passed|more; !s.short() {
			return passed
		}
		s.fill()
	}
}

// wholeRunes returns the length of text less any unfinished last character.
func wholeRunes(text string) int {
	for i := max(len(text)-utf8.UTFMax+1, 0); i < len(text); i++ {
		if !utf8.FullRuneInString(text[i:]) {
			return i
		}
	}
	return len(text)
}

// passBytes applies one of the field functions over the whole stream.
func (s *stream) passBytes(advance func(text string, at int) int) {
	for s.at = advance(s.text, s.at); s.at == len(s.text) && s.err == nil; s.at = advance(s.text, s.at) {
		s.fill()
	}
}

func (s *stream) finish(yield func(Token, error) bool) {
	if !errors.Is(s.err, io.EOF) {
		yield(Token{}, s.err)
	}
}
