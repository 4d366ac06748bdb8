package abjad

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// MaxLetters is the length of the longest word that can be read.
const MaxLetters = 40

// Marks are the marks on one letter: at most one vowel, and the flags
// [Shadda] and [Dagger].
type Marks uint8

// The vowels, in the order of vowelSigns, and the flags.
const (
	Fatha Marks = iota + 1
	Damma
	Kasra
	Fathatan
	Dammatan
	Kasratan
	Sukun
	Shadda Marks = 1 << 3
	Dagger Marks = 1 << 4

	vowelBits  = Shadda - 1
	vowelSigns = "\x00auiFNKo"
)

// Vowel returns the vowel, nunation or sukun alone, or zero.
func (m Marks) Vowel() Marks { return m & vowelBits }

// Append appends the marks to a spelling.
func (m Marks) Append(spelling []byte) []byte {
	if m&Shadda != 0 {
		spelling = append(spelling, '~')
	}
	if vowel := m.Vowel(); vowel != 0 {
		spelling = append(spelling, vowelSigns[vowel])
	}
	if m&Dagger != 0 {
		spelling = append(spelling, '`')
	}
	return spelling
}

// A Word is a typed word taken apart into letters and the marks on each. It
// holds no pointers, so that it can live on the stack.
type Word struct {
	Len     int
	Letters [MaxLetters]byte
	Marks   [MaxLetters]Marks
	// Starts holds the byte offset of each letter in the text that was read.
	Starts [MaxLetters]uint16
	// Typed is the union of Marks: zero for a bare word.
	Typed Marks
	// EitherYa says that the word ends in a Persian ya, which has no dots there
	// and so stands for alif maqsura as well.
	EitherYa bool
}

// Signs beyond the spelling bytes.
const (
	signIgnored = 1 + iota
	signHamzaAbove
	signHamzaBelow
	signMadda
)

// signOf maps the Arabic block onto spelling bytes; zero is no part of a word.
var signOf = func() (table [256]byte) {
	for r := rune(0x0600); r <= 0x06FF; r++ {
		if unicode.In(r, unicode.Mn, unicode.Lm) {
			table[byte(r)] = signIgnored // tatweel, honorifics, Quranic signs
		}
	}
	for b, r := range runeOf {
		if r != 0 {
			table[byte(r)] = byte(b)
		}
	}
	for _, alike := range [...]struct {
		r    rune
		sign byte
	}{
		{0x061C, signIgnored}, {0x0653, signMadda}, {0x0654, signHamzaAbove}, {0x0655, signHamzaBelow},
		{0x0671, 'A'}, {0x0672, '>'}, {0x0673, '<'}, {0x06E1, 'o'},
		// Persian and Urdu shapes of Arabic letters.
		{0x06A9, 'k'}, {0x06AA, 'k'}, {0x06CC, 'y'}, {0x06D2, 'y'}, {0x06BE, 'h'}, {0x06C1, 'h'}, {0x06D5, 'h'}, {0x06C3, 'p'},
		// Letters for foreign sounds, read as their plain neighbours.
		{0x067E, 'b'}, {0x0686, 'j'}, {0x0698, 'z'}, {0x06A4, 'f'}, {0x06A8, 'q'}, {0x06AD, 'k'}, {0x06AF, 'k'},
	} {
		table[byte(alike.r)] = alike.sign
	}
	return table
}()

var marksOf = func() (table [256]Marks) {
	for i := 1; i < len(vowelSigns); i++ {
		table[vowelSigns[i]] = Marks(i)
	}
	table['~'], table['`'] = Shadda, Dagger
	return table
}()

// Read takes text apart, in any normalisation form, passing over tatweel,
// invisible characters and punctuation at either end. It reports whether text
// is one Arabic word of at most [MaxLetters] letters.
func (w *Word) Read(text string) bool {
	if w.readFrom(text, 0) {
		return true
	}
	start := len(text) - len(strings.TrimLeftFunc(text, mayCling))
	end := len(strings.TrimRightFunc(text, mayCling))
	return start < end && end-start < len(text) && w.readFrom(text[:end], start)
}

// mayCling reports whether r is found stuck to the words of text that was cut
// only at spaces. The signs of hashtags, mentions and paths are not among them.
func mayCling(r rune) bool {
	const stops = ".,:;!?\"'\u060C\u061B\u061F\u06D4\u2026"
	return strings.ContainsRune(stops, r) || unicode.In(r, unicode.Ps, unicode.Pe, unicode.Pi, unicode.Pf, unicode.Pd, unicode.Cf)
}

// readFrom reads a word that fills text from the offset start.
func (w *Word) readFrom(text string, start int) bool {
	w.Len, w.Typed, w.EitherYa = 0, 0, false
	if len(text) > math.MaxUint16 {
		return false
	}
	for i := start; i < len(text); {
		// Two bytes with a lead of D8 to DB are the Arabic block.
		if text[i]&0xFC == 0xD8 && i+1 < len(text) && text[i+1]&0xC0 == 0x80 {
			if !w.add(signOf[text[i]<<6|text[i+1]&0x3F], i) {
				return false
			}
			i += 2
			continue
		}
		r, size := utf8.DecodeRuneInString(text[i:])
		if !w.addRare(r, text[i:i+size], i) {
			return false
		}
		i += size
	}
	if w.Len == 0 {
		return false
	}
	if w.Letters[w.Len-1] == 'y' {
		w.settleYa(text[w.Starts[w.Len-1]:])
	}
	w.moveNunation()
	return true
}

// settleYa reads a final Persian ya as alif maqsura where the marks show one,
// and otherwise leaves the choice open.
func (w *Word) settleYa(typed string) {
	const persianYa, isolated, final = 0x06CC, 0xFBFC, 0xFBFD
	if r, _ := utf8.DecodeRuneInString(typed); r != persianYa && r != isolated && r != final || w.Len == 1 {
		return
	}
	own, before := w.Marks[w.Len-1], w.Marks[w.Len-2].Vowel()
	if own == Dagger || own == Fathatan || own == 0 && (before == Fatha || before == Fathatan) {
		w.Letters[w.Len-1] = 'Y'
	} else {
		w.EitherYa = true
	}
}

// addRare adds a character from outside the Arabic block.
func (w *Word) addRare(r rune, char string, at int) bool {
	const openFathatan, openKasratan = 0x08F0, 0x08F2
	switch {
	case r >= openFathatan && r <= openKasratan:
		return w.add("FNK"[r-openFathatan], at)
	case unicode.In(r, unicode.Cf, unicode.Mn):
		return true
	case r >= 0xFB50 && r <= 0xFEFC: // presentation forms
		for i, part := range string(norm.NFKC.PropertiesString(char).Decomposition()) {
			if part == ' ' && i == 0 {
				continue // the carrier of an isolated mark
			}
			if part>>8 != 0x06 || !w.add(signOf[byte(part)], at) {
				return false
			}
		}
		return norm.NFKC.PropertiesString(char).Decomposition() != nil
	}
	return false
}

func (w *Word) add(sign byte, at int) bool {
	switch {
	case sign > signMadda && !isMark[sign]:
		if w.Len == MaxLetters {
			return false
		}
		w.Letters[w.Len], w.Marks[w.Len], w.Starts[w.Len] = sign, 0, uint16(at)
		w.Len++
	case sign == 0:
		return false
	case sign == signIgnored || w.Len == 0:
	case sign > signMadda:
		marks := marksOf[sign]
		if marks.Vowel() != 0 {
			w.Marks[w.Len-1] &^= vowelBits
		}
		w.Marks[w.Len-1] |= marks
		w.Typed |= marks
	default:
		return w.compose(sign, at)
	}
	return true
}

// compose puts a combining hamza or madda on the last letter.
func (w *Word) compose(sign byte, at int) bool {
	last := &w.Letters[w.Len-1]
	switch {
	case *last == 'A':
		*last = "><|"[sign-signHamzaAbove]
	case sign != signHamzaAbove || In(*last, Hamzas):
	case *last == 'w':
		*last = '&'
	case *last == 'y' || *last == 'Y':
		*last = '}'
	default: // it stands on a tatweel
		return w.add('}', at)
	}
	return true
}

// moveNunation takes a fathatan off a final alif, where many type it, and puts
// it on the letter before.
func (w *Word) moveNunation() {
	last := w.Len - 1
	if w.Typed == 0 || last < 1 || w.Marks[last].Vowel() != Fathatan || !In(w.Letters[last], "AY") {
		return
	}
	w.Marks[last-1] = w.Marks[last-1]&^vowelBits | w.Marks[last]
	w.Marks[last] = 0
}

// Set takes a spelling apart. It reports whether the spelling fits.
func (w *Word) Set(spelling []byte) bool {
	w.Len, w.Typed, w.EitherYa = 0, 0, false
	for i, b := range spelling {
		if b != '+' && !w.add(b, i) {
			return false
		}
	}
	return true
}

// Bare returns the word's letters.
func (w *Word) Bare() []byte { return w.Letters[:w.Len] }

// Spelling returns the word as a spelling.
func (w *Word) Spelling() string {
	spelling := make([]byte, 0, 3*MaxLetters)
	for i, letter := range w.Bare() {
		spelling = w.Marks[i].Append(append(spelling, letter))
	}
	return string(spelling)
}

// Splice replaces the letters from up to to by others, which have no marks.
// It reports whether the result fits.
func (w *Word) Splice(from, to int, letters string) bool {
	end := from + len(letters)
	length := end + w.Len - to
	if length > MaxLetters {
		return false
	}
	start := w.Starts[min(from, w.Len-1)]
	copy(w.Letters[end:], w.Letters[to:w.Len])
	copy(w.Marks[end:], w.Marks[to:w.Len])
	copy(w.Starts[end:], w.Starts[to:w.Len])
	for i := from; i < end; i++ {
		w.Letters[i], w.Marks[i], w.Starts[i] = letters[i-from], 0, start
	}
	w.Len = length
	return true
}
