package fit_test

import (
	"bytes"
	"os"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/guess"
	"github.com/mizan-morph/mizan/internal/guess/fit"
	"github.com/mizan-morph/mizan/internal/lookup"
	"github.com/mizan-morph/mizan/lexicon"
	"github.com/mizan-morph/mizan/paradigm"
)

func offers(m *guess.Model, text, lemma string) bool {
	var word abjad.Word
	word.Read(text)
	return slices.ContainsFunc(m.Append(nil, &word, guess.AnyWord), func(r lookup.Reading) bool {
		return r.Guess.Lemma == norm.NFC.String(lemma)
	})
}

func TestModelGeneralisesFromEntries(t *testing.T) {
	const source = "قَالَ\tVERB\tقول\timperfect=u\nمِفْتَاح\tNOUN\tفتح\tplural=مَفَاتِيح\nمَدَّ\tVERB\tمدد\timperfect=u\n"
	entries, err := lexicon.Parse(strings.NewReader(source), "test")
	if err != nil {
		t.Fatal(err)
	}
	data, err := fit.Model(entries)
	if err != nil {
		t.Fatal(err)
	}
	if again, _ := fit.Model(entries); !bytes.Equal(data, again) {
		t.Error("the same entries gave two models")
	}
	model, err := guess.Load(data)
	if err != nil {
		t.Fatal(err)
	}
	for word, lemma := range map[string]string{"يزورون": "زَارَ", "زرنا": "زَارَ", "بالمصابيح": "مِصْبَاح", "رددتم": "رَدَّ"} {
		if !offers(model, word, lemma) {
			t.Errorf("%s is not read as %s", word, lemma)
		}
	}
	if word, lemma := "يستغفرون", "اِسْتَغْفَرَ"; offers(model, word, lemma) {
		t.Error("a pattern that no entry has was guessed")
	}
}

// The embedded model need not be fresh, but it must still suit the grammar and
// the lexicon. If this fails, run go generate in internal/guess.
func TestEmbeddedModelSuitsTheLexicon(t *testing.T) {
	entries, err := fit.Entries(os.DirFS("../../../lexicon/data"))
	if err != nil {
		t.Fatal(err)
	}
	var tried, offered int
	for i := 0; i < len(entries); i += 37 {
		if e := entries[i]; e.Root != "" && e.POS <= paradigm.Verb {
			forms, err := e.Forms()
			if err != nil {
				t.Fatal(err)
			}
			if tried++; offers(guess.Default(), forms[i%min(len(forms), 30)].Text, e.Lemma) {
				offered++
			}
		}
	}
	if tried < 100 || offered*100 < tried*90 {
		t.Errorf("the lemma is offered for %d of %d vowelled forms", offered, tried)
	}
}
