// Package buckwalter imports dictStems, the lexicon of the Buckwalter Arabic
// Morphological Analyzer.
package buckwalter

import (
	"errors"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/convert"
	"github.com/mizan-morph/mizan/internal/textio"
	"github.com/mizan-morph/mizan/lexicon"
	"github.com/mizan-morph/mizan/paradigm"
)

// maxStems is far more than any lemma has. Each is compared with each other.
const maxStems = 500

var (
	errLine     = errors.New("not four fields separated by tabs")
	errNoLemma  = errors.New("a stem before any lemma")
	errCategory = errors.New("unknown category")
	errStems    = errors.New("more than 500 stems for one lemma")
)

// A lemma is the stems under one ";; id" line.
type lemma struct {
	line int
	// id is without its sense number, and root is the last one named above it.
	id, root string
	stems    []stem
}

// A stem is a line: bare stem, vowelled stem, category, and gloss with <pos>.
type stem struct {
	line                       int
	text, category, gloss, tag string
}

// Import converts dictStems, in UTF-8 or Latin-1, into sorted entries. Senses
// that have one lemma, root and part of speech become one entry.
func Import(text io.Reader, skip convert.Skip) ([]lexicon.Entry, error) {
	lemmas, err := read(text, skip)
	if err != nil {
		return nil, err
	}
	var entries []lexicon.Entry
	for _, l := range mergeSenses(lemmas) {
		e, err := l.entry(skip)
		if err == nil {
			convert.Complete(&e)
			err = convert.Validate(e)
		}
		if err != nil {
			skip(l.line, l.id, err.Error())
			continue
		}
		entries = append(entries, e)
	}
	return convert.Tidy(entries), nil
}

// withLatin1 reads each byte that is not UTF-8 as Latin-1.
func withLatin1(text string) string {
	var out strings.Builder
	for at, r := range text {
		if r == utf8.RuneError && !strings.HasPrefix(text[at:], string(r)) {
			r = rune(text[at])
		}
		out.WriteRune(r)
	}
	return out.String()
}

func read(text io.Reader, skip convert.Skip) ([]lemma, error) {
	var lemmas []lemma
	var root string
	for line, err := range textio.Lines(textio.LemmaList.Reader(text)) {
		if err != nil {
			return nil, err
		}
		if !utf8.ValidString(line.Text) {
			line.Text = withLatin1(line.Text)
		}
		words := strings.Fields(line.Text)
		switch {
		case len(words) == 0:
		case words[0] == ";;" && len(words) > 1:
			id, _, _ := strings.Cut(words[1], "_")
			lemmas = append(lemmas, lemma{line: line.Number, id: id, root: root})
		case words[0] == ";---" && len(words) > 1:
			root = words[1]
		case len(words) == 1 && words[0] == ";": // a new family, whose root may go unnamed
			root = ""
		case words[0][0] == ';':
		case len(lemmas) == 0:
			skip(line.Number, line.Text, errNoLemma.Error())
		default:
			if s, ok := parseStem(line); ok {
				last := &lemmas[len(lemmas)-1]
				last.stems = append(last.stems, s)
			} else {
				skip(line.Number, line.Text, errLine.Error())
			}
		}
	}
	return slices.DeleteFunc(lemmas, func(l lemma) bool { return l.stems == nil }), nil
}

func parseStem(line textio.Line) (stem, bool) {
	fields := strings.SplitN(line.Text, "\t", 4)
	if len(fields) < 4 {
		return stem{}, false
	}
	gloss, tag, _ := strings.Cut(fields[3], "<pos>")
	tag, _, _ = strings.Cut(tag, "</pos>")
	// _L only says that the stem begins with lam.
	category := strings.TrimSuffix(strings.TrimSpace(fields[2]), "_L")
	return stem{line.Number, strings.TrimSpace(fields[1]), category, strings.TrimSpace(gloss), tag}, true
}

func mergeSenses(lemmas []lemma) []lemma {
	type key struct {
		id, root string
		pos      paradigm.POS
	}
	var merged []lemma
	places := map[key]int{}
	for _, l := range lemmas {
		k := key{l.id, l.root, l.pos()}
		if at, ok := places[k]; ok {
			merged[at].stems = append(merged[at].stems, l.stems...)
		} else {
			places[k], merged = len(merged), append(merged, l)
		}
	}
	return merged
}

// foreignLetters are wasla, and the letters for p, ch, v and g, which are read
// as the nearest Arabic ones.
var foreignLetters = strings.NewReplacer("{", "A", "P", "b", "J", "j", "V", "f", "G", "k")

// spell returns a transliterated word as a spelling, or "" if it is not one.
func spell(text string) string {
	text = foreignLetters.Replace(text)
	arabic := abjad.Arabic(text)
	if utf8.RuneCountInString(arabic) != len(text) {
		return ""
	}
	return convert.Spelling(arabic)
}

func (l *lemma) entry(skip convert.Skip) (e lexicon.Entry, err error) {
	word, vowels, _ := strings.Cut(l.id, "-")
	e.POS = l.pos()
	if e.POS == paradigm.Verb && word != "" && !abjad.In(word[len(word)-1], "AY|a") {
		word += "a"
	}
	spelling := spell(word)
	e.Lemma = abjad.Arabic(spelling)
	switch {
	case spelling == "":
		err = convert.ErrNotAWord
	case len(l.stems) > maxStems:
		err = errStems
	case e.POS == 0:
		err = errCategory
	case e.POS == paradigm.Verb:
		err = l.verb(&e, vowels)
	case e.POS.IsNominal():
		l.nominal(&e, skip)
	default:
		err = l.functionWord(&e, skip)
	}
	if e.POS == paradigm.Verb || e.POS.IsNominal() && e.POS != paradigm.ProperNoun {
		e.Root = l.rootOf(e.Lemma)
	}
	return e, err
}

// rootOf returns the root named above the lemma if the lemma comes from it.
// Loanwords are filed under any root. A stands for hamza, and a doubled root
// may have two letters.
func (l *lemma) rootOf(word string) string {
	for name := range strings.FieldsFuncSeq(l.root, func(r rune) bool { return strings.ContainsRune("/(", r) }) {
		if len(name) == 2 {
			name += name[1:]
		}
		root := abjad.Arabic(strings.ReplaceAll(name, "A", "'"))
		if _, err := paradigm.FindPattern(word, root); err == nil {
			return root
		}
	}
	return ""
}

// glossOf joins the senses of the stems, each once.
func glossOf(stems []stem) string {
	var senses []string
	for _, s := range stems {
		for sense := range strings.SplitSeq(s.gloss, ";") {
			senses = appendNew(senses, strings.TrimSpace(sense))
		}
	}
	return strings.Join(senses, ", ")
}

func appendNew(list []string, value string) []string {
	if value == "" || slices.Contains(list, value) {
		return list
	}
	return append(list, value)
}
