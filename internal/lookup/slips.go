package lookup

import "github.com/mizan-morph/mizan/internal/abjad"

// slipKind grades the difference between a typed letter and the right one.
type slipKind uint8

const (
	noSlip slipKind = iota
	// omitted is a hamza or two dots left out, as careless writers do.
	omitted
	// overruled is a hamza or two dots typed where they do not belong.
	overruled
	// impossible is no slip that writers make.
	impossible
)

// A slip has the odds of being typed, against the right spelling.
type slip struct {
	kind slipKind
	odds float32
}

func (s slip) and(other slip) slip { return slip{max(s.kind, other.kind), s.odds * other.odds} }

// slipOf grades typed for right, two letters that fold together, by whether
// they begin the host or end the word.
func slipOf(typed, right byte, first, last bool) slip {
	const onAlif, seated = "><|", ">&}'"
	switch {
	case typed == 'A' && abjad.In(right, onAlif): // الى
		return slip{omitted, 0.05}
	case typed == 'h' && right == 'p' && last: // مدرسه
		return slip{omitted, 0.01}
	case typed == 'Y' && right == 'y' && last: // فى
		return slip{omitted, 0.03}
	case typed == 'y' && right == 'Y' && last: // إلي: print often dots both
		return slip{omitted, 0.002}
	case first && abjad.In(typed, onAlif) && (right == 'A' || abjad.In(right, onAlif)): // إستخدام
		return slip{overruled, 0.02}
	case abjad.In(typed, seated) && abjad.In(right, seated) && !first: // شئون
		return slip{overruled, 0.01}
	case abjad.In(typed, onAlif) && abjad.In(right, onAlif): // القرأن
		return slip{overruled, 0.005}
	case typed == 'p' && right == 'h' && last: // مياة
		return slip{overruled, 0.002}
	}
	return slip{impossible, 0}
}

// SlipOdds returns the odds that one letter is typed for another that folds
// with it, by whether it begins the host or ends the word.
func SlipOdds(typed, right byte, first, last bool) float32 {
	return slipOf(typed, right, first, last).odds
}

// A Repair changes the number of a word's letters, and so needs a look-up of
// its own.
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
	case hamzaOffYa: // شئ
		return replaceEnd(w, "}", "y'")
	case alifAfterHamza: // بناءا
		return replaceEnd(w, "A'A", "A'")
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

func replaceEnd(w *abjad.Word, typed, right string) bool {
	at := w.Len - len(typed)
	return at > 0 && string(w.Letters[at:w.Len]) == typed && w.Splice(at, w.Len, right)
}
