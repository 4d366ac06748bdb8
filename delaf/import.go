package delaf

import (
	"cmp"
	"errors"
	"io/fs"
	"iter"
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/convert"
	"github.com/mizan-morph/mizan/lexicon"
	"github.com/mizan-morph/mizan/paradigm"
)

// A SkipFunc is told of each line, form or lemma that an import leaves out. The
// line is 0 if it is unknown. Reasons are few, so that they can be counted.
type SkipFunc func(line int, text, reason string)

// An importer gathers entries. Its skip may be nil.
type importer struct {
	skip    SkipFunc
	entries []lexicon.Entry
}

func (im *importer) leave(line int, text string, reason error) {
	if im.skip != nil {
		im.skip(line, text, reason.Error())
	}
}

// fatal counts a bad line, and reports whether err is worse than one.
func (im *importer) fatal(err error) bool {
	var bad *SyntaxError
	if errors.As(err, &bad) {
		im.leave(bad.Line, "", bad.Err)
		return false
	}
	return err != nil
}

// addForm adds a form once for each of its groups.
func (im *importer) addForm(w *convert.Word, text string, groups []string, line int) {
	if convert.Spelling(text) == "" {
		im.leave(line, text, convert.ErrNotAWord)
		return
	}
	if len(groups) == 0 {
		groups = []string{""}
	}
	var fault error
	for _, group := range groups {
		features, err := parseGroup(group, w.POS)
		if err != nil {
			fault = err
			continue
		}
		w.Forms = append(w.Forms, paradigm.Form{Text: text, Features: features})
	}
	if fault != nil {
		im.leave(line, text+":"+strings.Join(groups, ":"), fault)
	}
}

func (im *importer) add(w *convert.Word) {
	if len(w.Forms) == 0 {
		return // each was left out, and counted
	}
	if !w.Exact && len(w.Forms) <= convert.MaxForms {
		w.Forms = withoutBareIndefinites(w.Forms)
	}
	entries, err := w.Entries()
	if err != nil {
		im.leave(w.Position.Line, w.Lemma, err)
	}
	im.entries = append(im.entries, entries...)
}

// withoutBareIndefinites gives the forms that Unitex calls indefinite, though
// they lack the nunation that the word takes, the state that they have here.
func withoutBareIndefinites(forms []paradigm.Form) []paradigm.Form {
	type cell struct {
		paradigm.Features
		letters string
	}
	cellOf := func(f paradigm.Form) cell {
		f.Features.Case = 0
		return cell{f.Features, abjad.Skeleton(convert.Spelling(f.Text))}
	}
	nunated := map[cell]bool{}
	for _, f := range forms {
		if f.Features.Definite == paradigm.Indefinite && strings.Contains(convert.Spelling(f.Text), "N") {
			nunated[cellOf(f)] = true
		}
	}
	for i, f := range forms {
		if spelling := convert.Spelling(f.Text); nunated[cellOf(f)] && abjad.In(spelling[len(spelling)-1], abjad.ShortVowels) {
			forms[i].Features.Definite = paradigm.Construct
		}
	}
	return forms
}

// ImportDELAF converts an Arabic DELAF, from [ReadDELAF] or [Compressed.All],
// into sorted entries. It holds all the forms in memory. An entry is computed
// by the grammar where that gives the forms, and lists them where it does not.
// Bad lines and whatever cannot be converted go to skip, which may be nil.
func ImportDELAF(entries iter.Seq2[Entry, error], skip SkipFunc) ([]lexicon.Entry, error) {
	im := importer{skip: skip}
	var words []*convert.Word
	byHead := map[string]*convert.Word{}
	for e, err := range entries {
		if im.fatal(err) {
			return nil, err
		}
		if err != nil || e.Form == "" {
			continue
		}
		head := strings.Join(append([]string{e.Lemma, e.POS}, e.Codes...), "\n")
		if byHead[head] == nil {
			w, err := newWord(e.Lemma, e.POS, e.Codes)
			if err != nil {
				im.leave(e.Line, e.String(), err)
				continue
			}
			w.Position.Line = e.Line
			words, byHead[head] = append(words, &w), &w
		}
		im.addForm(byHead[head], e.Form, e.Groups, e.Line)
	}
	for _, w := range words {
		im.add(w)
		w.Forms = nil
	}
	return convert.Tidy(im.entries), nil
}

var errFilter = errors.New("a filter, which is not supported")

// ImportDELAS is [ImportDELAF] for a DELAS, which it inflects with the .grf or
// .fst2 files in graphs. A graph must be flat: it calls no other. It may have
// 4 MiB and 10,000 paths.
func ImportDELAS(lemmas iter.Seq2[Lemma, error], graphs fs.FS, skip SkipFunc) ([]lexicon.Entry, error) {
	if graphs == nil {
		return nil, errors.New("delaf: a DELAS needs a folder of graphs")
	}
	type loaded struct {
		paths []label
		err   error
	}
	im, classes, exact := importer{skip: skip}, map[string]*loaded{}, map[string]bool{}
	for l, err := range lemmas {
		if im.fatal(err) {
			return nil, err
		}
		if err != nil || l.Text == "" {
			continue
		}
		class := classes[l.Graph()]
		if class == nil {
			class = new(loaded)
			class.paths, class.err = loadGraph(graphs, l.Graph())
			classes[l.Graph()] = class
		}
		w, err := wordOf(l)
		if err = cmp.Or(err, class.err); err == nil {
			err = im.inflect(&w, l, class.paths)
		}
		if err != nil {
			im.leave(l.Line, l.String(), err)
			continue
		}
		before := len(im.entries)
		im.add(&w)
		for _, e := range im.entries[before:] {
			exact[e.Lemma] = exact[e.Lemma] || w.Exact
		}
	}
	omitUnlisted(im.entries, exact)
	return convert.Tidy(im.entries), nil
}

// wordOf returns what a line says. Its comment may give the vowelled lemma and
// then a gloss.
func wordOf(l Lemma) (convert.Word, error) {
	w, err := newWord(l.Text, l.POS(), l.Codes)
	w.Position.Line = l.Line
	letters := abjad.Skeleton(convert.Spelling(l.Text))
	first, gloss, _ := strings.Cut(strings.TrimLeft(l.Comment, "/ "), " ")
	switch {
	case letters == "":
		return w, convert.ErrNotAWord
	case l.Filter != "":
		return w, errFilter
	case abjad.Skeleton(convert.Spelling(first)) == letters:
		w.Lemma, w.Gloss = first, gloss
	}
	return w, err
}

func (im *importer) inflect(w *convert.Word, l Lemma, paths []label) error {
	if len(paths) == 0 {
		return errBadGraph
	}
	for _, p := range paths {
		form, err := fill(p.input, []rune(l.Text), l.Semitic)
		if err != nil {
			return err
		}
		groups := strings.FieldsFunc(p.output, func(r rune) bool { return r == ':' || r == ' ' })
		groups = slices.DeleteFunc(groups, func(group string) bool { return group[0] == '+' })
		if _, err := parseGroup(strings.Join(groups, ""), w.POS); w.Exact && errors.Is(err, convert.ErrFuture) {
			continue // we wrote it, from the imperfect
		}
		im.addForm(w, form, groups, l.Line)
	}
	return nil
}

// omitUnlisted keeps an exact entry from deriving lemmas that the dictionary
// does not have.
func omitUnlisted(entries []lexicon.Entry, exact map[string]bool) {
	byLemma := map[string][]*lexicon.Entry{}
	for i, e := range entries {
		byLemma[e.Lemma] = append(byLemma[e.Lemma], &entries[i])
	}
	for i, e := range entries {
		if !exact[e.Lemma] {
			continue
		}
		for _, d := range e.Derived() {
			if !slices.ContainsFunc(byLemma[d.Lemma], func(listed *lexicon.Entry) bool { return listed.POS == d.POS }) &&
				!slices.Contains(entries[i].Omit, d.Lemma) {
				entries[i].Omit = append(entries[i].Omit, d.Lemma)
			}
		}
	}
}
