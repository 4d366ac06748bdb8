package paradigm

import (
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
)

// The patterns in common use, by the length of their root, the likelier first.
// Each noun pattern also stands for its feminine and its nisba.
var commonPatterns = map[int][]string{
	3: strings.Fields(`
		faEala faEila faEula faE~ala >afoEala faAEala tafaE~ala tafaAEala AifotaEala AinofaEala AifoEal~a
		AisotafoEala AifoEaAl~a AifoEawoEala AifoEaw~ala AifoEanolala AifoEanolaY

		faEol fiEol fuEol faEal faEil faEul fiEal fuEal fuEul fiEil faAEil faEiyl faEuwl fuEuwl faEaAl fiEaAl fuEaAl
		faE~aAl fuE~aAl fiE~iyl fuE~al fayoEil faAEuwl fuEayol >afoEal
		mafoEal mafoEil mafoEul mifoEal mifoEaAl mifoEiyl mafoEuwl
		mufaE~il mufaE~al mufoEil mufoEal mufaAEil mufaAEal mutafaE~il mutafaE~al mutafaAEil mutafaAEal
		mufotaEil mufotaEal munofaEil munofaEal mufoEal~ musotafoEil musotafoEal
		tafoEiyl tafoEil tafoEaAl tifoEaAl <ifoEaAl tafaE~ul tafaAEul AifotiEaAl AinofiEaAl AifoEilaAl AisotifoEaAl
		faEolaAn fiEolaAn fuEolaAn faEalaAn faEolaY fuEolaY fiEolaY faEolaA' fuEalaA' >ufoEuwl <ifoEiyl
		>afoEaAl >afoEul >afoEil >afoEilaA' fawaAEil fawaAEiyl faEaA}il faEaAlaY faEaAliy
		mafaAEil mafaAEiyl >afaAEil >afaAEiyl tafaAEiyl tafaAEil`),
	4: strings.Fields(`
		faEolala tafaEolala AifoEanolala AifoEalal~a
		faEolal fuEolul fiEolil fiEolal faEolaAl fiEolaAl fuEolaAl fiEoliyl fuEoluwl
		mufaEolil mufaEolal mutafaEolil tafaEolul mufoEalil~ AifoEilolaAl faEaAlil faEaAliyl`),
}

// A casting is a pattern with the template of a stem that it gives.
type casting struct{ pattern, template string }

var castings memo[string, []casting]

// knownPattern looks for a common pattern that gives a sounded lemma.
func knownPattern(lemma, radicals string) (pattern string, ok bool) {
	// Roots that differ only in radicals that never alternate share their castings.
	kind := []byte(radicals)
	for i, radical := range kind {
		assimilates := i == 0 && abjad.In(radical, "td*zSDTZ")
		if abjad.IsStrong(radical) && !assimilates {
			kind[i] = '1' + byte(strings.IndexByte(radicals, radical))
		}
	}
	all := castings.get(string(kind), func() []casting { return cast(string(kind)) })
	var buf [64]byte
	for _, suffix := range [...]string{"", "iy~", "iy~ap", "aAt", "aAniy~", "aAniy~ap"} {
		stem, found := strings.CutSuffix(lemma, suffix)
		if !found {
			continue
		}
		for _, c := range all {
			if len(c.template) == len(stem) && string(abjad.AppendFill(buf[:0], c.template, radicals)) == stem {
				return c.pattern + suffix, true
			}
		}
	}
	return "", false
}

// cast pours a root into every common pattern. The regular stems come first.
func cast(radicals string) []casting {
	var regular, others []casting
	for _, base := range commonPatterns[len(radicals)] {
		patterns := []string{base}
		if !strings.HasSuffix(base, "a") && !strings.HasSuffix(base, "Y") {
			patterns = append(patterns, base+"ap")
		}
		for _, pattern := range patterns {
			stems := moulds(radicals, pattern)
			regular = append(regular, casting{pattern, stems[0]})
			for _, stem := range stems[1:] {
				others = append(others, casting{pattern, stem})
			}
		}
	}
	return append(regular, others...)
}

// alignedPattern finds the radicals in a sounded lemma, in order, and writes
// ف ع ل in their place. A weak radical or a twin may be missing, as in اِسْم.
func alignedPattern(lemma, radicals string) (string, bool) {
	return align(lemma, radicals, 0)
}

func align(lemma, radicals string, done int) (string, bool) {
	if done == len(radicals) {
		return lemma, true
	}
	radical, measure := radicals[done], string("fElll"[done])
	for at := range len(lemma) {
		if lemma[at] != radical {
			continue
		}
		if rest, ok := align(lemma[at+1:], radicals, done+1); ok {
			return lemma[:at] + measure + rest, true
		}
	}
	twin := done > 0 && radicals[done-1] == radical
	if abjad.IsStrong(radical) && !twin && (radical != 'h' || done < len(radicals)-1) {
		return "", false
	}
	return align(lemma, radicals, done+1)
}
