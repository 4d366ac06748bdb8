package tagger

// A row is one fact about the context, and the view of a candidate that it
// bears on.
type row struct {
	fact uint32
	view view
}

// placeRows turns each fact into the place where its weights begin. Rows are
// numbered from first, so that the same value in two of them lands apart.
func placeRows(rows []row, first int) {
	for k := range rows {
		rows[k].fact = uint32((uint64(first+k)<<32 | uint64(rows[k].fact)) * scatter >> (64 - weightBits))
	}
}

type wordRows [11]row

// set makes the rows of word i that no choice changes. The words to come are
// known by their spelling and by their likeliest reading.
func (rows *wordRows) set(words []*Word, i int) {
	ahead := i + 1
	if at(words, ahead).Candidates[0].tag.role == quote {
		ahead++
	}
	best, next, second := &words[i].Candidates[0], &at(words, ahead).Candidates[0], &at(words, ahead+1).Candidates[0]
	nextKind := next.tag.onset()
	if next.tag.category.isClosed() {
		nextKind = next.kind + uint32(next.tag.link)
	}
	*rows = wordRows{
		// The word itself.
		{0, byArgument},
		{0, byForm},
		{best.spelling, byEntry},
		{best.spelling, byState},
		{pack(best.tag.role, best.Reading.Source, best.Reading.Prefix, none), byEntry},
		// A construct needs a noun after it: وَزِيرُ الدِّفَاعِ, but وَزِيرٌ سَابِقٌ.
		{nextKind, byState},
		{mix(nextKind, second.tag.onset()), byState},
		{next.tag.onset() + uint32(next.tag.agreement), byAgreement},
		// A verb has its preposition, and a passive no object: عَبَّرَ عَنْ, أُرْسِلَ إِلَى.
		{next.spelling, byLemma},
		{nextKind + uint32(next.Reading.Prefix), byLemma},
		{nextKind, byValency},
	}
	placeRows(rows[:], 0)
}

type memoryRows [16]row

// set makes the rows that a hypothesis gives the next word.
func (rows *memoryRows) set(m *memory) {
	last, verb := &m.last.tag, &m.verb.tag
	// place is the category before, or none of them where a genitive is due, in
	// which case the rest of the clause has no say.
	place := categoryCount
	var arguments, subject, valency, head, noun uint32
	if !last.awaitsGenitive() {
		place = last.category.broad()
		arguments = pack(m.clause.governor, m.clause.filled&^hasPhrase, none, bit(true))
		subject = arguments | pack(none, none, m.clause.subject, 2*bit(last.category.isVerb()))
		valency = pack(m.clause.governor, m.clause.filled, place, 1+uint8(verb.valency)+uint8(valencyCount)*bit(verb.state == bound))
		chain := 1 + bit(m.head != m.noun) + 2*bit(last.category.isNominal() || last.role == coordinates)
		head = pack(m.head.ending, m.head.concord(), bit(m.noun.isDefinite()), chain)
		noun = pack(m.noun.ending, m.noun.concord(), bit(m.noun.isDefinite()), chain)
	}
	*rows = memoryRows{
		// The word before calls for a class, a case or a mood: فِي الْبَيْتِ, لَمْ يَكْتُبْ.
		{m.last.kind + uint32(last.ending), byEntry},
		{m.last.kind, byState},
		{pack(place, last.state, last.ending, none), byCase},
		{mix(m.earlier, pack(last.category.broad(), last.state, last.link, last.role)), byEntry},
		// An adjective or a conjunct agrees with the head of a chain or with its end.
		{pack(last.category.broad(), last.state, last.concord(), none), byAgreement},
		{head, byArgument},
		{noun, byArgument},
		// A clause has one subject, which agrees with its verb, and maybe an object.
		{subject, byArgument},
		{arguments, byAnimacy},
		{valency, byCase},
		// A verb agrees with the verb or the noun before it: الشَّرِكَةُ الَّتِي أُسِّسَتْ.
		{pack(verb.agreement, bit(last.category.isClosed()), none, none), byAgreement},
		{pack(m.noun.concord(), last.role, bit(last.category.isNominal()), none), byValency},
		// Lemmas keep company: كُرَةُ الْقَدَمِ, السَّيِّدُ كَرِيمٌ.
		{m.last.columns[byLemma] + uint32(last.state)<<8, byEntry},
		{m.last.columns[byLemma], byLemma},
		{pack(place, last.state, bit(last.role == title), none), byLemma},
		{uint32(place), byForm},
	}
	placeRows(rows[:], len(wordRows{}))
}

var beyond = Word{Candidates: []Candidate{{}}}

func at(words []*Word, i int) *Word {
	if i >= len(words) {
		return &beyond
	}
	return words[i]
}

// AppendFeatures appends the features of a sentence whose word i is read as its
// candidate choices[i].
func AppendFeatures(dst []uint32, words []*Word, choices []uint8) []uint32 {
	var fixed wordRows
	var chosen memoryRows
	m := blankMemory
	for i, w := range words {
		c := &w.Candidates[choices[i]]
		fixed.set(words, i)
		chosen.set(&m)
		for _, rows := range [...][]row{fixed[:], chosen[:]} {
			for _, r := range rows {
				dst = append(dst, r.feature(c))
			}
		}
		m.add(c)
	}
	return dst
}
