package mizan_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/lexicon"
)

func ExampleAnalyzer_Analyze() {
	best := mizan.Default().Analyze("وسيكتبونها")[0]
	fmt.Println(best.Lemma, best.POS, best.Root)
	fmt.Println(best.Vocalized())
	fmt.Println(best.Features)
	// Output:
	// كَتَبَ VERB كتب
	// وَسَيَكْتُبُونَهَا
	// Aspect=Imp|Gender=Masc|Mood=Ind|Number=Plur|Person=3|Voice=Act
}

func ExampleAnalyzer_AppendAnalyses() {
	var analyses []mizan.Analysis
	for _, word := range []string{"يقولون", "بالأصدقاء"} {
		analyses = mizan.Default().AppendAnalyses(analyses[:0], word)
		fmt.Println(analyses[0].Lemma)
	}
	// Output:
	// قَالَ
	// صَدِيق
}

func ExampleAnalysis_Segments() {
	for _, s := range mizan.Default().Analyze("وبالمدارس")[0].Segments() {
		fmt.Println(s.Role, s.POS, s.Text)
	}
	// Output:
	// proclitic CCONJ و
	// proclitic ADP ب
	// article DET ال
	// stem NOUN مدارس
}

func ExampleAnalyzer_Tag() {
	for t, err := range mizan.Default().Tag(strings.NewReader("كتب الطالب الدرس.")) {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(t.Start, t.End, t.POS, t.Vocalized())
	}
	// Output:
	// 0 6 VERB كَتَبَ
	// 7 19 NOUN الطَّالِبُ
	// 20 30 NOUN الدَّرْسَ
	// 30 31 PUNCT .
}

func ExampleAnalyzer_Generate() {
	want := mizan.Features{Number: mizan.Plural, Case: mizan.Genitive}
	clitics := mizan.Clitics{Conjunction: mizan.Wa, Proclitic: mizan.Bi, Pronoun: mizan.ThemMasculine}
	forms, err := mizan.Default().Generate("كِتَاب", want, mizan.WithClitics(clitics))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(forms[0].Text)
	// Output: وَبِكُتُبِهِمْ
}

func ExampleAnalysis_Inflect() {
	forms, err := mizan.Default().Analyze("لِصَدِيقِهِ")[0].Inflect(mizan.Features{Number: mizan.Plural})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(forms[0].Text)
	// Output: لِأَصْدِقَائِهِ
}

func ExampleWithLexicon() {
	mine, err := lexicon.Read(strings.NewReader("هَشْتَقَ\tVERB\t-\ttransitive\thashtag"), "mine.tsv")
	if err != nil {
		log.Fatal(err)
	}
	a, err := mizan.New(mizan.WithLexicon(mine))
	if err != nil {
		log.Fatal(err)
	}
	best := a.Analyze("يهشتقونها")[0]
	fmt.Println(best.Vocalized(), best.Gloss(), best.Source)
	// Output: يُهَشْتِقُونَهَا hashtag lexicon
}
