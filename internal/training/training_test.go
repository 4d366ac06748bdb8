package training

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/lexicon"
)

const sampleLexicon = `فِي	ADP	-	possessor	in
لَمْ	PART	-	-	not
أَنَّ	SCONJ	-	object	that
أَنَّ	VERB	ءنن	imperfect=i intransitive	moan
كَتَبَ	VERB	كتب	imperfect=u transitive	write
عَلِمَ	VERB	علم	imperfect=a transitive	know
عَلَّمَ	VERB	علم	transitive	teach
كِتَاب	NOUN	كتب	plural=كُتُب	book
مَصْدَر	NOUN	صدر	plural=مَصَادِر	source
مِصْرِيّ	NOUN	-	human	Egyptian
مِصْرِيّ	ADJ	-	-	Egyptian
أَكْثَر	ADJ	كثر	elative	more
أَكْثَرَ	VERB	كثر	transitive	do much
قَبْلَ	ADP	قبل	forms=قَبْلَ:acc,قَبْلِ:gen	before
قَبْل	NOUN	قبل	-	time before
مِصْر	PROPN	-	gender=f diptote	Egypt
`

func compileSample(t testing.TB) *compiled.File {
	t.Helper()
	l, err := lexicon.Read(strings.NewReader(sampleLexicon), "sample")
	if err != nil {
		t.Fatal(err)
	}
	return (*compiled.File)(l)
}

func TestLabels(t *testing.T) {
	v := newVocabulary(compileSample(t), nil)
	for _, c := range []struct {
		sentence string
		word     int
		want     string
	}{
		{"عَلِمَ", 0, "VERB Aspect=Perf|Gender=Masc|Number=Sing|Person=3|Voice=Act"},
		{"عَلَمَ", 0, ""}, // no shadda was left out
		{"فِي", 0, "ADP _"},
		{"أَنَّ", 0, "SCONJ _"},
		{"تَكْتُبُ", 0, "VERB Aspect=Imp|Gender=Fem|Mood=Ind|Number=Sing|Person=3|Voice=Act"},
		{"تَكْتُبُ/2.", 0, "VERB Aspect=Imp|Gender=Masc|Mood=Ind|Number=Sing|Person=2|Voice=Act"},
		{"قَبْلَ الْكِتَابِ", 0, "ADP Case=Acc"},
		{"فِي أَكْثَرَ", 1, "ADJ Case=Gen|Definite=Ind|Gender=Masc|Number=Sing"},
		{"أَكْثَرَ الْمِصْرِيُّ", 0, "VERB Aspect=Perf|Gender=Masc|Number=Sing|Person=3|Voice=Act"},
		{"مِصْرِيٌّ", 0, "NOUN Case=Nom|Definite=Ind|Gender=Masc|Number=Sing"},
		{"مَصَادِرُ مِصْرِيَّةٌ/A", 0, "NOUN Case=Nom|Definite=Ind|Gender=Masc|Number=Plur"},
		{"مَصَادِرُ مِصْرِيَّةٌ/A", 1, "ADJ Case=Nom|Definite=Ind|Gender=Fem|Number=Sing"},
		{"مَصَادِرُ الْكِتَابِ", 0, "NOUN Case=Nom|Definite=Cons|Gender=Masc|Number=Plur"},
		{"فِي مِصْرَ/P، لَمْ", 1, "PROPN Case=Gen|Definite=Ind|Gender=Fem|Number=Sing"},
		{"فِي مِصْرَ/P، لَمْ", 2, "PUNCT _"},
	} {
		l := v.readSentence(c.sentence, 0)[c.word]
		var got []string
		for _, i := range l.right {
			got = append(got, l.word.readings[i].POS.String()+" "+l.word.readings[i].Features.String())
		}
		if strings.Join(got, ", ") != c.want {
			t.Errorf("word %d of %s: got %q, want %q", c.word, c.sentence, got, c.want)
		}
	}
}

func FuzzReadSentence(f *testing.F) {
	f.Add("فِي مِصْرَ/P، 12/2 لَمْ/")
	file := compileSample(f)
	f.Fuzz(func(t *testing.T, line string) {
		for _, l := range newVocabulary(file, nil).readSentence(line, 0) {
			if len(l.word.readings) == 0 || len(l.right) > 0 && slices.Max(l.right) >= len(l.word.readings) {
				t.Fatalf("%q has readings %v of %d", l.vowelled, l.right, len(l.word.readings))
			}
		}
	})
}

func TestPreferences(t *testing.T) {
	if _, err := parsePreferences(statedPreferences); err != nil {
		t.Error(err)
	}
	for _, bad := range []string{"عِلْم NOUN", "عِلْم NAME 2", "عِلْم NOUN x", "ilm NOUN 2"} {
		if _, err := parsePreferences(bad); err == nil {
			t.Errorf("%q was accepted", bad)
		}
	}
}

func sampleJob(t *testing.T, counts string) Job {
	t.Helper()
	write := func(text string) string {
		path := filepath.Join(t.TempDir(), "corpus.txt")
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		return path
	}
	// Only context tells the book from the verb, and the jussive from the indicative.
	labelled := strings.Repeat("كَتَبَ فِي كُتُبٍ.\nيَكْتُبُ الْكِتَابَ.\nلَمْ يَكْتُبْ فِي الْكِتَابِ.\n", 40)
	return Job{
		Lexicon: compileSample(t), Sentences: fstest.MapFS{"a.txt": {Data: []byte(labelled)}}, HoldOut: true,
		Prose: write("كتب المصري في كتب مصر.\n"), News: write("لم يعلم زغبوط\n"), Counts: write(counts),
	}
}

func TestRunLearnsContextAndRepeatsItself(t *testing.T) {
	job := sampleJob(t, "في 10\nكتاب 2\n")
	first, err := job.Run()
	if err != nil {
		t.Fatal(err)
	}
	if r := first.InContext; r.Labelled == 0 || r.Readings != r.Words || first.OddsAlone.Readings == r.Words {
		t.Errorf("odds alone: %v\nin context: %v", first.OddsAlone, r)
	}
	second, err := job.Run()
	if err != nil || !bytes.Equal(first.Odds.Bytes(), second.Odds.Bytes()) || !bytes.Equal(first.Context.Bytes(), second.Context.Bytes()) {
		t.Errorf("a second run differs: %v", err)
	}
}

func TestRunNamesAFaultyLine(t *testing.T) {
	if _, err := sampleJob(t, "في 10\nكتاب\n").Run(); err == nil || !strings.Contains(err.Error(), "corpus.txt: line 2") {
		t.Errorf("got %v", err)
	}
}
