package server

import (
	"encoding/json"
	"errors"
	"net/http"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/internal/record"
)

type generateRequest struct {
	Lemmas []json.RawMessage `json:"lemmas"`
}

type lemmaItem struct {
	Lemma    string         `json:"lemma"`
	POS      mizan.POS      `json:"pos"`
	Features mizan.Features `json:"features"`
	Clitics  mizan.Clitics  `json:"clitics"`
	Guess    bool           `json:"guess"`
}

type conjugateRequest struct {
	Verbs []json.RawMessage `json:"verbs"`
}

type verbItem struct {
	Perfect   string `json:"perfect"`
	Imperfect string `json:"imperfect"`
}

func (h *Handler) generate(r *http.Request) ([]byte, error) {
	request, err := readRequest[generateRequest](r, h.Limits.BodyBytes)
	if err != nil {
		return nil, err
	}
	items, err := decodeBatch[lemmaItem]("lemmas", request.Lemmas, h.Limits.Batch)
	if err != nil {
		return nil, err
	}
	return answerBatch(r.Context(), h.Limits, items, func(out *response, item lemmaItem) error {
		return add(out, item.generate(h.Analyzer))
	})
}

func (item lemmaItem) generate(analyzer *mizan.Analyzer) record.Inflection {
	if item.Lemma == "" {
		return record.Failed("", errors.New("the lemma is missing"))
	}
	options := []mizan.GenerateOption{mizan.WithPOS(item.POS), mizan.WithClitics(item.Clitics)}
	if item.Guess {
		options = append(options, mizan.GuessForms())
	}
	forms, err := analyzer.Generate(item.Lemma, item.Features, options...)
	if err != nil {
		return record.Failed(item.Lemma, err)
	}
	return record.Inflection{Lemma: item.Lemma, Forms: forms}
}

func (h *Handler) conjugate(r *http.Request) ([]byte, error) {
	request, err := readRequest[conjugateRequest](r, h.Limits.BodyBytes)
	if err != nil {
		return nil, err
	}
	items, err := decodeBatch[verbItem]("verbs", request.Verbs, h.Limits.Batch)
	if err != nil {
		return nil, err
	}
	return answerBatch(r.Context(), h.Limits, items, func(out *response, item verbItem) error {
		return add(out, record.Conjugate(item.Perfect, item.Imperfect))
	})
}
