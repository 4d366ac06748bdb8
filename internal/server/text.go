package server

import (
	"net/http"
	"strings"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/internal/record"
	"github.com/mizan-morph/mizan/internal/token"
)

type textRequest struct {
	Texts        []string `json:"texts"`
	Pretokenized bool     `json:"pretokenized"`
}

func (h *Handler) analyze(r *http.Request) ([]byte, error) {
	var analyses []mizan.Analysis
	return h.answerTexts(r, func(out *response, sentence []token.Token) error {
		for _, t := range sentence {
			analyses = h.Analyzer.AppendAnalyses(analyses[:0], t.Text)
			if err := add(out, record.NewToken(t, analyses)); err != nil {
				return err
			}
		}
		return nil
	})
}

func (h *Handler) tag(r *http.Request) ([]byte, error) {
	return h.answerTexts(r, func(out *response, sentence []token.Token) error {
		words := make([]string, len(sentence))
		for i, t := range sentence {
			words[i] = t.Text
		}
		chosen := h.Analyzer.TagWords(words)
		for i, t := range sentence {
			if err := add(out, record.NewToken(t, chosen[i:i+1])); err != nil {
				return err
			}
		}
		return nil
	})
}

// answerTexts gives each text the result {"tokens": […]}, which addSentence fills.
func (h *Handler) answerTexts(r *http.Request, addSentence func(*response, []token.Token) error) ([]byte, error) {
	request, err := readRequest[textRequest](r, h.Limits.BodyBytes)
	if err != nil {
		return nil, err
	}
	if err := checkBatch("texts", request.Texts, h.Limits.Batch); err != nil {
		return nil, err
	}
	scan := token.Scan
	if request.Pretokenized {
		scan = token.ScanFields
	}
	return answerBatch(r.Context(), h.Limits, request.Texts, func(out *response, text string) error {
		out.openList("tokens")
		defer out.closeList()
		var sentence []token.Token
		for t, err := range scan(strings.NewReader(text)) {
			if err != nil {
				return err
			}
			if sentence = append(sentence, t); t.Break || len(sentence) == mizan.MaxSentence {
				if err := addSentence(out, sentence); err != nil {
					return err
				}
				sentence = sentence[:0]
			}
		}
		return addSentence(out, sentence)
	})
}
