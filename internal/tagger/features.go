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
	// byArgument is what decides between subject, object and attribute.
	byArgument
	byLemma
	// byForm is the lemma in one case and state.
	byForm
	viewCount
)

// A column is a number in mixed radix, so that a row's weights lie together.
type column uint32

func digit[T ~uint8](c column, value, radix T) column { return c*column(radix) + column(value) }

func (c *Candidate) setColumns() {
	t := &c.tag
	var isDefinite uint8
	if t.isDefinite() {
		isDefinite = 1
	}
	// The proclitics come first, since most of a word's candidates share them.
	exact := digit(column(t.link), t.category, categoryCount)
	broad := digit(column(t.link), t.category.broad(), categoryCount)
	agreement := digit(digit(broad, isDefinite, 2), t.agreement, agreementCount)
	c.columns = [viewCount]uint32{
		byEntry:     uint32(digit(digit(exact, isDefinite, 2), t.ending, endingCount)),
		byState:     uint32(digit(exact, t.state, stateCount)),
		byCase:      uint32(digit(broad, t.ending, endingCount)),
		byAgreement: uint32(agreement),
		byArgument:  uint32(digit(agreement, t.ending, endingCount)),
		byLemma:     c.lemma + uint32(t.category),
		byForm:      c.lemma + uint32(digit(digit(column(t.link), t.state, stateCount), t.ending, endingCount)),
	}
}

// wordViews holds the view that goes with each row of [wordRows].
var wordViews = [...]view{
	byArgument, byState, byForm, byEntry, byState, byState,
	byEntry, byState, byLemma, byState, byLemma, byCase, byState, byAgreement, byEntry,
}

// wordRows returns the contexts of word i that no choice changes. The words to
// come are known by their spelling and by their likeliest reading.
func wordRows(rows *[len(wordViews)]uint32, words []*Word, i int) {
	this, before := words[i], at(words, i-1)
	ahead := i + 1
	if at(words, ahead).Candidates[0].tag.role == quote {
		ahead++
	}
	following := at(words, ahead)
	next, second := &following.Candidates[0], &at(words, ahead+1).Candidates[0]
	nextTag := pack(next.tag.category.broad(), next.tag.link, boolean(next.tag.state == definite), uint8(0))
	if next.tag.category.isClosed() {
		nextTag = next.kind + uint32(next.tag.link)
	}
	secondTag := pack(second.tag.category.broad(), second.tag.link, boolean(second.tag.state == definite), uint8(0))
	*rows = [...]uint32{
		0,
		0,
		0,
		this.spelling,
		this.spelling,
		this.ending,
		before.spelling,
		at(words, i+1).spelling,
		following.spelling,
		nextTag,
		nextTag + uint32(next.Reading.Prefix),
		nextTag,
		mix(nextTag, secondTag),
		pack(next.tag.category.broad(), next.tag.link, boolean(next.tag.state == definite), next.tag.agreement),
		pack(this.Candidates[0].tag.role, this.Candidates[0].Reading.Source, this.Candidates[0].Reading.Prefix, uint8(0)),
	}
	for k := range rows {
		rows[k] = mix(rows[k], uint32(k))
	}
}

// memoryViews holds the view that goes with each row of [memory.rows].
var memoryViews = [...]view{
	byEntry, byCase, byEntry, byState, byAgreement, byEntry,
	byCase, byArgument, byCase, byCase, byArgument, byArgument,
	byEntry, byAgreement, byAgreement,
	byEntry, byLemma, byLemma, byLemma,
}

// rows returns the contexts that a hypothesis gives the next word.
func (m *memory) rows(rows *[len(memoryViews)]uint32) {
	last, verb := &m.last.tag, &m.verb.tag
	// place is where the phrase stands: awaiting a genitive, or after which category.
	place := last.category.broad()
	if last.awaitsGenitive() {
		place = categoryCount
	}
	var clause, clauseVerb, head, noun uint32
	if place != categoryCount {
		clause = pack(m.clause.governor, m.clause.filled, place, uint8(1))
		if m.clause.governor != noGovernor && m.clause.governor != inna {
			clauseVerb = m.verb.columns[byLemma] + uint32(m.clause.filled&^hasPhrase)<<8
		}
		chained := boolean(m.head != m.noun) + 2*boolean(last.category.isNominal() || last.role == coordinates)
		head = pack(m.head.ending, m.head.concord(), boolean(m.noun.isDefinite()), chained)
		noun = pack(m.noun.ending, m.noun.concord(), boolean(m.noun.isDefinite()), chained)
	}
	*rows = [...]uint32{
		// The word before: particles, the construct state, agreement.
		m.last.kind + uint32(last.ending),
		pack(place, last.state, last.ending, uint8(0)),
		pack(last.category, last.state, last.role, uint8(0)),
		m.last.kind,
		pack(last.category.broad(), last.state, last.concord(), uint8(0)),
		mix(m.earlier, pack(last.category.broad(), last.state, last.link, last.role)),
		// Subject and object, attribute and conjunct.
		clause,
		mix(pack(m.clause.governor, m.clause.filled&^hasPhrase, m.clause.subject, boolean(last.category.isVerb())), min(clause, 1)),
		clauseVerb,
		pack(m.head.ending, m.noun.ending, place, last.state),
		head,
		noun,
		// A verb goes with the verb before it, and with its subject.
		pack(verb.category, verb.ending, place, uint8(0)),
		pack(verb.agreement, boolean(last.category.isClosed()), uint8(0), uint8(0)),
		pack(m.topic.concord(), m.clause.governor, m.clause.filled&^hasPhrase, uint8(0)),
		// Lemmas that keep company.
		m.last.columns[byLemma] + uint32(last.state)<<8,
		m.last.columns[byLemma],
		pack(place, last.state, boolean(last.role == title), uint8(0)),
		m.verb.columns[byLemma],
	}
	for k := range rows {
		rows[k] = mix(rows[k], uint32(len(wordViews)+k))
	}
}

var beyond = Word{Candidates: []Candidate{{}}}

func at(words []*Word, i int) *Word {
	if i < 0 || i >= len(words) {
		return &beyond
	}
	return words[i]
}

func boolean(b bool) uint8 {
	if b {
		return 1
	}
	return 0
}

// AppendFeatures appends the features of a sentence whose word i is read as its
// candidate choices[i].
func AppendFeatures(dst []uint32, words []*Word, choices []uint8) []uint32 {
	var fixed [len(wordViews)]uint32
	var chosen [len(memoryViews)]uint32
	m := blankMemory
	for i, w := range words {
		c := &w.Candidates[choices[i]]
		wordRows(&fixed, words, i)
		for k, row := range fixed {
			dst = append(dst, feature(row, c.columns[wordViews[k]]))
		}
		m.rows(&chosen)
		for k, row := range chosen {
			dst = append(dst, feature(row, c.columns[memoryViews[k]]))
		}
		m.add(c)
	}
	return dst
}
