package lexicon_test

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/lexicon"
)

func bytesOf(t testing.TB, l *lexicon.Lexicon) []byte {
	t.Helper()
	var out bytes.Buffer
	if _, err := l.WriteTo(&out); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func TestDefaultMatchesItsSource(t *testing.T) {
	paths, err := filepath.Glob("data/*.tsv")
	if err != nil {
		t.Fatal(err)
	}
	var all []lexicon.Entry
	for _, path := range paths {
		source := string(readFile(t, path))
		entries := parse(t, source)
		if lexicon.Sort(entries); written(t, entries) != source {
			t.Errorf("%s is not as `mizan lexicon fmt` writes it", path)
		}
		all = append(all, entries...)
	}
	for _, fault := range lexicon.Check(all) {
		t.Error(fault)
	}
	// The order of the entries must not matter.
	rand.New(rand.NewPCG(1, 1)).Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
	built, err := lexicon.Compile(all)
	if err != nil {
		t.Fatal(err)
	}
	if !bytes.Equal(bytesOf(t, built), bytesOf(t, lexicon.Default())) {
		t.Error("default.mzl is out of date: run `go generate ./lexicon`")
	}
	if _, err := lexicon.Load(bytesOf(t, lexicon.Default())); err != nil {
		t.Error(err)
	}
}

func analyzerOver(t testing.TB, l *lexicon.Lexicon) *mizan.Analyzer {
	t.Helper()
	a, err := mizan.New(mizan.WithoutDefaultLexicon(), mizan.WithLexicon(l))
	if err != nil {
		t.Fatal(err)
	}
	return a
}

// version1Words are words of testdata/v1.tsv, typed bare and then in full.
var version1Words = strings.Fields(`
	لأبيه لِأَبِيهِ  الكبريات الْكُبْرَيَاتُ  فإني فَإِنِّي  سيجلسون سَيَجْلِسُونَ  بالشجرة بِالشَّجَرَةِ
	طالباتنا طَالِبَاتُنَا  عليكم عَلَيْكُمْ  عشرين عِشْرِينَ  لمصر لِمِصْرَ  المسئول الْمَسْئُولُ
	منحتكها مَنَحْتُكَهَا  نفط نِفْطٌ  كهذه كَهٰذِهِ  أفيسعه أَفَيَسَعُهُ  المرغوب الْمَرْغُوبُ`)

func TestVersion1StillOpens(t *testing.T) {
	_, source, _ := strings.Cut(string(readFile(t, "testdata/v1.tsv")), "\n") // less the comment
	for _, path := range []string{"testdata/v1.tsv", "testdata/v1.mzl"} {
		l, err := lexicon.Open(path)
		if err != nil {
			t.Fatal(err)
		}
		entries, err := l.Entries()
		if diff := cmp.Diff(source, written(t, entries)); diff != "" || err != nil {
			t.Errorf("%s: %v %s", path, err, diff)
		}
		a := analyzerOver(t, l)
		for pair := range slices.Chunk(version1Words, 2) {
			if !slices.ContainsFunc(a.Analyze(pair[0]), func(r mizan.Analysis) bool { return r.Source == mizan.Listed && r.Vocalized() == pair[1] }) {
				t.Errorf("%s: %s is not read as %s", path, pair[0], pair[1])
			}
		}
	}
}

const versionAt, checksumAt, checkedFrom = 8, 12, 16

func TestNewerVersionSaysSo(t *testing.T) {
	data := readFile(t, "testdata/v1.mzl")
	data[versionAt] = 200
	if _, err := lexicon.Load(data); err == nil || !strings.Contains(err.Error(), "version 200, from a newer Mizan") {
		t.Errorf("got %v", err)
	}
}

func TestDamageIsRefused(t *testing.T) {
	data := readFile(t, "testdata/v1.mzl")
	for at := 0; at < len(data); at += 1 + at/64 {
		altered := slices.Clone(data)
		altered[at] ^= 0x10
		for _, damaged := range [][]byte{data[:at], altered, append(slices.Clone(data), data[at])} {
			if _, err := lexicon.Load(damaged); err == nil {
				t.Fatalf("damage at byte %d went unseen", at)
			}
		}
	}
}

// useCrafted changes bytes of a compiled file, mends its checksum, and uses it
// in every way. It reports whether the file loaded.
func useCrafted(t *testing.T, data []byte, changes []byte) bool {
	data = slices.Clone(data)
	for change := range slices.Chunk(changes, 4) {
		if len(change) == 4 {
			at := int(binary.LittleEndian.Uint32(change) >> 8)
			data[checkedFrom+at%(len(data)-checkedFrom)] = change[0]
		}
	}
	binary.LittleEndian.PutUint32(data[checksumAt:], crc32.ChecksumIEEE(data[checkedFrom:]))
	l, err := lexicon.Load(data)
	if err != nil {
		return false
	}
	l.Stats()
	_, _ = l.Entries()
	a := analyzerOver(t, l)
	for _, word := range version1Words {
		for _, r := range a.Analyze(word) {
			if _, err := r.MarshalJSON(); err != nil {
				t.Fatal(err)
			}
			_, _ = r.Inflect(mizan.Features{Number: mizan.Plural})
			_, _ = a.Generate(r.Lemma, r.Features, mizan.GuessForms())
		}
	}
	a.Lemmatize(strings.Join(version1Words, " "))
	return true
}

func TestCraftedFilesNeverPanic(t *testing.T) {
	data := readFile(t, "testdata/v1.mzl")
	random := rand.NewChaCha8([32]byte{1})
	loaded := 0
	for range 150 {
		changes := make([]byte, 4*3)
		_, _ = random.Read(changes)
		if useCrafted(t, data, changes) {
			loaded++
		}
	}
	if loaded == 0 {
		t.Error("no crafted file got past Load, so nothing was tested")
	}
}

func FuzzLoad(f *testing.F) {
	data := readFile(f, "testdata/v1.mzl")
	f.Add([]byte{0xFF, 1, 2, 3})
	f.Fuzz(func(t *testing.T, changes []byte) { useCrafted(t, data, changes) })
}
