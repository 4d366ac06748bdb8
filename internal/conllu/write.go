// Package conllu writes tagged sentences as CoNLL-U, and scores the tagger on a
// Universal Dependencies treebank.
package conllu

import (
	"cmp"
	"fmt"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/mizan-morph/mizan"
)

// Append appends one sentence. A word with clitics is a multiword token. There
// is no parse, so HEAD and DEPREL are empty.
func Append(dst []byte, id int, sentence []mizan.Tagged) []byte {
	dst = fmt.Appendf(dst, "# sent_id = %d\n# text = ", id)
	for i, t := range sentence {
		dst = append(dst, cell(t.Text)...)
		if t.SpaceAfter && i < len(sentence)-1 {
			dst = append(dst, ' ')
		}
	}
	dst = append(dst, '\n')
	next := 1
	for i, t := range sentence {
		words := syntacticWords(t.Analysis)
		var tokenMisc []string
		if !t.SpaceAfter && i < len(sentence)-1 {
			tokenMisc = append(tokenMisc, "SpaceAfter=No")
		}
		if vowelled := t.Vocalized(); vowelled != t.Text {
			tokenMisc = append(tokenMisc, "Vform="+vowelled)
		}
		if len(words) > 1 {
			dst = fmt.Appendf(dst, "%d-%d\t%s\t_\t_\t_\t_\t_\t_\t_\t%s\n", next, next+len(words)-1, cell(t.Text), misc(tokenMisc))
			tokenMisc = nil
		}
		for _, w := range words {
			wordMisc := tokenMisc
			if w.Role == mizan.Stem {
				wordMisc = append(lemmaMisc(t.Analysis), tokenMisc...)
			}
			dst = fmt.Appendf(dst, "%d\t%s\t%s\t%s\t_\t%s\t_\t_\t_\t%s\n",
				next, cell(cmp.Or(w.Text, w.Lemma)), cell(w.Lemma), w.POS, w.Features, misc(wordMisc))
			next++
		}
	}
	return append(dst, '\n')
}

// syntacticWords returns a word's segments with the article left on its noun.
func syntacticWords(a mizan.Analysis) []mizan.Segment {
	var words []mizan.Segment
	var article string
	for _, s := range a.Segments() {
		if s.Role == mizan.Article {
			article = s.Text
			continue
		}
		s.Text, article = article+s.Text, ""
		words = append(words, s)
	}
	return words
}

var glossEscapes = strings.NewReplacer(", ", ",", " ", "-", "|", "/")

func lemmaMisc(a mizan.Analysis) []string {
	var fields []string
	if gloss := a.Gloss(); gloss != "" {
		fields = append(fields, "Gloss="+glossEscapes.Replace(gloss))
	}
	if a.Root != "" {
		fields = append(fields, "Root="+a.Root)
	}
	if a.Source != mizan.Listed {
		fields = append(fields, "Source="+a.Source.String())
	}
	return fields
}

func misc(fields []string) string { return cell(strings.Join(fields, "|")) }

// cell returns text as CoNLL-U wants it: valid, in NFC, without white space,
// and never empty.
func cell(text string) string {
	return cmp.Or(strings.Join(strings.Fields(norm.NFC.String(strings.ToValidUTF8(text, "\uFFFD"))), ""), "_")
}
