package lexicon

import (
	"errors"
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/paradigm"
)

// Compile inflects the entries, and the lemmas derived from them, into a
// lexicon. The result does not depend on their order. The error joins an
// [*Error] for each entry that cannot be inflected. Compile accepts much that
// [Check] reports, such as an unvowelled name.
func Compile(entries []Entry) (*Lexicon, error) {
	written, err := normalised(entries)
	if err != nil {
		return nil, err
	}
	Sort(written)
	type source struct {
		*Entry
		key        string
		properties string
		flags      compiled.Flags
	}
	sources := make([]source, len(written))
	for i := range written {
		// The properties are taken as written, before derive adds to them.
		sources[i] = source{Entry: &written[i], properties: written[i].propertiesColumn()}
	}
	for _, d := range derive(written) {
		sources = append(sources, source{Entry: &d, properties: d.propertiesColumn(), flags: compiled.Derived})
	}
	for i := range sources {
		sources[i].key = compiled.LemmaKey(sources[i].Lemma)
	}
	slices.SortStableFunc(sources, func(a, b source) int { return strings.Compare(a.key, b.key) })

	var builder compiled.Builder
	var faults []error
	classes := classCache{}
	for _, s := range sources {
		stems, err := s.stems(classes)
		if err == nil {
			err = builder.Add(compiled.EntrySource{
				Lemma: s.Lemma, POS: s.POS, Root: s.Root, Pattern: s.pattern(), Gloss: s.Gloss, Verb: s.Verb,
				Properties: s.properties, Flags: s.flags | s.Entry.flags(), Stems: stems,
			})
		}
		if err != nil && len(faults) < maxFaults {
			faults = append(faults, s.fault(err))
		}
	}
	if faults != nil {
		return nil, errors.Join(faults...)
	}
	data, err := builder.Bytes()
	if err != nil {
		return nil, err
	}
	file, err := compiled.OpenTrusted(data)
	return (*Lexicon)(file), err
}

// normalised returns the entries as their source lines would be read, which
// refuses what a program may have put in them and the format cannot say.
func normalised(entries []Entry) ([]Entry, error) {
	all := make([]Entry, len(entries))
	var faults []error
	for i, e := range entries {
		var err error
		all[i], err = parseCells([]string{e.Lemma, e.POS.String(), e.Root, e.propertiesColumn(), e.Gloss})
		all[i].Position = e.Position
		if err != nil && len(faults) < maxFaults {
			faults = append(faults, e.fault(err))
		}
	}
	return all, errors.Join(faults...)
}

func (e *Entry) pattern() string {
	if e.Root == "" {
		return ""
	}
	pattern, _ := paradigm.FindPattern(e.Lemma, e.Root) // Check reports a wrong root
	return pattern
}

func (e *Entry) flags() (flags compiled.Flags) {
	if e.Human {
		flags |= compiled.Human
	}
	if e.Elative {
		flags |= compiled.Elative
	}
	return flags
}
