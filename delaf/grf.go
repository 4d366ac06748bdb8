package delaf

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
)

// grfSettings follow the size in the header of a .grf, and say how to draw it.
var grfSettings = []string{
	"FONT Times New Roman:  10", "OFONT Times New Roman:B 12",
	"BCOLOR 16777215", "FCOLOR 0", "ACOLOR 13487565", "SCOLOR 16711680", "CCOLOR 255",
	"DBOXES y", "DFRAME y", "DDATE y", "DFILE y", "DDIR n", "DRIG n", "DRST n", "FITS 100", "PORIENT L", "#",
}

// writeGrf writes a flat graph: a column of boxes between the first and the last.
func writeGrf(w io.Writer, boxes []string) error {
	const firstX, columnX, lastX, width, rowHeight = 70, 400, 900, 1188, 50
	height := rowHeight * (len(boxes) + 2)
	first := fmt.Sprintf(`"<E>" %d %d %d `, firstX, height/2, len(boxes))
	column := make([]string, len(boxes))
	for i, box := range boxes {
		first += strconv.Itoa(i+2) + " "
		column[i] = fmt.Sprintf(`"%s" %d %d 1 1 `, box, columnX, rowHeight*(i+1))
	}
	out := NewWriter(w, UTF16LE)
	for _, line := range slices.Concat(
		[]string{"#Unigraph", fmt.Sprintf("SIZE %d %d", width, height)}, grfSettings,
		[]string{strconv.Itoa(len(boxes) + 2), first, fmt.Sprintf(`"" %d %d 0 `, lastX, height/2)}, column,
	) {
		_ = out.writeLine(line, nil) // Flush returns the first error
	}
	return out.Flush()
}

// parseGrf reads a graph's source. Box 0 is the first and box 1 the last; a
// state here is the place before a box.
func parseGrf(lines []string) (graph, error) {
	header := slices.Index(lines, "#")
	if header < 0 || header+1 == len(lines) || lines[0] != "#Unigraph" {
		return nil, errBadGraph
	}
	boxes := lines[header+2:]
	count, err := strconv.Atoi(lines[header+1])
	if err != nil || count < 2 || count > len(boxes) {
		return nil, errBadGraph
	}
	g := make(graph, 2*count)
	for i, line := range boxes[:count] {
		open, end := strings.IndexByte(line, '"'), strings.LastIndexByte(line, '"')
		numbers, ok := parseNumbers(line[end+1:])
		if open == end || !ok || len(numbers) < 3 || len(numbers) != 3+numbers[2] {
			return nil, errBadGraph
		}
		// State count+i is the place after box i.
		g[i].arcs = boxArcs(line[open+1:end], count+i)
		for _, next := range numbers[3:] {
			if next < 0 || next >= count {
				return nil, errBadGraph
			}
			g[count+i].arcs = append(g[count+i].arcs, arc{to: next})
		}
	}
	g[1] = state{final: true}
	return g, nil
}

// boxArcs returns an arc for each line of a box. They share its output.
func boxArcs(content string, to int) []arc {
	s := scanner{rest: content}
	var arcs []arc
	for more := true; more; more = s.take("+") {
		calls := strings.HasPrefix(s.rest, ":")
		arcs = append(arcs, arc{label: label{input: s.until("+/", '=')}, calls: calls, to: to})
	}
	if s.take("/") {
		output := s.until("", '=')
		for i := range arcs {
			arcs[i].output = output
		}
	}
	return arcs
}
