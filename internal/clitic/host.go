package clitic

import (
	"iter"
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/fst"
	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/paradigm"
)

// A Host is one spelling of a form: the free one, or one that it takes before
// a pronoun.
type Host struct {
	// Template is as in [paradigm.Cell]. Where host and pronoun fuse it holds
	// both, with + between them: Eala+y~a.
	Template string
	Cell
}

// Letters returns the template of the host's own letters.
func (h Host) Letters() string {
	own, _, _ := strings.Cut(h.Template, "+")
	return abjad.Skeleton(own)
}

// A Kind is what the clitic grammar must know about a word besides its forms.
type Kind struct {
	POS paradigm.POS
	// FiveNoun marks a noun whose long case vowel drops before ـِي.
	FiveNoun bool

	// The rest is for function words.

	// After holds the proclitics that the word may follow.
	After After
	// Possessor and Object say that it takes a pronoun: ـِي or ـنِي for "me".
	Possessor, Object bool
	// Bound is its spelling before a pronoun, where the rules do not give it.
	Bound string
}

// Hosts returns the spellings of the given forms, each with its constraints.
func Hosts(cells iter.Seq[paradigm.Cell], kind Kind) []Host {
	var hosts []Host
	for form := range cells {
		var cell Cell
		switch {
		case kind.POS == paradigm.Verb:
			cell = verbCell(form.Features)
		case kind.POS.IsNominal():
			cell = nominalCell(form.Features, kind.POS)
		default:
			cell = particleCell(form.Features, kind)
		}
		cell.Variant = form.Variant
		hosts = append(hosts, spellings(Host{form.Template, cell}, kind)...)
	}
	return hosts
}

// spellings returns a form's free host and its bound ones.
func spellings(form Host, kind Kind) []Host {
	var hosts []Host
	add := func(template string, takes Takes, variant bool) {
		host := form
		host.Template, host.Takes, host.Variant = template, takes, form.Variant || variant
		same := slices.IndexFunc(hosts, func(h Host) bool { return h.Template == template })
		if same >= 0 {
			hosts[same].Takes |= takes
		} else if takes != 0 {
			hosts = append(hosts, host)
		}
	}
	add(form.Template, TakesNothing, false)
	if rest, ok := strings.CutPrefix(form.Template, "Al"); ok && !kind.POS.IsNominal() && form.After&afterLam != 0 {
		// The article that is part of الَّذِي loses its alif like any other: لِلَّذِي.
		afterLamOnly := hosts[0]
		afterLamOnly.Template = "l" + strings.TrimPrefix(rest, "l")
		afterLamOnly.After &^= afterNothing | afterPreposition&^afterLam
		hosts[0].After &^= afterLam
		hosts = append(hosts, afterLamOnly)
	}
	takes := form.Takes
	if takes == 0 {
		return hosts
	}
	stem := kind.Bound
	if stem == "" {
		stem = boundStem(form)
	}
	if takes&takesY != 0 {
		add(seated(withMy(stem, form.Features, kind)), takesY, false)
	}
	takes &^= takesY
	if start, ok := strings.CutSuffix(stem, "no"); ok { // two nuns merge: مِنَّا
		add(seated(start+"+n~aA"), takes&takesUs, false)
		add(seated(start+"+n~iy"), takes&takesNi, false)
		takes &^= takesFirstPerson
	}
	add(strings.TrimSuffix(seated(stem+"+"), "+"), takes, false)
	if strings.HasSuffix(stem, "aQu") || strings.HasSuffix(stem, "aQi") {
		add(form.Template, takes, true) // many keep the alif: يَقْرَأُهُ
	}
	return hosts
}

func seated(stem string) string { return abjad.HamzaSeats.Down(stem) }

var binding = abjad.NewCascade([]fst.Rule{
	{Name: "ta marbuta opens: مَدْرَسَتُهُ", Expr: "p -> t"},
	{Name: "alif maqsura becomes tall: سَمَّاهُ", Expr: "Y -> A || _ #"},
	{Name: "the silent alif drops: كَتَبُوهُ", Expr: "A -> 0 || uw _ # , wo _ #"},
	{Name: "a final hamza needs a new seat: أَصْدِقَاؤُهُ", Expr: "Hamza -> Q || _ (~) (Mark) #"},
	{Name: "hamza and alif become madda: رَآهُ", Expr: "> -> Q || _ aA #"},
})

// boundStem returns a form as it stands before a pronoun, its last hamza
// unseated.
func boundStem(form Host) string {
	f := form.Features
	if f.Aspect == paradigm.Perfect && f.Person == paradigm.Second && strings.HasSuffix(form.Template, "umo") {
		return strings.TrimSuffix(form.Template, "o") + "uw" // كَتَبْتُمُوهُ
	}
	return binding.Down(form.Template)
}

var myRules = abjad.NewCascade([]fst.Rule{
	{Name: "a final nun doubles: مِنِّي", Expr: "no -> n~i+y || _ #"},
	{Name: "ya merges with long i: قَاضِيَّ", Expr: "iy -> i+y~a || _ #"},
	{Name: "in the accusative too", Expr: "iya -> i+y~a || _ #"},
	{Name: "and with a diphthong: عَلَيَّ", Expr: "a [wy] o -> a+y~a || _ #"},
	{Name: "it takes fatha after another long vowel: عَصَايَ", Expr: `[Aw] -> \1 +ya || _ #`},
	{Name: "madda is one too: مَبْدَآيَ", Expr: "[|] -> QaA+ya || _ #"},
})

// withMy joins "my" to a bound stem.
func withMy(stem string, f paradigm.Features, kind Kind) string {
	switch {
	case kind.FiveNoun && f.Number == paradigm.Singular && len(stem) > 2: // أَبِي
		stem = stem[:len(stem)-2]
	case f.Number == paradigm.Plural && strings.HasSuffix(stem, "uw"): // مُعَلِّمِيَّ
		stem = stem[:len(stem)-2] + "iy"
	}
	if joined := myRules.Down(stem); joined != stem {
		return joined
	}
	return strings.TrimRight(stem, "auio") + "i+y" // it replaces the case vowel: كِتَابِي
}

// Fused returns the host for a function word that is listed together with its
// pronoun, such as مِمَّا. It reports whether the spelling ends in a pronoun.
func Fused(spelling string, kind Kind) (Host, bool) {
	for _, e := range [...]paradigm.Enclitic{paradigm.What, paradigm.Who, paradigm.Us, paradigm.Me} {
		letters := abjad.Skeleton(enclitics[e].Spelling)
		if own, ok := strings.CutSuffix(abjad.Skeleton(spelling), letters); ok && own != "" {
			at := strings.LastIndexByte(spelling, letters[0])
			host := Host{spelling[:at] + "+" + spelling[at:], particleCell(paradigm.Features{}, kind)}
			host.Takes = 1 << e
			return host, true
		}
	}
	return Host{}, false
}
