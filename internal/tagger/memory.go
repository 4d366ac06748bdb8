package tagger

// A memory is what a hypothesis keeps of the readings that it has chosen.
type memory struct {
	// last is the reading before, passing over quotation marks.
	last *Candidate
	// earlier is the kind of the one before that.
	earlier uint32
	// head is the first noun of the latest construct chain, and noun its last.
	// An adjective or a conjunct may go with either: وَزِيرُ الْخَارِجِيَّةِ الْمِصْرِيُّ.
	head, noun *tag
	// verb is the latest verb.
	verb   *Candidate
	clause clause
}

// A clause says which cases are still awaited.
type clause struct {
	governor governor
	// subject is the agreement of a governing verb.
	subject uint8
	filled  filled
}

type governor uint8

const (
	noGovernor governor = iota
	activeVerb
	passiveVerb
	kana
	inna
)

type filled uint8

const (
	hasNominative filled = 1 << iota
	hasAccusative
	// hasTopic marks a verb that follows what may be its subject.
	hasTopic
	hasPhrase
)

// nothing is the candidate beyond the ends of a sentence.
var nothing Candidate

var blankMemory = memory{last: &nothing, verb: &nothing, head: &nothing.tag, noun: &nothing.tag}

// add moves the memory past one more reading.
func (m *memory) add(c *Candidate) {
	t := &c.tag
	switch {
	case t.role == quote:
		return
	case t.role == stop:
		m.clause = clause{}
	case t.role == likeInna:
		m.clause = clause{governor: inna}
		if t.state == bound {
			m.clause.filled = hasAccusative
		}
	case t.category.isVerb():
		m.addVerb(c)
	case t.category.isNominal() || t.category == pronoun || t.category == determiner:
		m.fillClause(t)
		m.extendChain(t)
	case t.category == preposition:
		m.clause.filled |= hasPhrase
	case t.category == conjunction && t.role != coordinates && t.role != callsSubjunctive:
		m.clause = clause{}
	}
	m.last, m.earlier = c, m.last.kind
}

func (m *memory) addVerb(c *Candidate) {
	t, before := &c.tag, m.clause
	m.verb, m.clause = c, clause{governor: activeVerb, subject: t.agreement}
	switch {
	case t.role == likeKana:
		m.clause.governor = kana
	case t.category == perfectPassive || t.category == imperfectPassive:
		m.clause.governor = passiveVerb
	}
	if t.state == bound {
		m.clause.filled |= hasAccusative
	}
	hasSubject := before.filled&(hasNominative|hasTopic) != 0 || before.governor == inna && before.filled&hasAccusative != 0
	last := &m.last.tag
	if t.link&coordinated == 0 && last.role != pause && (hasSubject || last.category.isNominal() || last.role == relative) {
		m.clause.filled |= hasTopic
	}
}

func (m *memory) fillClause(t *tag) {
	last := &m.last.tag
	if t.link&governed != 0 {
		m.clause.filled |= hasPhrase
	}
	// A word with no case of its own is the subject if nothing else claims it.
	free := t.link&governed == 0 && !last.awaitsGenitive()
	switch {
	case t.ending == nominative || t.ending == 0 && free && !last.category.isNominal() && t.role != relative:
		if t.ending == 0 && m.clause.governor == inna && m.clause.filled&hasAccusative == 0 {
			m.clause.filled |= hasAccusative
		} else {
			m.clause.filled |= hasNominative
		}
	case t.ending == accusative && t.role != timeWord:
		m.clause.filled |= hasAccusative
	}
}

func (m *memory) extendChain(t *tag) {
	last := &m.last.tag
	isAttribute := t.category.isAdjective() && t.link == unlinked && last.category.isNominal() && last.state != construct
	if !t.category.isNominal() || isAttribute {
		return
	}
	if m.noun = t; last.state != construct {
		m.head = t
	}
}
