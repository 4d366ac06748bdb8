package abjad

import (
	"strings"
	"sync"

	"github.com/mizan-morph/mizan/fst"
)

// ruleClasses are the classes that the grammar's rules may name.
var ruleClasses = fst.Classes{
	"C":     strongLetters + "wyQ" + "0123456789",
	"V":     ShortVowels,
	"Mark":  "auiFNKo",
	"Hamza": Hamzas,
	"Apart": NonJoining,
	"Sun":   SunLetters,
}

// A Cascade is an ordered list of replace rules over spellings. It is compiled
// on first use, so that a program that only analyses never pays for it.
type Cascade struct {
	compiled func() (*fst.Rules, error)
}

// NewCascade returns the cascade of the given rules. They may name the classes
// C (consonant or slot), V (short vowel), Mark (vowel, nunation or sukun),
// Hamza (seated), Apart (non-joining letter) and Sun.
func NewCascade(rules []fst.Rule) Cascade {
	return Cascade{sync.OnceValues(func() (*fst.Rules, error) {
		return fst.CompileRules(ruleClasses, rules...)
	})}
}

// Rules returns the compiled rules, or the fault in their text.
func (c Cascade) Rules() (*fst.Rules, error) { return c.compiled() }

// Down applies the rules. Rules that do not compile give the empty string,
// which no test of the grammar accepts.
func (c Cascade) Down(spelling string) string {
	rules, err := c.compiled()
	if err != nil {
		return ""
	}
	return rules.Down(spelling)
}

// HamzaSeats gives each unseated hamza the seat that its vowels call for:
// kasra outranks damma, and damma fatha.
var HamzaSeats = NewCascade([]fst.Rule{
	{Name: "first, with kasra: إِنْ", Expr: "Q -> < || # _ i"},
	{Name: "first: أَخَذَ", Expr: "Q -> > || # _"},

	{Name: "no alif of nunation after alif and hamza: مَاءً", Expr: "A -> 0 || a (A) Q F _"},
	{Name: "last, after doubled waw: تَبَوُّء", Expr: "Q -> ' || w~u _ (Mark) #"},
	{Name: "last, after fatha: قَرَأَ", Expr: "Q -> > || a _ (~) (Mark) #"},
	{Name: "last, after damma: جَرُؤَ", Expr: "Q -> & || u _ (~) (Mark) #"},
	{Name: "last, after kasra: قُرِئَ", Expr: "Q -> } || i _ (~) (Mark) #"},
	{Name: "last, after no short vowel: جَاءَ", Expr: "Q -> ' || _ (~) (Mark) #"},

	{Name: "beside kasra or after ya: سُئِلَ", Expr: "Q -> } || i _ , iy _ , yo _ , _ (~) i"},
	{Name: "after alif or waw: تَسَاءَلَ", Expr: "Q -> ' || A _ a , uw _ [auF] , wo _ [au]"},
	{Name: "beside damma: يُؤْمِنُ", Expr: "Q -> & || u _ , _ (~) u"},
	{Name: "before the alif of nunation: جُزْءًا", Expr: "Q -> ' || Apart o _ F"},
	{Name: "the same, joined: عِبْئًا", Expr: "Q -> } || o _ F"},
	{Name: "elsewhere: سَأَلَ", Expr: "Q -> >"},
	{Name: "madda: آمَنَ", Expr: ">aA -> |"},
})

var unseater = strings.NewReplacer("|", "QaA", "'", "Q", ">", "Q", "<", "Q", "&", "Q", "}", "Q")

// Unseat takes every hamza of a spelling off its seat.
func Unseat(spelling string) string { return unseater.Replace(spelling) }
