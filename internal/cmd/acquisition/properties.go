package main

import (
	"context"
	"fmt"
	"slices"

	"github.com/mizan-morph/mizan/internal/acquire"
	"github.com/mizan-morph/mizan/internal/textio"
	"github.com/mizan-morph/mizan/lexicon"
	"github.com/mizan-morph/mizan/paradigm"
)

// exampleCount is the least count of a draft that is learnt from or measured.
const exampleCount = 10

// An example is a draft, and the entry that it should have been.
type example struct {
	draft, truth *lexicon.Entry
	evidence     []acquire.Observation
}

// jobFor returns a job that knows only function words and numerals, so that no
// entry's properties decide which forms are found for it.
func (s *study) jobFor(fitted []lexicon.Entry) (job acquire.Job, err error) {
	job.MinCount = minCount
	if job.Lexicons, err = compile(without(s.entries, func(e lexicon.Entry) bool { return e.POS <= paradigm.ProperNoun })); err != nil {
		return job, err
	}
	if job.Model, err = modelOf(fitted); err != nil {
		return job, err
	}
	return job, s.count()
}

// examples pairs each entry with the heaviest draft of its letters and broad
// class. Homographs are left out, since their forms cannot be told apart.
func (s *study) examples(job *acquire.Job) ([]example, error) {
	type key struct {
		letters string
		class   paradigm.POS
	}
	keyOf := func(e *lexicon.Entry) key {
		if e.POS == paradigm.Adjective {
			return key{letters(e.Lemma), paradigm.Noun}
		}
		return key{letters(e.Lemma), e.POS}
	}
	entries := map[key][]*lexicon.Entry{}
	for i := range s.entries {
		k := keyOf(&s.entries[i])
		entries[k] = append(entries[k], &s.entries[i])
	}
	drafts, err := job.Run(context.Background(), &s.counts)
	var all []example
	for _, d := range drafts {
		if k := keyOf(d.Entry); len(entries[k]) == 1 && d.Count >= exampleCount {
			all = append(all, example{d.Entry, entries[k][0], job.Evidence(&d)})
			delete(entries, k)
		}
	}
	return all, err
}

func having(p acquire.Property, examples []example) []example {
	return slices.DeleteFunc(slices.Clone(examples), func(x example) bool { return !slices.Contains(p.Of, x.truth.POS) })
}

func classifierOf(examples []example) acquire.Classifier {
	classifier := acquire.Classifier{}
	for _, p := range acquire.Properties {
		classifier[p.Name] = regress(having(p, examples), p.Get)
	}
	return classifier
}

func (s *study) fit() error {
	job, err := s.jobFor(s.entries)
	if err != nil {
		return err
	}
	examples, err := s.examples(&job)
	if err != nil {
		return err
	}
	return textio.WriteFile(weightsFile, classifierOf(examples).Write)
}

// measureProperties fits the guesser and the classifier to four fifths of the
// lemmas, and holds the finished drafts to the rest.
func (s *study) measureProperties() error {
	job, err := s.jobFor(without(s.entries, isHeldOut))
	if err != nil {
		return err
	}
	examples, err := s.examples(&job)
	if err != nil {
		return err
	}
	job.Classifier = classifierOf(slices.DeleteFunc(examples, func(x example) bool { return isHeldOut(*x.truth) }))
	if examples, err = s.examples(&job); err != nil {
		return err
	}
	examples = slices.DeleteFunc(examples, func(x example) bool { return !isHeldOut(*x.truth) })
	fmt.Println("| Property | Entries | Precision | Recall | F | F of the commonest value |")
	for _, p := range acquire.Properties {
		var truths, guesses []string
		for _, x := range having(p, examples) {
			truths, guesses = append(truths, p.Get(x.truth)), append(guesses, p.Get(x.draft))
		}
		got := weightedScores(truths, guesses)
		base := weightedScores(truths, slices.Repeat(job.Classifier[p.Name].Values[:1], len(truths)))
		fmt.Printf("| %s | %d | %.2f | %.2f | %.2f | %.2f |\n", p.Name, len(truths), got.precision, got.recall, got.f, base.f)
	}
	measurePlurals(examples)
	return nil
}

func brokenPlurals(e *lexicon.Entry) (plurals []string) {
	for _, plural := range slices.Concat(e.Plurals, e.FemininePlurals) {
		if bare := letters(plural); plural != paradigm.SoundMasculine && bare[max(len(bare)-2, 0):] != "At" {
			plurals = append(plurals, bare)
		}
	}
	return plurals
}

func measurePlurals(examples []example) {
	var right, proposed, listed int
	for _, x := range examples {
		truths, guesses := brokenPlurals(x.truth), brokenPlurals(x.draft)
		proposed, listed = proposed+len(guesses), listed+len(truths)
		for _, plural := range guesses {
			right += one(slices.Contains(truths, plural))
		}
	}
	got := scoresOf(right, proposed, listed)
	fmt.Printf("| broken plurals | %d | %.2f | %.2f | %.2f | |\n", listed, got.precision, got.recall, got.f)
}

type scores struct{ precision, recall, f float64 }

func scoresOf(right, proposed, wanted int) scores {
	return scores{percent(right, proposed) / 100, percent(right, wanted) / 100, percent(2*right, proposed+wanted) / 100}
}

// weightedScores averages the scores of the values, each by how often it is true.
func weightedScores(truths, guesses []string) (mean scores) {
	right, proposed, wanted := map[string]int{}, map[string]int{}, map[string]int{}
	for i, truth := range truths {
		wanted[truth]++
		proposed[guesses[i]]++
		right[truth] += one(truth == guesses[i])
	}
	for value, n := range wanted {
		s, share := scoresOf(right[value], proposed[value], n), float64(n)/float64(len(truths))
		mean = scores{mean.precision + share*s.precision, mean.recall + share*s.recall, mean.f + share*s.f}
	}
	return mean
}
