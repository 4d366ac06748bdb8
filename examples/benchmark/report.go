package main

import (
	"bytes"
	"fmt"
	"slices"
	"testing"

	"github.com/blevesearch/bleve/v2/analysis/lang/ar"
	"github.com/blevesearch/bleve/v2/registry"

	"github.com/mizan-morph/mizan"
)

const (
	analyze  = "./mizan analyze --format tsv --jobs 1"
	analyze2 = "./mizan analyze --format tsv --jobs 2"
	tag      = "./mizan tag --format tsv --jobs 1"
	flookup  = "flookup ar.foma"
	hfst     = "hfst-optimized-lookup ar.hfstol"
	hunspell = "hunspell -d ar -m"
)

// A result is one row of the table of ratios.
type result struct{ measure, value string }

// report prints two Markdown tables: the speeds as they are measured, and then
// the ratios.
func (b *bench) report(s sample) {
	fmt.Println("| Program | Input | Words a second |\n|---|---|--:|")
	results := slices.Concat(b.runningWords(s), b.distinctWords(s), b.runningText(s), b.start(), b.growth())
	if b.err != nil {
		return
	}
	fmt.Println("\n| Measure | Result |\n|---|---|")
	for _, r := range results {
		fmt.Printf("| %s | %s |\n", r.measure, r.value)
	}
}

func (b *bench) printSpeed(program, input string, words int, seconds float64) {
	if b.err == nil {
		fmt.Printf("| %s | %s | %.0f |\n", program, input, float64(words)/seconds)
	}
}

func times(ratio float64) string { return fmt.Sprintf("%.2f×", ratio) }

func (b *bench) runningWords(s sample) []result {
	// Each round has a new analyzer, so that none starts with a warm cache.
	appendAll := func() {
		var analyses []mizan.Analysis
		a := b.newAnalyzer()
		for _, word := range s.words {
			analyses = a.AppendAnalyses(analyses[:0], word)
		}
	}
	took := race(b.rounds, b.process(analyze, runningFile), b.process(analyze2, runningFile), oneCore(appendAll),
		b.process(flookup, runningFile), b.process(hfst, runningFile), b.twoProcesses(analyze, runningFile))
	for i, program := range []string{"`mizan analyze`", "`mizan analyze`, two jobs", "`AppendAnalyses`", "flookup", "hfst-optimized-lookup"} {
		b.printSpeed(program, "running words", len(s.words), took[i])
	}
	b.printSpeed("hunspell", "a tenth of the running words", len(s.words)/10, race(1, b.process(hunspell, tenthFile))[0])
	ours, twoJobs, library, foma, helsinki, twoProcesses := took[0], took[1], took[2], took[3], took[4], took[5]
	same := b.outputHash(analyze, runningFile) == b.outputHash(analyze2, runningFile)
	return []result{
		{"`AppendAnalyses` against flookup", fmt.Sprintf("%s, %.0f allocations for a listed word", times(foma/library), b.allocations(s))},
		{"Two jobs against one", fmt.Sprintf("%s, same output: %t", times(ours/twoJobs), same)},
		{"Two separate processes against one", times(2 * ours / twoProcesses)},
		{"`analyze` against the faster of flookup and hfst", times(min(foma, helsinki) / ours)},
	}
}

func (b *bench) distinctWords(s sample) []result {
	took := race(b.rounds, b.process(analyze, distinctFile), b.process(analyze+" --no-guess", distinctFile),
		b.process(flookup, distinctFile), b.process(hfst, distinctFile))
	for i, program := range []string{"`mizan analyze`", "`mizan analyze --no-guess`", "flookup", "hfst-optimized-lookup"} {
		b.printSpeed(program, "distinct words", len(s.distinct), took[i])
	}
	ours, unguessed, peer := took[0], took[1], min(took[2], took[3])
	return []result{{"The same on distinct words", times(peer/ours) + "; " + times(peer/unguessed) + " with `--no-guess`"}}
}

func (b *bench) runningText(s sample) []result {
	took := race(b.rounds, oneCore(func() { b.newAnalyzer().Lemmatize(s.text) }), oneCore(b.bleveWork(s.text)))
	ours, stemmer := took[0], took[1]
	b.printSpeed("`Lemmatize`", "text", len(s.words), ours)
	b.printSpeed("bleve's Arabic analyzer", "text", len(s.words), stemmer)
	return []result{{"`Lemmatize` against bleve's analyzer", times(stemmer / ours)}}
}

func (b *bench) start() []result {
	took := race(10*b.rounds, b.process(analyze, oneWordFile), b.process("./empty", oneWordFile), b.process(flookup, oneWordFile))
	ours, empty, foma := took[0], took[1], took[2]
	against := func(seconds float64) string {
		return fmt.Sprintf("%s (%.1f ms and %.1f ms)", times(seconds/foma), seconds*1000, foma*1000)
	}
	return []result{{"Start to first answer, against flookup", against(ours)}, {"The same for an empty Go program", against(empty)}}
}

func (b *bench) growth() []result {
	took := race(b.rounds, b.process(analyze, textFile), b.process(analyze, tenfoldFile))
	return []result{
		{"Peak memory of `analyze`", b.memory(analyze)},
		{"Peak memory of `tag`", b.memory(tag)},
		{"Time for ten times the text", times(took[1] / took[0])},
	}
}

func (b *bench) memory(command string) string {
	return fmt.Sprintf("%.0f MB, and %.0f MB on ten times the text", b.peakMegabytes(command, textFile), b.peakMegabytes(command, tenfoldFile))
}

func (b *bench) newAnalyzer() *mizan.Analyzer {
	a, err := mizan.New()
	if err != nil {
		b.err = err
	}
	return a
}

// allocations returns the mean number for a listed word that is not in the cache.
func (b *bench) allocations(s sample) float64 {
	var listed []string
	for _, word := range s.distinct {
		if mizan.Default().Analyze(word)[0].Source != mizan.Guessed {
			listed = append(listed, word)
		}
	}
	a, analyses, next := b.newAnalyzer(), make([]mizan.Analysis, 0, 1024), 0
	return testing.AllocsPerRun(max(len(listed)-1, 1), func() {
		if next < len(listed) {
			analyses = a.AppendAnalyses(analyses[:0], listed[next])
		}
		next++
	})
}

// bleveWork analyses the text a line at a time, as bleve would a field.
func (b *bench) bleveWork(text string) func() {
	analyzer, err := registry.NewCache().AnalyzerNamed(ar.AnalyzerName)
	if err != nil {
		b.err = err
		return func() {}
	}
	return func() {
		for line := range bytes.Lines([]byte(text)) {
			analyzer.Analyze(line)
		}
	}
}
