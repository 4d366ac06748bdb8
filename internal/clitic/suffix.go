package clitic

import (
	"bytes"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/paradigm"
)

// Takes is the set of pronouns that may follow a host: bit e for each
// [paradigm.Enclitic] e, and the bits below.
type Takes uint16

const (
	// TakesNothing marks a host that may end the word.
	TakesNothing Takes = 1

	// The bit of paradigm.Me is for ـِي, and this one for ـنِي.
	takesNi Takes = 1 << 15

	takesY            Takes = 1 << paradigm.Me
	takesUs           Takes = 1 << paradigm.Us
	takesFirstPerson        = takesNi | takesUs
	takesSecondPerson Takes = 1<<paradigm.Him - 1<<paradigm.YouMasculine
	takesThirdPerson  Takes = 1<<paradigm.What - 1<<paradigm.Him
)

func pronoun(spelling, lemma string, p paradigm.Person, g paradigm.Gender, n paradigm.Number) Morpheme {
	return Morpheme{spelling, lemma, paradigm.Pronoun, paradigm.Features{Person: p, Gender: g, Number: n}}
}

var enclitics = [...]Morpheme{
	paradigm.Me:                 pronoun("y", "أَنَا", paradigm.First, 0, paradigm.Singular),
	paradigm.Us:                 pronoun("naA", "نَحْنُ", paradigm.First, 0, paradigm.Plural),
	paradigm.YouMasculine:       pronoun("ka", "أَنْتَ", paradigm.Second, paradigm.Masculine, paradigm.Singular),
	paradigm.YouFeminine:        pronoun("ki", "أَنْتِ", paradigm.Second, paradigm.Feminine, paradigm.Singular),
	paradigm.YouDual:            pronoun("kumaA", "أَنْتُمَا", paradigm.Second, 0, paradigm.Dual),
	paradigm.YouMasculinePlural: pronoun("kumo", "أَنْتُمْ", paradigm.Second, paradigm.Masculine, paradigm.Plural),
	paradigm.YouFemininePlural:  pronoun("kun~a", "أَنْتُنَّ", paradigm.Second, paradigm.Feminine, paradigm.Plural),
	paradigm.Him:                pronoun("hu", "هُوَ", paradigm.Third, paradigm.Masculine, paradigm.Singular),
	paradigm.Her:                pronoun("haA", "هِيَ", paradigm.Third, paradigm.Feminine, paradigm.Singular),
	paradigm.ThemDual:           pronoun("humaA", "هُمَا", paradigm.Third, 0, paradigm.Dual),
	paradigm.ThemMasculine:      pronoun("humo", "هُمْ", paradigm.Third, paradigm.Masculine, paradigm.Plural),
	paradigm.ThemFeminine:       pronoun("hun~a", "هُنَّ", paradigm.Third, paradigm.Feminine, paradigm.Plural),
	paradigm.What:               pronoun("maA", "مَا", 0, 0, 0),
	paradigm.Who:                pronoun("mano", "مَنْ", 0, 0, 0),
}

// A Suffix is the pronouns that follow a host, as an index into a fixed table.
// The zero Suffix is empty.
type Suffix uint8

// SuffixParts are what a [Suffix] is made of.
type SuffixParts struct {
	First, Second paradigm.Enclitic
	// Letters is the suffix without its vowels.
	Letters string
	// Needs is the bit that a host's [Takes] must hold.
	Needs Takes

	// first is the spelling of the first pronoun.
	first string
}

var suffixes = func() []SuffixParts {
	all := []SuffixParts{{Needs: TakesNothing}, {First: paradigm.Me, Needs: takesNi, first: "niy"}}
	for e := paradigm.Me; e <= paradigm.Who; e++ {
		all = append(all, SuffixParts{First: e, Needs: 1 << e, first: enclitics[e].Spelling})
	}
	// Of two objects the nearer person comes first, and the other is a third person.
	for _, parts := range all {
		if parts.Needs&(takesFirstPerson|takesSecondPerson) == 0 {
			continue
		}
		if parts.First == paradigm.YouMasculinePlural {
			parts.first = "kumuw" // أَعْطَيْتُكُمُوهُ
		}
		for parts.Second = paradigm.Him; parts.Second <= paradigm.ThemFeminine; parts.Second++ {
			all = append(all, parts)
		}
	}
	for i, parts := range all {
		all[i].Letters = abjad.Skeleton(parts.first + enclitics[parts.Second].Spelling)
	}
	return all
}()

// SuffixCount is the number of suffixes: they run from 0 up to it.
func SuffixCount() int { return len(suffixes) }

// Parts returns what the suffix is made of. The result must not be changed.
func (s Suffix) Parts() *SuffixParts { return &suffixes[s] }

// Morphemes returns the suffix's pronouns, in the case that the host gives them.
func (s Suffix) Morphemes(host paradigm.POS) []Morpheme {
	parts := &suffixes[s]
	if parts.First == 0 {
		return nil
	}
	all := []Morpheme{enclitics[parts.First]}
	all[0].Spelling = parts.first
	if parts.Second != 0 {
		all = append(all, enclitics[parts.Second])
	}
	for i := range all {
		all[i].Features.Case = paradigm.Accusative
		if host.IsNominal() || host == paradigm.Adposition || host == paradigm.Adverb {
			all[i].Features.Case = paradigm.Genitive
		}
	}
	return all
}

// FindSuffixes returns the suffixes that write the given pronouns: two for the
// first person singular, whose spelling depends on the host.
func FindSuffixes(c paradigm.Clitics) []Suffix {
	var found []Suffix
	for i := range suffixes {
		if suffixes[i].First == c.Pronoun && suffixes[i].Second == c.SecondPronoun {
			found = append(found, Suffix(i))
		}
	}
	return found
}

// appendPronoun attaches a pronoun. Its damma becomes kasra after kasra or ya:
// كِتَابِهِ, عَلَيْهِمْ.
func appendPronoun(word []byte, spelling string) []byte {
	at := len(word)
	word = append(word, spelling...)
	if len(spelling) < 2 || spelling[:2] != "hu" {
		return word
	}
	for _, front := range [...]string{"i", "iy", "yo"} {
		if bytes.HasSuffix(word[:at], []byte(front)) {
			word[at+1] = 'i'
		}
	}
	return word
}

// AppendWord appends the spelling of a whole word to dst. The host is a filled
// [Host.Template] that admits the prefix and the suffix.
func AppendWord(dst []byte, prefix Prefix, host []byte, suffix Suffix) []byte {
	start := len(dst)
	dst = prefixes[prefix].appendBefore(dst, host)
	if at := bytes.IndexByte(dst[start:], '+'); at >= 0 {
		dst = append(dst[:start+at], dst[start+at+1:]...)
	} else {
		dst = appendPronoun(dst, suffixes[suffix].first)
	}
	return appendPronoun(dst, enclitics[suffixes[suffix].Second].Spelling)
}

// Clitics returns the clitics of a prefix and a suffix.
func Clitics(prefix Prefix, suffix Suffix) paradigm.Clitics {
	p, s := prefix.Parts(), suffix.Parts()
	return paradigm.Clitics{
		Question: p.Question, Conjunction: p.Conjunction, Proclitic: p.Proclitic,
		Pronoun: s.First, SecondPronoun: s.Second,
	}
}
