package delaf

import (
	"slices"
	"strings"
)

// parseFst2 reads the main graph of a compiled file: a count, then each graph
// as its name, its states and a line "f", then the tags and another "f".
func parseFst2(lines []string) (graph, error) {
	isEnd := func(line string) bool { return strings.TrimSpace(line) == "f" }
	end := slices.IndexFunc(lines, isEnd)
	firstTag := slices.IndexFunc(lines, func(line string) bool { return strings.HasPrefix(line, "%") || strings.HasPrefix(line, "@") })
	if end < 3 || firstTag < end || !isEnd(lines[len(lines)-1]) {
		return nil, errBadGraph
	}
	var tags []label
	for _, line := range lines[firstTag : len(lines)-1] {
		s := scanner{rest: line[1:]}
		tag := label{input: s.until("/", '=')}
		s.take("/")
		tag.output = s.until("", '=')
		tags = append(tags, tag)
	}
	g := make(graph, end-2)
	for i, line := range lines[2:end] {
		numbers, ok := parseNumbers(line[1:])
		if !ok || len(numbers)%2 != 0 || line[0] != ':' && line[0] != 't' {
			return nil, errBadGraph
		}
		g[i].final = line[0] == 't'
		for pair := range slices.Chunk(numbers, 2) {
			tag, a := pair[0], arc{to: pair[1]}
			if tag >= len(tags) || a.to < 0 || a.to >= len(g) {
				return nil, errBadGraph
			}
			if a.calls = tag < 0; !a.calls {
				a.label = tags[tag]
			}
			g[i].arcs = append(g[i].arcs, a)
		}
	}
	return g, nil
}
