package paradigm

import (
	"fmt"
	"strings"

	"github.com/mizan-morph/mizan/fst"
	"github.com/mizan-morph/mizan/internal/abjad"
)

// suffixing joins an ending to a nominal stem.
var suffixing = abjad.NewCascade([]fst.Rule{
	{Name: "no alif of nunation after ta marbuta: مَدْرَسَةً", Expr: "A -> 0 || p+F _"},
	{Name: "the alif before ta marbuta is ya in the plural: مُبَارَيَات", Expr: "Ap -> y || _ +aAt"},
	{Name: "the plural replaces ta marbuta: لُغَات", Expr: "ap -> 0 || _ +aAt"},
	{Name: "ta marbuta opens before the dual: لُغَتَانِ", Expr: "p -> t || _ +a [Ay]"},

	{Name: "nunation replaces a final long i: قَاضٍ", Expr: "iy+ [NK] -> K"},
	{Name: "long i takes no high vowel: الْقَاضِي", Expr: "+ [iu] -> 0 || iy _ #"},
	{Name: "long i gives way to the plural: قَاضُونَ", Expr: "iy+ -> 0 || _ [iu]"},

	{Name: "nunation goes before a final alif: فَتًى", Expr: `a [AY] + [NFK] -> F \1`},
	{Name: "and needs no second alif", Expr: "A -> 0 || F [AY] _"},
	{Name: "alif takes no vowel: الْفَتَى", Expr: "+ V -> 0 || [AY] _ #"},
	{Name: "alif before ta marbuta is tall: مُعْطَاة", Expr: "[AY] +ap -> Ap"},
	{Name: "alif and long u make a diphthong: مُصْطَفَوْنَ", Expr: "[AY] +uw -> wo"},
	{Name: "alif and long i make a diphthong: مُصْطَفَيْنَ", Expr: "[AY] +iy -> yo"},
	{Name: "alif is ya before the dual: فَتَيَانِ", Expr: "[AY] -> y || ya _ +a"},
	{Name: "likewise", Expr: "Y -> y || _ +a"},
	{Name: "a tall alif is waw: عَصَوَانِ", Expr: "A -> w || _ +a"},

	{Name: "hamza stays on the line before the dual: جُزْءَانِ", Expr: "Q -> ' || Apart o _ +aA"},
	{Name: "or on a tooth, after a joining letter: عِبْئَانِ", Expr: "Q -> } || o _ +aA"},
	{Name: "the ending joins", Expr: "+ -> 0"},
})

// splitEnd cuts a nominal into a start that no ending changes, and a template
// of the rest.
func splitEnd(spelling string) (start, template string) {
	keep := 0
	for _, end := range [...]string{"aAp", "ap", "p", "iy", "yaA", "aA", "aY"} {
		if strings.HasSuffix(spelling, end) {
			keep = len(end)
			break
		}
	}
	last := len(spelling) - 1
	if keep > 0 || !abjad.In(spelling[last], abjad.Hamzas) {
		return spelling[:len(spelling)-keep], "0" + spelling[len(spelling)-keep:]
	}
	// A final hamza's seat depends on the vowel or the letter before it.
	at := max(last-2, 0)
	switch {
	case strings.HasSuffix(spelling[:last], "w~u"):
		at--
	case last > 0 && abjad.In(spelling[last-1], abjad.ShortVowels):
		at = last - 1
	}
	return spelling[:at], "0" + spelling[at:last] + "Q"
}

func joinEnding(template, ending string) string {
	return abjad.HamzaSeats.Down(suffixing.Down(template + "+" + ending))
}

// suffixed returns the word with a feminine or sound feminine plural ending.
func (w nominalWord) suffixed(ending string) string {
	start, template := splitEnd(w.spelling)
	if stem, ok := strings.CutSuffix(w.spelling, ">ap"); ok && ending == "aAt" {
		return stem + "|t" // مُنْشَآت
	}
	if w.declension == Indeclinable && ending == "aAt" {
		return loanPlurals.Down(w.spelling + "+aAt")
	}
	return abjad.Fill(joinEnding(w.declension.beforeLongEnding(template), ending), start)
}

var loanPlurals = abjad.NewCascade([]fst.Rule{
	{Name: "a final alif is the ending's: كَامِيرَات", Expr: "aA+ -> 0"},
	{Name: "ha follows long u: فِيدْيُوهَات", Expr: "+ -> h || uw _"},
	{Name: "long i doubles: تَاكْسِيَّات", Expr: "+ -> ~ || iy _"},
	{Name: "the ending joins", Expr: "+ -> 0"},
})

// beforeLongEnding returns a stem's template as it stands before a dual or a
// sound plural.
func (d Declension) beforeLongEnding(template string) string {
	if start, ok := strings.CutSuffix(template, "aAQ"); ok && d == Diptote {
		return start + "aAw" // صَحْرَاوَانِ
	}
	if d == FiveNoun {
		return template + "aw" // أَبَوَانِ
	}
	return template
}

type nominalRequest struct {
	template string
	nominalKind
}

var nominalClasses memo[nominalRequest, *Class]

func (w nominalWord) stem() Stem {
	start, template := splitEnd(w.spelling)
	if w.declension == Indeclinable {
		// Only the last letters matter to the clitics.
		template = "0" + w.spelling[len(start):]
		if template == "0" && strings.HasSuffix(start, "uw") {
			start, template = strings.TrimSuffix(start, "uw"), "0uw"
		}
	}
	request := nominalRequest{template, w.nominalKind}
	return Stem{nominalClasses.get(request, request.decline), start}
}

func (r nominalRequest) decline() *Class {
	class := &Class{name: r.className()}
	genders := []Gender{r.gender}
	if r.eitherGender {
		genders = []Gender{Masculine, Feminine}
	}
	declension := r.declension
	if declension == Diptote && strings.HasSuffix(r.template, "iy") {
		declension = defectiveDiptote
	}
	for _, gender := range genders {
		features := Features{Gender: gender, Number: r.number}
		class.cells = r.appendCells(class.cells, features, r.template, declension)
		if r.dual {
			features.Number = Dual
			class.cells = r.appendCells(class.cells, features, declension.beforeLongEnding(r.template), dualDeclension)
		}
	}
	return class
}

func (r nominalRequest) appendCells(cells []Cell, features Features, template string, d Declension) []Cell {
	if r.name && d == Indeclinable {
		if r.article {
			features.Definite = Definite
		}
		return append(cells, Cell{Features: features, Template: template})
	}
	for s, endings := range declensions[d] {
		features.Definite = State(s + 1)
		if r.name && r.article != (features.Definite == Definite) {
			continue
		}
		if r.name && d == Diptote && features.Definite == Construct {
			continue // مِصْرِ before a possessor is too rare to stand beside مِصْرَ
		}
		for c, ending := range endings {
			features.Case = Case(c + 1)
			form := joinEnding(template, ending)
			cells = append(cells, Cell{Features: features, Template: form})
			for _, other := range otherSeats(form) {
				cells = append(cells, Cell{Features: features, Template: other, Variant: true})
			}
		}
	}
	return cells
}

var declensionNames = []string{"", "triptote", "diptote", "indeclinable", "five", "sound", "sound-feminine"}

func (r nominalRequest) className() string {
	name := fmt.Sprintf("%s,%s,%s,%s", r.template, nameOf(declensionNames, r.declension), r.gender, r.number)
	for _, flag := range [...]struct {
		name string
		set  bool
	}{{",either", r.eitherGender}, {",dual", r.dual}, {",name", r.name}, {",article", r.article}} {
		if flag.set {
			name += flag.name
		}
	}
	return name
}
