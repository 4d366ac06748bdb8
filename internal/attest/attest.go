// Package attest holds a lexicon to a corpus: which of its entries the corpus
// shows, and which of their properties it contradicts.
package attest

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/lookup"
	"github.com/mizan-morph/mizan/lexicon"
	"github.com/mizan-morph/mizan/paradigm"
)

type lemma struct {
	text string
	pos  paradigm.POS
}

// usage is what a corpus shows of one lemma.
type usage struct {
	// count is the number of tokens that can be read as the lemma.
	count int64
	// plurals holds the letters of the plural stems among them.
	plurals map[string]bool
	// objectTokens and objectWords count what only an object pronoun on an
	// intransitive verb would explain.
	objectTokens, objectWords int64
}

// Evidence is what a corpus shows of a lexicon's lemmas.
type Evidence struct{ usages map[lemma]*usage }

// Gather reads the distinct words of a corpus, as spellings with counts, against the
// entries. A token counts for every lemma that it can be read as, without a
// slip of spelling or a rare particle.
func Gather(entries []lexicon.Entry, words iter.Seq2[string, int64]) (Evidence, error) {
	// Nothing is omitted, since the corpus is to say what should be.
	open := slices.Clone(entries)
	for i := range open {
		open[i].Omit = nil
	}
	asWritten, err := engineOf(open)
	if err != nil {
		return Evidence{}, err
	}
	open = slices.DeleteFunc(open, func(e lexicon.Entry) bool { return e.Transitivity != lexicon.Intransitive })
	for i := range open {
		open[i].Transitivity, open[i].NoPassive = lexicon.Transitive, true
	}
	asTransitive, err := engineOf(open)
	if err != nil {
		return Evidence{}, err
	}

	evidence := Evidence{map[lemma]*usage{}}
	var word abjad.Word
	var readings []lookup.Reading
	for letters, count := range words {
		if !word.Set([]byte(letters)) {
			continue
		}
		readings = asWritten.Append(readings[:0], &word)
		if len(readings) > 0 {
			evidence.each(readings, func(u *usage) { u.count += count })
			evidence.notePlurals(readings)
			continue
		}
		readings = slices.DeleteFunc(asTransitive.Append(readings, &word), func(r lookup.Reading) bool {
			return r.POS != paradigm.Verb || r.Suffix.Parts().First < paradigm.Him // ـنا, ـني and ـك end many names
		})
		evidence.each(readings, func(u *usage) { u.objectTokens, u.objectWords = u.objectTokens+count, u.objectWords+1 })
	}
	return evidence, nil
}

func engineOf(entries []lexicon.Entry) (*lookup.Engine, error) {
	l, err := lexicon.Compile(entries)
	if err != nil {
		return nil, err
	}
	return lookup.New([]*compiled.File{(*compiled.File)(l)}, false), nil
}

func isOrdinary(r *lookup.Reading) bool {
	p := r.Prefix.Parts()
	return r.Source == lookup.Listed && !p.Question && p.Proclitic != paradigm.La && p.Proclitic != paradigm.Ya
}

func (e Evidence) usageOf(r *lookup.Reading) *usage {
	key := lemma{r.Entry().Lemma(), r.POS}
	if e.usages[key] == nil {
		e.usages[key] = &usage{plurals: map[string]bool{}}
	}
	return e.usages[key]
}

// each calls note once for each lemma among the ordinary readings.
func (e Evidence) each(readings []lookup.Reading, note func(*usage)) {
	var seen []*usage
	for i := range readings {
		if r := &readings[i]; isOrdinary(r) && !slices.Contains(seen, e.usageOf(r)) {
			seen = append(seen, e.usageOf(r))
			note(e.usageOf(r))
		}
	}
}

func (e Evidence) notePlurals(readings []lookup.Reading) {
	for i := range readings {
		if r := &readings[i]; isOrdinary(r) && r.POS.IsNominal() && r.Features.Number == paradigm.Plural {
			e.usageOf(r).plurals[r.File.Stem(int(r.Stem)).Letters()] = true
		}
	}
}

func (e Evidence) of(entry lexicon.Entry) usage {
	if u := e.usages[lemma{entry.Lemma, entry.POS}]; u != nil {
		return *u
	}
	return usage{}
}

// Count returns how many tokens can be read as the entry.
func (e Evidence) Count(entry lexicon.Entry) int64 { return e.of(entry).count }

// Pruned returns the entry with each derived lemma that has fewer than
// minCount tokens in its Omit, and no other.
func (e Evidence) Pruned(entry lexicon.Entry, minCount int64) lexicon.Entry {
	entry.Omit = nil
	for _, d := range entry.Derived() {
		asNoun := d // a written noun may stand in for a participle
		asNoun.POS = paradigm.Noun
		if max(e.Count(d), e.Count(asNoun)) < minCount && !slices.Contains(entry.Omit, d.Lemma) {
			entry.Omit = append(entry.Omit, d.Lemma)
		}
	}
	return entry
}

// An intransitive verb is doubted when this many tokens, in this many distinct
// words, have an object and no other reading.
const minObjectTokens, minObjectWords = 5, 2

// Doubts returns what the corpus does not bear out in an entry.
func (e Evidence) Doubts(entry lexicon.Entry) []*lexicon.Error {
	u := e.of(entry)
	var causes []error
	if u.count == 0 {
		causes = append(causes, errors.New("never occurs"))
	} else if missing := u.missingPlurals(entry); missing != nil {
		causes = append(causes, fmt.Errorf("the plural %s never occurs", strings.Join(missing, ", ")))
	}
	if entry.Transitivity == lexicon.Intransitive && u.objectTokens >= minObjectTokens && u.objectWords >= minObjectWords {
		causes = append(causes, fmt.Errorf("is intransitive, but has an object in %d tokens", u.objectTokens))
	}
	doubts := make([]*lexicon.Error, len(causes))
	for i, cause := range causes {
		doubts[i] = &lexicon.Error{Position: entry.Position, Lemma: entry.Lemma, Err: cause}
	}
	return doubts
}

// missingPlurals returns those that are listed as whole words and never occur.
func (u usage) missingPlurals(entry lexicon.Entry) (missing []string) {
	for _, plural := range slices.Concat(entry.Plurals, entry.FemininePlurals) {
		n := entry.Nominal()
		n.Feminine, n.Plurals, n.FemininePlurals = "", []string{plural}, nil
		stems, err := n.Stems()
		if err == nil && plural != paradigm.SoundMasculine && plural != paradigm.SoundFeminine && !u.plurals[stems[1].Letters] {
			missing = append(missing, plural)
		}
	}
	return missing
}
