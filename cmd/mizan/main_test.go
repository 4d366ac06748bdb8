package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// A result is what one run of the command gave.
type result struct {
	status         int
	stdout, stderr string
}

func call(stdin string, args ...string) result {
	var stdout, stderr bytes.Buffer
	status := run(args, strings.NewReader(stdin), &stdout, &stderr)
	return result{status, stdout.String(), stderr.String()}
}

func tempFile(t *testing.T, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestCommands(t *testing.T) {
	mine := tempFile(t, "mine.tsv", "فَسْفَكَ\tVERB\t-\ttransitive\tmade up\n")
	faulty := tempFile(t, "faulty.tsv", "قَلَم\tNOUN\tقلم\t-\tpen\nقَلَم\tNOM\n")
	for _, test := range []struct {
		args, stdin string
		status      int
		// want is in the output or, if the status is not 0, in the message.
		want string
	}{
		{"analyze", "وسيكتبونها", 0, "وَسَيَكْتُبُونَهَا  VERB  lemma=كَتَبَ  root=كتب  cuts=و+س+يكتبون+ها"},
		{"analyze --format json", "في  بيت", 0, `{"word":"بيت","start":6,"end":12,"analyses":[{`},
		{"analyze --format tsv", "بالشمس", 0, "بالشمس\tشَمْس\tNOUN\tCase=Gen|Definite=Def|Gender=Fem|Number=Sing\tبِالشَّمْسِ\tشمس\tlexicon\t"},
		{"analyze --format tsv --pretokenized", "=1+1", 0, "'=1+1\t"},
		{"analyze --lexicon " + mine, "يفسفكون", 0, `"made up"`},
		{"tag --format conllu", "جاء. ذهب", 0, "# sent_id = 2\n# text = ذهب\n1\tذهب\t"},
		{"lemmatize", "يقولون للأطفال.", 0, "قَالَ طِفْل .\n"},
		{"segment", "وسيكتبونها", 0, "و+س+يكتبون+ها\n"},
		{"diacritize", "«في الشمس» ok\r\n", 0, "«فِي الشَّمْسِ» ok\r\n"},
		{"diacritize --no-case-endings", strings.Repeat(" ", 1<<17) + "في الشمس", 0, " فِي الشَّمْس"},
		{"inflect", "بِقَلَمِهِ\tNumber=Plur", 0, "بِأَقْلَامِهِ"},
		{"generate --format tsv", "lemma\tpos\n\"قَلَم\"\tnoun\tnumber=plur\twa+bi+hum\t\r\n", 0, "\tوَبِأَقْلَامِهِمْ\t"},
		{"generate --guess", "فَسْفَكَ VERB Mood=Imp|Number=Dual", 0, "فَسْفَكَ\n  فَسْفِكَا"},
		{"conjugate قَالَ يَقُولُ", "", 0, "يَقُولُونَ"},
		{"conjugate --format json --jobs 2", "رَمَى يَرْمِي", 0, `{"form":"اِرْمِ","features":{"Gender":"Masc","Mood":"Imp"`},
		{"translit --to buckwalter", "شَيْء", 0, "$ayo'"},
		{"translit --from bw --strip-vowels", "kataba", 0, "كتب"},
		{"lexicon fmt", "qalam\tnoun\tqlm\t-\tpen", 0, "قَلَم\tNOUN\tقلم\t-\tpen\n"},
		{"lexicon stats --format json " + mine, "", 0, `"written":{"VERB":1},"derived":{"ADJ":2,"NOUN":1}`},
		{"lexicon add بَاعَ يَبِيعُ --gloss sell", "", 0, "بَاعَ\tVERB\tبيع\timperfect=i transitive\tsell\n"},
		{"lexicon add بَاب أَبْوَاب", "", 0, "بَاب\tNOUN\tبوب\tplural=أَبْوَاب\t"},
		{"lexicon add مُعَلِّم مُعَلِّمَة مُعَلِّمُونَ مُعَلِّمَات", "", 0, "\tfem plural=ون,ات\t"},
		{"lexicon add أَخَطَ يَأْخُطُ - - خُطْ", "", 0, "خُطُوا:imper.act.2.m.pl"},

		{"analyze missing.txt", "", 1, "missing.txt"},
		{"analyze --lexicon " + faulty, "", 1, "faulty.tsv:2: unknown part of speech"},
		{"conjugate كتب يكتب", "", 1, "not the fully vowelled perfect"},
		{"conjugate", "كَتَبَ", 1, "standard input:1: كَتَبَ is of form I"},
		{"lexicon check", "مكتب\tNOUN\t-\t-\toffice", 1, "1 faults"},
		{"eval", "not a treebank", 1, "standard input: line 1"},

		{"", "", 2, "a command is needed"},
		{"parse", "", 2, "unknown command"},
		{"lexicon grow", "", 2, "unknown command"},
		{"analyze --format xml", "", 2, "want text|json|tsv"},
		{"analyze --jobs 0", "", 2, "--jobs"},
		{"analyze --encoding ebcdic", "", 2, "ebcdic"},
		{"translit --to klingon", "", 2, "klingon"},
	} {
		got := call(test.stdin, strings.Fields(test.args)...)
		text := got.stdout
		if test.status != 0 {
			text = got.stderr
		}
		if got.status != test.status || !strings.Contains(text, test.want) {
			t.Errorf("mizan %s: got %.600v\nwant status %d and %q", test.args, got, test.status, test.want)
		}
	}
}

func TestGenerateGoesOnAfterAFault(t *testing.T) {
	got := call("فَسْفَكَ\nقَلَم\tNOUN\tCase=Dat\nقَلَم\n", "generate", "--format", "json")
	var failed []bool
	for line := range strings.Lines(got.stdout) {
		var answer struct{ Error string }
		if err := json.Unmarshal([]byte(line), &answer); err != nil {
			t.Fatal(err)
		}
		failed = append(failed, answer.Error != "")
	}
	if got.status != exitBadInput || len(failed) != 3 || !failed[0] || !failed[1] || failed[2] {
		t.Errorf("got %.300v", got)
	}
}

const sampleText = "قال الوزير إن المدارس ستفتح أبوابها في 15 سبتمبر، وإن الطلاب سيعودون إليها.\nهل ذهبت إلى السوق؟\n"

func TestOutputDoesNotDependOnJobs(t *testing.T) {
	text := strings.Repeat(sampleText, 150) + strings.Repeat("كتاب الولد ", 700)
	for _, command := range []string{"analyze --format tsv", "tag --format conllu"} {
		one := call(text, strings.Fields(command+" --jobs 1")...)
		if many := call(text, strings.Fields(command+" --jobs 5")...); one.status != 0 || one.stdout == "" || many != one {
			t.Errorf("%s: the outputs differ", command)
		}
	}
}

func TestPretokenizedGivesALineAToken(t *testing.T) {
	got := call("قال: \"نعم\" \u064E 3.5% "+strings.Repeat("ب", 5000)+"\n\nx\n", "tag", "--pretokenized", "--format", "json")
	if lines := strings.Count(got.stdout, "\n"); lines != 6 {
		t.Errorf("got %d lines: %.300v", lines, got)
	}
}

func TestEncodings(t *testing.T) {
	want := call(sampleText, "lemmatize")
	encode := func(e encoding.Encoding) string {
		text, err := e.NewEncoder().String(strings.ReplaceAll(sampleText, "\n", "\r\n"))
		if err != nil {
			t.Fatal(err)
		}
		return text
	}
	for name, got := range map[string]result{
		"UTF-8 with BOM":       call(encode(unicode.UTF8BOM), "lemmatize"),
		"UTF-16LE":             call(encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)), "lemmatize"),
		"UTF-16BE without BOM": call(encode(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)), "lemmatize"),
		"Windows-1256":         call(encode(charmap.Windows1256), "lemmatize"),
		"ISO 8859-6":           call(encode(charmap.ISO8859_6), "lemmatize", "--encoding", "iso-8859-6"),
		"gzip":                 call(gzipped(t, sampleText), "lemmatize"),
	} {
		if got != want {
			t.Errorf("%s: got %v, want %v", name, got, want)
		}
	}
	if got := call(encode(charmap.ISO8859_6), "lemmatize"); got.status != exitBadInput || !strings.Contains(got.stderr, "--encoding") {
		t.Errorf("ISO 8859-6 without the flag: got %v", got)
	}
}

type failingWriter struct{ err error }

func (w failingWriter) Write([]byte) (int, error) { return 0, w.err }

// endless yields the sample text for ever, so a run that ends has stopped reading.
type endless struct{}

func (endless) Read(p []byte) (int, error) { return copy(p, sampleText), nil }

func TestFailedWrites(t *testing.T) {
	for _, command := range []string{"analyze --jobs 1", "tag --jobs 3", "translit", "diacritize"} {
		var stderr bytes.Buffer
		if status := run(strings.Fields(command), endless{}, failingWriter{syscall.EPIPE}, &stderr); status != exitOK || stderr.Len() > 0 {
			t.Errorf("%s into a closed pipe: status %d, %q", command, status, &stderr)
		}
		status := run(strings.Fields(command), endless{}, failingWriter{errors.New("disk full")}, &stderr)
		if status != exitBadInput || !strings.Contains(stderr.String(), "disk full") {
			t.Errorf("%s onto a full disk: status %d, %q", command, status, &stderr)
		}
	}
}

func TestBuildKeepsTheOldFileOnAFault(t *testing.T) {
	output := tempFile(t, "words.mzl", "old")
	if got := call("كتب\tVERB", "lexicon", "build", "-o", output); got.status != exitBadInput {
		t.Errorf("got %v", got)
	}
	if old, _ := os.ReadFile(output); string(old) != "old" {
		t.Errorf("the old file became %q", old)
	}
	call("فَسْفَكَ\tVERB\t-\t-\tmade up", "lexicon", "build", "-o", output)
	if got := call("فسفكنا", "analyze", "--lexicon", output); !strings.Contains(got.stdout, "made up") {
		t.Errorf("got %v", got)
	}
}

func TestAddAsksFirst(t *testing.T) {
	path := filepath.Join(t.TempDir(), "new.tsv")
	add := []string{"lexicon", "add", "فَسْفَكَ", "يُفَسْفِكُ", "--gloss", "made up", "--to", path}
	if got := call("n\n", add...); got.status != exitBadInput || !strings.Contains(got.stderr, "The class is known") {
		t.Errorf("got %v", got)
	}
	if _, err := os.Stat(path); err == nil {
		t.Error("the file was written unconfirmed")
	}
	call("y\n", add...)
	if saved, _ := os.ReadFile(path); string(saved) != "فَسْفَكَ\tVERB\tفسفك\ttransitive\tmade up\n" {
		t.Errorf("the file holds %q", saved)
	}
}

func TestGzippedNameGetsGzippedContent(t *testing.T) {
	path := tempFile(t, "words.tsv.gz", "qalam\tNOUN")
	call("", "lexicon", "fmt", "--write", path)
	saved, _ := os.ReadFile(path)
	if got := call(string(saved), "lexicon", "fmt"); !bytes.HasPrefix(saved, []byte("\x1f\x8b")) || got.stdout != "قَلَم\tNOUN\t-\t-\t-\n" {
		t.Errorf("the file holds %q, which reads as %v", saved, got)
	}
}
