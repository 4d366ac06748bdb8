package guesser_test

import (
	"strings"
	"testing"

	"github.com/mizan-morph/mizan/guesser"
)

func written(t testing.TB, counts *guesser.Counts) string {
	t.Helper()
	var text strings.Builder
	if err := counts.Write(&text); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

const header = "#mizan-counts 1\n"

func TestCountsFile(t *testing.T) {
	const text = "في البَيْتِ الكبير، x 12\nفي\nالبيت"
	const want = header + "البيت\t2\tpreposition=1 before-article=1 before-stop=1\n" +
		"في\t2\tbefore-article=1 before-stop=1\n" +
		"الكبير\t1\tagreeing=1 before-stop=1\n"
	if got := written(t, countText(t, text)); got != want {
		t.Errorf("got %s", got)
	}
}

func TestShardsAddUp(t *testing.T) {
	shards := []string{"لم يكتب الدرس الأول\n", "قد يكتب في مدينة فاس.\nفاس\n", "الدرس الأول"}
	var merged, read guesser.Counts
	for _, shard := range shards {
		merged.Merge(countText(t, shard))
		if err := read.AddCounts(strings.NewReader(written(t, countText(t, shard)))); err != nil {
			t.Fatal(err)
		}
	}
	want := written(t, countText(t, strings.Join(shards, "")))
	if a, b := written(t, &merged), written(t, &read); a != want || b != want {
		t.Errorf("want %s, got %s and %s", want, a, b)
	}
}

func TestOtherWordCounts(t *testing.T) {
	for _, list := range []string{
		"باب 3", "باب\t3\r\n", "      3 باب\n", "word\tcount\nبَاب 1\nباب 2\nthe 9\nدار 0", "\uFEFF# note\nباب 3",
		"Word counts of 2020\nMy corpus\n\nFrequency\tWord\n3\tباب",
		"1 «باب»\n2 باب،",
	} {
		var counts guesser.Counts
		const want = header + "باب\t3\n"
		if err := counts.AddCounts(strings.NewReader(list)); err != nil || written(t, &counts) != want {
			t.Errorf("%q: got %q, %v", list, written(t, &counts), err)
		}
	}
}

func TestFaultyCountsAddNothing(t *testing.T) {
	for _, line := range []string{"باب", "باب -1", "باب 1.5", "باب 99999999999999999999", "باب دار 3", "باب 3 x=1", "#mizan-counts 2"} {
		var counts guesser.Counts
		const sound = "دار 1\n"
		if err := counts.AddCounts(strings.NewReader(sound + line)); err == nil || !strings.Contains(err.Error(), "line 2") || counts.Len() != 0 {
			t.Errorf("%q: got %d words, %v", line, counts.Len(), err)
		}
	}
}

// Counts that can be read are written as they are read again, and give drafts.
func FuzzCounts(f *testing.F) {
	f.Add(header + "زغلوف\t2\ttitle=9 before-stop=1\n3 ء\nوزغلوف 1000000000000000")
	f.Fuzz(func(t *testing.T, text string) {
		var counts, again guesser.Counts
		if counts.AddCounts(strings.NewReader(text)) != nil {
			return
		}
		if err := again.AddCounts(strings.NewReader(written(t, &counts))); err != nil || written(t, &again) != written(t, &counts) {
			t.Fatalf("%q came back as %q, %v", written(t, &counts), written(t, &again), err)
		}
		if _, err := guesser.Acquire(t.Context(), &counts, guesser.Options{WithoutDefaultLexicon: true}); err != nil {
			t.Fatal(err)
		}
	})
}
