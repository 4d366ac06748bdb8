package paradigm

import (
	"strings"

	"github.com/mizan-morph/mizan/fst"
	"github.com/mizan-morph/mizan/internal/abjad"
)

// A family is the verb forms that share a shape, and so conjugate alike.
type family struct {
	// shape is the underlying perfect stem, with c for a consonant and v for
	// any short vowel.
	shape string
	// cut is how many bytes of the perfect the imperfect leaves out.
	cut int
	// prefixVowel and stemVowel are those of the active imperfect.
	prefixVowel, stemVowel byte
}

var (
	formI       = &family{"cacvc", 0, 'a', 0}
	formII      = &family{"cacocac", 0, 'u', 'i'} // and quadriliteral I
	formIII     = &family{"caAcac", 0, 'u', 'i'}
	formIV      = &family{"Qacocac", 2, 'u', 'i'}
	formIVShort = &family{"Qacac", 2, 'u', 'i'}     // أَرَى, which has lost a hamza
	formV       = &family{"cacacocac", 0, 'a', 'a'} // and quadriliteral II
	formVI      = &family{"cacaAcac", 0, 'a', 'a'}
	formVII     = &family{"{icocacac", 2, 'a', 'i'}   // and VIII, IX
	formX       = &family{"{icocacocac", 2, 'a', 'i'} // and XII to XV, quadriliteral III and IV
	formXI      = &family{"{icocaAcac", 2, 'a', 'i'}

	// families are in order of preference, for a perfect that fits several.
	families = [...]*family{formI, formIV, formII, formIII, formV, formVI, formVII, formX, formXI, formIVShort}
)

func (f *family) fits(stem string) bool {
	stem = strings.Replace(stem, "=", "", 1)
	if f == formIV && len(stem) > 4 && stem[2] == stem[4] {
		return false // أَكَّدَ is form II
	}
	return hasShape(stem, f.shape)
}

// hasShape matches a spelling against a shape in which c is any consonant and
// v any short vowel.
func hasShape(spelling, shape string) bool {
	if len(spelling) != len(shape) {
		return false
	}
	for i := range len(shape) {
		switch b := spelling[i]; shape[i] {
		case 'c':
			if abjad.IsMark(b) || abjad.In(b, "AYp{") {
				return false
			}
		case 'v':
			if !abjad.In(b, abjad.ShortVowels) {
				return false
			}
		default:
			if b != shape[i] {
				return false
			}
		}
	}
	return true
}

// unfolding writes out what the script abbreviates.
var unfolding = abjad.NewCascade([]fst.Rule{
	{Name: "wasl", Expr: "Ai -> {i || # _"},
	{Name: "shadda is two consonants", Expr: `C ~ -> \1 o \1`},
	{Name: "long i is a closed syllable: اِيتَمَنَ", Expr: "iy -> iyo || _ C"},
})

// restorations undo the alternations at the end of a perfect. One ending may
// hide several stems; only those that fit a family and give the perfect back
// are kept.
var restorations = [...]struct{ ending, stem string }{
	{"yaA", "yaJ"},     // أَحْيَا
	{"aA", "aU"},       // دَعَا
	{"aY", "aJ"},       // رَمَى
	{"aA1a", "aWa1"},   // اِخْتَارَ
	{"aA1a", "oWa1"},   // أَقَامَ
	{"a1o1a", "o1a=1"}, // أَمَدَّ
	{"1o1a", "1a=1"},   // مَدَّ
	{"iya", "iJ"},      // نَسِيَ
	{"uwa", "uU"},      // سَرُوَ
	{"1a", "1"},        // كَتَبَ
}

// underlyingPerfects returns the stems that a sounded perfect may come from.
func underlyingPerfects(perfect string) []string {
	unfolded := unfolding.Down(perfect)
	if len(unfolded) < 4 {
		return nil
	}
	last := unfolded[len(unfolded)-2 : len(unfolded)-1]
	var stems []string
	for _, r := range restorations {
		start, ok := strings.CutSuffix(unfolded, abjad.Fill(r.ending, last))
		if !ok {
			continue
		}
		stem := start + abjad.Fill(r.stem, last)
		if rest, ok := strings.CutPrefix(stem, "QaA"); ok {
			stems = append(stems, "QaQo"+rest) // آمَنَ
		}
		stems = append(stems, stem)
	}
	return stems
}

// verbStems are the underlying stems of one verb. The imperfects begin with
// the vowel of their prefix.
type verbStems struct {
	family                           *family
	perfect, imperfect, imperative   string
	passivePerfect, passiveImperfect string
}

// possibleStems returns every way to conjugate a sounded perfect, the most
// usual first.
func possibleStems(perfect string) []verbStems {
	var found []verbStems
	candidates := underlyingPerfects(perfect)
	for _, f := range families {
		for _, stem := range candidates {
			switch {
			case !f.fits(stem) || sounded(stem+"+a") != perfect:
			case f == formI:
				found = append(found, simpleStems(stem)...)
			default:
				found = append(found, derivedStems(f, stem))
			}
		}
	}
	return found
}

func derivedStems(f *family, perfect string) verbStems {
	vowel := f.stemVowel
	if f == formVII && strings.Contains(perfect, "W") {
		vowel = 'a' // يَخْتَارُ, يَخْتَرْ
	}
	imperative := withStemVowel(perfect, vowel)
	return verbStems{
		family:           f,
		perfect:          perfect,
		imperfect:        string(f.prefixVowel) + imperative[f.cut:],
		imperative:       imperative,
		passivePerfect:   passiveOf(perfect),
		passiveImperfect: "u" + perfect[f.cut:],
	}
}

// simpleStems returns a form I verb with each imperfect that it could have.
func simpleStems(perfect string) []verbStems {
	first, middle, last := perfect[:1], perfect[2:3], perfect[4:]
	hollow, doubled := middle == "W", last[0] == '='
	var found []verbStems
	for _, vowel := range usualVowels(perfect) {
		own, final := perfect, last
		switch {
		case hollow && vowel == 'u':
			own = withStemVowel(perfect, 'u') // قُلْتُ
		case hollow || doubled && vowel == 'a':
			own = withStemVowel(perfect, 'i') // بِعْتُ, ظَلِلْتُ
		case last == "U" && vowel != 'u':
			final = "J" // طَغَا, يَطْغَى
		case last == "J" && vowel == 'u':
			final = "U"
		}
		full := first + "o" + middle
		add := func(start, passiveStart string) {
			stem := start + string(vowel) + final
			wasl := "{i"
			if vowel == 'u' {
				wasl = "{u"
			}
			found = append(found, verbStems{
				family:           formI,
				perfect:          own,
				imperfect:        "a" + stem,
				imperative:       wasl + stem,
				passivePerfect:   passiveOf(perfect),
				passiveImperfect: "u" + passiveStart + "a" + strings.Replace(final, "U", "J", 1),
			})
		}
		// A first waw drops before i, and before an a that stands for i: يَعِدُ, يَضَعُ.
		mayDrop := abjad.In(first[0], "wy") && !hollow && !doubled
		drops := mayDrop && first == "w" && (vowel == 'i' || vowel == 'a' && perfect[3] == 'a')
		if drops {
			add(middle, full)
		}
		add(full, full)
		if mayDrop && !drops {
			add(middle, full) // يَسَعُ
		}
		if middle == "Q" {
			add(first, first) // يَرَى
		}
	}
	return found
}

// usualVowels returns the imperfect vowels in the order of their likelihood
// for a form I perfect.
func usualVowels(perfect string) []byte {
	const gutturals = "QhEHgx"
	middle, vowel, last := perfect[2], perfect[3], perfect[4]
	switch {
	case middle == 'W' || last == '=' || last == 'U' || vowel == 'u':
		return []byte("uia")
	case vowel == 'i' || abjad.In(middle, "QhEH") || abjad.In(last, gutturals):
		return []byte("aiu")
	case last == 'J' || perfect[0] == 'w':
		return []byte("iau")
	}
	return []byte("uia")
}

// stemVowelAt returns the index of the vowel before a stem's last radical.
func stemVowelAt(stem string) int { return strings.LastIndexAny(stem, abjad.ShortVowels) }

func withStemVowel(stem string, vowel byte) string {
	i := stemVowelAt(stem)
	return stem[:i] + string(vowel) + stem[i+1:]
}

var passiveVowels = strings.NewReplacer("aA", "uw", "a", "u", "{i", "{u", "U", "J")

// passiveOf gives a perfect stem i in its last syllable and u in the others.
func passiveOf(perfect string) string {
	return withStemVowel(passiveVowels.Replace(perfect), 'i')
}
