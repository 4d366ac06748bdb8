package training

import (
	"slices"

	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/lookup"
	"github.com/mizan-morph/mizan/paradigm"
)

// breakTies narrows the right readings of a sentence where its vowels leave
// them open and its neighbours do not. The model settles what is left.
func breakTies(sentence []*label, p preferences) {
	for i, l := range sentence {
		before, after := &label{}, &label{}
		if i > 0 {
			before = sentence[i-1]
		}
		if i+1 < len(sentence) {
			after = sentence[i+1]
		}
		l.breakFunctionWordTie(p)
		l.breakVerbTie(before, after)
		l.breakStateTie(after)
		l.breakCaseTie(before)
		// مَا after a preposition is a pronoun.
		if before.all(awaitsGenitive) {
			l.prefer(func(r *lookup.Reading) bool { return r.POS != paradigm.Particle && r.POS != paradigm.Subordinator })
		}
		// حَتَّى is a conjunction before a verb.
		if l.some(is(paradigm.Adposition)) && l.some(is(paradigm.Subordinator)) && len(after.right) > 0 {
			l.prefer(func(r *lookup.Reading) bool { return (r.POS == paradigm.Subordinator) == after.all(is(paradigm.Verb)) })
		}
	}
}

// breakFunctionWordTie takes أَنَّ for the conjunction, not "he moaned", قَبْلَ for
// the preposition, and كَمَا for one word. A noun with stated odds, such as
// لِقَاء, keeps its claim.
func (l *label) breakFunctionWordTie(p preferences) {
	if l.some(isFunctionWord) {
		l.prefer(func(r *lookup.Reading) bool { return r.Prefix.Parts().Proclitic == 0 && !r.Prefix.Parts().Question })
		l.prefer(func(r *lookup.Reading) bool { return isFunctionWord(r) || r.POS == paradigm.Noun && p[r.ID] > 0 })
	}
}

// breakVerbTie tells the verbs طَلَبَ and أَكْثَرَ from the nominals.
func (l *label) breakVerbTie(before, after *label) {
	isElative := l.some(func(r *lookup.Reading) bool { return r.Flags&compiled.Elative != 0 })
	switch {
	case before.all(awaitsGenitive) && l.all(isPlain), after.all(isPlain) && after.all(hasCase(paradigm.Genitive)),
		isElative && after.some(func(r *lookup.Reading) bool { return r.ID == than }):
		l.prefer(func(r *lookup.Reading) bool { return r.POS != paradigm.Verb })
	case isElative:
		l.prefer(is(paradigm.Verb))
	}
}

var than = compiled.LemmaID("مِنْ", paradigm.Adposition)

// breakStateTie tells مَصَادِرُ الْخَبَرِ from مَصَادِرُ مُطَّلِعَةٌ.
func (l *label) breakStateTie(after *label) {
	isUnknown := after.word != nil && len(after.right) == 0
	if isUnknown && after.mark != markName {
		return
	}
	possessed := l.mark != markName && after.mark != markAdjective && (isUnknown || after.some(mayPossess))
	l.prefer(func(r *lookup.Reading) bool {
		return r.Suffix != 0 || !r.POS.IsNominal() || (r.Features.Definite == paradigm.Construct) == possessed
	})
}

func mayPossess(r *lookup.Reading) bool {
	return isPlain(r) && (r.POS.IsNominal() || r.POS == paradigm.Determiner) &&
		(r.Features.Case == paradigm.Genitive || r.Features.Case == 0)
}

// breakCaseTie gives a case to words such as مِصْرَ, الْمُعَلِّمِينَ and الْكُبْرَى.
func (l *label) breakCaseTie(before *label) {
	if !l.all(isPlain) {
		return
	}
	switch {
	case before.all(awaitsGenitive):
		l.prefer(hasCase(paradigm.Genitive))
	case l.mark == markAdjective:
		for c := paradigm.Nominative; c <= paradigm.Genitive; c++ {
			if before.all(hasCase(c)) {
				l.prefer(hasCase(c))
			}
		}
	case before.all(is(paradigm.Verb)) || before.all(is(paradigm.Subordinator)) || before.all(is(paradigm.Particle)):
		l.prefer(func(r *lookup.Reading) bool { return r.Features.Case != paradigm.Genitive })
	}
}

type test func(r *lookup.Reading) bool

func is(pos paradigm.POS) test { return func(r *lookup.Reading) bool { return r.POS == pos } }

func hasCase(c paradigm.Case) test {
	return func(r *lookup.Reading) bool { return r.Features.Case == c }
}

func isFunctionWord(r *lookup.Reading) bool {
	return r.POS != paradigm.Verb && !r.POS.IsNominal() && r.POS != paradigm.Interjection && r.POS != paradigm.Other
}

func isPlain(r *lookup.Reading) bool {
	return r.Prefix.Parts().Conjunction == 0 && r.Prefix.Parts().Proclitic == 0
}

func awaitsGenitive(r *lookup.Reading) bool {
	return r.Suffix == 0 && (r.POS == paradigm.Adposition || r.Features.Definite == paradigm.Construct)
}

func (l *label) some(holds test) bool {
	return slices.ContainsFunc(l.right, func(i int) bool { return holds(&l.word.readings[i]) })
}

func (l *label) all(holds test) bool {
	return len(l.right) > 0 && !l.some(func(r *lookup.Reading) bool { return !holds(r) })
}

// prefer drops the right readings that fail the test, unless all of them do.
func (l *label) prefer(holds test) {
	if l.some(holds) {
		l.right = slices.DeleteFunc(l.right, func(i int) bool { return !holds(&l.word.readings[i]) })
	}
}
