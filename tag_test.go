package mizan_test

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"github.com/mizan-morph/mizan"
)

func TestContextChoosesTheReading(t *testing.T) {
	// A row is a sentence in which one word has the vowels that it must get.
	for _, row := range rows(`
		كَتَبَ الطالب رسالة إلى صديقه
		قرأت ثلاثة كُتُبٍ جديدة
		لم يَذْهَبْ إلى المدرسة
		لن يَذْهَبَ إلى المدرسة
		هو يَذْهَبُ إلى المدرسة
		إن الْحُكُومَةَ قررت ذلك
		قررت الْحُكُومَةُ ذلك
		كان الجو بَارِدًا
		التقى مع وَزِيرِ الدفاع
		التقى مع وَزِيرٍ سابق
		يريد أَنْ يسافر
		أعلن أَنَّ الاجتماع انتهى
		تم عَقْدُ الاجتماع في القاهرة
		عَقَدَ الوزير اجتماعا في القاهرة
		وصل وزير الخارجية الْمِصْرِيُّ إلى باريس
		اشترى خاتما من ذَهَبٍ
		ثم ذَهَبَ إلى السوق`) {
		at := slices.IndexFunc(row, func(word string) bool { return word != withoutVowels(word) })
		words := strings.Fields(withoutVowels(strings.Join(row, " ")) + " .")
		if got := mizan.Default().TagWords(words)[at].Vocalized(); got != row[at] {
			t.Errorf("%v: got %s", row, got)
		}
	}
}

func TestTagWordsGivesOneReadingAWord(t *testing.T) {
	words := slices.Repeat([]string{"في", "", "زغبوطستان", "12", "\xff", "البيت"}, mizan.MaxSentence/2)
	for _, a := range []*mizan.Analyzer{mizan.Default(), newAnalyzer(t, mizan.WithoutGuesser()), new(mizan.Analyzer), nil} {
		chosen := a.AppendTags(make([]mizan.Analysis, 1), words)[1:]
		if len(chosen) != len(words) {
			t.Fatalf("got %d readings for %d words", len(chosen), len(words))
		}
		for i, c := range chosen {
			if got := strings.ReplaceAll(cuts(c), "+", ""); got != words[i] {
				t.Fatalf("word %d is %q, want %q", i, got, words[i])
			}
		}
	}
}

func TestTagStreamsTokensWithOffsets(t *testing.T) {
	const text = "وصل الوفد.\n ثم غادر، في 2020"
	broken := errors.New("broken")
	var lemmas []string
	var last error
	for tagged, err := range mizan.Default().Tag(io.MultiReader(iotest.OneByteReader(strings.NewReader(text)), iotest.ErrReader(broken))) {
		if last = err; err == nil {
			lemmas = append(lemmas, tagged.Lemma)
		}
		if text[tagged.Start:tagged.End] != tagged.Text {
			t.Errorf("%q is not at %d", tagged.Text, tagged.Start)
		}
	}
	want := rows("وَصَلَ وَفْد . ثُمَّ غَادَرَ ، فِي 2020")[0]
	if !slices.Equal(lemmas, want) || !errors.Is(last, broken) {
		t.Errorf("got %v, then %v", lemmas, last)
	}
	for _, err := range mizan.Default().Tag(strings.NewReader(text)) {
		if err == nil {
			break // nothing of this sentence may reach the next call
		}
	}
	if got := mizan.Default().Lemmatize(text); !slices.Equal(got, want) {
		t.Errorf("Lemmatize gave %v", got)
	}
}

func TestOwnEntryBeatsARareOne(t *testing.T) {
	// The embedded lexicon reads this as "he deafened you".
	a := newAnalyzer(t, mizan.WithLexicon(compile(t, "أَصْمَك\tPROPN\t-\t-\tAsmak\n")))
	if got := a.Analyze("أصمك")[0]; got.POS != mizan.ProperNoun {
		t.Errorf("got %s %v", got.Lemma, got.POS)
	}
}

func ExampleAnalyzer_Lemmatize() {
	fmt.Println(strings.Join(mizan.Default().Lemmatize("كتب الطلاب ثلاثة كتب"), "\n"))
	// Output:
	// كَتَبَ
	// طَالِب
	// ثَلَاث
	// كِتَاب
}

// BenchmarkTag reports its speed against AppendAnalyses on the same tokens.
func BenchmarkTag(b *testing.B) {
	text := runningText(b)
	var tokens []string
	for t, err := range mizan.Tokenize(strings.NewReader(text)) {
		if err != nil {
			b.Fatal(err)
		}
		tokens = append(tokens, t.Text)
	}
	var buf []mizan.Analysis
	var analysing time.Duration
	for b.Loop() {
		for _, err := range newAnalyzer(b).Tag(strings.NewReader(text)) {
			if err != nil {
				b.Fatal(err)
			}
		}
		b.StopTimer()
		a, start := newAnalyzer(b), time.Now()
		for _, token := range tokens {
			buf = a.AppendAnalyses(buf[:0], token)
		}
		analysing += time.Since(start)
		b.StartTimer()
	}
	reportWords(b, b.N*len(arabicWord.FindAllStringIndex(text, -1)))
	b.ReportMetric(analysing.Seconds()/b.Elapsed().Seconds(), "of-AppendAnalyses")
}
