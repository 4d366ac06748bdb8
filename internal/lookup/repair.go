package lookup

import (
	"bytes"
	"slices"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/clitic"
	"github.com/mizan-morph/mizan/paradigm"
)

// A Repair changes the number of a word's letters, or one that bears on where
// its clitics are cut or its host ends, and so needs a look-up of its own.
type Repair uint8

// The repairs, in the order in which they are tried.
const (
	NoRepair Repair = iota
	daggerAsAlif
	stretchedToOne
	stretchedToTwo
	hamzaOntoYa
	hamzaOffYa
	alifAfterHamza
	yaForHamza
	pronounDotted
	questionWithoutHamza
	hamzaForNunation
	silentAlifLeftOut
	silentAlifAdded
	runOnMa
	runOnLa
	repairCount
)

func (r Repair) source() Source {
	if r == daggerAsAlif {
		return Listed // the Quran's spelling is no slip
	}
	return Respelled
}

// Apply makes the repair, and reports whether it changed the word.
func (r Repair) Apply(w *abjad.Word) bool {
	switch r {
	case daggerAsAlif: // كِتَٰب
		return w.Typed&abjad.Dagger != 0 && writeDaggers(w)
	case stretchedToOne: // جميييل
		return shortenRuns(w, 1)
	case stretchedToTwo: // لللغة
		return shortenRuns(w, 2)
	case hamzaOntoYa: // شاطىء
		return replaceEnd(w, "Y'", "}") || replaceEnd(w, "y'", "}")
	case hamzaOffYa: // شئ, شىء
		return replaceEnd(w, "}", "y'") || replaceEnd(w, "Y'", "y'")
	case alifAfterHamza: // بناءا
		return replaceEnd(w, "A'A", "A'")
	case yaForHamza: // دلايل
		at := bytes.Index(w.Bare(), []byte("Ay"))
		return at > 0 && at+2 < w.Len && w.Splice(at+1, at+2, "}")
	case pronounDotted: // نفسة
		return swap(w, w.Len-1, "p", 'h')
	case questionWithoutHamza: // اتريد
		return swap(w, 0, "A", '>')
	case hamzaForNunation: // شكرآ
		return swap(w, w.Len-1, "|>", 'A')
	case silentAlifLeftOut: // قالو
		return replaceEnd(w, "w", "wA")
	case silentAlifAdded: // معلموا
		return replaceEnd(w, "wA", "w")
	case runOnMa: // مازال
		return cutParticle(w, "mA")
	case runOnLa: // ولايمكن
		return cutParticle(w, "lA")
	}
	return false
}

func writeDaggers(w *abjad.Word) bool {
	for i := w.Len - 1; i >= 0; i-- {
		if w.Marks[i]&abjad.Dagger == 0 {
			continue
		}
		w.Marks[i] &^= abjad.Dagger
		switch {
		case w.Letters[i] == 'Y' && i == w.Len-1:
		case abjad.In(w.Letters[i], "wY") && w.Marks[i] == 0: // صَلَوٰة
			w.Letters[i] = 'A'
		case !w.Splice(i+1, i+1, "A"):
			return false
		}
	}
	return true
}

// shortenRuns cuts each run of three or more of one letter, or of two alifs,
// down to keep.
func shortenRuns(w *abjad.Word, keep int) (changed bool) {
	for i := 0; i < w.Len; i++ {
		end := i + 1
		for end < w.Len && w.Letters[end] == w.Letters[i] {
			end++
		}
		if length := end - i; length > keep && (length > 2 || w.Letters[i] == 'A' && i > 0) {
			changed = w.Splice(i+keep, end, "")
		}
	}
	return changed
}

// swap puts right for the letter at a place, if that is among typed. Its marks stay.
func swap(w *abjad.Word, at int, typed string, right byte) bool {
	if !abjad.In(w.Letters[at], typed) {
		return false
	}
	w.Letters[at] = right
	return true
}

func replaceEnd(w *abjad.Word, typed, right string) bool {
	at := w.Len - len(typed)
	return at > 0 && string(w.Letters[at:w.Len]) == typed && w.Splice(at, w.Len, right)
}

// runOnParticles are those that writers often type without their space.
var runOnParticles = map[Repair]clitic.Morpheme{
	runOnMa: {Spelling: "maA", Lemma: "مَا", POS: paradigm.Particle},
	runOnLa: {Spelling: "laA", Lemma: "لَا", POS: paradigm.Particle},
}

// cutParticle takes a particle off the word's start, or from after its conjunction.
func cutParticle(w *abjad.Word, letters string) bool {
	at := 0
	if abjad.In(w.Letters[0], "wf") {
		at++
	}
	const shortestRest = 2
	end := at + len(letters)
	return w.Len >= end+shortestRest && string(w.Letters[at:end]) == letters && w.Splice(at, end, "")
}

// commonOdds is the probability of a form that occurs once in ten million words.
const commonOdds = 1e-7

// questionOdds is about what the question particle takes from a form's odds.
const questionOdds = 1e-3

// allows reports whether a reading may come of the repair. Those that would
// also turn many a foreign name into some rare verb are for common forms only.
func (r Repair) allows(reading *Reading) bool {
	if r < yaForHamza {
		return true
	}
	prefix, f := reading.Prefix.Parts(), reading.Features
	switch {
	case r == questionWithoutHamza:
		opensQuestion := f.Aspect == paradigm.Perfect || f.Mood == paradigm.Indicative || reading.POS == paradigm.Determiner
		return prefix.Question && prefix.Conjunction == 0 && prefix.Proclitic == 0 && opensQuestion &&
			reading.Score >= commonOdds*questionOdds
	case reading.Score < commonOdds:
		return false
	case r == yaForHamza:
		return reading.POS.IsNominal()
	case r == pronounDotted:
		return reading.Suffix != 0
	case r == hamzaForNunation:
		var buf [128]byte
		return bytes.HasSuffix(reading.appendRepaired(buf[:0]), []byte("FA"))
	case r == silentAlifLeftOut:
		return reading.POS == paradigm.Verb
	case r == silentAlifAdded:
		return reading.POS == paradigm.Verb || f.Number == paradigm.Plural
	}
	hasOnlyConjunction := !prefix.Question && prefix.Proclitic == 0 && !prefix.Article
	return hasOnlyConjunction && f.Mood != paradigm.Imperative && !reading.POS.IsNominal()
}

// Proclitics returns the clitics that have letters before the reading's host.
func (r *Reading) Proclitics() []clitic.Morpheme {
	if particle, ok := runOnParticles[r.Repair]; ok {
		return append(r.Prefix.Morphemes(), particle)
	}
	return r.Prefix.Morphemes()
}

// withRunOn puts a run-on particle back into the spelling that begins at start.
func (r *Reading) withRunOn(spelling []byte, start int) []byte {
	if r.Prefix != 0 {
		start += len("wa")
	}
	return slices.Insert(spelling, start, []byte(runOnParticles[r.Repair].Spelling)...)
}

// ReadTyped takes the text of a reading's word apart into the letters that its
// [Reading.Proclitics], host and suffix account for.
func (r *Reading) ReadTyped(w *abjad.Word, text string) {
	if w.Read(text) && r.Repair < runOnMa {
		r.Repair.Apply(w)
	}
}
