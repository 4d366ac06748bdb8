package server

import (
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
)

// A fault is a kind of failure. Programs match on its code.
type fault struct {
	status int
	code   string
}

var (
	badRequest       = fault{http.StatusBadRequest, "bad_request"}
	notFound         = fault{http.StatusNotFound, "not_found"}
	wrongMethod      = fault{http.StatusMethodNotAllowed, "method_not_allowed"}
	bodyTooSlow      = fault{http.StatusRequestTimeout, "body_too_slow"}
	bodyTooLarge     = fault{http.StatusRequestEntityTooLarge, "body_too_large"}
	batchTooLarge    = fault{http.StatusRequestEntityTooLarge, "batch_too_large"}
	wrongMediaType   = fault{http.StatusUnsupportedMediaType, "unsupported_media_type"}
	responseTooLarge = fault{http.StatusUnprocessableEntity, "response_too_large"}
	internalFault    = fault{http.StatusInternalServerError, "internal"}
	timedOut         = fault{http.StatusServiceUnavailable, "timeout"}
)

// A requestError fails a whole request.
type requestError struct {
	fault
	error
}

func (f fault) errorf(format string, args ...any) error {
	return requestError{f, fmt.Errorf(format, args...)}
}

type errorBody struct {
	Error string `json:"error"`
	Code  string `json:"code"`
}

func writeError(w http.ResponseWriter, err error) {
	failure, ok := errors.AsType[requestError](err)
	if !ok {
		failure.fault = internalFault
	}
	body, _ := json.Marshal(errorBody{err.Error(), failure.code}) // strings always marshal
	write(w, failure.status, jsonType, append(body, '\n'))
}
