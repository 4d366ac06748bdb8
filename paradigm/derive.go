package paradigm

import (
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
)

// ActiveParticiple returns the lemma of the verb's active participle, or "" if
// it has none.
func (c Conjugation) ActiveParticiple() string {
	s := c.stems
	switch {
	case s.family == nil:
		return ""
	case s.family == formI:
		first, middle, last := c.radicals()
		if middle == "W" {
			middle = "Q" // قَائِل
			if last == "Q" {
				last = "J" // جَائِي
			}
		}
		return c.nominal(first + "aA" + middle + "i" + strings.Replace(last, "U", "J", 1))
	case s.family.stemVowel == 'a':
		return c.nominal("mu" + withStemVowel(s.imperfect[1:], 'i')) // مُتَعَلِّم
	}
	return c.nominal("mu" + s.imperfect[1:])
}

// PassiveParticiple returns the lemma of the verb's passive participle, or ""
// if it has none.
func (c Conjugation) PassiveParticiple() string {
	switch c.stems.family {
	case nil:
		return ""
	case formI:
	default:
		return c.nominal("m" + c.stems.passiveImperfect)
	}
	first, middle, last := c.radicals()
	start := "ma" + first + "o" + middle
	switch {
	case middle == "W" && strings.Contains(c.stems.imperfect, "Wi"):
		return c.nominal(start + "i" + last) // مَبِيع
	case middle == "W":
		return c.nominal(start + "u" + last) // مَقُول
	case last == "U":
		return c.nominal(start + "uwow") // مَدْعُوّ
	case last == "J":
		return c.nominal(start + "iyoy") // مَرْمِيّ
	}
	return c.nominal(start + "uw" + strings.TrimPrefix(last, "="))
}

// VerbalNoun returns the regular verbal noun of a derived or quadriliteral
// verb. Those of form I follow no rule, so for them it returns "".
func (c Conjugation) VerbalNoun() string {
	stem := c.stems.perfect
	switch c.stems.family {
	case nil, formI:
		return ""
	case formII:
		first, middle, third, last := stem[:1], stem[2:3], stem[4:5], stem[6:]
		switch {
		case middle != third: // دَحْرَجَة
			return c.feminine(stem)
		case last == "J" || last == "Q": // تَرْبِيَة
			return c.feminine("ta" + first + "o" + middle + "i" + last)
		}
		return c.nominal("ta" + first + "o" + middle + "iy" + last) // تَعْلِيم
	case formIII: // مُشَارَكَة
		return c.feminine("mu" + stem)
	case formV, formVI: // تَعَلُّم, تَحَدِّي
		if strings.HasSuffix(stem, "J") {
			return c.nominal(withStemVowel(stem, 'i'))
		}
		return c.nominal(withStemVowel(stem, 'u'))
	}
	// The rest have i throughout, and long a in the last syllable: اِسْتِخْدَام.
	at := stemVowelAt(stem)
	start := verbalNounVowels.Replace(stem[:at])
	last := verbalNounFinal.Replace(stem[at+1:])
	if short, hollow := strings.CutSuffix(start, "oW"); hollow || c.stems.family == formIVShort {
		return c.feminine(short + "aA" + last) // إِقَامَة
	}
	return c.nominal(strings.Replace(start, "W", "y", 1) + "aA" + last)
}

var (
	verbalNounVowels = strings.NewReplacer("aA", "iy", "a", "i")
	verbalNounFinal  = strings.NewReplacer("=", "", "J", "Q", "U", "Q")
)

// radicals returns the three of a form I verb, as its stem marks them.
func (c Conjugation) radicals() (first, middle, last string) {
	stem := c.stems.perfect
	return stem[:1], stem[2:3], stem[4:]
}

func (c Conjugation) nominal(underlying string) string {
	return abjad.Arabic(abjad.Fill(citationForm(underlying), c.Letters))
}

func (c Conjugation) feminine(underlying string) string {
	return abjad.Arabic(abjad.Fill(feminineForm(underlying), c.Letters))
}

// citationForm writes an underlying nominal stem as a lemma. The rules need an
// ending to see an open syllable, so it is put on and taken off.
func citationForm(underlying string) string {
	return strings.TrimSuffix(written(underlying+"+u"), "u")
}

// feminineForm writes an underlying nominal stem with ta marbuta.
func feminineForm(underlying string) string {
	if start, ok := strings.CutSuffix(strings.Replace(underlying, "U", "J", 1), "aJ"); ok {
		return written(start + "aAp") // مُبَارَاة
	}
	return written(underlying + "+ap")
}
