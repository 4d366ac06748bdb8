package translit

import (
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/transform"
	"golang.org/x/text/unicode/norm"
)

const (
	alifMadda      = '\u0622'
	alifHamzaAbove = '\u0623'
	wawHamza       = '\u0624'
	alifHamzaBelow = '\u0625'
	yaHamza        = '\u0626'
	alif           = '\u0627'
	taMarbuta      = '\u0629'
	tatweel        = '\u0640'
	kaf            = '\u0643'
	ha             = '\u0647'
	waw            = '\u0648'
	alifMaqsura    = '\u0649'
	ya             = '\u064A'
	fathatan       = '\u064B'
	dammatan       = '\u064C'
	kasratan       = '\u064D'
	sukun          = '\u0652'
	madda          = '\u0653'
	hamzaAbove     = '\u0654'
	hamzaBelow     = '\u0655'
	daggerAlif     = '\u0670'
	alifWasla      = '\u0671'
	persianYa      = '\u06CC'
)

// Normalize returns a transformer that applies [FoldPresentationForms],
// [StripInvisible], [FoldPersian], [FoldQuranic], [ComposeHamza] and
// [StripTatweel], in that order. Vowels stay as they are. Unlike its parts, it
// serves one goroutine at a time.
func Normalize() transform.Transformer {
	return transform.Chain(FoldPresentationForms(), mapper(foldRune), ComposeHamza(), StripTatweel())
}

// foldRune does in one pass the folds that do not feed one another.
func foldRune(r rune) (string, bool) {
	if s, ok := foldPersian(r); ok {
		return s, true
	}
	if s, ok := foldQuranic(r); ok {
		return s, true
	}
	return stripInvisible(r)
}

// StripVowels returns a transformer that removes short vowels, tanwin, shadda,
// sukun and dagger alif, with their Quranic variants. A combining hamza or
// madda is part of its letter, and stays.
func StripVowels() transform.Transformer {
	return mapper(func(r rune) (string, bool) { return "", isVowel(r) })
}

func isVowel(r rune) bool {
	return fathatan <= r && r <= sukun || r == daggerAlif ||
		0x0656 <= r && r <= 0x065E || r == 0x06E1 || 0x08F0 <= r && r <= 0x08F2
}

// StripTatweel returns a transformer that removes the stroke that stretches words.
func StripTatweel() transform.Transformer {
	return mapper(func(r rune) (string, bool) { return "", r == tatweel })
}

// StripInvisible returns a transformer that removes direction marks, zero-width
// characters, soft hyphens and byte order marks. That includes the joiners
// inside emoji sequences.
func StripInvisible() transform.Transformer { return mapper(stripInvisible) }

func stripInvisible(r rune) (string, bool) {
	switch r {
	case 0x00AD, 0x034F, 0x061C, 0xFEFF:
		return "", true
	}
	return "", 0x200B <= r && r <= 0x200F || 0x202A <= r && r <= 0x202E || 0x2060 <= r && r <= 0x206F
}

// FoldPersian returns a transformer that replaces the Persian and Urdu shapes
// of kaf, ya, ha, ta marbuta and the digits with the Arabic ones. Letters with
// sounds of their own, such as pe and gaf, stay.
func FoldPersian() transform.Transformer { return mapper(foldPersian) }

func foldPersian(r rune) (string, bool) {
	switch r {
	case 0x06A9, 0x06AA:
		return string(kaf), true
	case persianYa, 0x06D2:
		return string(ya), true
	case 0x06BE, 0x06C0, 0x06C1, 0x06C2, 0x06D5:
		return string(ha), true
	case 0x06C3:
		return string(taMarbuta), true
	case 0x06D3:
		return string(yaHamza), true
	}
	if 0x06F0 <= r && r <= 0x06F9 {
		return string(r - 0x06F0 + 0x0660), true
	}
	return "", false
}

// FoldQuranic returns a transformer that turns open tanwin, the Quranic sukun
// and alif wasla into ordinary tanwin, sukun and alif, and removes the signs of
// recitation, pause and honour. Dagger alif stays.
func FoldQuranic() transform.Transformer { return mapper(foldQuranic) }

func foldQuranic(r rune) (string, bool) {
	switch r {
	case 0x08F0:
		return string(fathatan), true
	case 0x08F1:
		return string(dammatan), true
	case 0x08F2:
		return string(kasratan), true
	case 0x06E1:
		return string(sukun), true
	case alifWasla:
		return string(alif), true
	}
	return "", 0x0610 <= r && r <= 0x061A || 0x06D6 <= r && r <= 0x06ED ||
		0x0898 <= r && r <= 0x089F || 0x08CA <= r && r <= 0x08E2 || r == 0x08F3
}

// FoldPresentationForms returns a transformer that replaces the positional
// shapes and ligatures of Unicode's two Arabic presentation blocks with
// ordinary letters and marks.
func FoldPresentationForms() transform.Transformer {
	return mapper(func(r rune) (string, bool) {
		if r < 0xFB50 {
			return "", false
		}
		s, ok := presentationForms()[r]
		return s, ok
	})
}

var presentationForms = sync.OnceValue(func() map[rune]string {
	forms := map[rune]string{}
	for r := rune(0xFB50); r <= 0xFEFC; r++ {
		if s := norm.NFKC.String(string(r)); s != string(r) && unicode.Is(unicode.Arabic, r) {
			// Unicode sets a spacing vowel on a space, which would split its word.
			forms[r] = strings.TrimPrefix(s, " ")
		}
	}
	return forms
})
