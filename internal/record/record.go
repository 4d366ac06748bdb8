// Package record holds the JSON records that the command and the server share.
package record

import (
	"errors"
	"fmt"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/internal/token"
	"github.com/mizan-morph/mizan/paradigm"
)

// A Token is an answer of analyze or tag.
type Token struct {
	Word     string           `json:"word"`
	Start    int              `json:"start"`
	End      int              `json:"end"`
	Analyses []mizan.Analysis `json:"analyses"`
}

// NewToken returns the record of a token. One without readings has [], not null.
func NewToken(t token.Token, analyses []mizan.Analysis) Token {
	if analyses == nil {
		analyses = []mizan.Analysis{}
	}
	return Token{t.Text, t.Start, t.End, analyses}
}

// An Inflection is an answer of generate, inflect or conjugate.
type Inflection struct {
	Lemma string       `json:"lemma"`
	Class string       `json:"class,omitempty"`
	Forms []mizan.Form `json:"forms"`
	Error string       `json:"error,omitempty"`
}

// Failed returns the record of a lemma that has no forms.
func Failed(lemma string, err error) Inflection {
	return Inflection{Lemma: lemma, Forms: []mizan.Form{}, Error: err.Error()}
}

// Err returns the record's error, or nil.
func (i Inflection) Err() error {
	if i.Error == "" {
		return nil
	}
	return errors.New(i.Error)
}

// Conjugate returns a verb's whole table. Unlike [paradigm.Conjugate], it does
// not guess the imperfect of form I.
func Conjugate(perfect, imperfect string) Inflection {
	if perfect == "" {
		return Failed("", errors.New("the perfect is missing"))
	}
	verb, err := paradigm.Conjugate(perfect, imperfect)
	switch {
	case err != nil:
		return Failed(perfect, err)
	case imperfect == "" && verb.IsSimple():
		return Failed(perfect, fmt.Errorf("%.80s is of form I: give its imperfect too", perfect))
	}
	return Inflection{Lemma: verb.Perfect(), Class: verb.Class.Name(), Forms: verb.Forms()}
}
