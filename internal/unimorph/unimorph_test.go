package unimorph

import (
	"strings"
	"testing"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/lexicon"
)

func TestWrite(t *testing.T) {
	l, err := lexicon.Read(strings.NewReader("kataba\tVERB\tktb\timperfect=u\nkitaAb\tNOUN\tktb\tplural=kutub\n"), "small")
	if err != nil {
		t.Fatal(err)
	}
	var text strings.Builder
	if err := Write(&text, l); err != nil {
		t.Fatal(err)
	}
	for _, row := range [][3]string{
		{"kataba", "katabotu", "V;1;SG;PST;PFV;ACT"},
		{"kataba", "yukotabo", "V;3;SG;MASC;IPFV;LGSPEC1;PASS"},
		{"kataba", "Aukotubiy", "V;2;SG;FEM;IMP;ACT"},
		{"kitaAb", "Alokutubi", "N;PL;MASC;DEF;GEN"},
		{"makotuwb", "makotuwbapN", "ADJ;SG;FEM;INDF;NOM"},
	} {
		if !strings.Contains(text.String(), abjad.Arabic(row[0])+"\t"+abjad.Arabic(row[1])+"\t"+row[2]+"\n") {
			t.Errorf("no row %q", row)
		}
	}
}
