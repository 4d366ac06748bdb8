package textio

import (
	"errors"
	"fmt"
	"io"
	"iter"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
)

func show(t *testing.T, rows iter.Seq2[Row, error]) (shown string) {
	t.Helper()
	for row, err := range rows {
		if err != nil {
			t.Fatal(err)
		}
		shown += fmt.Sprintf("%d%q", row.Line, row.Cells)
	}
	return shown
}

func TestQuotedCellsSpanLines(t *testing.T) {
	for in, want := range map[string]string{
		"a\t\"b\r\n\r\n\"\"c\"\"\"\td\ne": `1["a" "b\n\n\"c\"" "d"]4["e"]`,
		"\"a\nb\"\t\"\nc\"":               `1["a\nb" "c"]`,
		// Stray quotes join nothing.
		"a\t\"b\nc\td\"":   `1["a" "\"b"]2["c" "d\""]`,
		"\"a\t1\nb\"\t2":   `1["\"a" "1"]2["b\"" "2"]`,
		"\"a\nb\nc\" d\ne": `1["\"a"]2["b"]3["c\" d"]4["e"]`,
		"\"a\nb":           `1["\"a"]2["b"]`,
		"\"a" + strings.Repeat("\n", maxRowLines) + "b\"": `1["\"a"]101["b\""]`,
	} {
		if got := show(t, Rows(strings.NewReader(in))); got != want {
			t.Errorf("%q: got %s, want %s", in, got, want)
		}
	}
}

var prices = Table{
	Columns: [][]string{{"item", "name"}, {"price"}},
	IsData:  func(cells []string) bool { return strings.ContainsAny(cells[len(cells)-1], "0123456789") },
}

func TestTable(t *testing.T) {
	for in, want := range map[string]string{
		"tea\t1":                             `1["tea" "1"]`,
		"item\t1":                            `1["item" "1"]`,
		"Item price\ntea 1":                  `2["tea 1"]`,
		"ITEM\tcost\ntea\t1":                 `2["tea" "1"]`,
		"Our shop\n\nitem\tprice\ntea\t1":    `1["# Our shop"]4["tea" "1"]`,
		"Our shop\ntea\t1":                   `1["Our shop"]2["tea" "1"]`,
		"price\tname\titem\n1\tChai\ttea":    `2["tea" "1"]`,
		"tea\t1\nitem\tprice":                `1["tea" "1"]2["item" "price"]`,
		"item\tprice\tnote\ntea\t1\tchecked": `2["tea" "1"]`,
	} {
		if got := show(t, prices.Rows(strings.NewReader(in))); got != want {
			t.Errorf("%q: got %s, want %s", in, got, want)
		}
	}
}

func TestLiveTableHoldsNothingBack(t *testing.T) {
	live, later := prices, strings.NewReader("item\n")
	live.Live = true
	for row, err := range live.Rows(io.MultiReader(strings.NewReader("Our shop\n"), later)) {
		if err != nil {
			t.Fatal(err)
		}
		if err := row.Explain(errors.New("no price")); later.Len() == 0 || !strings.Contains(err.Error(), "title") {
			t.Errorf("got %v with %d bytes unread", err, later.Len())
		}
		break
	}
}

func TestLimit(t *testing.T) {
	limit := Limit{lines: 2, mebibytes: 1}
	for in, fits := range map[string]bool{
		"a\r\nb\r\n": true, "a\nb\nc\n": false, "a\rb\rc\r": false,
		strings.Repeat("a", 1<<20): true, strings.Repeat("a", 1<<20+1): false,
	} {
		if _, err := io.ReadAll(limit.Reader(strings.NewReader(in))); (err == nil) != fits {
			t.Errorf("%.20q: got %v", in, err)
		}
	}
}

func TestTextIsDecodedOnce(t *testing.T) {
	const latin1 = "\xe7\xe8\n" // which detection refuses
	once, err := NewReader(strings.NewReader(latin1), UTF8)
	if got, again := read(once, Detect); got != latin1 || errors.Join(err, again) != nil {
		t.Errorf("got %q, %v, %v", got, err, again)
	}
}

func TestFallbackOnlySettlesDoubt(t *testing.T) {
	for _, data := range []string{sample, encode(t, charmap.Windows1256, sample), encode(t, charmap.ISO8859_6, sample)} {
		r, err := NewReaderOr(strings.NewReader(data), ISO88596)
		if got, again := read(r, Detect); got != sample || errors.Join(err, again) != nil {
			t.Errorf("got %q, %v, %v", got, err, again)
		}
	}
}
