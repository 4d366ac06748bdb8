package fst_test

import (
	"fmt"
	"log"

	"github.com/mizan-morph/mizan/fst"
)

func ExampleRules() {
	rules, err := fst.CompileRules(fst.Classes{"C": "dmy", "V": "aiu"},
		fst.Rule{Name: "metathesis", Expr: `C V \1 -> \2 \1 \1 || C _ V`},
		fst.Rule{Name: "shadda", Expr: `C \1 -> \1 ~`},
	)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(rules.Down("yamdudu"))
	fmt.Println(rules.Up("yamud~u"))
	// Output:
	// yamud~u
	// [yamdudu yamuddu yamud~u] <nil>
}

func ExampleMap() {
	var b fst.Builder
	b.Add([]byte("saw"), 7)
	b.Add([]byte("seen"), 7)
	b.Add([]byte("saw"), 3)
	data, err := b.Bytes()
	if err != nil {
		log.Fatal(err)
	}
	m, err := fst.Load(data)
	if err != nil {
		log.Fatal(err)
	}
	outs := m.Get([]byte("saw"))
	fmt.Println(outs.Len(), outs.At(0), outs.At(1))
	// Output: 2 3 7
}
