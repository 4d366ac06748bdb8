package lexicon

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/paradigm"
)

// A property is one name or name=value,value of the properties column.
type property struct {
	name string
	of   wordClass
	// read stores the values; a bare name has none.
	read func(e *Entry, values []string) error
	// write returns the values, and whether the entry has the property.
	write func(e *Entry) (values []string, present bool)
}

type wordClass uint8

const (
	verbs wordClass = 1 << iota
	nominals
	functionWords
	allWords = verbs | nominals | functionWords
)

func classOf(pos paradigm.POS) wordClass {
	switch {
	case pos == paradigm.Verb:
		return verbs
	case pos.IsNominal():
		return nominals
	}
	return functionWords
}

// properties are in the order in which they are written.
var properties = []property{
	list("imperfect", verbs, func(e *Entry) *[]string { return &e.Imperfects }, parseImperfect),
	choice("transitive", verbs, transitivity, Transitive),
	choice("intransitive", verbs, transitivity, Intransitive),
	choice("indirect", verbs, transitivity, Indirect),
	choice("ditransitive", verbs, transitivity, Ditransitive),
	flag("nopassive", verbs, func(e *Entry) *bool { return &e.NoPassive }),
	flag("noimperative", verbs, func(e *Entry) *bool { return &e.NoImperative }),
	list("masdar", verbs, func(e *Entry) *[]string { return &e.VerbalNouns }, parseWord),

	flag("human", nominals, func(e *Entry) *bool { return &e.Human }),
	{"gender", nominals, readGender, writeGender},
	flag("elative", nominals, func(e *Entry) *bool { return &e.Elative }),
	flag("collective", nominals, func(e *Entry) *bool { return &e.Collective }),
	flag("pluralonly", nominals, func(e *Entry) *bool { return &e.PluralOnly }),
	flag("nodual", nominals, func(e *Entry) *bool { return &e.NoDual }),
	choice("triptote", nominals, declension, paradigm.Triptote),
	choice("diptote", nominals, declension, paradigm.Diptote),
	choice("indeclinable", nominals, declension, paradigm.Indeclinable),
	choice("fivenoun", nominals, declension, paradigm.FiveNoun),
	choice("soundplural", nominals, declension, paradigm.SoundPlural),
	{"fem", nominals, readFeminine, writeFeminine},
	{"plural", nominals, readPlurals, writePlurals},
	list("femplural", nominals, func(e *Entry) *[]string { return &e.FemininePlurals }, parsePlural),
	word("verb", nominals, func(e *Entry) *string { return &e.Verb }),

	{"after", functionWords, readFollows, writeFollows},
	choice("possessor", functionWords, pronounUse, PossessorPronoun),
	choice("object", functionWords, pronounUse, ObjectPronoun),
	word("bound", functionWords, func(e *Entry) *string { return &e.Bound }),
	list("fused", functionWords, func(e *Entry) *[]string { return &e.Fused }, parseWord),

	list("variant", allWords, func(e *Entry) *[]string { return &e.Variants }, parseWord),
	forms("forms", func(e *Entry) *[]paradigm.Form { return &e.Only }),
	forms("extra", func(e *Entry) *[]paradigm.Form { return &e.Extra }),
	list("omit", verbs|nominals, func(e *Entry) *[]string { return &e.Omit }, parseWord),
}

func transitivity(e *Entry) *Transitivity      { return &e.Transitivity }
func declension(e *Entry) *paradigm.Declension { return &e.Declension }
func pronounUse(e *Entry) *PronounUse          { return &e.Pronoun }

// none is the value that takes an adjective's feminine or plurals away.
const none = "none"

var (
	errNoValue    = errors.New("takes no value")
	errNeedsValue = errors.New("needs a value after =")
)

func flag(name string, of wordClass, field func(*Entry) *bool) property {
	return choice(name, of, field, true)
}

// choice is a bare name that gives a field one of its values.
func choice[T comparable](name string, of wordClass, field func(*Entry) *T, value T) property {
	read := func(e *Entry, values []string) error {
		var unset T
		if values != nil {
			return errNoValue
		}
		if *field(e) != unset {
			return errors.New("contradicts an earlier property")
		}
		*field(e) = value
		return nil
	}
	return property{name, of, read, func(e *Entry) ([]string, bool) { return nil, *field(e) == value }}
}

func list(name string, of wordClass, field func(*Entry) *[]string, parse func(string) (string, error)) property {
	read := func(e *Entry, values []string) (err error) {
		*field(e), err = parseEach(values, parse)
		return err
	}
	return property{name, of, read, func(e *Entry) ([]string, bool) { return *field(e), len(*field(e)) > 0 }}
}

func word(name string, of wordClass, field func(*Entry) *string) property {
	read := func(e *Entry, values []string) (err error) {
		if len(values) != 1 {
			return errors.New("needs one value")
		}
		*field(e), err = parseWord(values[0])
		return err
	}
	return property{name, of, read, func(e *Entry) ([]string, bool) { return []string{*field(e)}, *field(e) != "" }}
}

func forms(name string, field func(*Entry) *[]paradigm.Form) property {
	read := func(e *Entry, values []string) (err error) {
		*field(e), err = parseEach(values, parseForm)
		return err
	}
	write := func(e *Entry) (values []string, present bool) {
		for _, form := range *field(e) {
			values = append(values, formatForm(form))
		}
		return values, values != nil
	}
	return property{name, allWords, read, write}
}

func parseEach[T any](values []string, parse func(string) (T, error)) ([]T, error) {
	if values == nil {
		return nil, errNeedsValue
	}
	parsed := make([]T, len(values))
	for i, value := range values {
		var err error
		if parsed[i], err = parse(value); err != nil {
			return nil, err
		}
	}
	return parsed, nil
}

func readGender(e *Entry, values []string) error {
	switch strings.ToLower(strings.Join(values, ",")) {
	case "m":
		e.Gender = paradigm.Masculine
	case "f":
		e.Gender = paradigm.Feminine
	case "m,f", "f,m":
		e.EitherGender = true
	default:
		return errors.New("must be m, f or m,f")
	}
	return nil
}

func writeGender(e *Entry) ([]string, bool) {
	if e.EitherGender {
		return []string{"m", "f"}, true
	}
	return []string{tagsOf(paradigm.Features{Gender: e.Gender})}, e.Gender != 0
}

// An adjective has the regular feminine, and with it the sound plurals, unless
// its entry says otherwise.

func usualFeminine(e *Entry) string {
	if e.POS == paradigm.Adjective && !e.Elative && !e.PluralOnly && e.Only == nil {
		return paradigm.RegularFeminine
	}
	return ""
}

func usualPlurals(e *Entry) []string {
	if e.POS == paradigm.Adjective && e.Feminine == paradigm.RegularFeminine {
		return []string{paradigm.SoundMasculine, paradigm.SoundFeminine}
	}
	return nil
}

func readFeminine(e *Entry, values []string) (err error) {
	switch {
	case values == nil:
		e.Feminine = paradigm.RegularFeminine
	case len(values) > 1:
		err = errors.New("takes one value at most")
	case !strings.EqualFold(values[0], none):
		e.Feminine, err = parseWord(values[0])
	}
	return err
}

func writeFeminine(e *Entry) ([]string, bool) {
	present := e.Feminine != usualFeminine(e)
	switch e.Feminine {
	case paradigm.RegularFeminine:
		return nil, present
	case "":
		return []string{none}, present
	}
	return []string{e.Feminine}, present
}

func readPlurals(e *Entry, values []string) (err error) {
	if len(values) != 1 || !strings.EqualFold(values[0], none) {
		e.Plurals, err = parseEach(values, parsePlural)
	}
	return err
}

func writePlurals(e *Entry) ([]string, bool) {
	present := !slices.Equal(e.Plurals, usualPlurals(e))
	if len(e.Plurals) == 0 {
		return []string{none}, present
	}
	return e.Plurals, present
}

var procliticNames = [...]string{paradigm.Bi: "bi", paradigm.Ka: "ka", paradigm.Li: "li", paradigm.La: "la", paradigm.Ya: "ya"}

func readFollows(e *Entry, values []string) (err error) {
	e.Follows, err = parseEach(values, func(name string) (paradigm.Proclitic, error) {
		if at := slices.Index(procliticNames[:], strings.ToLower(name)); at > 0 {
			return paradigm.Proclitic(at), nil
		}
		return 0, fmt.Errorf("%.40q is not bi, ka, li, la or ya", name)
	})
	return err
}

func writeFollows(e *Entry) (values []string, present bool) {
	for _, p := range e.Follows {
		name := "?" // which no reader accepts
		if int(p) < len(procliticNames) && procliticNames[p] != "" {
			name = procliticNames[p]
		}
		values = append(values, name)
	}
	return values, values != nil
}

func (e *Entry) readProperties(column string) error {
	var seen []string
	for field := range strings.FieldsSeq(column) {
		name, text, hasValue := strings.Cut(field, "=")
		name = strings.ToLower(name)
		at := slices.IndexFunc(properties, func(p property) bool { return p.name == name })
		switch {
		case at < 0:
			return fmt.Errorf("unknown property %.40q", name)
		case properties[at].of&classOf(e.POS) == 0:
			return fmt.Errorf("%s does not apply to a word of class %s", name, e.POS)
		case slices.Contains(seen, name):
			return fmt.Errorf("%s is given twice", name)
		}
		var values []string
		if hasValue {
			values = strings.Split(strings.ReplaceAll(text, arabicComma, ","), ",")
		}
		if err := properties[at].read(e, values); err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		seen = append(seen, name)
	}
	if !slices.Contains(seen, "fem") {
		e.Feminine = usualFeminine(e)
	}
	if !slices.Contains(seen, "plural") {
		e.Plurals = usualPlurals(e)
	}
	return nil
}

const arabicComma = "\u060C"

func (e *Entry) propertiesColumn() string {
	var fields []string
	for _, p := range properties {
		switch values, present := p.write(e); {
		case present && values == nil:
			fields = append(fields, p.name)
		case present:
			fields = append(fields, p.name+"="+strings.Join(values, ","))
		}
	}
	return strings.Join(fields, " ")
}
