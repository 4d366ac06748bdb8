package main

import (
	"bytes"
	"fmt"
	"testing"
	"time"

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

// report prints two Markdown tables: the speeds as they are measured, and then
// the ratios.
func (b *bench) report(s sample) {
	fmt.Println("| Program | Input | Words a second |\n|---|---|--:|")
	speed := func(name, input string, words int, took time.Duration) float64 {
		perSecond := float64(words) / took.Seconds()
		if b.err == nil {
			fmt.Printf("| %s | %s | %.0f |\n", name, input, perSecond)
		}
		return perSecond
	}
	running := func(name, command string) float64 {
		return speed(name, "running words", len(s.words), b.process(command, runningFile))
	}
	distinct := func(name, command string) float64 {
		return speed(name, "distinct words", len(s.distinct), b.process(command, distinctFile))
	}
	ours, twoJobs := running("`mizan analyze`", analyze), running("`mizan analyze`, two jobs", analyze2)
	foma, helsinki := running("flookup", flookup), running("hfst-optimized-lookup", hfst)
	oursDistinct := distinct("`mizan analyze`", analyze)
	unguessedDistinct := distinct("`mizan analyze --no-guess`", analyze+" --no-guess")
	peerDistinct := max(distinct("flookup", flookup), distinct("hfst-optimized-lookup", hfst))
	speed("hunspell", "a tenth of the running words", len(s.words)/10, fastest(1, func() { b.run(hunspell, tenthFile, nil) }))

	// Each round has a new analyzer, so that none starts with a warm cache.
	var analyses []mizan.Analysis
	library := speed("`AppendAnalyses`", "running words", len(s.words), b.oneCore(func() {
		a := b.newAnalyzer()
		for _, word := range s.words {
			analyses = a.AppendAnalyses(analyses[:0], word)
		}
	}))
	lemmatize := speed("`Lemmatize`", "text", len(s.words), b.oneCore(func() { b.newAnalyzer().Lemmatize(s.text) }))
	stemmer := speed("bleve's Arabic analyzer", "text", len(s.words), b.oneCore(b.bleveWork(s.text)))

	ourStart, theirStart := b.process(analyze, oneWordFile), b.process(flookup, oneWordFile)
	leastStart := b.process("./empty", oneWordFile)
	once, tenfold := b.process(analyze, textFile), b.process(analyze, tenfoldFile)
	same := b.outputHash(analyze, runningFile) == b.outputHash(analyze2, runningFile)
	analyzeMemory, tagMemory := b.memory(analyze), b.memory(tag)
	if b.err != nil {
		return
	}
	fmt.Println("\n| Measure | Result |\n|---|---|")
	row := func(name, result string) { fmt.Printf("| %s | %s |\n", name, result) }
	times := func(ratio float64) string { return fmt.Sprintf("%.2f×", ratio) }
	row("`analyze` against the faster of flookup and hfst", times(ours/max(foma, helsinki)))
	row("The same on distinct words", times(oursDistinct/peerDistinct)+"; "+times(unguessedDistinct/peerDistinct)+" with `--no-guess`")
	row("`AppendAnalyses` against flookup", fmt.Sprintf("%s, %.0f allocations for a listed word", times(library/foma), b.allocations(s)))
	row("`Lemmatize` against bleve's analyzer", times(lemmatize/stemmer))
	row("`Lemmatize` against `AppendAnalyses`", times(lemmatize/library))
	row("Two jobs against one", fmt.Sprintf("%s, same output: %t", times(twoJobs/ours), same))
	start := func(took time.Duration) string {
		return fmt.Sprintf("%s (%.1f ms and %.1f ms)", times(took.Seconds()/theirStart.Seconds()), took.Seconds()*1000, theirStart.Seconds()*1000)
	}
	row("Start to first answer, against flookup", start(ourStart))
	row("The same for an empty Go program", start(leastStart))
	row("Peak memory of `analyze`", analyzeMemory)
	row("Peak memory of `tag`", tagMemory)
	row("Time for ten times the text", times(tenfold.Seconds()/once.Seconds()))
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
