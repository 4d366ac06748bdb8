package delaf

import (
	"errors"
	"io/fs"
	"strconv"
	"strings"
	"unicode"

	"github.com/mizan-morph/mizan/internal/convert"
	"github.com/mizan-morph/mizan/internal/textio"
)

// Limits on an inflection graph.
const (
	maxGraphBytes = 4 << 20
	maxGraphSteps = 1_000_000
	maxPathArcs   = 500
	maxPathBytes  = 4096
)

var (
	errNoGraph    = errors.New("no .grf or .fst2 for the class")
	errBadGraph   = errors.New("the graph cannot be read")
	errLargeGraph = errors.New("the graph is too large, or has a loop")
	errSubgraph   = errors.New("the graph is not flat: it calls another")
	errOperator   = errors.New("the graph has an unknown operator")
	errShortLemma = errors.New("the graph needs more letters than the lemma has")
)

// A graph is an inflection transducer. It starts in state 0.
type graph []state

type state struct {
	final bool
	arcs  []arc
}

type arc struct {
	label
	calls bool // a subgraph
	to    int
}

// A label is what an arc or a whole path says: a template and its codes.
type label struct{ input, output string }

// loadGraph returns the paths of the named graph, from its source or, failing
// that, from its compiled file.
func loadGraph(folder fs.FS, name string) ([]label, error) {
	paths, err := loadPaths(folder, name+".grf", parseGrf)
	if err == nil {
		return paths, nil
	}
	paths, second := loadPaths(folder, name+".fst2", parseFst2)
	if errors.Is(second, errNoGraph) {
		return nil, err
	}
	return paths, second
}

func loadPaths(folder fs.FS, name string, parse func([]string) (graph, error)) ([]label, error) {
	f, err := folder.Open(name)
	if err != nil {
		return nil, errNoGraph
	}
	defer func() { _ = f.Close() }() // it was only read
	text, err := textio.NewReader(f, textio.Detect)
	if err != nil {
		return nil, errBadGraph
	}
	var lines []string
	size := 0
	for line, err := range textio.Lines(text) {
		if err != nil {
			return nil, errBadGraph
		}
		if size += len(line.Text) + 1; size > maxGraphBytes {
			return nil, errLargeGraph
		}
		if trimmed := strings.TrimSpace(line.Text); trimmed != "" {
			lines = append(lines, trimmed)
		}
	}
	g, err := parse(lines)
	if err != nil {
		return nil, err
	}
	w := walker{graph: g}
	err = w.walk(0, label{}, 0)
	return w.paths, err
}

func parseNumbers(text string) (numbers []int, ok bool) {
	for field := range strings.FieldsSeq(text) {
		n, err := strconv.Atoi(field)
		if err != nil {
			return nil, false
		}
		numbers = append(numbers, n)
	}
	return numbers, true
}

type walker struct {
	graph
	paths []label
	steps int
}

func (w *walker) walk(at int, path label, depth int) error {
	if w.steps++; w.steps > maxGraphSteps || depth > maxPathArcs ||
		len(path.input)+len(path.output) > maxPathBytes || len(w.paths) > convert.MaxForms {
		return errLargeGraph
	}
	if w.graph[at].final {
		w.paths = append(w.paths, path)
	}
	for _, a := range w.graph[at].arcs {
		if a.calls {
			return errSubgraph
		}
		if err := w.walk(a.to, label{path.input + a.input, path.output + a.output}, depth+1); err != nil {
			return err
		}
	}
	return nil
}

// fill returns the form that a template makes of a lemma. A Semitic one builds
// it from nothing, with a number for each letter to copy. Any other adds to the
// lemma, after an L for each letter to take off.
func fill(template string, lemma []rune, semitic bool) (string, error) {
	var form []rune
	if !semitic {
		form = append(form, lemma...)
	}
	for rest := []rune(template); len(rest) > 0; rest = rest[1:] {
		operator := string(rest[0])
		if operator == "<" {
			operator, _, _ = strings.Cut(string(rest[1:]), ">")
			rest = rest[min(len([]rune(operator))+1, len(rest)-1):]
		}
		slot, err := strconv.Atoi(operator)
		switch {
		case operator == "E" || operator == " ":
		case operator == "LEMMA":
			form = append(form, lemma...)
		case semitic && err == nil:
			if slot < 1 || slot > len(lemma) {
				return "", errShortLemma
			}
			form = append(form, lemma[slot-1])
		case operator == "L" && len(form) > 0:
			form = form[:len(form)-1]
		case rest[0] <= unicode.MaxASCII:
			return "", errOperator
		default:
			form = append(form, rest[0])
		}
	}
	return string(form), nil
}
