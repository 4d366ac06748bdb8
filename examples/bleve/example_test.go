package mizanbleve_test

import (
	"fmt"
	"log"

	"github.com/blevesearch/bleve/v2"

	"github.com/mizan-morph/mizan"
	mizanbleve "github.com/mizan-morph/mizan/examples/bleve"
)

func init() {
	if err := mizanbleve.Register("mizan", mizan.Default()); err != nil {
		log.Fatal(err)
	}
}

type document struct {
	Text string `json:"text"`
}

func Example() {
	const (
		text  = "جاء الطلاب بأقلامهم وبكتبهم."
		query = "كتاب"
	)
	mapping := bleve.NewIndexMapping()
	mapping.DefaultAnalyzer = "mizan" // registered above
	index, err := bleve.NewMemOnly(mapping)
	if err != nil {
		log.Fatal(err)
	}
	if err := index.Index("1", document{text}); err != nil {
		log.Fatal(err)
	}
	request := bleve.NewSearchRequest(bleve.NewMatchQuery(query))
	request.Highlight = bleve.NewHighlight()
	result, err := index.Search(request)
	if err != nil {
		log.Fatal(err)
	}
	for _, hit := range result.Hits {
		fmt.Println(hit.Fragments["text"][0])
	}
	// Output: جاء الطلاب بأقلامهم <mark>وبكتبهم</mark>.
}
