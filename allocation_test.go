//go:build !race

package mizan_test

import (
	"testing"

	"github.com/mizan-morph/mizan"
)

// The race detector makes sync.Pool drop what it holds, so this file is built
// without it.
func TestListedWordsDoNotAllocate(t *testing.T) {
	analyses := make([]mizan.Analysis, 0, 256)
	spelling := make([]byte, 0, 256)
	for _, word := range []string{"كتب", "وَسَيَكْتُبُونَهَا", "الى", "جميييل", "مَسَاجِدٌ", "\uFEDB\uFE98\uFE8E\uFE8F", "؟"} {
		a := newAnalyzer(t) // whose cache is still empty
		if n := testing.AllocsPerRun(50, func() {
			analyses = a.AppendAnalyses(analyses[:0], word)
			spelling = analyses[0].AppendVocalized(spelling[:0])
		}); n != 0 {
			t.Errorf("%s takes %v allocations", word, n)
		}
	}
}

func TestTaggingListedWordsDoesNotAllocate(t *testing.T) {
	words := []string{"وضع", "الكتاب", "\u0639\u0644\u06CC", "المكتب", "."} // the third ends in a Persian ya
	a, tags := newAnalyzer(t), make([]mizan.Analysis, 0, len(words))
	if n := testing.AllocsPerRun(50, func() { tags = a.AppendTags(tags[:0], words) }); n != 0 {
		t.Errorf("a sentence takes %v allocations", n)
	}
}
