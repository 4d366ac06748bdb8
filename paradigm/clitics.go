package paradigm

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// Clitics are the small words written together with a host, in the order in
// which they stand. The article is not among them: it comes with
// Definite: [Definite]. The zero value is a word on its own.
type Clitics struct {
	// Question is the particle أَ.
	Question    bool
	Conjunction Conjunction
	Proclitic   Proclitic
	// Pronoun is an object or a possessor.
	Pronoun Enclitic
	// SecondPronoun is the second object of a verb that takes two.
	SecondPronoun Enclitic
}

// Conjunction is a one-letter conjunction.
type Conjunction uint8

// The conjunctions.
const (
	Wa Conjunction = iota + 1 // وَ "and"
	Fa                        // فَ "so"
)

// Proclitic is the preposition or particle that stands next to the host or its
// article. Compiled lexicons store these values.
type Proclitic uint8

// The prepositions and particles.
const (
	Bi        Proclitic = iota + 1 // بِ "with", before a genitive
	Ka                             // كَ "like", before a genitive
	Li                             // لِ "for", before a genitive
	LiPurpose                      // لِ "so that", before a subjunctive
	LiCommand                      // لِ "let", before a jussive
	La                             // لَ of emphasis
	Sa                             // سَ of the future, before an indicative
	Ya                             // يَا of address, typed without its space
)

// Enclitic is an attached pronoun. Compiled lexicons store these values.
type Enclitic uint8

// The attached pronouns.
const (
	Me                 Enclitic = iota + 1 // ـِي, ـنِي
	Us                                     // ـنَا
	YouMasculine                           // ـكَ
	YouFeminine                            // ـكِ
	YouDual                                // ـكُمَا
	YouMasculinePlural                     // ـكُمْ
	YouFemininePlural                      // ـكُنَّ
	Him                                    // ـهُ
	Her                                    // ـهَا
	ThemDual                               // ـهُمَا
	ThemMasculine                          // ـهُمْ
	ThemFeminine                           // ـهُنَّ
	What                                   // مَا, as in مِمَّا
	Who                                    // مَنْ, as in عَمَّنْ
)

// The names of the clitics in text.
var (
	conjunctionNames = []string{"", "wa", "fa"}
	procliticNames   = []string{"", "bi", "ka", "li", "li-purpose", "li-command", "la", "sa", "ya"}
	encliticNames    = []string{
		"", "i", "na", "k", "ki", "kuma", "kum", "kunna", "hu", "ha", "huma", "hum", "hunna", "ma", "man",
	}
)

const questionName = "a"

// String returns the clitics' names joined by plus signs, as in "wa+bi+hum", or
// "_" for none. The names are: a for the question; wa, fa; bi, ka, li,
// li-purpose, li-command, la, sa, ya; and the pronouns i, na, k, ki, kuma, kum,
// kunna, hu, ha, huma, hum, hunna, ma, man.
func (c Clitics) String() string {
	names := []string{
		nameOf(conjunctionNames, c.Conjunction), nameOf(procliticNames, c.Proclitic),
		nameOf(encliticNames, c.Pronoun), nameOf(encliticNames, c.SecondPronoun),
	}
	if c.Question {
		names = slices.Insert(names, 0, questionName)
	}
	return cmp.Or(strings.Join(slices.DeleteFunc(names, func(name string) bool { return name == "" }), "+"), "_")
}

// ParseClitics reads what [Clitics.String] writes, in any letter case.
func ParseClitics(text string) (Clitics, error) {
	var c Clitics
	if text = strings.TrimSpace(text); text == "" || text == "_" {
		return c, nil
	}
	for name := range strings.SplitSeq(text, "+") {
		name = strings.TrimSpace(name)
		if !c.Question && strings.EqualFold(name, questionName) {
			c.Question = true
		} else if !fill(&c.Conjunction, conjunctionNames, name) && !fill(&c.Proclitic, procliticNames, name) &&
			!fill(&c.Pronoun, encliticNames, name) && !fill(&c.SecondPronoun, encliticNames, name) {
			return Clitics{}, fmt.Errorf("clitic %.40q is unknown, or its place is taken: the names are %s", name,
				strings.Join(slices.Concat([]string{questionName}, conjunctionNames[1:], procliticNames[1:], encliticNames[1:]), ", "))
		}
	}
	return c, nil
}

// fill sets an empty slot to the value with the given name, if there is one.
func fill[T ~uint8](slot *T, names []string, name string) bool {
	value, ok := valueOf(names, name)
	if ok = ok && *slot == 0; ok {
		*slot = T(value)
	}
	return ok
}

// MarshalText returns the same as [Clitics.String].
func (c Clitics) MarshalText() ([]byte, error) { return []byte(c.String()), nil }

// UnmarshalText reads clitics as [ParseClitics] does.
func (c *Clitics) UnmarshalText(text []byte) (err error) {
	*c, err = ParseClitics(string(text))
	return err
}
