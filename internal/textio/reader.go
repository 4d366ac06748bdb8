package textio

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"slices"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// ErrUnknownEncoding is the error for text whose encoding cannot be detected.
var ErrUnknownEncoding = errors.New("cannot tell the text's encoding: name it with --encoding (utf-8, utf-16le, utf-16be, windows-1256 or iso-8859-6), or save the file as UTF-8")

const (
	sniffSize = 64 << 10 // the most that detection looks at in one go
	magicSize = 4        // enough for any byte order mark
	unitsSize = 64       // enough to tell UTF-16 from a stray control character
)

// NewReader returns the text of r as UTF-8, in bounded memory. It undoes gzip
// and drops a byte order mark, which overrides enc.
//
// With [Detect] it recognises UTF-8, UTF-16 and, where the bytes clearly are
// that, Windows-1256. Stray invalid bytes in UTF-8 pass through. Anything else
// is [ErrUnknownEncoding], which comes from a later Read if the text begins
// with plain ASCII. Detection never waits for more than the end of a line.
//
// Text that has been through NewReader or [Decoded] is returned as it is.
func NewReader(r io.Reader, enc Encoding) (io.Reader, error) { return newReader(r, enc, Detect) }

// NewReaderOr is [NewReader] with [Detect], except that text whose encoding
// cannot be told is read in the fallback encoding.
func NewReaderOr(r io.Reader, fallback Encoding) (io.Reader, error) {
	return newReader(r, Detect, fallback)
}

// Decoded marks r as UTF-8 already, so that no later reader guesses again.
func Decoded(r io.Reader) io.Reader { return decoded{r} }

type decoded struct{ io.Reader }

func newReader(r io.Reader, enc, fallback Encoding) (io.Reader, error) {
	if _, ok := r.(decoded); ok {
		return r, nil
	}
	text, err := decodeAny(r, enc, fallback)
	if err != nil {
		return nil, err
	}
	return Decoded(text), nil
}

// Unzip undoes gzip, if r has it, and reports whether the data begins with magic.
func Unzip(r io.Reader, magic string) (data io.Reader, hasMagic bool, err error) {
	src, _, err := unzip(r)
	if err != nil {
		return nil, false, err
	}
	head, err := peek(src, func(b []byte) bool { return len(b) >= len(magic) })
	return src, bytes.HasPrefix(head, []byte(magic)), err
}

const gzipMagic = "\x1f\x8b"

// unzip is [open] for data that may be gzipped.
func unzip(r io.Reader) (*bufio.Reader, []byte, error) {
	if r == nil {
		return nil, nil, errors.New("the reader is nil")
	}
	src, head, err := open(r)
	if err != nil || !bytes.HasPrefix(head, []byte(gzipMagic)) {
		return src, head, err
	}
	z, err := gzip.NewReader(src)
	if err != nil {
		return nil, nil, fmt.Errorf("reading gzip data: %w", err)
	}
	return open(gzipReader{z})
}

func decodeAny(r io.Reader, enc, fallback Encoding) (io.Reader, error) {
	if enc >= encodingCount {
		return nil, fmt.Errorf("unknown encoding %v", enc)
	}
	src, head, err := unzip(r)
	if err != nil {
		return nil, err
	}
	if err := refuse(head); err != nil {
		return nil, err
	}
	if marked, size := byteOrderMark(head); size > 0 {
		if _, err := src.Discard(size); err != nil {
			return nil, err
		}
		return decode(src, marked), nil
	}
	if enc != Detect && enc != UTF16 {
		return decode(src, enc), nil
	}
	if head, err = peek(src, func(b []byte) bool { return len(b) >= unitsSize || !bytes.ContainsAny(b, highHalves) }); err != nil {
		return nil, err
	}
	switch wide, err := detectWide(head); {
	case wide != Detect:
		return decode(src, wide), nil
	case enc == UTF16:
		return decode(src, UTF16LE), nil
	case err != nil && fallback != Detect:
		return decode(src, fallback), nil
	case err != nil:
		return nil, err
	}
	d := &detector{src: src, fallback: fallback}
	if err := d.look(); err != nil {
		return nil, err
	}
	return d, nil
}

// open buffers r and returns its first bytes.
func open(r io.Reader) (*bufio.Reader, []byte, error) {
	src := bufio.NewReaderSize(&stickyReader{r: r}, sniffSize)
	head, err := peek(src, func(b []byte) bool { return len(b) >= magicSize })
	return src, head, err
}

// peek returns what is buffered, after reading until that is enough, fills the
// buffer, ends the input, or ends a line, after which a person or a program at
// the other end of a pipe may be waiting for an answer.
func peek(src *bufio.Reader, enough func([]byte) bool) ([]byte, error) {
	for {
		b, _ := src.Peek(src.Buffered()) // cannot fail
		// A first byte alone could be half of a UTF-16 line feed.
		if n := len(b); n == sniffSize || n > 0 && enough(b) || n > 1 && b[n-1] == '\n' {
			return b, nil
		}
		if b, err := src.Peek(len(b) + 1); errors.Is(err, io.EOF) {
			return b, nil
		} else if err != nil {
			return nil, err
		}
	}
}

// refuse names the formats that get mistaken for text files.
func refuse(head []byte) error {
	for _, f := range []struct{ magic, what string }{
		{"\xff\xfe\x00\x00", "UTF-32"},
		{"\x00\x00\xfe\xff", "UTF-32"},
		{"PK\x03\x04", "a zip archive or an office document"},
		{"\xd0\xcf\x11\xe0", "an office document"},
		{"%PDF", "a PDF"},
		{"{\\rtf", "rich text"},
		{"MIZANLEX", "a compiled lexicon"},
		{gzipMagic, "gzipped twice"},
		{"BZh91AY", "compressed with bzip2"},
		{"\xfd7zXZ", "compressed with xz"},
		{"\x28\xb5\x2f\xfd", "compressed with zstd"},
	} {
		if bytes.HasPrefix(head, []byte(f.magic)) {
			return fmt.Errorf("the input is %s, where plain UTF-8 text is wanted", f.what)
		}
	}
	return nil
}

func byteOrderMark(head []byte) (enc Encoding, size int) {
	switch {
	case bytes.HasPrefix(head, []byte("\xef\xbb\xbf")):
		return UTF8, 3
	case bytes.HasPrefix(head, []byte("\xff\xfe")):
		return UTF16LE, 2
	case bytes.HasPrefix(head, []byte("\xfe\xff")):
		return UTF16BE, 2
	}
	return Detect, 0
}

func decode(r io.Reader, enc Encoding) io.Reader {
	switch enc {
	case UTF16, UTF16LE:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewDecoder().Reader(r)
	case UTF16BE:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewDecoder().Reader(r)
	case Windows1256:
		return charmap.Windows1256.NewDecoder().Reader(r)
	case ISO88596:
		return charmap.ISO8859_6.NewDecoder().Reader(r)
	}
	return r
}

// detector passes text through until some of it shows its encoding.
type detector struct {
	src      *bufio.Reader
	fallback Encoding
	neutral  int       // buffered bytes that were looked at and show nothing
	decoded  io.Reader // once the encoding is known
}

func (d *detector) look() error {
	b, err := peek(d.src, func(b []byte) bool { return survey(b).conclusive() })
	if err != nil {
		return err
	}
	// Evidence that begins late in a full buffer is judged with what follows it.
	if half := sniffSize / 2; len(b) == sniffSize && !slices.ContainsFunc(b[:half], func(c byte) bool { return c >= utf8.RuneSelf }) {
		d.neutral = half
		return nil
	}
	enc, err := survey(b).encoding()
	if err != nil && d.fallback != Detect {
		enc, err = d.fallback, nil
	}
	if enc != Detect {
		d.decoded = decode(d.src, enc)
	} else if err == nil {
		d.neutral = len(b)
	}
	return err
}

func (d *detector) Read(p []byte) (int, error) {
	if d.decoded == nil && d.neutral == 0 {
		if err := d.look(); err != nil {
			return 0, err
		}
	}
	if d.decoded != nil {
		return d.decoded.Read(p)
	}
	if d.neutral == 0 {
		return 0, io.EOF
	}
	n, err := d.src.Read(p[:min(len(p), d.neutral)])
	d.neutral -= n
	return n, err
}

// stickyReader repeats its first error. A terminal reports the end of input
// only once, and peeking would use that up.
type stickyReader struct {
	r   io.Reader
	err error
}

func (s *stickyReader) Read(p []byte) (n int, _ error) {
	if s.err == nil {
		n, s.err = s.r.Read(p)
	}
	return n, s.err
}

// gzipReader says where an error comes from: "unexpected EOF" alone does not.
type gzipReader struct{ z *gzip.Reader }

func (g gzipReader) Read(p []byte) (int, error) {
	n, err := g.z.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		err = fmt.Errorf("reading gzip data: %w", err)
	}
	return n, err
}
