// Package lexc writes a compiled lexicon in the lexc language of foma and HFST.
//
// The transducer's lower side is a word without vowels, and its upper side the
// proclitics, lemma, part of speech, features and pronouns. A word is read
// through these continuation classes:
//
//	Root      a prefix, which sets a flag that says what it is
//	Stems     a form up to the last letter that comes from its lemma
//	Endings   the rest of the form
//	After     the test of the prefix's flag
//	Cells     the features
//	Pronouns  a suffix
package lexc

import (
	"bufio"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/clitic"
	"github.com/mizan-morph/mizan/internal/compiled"
)

// onsets divide the stems by their first letter, as far as the spelling of a
// prefix depends on it. The last stands for every other letter.
var onsets = [...]struct {
	name   string
	letter byte
}{{"StemsInLam", 'l'}, {"StemsInAlif", 'A'}, {"Stems", 'b'}}

func onsetOf(letter byte) int {
	for i, onset := range onsets {
		if onset.letter == letter {
			return i
		}
	}
	return len(onsets) - 1
}

// Write writes the lexicon as one lexc file, which needs no rules beside it.
func Write(w io.Writer, file *compiled.File) error {
	g := newGrammar(file)
	var stems [len(onsets)][]string
	for i := range file.StemCount() {
		stem := file.Stem(i)
		entry := file.Entry(stem.Entry())
		for _, b := range g.branches(stem) {
			letters := abjad.Skeleton(abjad.Fill(b.template, stem.Letters()))
			if letters == "" {
				continue
			}
			onset := &stems[onsetOf(letters[0])]
			*onset = append(*onset, line(align(entry.Lemma(), abjad.Arabic(letters), g.tag("+"+entry.POS().String())), b.endings))
		}
	}
	root := g.root(&stems)

	out := bufio.NewWriter(w) // keeps the first error for Flush
	_, _ = fmt.Fprintf(out, "! Arabic words without vowels, and their analyses. Written by Mizan.\n\nMultichar_Symbols\n%s\n",
		strings.Join(slices.Sorted(maps.Keys(g.symbols)), "\n"))
	writeClass(out, "Root", root)
	for i, onset := range onsets {
		writeClass(out, onset.name, slices.Compact(stems[i]))
	}
	for _, c := range g.classes {
		writeClass(out, c.name, c.lines)
	}
	return out.Flush()
}

func writeClass(out *bufio.Writer, name string, lines []string) {
	if len(lines) == 0 {
		return
	}
	_, _ = fmt.Fprintf(out, "\nLEXICON %s\n", name)
	for _, text := range lines {
		_, _ = out.WriteString(text)
	}
}

// root returns a line for each prefix and each onset that it may precede.
func (g *grammar) root(stems *[len(onsets)][]string) []string {
	var lines []string
	for i := range clitic.PrefixCount() {
		prefix := clitic.Prefix(i)
		flag := g.flag('P', prefix.Parts())
		upper := flag
		for _, name := range names(clitic.Clitics(prefix, 0)) {
			upper += g.tag(name + "+")
		}
		for j, onset := range onsets {
			if stems[j] != nil && prefix.Precedes(onset.letter) {
				lines = append(lines, line(upper+":"+flag+abjad.Arabic(prefix.Parts().Letters), onset.name))
			}
		}
	}
	return lines
}
