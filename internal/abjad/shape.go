package abjad

import "strings"

// Shape returns the outline of a vowelled spelling: c for each consonant, with
// shadda written out, and the vowels, long ones too, as they are. Alif maqsura
// is A. The shape of makaAtib is cacaAcic.
func Shape(spelling string) string {
	s := Unseat(spelling)
	shape := make([]byte, 0, len(s)+4)
	for i := range len(s) {
		b := s[i]
		switch {
		case b == '~':
			shape = append(shape, "oc"...)
		case b == 'Y' || b == 'A':
			shape = append(shape, 'A')
		case b == '`':
			shape = append(shape, "aA"...)
		case isMark[b] || b == 'p':
			shape = append(shape, b)
		case i > 0 && (s[i-1:i+1] == "uw" || s[i-1:i+1] == "iy") && (i+1 == len(s) || !isMark[s[i+1]]):
			shape = append(shape, b)
		default:
			shape = append(shape, 'c')
		}
	}
	return string(shape)
}

// Caseless returns a nominal as a lemma is written, without a case ending:
// kitaAbN is kitaAb, qaADK is qaADiy and fatFY is fataY.
func Caseless(spelling string) string {
	for _, ending := range [...]struct{ typed, lemma string }{{"FY", "aY"}, {"FA", "aA"}, {"K", "iy"}} {
		if start, ok := strings.CutSuffix(spelling, ending.typed); ok {
			return start + ending.lemma
		}
	}
	return strings.TrimRight(spelling, "auiNo")
}

// ParseRoot returns the radicals of a root, with hamza as Q.
func ParseRoot(text string) (string, error) {
	spelling, err := Parse(rootSeparators.Replace(text))
	return rootLetters.Replace(Skeleton(spelling)), err
}

var (
	rootSeparators = strings.NewReplacer(" ", "", "-", "", ".", "")
	rootLetters    = strings.NewReplacer("'", "Q", ">", "Q", "<", "Q", "&", "Q", "}", "Q", "|", "Q", "Y", "y")
)

// RootInArabic is the inverse of [ParseRoot]. It writes hamza on the line.
func RootInArabic(radicals string) string { return Arabic(strings.ReplaceAll(radicals, "Q", "'")) }
