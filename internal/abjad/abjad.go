// Package abjad holds the letters and marks of the Arabic script.
//
// Inside Mizan a word is a "spelling": Buckwalter transliteration, one byte a
// letter or mark, with shadda before its vowel (kat~aba). The grammar adds a
// few signs of its own, which never reach a user:
//
//	Q    a hamza that has no seat yet
//	1-9  a slot for one letter of the lemma
//	0    a slot for a whole stem
//	+    the place where a suffix joins
package abjad

import "strings"

// Sets of spelling bytes.
const (
	ShortVowels = "aui"
	Hamzas      = "'><&}"
	SunLetters  = "tvd*rzs$SDTZln"
	// NonJoining letters do not connect to the letter after them.
	NonJoining = "A|><&d*rzw'"

	strongLetters = "btvjHxd*rzs$SDTZEgfqklmnh"
	markSigns     = "auiFNKo~`"
)

// Letters and marks in the order of their code points.
const (
	lettersFromHamza = "'|>&<}AbptvjHxd*rzs$SDTZEg"
	lettersFromFa    = "fqklmnhwYyFNKaui~o"

	hamzaRune  = 0x0621
	faRune     = 0x0641
	shaddaRune = 0x0651
	daggerRune = 0x0670
)

var runeOf = func() (table [256]rune) {
	for i, b := range []byte(lettersFromHamza) {
		table[b] = hamzaRune + rune(i)
	}
	for i, b := range []byte(lettersFromFa) {
		table[b] = faRune + rune(i)
	}
	table['`'] = daggerRune
	return table
}()

var isMark = func() (table [256]bool) {
	for _, b := range []byte(markSigns) {
		table[b] = true
	}
	return table
}()

var folded = func() (table [256]byte) {
	for i := range table {
		table[i] = byte(i)
	}
	for _, b := range []byte(Hamzas + "|") {
		table[b] = 'A'
	}
	table['p'], table['Y'] = 'h', 'y'
	return table
}()

// In reports whether b is one of the bytes of set.
func In(b byte, set string) bool { return strings.IndexByte(set, b) >= 0 }

// IsMark reports whether b is a vowel, nunation, sukun, shadda or dagger alif.
func IsMark(b byte) bool { return isMark[b] }

// IsStrong reports whether b is a consonant that no alternation changes: any
// but hamza, waw, ya and ta marbuta.
func IsStrong(b byte) bool { return In(b, strongLetters) }

// Fold maps the letters that writers confuse onto one of them: every hamza to
// alif, ta marbuta to ha, alif maqsura to ya.
func Fold(b byte) byte { return folded[b] }

// Skeleton returns a spelling without its marks.
func Skeleton(spelling string) string {
	letters := make([]byte, 0, len(spelling))
	for i := range len(spelling) {
		if !isMark[spelling[i]] {
			letters = append(letters, spelling[i])
		}
	}
	return string(letters)
}

// Key returns a spelling's folded skeleton, under which it is looked up.
func Key(spelling string) string { return string(AppendKey(nil, spelling)) }

// AppendKey appends the [Key] of a spelling to dst.
func AppendKey(dst []byte, spelling string) []byte {
	for i := range len(spelling) {
		if !isMark[spelling[i]] {
			dst = append(dst, folded[spelling[i]])
		}
	}
	return dst
}

// Fill returns a template with its slots filled: 1 to 9 by that byte of
// letters, 0 by all of letters.
func Fill(template, letters string) string {
	var buf [64]byte
	return string(AppendFill(buf[:0], template, letters))
}

// AppendFill appends the result of [Fill] to dst.
func AppendFill(dst []byte, template, letters string) []byte {
	for i := range len(template) {
		switch b := template[i]; {
		case b == '0':
			dst = append(dst, letters...)
		case b-'1' >= 9:
			dst = append(dst, b)
		case int(b-'1') < len(letters):
			dst = append(dst, letters[b-'1'])
		}
	}
	return dst
}
