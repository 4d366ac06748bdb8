package paradigm

// Compiled lexicons store the values below. The zero value of each is unset.

// Aspect is the perfect or the imperfect. The imperative has none.
type Aspect uint8

// The aspects.
const (
	Perfect Aspect = iota + 1
	Imperfect
)

var aspectNames = []string{"", "Perf", "Imp"}

// String returns the Universal Dependencies value, such as "Perf".
func (a Aspect) String() string { return nameOf(aspectNames, a) }

// Mood is the mood of a verb. The perfect and the energetic imperfect have none.
type Mood uint8

// The moods.
const (
	Indicative Mood = iota + 1
	Subjunctive
	Jussive
	Imperative
)

var moodNames = []string{"", "Ind", "Sub", "Jus", "Imp"}

// String returns the Universal Dependencies value, such as "Ind".
func (m Mood) String() string { return nameOf(moodNames, m) }

// Voice is active or passive.
type Voice uint8

// The voices.
const (
	Active Voice = iota + 1
	Passive
)

var voiceNames = []string{"", "Act", "Pass"}

// String returns the Universal Dependencies value, such as "Act".
func (v Voice) String() string { return nameOf(voiceNames, v) }

// Person is the person of a verb or a pronoun.
type Person uint8

// The persons.
const (
	First Person = iota + 1
	Second
	Third
)

var personNames = []string{"", "1", "2", "3"}

// String returns the Universal Dependencies value, such as "1".
func (p Person) String() string { return nameOf(personNames, p) }

// Gender is functional: a broken plural has the gender of its singular. The
// first person and the second person dual have none.
type Gender uint8

// The genders.
const (
	Masculine Gender = iota + 1
	Feminine
)

var genderNames = []string{"", "Masc", "Fem"}

// String returns the Universal Dependencies value, such as "Masc".
func (g Gender) String() string { return nameOf(genderNames, g) }

// Number is functional: a broken plural is plural.
type Number uint8

// The numbers.
const (
	Singular Number = iota + 1
	Dual
	Plural
)

var numberNames = []string{"", "Sing", "Dual", "Plur"}

// String returns the Universal Dependencies value, such as "Sing".
func (n Number) String() string { return nameOf(numberNames, n) }

// Case is the case of a nominal.
type Case uint8

// The cases.
const (
	Nominative Case = iota + 1
	Accusative
	Genitive
)

var caseNames = []string{"", "Nom", "Acc", "Gen"}

// String returns the Universal Dependencies value, such as "Nom".
func (c Case) String() string { return nameOf(caseNames, c) }

// State is the definiteness of a nominal: Definite with the article, Construct
// before a possessor.
type State uint8

// The states.
const (
	Indefinite State = iota + 1
	Definite
	Construct
)

var stateNames = []string{"", "Ind", "Def", "Cons"}

// String returns the Universal Dependencies value, such as "Ind".
func (s State) String() string { return nameOf(stateNames, s) }
