package server

import (
	"context"
	"encoding/json"
	"errors"
)

// A response is JSON that is built a record at a time, within the limits.
type response struct {
	ctx    context.Context
	limits Limits
	body   []byte
}

// answerBatch returns {"results": […]}, to which answer adds one result for
// each item. Work stops at the first record after the context ends or a limit
// is passed.
func answerBatch[T any](ctx context.Context, limits Limits, items []T, answer func(*response, T) error) ([]byte, error) {
	ctx, cancel := context.WithTimeoutCause(ctx, limits.Time, errTimeLimit)
	defer cancel()
	out := &response{ctx: ctx, limits: limits}
	out.openList("results")
	for _, item := range items {
		if err := out.check(); err != nil {
			return nil, err
		}
		if err := answer(out, item); err != nil {
			return nil, err
		}
	}
	out.closeList()
	out.body = append(out.body, '\n')
	return out.body, out.checkSize()
}

var errTimeLimit = errors.New("the time limit has passed")

// check says whether work may go on.
func (r *response) check() error {
	switch cause := context.Cause(r.ctx); {
	case errors.Is(cause, errTimeLimit):
		return timedOut.errorf("the work took more than the limit of %v: send less at a time", r.limits.Time)
	case cause != nil:
		return timedOut.errorf("the request ended before the work was done")
	}
	return r.checkSize()
}

func (r *response) checkSize() error {
	if int64(len(r.body)) > r.limits.ResponseBytes {
		return responseTooLarge.errorf("the answer would be over the limit of %d bytes: send less at a time", r.limits.ResponseBytes)
	}
	return nil
}

// openList starts an object whose one field is a list.
func (r *response) openList(field string) {
	r.separate()
	r.body = append(r.body, `{"`+field+`":[`...)
}

func (r *response) closeList() { r.body = append(r.body, "]}"...) }

func (r *response) separate() {
	if n := len(r.body); n > 0 && r.body[n-1] != '[' {
		r.body = append(r.body, ',')
	}
}

// add puts a record in the open list, and says whether work may go on.
func add[T any](r *response, record T) error {
	text, err := json.Marshal(record)
	if err != nil {
		return err
	}
	r.separate()
	r.body = append(r.body, text...)
	return r.check()
}
