package textio

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

const sample = "ذهب الولد إلى المدرسة في الصباح\r\nوهو يقرأ كتابه، 12 abc\n"

func encode(t *testing.T, e encoding.Encoding, s string) string {
	t.Helper()
	out, err := e.NewEncoder().String(s)
	if err != nil {
		t.Fatal(err)
	}
	return out
}

func zip(t *testing.T, s string) string {
	t.Helper()
	var b bytes.Buffer
	z := gzip.NewWriter(&b)
	_, err := io.WriteString(z, s)
	if err := errors.Join(err, z.Close()); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func read(r io.Reader, enc Encoding) (string, error) {
	r, err := NewReader(r, enc)
	if err != nil {
		return "", err
	}
	b, err := io.ReadAll(r)
	return string(b), err
}

func TestDetect(t *testing.T) {
	texts := []string{
		"", "abc", sample,
		"كتب",
		"كلا، لا، لا، لا، لا\n", // alif and comma in Windows-1256 are valid UTF-8
		"كَتَبَ\tVERB\n",
		strings.Repeat("# comment\n", 9000) + sample,
		strings.Repeat("-", sniffSize-1) + " " + sample,
		strings.Repeat("-", sniffSize-2) + " " + sample,
		strings.Repeat("-", sniffSize-6) + " " + sample,
	}
	for _, e := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, charmap.Windows1256,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		unicode.UTF16(unicode.BigEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		for i, want := range texts {
			data := encode(t, e, want)
			for j, r := range []io.Reader{strings.NewReader(data), iotest.OneByteReader(strings.NewReader(data)), strings.NewReader(zip(t, data))} {
				if got, err := read(r, Detect); got != want || err != nil {
					t.Errorf("%v, text %d, reader %d: %.40q, %v", e, i, j, got, err)
				}
			}
		}
	}
}

func TestStrayBytesPass(t *testing.T) {
	for _, want := range []string{sample + "\xff\xc7" + sample, "\xff " + sample, "abc \xff\n", "abc\x00def ghi", sample + "\xd8"} {
		if got, err := read(strings.NewReader(want), Detect); got != want || err != nil {
			t.Errorf("%q: %q, %v", want, got, err)
		}
	}
}

func TestCannotTell(t *testing.T) {
	iso := encode(t, charmap.ISO8859_6, sample)
	for _, data := range []string{
		iso, strings.Repeat("a\n", sniffSize) + iso,
		"\xe7\xe8\n", "1870\xa1\n",
		"\xe3\xe4\n", // a word in both Arabic code pages
		encode(t, charmap.Windows1251, "Мальчик пошёл в школу"),
		encode(t, charmap.ISO8859_1, "l'élève a été à l'école"),
		"\x27\x06\x00\x00\x28\x06\x00\x00",
	} {
		if _, err := read(strings.NewReader(data), Detect); err == nil || !strings.Contains(err.Error(), "--encoding") {
			t.Errorf("%.40q: error %v", data, err)
		}
	}
	enc, err := ParseEncoding("ISO_8859-6")
	if err != nil {
		t.Fatal(err)
	}
	if got, err := read(strings.NewReader(iso), enc); got != sample || err != nil {
		t.Errorf("by name: %q, %v", got, err)
	}
}

func TestBadInput(t *testing.T) {
	z := zip(t, sample)
	for data, want := range map[string]string{z[:5]: "gzip", z[:len(z)-9]: "gzip", "PK\x03\x04": "zip", "\xff\xfe\x00\x00": "UTF-32"} {
		if _, err := read(strings.NewReader(data), Detect); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: error %v, want %s", data, err, want)
		}
	}
	if _, err := ParseEncoding("ebcdic"); err == nil {
		t.Error("no error for an unknown name")
	}
}

func TestDoesNotWaitPastALine(t *testing.T) {
	for _, line := range []string{"a\n", "\u0648\n", sample, encode(t, charmap.Windows1256, sample)} {
		later := strings.NewReader("more")
		r, err := NewReader(io.MultiReader(strings.NewReader(line), later), Detect)
		if err != nil {
			t.Fatal(err)
		}
		for _, err := range Rows(r) {
			if err != nil {
				t.Error(err)
			}
			break
		}
		if later.Len() == 0 {
			t.Errorf("read past %q", line)
		}
	}
}

func TestRows(t *testing.T) {
	const in = "\uFEFFa\t b\u00A0\t\t\r\n\t\t\r\n\r\"x \"\"y\"\"\"\t\u200F\"p\tq\" \t\tz\r\"\t3\t\"\n\t\"big\" dog\t\"open"
	const want = `1["a" "b"]4["x \"y\"" "p\tq" "" "z"]5["\"" "3" "\""]6["" "\"big\" dog" "\"open"]`
	for _, r := range []io.Reader{strings.NewReader(in), iotest.OneByteReader(strings.NewReader(in))} {
		got := ""
		for row, err := range Rows(r) {
			if err != nil {
				t.Fatal(err)
			}
			got += fmt.Sprintf("%d%q", row.Line, row.Cells)
		}
		if got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

func TestRowsErrors(t *testing.T) {
	longest := strings.Repeat("a", MaxLineBytes)
	for _, r := range []io.Reader{
		strings.NewReader(longest + "\r\n" + longest + "a\n"),
		io.MultiReader(strings.NewReader("a\ncut sho"), iotest.ErrReader(io.ErrUnexpectedEOF)),
	} {
		var errs []error
		for _, err := range Rows(r) {
			errs = append(errs, err)
		}
		if len(errs) != 2 || errs[0] != nil || errs[1] == nil || !strings.HasPrefix(errs[1].Error(), "line 2: ") {
			t.Errorf("errors %v", errs)
		}
	}
}

func TestSafeCell(t *testing.T) {
	for in, want := range map[string]string{
		"": "", "a=b": "a=b", "=1+1": "'=1+1", "\t@x": "' @x", "-2": "'-2", `"=1"`: `'"=1"`, "a\r\n=b": "a  =b",
	} {
		if got := SafeCell(in); got != want {
			t.Errorf("SafeCell(%q) = %q, want %q", in, got, want)
		}
	}
}

func TestWriteFile(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "out")
	for _, step := range []struct {
		text, want string
		err        error
	}{{"one", "one", nil}, {"two", "one", io.ErrShortWrite}, {"three", "three", nil}} {
		err := WriteFile(path, func(w io.Writer) error {
			_, err := io.WriteString(w, step.text)
			return errors.Join(err, step.err)
		})
		got, _ := os.ReadFile(path)
		files, _ := os.ReadDir(dir)
		if !errors.Is(err, step.err) || string(got) != step.want || len(files) != 1 {
			t.Errorf("writing %q: error %v, content %q, %d files", step.text, err, got, len(files))
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add(sample)
	f.Add("Shop\nprice\titem\n1\t\"a\nb\"\n")
	f.Add("\xdf\xca\xc8\t\"a\"\"\"\r")
	f.Add("\xff\xfea\x00")
	f.Fuzz(func(t *testing.T, data string) {
		r, err := NewReader(strings.NewReader(data), Detect)
		if err != nil {
			return
		}
		for row, err := range prices.Rows(r) {
			if err == nil && row.Cells[len(row.Cells)-1] == "" {
				t.Errorf("row %v ends in an empty cell", row)
			}
		}
	})
}
