// Package generate spells the forms of a lemma, with clitics. For a listed
// lemma it reads the very tables that analysis reads.
package generate

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/clitic"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/lookup"
	"github.com/mizan-morph/mizan/paradigm"
)

// A Request says which forms are wanted.
type Request struct {
	POS      paradigm.POS
	Features paradigm.Features
	Clitics  paradigm.Clitics
}

// Find returns the entries that a typed lemma may mean: those spelt exactly so
// or, failing that, those that agree with the vowels typed.
func Find(engine *lookup.Engine, lemma string, pos paradigm.POS) ([]lookup.Listing, error) {
	typed, err := abjad.Parse(lemma)
	if err != nil {
		return nil, err
	}
	var exact, compatible []lookup.Listing
	spellings := []string{typed}
	if caseless := abjad.Caseless(typed); abjad.Key(caseless) != abjad.Key(typed) {
		spellings = append(spellings, caseless) // قَاضٍ
	}
	if w := new(abjad.Word); w.Read(lemma) && w.EitherYa && strings.HasSuffix(typed, "y") {
		spellings = append(spellings, strings.TrimSuffix(typed, "y")+"Y")
	}
	for _, spelling := range spellings {
		for _, l := range engine.Listings(abjad.Key(spelling)) {
			own, _ := abjad.Parse(l.Lemma())
			meant := spelling
			if l.POS().IsNominal() && !strings.HasSuffix(spelling, "a") {
				meant = abjad.Caseless(spelling)
			}
			switch {
			case pos != 0 && l.POS() != pos:
			case own == meant:
				exact = append(exact, l)
			case abbreviates(meant, own):
				compatible = append(compatible, l)
			}
		}
	}
	if exact != nil {
		return exact, nil
	}
	return compatible, nil
}

// abbreviates reports whether typed is own with some marks left out. A shadda
// may be left out only together with its vowel.
func abbreviates(typed, own string) bool {
	var t, o abjad.Word
	if !t.Set([]byte(typed)) || !o.Set([]byte(own)) || !slices.Equal(t.Bare(), o.Bare()) {
		return false
	}
	for i, marks := range t.Marks[:t.Len] {
		if marks != 0 && marks != o.Marks[i] && marks != o.Marks[i]&abjad.Shadda && marks != o.Marks[i]&^abjad.Dagger {
			return false
		}
	}
	return true
}

// Listed returns the forms of the entries that answer the request.
func (r Request) Listed(listings []lookup.Listing) []paradigm.Form { return r.listed(listings, 0) }

// listed also grants what the entries do not.
func (r Request) listed(listings []lookup.Listing, extra clitic.Grants) []paradigm.Form {
	var forms []paradigm.Form
	for _, l := range listings {
		for i, end := l.Stems(); i < end; i++ {
			if stem := l.File.Stem(i); !stem.IsVariant() {
				forms = r.appendForms(forms, hostsOf(l.File, stem, r.Features), stem.Letters(), stem.Grants()|extra)
			}
		}
	}
	return forms
}

// hostsOf returns the stem's hosts that have the wanted features, in the order
// of a grammar's tables.
func hostsOf(file *compiled.File, stem compiled.Stem, want paradigm.Features) []clitic.Host {
	var forms []compiled.Form
	for group, end := stem.Groups(); group < end; group++ {
		for i, end := file.Group(group).Forms(); i < end; i++ {
			if form := file.Form(i); form.Cell().Features.Matches(want) {
				forms = append(forms, form)
			}
		}
	}
	slices.SortFunc(forms, func(a, b compiled.Form) int { return cmp.Compare(a.Order(), b.Order()) })
	hosts := make([]clitic.Host, len(forms))
	for i, form := range forms {
		hosts[i] = clitic.Host{Template: form.Template(), Cell: form.Cell()}
	}
	return hosts
}

func (r Request) appendForms(forms []paradigm.Form, hosts []clitic.Host, letters string, grants clitic.Grants) []paradigm.Form {
	suffixes := clitic.FindSuffixes(r.Clitics)
	for _, host := range hosts {
		spelling := abjad.AppendFill(nil, host.Template, letters)
		if host.Variant || len(spelling) == 0 || !host.Features.Matches(r.Features) {
			continue
		}
		prefix, ok := clitic.FindPrefix(r.Clitics, host.Features.Definite == paradigm.Definite, spelling[0])
		for _, suffix := range suffixes {
			if !ok || !host.Admits(prefix.Parts(), suffix.Parts(), grants) {
				continue
			}
			word := abjad.AppendArabic(nil, clitic.AppendWord(nil, prefix, spelling, suffix))
			if form := (paradigm.Form{Text: string(word), Features: host.Features}); !slices.Contains(forms, form) {
				forms = append(forms, form)
			}
		}
	}
	return forms
}
