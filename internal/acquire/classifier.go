package acquire

import (
	"bufio"
	"cmp"
	_ "embed" // for the fitted weights
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// A Classifier holds a linear model for each of the [Properties], by name.
type Classifier map[string]*Linear

// A Linear model chooses the value whose weights fit the evidence best.
type Linear struct {
	Values []string
	// Weights holds a feature's weight for each value.
	Weights map[Feature][]float64
}

// Scores returns the score of each value.
func (l *Linear) Scores(evidence []Observation) []float64 {
	scores := make([]float64, len(l.Values))
	for _, o := range evidence {
		for i, weight := range l.Weights[o.Feature] {
			scores[i] += weight * o.Value
		}
	}
	return scores
}

// Choose returns the best value, or "" if there is no model.
func (l *Linear) Choose(evidence []Observation) string {
	if l == nil || len(l.Values) == 0 {
		return ""
	}
	scores := l.Scores(evidence)
	return l.Values[slices.Index(scores, slices.Max(scores))]
}

//go:embed properties.tsv
var embedded string

// DefaultClassifier returns the embedded classifier.
var DefaultClassifier = sync.OnceValues(func() (Classifier, error) { return parseClassifier(embedded) })

// After this line, a classifier's file has a row of values for each property,
// behind "=" and its name, and then a row of weights for each feature.
const classifierHeader = "#mizan-properties 1: fitted to Arabic Wikipedia (CC BY-SA 4.0) by internal/cmd/acquisition\n"

// Write writes the classifier's file.
func (c Classifier) Write(w io.Writer) error {
	out := bufio.NewWriter(w) // keeps the first error for Flush
	_, _ = out.WriteString(classifierHeader)
	for _, name := range slices.Sorted(maps.Keys(c)) {
		_, _ = fmt.Fprintf(out, "=\t%s\t%s\n", name, strings.Join(c[name].Values, "\t"))
		for _, f := range slices.SortedFunc(maps.Keys(c[name].Weights), func(a, b Feature) int {
			return cmp.Or(strings.Compare(a.Kind, b.Kind), strings.Compare(a.Of, b.Of))
		}) {
			_, _ = fmt.Fprintf(out, "%s\t%s", f.Kind, f.Of)
			for _, weight := range c[name].Weights[f] {
				_, _ = fmt.Fprintf(out, "\t%.2f", weight)
			}
			_ = out.WriteByte('\n')
		}
	}
	return out.Flush()
}

var errClassifier = errors.New("the embedded weights of the properties are damaged")

func parseClassifier(text string) (Classifier, error) {
	text, ok := strings.CutPrefix(text, classifierHeader)
	if !ok {
		return nil, errClassifier
	}
	c := Classifier{}
	var model *Linear
	for line := range strings.Lines(text) {
		cells := strings.Split(strings.TrimSuffix(line, "\n"), "\t")
		if cells[0] == "=" && len(cells) > 2 {
			model = &Linear{cells[2:], map[Feature][]float64{}}
			c[cells[1]] = model
			continue
		}
		if model == nil || len(cells) != 2+len(model.Values) {
			return nil, errClassifier
		}
		weights := make([]float64, len(model.Values))
		for i := range weights {
			var err error
			if weights[i], err = strconv.ParseFloat(cells[2+i], 64); err != nil {
				return nil, errClassifier
			}
		}
		model.Weights[Feature{cells[0], cells[1]}] = weights
	}
	return c, nil
}
