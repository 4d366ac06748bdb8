package paradigm

import (
	"strings"

	"github.com/mizan-morph/mizan/fst"
	"github.com/mizan-morph/mizan/internal/abjad"
)

// Every verb is inflected as if it were sound, and the rules below turn the
// result into what is written. Its stems mark the radicals that alternate:
//
//	W  the weak middle radical of a hollow verb   qaWul   قَالَ
//	J  a final ya                                 ramaJ   رَمَى
//	U  a final waw                                daEaU   دَعَا
//	=  a twin that contracts with the one before  mada=d  مَدَّ
//	{  hamzat al-wasl, before its vowel           {ukotub اُكْتُبْ
//	-  a dropped letter that still counts for the seat of a hamza
var alternations = abjad.NewCascade([]fst.Rule{
	{Name: "twins contract and the vowel moves back: يَمُدُّ", Expr: `o C V = \1 -> \2 \1 o \1 || _ + V`},
	{Name: "twins contract and the vowel drops: مَدَّ", Expr: "V = -> o || _ C + V"},
	{Name: "twins stay apart before sukun: مَدَدْتُ", Expr: "= -> 0"},

	{Name: "hollow, after fatha: قَالَ", Expr: "a W V -> aA || _ C + V"},
	{Name: "hollow, long a: يَخَافُ", Expr: "[ou] W a -> aA || _ C + V"},
	{Name: "hollow, long u: يَقُولُ", Expr: "[ou] W u -> uw || _ C + V"},
	{Name: "hollow, long i: قِيلَ", Expr: "[ou] W i -> iy || _ C + V"},
	{Name: "hollow, short in a closed syllable: قُلْتُ", Expr: `[aou] W V -> \2`},

	{Name: "final waw becomes alif: دَعَا", Expr: "aU+a -> aA || _ #"},
	{Name: "final ya becomes alif maqsura: رَمَى", Expr: "aJ+ [au] -> aY || _ #"},
	{Name: "a hamza before it keeps its seat in the jussive: يَنْأَ", Expr: "[JU] +o -> - || Q (o) (Q) V _ #"},
	{Name: "the jussive drops the weak letter: يَرْمِ", Expr: "[JU] +o -> 0 || _ #"},
	{Name: "so does the feminine ta: رَمَتْ", Expr: "[JU] +a -> 0 || a _ t"},
	{Name: "fatha and long u make a diphthong: رَمَوْا", Expr: "[JU] +uw -> wo || a _"},
	{Name: "fatha and long i make a diphthong: تَنْسَيْنَ", Expr: "J+iy -> yo || a _"},
	{Name: "the plural waw returns in the energetic: يَنْسَوُنَّ", Expr: "J+u -> wu || a _ n"},
	{Name: "a high vowel gives way to the ending's: يَرْمُونَ", Expr: `[iu] [JU] + [iu] -> \3 || _ [wyn]`},
	{Name: "no damma on a weak letter: يَرْمِي", Expr: "+u -> 0 || [JU] _ #"},
	{Name: "ya is a consonant elsewhere: رَمَيَا", Expr: "J -> y"},
	{Name: "waw is a consonant elsewhere: دَعَوَا", Expr: "U -> w"},
	{Name: "the ending joins", Expr: "+ -> 0"},

	{Name: "no wasl before an open syllable: قُلْ", Expr: "{ V -> 0 || _ C V"},
	{Name: "wasl is a plain alif: اُكْتُبْ", Expr: "{ -> A"},
	{Name: "two hamzas, long a: آكُلُ", Expr: "Qo -> A || # Qa _"},
	{Name: "two hamzas, long u: أُومِنُ", Expr: "Qo -> w || # Qu _"},
	{Name: "two hamzas, long i: إِيمَان", Expr: "Qo -> y || # Qi _"},
	{Name: "shadda: صَمَتُّ", Expr: `C o \1 -> \1 ~`},
	{Name: "a glide lengthens kasra: اِيجَلْ", Expr: "[wy] o -> y || i _"},
	{Name: "a glide lengthens damma: يُوقِنُ", Expr: "[wy] o -> w || u _"},
	{Name: "alif is tall after ya: أَحْيَا", Expr: "Y -> A || y (~) a _"},
})

// sounded returns an underlying form as it is spoken, its hamzas unseated.
func sounded(underlying string) string { return alternations.Down(underlying) }

// written returns an underlying form as it is written.
func written(underlying string) string {
	return strings.TrimSuffix(abjad.HamzaSeats.Down(sounded(underlying)), "-")
}

// otherSeats returns the other spellings in use for a hamza before long u
// (يَقْرَأُونَ, يَقْرَءُونَ), before long a (قَرَأَا) or after a glide (يَيْأَسُ).
func otherSeats(spelling string) []string {
	var others []string
	for _, seat := range [...]struct{ usual, other string }{
		{"a&uw", "a>uw"}, {"a&uw", "a}uw"}, {"&uw", "'uw"}, {"'uw", "&uw"}, {"a|", "a>aA"}, {"wo'a", "wo>a"}, {"yo}a", "yo>a"},
	} {
		if strings.Contains(spelling, seat.usual) {
			others = append(others, strings.Replace(spelling, seat.usual, seat.other, 1))
		}
	}
	return others
}
