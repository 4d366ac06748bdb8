package lookup

import (
	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/paradigm"
)

// The odds of marks that fit, but that a writer who vowels at all seldom means so.
const (
	shaddaLeftOutOdds = 0.03 // عَلَمَ for عَلَّمَ
	pausalOdds        = 0.03 // كُتُبْ for كُتُبٌ
)

// FitsVowels reports whether every mark typed on the word agrees with the
// reading, whose letters are known to fit.
func (r *Reading) FitsVowels(typed *abjad.Word) bool { return r.VowelOdds(typed) > 0 }

// VowelOdds returns the odds that the reading would be typed with the word's
// marks: zero if they contradict it.
func (r *Reading) VowelOdds(typed *abjad.Word) float32 {
	var buf [128]byte
	var own abjad.Word
	if !own.Set(r.appendRepaired(buf[:0])) || own.Len != typed.Len {
		return 0
	}
	odds := float32(1)
	for i, marks := range typed.Marks[:typed.Len] {
		if marks == 0 {
			continue
		}
		if !marksFit(marks, &own, i, r.POS == paradigm.Adposition) {
			return 0
		}
		// Nunation is often the only mark on a word, and a sun letter goes without saying.
		vowel, sunLetter := marks.Vowel(), i > 0 && own.Marks[i-1] == 0 && own.Letters[i-1] == 'l'
		if own.Marks[i]&^marks&abjad.Shadda != 0 && (vowel <= abjad.Kasra || vowel == abjad.Sukun) && !sunLetter {
			odds *= shaddaLeftOutOdds
		}
		if vowel == abjad.Sukun && i == own.Len-1 && own.Marks[i].Vowel() != 0 && own.Marks[i].Vowel() != abjad.Sukun {
			odds *= pausalOdds
		}
	}
	return odds
}

// marksFit reports whether the marks typed on letter i of a word agree with
// its own. A writer may leave any mark out.
func marksFit(typed abjad.Marks, own *abjad.Word, i int, isPreposition bool) bool {
	letter, marks, last := own.Letters[i], own.Marks[i], i == own.Len-1
	beforeAlif := !last && abjad.In(own.Letters[i+1], "AY")
	switch extra := typed &^ marks; {
	case extra&abjad.Shadda != 0:
		return false
	case extra&abjad.Dagger != 0 && !beforeAlif && letter != 'Y': // عَلَىٰ
		return false
	}
	vowel := typed.Vowel()
	switch {
	case vowel == 0 || vowel == marks.Vowel():
		return true
	case vowel == abjad.Sukun: // in pause, on a long vowel, or on the article's lam
		return last || marks.Vowel() == 0 || letter == 'l' && beforeAlif && marks.Vowel() == abjad.Kasra
	case marks.Vowel() == abjad.Sukun:
		silentAlifNext := letter == 'w' && i == own.Len-2 && beforeAlif // رَمَوُا
		return last && isHelpingVowel(vowel, letter, isPreposition) || silentAlifNext && vowel == abjad.Damma
	case marks.Vowel() != 0:
		return false
	case letter == 'A': // wasl takes any vowel, and many type the fatha late
		return vowel <= abjad.Kasra
	case marks&abjad.Dagger != 0 || letter == 'Y' || letter == '|':
		return vowel == abjad.Fatha
	case abjad.In(letter, "wy") && i > 0 && own.Marks[i-1].Vowel() != abjad.Sukun && marks == 0:
		return last && letter == 'y' && vowel == abjad.Fatha && !isPreposition // كِتَابِيَ
	}
	return last // a word that does not decline
}

// isHelpingVowel reports whether a vowel may stand for a final sukun before
// wasl: أَعْلَنَتِ, هُمُ, مِنَ.
func isHelpingVowel(vowel abjad.Marks, letter byte, isPreposition bool) bool {
	switch vowel {
	case abjad.Damma:
		return letter == 'm'
	case abjad.Fatha:
		return letter == 'n' && isPreposition
	}
	return vowel == abjad.Kasra
}
