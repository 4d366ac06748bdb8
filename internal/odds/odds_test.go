package odds

import (
	"bytes"
	"math"
	"testing"

	"github.com/mizan-morph/mizan/internal/clitic"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/paradigm"
)

var (
	active  = paradigm.Features{Aspect: paradigm.Perfect, Voice: paradigm.Active, Person: paradigm.Third}
	passive = paradigm.Features{Aspect: paradigm.Perfect, Voice: paradigm.Passive, Person: paradigm.Third}
)

func TestTableFollowsCounts(t *testing.T) {
	const common, rare, oftenPassive, unseen, unknown = 1, 2, 3, 4, 5
	var c Counts
	count := func(id uint32, f paradigm.Features, n float64) {
		c.Lemma(id, paradigm.Verb, 0).Add(SlotsOf(paradigm.Verb, f, 0, 0), n)
	}
	count(common, active, 900_000)
	count(rare, active, 9_000)
	count(oftenPassive, passive, 90_000)
	count(oftenPassive, active, 1_000)
	count(unseen, active, 0)
	table := c.Table()
	weight := func(id uint32, flags compiled.Flags, f paradigm.Features) float64 {
		return float64(table.Lemma(id, paradigm.Verb, flags).Reading(f, 0, 0))
	}
	if ratio := weight(common, 0, active) / weight(rare, 0, active); math.Abs(ratio/100-1) > 0.2 {
		t.Errorf("a lemma a hundred times as common weighs %v times as much", ratio)
	}
	if weight(oftenPassive, 0, passive) <= weight(oftenPassive, 0, active) || weight(common, 0, passive) >= weight(common, 0, active) {
		t.Error("a lemma does not have its own odds of the passive")
	}
	if weight(unknown, 0, active) <= weight(unseen, 0, active) {
		t.Error("a new entry loses to one that never occurs")
	}
	if weight(unknown, compiled.Derived, active) >= weight(unseen, 0, active) {
		t.Error("a derived lemma that never occurs does not lose to a written one")
	}
}

func TestEveryReadingHasAWeight(t *testing.T) {
	rarest := paradigm.Features{
		Aspect: paradigm.Imperfect, Mood: paradigm.Jussive, Voice: paradigm.Passive, Person: paradigm.Third,
		Gender: paradigm.Feminine, Number: paradigm.Plural, Case: paradigm.Genitive, Definite: paradigm.Construct,
	}
	if clitic.PrefixCount() > prefixWidth || clitic.SuffixCount() > suffixWidth {
		t.Fatal("the clitics have outgrown their rows")
	}
	even := Even()
	for pos := range paradigm.Other + 2 {
		for prefix := range clitic.Prefix(clitic.PrefixCount()) {
			for suffix := range clitic.Suffix(clitic.SuffixCount()) {
				if w := Embedded().Lemma(7, pos, compiled.Derived).Reading(rarest, prefix, suffix); !(w > 0 && w < 1) {
					t.Fatalf("%v with prefix %d and suffix %d weighs %v", pos, prefix, suffix, w)
				}
				if w := even.Lemma(7, pos, 0).Reading(rarest, prefix, suffix); w != 1 {
					t.Fatalf("an even weight is %v", w)
				}
			}
		}
	}
}

func TestEmbeddedTableIsInThisFormat(t *testing.T) {
	if !bytes.Equal(Embedded().Bytes(), embedded) {
		t.Error("odds.bin is stale: train again")
	}
}
