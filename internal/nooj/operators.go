package nooj

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/mizan-morph/mizan/internal/abjad"
)

// The letters and marks that the Arabic operators name.
const (
	taMarbuta = '\u0629'
	ta        = '\u062A'
	nun       = '\u0646'
	shadda    = '\u0651'
	sukun     = '\u0652'
)

var (
	errOperator = errors.New("the paradigm has an unknown operator")
	errPastEnd  = errors.New("the paradigm moves past an end of the lemma")
)

// A tape is a word being edited. Marks count as characters, as in NooJ.
type tape struct {
	text   []rune
	cursor int
}

// apply runs steps, each an operator in angle brackets or text to insert, on a
// lemma. The cursor starts at its end.
func apply(steps []string, lemma string) (string, error) {
	t := tape{text: []rune(lemma)}
	t.cursor = len(t.text)
	for _, step := range steps {
		if operator, ok := strings.CutPrefix(step, "<"); !ok {
			t.insert([]rune(step)...)
		} else if err := t.run(strings.TrimSuffix(operator, ">")); err != nil {
			return "", err
		}
	}
	return string(t.text), nil
}

func (t *tape) insert(text ...rune) {
	t.text = slices.Insert(t.text, t.cursor, text...)
	t.cursor += len(text)
}

// run applies one operator: a letter, and then a count, or W for the whole word.
func (t *tape) run(operator string) error {
	switch operator {
	case "":
		return errOperator
	case "E":
	case "T": // مَدْرَسَة, مَدْرَسَتَانِ
		if at := t.lastLetter(); at >= 0 && t.text[at] == taMarbuta {
			t.text[at] = ta
		}
	case "Z": // كَتَبْتُ, ثَبَتُّ
		t.join(ta)
	case "M": // كَتَبْنَا, دَهَنَّا
		t.join(nun)
	default:
		return t.move(operator[0], operator[1:])
	}
	return nil
}

func (t *tape) move(operator byte, argument string) error {
	to, err := t.target(operator, argument)
	switch {
	case err != nil:
		return err
	case to < 0 || to > len(t.text):
		return errPastEnd
	case operator == 'B' || operator == 'S':
		from := min(to, t.cursor)
		t.text, to = slices.Delete(t.text, from, max(to, t.cursor)), from
	}
	t.cursor = to
	return nil
}

// target returns the place that an operator moves or deletes to.
func (t *tape) target(operator byte, argument string) (int, error) {
	whole, count := argument == "W", 1
	if argument != "" && !whole {
		n, err := strconv.ParseUint(argument, 10, 8)
		if err != nil {
			return 0, errOperator
		}
		count = int(n)
	}
	switch {
	case whole && abjad.In(operator, "BL"):
		return t.wordStart(t.cursor), nil
	case whole && abjad.In(operator, "SR"):
		return t.wordEnd(t.cursor), nil
	case whole && operator == 'P':
		return t.wordEnd(0), nil
	case whole && operator == 'N':
		return len(t.text), nil
	case abjad.In(operator, "BL"):
		return t.cursor - count, nil
	case abjad.In(operator, "SR"):
		return t.cursor + count, nil
	case abjad.In(operator, "PN"):
		return t.otherWordEnd(operator == 'N', count), nil
	}
	return 0, errOperator
}

// otherWordEnd returns the end of the word that is count words away, or a place
// outside the text if there is none.
func (t *tape) otherWordEnd(forward bool, count int) int {
	at := t.cursor
	for ; count > 0 && at >= 0 && at <= len(t.text); count-- {
		if forward {
			at = t.wordEnd(t.wordEnd(at) + 1)
		} else {
			at = t.wordStart(at) - 1
		}
	}
	return at
}

func (t *tape) wordStart(at int) int {
	for at > 0 && t.text[at-1] != ' ' {
		at--
	}
	return at
}

func (t *tape) wordEnd(at int) int {
	for at < len(t.text) && t.text[at] != ' ' {
		at++
	}
	return at
}

// lastLetter returns the index of the last letter before the cursor, or -1.
func (t *tape) lastLetter() int {
	at := t.cursor - 1
	for at >= 0 && unicode.IsMark(t.text[at]) {
		at--
	}
	return at
}

// join begins an ending with a consonant, in place of the stem's last vowel. If
// the stem ends in the same consonant, that is doubled instead.
func (t *tape) join(consonant rune) {
	at := t.lastLetter()
	t.text, t.cursor = slices.Delete(t.text, at+1, t.cursor), at+1
	if at >= 0 && t.text[at] == consonant {
		t.insert(shadda)
	} else {
		t.insert(sukun, consonant)
	}
}
