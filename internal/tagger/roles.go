package tagger

import (
	"strings"
	"sync"

	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/paradigm"
)

// A role is what a word calls for in the words after it. The rules below say
// which words act alike; training finds how strongly.
type role uint8

const (
	noRole role = iota
	callsJussive
	callsSubjunctive
	callsVerb
	likeInna
	likeKana
	takesClause
	relative
	coordinates
	title
	quantifier
	counts3To10
	counts11To99
	countsHundreds
	timeWord
	// The roles of signs.
	quote
	pause
	stop
)

var rules = [...]struct {
	role   role
	pos    paradigm.POS
	lemmas string
}{
	// لَمْ يَكْتُبْ
	{callsJussive, paradigm.Particle, "لَمْ لَمَّا"},
	// لَنْ يَكْتُبَ
	{callsSubjunctive, paradigm.Particle, "لَنْ"},
	{callsSubjunctive, paradigm.Subordinator, "أَنْ أَلَّا كَيْ كَيْلَا كَيْمَا لِئَلَّا حَتَّى"},
	// قَدْ كَتَبَ
	{callsVerb, paradigm.Particle, "قَدْ لَقَدْ سَوْفَ قَلَّمَا"},
	{callsVerb, paradigm.Subordinator, "إِذَا إِنْ لَوْ لَئِنْ لَمَّا كُلَّمَا عِنْدَمَا حِينَمَا بَعْدَمَا قَبْلَمَا حَالَمَا رَيْثَمَا حَسْبَمَا مِثْلَمَا طَالَمَا أَيْنَمَا حَيْثُمَا"},
	// إِنَّ الْبَيْتَ كَبِيرٌ
	{likeInna, paradigm.Particle, "إِنَّ لَيْتَ لَعَلَّ"},
	{likeInna, paradigm.Subordinator, "أَنَّ كَأَنَّ"},
	{likeInna, paradigm.Coordinator, "لٰكِنَّ"},
	// كَانَ الْبَيْتُ كَبِيرًا
	{likeKana, paradigm.Verb, "كَانَ لَيْسَ أَصْبَحَ صَارَ ظَلَّ بَاتَ أَمْسَى أَضْحَى زَالَ بَقِيَ بَدَا دَامَ غَدَا"},
	// قَالَ إِنَّ, يُمْكِنُ أَنْ
	{takesClause, paradigm.Verb, "قَالَ أَضَافَ أَوْضَحَ أَكَّدَ ذَكَرَ أَفَادَ أَمْكَنَ وَجَبَ اِنْبَغَى اِعْتَقَدَ"},
	// الَّذِي كَتَبَ
	{relative, paradigm.Pronoun, "الَّذِي مَا مَنْ"},
	// كِتَابٌ أَوْ قَلَمٌ
	{coordinates, paradigm.Coordinator, "وَ أَوْ أَمْ ثُمَّ بَلْ"},
	// السَّيِّدُ كَرِيمٌ, مَدِينَةُ حَلَبَ
	{title, paradigm.Noun, "سَيِّد دُكْتُور أُسْتَاذ شَيْخ رَئِيس مَلِك أَمِير سُلْطَان إِمَام لِوَاء عَمِيد عَقِيد جِنِرَال مُهَنْدِس قِدِّيس اِبْن بِنْت مَدِينَة قَرْيَة بَلْدَة وِلَايَة مُحَافَظَة مُقَاطَعَة إِقْلِيم مَمْلَكَة جُمْهُورِيَّة جَزِيرَة نَهْر"},
	// كُلُّ يَوْمٍ
	{quantifier, paradigm.Noun, "كُلّ بَعْض جَمِيع مُعْظَم أَيّ أَحَد غَيْر مِثْل نَفْس عِدَّة كَافَّة نِصْف ذُو"},
	// ثَلَاثَةُ أَيَّامٍ, عِشْرُونَ يَوْمًا, أَلْفُ يَوْمٍ
	{counts3To10, paradigm.Numeral, "ثَلَاث أَرْبَع خَمْس سِتّ سَبْع ثَمَانِي تِسْع عَشْر بِضْع"},
	{counts11To99, paradigm.Numeral, "عِشْرُون ثَلَاثُون أَرْبَعُون خَمْسُون سِتُّون سَبْعُون ثَمَانُون تِسْعُون"},
	{countsHundreds, paradigm.Numeral, "مِئَة أَلْف مِلْيُون مِلْيَار بِلْيُون تِرِلْيُون"},
	// وَصَلَ يَوْمَ الْأَحَدِ
	{timeWord, paradigm.Noun, "يَوْم عَام سَنَة شَهْر أُسْبُوع صَبَاح مَسَاء لَيْلَة فَجْر ظُهْر مَطْلَع سَبْت ثُلَاثَاء أَرْبِعَاء خَمِيس جُمْعَة"},
}

// roles holds the rules by [compiled.LemmaID].
var roles = sync.OnceValue(func() map[uint32]role {
	byID := map[uint32]role{}
	for _, rule := range rules {
		for lemma := range strings.FieldsSeq(rule.lemmas) {
			byID[compiled.LemmaID(lemma, rule.pos)] = rule.role
		}
	}
	return byID
})

func roleOfSign(sign string) role {
	switch sign {
	case `"`, "«", "»", "“", "”", "'", "‘", "’", "''", "``":
		return quote
	case "،", ",":
		return pause
	case ".", "!", "?", "؟", ":", "؛", ";", "…", "...":
		return stop
	}
	return noRole
}

// roleOfNumber says which counted noun a number in Western digits calls for.
func roleOfNumber(digits string) role {
	n := 0
	for _, digit := range []byte(digits) {
		if digit >= '0' && digit <= '9' {
			n = (n*10 + int(digit-'0')) % 100
		}
	}
	switch {
	case len(digits) == 4 && digits >= "1300" && digits < "2100" && digits[1] >= '0':
		return timeWord // most likely a year
	case n > 10:
		return counts11To99
	case n > 2:
		return counts3To10
	}
	return countsHundreds
}
