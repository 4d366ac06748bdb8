package convert

import (
	"slices"
	"strings"
	"testing"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/lexicon"
)

func TestEntries(t *testing.T) {
	for name, c := range map[string]struct {
		lemma, pos, forms string
		want              []string
	}{
		"a feminine in no ending": {
			"$ms", "NOUN", "$amosN:f.sg.nom.indef,$umuwsN:f.pl.nom.indef",
			[]string{"$amos	NOUN	-	gender=f nodual plural=$umuws"},
		},
		"a plural tagged by its ending": {
			"AmtHAn", "NOUN", "AimotiHaAnN:m.sg.nom.indef,AimotiHaAnaAni:m.du.nom.indef,AimotiHaAnaAtN:f.pl.nom.indef",
			[]string{"AimotiHaAn	NOUN	-	plural=At"},
		},
		"a nisba without shadda, and a shadda on the article": {
			"lgwy", "ADJ", "lugawiyN:m.sg.nom.indef,Al~lugawiyapu:f.sg.nom.def",
			[]string{"lugawiy~	ADJ	-	nodual plural=none"},
		},
		"homographs keep their own plurals": {
			"mwZ~f", "NOUN", "muwaZ~af:m.sg,muwaZ~if:m.sg,muwaZ~afuwna:m.pl.nom",
			[]string{"muwaZ~af	NOUN	-	nodual plural=wn", "muwaZ~if	NOUN	-	-"},
		},
		"two imperfects": {
			"Ekf", "VERB", "Eakafa:perf.act.3.m.sg,yaEokufu:impf.ind.act.3.m.sg,yaEokifu:impf.ind.act.3.m.sg",
			[]string{"Eakafa	VERB	-	imperfect=u,i transitive"},
		},
		"an irregular form is an extra": {
			"jabal", "NOUN", "jabalN:m.sg.nom.indef,jabalaAni:m.du.nom.indef,jubayolK:m.sg.gen.indef",
			[]string{"jabal	NOUN	-	extra=jubayolK:m.sg.gen.indef"},
		},
		"form I with no imperfect is listed": {
			"Easaba", "VERB", "Easaba:perf.act.3.m.sg",
			[]string{"Easaba	VERB	-	transitive forms=Easaba:perf.act.3.m.sg"},
		},
	} {
		source := parse(t, c.lemma+"\t"+c.pos+"\t-\tforms="+c.forms)
		entries, err := Word{Entry: lexicon.Entry{Lemma: abjad.Arabic(c.lemma), POS: source.POS}, Forms: source.Only}.Entries()
		var got, want []string
		for _, e := range entries {
			e.Root, e.Gloss = "", "" // they depend on the embedded lexicon
			got = append(got, e.String())
		}
		for _, line := range c.want {
			want = append(want, parse(t, line).String())
		}
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("%s: got %v\n%s\nwant\n%s", name, err, strings.Join(got, "\n"), strings.Join(want, "\n"))
		}
	}
}

func parse(t *testing.T, line string) lexicon.Entry {
	t.Helper()
	e, err := lexicon.ParseEntry(line)
	if err != nil {
		t.Fatal(err)
	}
	return e
}
