package main

import (
	"encoding/json"
	"fmt"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/internal/record"
	"github.com/mizan-morph/mizan/internal/textio"
	"github.com/mizan-morph/mizan/internal/token"
)

// A tokenWriter appends a token and its analyses in one format.
type tokenWriter func(dst []byte, t token.Token, analyses []mizan.Analysis) []byte

var tokenWriters = map[format]tokenWriter{formatText: appendText, formatJSON: appendJSON, formatTSV: appendTSV}

// appendText writes the word, and under it a line for each reading.
func appendText(dst []byte, t token.Token, analyses []mizan.Analysis) []byte {
	dst = append(append(dst, t.Text...), '\n')
	for _, a := range analyses {
		dst = fmt.Appendf(dst, "  %.2f  %s  %s  lemma=%s", a.Score, a.Vocalized(), a.POS, a.Lemma)
		if a.Root != "" {
			dst = fmt.Appendf(dst, "  root=%s", a.Root)
		}
		if cuts := cutsOf(&a); cuts != t.Text {
			dst = fmt.Appendf(dst, "  cuts=%s", cuts)
		}
		if a.Features != (mizan.Features{}) {
			dst = fmt.Appendf(dst, "  %s", a.Features)
		}
		if gloss := a.Gloss(); gloss != "" {
			dst = fmt.Appendf(dst, "  %q", gloss)
		}
		if a.Source != mizan.Listed {
			dst = fmt.Appendf(dst, "  (%s)", a.Source)
		}
		dst = append(dst, '\n')
	}
	return dst
}

func appendJSON(dst []byte, t token.Token, analyses []mizan.Analysis) []byte {
	return appendJSONLine(dst, record.NewToken(t, analyses))
}

// appendJSONLine appends one of the command's own records, all of which
// marshal without fail.
func appendJSONLine[T any](dst []byte, value T) []byte {
	line, _ := json.Marshal(value)
	return append(append(dst, line...), '\n')
}

// appendTSV writes a row for each reading, and an empty line after the word:
// word, lemma, part of speech, features, vocalized, root, source, score.
func appendTSV(dst []byte, t token.Token, analyses []mizan.Analysis) []byte {
	word := textio.SafeCell(t.Text)
	plain := t.Kind == token.Word && word == t.Text // and so its lemma and vowels are safe too
	if len(analyses) == 0 {
		dst = append(append(dst, word...), "\t_\t_\t_\t_\t_\t_\t_\n"...)
	}
	for i := range analyses {
		a := &analyses[i]
		dst = appendCell(dst, word)
		if plain {
			dst = appendCell(dst, a.Lemma)
		} else {
			dst = appendCell(dst, textio.SafeCell(a.Lemma))
		}
		dst, _ = a.Features.AppendText(appendCell(dst, a.POS.String()))
		if dst = append(dst, '\t'); plain {
			dst = a.AppendVocalized(dst)
		} else {
			dst = append(dst, textio.SafeCell(a.Vocalized())...)
		}
		dst = appendCell(appendCell(append(dst, '\t'), a.Root), a.Source.String())
		dst = append(appendScore(dst, a.Score), '\n')
	}
	return append(dst, '\n')
}

// appendScore writes a probability to four places, several times faster than
// strconv does.
func appendScore(dst []byte, score float32) []byte {
	n := uint(score*10000 + 0.5)
	return append(dst, '0'+byte(n/10000), '.', '0'+byte(n/1000%10), '0'+byte(n/100%10), '0'+byte(n/10%10), '0'+byte(n%10))
}

func appendCell(dst []byte, cell string) []byte {
	if cell == "" {
		cell = "_"
	}
	return append(append(dst, cell...), '\t')
}
