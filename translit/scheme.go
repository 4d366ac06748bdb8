// Package translit converts Arabic text between its own script and four
// one-to-one romanisations, and normalises it.
//
// Everything here is a [transform.Transformer], for use with
// [transform.String], [transform.NewReader] and the like. Results do not depend
// on how the input is cut into buffers, and invalid UTF-8 passes through.
package translit

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/transform"
)

// A Scheme is a way of writing Arabic, one character for each letter or mark.
type Scheme uint8

// The schemes.
const (
	Arabic         Scheme = iota // the Arabic script
	Buckwalter                   // ASCII, with punctuation for some letters
	SafeBuckwalter               // ASCII that shells and patterns leave alone
	XMLBuckwalter                // Buckwalter without <, > and &
	HSB                          // Habash-Soudi-Buckwalter, with accented letters
	schemeCount
)

// names holds each scheme's name, then its short forms.
var names = [schemeCount][]string{
	Arabic:         {"arabic", "ar"},
	Buckwalter:     {"buckwalter", "bw"},
	SafeBuckwalter: {"safe-buckwalter", "safe-bw", "safe"},
	XMLBuckwalter:  {"xml-buckwalter", "xml-bw", "xml"},
	HSB:            {"hsb", "habash-soudi-buckwalter"},
}

// String returns the scheme's name, as [ParseScheme] reads it.
func (s Scheme) String() string {
	if s >= schemeCount {
		return fmt.Sprintf("Scheme(%d)", uint8(s))
	}
	return names[s][0]
}

// ParseScheme reads arabic, buckwalter, safe-buckwalter, xml-buckwalter or hsb,
// or the short forms ar, bw, safebw and xmlbw. It ignores case, hyphens,
// underscores and spaces.
func ParseScheme(name string) (Scheme, error) {
	squeeze := strings.NewReplacer("-", "", "_", "", " ", "").Replace
	for s, forms := range names {
		for _, form := range forms {
			if strings.EqualFold(squeeze(form), squeeze(name)) {
				return Scheme(s), nil
			}
		}
	}
	return 0, fmt.Errorf("unknown scheme %.80q: use arabic, buckwalter, safe-buckwalter, xml-buckwalter or hsb", name)
}

// Convert returns a transformer from one scheme to another. It is safe for
// concurrent use.
//
// Characters that from does not use pass through. Text therefore converts back
// unchanged unless it held characters that to uses: Latin words among Arabic
// ones, or full stops, which are HSB's sukun. Apply [Normalize] first to Arabic
// that may hold presentation forms or combining hamzas.
func Convert(from, to Scheme) transform.Transformer {
	if from >= schemeCount || to >= schemeCount {
		return failure{err: fmt.Errorf("translit: cannot convert from %v to %v", from, to)}
	}
	var ascii [utf8.RuneSelf]string
	others := map[rune]string{}
	for _, row := range alphabet {
		if r := row[from]; r < utf8.RuneSelf {
			ascii[r] = string(row[to])
		} else {
			others[r] = string(row[to])
		}
	}
	return mapper(func(r rune) (string, bool) {
		if r < utf8.RuneSelf {
			return ascii[r], ascii[r] != ""
		}
		s, ok := others[r]
		return s, ok
	})
}
