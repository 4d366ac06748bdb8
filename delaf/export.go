package delaf

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/convert"
	"github.com/mizan-morph/mizan/lexicon"
	"github.com/mizan-morph/mizan/paradigm"
)

// Vowelling is a set of ways to write a form.
type Vowelling uint8

// The ways, which may be joined with |.
const (
	FullyVowelled  Vowelling = 1 << iota
	PartlyVowelled           // with its shaddas alone
	Unvowelled
)

func (v Vowelling) spellings(full string) []string {
	var all []string
	if v&FullyVowelled != 0 {
		all = append(all, full)
	}
	if v&PartlyVowelled != 0 {
		all = append(all, strings.Map(func(r rune) rune {
			if r != '~' && abjad.IsMark(byte(r)) {
				return -1
			}
			return r
		}, full))
	}
	if v&Unvowelled != 0 {
		all = append(all, abjad.Skeleton(full))
	}
	return slices.Compact(all)
}

// A path is a form, or its template, with its groups.
type path struct {
	spelling string
	groups   []string
}

// pathsOf returns a lexeme's forms as spell writes them, and a verb's future,
// which Unitex counts among them.
func pathsOf(l *convert.Lexeme, spell func(convert.Inflected) string) []path {
	var paths, futures []path
	toFuture := strings.NewReplacer("I", "F", "u", "")
	for _, form := range l.Forms {
		p := path{spell(form), groupsOf(form, l.POS)}
		paths = append(paths, p)
		if form.Features.Aspect == paradigm.Imperfect && form.Features.Mood == paradigm.Indicative {
			futures = append(futures, path{"sa" + p.spelling, strings.Fields(toFuture.Replace(strings.Join(p.groups, " ")))})
		}
	}
	return append(paths, futures...)
}

// ExportDELAF writes every form of a lexicon, those of its derived lemmas too,
// with Unitex's Arabic tags. The caller flushes w.
func ExportDELAF(w *Writer, l *lexicon.Lexicon, vowelling Vowelling) error {
	for lexeme, err := range convert.Lexemes(l) {
		if err != nil {
			return err
		}
		e := Entry{Lemma: convert.ShaddaFirst(convert.Spelling(lexeme.Lemma)), POS: posTag(&lexeme), Codes: codesOf(&lexeme.Entry)}
		written := map[[2]string]bool{}
		for _, p := range pathsOf(&lexeme, func(f convert.Inflected) string { return f.Spelling }) {
			for _, spelling := range vowelling.spellings(p.spelling) {
				key := [2]string{spelling, strings.Join(p.groups, ":")}
				if written[key] {
					continue
				}
				written[key], e.Form, e.Groups = true, convert.ShaddaFirst(spelling), p.groups
				if err := w.WriteEntry(e); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// ExportDELAS writes every lemma of a lexicon, the derived ones too, as a
// Semitic entry. It calls graph once for each inflection class, with the name
// of its .grf file and a function that writes it. The caller flushes w.
//
// A line's lemma is unvowelled, and its comment holds the vowelled one and the
// gloss. Its code Exact makes [ImportDELAS] give back the same forms and no more.
func ExportDELAS(w *Writer, l *lexicon.Lexicon, graph func(name string, write func(io.Writer) error) error) error {
	classes, counts := map[string]string{}, map[string]int{}
	for lexeme, err := range convert.Lexemes(l) {
		if err != nil {
			return err
		}
		lemma := convert.Spelling(lexeme.Lemma)
		letters, tag := abjad.Skeleton(lemma), posTag(&lexeme)
		boxes := boxesOf(pathsOf(&lexeme, func(f convert.Inflected) string { return f.Template(letters) }))
		key := tag + strings.Join(boxes, "\n")
		if classes[key] == "" {
			counts[tag]++
			classes[key] = fmt.Sprint(tag, counts[tag])
			if err := graph(classes[key]+".grf", func(w io.Writer) error { return writeGrf(w, boxes) }); err != nil {
				return err
			}
		}
		err = w.WriteLemma(Lemma{
			Text: abjad.Arabic(letters), Semitic: true, Class: classes[key],
			Codes:   append(slices.Clip(codesOf(&lexeme.Entry)), exactCode),
			Comment: strings.TrimSpace("/" + convert.ShaddaFirst(lemma) + " " + lexeme.Gloss),
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// boxesOf returns the content of a box for each path.
func boxesOf(paths []path) []string {
	boxes := make([]string, len(paths))
	for i, p := range paths {
		var box []byte
		for _, b := range []byte(p.spelling) {
			if b >= '1' && b <= '9' {
				box = append(box, b)
			} else {
				box = abjad.AppendArabic(box, []byte{b})
			}
		}
		if boxes[i] = string(box); len(p.groups) > 0 {
			boxes[i] += "/:" + strings.Join(p.groups, ":")
		}
	}
	return boxes
}
