package tagger

// A view is one way to describe a candidate, as a column.
type view uint8

const (
	// byEntry is how the word joins the one before it.
	byEntry view = iota
	// byState is what it leaves the next word to do.
	byState
	byCase
	byAgreement
	// byArgument is the case and the agreement together.
	byArgument
	// byAnimacy tells a likely subject from a likely object.
	byAnimacy
	// byValency is a verb's voice, object and gender.
	byValency
	byLemma
	// byForm is the lemma in one case and state.
	byForm
	viewCount
)

// digit adds a digit to a column, which is a number in mixed radix so that the
// weights of a row lie together.
func digit[T ~uint8](column uint32, value, radix T) uint32 {
	return column*uint32(radix) + uint32(value)
}

func (c *Candidate) setColumns() {
	const genderCount = 3
	t := &c.tag
	// The proclitics come first, since most of a word's candidates share them.
	exact := digit(uint32(t.link), t.category, categoryCount)
	broad := digit(uint32(t.link), t.category.broad(), categoryCount)
	agreement := digit(digit(broad, bit(t.isDefinite()), 2), t.agreement, agreementCount)
	valency := digit(digit(uint32(t.category), bit(t.state == bound), 2), t.valency, valencyCount)
	c.columns = [viewCount]uint32{
		byEntry:     digit(digit(exact, bit(t.isDefinite()), 2), t.ending, endingCount),
		byState:     digit(exact, t.state, stateCount),
		byCase:      digit(broad, t.ending, endingCount),
		byAgreement: agreement,
		byArgument:  digit(agreement, t.ending, endingCount),
		byAnimacy:   digit(digit(digit(broad, t.state, stateCount), bit(t.human), 2), t.ending, endingCount),
		byValency:   digit(valency, t.agreement%genderCount, genderCount),
		byLemma:     c.lemma + uint32(t.category),
		byForm:      c.lemma + digit(digit(uint32(t.link), t.state, stateCount), t.ending, endingCount),
	}
}
