package lexc

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/clitic"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/paradigm"
)

// A grammar collects the continuation classes and the symbols that they use.
type grammar struct {
	file    *compiled.File
	symbols map[string]bool
	classes []class
	// named finds a class by its lines, so that each is written once.
	named map[string]string
	// contexts holds one prefix for each thing that a prefix may ask of a host.
	contexts []*clitic.PrefixParts

	branchesOf map[inflection][]branch
	cellLines  map[placedCell]string
}

type class struct {
	name  string
	lines []string
}

// An inflection is what decides a stem's endings.
type inflection struct {
	firstGroup, endGroup int
	grants               clitic.Grants
}

// A branch is the template of a stem's letters, and the class of its endings.
type branch struct{ template, endings string }

type placedCell struct {
	cell   clitic.Cell
	grants clitic.Grants
	prefix *clitic.PrefixParts
}

func newGrammar(file *compiled.File) *grammar {
	g := &grammar{
		file: file, symbols: map[string]bool{}, named: map[string]string{},
		branchesOf: map[inflection][]branch{}, cellLines: map[placedCell]string{},
	}
	for i := range clitic.PrefixCount() {
		parts := clitic.Prefix(i).Parts()
		if !slices.ContainsFunc(g.contexts, func(p *clitic.PrefixParts) bool { return p.Needs == parts.Needs }) {
			g.contexts = append(g.contexts, parts)
		}
	}
	return g
}

// class returns the name of the class with these lines, or "" if all are empty.
func (g *grammar) class(kind string, lines []string) string {
	slices.Sort(lines)
	lines = slices.DeleteFunc(slices.Compact(lines), func(text string) bool { return text == "" })
	body := strings.Join(lines, "")
	if body != "" && g.named[body] == "" {
		g.named[body] = fmt.Sprint(kind, len(g.classes)+1)
		g.classes = append(g.classes, class{g.named[body], lines})
	}
	return g.named[body]
}

// branches cuts each form of a stem after the last slot of its template.
func (g *grammar) branches(stem compiled.Stem) []branch {
	key := inflection{grants: stem.Grants()}
	key.firstGroup, key.endGroup = stem.Groups()
	if known, ok := g.branchesOf[key]; ok {
		return known
	}
	var templates []string
	endings := map[string][]string{}
	for i := key.firstGroup; i < key.endGroup; i++ {
		group := g.file.Group(i)
		letters := group.Letters()
		cut := cmp.Or(strings.LastIndexAny(letters, "0123456789")+1, len(letters))
		template := letters[:cut]
		if endings[template] == nil {
			templates = append(templates, template)
		}
		endings[template] = append(endings[template], line(pair("", abjad.Arabic(letters[cut:])), g.after(group, key.grants)))
	}
	var branches []branch
	for _, template := range templates {
		if name := g.class("Endings", endings[template]); name != "" {
			branches = append(branches, branch{template, name})
		}
	}
	g.branchesOf[key] = branches
	return branches
}

// after returns the class that leads each kind of prefix to the group's cells
// that admit it.
func (g *grammar) after(group compiled.Group, grants clitic.Grants) string {
	var tests []string
	for _, prefix := range g.contexts {
		var cells []string
		for i, end := group.Forms(); i < end; i++ {
			cells = append(cells, g.cellLine(placedCell{g.file.Form(i).Cell(), grants, prefix}))
		}
		tests = append(tests, line(g.flag('R', prefix), g.class("Cells", cells)))
	}
	return g.class("After", tests)
}

func (g *grammar) cellLine(c placedCell) string {
	if known, ok := g.cellLines[c]; ok {
		return known
	}
	var suffixes []string
	for i := range clitic.SuffixCount() {
		if suffix := clitic.Suffix(i); c.cell.Admits(c.prefix, suffix.Parts(), c.grants) {
			var pronouns string
			for _, name := range names(clitic.Clitics(0, suffix)) {
				pronouns += g.tag("+" + name)
			}
			suffixes = append(suffixes, line(pair(pronouns, abjad.Arabic(suffix.Parts().Letters)), "#"))
		}
	}
	var features string
	for name, value := range c.cell.Features.All() {
		features += g.tag("+" + name + "=" + value)
	}
	g.cellLines[c] = line(pair(features, ""), g.class("Pronouns", suffixes))
	return g.cellLines[c]
}

// tag declares a symbol of several characters.
func (g *grammar) tag(symbol string) string {
	g.symbols[symbol] = true
	return symbol
}

// flag returns the flag diacritic that sets (P) or requires (R) a kind of prefix.
func (g *grammar) flag(operator byte, prefix *clitic.PrefixParts) string {
	parts := names(paradigm.Clitics{Question: prefix.Question, Proclitic: prefix.Proclitic})
	if prefix.Article {
		parts = append(parts, "al")
	}
	value := strings.ReplaceAll(strings.Join(parts, "_"), "-", "_")
	return g.tag("@" + string(operator) + ".AFTER." + cmp.Or(value, "nothing") + "@")
}

func names(c paradigm.Clitics) []string {
	if c == (paradigm.Clitics{}) {
		return nil
	}
	return strings.Split(c.String(), "+")
}
