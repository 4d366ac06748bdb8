// Package nooj imports NooJ dictionaries, with their inflectional (FLX) and
// derivational (DRV) paradigms.
package nooj

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"strings"
	"unicode"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/convert"
	"github.com/mizan-morph/mizan/internal/textio"
	"github.com/mizan-morph/mizan/lexicon"
	"github.com/mizan-morph/mizan/paradigm"
)

var (
	errLine    = errors.New("not lemma,CATEGORY+properties")
	errNonWord = errors.New("marked NW, a non-word")
)

type importer struct {
	paradigms Paradigms
	expanded  map[string]expansion
	skip      convert.Skip
	line      int
	entries   []lexicon.Entry
}

type expansion struct {
	all []transformation
	err error
}

// Import converts a .dic, in UTF-8, into sorted entries. It adds to paradigms
// the files that the dictionary names with #use, from folder.
func Import(text io.Reader, paradigms Paradigms, folder fs.FS, skip convert.Skip) ([]lexicon.Entry, error) {
	var lines []textio.Line
	for line, err := range textio.Lines(textio.LemmaList.Reader(text)) {
		if err != nil {
			return nil, err
		}
		if name, ok := strings.CutPrefix(line.Text, "#use "); ok {
			if err := paradigms.use(folder, strings.TrimSpace(name)); err != nil {
				skip(line.Number, line.Text, err.Error())
			}
		}
		if line.Text = strings.TrimFunc(split(line.Text, '#')[0], isBlank); line.Text != "" {
			lines = append(lines, line)
		}
	}
	im := importer{paradigms: paradigms, expanded: map[string]expansion{}, skip: skip}
	for _, line := range lines {
		im.line = line.Number
		if err := im.add(line.Text); err != nil {
			skip(line.Number, line.Text, err.Error())
		}
	}
	return convert.Tidy(im.entries), nil
}

func (p Paradigms) use(folder fs.FS, name string) error {
	f, err := folder.Open(name)
	if err != nil {
		return fmt.Errorf("cannot open %.60q beside the dictionary", name)
	}
	defer func() { _ = f.Close() }() // it was only read
	return p.Read(name, f)
}

// split cuts text at each separator that no backslash or quotes protect.
func split(text string, separator byte) []string {
	var parts []string
	start, quoted := 0, false
	for i := 0; i < len(text); i++ {
		switch {
		case text[i] == '\\':
			i++
		case text[i] == '"':
			quoted = !quoted
		case text[i] == separator && !quoted:
			parts, start = append(parts, text[start:i]), i+1
		}
	}
	return append(parts, text[start:])
}

// A record is a line of a dictionary.
type record struct {
	convert.Word
	// text is what the paradigms work on: the lemma, or another spelling of it.
	text                     string
	inflections, derivations []string
	// codes are the inflection codes on the line itself.
	codes []string
}

// parseRecord reads "entry,CATEGORY+properties" or "entry,lemma,CATEGORY+properties".
func parseRecord(line string) (r record, err error) {
	fields := split(line, ',')
	if len(fields) < 2 || len(fields) > 3 {
		return r, errLine
	}
	r.text, r.Lemma = shaddaFirst(strings.TrimSpace(fields[0])), strings.TrimSpace(fields[len(fields)-2])
	properties := split(fields[len(fields)-1], '+')
	var ok bool
	if r.POS, ok = parsePOS(strings.TrimSpace(properties[0])); !ok {
		return r, convert.ErrPOS
	}
	for _, property := range properties[1:] {
		name, value, _ := strings.Cut(property, "=")
		if name = strings.TrimSpace(name); name == "NW" {
			return r, errNonWord
		}
		r.set(name, strings.Trim(value, `" `))
	}
	if convert.Spelling(r.Lemma) == "" {
		return r, convert.ErrNotAWord
	}
	return r, nil
}

// set takes in a property. Those that mean nothing here are passed over.
func (r *record) set(name, value string) {
	switch name {
	case "FLX":
		r.inflections = append(r.inflections, value)
	case "DRV":
		r.derivations = append(r.derivations, value)
	case "EN":
		r.Gloss = value
	case "Hum":
		r.Human = true
	case "Tr":
		r.Transitivity = lexicon.Transitive
	case "Intr":
		r.Transitivity = cmp.Or(r.Transitivity, lexicon.Intransitive)
	case "PR":
		if r.POS == paradigm.Noun {
			r.POS = paradigm.ProperNoun
		}
	default:
		if _, err := parseCodes([]string{name}, r.POS); err == nil {
			r.codes = append(r.codes, name)
		}
	}
}

// shaddaFirst undoes NFC, which puts a vowel before the shadda that paradigms
// expect it after.
func shaddaFirst(text string) string {
	letters := []rune(text)
	for i := 1; i < len(letters); i++ {
		if letters[i] == shadda && unicode.IsMark(letters[i-1]) {
			letters[i-1], letters[i] = letters[i], letters[i-1]
		}
	}
	return string(letters)
}

func (im *importer) transformations(name string) ([]transformation, error) {
	e, ok := im.expanded[name]
	if !ok {
		x := expander{Paradigms: im.paradigms}
		e.all, e.err = x.rule(name, 0)
		im.expanded[name] = e
	}
	return e.all, e.err
}

func (im *importer) add(line string) error {
	r, err := parseRecord(line)
	if err == nil {
		err = im.inflect(r)
	}
	if err != nil {
		return err
	}
	for _, derivation := range r.derivations {
		if err := im.derive(r, derivation); err != nil {
			im.skip(im.line, "DRV="+derivation, err.Error())
		}
	}
	return nil
}

// inflect adds the entries for a record's own forms.
func (im *importer) inflect(r record) error {
	var all []transformation
	for _, name := range r.inflections {
		more, err := im.transformations(name)
		if err != nil {
			return err
		}
		all = append(all, more...)
	}
	if all == nil && (r.codes != nil || convert.Spelling(r.text) != convert.Spelling(r.Lemma)) {
		all = []transformation{{}}
	}
	for _, t := range all {
		form, err := apply(t.steps, r.text)
		if err != nil {
			return err
		}
		features, err := parseCodes(slices.Concat(r.codes, t.codes), r.POS)
		if errors.Is(err, errConflict) { // the paradigm overrules the line
			features, err = parseCodes(t.codes, r.POS)
		}
		if convert.Spelling(form) == "" {
			err = convert.ErrNotAWord
		}
		if err != nil {
			im.skip(im.line, form+"/"+strings.Join(t.codes, "+"), err.Error())
			continue
		}
		r.Forms = append(r.Forms, paradigm.Form{Text: form, Features: features})
	}
	entries, err := r.Entries()
	im.entries = append(im.entries, entries...)
	return err
}

// derive adds the lemmas of a DRV, which is a paradigm's name and, after a
// colon, that of the paradigm that inflects them.
func (im *importer) derive(from record, derivation string) error {
	name, inflection, _ := strings.Cut(derivation, ":")
	all, err := im.transformations(strings.TrimSpace(name))
	if err != nil {
		return err
	}
	for _, t := range all {
		var r record
		if r.text, err = apply(t.steps, from.text); err != nil {
			return err
		}
		r.Lemma, r.POS = r.text, from.POS
		codes := t.codes
		if len(codes) > 0 {
			if pos, ok := parsePOS(codes[0]); ok {
				r.POS, codes = pos, codes[1:]
			}
		}
		for _, code := range codes {
			r.set(code, "")
		}
		switch {
		case inflection != "":
			r.inflections = []string{strings.TrimSpace(inflection)}
		case r.POS == from.POS:
			r.inflections = from.inflections
		}
		if from.POS == paradigm.Verb {
			r.Verb = abjad.Arabic(convert.Spelling(from.Lemma))
		}
		if err := im.inflect(r); err != nil {
			im.skip(im.line, r.text, err.Error())
		}
	}
	return nil
}
