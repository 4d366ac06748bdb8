package mizanbleve_test

import (
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/blevesearch/bleve/v2"
	"github.com/blevesearch/bleve/v2/analysis/lang/ar"
	"github.com/blevesearch/bleve/v2/search/query"
)

var texts = []string{
	"جاء الطلاب بأقلامهم وبكتبهم.",
	"😀 «هم» يقولون الحقيقة في Reuters",
	"هذا الْكِتَـــابُ جديد",
	"الشمس ساطعة على الكتاب",
}

// newIndex writes an index of the texts to disk, and opens it again.
func newIndex(t *testing.T, analyzer string) bleve.Index {
	t.Helper()
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	path, mapping := filepath.Join(t.TempDir(), "index"), bleve.NewIndexMapping()
	mapping.DefaultAnalyzer = analyzer
	index, err := bleve.New(path, mapping)
	must(err)
	for i, text := range texts {
		must(index.Index(strconv.Itoa(i), document{text}))
	}
	must(index.Close())
	index, err = bleve.Open(path)
	must(err)
	t.Cleanup(func() { must(index.Close()) })
	return index
}

// find returns the words at the offsets of the matches, sorted, and checks that
// each is highlighted.
func find(t *testing.T, index bleve.Index, q query.Query) []string {
	t.Helper()
	request := bleve.NewSearchRequest(q)
	request.Highlight = bleve.NewHighlight()
	result, err := index.Search(request)
	if err != nil {
		t.Fatal(err)
	}
	var words []string
	for _, hit := range result.Hits {
		i, _ := strconv.Atoi(hit.ID)
		for _, locations := range hit.Locations["text"] {
			for _, at := range locations {
				word := texts[i][at.Start:at.End]
				words = append(words, word)
				if got := hit.Fragments["text"][0]; !strings.Contains(got, "<mark>"+word+"</mark>") {
					t.Errorf("%s is not highlighted in %s", word, got)
				}
			}
		}
	}
	slices.Sort(words)
	return slices.Compact(words) // a word may match by two terms
}

func TestLemmasFindWhatStemsMiss(t *testing.T) {
	lemmas, stems := newIndex(t, "mizan"), newIndex(t, ar.AnalyzerName)
	for _, c := range []struct{ query, byLemma, byStem string }{
		{"كتاب", "الكتاب الْكِتَـــابُ وبكتبهم", "الكتاب الْكِتَـــابُ"},
		{"قال", "يقولون", ""},
		{"قلم", "بأقلامهم", ""},
		{"الحقائق", "الحقيقة", ""},
		{"شمس", "الشمس", "الشمس"},
		{"REUTERS", "Reuters", "Reuters"},
		{"مكتبة", "", ""}, // the same root is not the same word
		{"«.»", "", ""},
	} {
		if got := find(t, lemmas, bleve.NewMatchQuery(c.query)); !slices.Equal(got, strings.Fields(c.byLemma)) {
			t.Errorf("%s finds %q, want %q", c.query, got, c.byLemma)
		}
		if got := find(t, stems, bleve.NewMatchQuery(c.query)); !slices.Equal(got, strings.Fields(c.byStem)) {
			t.Errorf("%s finds %q with bleve's stemmer, want %q", c.query, got, c.byStem)
		}
	}
}

func TestPhrasesKeepTheirOrder(t *testing.T) {
	index := newIndex(t, "mizan")
	for _, c := range []struct{ phrase, want string }{
		{"قالت الحقائق", "الحقيقة يقولون"},
		{"الحقائق قالت", ""},
	} {
		if got := find(t, index, bleve.NewMatchPhraseQuery(c.phrase)); !slices.Equal(got, strings.Fields(c.want)) {
			t.Errorf("%s finds %q, want %q", c.phrase, got, c.want)
		}
	}
}
