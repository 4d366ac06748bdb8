package conllu

import (
	"io"
	"slices"
	"strings"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/compiled"
)

// A Score is how often one thing was right.
type Score struct {
	Name  string `json:"metric"`
	Right int    `json:"right"`
	Total int    `json:"total"`
}

// Percent returns the share that was right.
func (s Score) Percent() float64 { return 100 * float64(s.Right) / float64(max(s.Total, 1)) }

// An Evaluation scores a tagger on the Arabic words of treebanks.
type Evaluation struct {
	Analyzer *mizan.Analyzer
	scores   []Score
}

// scoredFeatures are compared wherever the treebank gives them.
var scoredFeatures = []string{"Aspect", "Case", "Definite", "Gender", "Mood", "Number", "Person", "Voice"}

// Scores returns the figures so far, in a fixed order.
func (e *Evaluation) Scores() []Score {
	order := slices.Concat([]string{"coverage", "split", "upos", "major_pos", "bare_lemma"}, scoredFeatures)
	scores := slices.Clone(e.scores)
	slices.SortFunc(scores, func(a, b Score) int { return slices.Index(order, a.Name) - slices.Index(order, b.Name) })
	return scores
}

// Add tags each sentence of a treebank, from its surface tokens, and scores it.
func (e *Evaluation) Add(treebank io.Reader) error {
	for sentence, err := range read(treebank) {
		if err != nil {
			return err
		}
		texts := make([]string, len(sentence))
		for i, t := range sentence {
			texts[i] = t.text
		}
		for i, chosen := range e.Analyzer.TagWords(texts) {
			if gold := sentence[i]; isArabic(gold.text) && len(gold.words) > 0 {
				e.score(gold, chosen)
			}
		}
	}
	return nil
}

func (e *Evaluation) count(name string, right bool) {
	at := slices.IndexFunc(e.scores, func(s Score) bool { return s.Name == name })
	if at < 0 {
		at, e.scores = len(e.scores), append(e.scores, Score{Name: name})
	}
	if e.scores[at].Total++; right {
		e.scores[at].Right++
	}
}

func (e *Evaluation) score(gold token, chosen mizan.Analysis) {
	words := syntacticWords(chosen)
	stem := slices.IndexFunc(words, func(s mizan.Segment) bool { return s.Role == mizan.Stem })
	// Treebanks restore the letters that a clitic changes, each in its own way,
	// so cuts are compared by the clitics alone.
	sameCuts := len(words) == len(gold.words)
	for i := 0; sameCuts && i < len(words); i++ {
		sameCuts = i == stem || words[i].POS == mizan.Pronoun && gold.words[i].upos == "PRON" ||
			compiled.LemmaKey(words[i].Text) == compiled.LemmaKey(gold.words[i].form)
	}
	host := slices.MaxFunc(gold.words, func(a, b word) int { return len(a.form) - len(b.form) })
	if sameCuts {
		host = gold.words[stem]
	}
	e.count("coverage", chosen.Source <= mizan.Respelled)
	e.count("split", sameCuts)
	upos := strings.Replace(host.upos, "AUX", "VERB", 1)
	e.count("upos", upos == chosen.POS.String())
	e.count("major_pos", majorClass(upos) == majorClass(chosen.POS.String()))
	if host.lemma != "_" {
		e.count("bare_lemma", bareLemma(host.lemma) == bareLemma(chosen.Lemma))
	}
	ours := strings.Split(asTreebank.Replace(chosen.Features.String()), "|")
	for feature := range strings.SplitSeq(asTreebank.Replace(host.features), "|") {
		name, _, _ := strings.Cut(feature, "=")
		// Mizan gives no case to a foreign name, and no features to a particle.
		if slices.Contains(scoredFeatures, name) && slices.Contains([]string{"NOUN", "ADJ", "VERB"}, upos) {
			e.count(name, slices.Contains(ours, feature))
		}
	}
}

// asTreebank merges the construct with the definite, as some treebanks do.
var asTreebank = strings.NewReplacer("Definite=Cons", "Definite=Def")

func majorClass(upos string) string {
	switch upos {
	case "NOUN", "ADJ", "PROPN", "NUM":
		return "noun"
	case "VERB":
		return "verb"
	}
	return "particle"
}

// bareLemma drops what treebanks disagree on: vowels, hamza and a name's article.
func bareLemma(lemma string) string {
	spelling, _ := abjad.Parse(lemma)
	key := abjad.Key(spelling)
	if rest, ok := strings.CutPrefix(key, "Al"); ok && len(rest) > 2 {
		return rest
	}
	return key
}
