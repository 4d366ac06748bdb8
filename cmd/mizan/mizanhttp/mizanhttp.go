// Package mizanhttp is the handler behind "mizan serve", for a server of your
// own: JSON endpoints that analyze, tag, generate and conjugate, a health
// check, an OpenAPI description at /openapi.json, and a page for reading text.
// docs/server.md is its manual.
//
// It is apart from package mizan so that other programs need not link net/http.
package mizanhttp

import (
	"errors"
	"net/http"
	"time"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/internal/server"
)

// An Option changes a limit of [NewHandler]. Every limit must be positive.
type Option func(*settings)

type settings struct{ limits server.Limits }

// WithMaxBodyBytes limits the size of a request's body. The default is 1 MiB.
func WithMaxBodyBytes(n int64) Option { return func(s *settings) { s.limits.BodyBytes = n } }

// WithMaxBatch limits the texts, lemmas or verbs in one request. The default is 1,000.
func WithMaxBatch(n int) Option { return func(s *settings) { s.limits.Batch = n } }

// WithMaxResponseBytes limits the size of the answer to a batch, which is held
// in memory until it is whole. The default is 32 MiB.
func WithMaxResponseBytes(n int64) Option { return func(s *settings) { s.limits.ResponseBytes = n } }

// WithTimeout limits the time spent on a request once its body has been read.
// The default is 10 seconds. Slow clients are left to the ReadTimeout and
// WriteTimeout of your [http.Server].
func WithTimeout(d time.Duration) Option { return func(s *settings) { s.limits.Time = d } }

// NewHandler returns a handler that answers with the analyzer. It is safe for
// concurrent use, and stops work on a request whose context has ended. To mount
// it under a path, wrap it in [http.StripPrefix].
func NewHandler(analyzer *mizan.Analyzer, options ...Option) (http.Handler, error) {
	s := settings{server.DefaultLimits()}
	for _, option := range options {
		if option != nil {
			option(&s)
		}
	}
	switch {
	case analyzer == nil:
		return nil, errors.New("the analyzer is nil")
	case s.limits.BodyBytes <= 0:
		return nil, errors.New("the limit on the body must be positive")
	case s.limits.Batch <= 0:
		return nil, errors.New("the limit on the batch must be positive")
	case s.limits.ResponseBytes <= 0:
		return nil, errors.New("the limit on the response must be positive")
	case s.limits.Time <= 0:
		return nil, errors.New("the timeout must be positive")
	}
	return &server.Handler{Analyzer: analyzer, Limits: s.limits}, nil
}
