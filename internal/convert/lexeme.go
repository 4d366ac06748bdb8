package convert

import (
	"cmp"
	"iter"
	"slices"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/clitic"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/lexicon"
	"github.com/mizan-morph/mizan/paradigm"
)

// A Lexeme is an entry with the forms that it generates.
type Lexeme struct {
	lexicon.Entry
	Forms []Inflected
}

// Inflected is a form without clitics. A definite one has its article.
type Inflected struct {
	Spelling string
	Features paradigm.Features

	template, letters string
}

// Lexemes yields every lemma of a lexicon, the derived ones too, with its forms
// in the order of a grammar's tables. An error comes last.
func Lexemes(l *lexicon.Lexicon) iter.Seq2[Lexeme, error] {
	file := (*compiled.File)(l)
	return func(yield func(Lexeme, error) bool) {
		for i := range file.EntryCount() {
			entry, err := entryOf(file.Entry(i))
			lexeme := Lexeme{Entry: entry}
			for s, end := file.Entry(i).Stems(); s < end; s++ {
				if stem := file.Stem(s); !stem.IsVariant() {
					lexeme.addForms(file, stem)
				}
			}
			if !yield(lexeme, err) || err != nil {
				return
			}
		}
	}
}

func (l *Lexeme) addForms(file *compiled.File, stem compiled.Stem) {
	var forms []compiled.Form
	for group, end := stem.Groups(); group < end; group++ {
		for i, end := file.Group(group).Forms(); i < end; i++ {
			forms = append(forms, file.Form(i))
		}
	}
	slices.SortFunc(forms, func(a, b compiled.Form) int { return cmp.Compare(a.Order(), b.Order()) })
	for _, form := range forms {
		cell := form.Cell()
		prefix, ok := clitic.FindPrefix(paradigm.Clitics{}, cell.Features.Definite == paradigm.Definite, 0)
		if !ok || cell.Variant || !cell.Admits(prefix.Parts(), clitic.Suffix(0).Parts(), stem.Grants()) {
			continue
		}
		spelling := string(clitic.AppendWord(nil, prefix, abjad.AppendFill(nil, form.Template(), stem.Letters()), 0))
		if !slices.ContainsFunc(l.Forms, func(f Inflected) bool { return f.Features == cell.Features && f.Spelling == spelling }) {
			l.Forms = append(l.Forms, Inflected{spelling, cell.Features, form.Template(), stem.Letters()})
		}
	}
}

// Template returns the form's numerical template: its spelling, with the digits
// 1 to 9 for the letters that its stem shares with the unvowelled lemma. Letters
// of an affix stay, so the lemmas of one class have the same templates.
func (f Inflected) Template(lemmaLetters string) string {
	const maxSlot = 9
	stem, next := []byte(f.letters), 0
	for i, letter := range stem {
		if at := slices.Index([]byte(lemmaLetters[next:]), letter); at >= 0 && next+at < maxSlot {
			next += at + 1
			stem[i] = '0' + byte(next)
		}
	}
	// The article comes before the host, so the two are matched from the end.
	host := abjad.Skeleton(abjad.Fill(f.template, string(stem)))
	template := []byte(f.Spelling)
	for i := len(template) - 1; i >= 0 && host != ""; i-- {
		if !abjad.IsMark(template[i]) {
			template[i], host = host[len(host)-1], host[:len(host)-1]
		}
	}
	return string(template)
}
