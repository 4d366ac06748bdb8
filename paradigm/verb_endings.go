package paradigm

// A subject is one row of the conjugation table: the affixes that a person,
// gender and number add to a stem. They are spellings, in which o is sukun and
// Q a hamza.
type subject struct {
	person Person
	gender Gender
	number Number

	perfect string
	prefix  string // of the imperfect, without its vowel
	moods   moodEndings
}

// The imperative takes the jussive's endings.
type moodEndings struct{ indicative, subjunctive, jussive, energetic string }

var (
	plainEndings          = moodEndings{"u", "a", "o", "an~a"}
	youFeminineEndings    = moodEndings{"iyna", "iy", "iy", "in~a"}
	dualEndings           = moodEndings{"aAni", "aA", "aA", "aAn~i"}
	pluralEndings         = moodEndings{"uwna", "uwA", "uwA", "un~a"}
	femininePluralEndings = moodEndings{"ona", "ona", "ona", "onaAn~i"}
)

// subjects are the thirteen that Arabic tells apart. The first person has no
// gender and no dual, and the second dual no gender.
var subjects = [...]subject{
	{First, 0, Singular, "otu", "Q", plainEndings},
	{First, 0, Plural, "onaA", "n", plainEndings},
	{Second, Masculine, Singular, "ota", "t", plainEndings},
	{Second, Feminine, Singular, "oti", "t", youFeminineEndings},
	{Second, 0, Dual, "otumaA", "t", dualEndings},
	{Second, Masculine, Plural, "otumo", "t", pluralEndings},
	{Second, Feminine, Plural, "otun~a", "t", femininePluralEndings},
	{Third, Masculine, Singular, "a", "y", plainEndings},
	{Third, Feminine, Singular, "ato", "t", plainEndings},
	{Third, Masculine, Dual, "aA", "y", dualEndings},
	{Third, Feminine, Dual, "ataA", "t", dualEndings},
	{Third, Masculine, Plural, "uwA", "y", pluralEndings},
	{Third, Feminine, Plural, "ona", "y", femininePluralEndings},
}

// tenses are the columns of the conjugation table.
var tenses = [...]Features{
	{Voice: Active, Aspect: Perfect},
	{Voice: Active, Aspect: Imperfect, Mood: Indicative},
	{Voice: Active, Aspect: Imperfect, Mood: Subjunctive},
	{Voice: Active, Aspect: Imperfect, Mood: Jussive},
	{Voice: Active, Aspect: Imperfect, Energetic: true},
	{Voice: Active, Mood: Imperative},
	{Voice: Active, Mood: Imperative, Energetic: true},
	{Voice: Passive, Aspect: Perfect},
	{Voice: Passive, Aspect: Imperfect, Mood: Indicative},
	{Voice: Passive, Aspect: Imperfect, Mood: Subjunctive},
	{Voice: Passive, Aspect: Imperfect, Mood: Jussive},
	{Voice: Passive, Aspect: Imperfect, Energetic: true},
}

func (s subject) ending(tense Features) string {
	switch {
	case tense.Aspect == Perfect:
		return s.perfect
	case tense.Energetic:
		return s.moods.energetic
	case tense.Mood == Indicative:
		return s.moods.indicative
	case tense.Mood == Subjunctive:
		return s.moods.subjunctive
	}
	return s.moods.jussive
}
