package server

import (
	"encoding/json"
	"errors"
	"fmt"
	"net/http"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/paradigm"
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

// An inflection is a line of the generate and conjugate commands.
type inflection struct {
	Lemma string       `json:"lemma"`
	Class string       `json:"class,omitempty"`
	Forms []mizan.Form `json:"forms"`
	Error string       `json:"error,omitempty"`
}

// failed is the result of an item that has no forms. The batch goes on.
func failed(lemma string, err error) inflection {
	return inflection{Lemma: lemma, Forms: []mizan.Form{}, Error: err.Error()}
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

func (item lemmaItem) generate(analyzer *mizan.Analyzer) inflection {
	if item.Lemma == "" {
		return failed("", errors.New("the lemma is missing"))
	}
	options := []mizan.GenerateOption{mizan.WithPOS(item.POS), mizan.WithClitics(item.Clitics)}
	if item.Guess {
		options = append(options, mizan.GuessForms())
	}
	forms, err := analyzer.Generate(item.Lemma, item.Features, options...)
	if err != nil {
		return failed(item.Lemma, err)
	}
	return inflection{Lemma: item.Lemma, Forms: forms}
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
		return add(out, item.conjugate())
	})
}

func (item verbItem) conjugate() inflection {
	if item.Perfect == "" {
		return failed("", errors.New("the perfect is missing"))
	}
	verb, err := paradigm.Conjugate(item.Perfect, item.Imperfect)
	switch {
	case err != nil:
		return failed(item.Perfect, err)
	case item.Imperfect == "" && verb.IsSimple():
		return failed(item.Perfect, fmt.Errorf("%s is of form I: give its imperfect too", item.Perfect))
	}
	return inflection{Lemma: verb.Perfect(), Class: verb.Class.Name(), Forms: verb.Forms()}
}
