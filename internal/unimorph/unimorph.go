// Package unimorph writes a lexicon as a UniMorph table: lemma, form and tags.
package unimorph

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/convert"
	"github.com/mizan-morph/mizan/lexicon"
	"github.com/mizan-morph/mizan/paradigm"
)

// The schema has no tag for abbreviations, which are left out.
var posTags = map[paradigm.POS]string{
	paradigm.Noun: "N", paradigm.Adjective: "ADJ", paradigm.Verb: "V", paradigm.ProperNoun: "PROPN",
	paradigm.Pronoun: "PRO", paradigm.Determiner: "DET", paradigm.Adposition: "ADP",
	paradigm.Coordinator: "CONJ", paradigm.Subordinator: "COMP", paradigm.Particle: "PART",
	paradigm.Adverb: "ADV", paradigm.Numeral: "NUM", paradigm.Interjection: "INTJ",
}

// featureTags are in the order in which they are written. The schema has no
// jussive and no energetic, and keeps LGSPEC for such things.
var featureTags = [...]struct{ feature, tag string }{
	{"Person=1", "1"}, {"Person=2", "2"}, {"Person=3", "3"},
	{"Number=Sing", "SG"}, {"Number=Dual", "DU"}, {"Number=Plur", "PL"},
	{"Gender=Masc", "MASC"}, {"Gender=Fem", "FEM"},
	{"Aspect=Perf", "PST;PFV"}, {"Aspect=Imp", "IPFV"},
	{"Mood=Ind", "IND"}, {"Mood=Sub", "SBJV"}, {"Mood=Jus", "LGSPEC1"}, {"Mood=Imp", "IMP"}, {"Energetic=Yes", "LGSPEC2"},
	{"Voice=Act", "ACT"}, {"Voice=Pass", "PASS"},
	{"Definite=Ind", "INDF"}, {"Definite=Def", "DEF"}, {"Definite=Cons", "PSSD"},
	{"Case=Nom", "NOM"}, {"Case=Acc", "ACC"}, {"Case=Gen", "GEN"},
}

func tagsOf(f paradigm.Features) string {
	var tags strings.Builder
	features := f.String()
	for _, t := range featureTags {
		if strings.Contains(features, t.feature) {
			tags.WriteString(";" + t.tag)
		}
	}
	return tags.String()
}

// Write writes a row for each form, and an empty line after each lemma.
func Write(w io.Writer, l *lexicon.Lexicon) error {
	out := bufio.NewWriter(w) // keeps the first error
	tags := map[paradigm.Features]string{}
	for lexeme, err := range convert.Lexemes(l) {
		if err != nil {
			return err
		}
		pos, ok := posTags[lexeme.POS]
		if !ok {
			continue
		}
		for _, f := range lexeme.Forms {
			if _, ok := tags[f.Features]; !ok {
				tags[f.Features] = tagsOf(f.Features)
			}
			_, _ = fmt.Fprintf(out, "%s\t%s\t%s%s\n", lexeme.Lemma, abjad.Arabic(f.Spelling), pos, tags[f.Features])
		}
		if err := out.WriteByte('\n'); err != nil {
			return err
		}
	}
	return out.Flush()
}
