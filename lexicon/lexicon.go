package lexicon

import (
	_ "embed" // for the default lexicon
	"fmt"
	"io"
	"os"
	"sync"

	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/textio"
)

// A Lexicon is a compiled lexicon. It never changes, and is safe for
// concurrent use. The zero Lexicon is empty.
type Lexicon compiled.File

func (l *Lexicon) file() *compiled.File {
	if l == nil {
		return new(compiled.File)
	}
	return (*compiled.File)(l)
}

//go:embed default.mzl
var embedded []byte

var defaultLexicon = sync.OnceValue(func() *Lexicon {
	file, err := compiled.OpenTrusted(embedded)
	if err != nil {
		// Only while the file is being built for the first time; a test holds
		// it to its source.
		return new(Lexicon)
	}
	return (*Lexicon)(file)
})

// Default returns the embedded lexicon of Modern Standard Arabic. It is read in
// place, so the call costs next to nothing.
func Default() *Lexicon { return defaultLexicon() }

// Load checks a compiled lexicon and reads it in place: data must not change
// afterwards. It suits a file embedded with go:embed.
func Load(data []byte) (*Lexicon, error) {
	file, err := compiled.Open(data)
	return (*Lexicon)(file), err
}

// maxCompiledBytes is the size of the largest compiled lexicon that [Read] takes.
const maxCompiledBytes = 512 << 20

// Read loads a compiled lexicon of up to 512 MiB, or compiles a source one,
// whichever r holds, gzipped or not. The name is for messages.
func Read(r io.Reader, name string) (*Lexicon, error) {
	in, isCompiled, err := textio.Unzip(r, compiled.Magic)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	if !isCompiled {
		entries, err := Parse(in, name)
		if err != nil {
			return nil, err
		}
		return Compile(entries)
	}
	data, err := io.ReadAll(io.LimitReader(in, maxCompiledBytes+1))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	if len(data) > maxCompiledBytes {
		return nil, fmt.Errorf("%s: the compiled lexicon is over the limit of %d MiB", name, maxCompiledBytes>>20)
	}
	lexicon, err := Load(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return lexicon, nil
}

// Open is [Read] for a file.
func Open(path string) (*Lexicon, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = f.Close() }() // it was only read
	return Read(f, path)
}

// WriteTo writes the compiled file, for [Load] or [Open].
func (l *Lexicon) WriteTo(w io.Writer) (int64, error) {
	n, err := w.Write(l.file().Bytes())
	return int64(n), err
}

// Entries returns the entries that the lexicon was compiled from, without their
// comments, in the order of [Sort].
func (l *Lexicon) Entries() ([]Entry, error) { return l.entries(0) }

// DerivedEntries returns the lemmas that the compiler added by rule.
func (l *Lexicon) DerivedEntries() ([]Entry, error) { return l.entries(compiled.Derived) }

func (l *Lexicon) entries(derived compiled.Flags) ([]Entry, error) {
	var entries []Entry
	for i := range l.file().EntryCount() {
		stored := l.file().Entry(i)
		if stored.Flags()&compiled.Derived != derived {
			continue
		}
		e, err := parseCells([]string{stored.Lemma(), stored.POS().String(), stored.Root(), stored.Properties(), stored.Gloss()})
		if err != nil {
			return nil, fmt.Errorf("%w: %w", compiled.ErrDamaged, e.fault(err))
		}
		entries = append(entries, e)
	}
	Sort(entries)
	return entries, nil
}
