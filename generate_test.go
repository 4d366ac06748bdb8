package mizan_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/paradigm"
)

func features(t *testing.T, text string) mizan.Features {
	t.Helper()
	f, err := paradigm.ParseFeatures(text)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func joinForms(forms []mizan.Form) string {
	texts := make([]string, len(forms))
	for i, form := range forms {
		texts[i] = form.Text
	}
	return strings.Join(texts, "/")
}

func TestGenerate(t *testing.T) {
	a := newAnalyzer(t, mizan.WithoutDefaultLexicon(), mizan.WithLexicon(compile(t, grammarSample)))
	// Lemma, features, clitics, forms. The last rows are guessed.
	for i, row := range rows(`
		ضَرَبَ Mood=Ind|Voice=Act|Person=1 _ أَضْرِبُ/نَضْرِبُ
		ضرب Mood=Ind|Voice=Act|Person=1|Gender=Fem|Number=Sing _ أَضْرِبُ
		ضَرَبَ Voice=Act|Person=1|Number=Sing|Energetic=Yes la+k لَأَضْرِبَنَّكَ
		ضَرَبَ Voice=Act|Person=3|Gender=Masc|Number=Plur wa+sa+i وَسَيَضْرِبُونَنِي
		غُرْفَة Number=Plur|Definite=Def li لِلْغُرَفِ
		غُرْفَة Number=Sing hum غُرْفَتُهُمْ/غُرْفَتَهُمْ/غُرْفَتِهِمْ
		زَمِيل Number=Plur hu زُمَلَاؤُهُ/زُمَلَاءَهُ/زُمَلَائِهِ
		فَلَّاح Number=Plur|Case=Nom i فَلَّاحِيَّ
		رَامٍ Number=Sing|Gender=Masc|Case=Nom|Definite=Def _ الرَّامِي
		جَلَسَ Aspect=Perf|Voice=Pass|Person=3|Gender=Masc|Number=Sing _ جُلِسَ
		دَعْبَلَ Mood=Ind|Voice=Act|Person=1|Number=Plur _ نُدَعْبِلُ
		تَلْفَزَة Number=Dual|Case=Nom|Definite=Ind _ تَلْفَزَتَانِ`) {
		clitics, err := paradigm.ParseClitics(row[2])
		if err != nil {
			t.Fatal(err)
		}
		options := []mizan.GenerateOption{mizan.WithClitics(clitics)}
		if i >= 9 {
			options = append(options, mizan.GuessForms())
		}
		if forms, err := a.Generate(row[0], features(t, row[1]), options...); joinForms(forms) != row[3] {
			t.Errorf("%v: got %s, %v", row, joinForms(forms), err)
		}
	}
	if _, err := a.Generate("دَعْبَلَ", mizan.Features{}); !errors.Is(err, mizan.ErrUnknownLemma) {
		t.Errorf("an unlisted lemma gave %v", err)
	}
	if _, err := a.Generate("جَلَسَ", mizan.Features{Voice: mizan.Passive}); !errors.Is(err, mizan.ErrNoForm) {
		t.Errorf("a barred cell gave %v", err)
	}
}

func TestInflect(t *testing.T) {
	a := newAnalyzer(t, mizan.WithoutDefaultLexicon(), mizan.WithLexicon(compile(t, grammarSample)))
	for _, row := range rows(`
		وَبِقَلَمِهِ Number=Plur وَبِأَقْلَامِهِ
		الْغُرْفَةُ Number=Dual الْغُرْفَتَانِ
		ضَرَبْتُهُ Aspect=Imp أَضْرِبُهُ
		يَضْرِبُونَ Aspect=Perf ضَرَبُوا
		تَرْمِينَ Mood=Imp اِرْمِي
		نَضْرِبُ Energetic=Yes نَضْرِبَنَّ
		يَرْمِيَانِ Person=1|Number=Sing أَرْمِي`) {
		if forms, err := a.Analyze(row[0])[0].Inflect(features(t, row[1])); joinForms(forms) != row[2] {
			t.Errorf("%v: got %s, %v", row, joinForms(forms), err)
		}
	}
}
