package buckwalter

import (
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/convert"
	"github.com/mizan-morph/mizan/lexicon"
	"github.com/mizan-morph/mizan/paradigm"
)

// endings are the regular ones that a category allows.
type endings uint8

const (
	takesDual endings = 1 << iota
	takesFeminine
	takesUn
	takesAt
)

// A category says how a nominal stem becomes words.
type category struct {
	// suffix makes the stem a word.
	suffix string
	takes  endings
	// bound marks another spelling of a stem, used only before some endings.
	bound bool
}

// categories leaves out those that take no ending: N, N0, Ndip, Nprop and the like.
var categories = map[string]category{
	"Nall":  {takes: takesDual | takesFeminine | takesUn | takesAt}, // مُرَاسِل
	"N/ap":  {takes: takesDual | takesFeminine | takesAt},           // جَدِيد
	"N-ap":  {takes: takesDual | takesFeminine},                     // تَعْلِيمِيّ
	"NduAt": {takes: takesDual | takesAt},                           // اِمْتِحَان
	"N/At":  {takes: takesAt},                                       // تَعَاوُن
	"Ndu":   {takes: takesDual},                                     // كِتَاب
	"Nel":   {takes: takesDual},                                     // أَكْبَر
	"NapAt": {suffix: "ap", takes: takesDual | takesAt},             // لَحْظَة
	"Napdu": {suffix: "ap", takes: takesDual},                       // غُرْفَة
	"Nap":   {suffix: "ap"},                                         // كِتَابَة
	"NAt":   {suffix: "aAt"},                                        // مُخَابَرَات
	"Numb":  {suffix: "uwn"},                                        // خَمْسُونَ

	"Nh": {bound: true}, "Nhy": {bound: true}, "NK": {bound: true}, "NF": {bound: true},
	"NAn_Nayn": {bound: true, takes: takesDual}, "NAn": {bound: true, takes: takesDual},
	"Nayn": {bound: true, takes: takesDual}, "Npair": {bound: true, takes: takesDual},
	"Nuwn_Niyn": {bound: true, takes: takesUn}, "Nh_Nuwn": {bound: true, takes: takesUn}, "Nh_Niyn": {bound: true, takes: takesUn},
}

// word returns the stem's spelling, with the ending that its category implies.
func (s stem) word() string {
	suffix := categories[s.category].suffix
	if strings.HasSuffix(s.text, "A") || strings.HasSuffix(s.text, "|") { // حَيَاة
		suffix = strings.TrimPrefix(suffix, "a")
	}
	return spell(s.text + suffix)
}

// Why a stem may be left out.
const (
	farGloss  = "a stem whose gloss is too far from the lemma's for a plural"
	noPattern = "a stem with the gloss of a plural, but not the pattern"
)

// A nominal gathers what the stems say about one entry.
type nominal struct {
	*lexicon.Entry
	spelling string
	// own are the stems of the lemma itself.
	own   []stem
	takes endings
}

func (l *lemma) nominal(e *lexicon.Entry, skip convert.Skip) {
	n := nominal{Entry: e, spelling: convert.Spelling(e.Lemma)}
	var others []stem
	for _, s := range l.stems {
		if s.word() == n.spelling {
			n.own, n.takes = append(n.own, s), n.takes|categories[s.category].takes
		} else {
			others = append(others, s)
		}
	}
	if n.own == nil { // the id is spelt otherwise than its stem
		n.own, n.takes = l.stems[:1], categories[l.stems[0].category].takes
	}
	// A word may have a line for each sense, and one that fits is enough.
	placed := map[string]bool{}
	for _, s := range others {
		placed[s.word()] = n.place(s) == "" || placed[s.word()]
	}
	for _, s := range others {
		if !placed[s.word()] {
			placed[s.word()] = true
			skip(s.line, s.text, n.place(s))
		}
	}
	n.finish()
}

// place finds what a stem is to the lemma, or returns why it cannot.
func (n *nominal) place(s stem) (reason string) {
	c, word := categories[s.category], s.word()
	near := slices.ContainsFunc(n.own, func(own stem) bool { return glossesAreNear(own.gloss, s.gloss) })
	same := slices.ContainsFunc(n.own, func(own stem) bool { return own.gloss == s.gloss })
	switch {
	case word == "":
		return convert.ErrNotAWord.Error()
	case c.bound:
		n.takes |= c.takes
	case same && slices.Contains([]string{n.spelling + "uw", n.spelling + "aA", n.spelling + "iy"}, word) &&
		len(abjad.Skeleton(n.spelling)) == 2: // أَبُو
		n.Declension = paradigm.FiveNoun
	case c.suffix == "ap" && n.isRegular(word, paradigm.Nominal{Feminine: paradigm.RegularFeminine}):
		n.takes |= c.takes | takesFeminine
	case c.suffix == "aAt" && n.isRegular(word, paradigm.Nominal{Plurals: []string{paradigm.SoundFeminine}}):
		n.takes |= takesAt
	case c.suffix == "aAt" && near: // لَحَظَات
		n.Plurals = appendNew(n.Plurals, abjad.Arabic(word))
	case isFeminineOf(n.spelling, word):
		n.Feminine = abjad.Arabic(word)
	// With the same gloss and letters it is another vowelling; only a singular has a dual.
	case near && c.takes&takesDual == 0 && isPluralOf(n.spelling, word) && n.POS != paradigm.ProperNoun &&
		(!same || n.POS == paradigm.Adjective || abjad.Key(word) != abjad.Key(n.spelling)):
		n.Plurals = appendNew(n.Plurals, abjad.Arabic(word))
	case same && len(abjad.Skeleton(word)) > 1:
		n.Variants = appendNew(n.Variants, abjad.Arabic(word))
	case near:
		return noPattern
	default:
		return farGloss
	}
	return ""
}

// isRegular reports whether the grammar makes a word from the lemma, when told
// to add one ending.
func (n *nominal) isRegular(word string, ending paradigm.Nominal) bool {
	ending.Lemma, ending.POS = n.Lemma, paradigm.Noun
	stems, err := ending.Stems()
	return err == nil && abjad.Caseless(convert.Spelling(stems[len(stems)-1].Forms()[0].Text)) == word
}

func (n *nominal) finish() {
	first := n.own[0]
	n.Gloss = glossOf(n.own)
	n.Elative = first.category == "Nel"
	n.PluralOnly = first.category == "NAt"
	n.NoDual = n.takes&takesDual == 0 && n.POS != paradigm.ProperNoun && !n.PluralOnly
	switch first.category {
	case "Numb":
		n.Declension, n.NoDual = paradigm.SoundPlural, false
	case "Npair": // وَالِدَانِ
		forms, _ := paradigm.Nominal{Lemma: abjad.Arabic(first.word()), POS: paradigm.Noun}.Forms() // none, if it is no word
		n.Only = slices.DeleteFunc(forms, func(f paradigm.Form) bool { return f.Features.Number != paradigm.Dual })
	case "Ndip":
		n.Declension = paradigm.Diptote
	}
	if n.takes&takesFeminine != 0 && n.Feminine == "" && !strings.HasSuffix(n.spelling, "p") {
		n.Feminine = paradigm.RegularFeminine
	}
	var sound []string
	if n.takes&takesUn != 0 {
		sound = append(sound, paradigm.SoundMasculine)
	}
	if n.takes&takesAt != 0 && !n.PluralOnly {
		sound = append(sound, paradigm.SoundFeminine)
	}
	n.Plurals = append(sound, n.Plurals...)
}
