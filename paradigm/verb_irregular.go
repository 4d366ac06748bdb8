package paradigm

// An irregular verb departs from the rules in the ways that its fields say.
// Everything is a spelling, as in [alternations].
type irregular struct {
	// imperfect is the usual imperfect, where the rules would choose another.
	imperfect string
	// imperatives replace the imperative stem.
	imperatives []string
	// like is the perfect whose other stems this verb borrows.
	like string
	// onlyPerfect is, for a verb that has no other tense, its stem before a
	// consonant.
	onlyPerfect string
}

// irregulars are keyed by the sounded perfect. They are here rather than in the
// lexicon so that [Conjugate] needs no lexicon.
var irregulars = map[string]irregular{
	"Qaxa*a": {imperatives: []string{"xu*"}},            // أَخَذَ: خُذْ
	"Qakala": {imperatives: []string{"kul"}},            // أَكَلَ: كُلْ
	"Qamara": {imperatives: []string{"mur"}},            // أَمَرَ: مُرْ
	"saQala": {imperatives: []string{"{isoQal", "sal"}}, // سَأَلَ: اِسْأَلْ, سَلْ
	"raQaY":  {imperfect: "yaraY"},                      // رَأَى: يَرَى
	"QaraY":  {imperfect: "yuriy"},                      // أَرَى: يُرِي
	"Hay~a":  {like: "Hayiya", imperfect: "yaHoyaA"},    // حَيَّ: يَحْيَا
	"layosa": {onlyPerfect: "las"},                      // لَيْسَ: لَسْتُ
}
