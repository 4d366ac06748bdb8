package convert

import (
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/paradigm"
)

// A form is a word of a paradigm, taken apart for comparing.
type form struct {
	paradigm.Features
	spelling, letters string
}

func newForm(f paradigm.Form) form {
	spelling := Spelling(f.Text)
	return form{f.Features, spelling, abjad.Skeleton(spelling)}
}

func (f form) listed() paradigm.Form {
	return paradigm.Form{Text: abjad.Arabic(f.spelling), Features: f.Features}
}

// withArticle spells a definite form's article as the grammar does, wherever
// the dictionary put its marks.
func (f form) withArticle() form {
	host, found := abjad.CutArticle(f.spelling)
	if !found && strings.HasPrefix(f.letters, "Al") && len(f.letters) > len("Al") {
		host = strings.TrimLeft(f.spelling[strings.IndexByte(f.spelling, 'l')+1:], "aio~")
		host = host[:min(1, len(host))] + strings.TrimPrefix(host[min(1, len(host)):], "~")
	}
	f.spelling = string(abjad.AppendDefinite([]byte("A"), []byte(host)))
	f.letters = abjad.Skeleton(f.spelling)
	return f
}

// within reports whether every feature that f names is also one of other's, or
// does not apply to it.
func (f form) within(other form) bool { return other.Matches(f.Features) }

// abbreviates reports whether a spelling is full with marks left out. A shadda
// may be left out together with its vowel, or from a ya, as in many nisbas.
func abbreviates(spelling, full string) bool {
	if spelling == full {
		return true
	}
	var short, long abjad.Word
	if !short.Set([]byte(spelling)) || !long.Set([]byte(full)) || !slices.Equal(short.Bare(), long.Bare()) {
		return false
	}
	for i, marks := range short.Marks[:short.Len] {
		own := long.Marks[i]
		vowel := marks.Vowel()
		switch {
		case marks&^own&abjad.Shadda != 0:
			return false
		case vowel == 0 || vowel == abjad.Sukun && own.Vowel() == 0:
		case short.Letters[i] == 'A' && own.Vowel() == 0: // wasl
		case vowel != own.Vowel() || own&^marks&abjad.Shadda != 0 && short.Letters[i] != 'y':
			return false
		}
	}
	return true
}

// evidence is the forms that a dictionary gives for one lemma.
type evidence struct {
	forms     []form
	byLetters map[string][]int
	// exact says that the forms are spelt as ours, and that there are no others.
	exact bool
}

// newEvidence drops each form that only repeats another with fewer marks.
func newEvidence(forms []form, exact bool) *evidence {
	alike := map[string][]form{}
	for _, f := range forms {
		alike[f.letters] = append(alike[f.letters], f)
	}
	ev := &evidence{byLetters: map[string][]int{}, exact: exact}
	for _, f := range forms {
		fuller := func(other form) bool {
			return other.Features == f.Features && len(other.spelling) > len(f.spelling) && abbreviates(f.spelling, other.spelling)
		}
		seen := slices.ContainsFunc(ev.byLetters[f.letters], func(i int) bool { return ev.forms[i] == f })
		if !seen && (exact || !slices.ContainsFunc(alike[f.letters], fuller)) {
			ev.byLetters[f.letters] = append(ev.byLetters[f.letters], len(ev.forms))
			ev.forms = append(ev.forms, f)
		}
	}
	return ev
}

func (ev *evidence) has(test func(form) bool) bool { return slices.ContainsFunc(ev.forms, test) }

// A match says how well computed forms agree with the evidence.
type match struct {
	// given marks the forms of the evidence that were computed.
	given []bool
	// wrong holds the computed forms that the evidence speaks against.
	wrong []form
}

// addTo marks the forms that m gives, and reports whether any was unmarked.
func (m match) addTo(given []bool) (gained bool) {
	for i, own := range m.given {
		if own && !given[i] {
			given[i], gained = true, true
		}
	}
	return gained
}

func (ev *evidence) match(computed []paradigm.Form) match {
	m := match{given: make([]bool, len(ev.forms))}
	for _, c := range computed {
		own, found := newForm(c), false
		for _, i := range ev.byLetters[own.letters] {
			if f := ev.forms[i]; f == own || !ev.exact && f.within(own) && abbreviates(f.spelling, own.spelling) {
				m.given[i], found = true, true
			}
		}
		if !found && (ev.exact || ev.has(func(f form) bool { return f.Features == own.Features })) {
			m.wrong = append(m.wrong, own)
		}
	}
	return m
}

// cost counts the faults among the forms that matter. A missing form is worse
// than a wrong one.
func (ev *evidence) cost(m match, matters func(form) bool) (cost int) {
	const missingCost = 3
	for i, f := range ev.forms {
		if !m.given[i] && matters(f) {
			cost += missingCost
		}
	}
	for _, f := range m.wrong {
		if matters(f) {
			cost++
		}
	}
	return cost
}

// spellings returns the distinct spellings of the forms that pass a test.
func (ev *evidence) spellings(test func(form) bool) []string {
	const limit = 16 // no word has more singulars or plurals, and each is tried
	var found []string
	for _, f := range ev.forms {
		if test(f) && len(found) < limit && !slices.Contains(found, f.spelling) {
			found = append(found, f.spelling)
		}
	}
	return found
}
