package paradigm_test

import (
	"encoding/json"
	"fmt"
	"testing"

	"github.com/mizan-morph/mizan/paradigm"
)

func TestFeaturesAsText(t *testing.T) {
	want := paradigm.Features{Case: paradigm.Genitive, Number: paradigm.Plural, Definite: paradigm.Construct}
	got, err := paradigm.ParseFeatures("number=PLUR | Definite=Cons|Case=Gen")
	if got != want || err != nil || got.String() != "Case=Gen|Definite=Cons|Number=Plur" {
		t.Errorf("got %s, %v", got, err)
	}
	text, _ := json.Marshal(want)
	var back paradigm.Features
	if err := json.Unmarshal(text, &back); err != nil || back != want || string(text) != `{"Case":"Gen","Definite":"Cons","Number":"Plur"}` {
		t.Errorf("%s came back as %s, %v", text, back, err)
	}
	for _, bad := range []string{"Case", "Case=Dat", "Tense=Past", "Case=Nom|Case=Acc"} {
		if _, err := paradigm.ParseFeatures(bad); err == nil {
			t.Errorf("%s was accepted", bad)
		}
	}
}

func TestCliticsAsText(t *testing.T) {
	want := paradigm.Clitics{Question: true, Conjunction: paradigm.Fa, Proclitic: paradigm.Sa, Pronoun: paradigm.Me, SecondPronoun: paradigm.Her}
	if got, err := paradigm.ParseClitics("A+fa+sa+i+ha"); got != want || err != nil || got.String() != "a+fa+sa+i+ha" {
		t.Errorf("got %s, %v", got, err)
	}
	for _, bad := range []string{"wa+fa", "al", "hu+ha+hum", "+"} {
		if _, err := paradigm.ParseClitics(bad); err == nil {
			t.Errorf("%s was accepted", bad)
		}
	}
}

func ExampleConjugate() {
	verb, err := paradigm.Conjugate("قَالَ", "يَقُولُ")
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(verb.Forms()[0].Text)
	fmt.Println(verb.ActiveParticiple())
	// Output:
	// قُلْتُ
	// قَائِل
}
