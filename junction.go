package mizan

import (
	"bytes"

	"github.com/mizan-morph/mizan/internal/abjad"
)

// A junction says how a word is pronounced with its neighbours. An alif of wasl
// is silent after another word, whose final sukun then turns into a helping
// vowel. The zero junction is a word on its own.
type junction uint8

const (
	beforeWasl junction = 1 << iota
	beforeArticle
	afterWord
)

// join sets the junctions of a sentence. Quotation marks are not heard.
func join(sentence []Analysis) {
	var previous *Analysis
	for i := range sentence {
		a := &sentence[i]
		switch {
		case a.isWord():
			if previous != nil {
				a.junction |= afterWord
				previous.junction |= a.onset()
			}
			previous = a
		case a.word != `"` && a.word != "«" && a.word != "“":
			previous = nil
		}
	}
}

// onset returns the junction that the word gives the one before it.
func (a *Analysis) onset() junction {
	const alifLead, firstAlif, lastAlif = 0xD8, 0xA2, 0xA7
	if a.word[0] == alifLead && (a.word[1] < firstAlif || a.word[1] > lastAlif) {
		return 0
	}
	var buf [128]byte
	start := append(buf[:0], a.reading.Prefix.Parts().Letters...)
	if len(start) == 0 {
		start = a.reading.AppendSpelling(start)
	}
	switch {
	case len(start) < 2 || start[0] != 'A':
		return 0
	case start[1] == 'l':
		return beforeWasl | beforeArticle
	}
	return beforeWasl
}

// appendSpelling appends the vowelled word as it stands in its sentence.
func (a *Analysis) appendSpelling(dst []byte) []byte {
	start := len(dst)
	dst = a.reading.AppendSpelling(dst)
	if word := dst[start:]; a.junction&afterWord != 0 && len(word) > 1 && word[0] == 'A' && abjad.In(word[1], abjad.ShortVowels) {
		dst = append(dst[:start+1], word[2:]...)
	}
	if a.junction&beforeWasl == 0 || a.POS == ProperNoun {
		return dst
	}
	word, last := dst[start:], len(dst)-1
	switch {
	case bytes.HasSuffix(word, []byte("awoA")): // رَمَوُا الْكُرَةَ
		dst[last-1] = 'u'
	case !bytes.HasSuffix(word, []byte("o")):
	case a.POS == Adposition && a.junction&beforeArticle != 0 && bytes.HasSuffix(word, []byte("mino")): // مِنَ الْبَيْتِ
		dst[last] = 'a'
	case bytes.HasSuffix(word, []byte("mo")) && a.endsInPluralPronoun(): // عَلَيْهِمُ السَّلَامُ, كَتَبْتُمُ الدَّرْسَ
		dst[last] = 'u'
	default: // قَالَتِ الْوِزَارَةُ
		dst[last] = 'i'
	}
	return dst
}

func (a *Analysis) endsInPluralPronoun() bool {
	return a.reading.Suffix != 0 || a.Features.Number == Plural && a.Features.Person > First
}
