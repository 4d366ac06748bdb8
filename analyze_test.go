package mizan_test

import (
	"encoding/json"
	"math"
	"slices"
	"strings"
	"sync"
	"testing"

	"golang.org/x/text/unicode/norm"

	"github.com/mizan-morph/mizan"
)

func TestReadings(t *testing.T) {
	// The word, and the lemma, vowels, cuts and source of one of its readings.
	for _, row := range rows(`
		وسيدرسونها دَرَسَ وَسَيَدْرُسُونَهَا و+س+يدرسون+ها lexicon
		أفبالعلم عِلْم أَفَبِالْعِلْمِ أ+ف+ب+ال+علم lexicon
		ضربوك ضَرَبَ ضَرَبُوكَ ضربو+ك lexicon
		سمعتموني سَمِعَ سَمِعْتُمُونِي سمعتمو+ني lexicon
		أعطيتكموه أَعْطَى أَعْطَيْتُكُمُوهُ أعطيت+كمو+ه lexicon
		رماه رَمَى رَمَاهُ رما+ه lexicon
		رآها رَأَى رَآهَا رآ+ها lexicon
		يرميهم رَمَى يَرْمِيهِمْ يرمي+هم lexicon
		يملؤه مَلَأَ يَمْلَؤُهُ يملؤ+ه lexicon
		يملأه مَلَأَ يَمْلَأُهُ يملأ+ه lexicon
		أعني أَعَانَ أَعِنِّي أع+ني lexicon
		ولينظر نَظَرَ وَلْيَنْظُرْ و+ل+ينظر lexicon
		لينظر نَظَرَ لِيَنْظُرَ ل+ينظر lexicon
		لينظرن نَظَرَ لَيَنْظُرَنَّ ل+ينظرن lexicon
		واستمع اِسْتَمَعَ وَاسْتَمَعَ و+استمع lexicon
		غرفتها غُرْفَة غُرْفَتُهَا غرفت+ها lexicon
		بزملائهم زَمِيل بِزُمَلَائِهِمْ ب+زملائ+هم lexicon
		زملاءنا زَمِيل زُمَلَاءَنَا زملاء+نا lexicon
		زملائي زَمِيل زُمَلَائِي زملائ+ي lexicon
		عيناي عَيْن عَيْنَايَ عينا+ي lexicon
		بيدي يَد بِيَدَيَّ ب+يد+ي lexicon
		مستواه مُسْتَوَى مُسْتَوَاهُ مستوا+ه lexicon
		أخوك أَخ أَخُوكَ أخو+ك lexicon
		أخي أَخ أَخِي أخ+ي lexicon
		للشمس شَمْس لِلشَّمْسِ ل+ل+شمس lexicon
		لليل لَيْل لِلَّيْلِ ل+ليل lexicon
		بالانتخاب اِنْتِخَاب بِالِانْتِخَابِ ب+ال+انتخاب lexicon
		ياولدي وَلَد يَاوَلَدِي يا+ولد+ي lexicon
		إليهم إِلَى إِلَيْهِمْ إلي+هم lexicon
		إلي إِلَى إِلَيَّ إل+ي lexicon
		لهم لِ لَهُمْ ل+هم lexicon
		عنا عَنْ عَنَّا ع+نا lexicon
		عما عَنْ عَمَّا ع+ما lexicon
		لأنني أَنَّ لِأَنَّنِي ل+أن+ني lexicon
		للتي الَّذِي لِلَّتِي ل+لتي lexicon
		تلك ذٰلِكَ تِلْكَ تلك lexicon
		الكبرى أَكْبَر الْكُبْرَى ال+كبرى lexicon
		خمسة خَمْس خَمْسَةٌ خمسة lexicon
		وَبِقَلَمِهِ قَلَم وَبِقَلَمِهِ وَ+بِ+قَلَمِ+هِ lexicon
		قلماً قَلَم قَلَمًا قلماً lexicon
		قَلَمْ قَلَم قَلَمٌ قَلَمْ lexicon
		مِنَ مِنْ مِنْ مِنَ lexicon
		لَهُمُ لِ لَهُمْ لَ+هُمُ lexicon
		ٱلْعَٰلَمِ عَالَم الْعَالَمِ ٱلْ+عَٰلَمِ lexicon
		اسلام إِسْلَام إِسْلَامٌ اسلام respelled
		إنتخاب اِنْتِخَاب اِنْتِخَابٌ إنتخاب respelled
		الجامعه جَامِعَة الْجَامِعَةُ ال+جامعه respelled
		قلمى قَلَم قَلَمِي قلم+ى respelled
		شاطىء شَاطِئ شَاطِئٌ شاطىء respelled
		وكثيييرا كَثِير وَكَثِيرًا و+كثيييرا respelled
		بشىء شَيْء بِشَيْءٍ ب+شىء respelled
		حياتة حَيَاة حَيَاتُهُ حيات+ة respelled
		معة مَعَ مَعَهُ مع+ة respelled
		اتريد أَرَادَ أَتُرِيدُ ا+تريد respelled
		اليست لَيْسَ أَلَيْسَتْ ا+ليست respelled
		كثيرآ كَثِير كَثِيرًا كثيرآ respelled
		أؤمن آمَنَ أُؤْمِنُ أؤمن lexicon
		أؤذيك آذَى أُؤْذِيكَ أؤذي+ك lexicon
		أصبحو أَصْبَحَ أَصْبَحُوا أصبحو respelled
		ولايمكنك أَمْكَنَ وَلَايُمْكِنُكَ و+لا+يمكن+ك respelled
		مازالت زَالَ مَازَالَتْ ما+زالت respelled
		مَصَانِعٌ مَصْنَع مَصَانِعُ مَصَانِعٌ revoweled
		بِقُلْمِهِ قَلَم بِقَلَمِهِ بِ+قُلْمِ+هِ revoweled
		بـ5 5 بـ5 بـ+5 lexicon
		و٢٠٢٠ 2020 و٢٠٢٠ و+٢٠٢٠ lexicon
		والـDNA DNA والـDNA و+الـ+DNA lexicon`) {
		analyses := mizan.Default().Analyze(row[0])
		if !slices.ContainsFunc(analyses, func(a mizan.Analysis) bool {
			return slices.Equal([]string{a.Lemma, a.Vocalized(), cuts(a), a.Source.String()}, row[1:])
		}) {
			t.Errorf("%s: no reading %v among %s", row[0], row[1:], describe(analyses))
		}
	}
}

func describe(analyses []mizan.Analysis) string {
	var lines []string
	for _, a := range analyses {
		lines = append(lines, strings.Join([]string{a.Lemma, a.Vocalized(), cuts(a), a.Features.String(), a.Source.String()}, " "))
	}
	return "\n\t" + strings.Join(lines, "\n\t")
}

const grammarSample = `
ضَرَبَ	VERB	ضرب	imperfect=i transitive masdar=ضَرْب	hit
جَلَسَ	VERB	جلس	imperfect=i intransitive masdar=جُلُوس	sit
رَغِبَ	VERB	رغب	imperfect=a indirect masdar=رَغْبَة	desire
أَمْكَنَ	VERB	مكن	transitive nopassive noimperative	be possible
رَمَى	VERB	رمي	imperfect=i transitive masdar=رَمْي	throw
قَلَم	NOUN	قلم	plural=أَقْلَام	pen
غُرْفَة	NOUN	غرف	plural=غُرَف	room
زَمِيل	NOUN	زمل	human plural=زُمَلَاء	colleague
فَلَّاح	NOUN	فلح	human plural=ون	farmer
`

func TestConstraints(t *testing.T) {
	a := newAnalyzer(t, mizan.WithoutDefaultLexicon(), mizan.WithLexicon(compile(t, grammarSample)))
	// A word that is right, one that is not, and the constraint between them.
	for _, row := range rows(`
		ضربوه ضربواه silent-alif
		رماه رمىه alif-maqsura
		غرفته غرفةه ta-marbuta
		فلاحوه فلاحونه nun-of-the-plural
		للقلم لالقلم alif-of-the-article
		القلم القلمه article-and-possessor
		الْقَلَم الْقَّلَم moon-letter
		ضربتها جلستها intransitive
		رغبها يرغبونها indirect
		ضربه ضربنيه one-object
		ضُرِبَ جُلِسَ passive-of-an-intransitive
		رُغِبَ رُغِبُوا impersonal-passive
		أَمْكَنَتْ أُمْكِنَتْ barred-passive
		اِضْرِبْ أَمْكِنْ barred-imperative
		سيضرب سضرب future
		بضرب بيضرب preposition
		قَلَمِهِ قَلَمُهِ pronoun-vowel
		بِقَلَمِهِ بِقَلَمَهُ case
		زُمَلَاؤُهُ زملااه hamza`) {
		licensed := func(word string) bool {
			return slices.ContainsFunc(a.Analyze(word), func(r mizan.Analysis) bool { return r.Source == mizan.Listed })
		}
		if !licensed(row[0]) || licensed(row[1]) {
			t.Errorf("%s: %s gives%s\nand %s gives%s", row[2], row[0], describe(a.Analyze(row[0])), row[1], describe(a.Analyze(row[1])))
		}
	}
	for _, r := range a.Analyze("زملاؤه") {
		if r.Features.Case != mizan.Nominative {
			t.Errorf("the typed seat was overruled: %s", r.Vocalized())
		}
	}
}

func TestTextAsPeopleHaveIt(t *testing.T) {
	// Escapes, since these differ in nothing that an editor shows.
	for _, test := range []struct{ name, typed, clean string }{
		{"NFD", norm.NFD.String("بأسئلتهم"), "بأسئلتهم"},
		{"NFD with vowels", norm.NFD.String("الْإِيمَانُ"), "الْإِيمَانُ"},
		{"shadda first", "\u0639\u064E\u0644\u0651\u064E\u0645", "\u0639\u064E\u0644\u064E\u0651\u0645"},
		{"doubled marks", "\u0642\u064E\u064E\u0644\u0645", "\u0642\u064E\u0644\u0645"},
		{"presentation forms", "\uFED7\uFEE0\uFEE2", "قلم"},
		{"ligature", "\uFEB3\uFEFC\uFEE1", "سلام"},
		{"ligature of a word", "\uFDF2", "الله"},
		{"tatweel", "بـقـلـمـه", "بقلمه"},
		{"Persian kaf and ya", "\u06A9\u0628\u06CC\u0631", "كبير"},
		{"wasla", "\u0671\u0633\u0645", "اسم"},
		{"Quranic sukun and pause", "\u0639\u0650\u0644\u06E1\u0645\u06DA", "عِلْم"},
		{"invisible marks", "\u200F\u0642\u200C\u0644\u200D\u0645\uFEFF", "قلم"},
	} {
		got, want := mizan.Default().Analyze(test.typed), mizan.Default().Analyze(test.clean)
		same := func(a, b mizan.Analysis) bool {
			return a.Lemma == b.Lemma && a.Features == b.Features && a.Vocalized() == b.Vocalized() && a.Source == b.Source
		}
		if len(want) == 0 || want[0].Source != mizan.Listed || !slices.EqualFunc(got, want, same) {
			t.Errorf("%s: got%s\nwant%s", test.name, describe(got), describe(want))
		}
		for _, a := range got {
			if joined := strings.ReplaceAll(cuts(a), "+", ""); joined != test.typed {
				t.Errorf("%s: the segments join to %q", test.name, joined)
			}
		}
	}
}

func TestNonWords(t *testing.T) {
	for text, want := range map[string]mizan.POS{
		"12.5": mizan.Numeral, "؟": mizan.Punctuation, "😀": mizan.Symbol, "Go": mizan.Other,
		"\u064E": mizan.Symbol, "\xff": mizan.Symbol, strings.Repeat("بت", 200): mizan.Other,
	} {
		if got := mizan.Default().Analyze(text); len(got) != 1 || got[0].POS != want || got[0].Vocalized() != text {
			t.Errorf("%.20q: got%s\nwant one %s", text, describe(got), want)
		}
	}
	if got := mizan.Default().Analyze(""); len(got) != 0 {
		t.Errorf("the empty string has %d readings", len(got))
	}
}

func TestScoresAreProbabilitiesBestFirst(t *testing.T) {
	analyses := mizan.Default().Analyze("وعلمه")
	var sum float64
	for i, a := range analyses {
		if sum += float64(a.Score); i > 0 && a.Score > analyses[i-1].Score {
			t.Errorf("reading %d outscores the one before it", i)
		}
	}
	if math.Abs(sum-1) > 1e-4 {
		t.Errorf("the scores sum to %f", sum)
	}
}

func TestTypedMarksRankReadings(t *testing.T) {
	// Each fits another lemma too, with a shadda left out or in pause.
	for _, row := range rows("قُمْ قَامَ\nقِفْ وَقَفَ\nعَلِمَ عَلِمَ\nقَدَمَ قَدَم") {
		if best := mizan.Default().Analyze(row[0])[0]; best.Lemma != row[1] {
			t.Errorf("%s: got %s, want %s", row[0], best.Lemma, row[1])
		}
	}
}

func TestStrictSpelling(t *testing.T) {
	for _, a := range newAnalyzer(t, mizan.StrictSpelling()).Analyze("الجامعه") {
		if a.Source == mizan.Respelled {
			t.Errorf("got %s", a.Vocalized())
		}
	}
}

func TestUserLexicon(t *testing.T) {
	a := newAnalyzer(t, mizan.WithLexicon(compile(t, "قَلَم\tNOUN\tقلم\t-\tstylus\nفَسْفَكَ\tVERB\t-\ttransitive\tmade up\n")))
	gloss := func(word, lemma string) (glosses []string) {
		for _, r := range a.Analyze(word) {
			if r.Lemma == lemma && r.Source == mizan.Listed {
				glosses = append(glosses, r.Gloss())
			}
		}
		return slices.Compact(glosses)
	}
	for _, row := range rows(`
		بقلمه قَلَم stylus
		أقلام قَلَم
		سيفسفكونه فَسْفَكَ made up
		الفسفكة فَسْفَكَة made up (verbal noun)`) {
		if got, want := strings.Join(gloss(row[0], row[1]), "/"), strings.Join(row[2:], " "); got != want {
			t.Errorf("%s: got %q, want %q", row[0], got, want)
		}
	}
	if gloss("بيت", "بَيْت") == nil {
		t.Error("the embedded lexicon is gone")
	}
	if _, err := mizan.New(mizan.WithLexicon(nil)); err == nil {
		t.Error("a nil lexicon was accepted")
	}
}

func TestAnalysisAsJSON(t *testing.T) {
	a := newAnalyzer(t, mizan.WithoutDefaultLexicon(), mizan.WithLexicon(compile(t, grammarSample)))
	got, err := json.Marshal(a.Analyze("وسيضربونها")[0])
	want := `{"lemma":"ضَرَبَ","pos":"VERB","vocalized":"وَسَيَضْرِبُونَهَا","root":"ضرب","pattern":"فَعَلَ","gloss":"hit",` +
		`"features":{"Aspect":"Imp","Gender":"Masc","Mood":"Ind","Number":"Plur","Person":"3","Voice":"Act"},"segments":[` +
		`{"text":"و","role":"proclitic","lemma":"وَ","pos":"CCONJ"},{"text":"س","role":"proclitic","lemma":"سَ","pos":"PART"},` +
		`{"text":"يضربون","role":"stem","lemma":"ضَرَبَ","pos":"VERB",` +
		`"features":{"Aspect":"Imp","Gender":"Masc","Mood":"Ind","Number":"Plur","Person":"3","Voice":"Act"}},` +
		`{"text":"ها","role":"enclitic","lemma":"هِيَ","pos":"PRON","features":{"Case":"Acc","Gender":"Fem","Number":"Sing","Person":"3"}}],` +
		`"source":"lexicon","score":1}`
	if err != nil || string(got) != want {
		t.Errorf("got  %s, %v\nwant %s", got, err, want)
	}
}

func TestManyGoroutines(t *testing.T) {
	const text = "وقال المتحدث إن الحكومة ستعلن نتائج الانتخابات في زمبرقستان غدا."
	want := newAnalyzer(t).Lemmatize(text)
	a := newAnalyzer(t)
	var group sync.WaitGroup
	for range 16 {
		group.Go(func() {
			for range 20 {
				forms, err := a.Generate("قَالَ", mizan.Features{Mood: mizan.Imperative})
				if got := a.Lemmatize(text); !slices.Equal(got, want) || len(forms) == 0 {
					t.Errorf("got %v and %v, %v", got, forms, err)
				}
			}
		})
	}
	group.Wait()
}

func FuzzAnalyze(f *testing.F) {
	for _, seed := range []string{"وَبِكُتُبِهِمْ", "ٱلْكِتَٰبُ", "جميييل", "\uFEF7\u0646", "بـ5", "\u0654", "ا\xd8", "لللغة"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, word string) {
		for _, a := range mizan.Default().Analyze(word) {
			var joined string
			for _, s := range a.Segments() {
				joined += s.Text
			}
			if _, err := json.Marshal(a); joined != word || err != nil {
				t.Fatalf("the segments join to %q; JSON: %v", joined, err)
			}
		}
	})
}

func TestCacheChangesNoAnswer(t *testing.T) {
	words := strings.Fields("وكتبه الى زمبرقستان ٣ ، مَسَاجِدٌ ولايمكن")
	a := newAnalyzer(t)
	answers := func() string {
		var all []mizan.Analysis
		for _, word := range words {
			all = a.AppendAnalyses(all, word)
		}
		text, err := json.Marshal(a.AppendTags(all, words))
		if err != nil {
			t.Fatal(err)
		}
		return string(text)
	}
	cold := answers()
	for range 1000 { // enough for the caches to start and fill
		a.TagWords(words)
		for _, word := range words {
			a.Analyze(word)
		}
	}
	if warm := answers(); warm != cold {
		t.Errorf("cold %s\nwarm %s", cold, warm)
	}
}
