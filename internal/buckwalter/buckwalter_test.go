package buckwalter

import (
	"slices"
	"strings"
	"testing"

	"github.com/mizan-morph/mizan/lexicon"
)

const sample = `; in the layout of dictStems
;--- Hrb
;; Harob_1
Hrb	Harob	Ndu	war;warfare
Hrwb	Huruwb	N	wars
mHArb	muHArab	N	wars
HrAb	HirAb	N	bayonets
;--- Hmr
;; >aHomar_1
>Hmr	>aHomar	Nel	red
HmrA'	HamorA'	N0_Nh	red
HmrA&	HamorA&	Nh	red
Hmr	Humor	N	red
;--- wSl
;; waSal-i_1
wSl	waSal	PV_intr	arrive
Sl	Sil	IV_intr	arrive
;; waSal-i_2
wSl	waSal	PV	link
;; {it~aSal_1
AtSl	{it~aSal	PV_intr	get in touch
;--- nsy
;; nasiy-a_1
nsy	nasiy	PV_no-w	forget
nsy	nosay	IV_Ann	forget
;--- Abw
;; >ab_1
>b	>ab	Ndu	father
>bw	>abuw	N0_Nh	father
;--- qhw
;; maqohaY_1
mqhY	maqohaY	N0	caf` + "\xe9" + `
mqhy	maqohay	NAn_Nayn	caf` + "\xe9" + `s
mqAhy	maqAhiy	N0_Nh	caf` + "\xe9" + `s
;--- lHZ
;; laHoZap_1
lHZ	laHoZ	Napdu_L	instant
lHZ	laHaZ	NAt_L	instants
;
;; luwzAn_1
lwzAn	luwzAn	Nprop	Lausanne
;; bihi_1
bh	bihi	FW-Wa	by it <pos>bi/PREP+hi/PRON_3MS</pos>
broken line
`

func TestImport(t *testing.T) {
	var reasons []string
	entries, err := Import(strings.NewReader(sample), func(_ int, _, reason string) { reasons = append(reasons, reason) })
	want := []string{
		">ab	NOUN	'bw	fivenoun	father",
		">aHomar	ADJ	Hmr	elative fem=HamoraA' plural=Humor	red",
		"Ait~aSala	VERB	wSl	intransitive	get in touch",
		"Harob	NOUN	Hrb	plural=Huruwb	war, warfare",
		"laHoZap	NOUN	lHZ	plural=laHaZaAt	instant",
		"luwzaAn	PROPN	-	-	Lausanne",
		"maqohaY	NOUN	qhw	plural=maqaAhiy	café",
		"nasiya	VERB	nsy	imperfect=a transitive	forget",
		"waSala	VERB	wSl	imperfect=i transitive	arrive, link",
	}
	if err != nil || len(entries) != len(want) {
		t.Fatalf("got %v, %v", entries, err)
	}
	for i, e := range entries {
		if own, _ := lexicon.ParseEntry(want[i]); e.String() != own.String() {
			t.Errorf("got %s, want %s", e, own)
		}
	}
	if want := []string{errLine.Error(), noPattern, farGloss, errClitics.Error()}; !slices.Equal(reasons, want) {
		t.Errorf("left out %q, want %q", reasons, want)
	}
}

func TestLevenshtein(t *testing.T) {
	for words, want := range map[[2]string]int{{"side/aspect", "sides/aspects"}: 2, {"kitten", "sitting"}: 3, {"", "ab"}: 2} {
		if got := levenshtein(words[0], words[1]); got != want {
			t.Errorf("%q: got %d, want %d", words, got, want)
		}
	}
}

func FuzzImport(f *testing.F) {
	f.Add(sample)
	f.Fuzz(func(t *testing.T, text string) {
		entries, _ := Import(strings.NewReader(text), func(int, string, string) {})
		if _, err := lexicon.Compile(entries); err != nil {
			t.Error(err)
		}
	})
}
