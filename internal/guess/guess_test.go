package guess_test

import (
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/guess"
	"github.com/mizan-morph/mizan/internal/lookup"
	"github.com/mizan-morph/mizan/paradigm"
)

func guesses(t testing.TB, text string) []lookup.Reading {
	t.Helper()
	var word abjad.Word
	if !word.Read(text) {
		t.Fatalf("%q is no word", text)
	}
	readings := guess.Default().Append(nil, &word, guess.AnyWord)
	lookup.Rank(readings)
	return readings
}

func rows(table string) (all [][]string) {
	for line := range strings.Lines(norm.NFC.String(table)) {
		if cells := strings.Fields(line); len(cells) > 0 {
			all = append(all, cells)
		}
	}
	return all
}

func vowelled(r *lookup.Reading) string { return abjad.Arabic(string(r.AppendSpelling(nil))) }

func TestNativeWords(t *testing.T) {
	// The word, its lemma, class, root, pattern and vowels.
	for _, want := range rows(`
		يقولون قَالَ VERB قول فَعَلَ يَقُولُونَ
		وسيهندسونها هَنْدَسَ VERB هندس فَعْلَلَ وَسَيُهَنْدِسُونَهَا
		استمددنا اِسْتَمَدَّ VERB مدد اِسْتَفْعَلَ اِسْتَمْدَدْنَا
		رموا رَمَى VERB رمي فَعَلَ رَمَوْا
		يصفون وَصَفَ VERB وصف فَعَلَ يَصِفُونَ
		سكنا سَكَنَ VERB سكن فَعَلَ سَكَنَّا
		يضطربون اِضْطَرَبَ VERB ضرب اِفْتَعَلَ يَضْطَرِبُونَ
		يجخمرون جَخْمَرَ VERB جخمر فَعْلَلَ يُجَخْمِرُونَ
		بالمكائد مَكِيدَة NOUN كيد مَفْعِلَة بِالْمَكَائِدِ
		بخصالهم خَصْلَة NOUN خصل فَعْلَة بِخِصَالِهِمْ
		للعصافير عُصْفُور NOUN عصفر فُعْلُول لِلْعَصَافِيرِ
		بأصدقائه صَدِيق NOUN صدق فَعِيل بِأَصْدِقَائِهِ
		بمحاصصتهم مُحَاصَصَة NOUN حصص مُفَاعَلَة بِمُحَاصَصَتِهِمْ
		بالإرتهان اِرْتِهَان NOUN رهن اِفْتِعَال بِالِارْتِهَانِ
		المنخرطون مُنْخَرِط ADJ خرط مُنْفَعِل الْمُنْخَرِطُونَ`) {
		if !slices.ContainsFunc(guesses(t, want[0]), func(r lookup.Reading) bool {
			return slices.Equal(want[1:], []string{r.Guess.Lemma, r.POS.String(), r.Guess.Root, r.Guess.Pattern, vowelled(&r)})
		}) {
			t.Errorf("%s is not guessed", want)
		}
	}
}

func TestForeignWords(t *testing.T) {
	for _, want := range rows(`
		لساركوزي ساركوزي PROPN
		وتوتنهام توتنهام PROPN
		شفارتزنيغر شفارتزنيغر PROPN
		تْشُومْسْكِي تْشُومْسْكِي PROPN
		بالميكروبلاستيكات ميكروبلاستيك NOUN
		الفيسبوكيون فيسبوكِيّ ADJ`) {
		at := slices.IndexFunc(guesses(t, want[0]), func(r lookup.Reading) bool {
			return r.Guess.Lemma == want[1] && r.POS.String() == want[2] && r.Guess.Root == ""
		})
		// A loanword with the article may be a name too, so only names must come first.
		if at < 0 || at > 0 && want[2] == "PROPN" {
			t.Errorf("%s is at %d", want, at)
		}
	}
}

func TestTypedVowelsChoose(t *testing.T) {
	for _, r := range guesses(t, "يُجَخَّرُونَ") {
		if r.POS == paradigm.Verb && r.Features.Voice != paradigm.Passive {
			t.Errorf("got the active %s", vowelled(&r))
		}
	}
}

func TestLastResort(t *testing.T) {
	for _, word := range []string{"ظ", strings.Repeat("ظ", abjad.MaxLetters)} {
		if got := guesses(t, word); len(got) != 1 || got[0].POS != paradigm.Other || got[0].Guess.Lemma != word {
			t.Errorf("%s: got %v", word, got)
		}
	}
}

func TestLoadRefusesOtherFiles(t *testing.T) {
	empty := new(guess.Tables).Bytes()
	for _, data := range [][]byte{nil, []byte("MIZANLEX"), empty, empty[:len(empty)-1]} {
		if _, err := guess.Load(data); err == nil {
			t.Errorf("%q was loaded", data)
		}
	}
}

// Any word has a reading, and every reading spells the word.
func FuzzGuess(f *testing.F) {
	for _, word := range strings.Fields("ء ال لل آآآ ةة وبالٌّ أفبكتابيّ فىّ للَّوبي الشَّمْبانْزي ىىى ههههههههههههههههههههههههه") {
		f.Add(word)
	}
	f.Fuzz(func(t *testing.T, text string) {
		var word abjad.Word
		if !word.Read(text) {
			return
		}
		readings := guesses(t, text)
		if len(readings) == 0 {
			t.Fatal("no reading")
		}
		for _, r := range readings {
			spelling := string(r.AppendSpelling(nil))
			if abjad.Key(spelling) != abjad.Key(string(word.Bare())) || r.Source != lookup.Guessed || !(r.Score > 0) {
				t.Fatalf("%s is read as %s, with score %v", word.Spelling(), spelling, r.Score)
			}
		}
	})
}

func BenchmarkGuess(b *testing.B) {
	texts := strings.Fields("ساركوزي وتوتنهام لأوباما برادلي كارلسون فيرنر الفرنجة السنهاليين مخاليف وسيهندسونها بمحاصصتهم ارتهان")
	words := make([]abjad.Word, len(texts))
	for i, text := range texts {
		words[i].Read(text)
	}
	var readings []lookup.Reading
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		readings = guess.Default().Append(readings[:0], &words[i%len(words)], guess.Unlisted)
	}
}

func TestUsualPlural(t *testing.T) {
	for _, want := range rows(`
		مِجْخَار مَجَاخِير
		جُخْمُور جَخَامِير
		جُخْرَة جُخَر
		اِسْتِجْخَار ات`) {
		lemma, _ := abjad.Parse(want[0])
		if got := abjad.Arabic(guess.Default().UsualPlural(lemma, paradigm.Noun)); got != want[1] {
			t.Errorf("%s: got %s", want, got)
		}
	}
}
