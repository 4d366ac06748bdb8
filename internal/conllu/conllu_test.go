package conllu

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/lexicon"
)

func smallAnalyzer(t testing.TB) *mizan.Analyzer {
	t.Helper()
	l, err := lexicon.Read(strings.NewReader("قَلَم\tNOUN\tقلم\t-\tpen, reed pen\nضَرَبَ\tVERB\tضرب\timperfect=i\thit\n"), "test")
	if err != nil {
		t.Fatal(err)
	}
	a, err := mizan.New(mizan.WithoutDefaultLexicon(), mizan.WithLexicon(l))
	if err != nil {
		t.Fatal(err)
	}
	return a
}

const sample = `# sent_id = 7
# text = ضربوه بالقلم.
1-2	ضربوه	_	_	_	_	_	_	_	Vform=ضَرَبُوهُ
1	ضربو	ضَرَبَ	VERB	_	Aspect=Perf|Gender=Masc|Number=Plur|Person=3|Voice=Act	_	_	_	Gloss=hit|Root=ضرب
2	ه	هُوَ	PRON	_	Case=Acc|Gender=Masc|Number=Sing|Person=3	_	_	_	_
3-4	بالقلم	_	_	_	_	_	_	_	SpaceAfter=No|Vform=بِالْقَلَمِ
3	ب	بِ	ADP	_	_	_	_	_	_
4	القلم	قَلَم	NOUN	_	Case=Gen|Definite=Def|Gender=Masc|Number=Sing	_	_	_	Gloss=pen,reed-pen|Root=قلم
5	.	.	PUNCT	_	_	_	_	_	_

`

func TestAppend(t *testing.T) {
	var sentence []mizan.Tagged
	for tagged, err := range smallAnalyzer(t).Tag(strings.NewReader("ضربوه  بالقلم.")) {
		if err != nil {
			t.Fatal(err)
		}
		sentence = append(sentence, tagged)
	}
	if diff := cmp.Diff(sample, string(Append(nil, 7, sentence))); diff != "" {
		t.Error(diff)
	}
}

// The clitic is marked by SpaceAfter alone, and the case is wrong on purpose.
const glued = `1	ب	بِ	ADP	_	_	_	_	_	SpaceAfter=No
2	القلم	قلم	ADJ	_	Case=Nom	_	_	_	_
2.1	_	_	_	_	_	_	_	_	_`

func TestEvaluation(t *testing.T) {
	e := Evaluation{Analyzer: smallAnalyzer(t)}
	if err := e.Add(strings.NewReader(sample + glued)); err != nil {
		t.Fatal(err)
	}
	want := []Score{
		{"coverage", 3, 3}, {"split", 3, 3}, {"upos", 2, 3}, {"major_pos", 3, 3}, {"bare_lemma", 3, 3}, {"Aspect", 1, 1},
		{"Case", 1, 2}, {"Definite", 1, 1}, {"Gender", 2, 2}, {"Number", 2, 2}, {"Person", 1, 1}, {"Voice", 1, 1},
	}
	if diff := cmp.Diff(want, e.Scores()); diff != "" {
		t.Error(diff)
	}
	if err := e.Add(strings.NewReader("# fine\n1\tshort\n")); err == nil || !strings.Contains(err.Error(), "line 2") {
		t.Errorf("a short line gave %v", err)
	}
}

func FuzzEvaluation(f *testing.F) {
	f.Add(sample)
	f.Add(glued)
	a := smallAnalyzer(f)
	f.Fuzz(func(t *testing.T, treebank string) {
		e := Evaluation{Analyzer: a}
		_ = e.Add(strings.NewReader(treebank))
		for _, s := range e.Scores() {
			if s.Right > s.Total {
				t.Fatalf("%+v", s)
			}
		}
	})
}
