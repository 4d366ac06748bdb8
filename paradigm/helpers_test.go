package paradigm_test

import (
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"

	"github.com/mizan-morph/mizan/paradigm"
)

// rows splits a table into the words of each line, in NFC.
func rows(table string) [][]string {
	var all [][]string
	for line := range strings.Lines(norm.NFC.String(table)) {
		if words := strings.Fields(line); len(words) > 0 {
			all = append(all, words)
		}
	}
	return all
}

// texts joins the forms that have the given features.
func texts(t *testing.T, forms []paradigm.Form, features string) string {
	t.Helper()
	want, err := paradigm.ParseFeatures(features)
	if err != nil {
		t.Fatal(err)
	}
	var found []string
	for _, form := range forms {
		if form.Features.Matches(want) {
			found = append(found, form.Text)
		}
	}
	if found == nil {
		return "-"
	}
	return strings.Join(found, "/")
}
