package delaf

import (
	"errors"
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/convert"
	"github.com/mizan-morph/mizan/lexicon"
	"github.com/mizan-morph/mizan/paradigm"
)

// posTags are Unitex's Arabic parts of speech. The first is the one written;
// where that is a Universal Dependencies tag, Unitex has none as wide as ours.
var posTags = map[paradigm.POS][]string{
	paradigm.Verb:         {"V", "Ve"},
	paradigm.Noun:         {"Nc", "N"},
	paradigm.ProperNoun:   {"Np"},
	paradigm.Adjective:    {"Adj", "A"},
	paradigm.Adverb:       {"Adv"},
	paradigm.Pronoun:      {"PRON", personalPronoun, "Rltf"},
	paradigm.Determiner:   {"DET", "Dmst", "Dsmt"},
	paradigm.Adposition:   {"Prps"},
	paradigm.Coordinator:  {"CnjCrd"},
	paradigm.Subordinator: {"SCONJ", "Cndt", "Cslt"},
	paradigm.Interjection: {"INTJ", "Rpns"},
	paradigm.Particle: {
		"Part", "Intrg", "Sbjc", "Evdt", "Apcp", "Rstr", "Crbr", "Anl", "Apl", "Ftr", "Ngt", "Srmn", "Attn", "Inct", "Explc",
	},
}

const personalPronoun = "Prsl"

func parsePOS(tag string) (paradigm.POS, error) {
	for pos, tags := range posTags {
		if slices.Contains(tags, tag) {
			return pos, nil
		}
	}
	pos, err := paradigm.ParsePOS(tag)
	if err != nil {
		return 0, convert.ErrPOS
	}
	return pos, nil
}

func posTag(l *convert.Lexeme) string {
	if l.POS == paradigm.Pronoun && len(l.Forms) > 0 && l.Forms[0].Features.Person != 0 {
		return personalPronoun
	}
	if tags, ok := posTags[l.POS]; ok {
		return tags[0]
	}
	return l.POS.String()
}

// The codes that are read and written. Ditr, Ind and Exact are our own.
const (
	humanCode = "Hum"
	exactCode = "Exact"
)

var transitivityCodes = [...][]string{
	lexicon.Transitive: {"Tr"}, lexicon.Intransitive: {"Intr"},
	lexicon.Indirect: {"Intr", "Ind"}, lexicon.Ditransitive: {"Tr", "Ditr"},
}

func codesOf(e *lexicon.Entry) []string {
	if e.Human {
		return []string{humanCode}
	}
	return transitivityCodes[e.Transitivity]
}

// newWord returns what a line's lemma, part of speech and codes say.
func newWord(lemma, tag string, codes []string) (w convert.Word, err error) {
	codes = strings.Fields(strings.Join(codes, " ")) // a line may end in spaces
	w.Lemma, w.Human, w.Exact = lemma, slices.Contains(codes, humanCode), slices.Contains(codes, exactCode)
	for t, own := range transitivityCodes {
		// A verb that is both Tr and Intr takes an object.
		if own != nil && slices.Contains(codes, own[len(own)-1]) && (w.Transitivity == 0 || len(own) > 1) {
			w.Transitivity = lexicon.Transitivity(t)
		}
	}
	w.POS, err = parsePOS(strings.TrimSpace(tag))
	return w, err
}

// The letters of a group, each at the index of its value.
const (
	personLetters  = " 123"
	genderLetters  = " mf"
	numberLetters  = " sdp"
	aspectLetters  = " AI"
	moodLetters    = " uaoP"
	voiceLetters   = " cv"
	caseLetters    = " uai"
	nunatedLetters = " UAI"
)

func letterOf[T ~uint8](letters string, value T) string {
	if value == 0 || int(value) >= len(letters) {
		return ""
	}
	return letters[value : value+1]
}

// read sets a feature if the letter is one of its values.
func read[T ~uint8](feature *T, letters string, letter rune) bool {
	at := strings.IndexRune(letters, letter)
	if at > 0 {
		*feature = T(at)
	}
	return at > 0
}

var errGroup = errors.New("unknown letter in an inflection code")

// parseGroup reads the features of one group.
func parseGroup(group string, pos paradigm.POS) (f paradigm.Features, err error) {
	for _, letter := range strings.TrimSpace(group) {
		switch {
		case read(&f.Person, personLetters, letter), read(&f.Gender, genderLetters, letter), read(&f.Number, numberLetters, letter):
		case pos == paradigm.Verb && letter == 'F':
			return f, convert.ErrFuture
		case pos == paradigm.Verb && readVerbLetter(&f, letter), pos != paradigm.Verb && readNominalLetter(&f, letter):
		default:
			return f, errGroup
		}
	}
	return convert.Functional(f, pos), nil
}

func readVerbLetter(f *paradigm.Features, letter rune) bool {
	f.Energetic = f.Energetic || letter == 'n'
	return letter == 'n' || read(&f.Aspect, aspectLetters, letter) || read(&f.Mood, moodLetters, letter) || read(&f.Voice, voiceLetters, letter)
}

func readNominalLetter(f *paradigm.Features, letter rune) bool {
	switch {
	case letter == 'r':
		f.Definite = paradigm.Definite
	case letter == 'c':
		f.Definite = paradigm.Construct
	case letter == 'n' || read(&f.Case, nunatedLetters, letter):
		f.Definite = max(f.Definite, paradigm.Indefinite) // the construct is written nc
	default:
		return read(&f.Case, caseLetters, letter)
	}
	return true
}

var stateLetters = [...]string{paradigm.Indefinite: "n", paradigm.Definite: "r", paradigm.Construct: "nc"}

// groupsOf returns the groups of a form. A verb form that has no gender, or no
// dual beside it, gets a group for each, as in Unitex's own dictionaries.
func groupsOf(form convert.Inflected, pos paradigm.POS) []string {
	f := form.Features
	if pos != paradigm.Verb {
		cases := caseLetters
		if f.Definite == paradigm.Indefinite && isNunated(form.Spelling) {
			cases = nunatedLetters
		}
		group := letterOf(genderLetters, f.Gender) + letterOf(numberLetters, f.Number) + letterOf(personLetters, f.Person) +
			letterOf(cases, f.Case) + stateLetters[f.Definite%paradigm.State(len(stateLetters))]
		return strings.Fields(group)
	}
	tense, rest := letterOf(aspectLetters, f.Aspect), letterOf(moodLetters, f.Mood)
	if f.Mood == paradigm.Imperative {
		tense, rest = rest, ""
	}
	if f.Energetic {
		rest += "n"
	}
	rest += letterOf(voiceLetters, f.Voice)
	genders, numbers := []string{letterOf(genderLetters, f.Gender)}, []string{letterOf(numberLetters, f.Number)}
	if f.Gender == 0 && f.Person != 0 {
		genders = []string{"m", "f"}
	}
	if f.Person == paradigm.First && f.Number == paradigm.Plural {
		numbers = []string{"d", "p"}
	}
	var groups []string
	for _, number := range numbers {
		for _, gender := range genders {
			groups = append(groups, strings.Fields(tense+letterOf(personLetters, f.Person)+gender+number+rest)...)
		}
	}
	return groups
}

func isNunated(spelling string) bool { return strings.ContainsAny(spelling, "FNK") }
