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
