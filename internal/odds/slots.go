package odds

import (
	"github.com/mizan-morph/mizan/internal/clitic"
	"github.com/mizan-morph/mizan/paradigm"
)

// Slots place a reading in the distributions whose product is its probability.
// Every lemma has its own odds for each shape and each attachment: قُتِلَ is
// often passive, أَبَدًا always accusative, and خَارِجِيَّة seldom lacks the article.
type Slots struct {
	shape, attachment uint8
	// These index the shared costs of their kind.
	cell, prefix, suffix uint16
}

// The shapes of a verb. Those of other words are gender by number.
const (
	perfectActive = iota
	imperfectActive
	perfectPassive
	imperfectPassive
	imperative
	energetic
	shapeCount
)

// The attachments.
const (
	bare          = iota // كِتَابٌ
	withArticle          // الْكِتَابُ
	withPronoun          // كِتَابُهُ
	withProclitic        // بِكِتَابٍ
	adverbial            // كِتَابًا
	attachmentCount
)

// The shared costs are rows of one width, each of them a distribution.
const (
	classCount = int(paradigm.Other) + 1

	cellWidth   = 64
	prefixWidth = 128
	suffixWidth = 64

	cellCount   = classCount * shapeCount * attachmentCount * cellWidth
	prefixCount = classCount * 2 * attachmentCount * prefixWidth
	suffixCount = classCount * 2 * suffixWidth
	sharedCount = cellCount + prefixCount + suffixCount
)

func classOf(pos paradigm.POS) int { return int(min(pos, paradigm.Other)) }

// SlotsOf returns the slots of a reading.
func SlotsOf(pos paradigm.POS, f paradigm.Features, prefix clitic.Prefix, suffix clitic.Suffix) Slots {
	class, parts := classOf(pos), prefix.Parts()
	if parts.Swallowed {
		prefix = prefix.Unswallowed() // it is the host that decides between the two
	}
	var shape, cell, tense int
	if pos == paradigm.Verb {
		shape, cell = verbSlots(f)
		if f.Aspect == paradigm.Imperfect {
			tense = 1
		}
	} else {
		shape, cell = genderAndNumber(f), int(f.Case&3)<<2|int(f.Definite&3)
		// Whether a name or a function word declines is the lemma's own affair, so
		// those that do borrow the shapes of the dual: قَبْلَ and فِي, مِصْرُ and لَنْدَن.
		if (pos == paradigm.ProperNoun || !pos.IsNominal()) && f.Case != 0 && f.Number <= paradigm.Singular {
			shape += 2
		}
	}
	attachment, bound := bare, 0
	switch {
	case suffix != 0:
		attachment, bound = withPronoun, 1
	case parts.Article:
		attachment = withArticle
	case parts.Proclitic != 0:
		attachment = withProclitic
	case f.Case == paradigm.Accusative && f.Definite == paradigm.Indefinite && f.Number == paradigm.Singular:
		attachment = adverbial
	}
	if parts.Proclitic != 0 && pos != paradigm.Verb && attachment != withProclitic {
		cell = governed
	}
	return Slots{
		shape: uint8(shape), attachment: uint8(attachment),
		cell:   uint16(((class*shapeCount+shape)*attachmentCount+attachment)*cellWidth + cell),
		prefix: uint16(((class*2+tense)*attachmentCount+attachment)*prefixWidth + int(prefix)%prefixWidth),
		suffix: uint16((class*2+bound)*suffixWidth + int(suffix)%suffixWidth),
	}
}

// governed is the cell of a word whose proclitic leaves no choice of case. It
// costs nothing.
const governed = cellWidth - 1

func genderAndNumber(f paradigm.Features) int {
	n := 2 * int(min(max(f.Number, paradigm.Singular), paradigm.Plural)-paradigm.Singular)
	if f.Gender == paradigm.Feminine {
		n++
	}
	return n
}

func verbSlots(f paradigm.Features) (shape, cell int) {
	switch {
	case f.Energetic:
		shape = energetic
	case f.Mood == paradigm.Imperative:
		shape = imperative
	case f.Aspect == paradigm.Imperfect:
		shape = imperfectActive
	}
	if f.Voice == paradigm.Passive && shape <= imperfectActive {
		shape += perfectPassive
	}
	person := int(max(f.Person&3, paradigm.First) - paradigm.First)
	mood := int(max(f.Mood&3, paradigm.Indicative) - paradigm.Indicative)
	return shape, (mood*3+person)*6 + genderAndNumber(f)
}
