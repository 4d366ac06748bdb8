package delaf_test

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/mizan-morph/mizan/delaf"
)

// Both automata hold "a", which ends at line 0, and "a" with ba, at line 1.
const (
	classicBin = "\x00\x00\x00\x1a" +
		"\x80\x01" + "\x00a\x00\x00\x0b" + // at 4
		"\x00\x01\x00\x00\x00" + "\x06\x28\x00\x00\x15" + // at 11
		"\x00\x00\x00\x00\x01" // at 21
	newBin = "\x01\x01\x03\x03\x03\x00\x00\x00\x10" +
		"\x01\x01" + // at 9
		"\x03\x00" + "\x88\x31\x09" + // at 11
		"\x02" + "a\x0b" // at 16
	inf = "0000000002\r\n.X\r\n1o.N+k:s,__10.V\r\n"
)

func lines(bin, inf string) ([]string, error) {
	d, err := delaf.LoadCompressed([]byte(bin), strings.NewReader(inf))
	if err != nil {
		return nil, err
	}
	var out []string
	for e, err := range d.All() {
		if err != nil {
			return out, err
		}
		if out = append(out, e.String()); len(out) == 1000 {
			break
		}
	}
	return out, nil
}

// chain returns a classic .bin with one state for each set of labels.
func chain(labels ...[]uint16) string {
	data := make([]byte, 4)
	for _, units := range labels {
		next := len(data) + 2 + 5*len(units)
		data = append(data, 0x80, byte(len(units)))
		for _, u := range units {
			data = append(data, byte(u>>8), byte(u), 0, byte(next>>8), byte(next))
		}
	}
	data = append(data, 0, 0, 0, 0, 0)
	data[2], data[3] = byte(len(data)>>8), byte(len(data))
	return string(data)
}

func single(form string) string {
	return chain(slices.Collect(slices.Chunk(utf16.Encode([]rune(form)), 1))...)
}

func TestCompressed(t *testing.T) {
	want := []string{"a,.X", "a\u0628,ao.N+k:s", "a\u0628,\u0628a.V"}
	for _, bin := range []string{classicBin, newBin} {
		if got, err := lines(bin, inf); err != nil || !slices.Equal(got, want) {
			t.Errorf("got %q, %v", got, err)
		}
	}
}

func TestRecipes(t *testing.T) {
	for _, c := range []struct{ form, code, want string }{
		{"geese", "4oose.N:p", "geese,goose.N:p"},
		{"men-at-arms x", "2an-0-0 0.N", "men-at-arms x,man-at-arms x.N"},
		{"a  b", "0  1c.N", "a  b,a  c.N"},
		{"New York", `_8\1\.\,.N`, `New York,1\.\,.N`},
		{"yaktubu", `__235\7.V`, "yaktubu,ktb7.V"},
		{"a=😀", "2.S", `a\=😀,a\=.S`},
		{"ab", "3.N", ""},
		{"ab", "2.N", ""},
		{"ab", "__2.N", ""},
		{"ab", "0 0.N", ""},
		{"ab", "0", ""},
	} {
		got, err := lines(single(c.form), "0000000001\n"+c.code+"\n")
		if strings.Join(got, "") != c.want || (err != nil) != (c.want == "") {
			t.Errorf("%s with %s: %q, %v; want %q", c.form, c.code, got, err, c.want)
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct{ bin, inf, want string }{
		{strings.Replace(newBin, "\x31\x09", "\x31\x10", 1), inf, "cycle"},
		{chain(slices.Repeat([][]uint16{{'a', 'b'}}, 100)...), inf, "entries"},
		{single(strings.Repeat("a", 1025)), inf, "characters"},
		{newBin, "0000000001\n.X\n", "needs more"},
		{"\x02" + newBin[1:], inf, ".bin2"},
	} {
		if _, err := lines(c.bin, c.inf); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("error %v, want %s", err, c.want)
		}
	}
}

func TestTruncated(t *testing.T) {
	for _, bin := range []string{classicBin, newBin} {
		for n := range len(bin) {
			if _, err := lines(bin[:n], inf); err == nil {
				t.Errorf("read %q", bin[:n])
			}
		}
	}
	for n := range len(inf) {
		if _, err := lines(newBin, inf[:n]); err == nil {
			t.Errorf("read %q", inf[:n])
		}
	}
}

func FuzzCompressed(f *testing.F) {
	f.Add(classicBin, inf)
	f.Add(newBin, inf)
	f.Add(single("a-b c"), "1\n1x-0 0.N,_2\\3.V\n")
	f.Fuzz(func(t *testing.T, bin, inf string) {
		got, _ := lines(bin, inf)
		for _, line := range got {
			if _, err := delaf.ParseEntry(line); err != nil {
				t.Errorf("%q: %v", line, err)
			}
		}
	})
}
