package server

import (
	"bytes"
	"encoding"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"mime"
	"net/http"
	"os"
	"reflect"
	"strings"
	"unicode/utf8"
)

// readRequest reads a JSON body of at most limit bytes.
func readRequest[T any](r *http.Request, limit int64) (T, error) {
	var request T
	body, err := readBody(r, limit)
	if err != nil {
		return request, err
	}
	if err := decode(body, &request); err != nil {
		return request, badRequest.errorf("%w", err)
	}
	return request, nil
}

func readBody(r *http.Request, limit int64) ([]byte, error) {
	if err := checkMediaType(r.Header); err != nil {
		return nil, err
	}
	tooLarge := func(limit int64) error {
		return bodyTooLarge.errorf("the body is over the limit of %d bytes: send it in parts", limit)
	}
	if r.ContentLength > limit {
		return nil, tooLarge(limit)
	}
	if r.Body == nil {
		return nil, nil
	}
	body, err := io.ReadAll(http.MaxBytesReader(nil, r.Body, limit))
	if over, ok := errors.AsType[*http.MaxBytesError](err); ok {
		return nil, tooLarge(over.Limit)
	}
	switch {
	case errors.Is(err, os.ErrDeadlineExceeded):
		return nil, bodyTooSlow.errorf("the body did not arrive in time")
	case err != nil:
		return nil, badRequest.errorf("the body could not be read: %w", err)
	case !utf8.Valid(body):
		// The decoder would replace the bytes, and so shift every offset.
		return nil, badRequest.errorf("the body is not UTF-8")
	}
	return bytes.TrimPrefix(body, []byte("\uFEFF")), nil
}

func checkMediaType(header http.Header) error {
	given := header.Get("Content-Type")
	mediaType, parameters, err := mime.ParseMediaType(given)
	if err != nil || mediaType != jsonType {
		return wrongMediaType.errorf("Content-Type must be %s, not %.80q", jsonType, given)
	}
	if charset := strings.ToLower(parameters["charset"]); charset != "" && charset != "utf-8" && charset != "utf8" {
		return wrongMediaType.errorf("the charset must be utf-8, not %.40q", charset)
	}
	if coding := header.Get("Content-Encoding"); coding != "" && !strings.EqualFold(coding, "identity") {
		return wrongMediaType.errorf("Content-Encoding %.40q is not supported: send the body uncompressed", coding)
	}
	return nil
}

// decode reads one JSON object into a struct. Its errors speak of JSON, not of Go.
func decode[T any](text []byte, into *T) error {
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.DisallowUnknownFields()
	err := decoder.Decode(into)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return fmt.Errorf("the body is not JSON: at byte %d, %w", syntax.Offset, err)
	}
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return describeMismatch(mismatch)
	}
	switch {
	case errors.Is(err, io.EOF):
		return errors.New("the body is empty")
	case errors.Is(err, io.ErrUnexpectedEOF):
		return errors.New("the body is not JSON: it ends too soon")
	case err != nil:
		// The decoder has no type for this error.
		if name, unknown := strings.CutPrefix(err.Error(), "json: unknown field "); unknown {
			return fmt.Errorf("unknown field %.80s: the fields are %s", name, strings.Join(fieldNames[T](), ", "))
		}
		return err
	case len(bytes.TrimSpace(text[decoder.InputOffset():])) > 0:
		return errors.New("the body must be one JSON object, with nothing after it")
	}
	return nil
}

func describeMismatch(mismatch *json.UnmarshalTypeError) error {
	want := "a string"
	switch kind := mismatch.Type.Kind(); {
	case reflect.PointerTo(mismatch.Type).Implements(reflect.TypeFor[encoding.TextUnmarshaler]()):
	case kind == reflect.Struct || kind == reflect.Map:
		want = "an object"
	case kind == reflect.Slice:
		want = "an array"
	case kind == reflect.Bool:
		want = "true or false"
	}
	if mismatch.Field == "" {
		return fmt.Errorf("want %s, not a JSON %s", want, mismatch.Value)
	}
	return fmt.Errorf("%.80s: want %s, not a JSON %s", mismatch.Field, want, mismatch.Value)
}

func fieldNames[T any]() []string {
	var names []string
	for field := range reflect.TypeFor[T]().Fields() {
		names = append(names, field.Tag.Get("json"))
	}
	return names
}

func checkBatch[T any](field string, items []T, limit int) error {
	switch {
	case items == nil:
		return badRequest.errorf("the field %q is missing", field)
	case len(items) > limit:
		return batchTooLarge.errorf("%s has %d items, over the limit of %d: send them in parts", field, len(items), limit)
	}
	return nil
}

// decodeBatch decodes the items one by one, so that an error can name its item.
func decodeBatch[T any](field string, texts []json.RawMessage, limit int) ([]T, error) {
	if err := checkBatch(field, texts, limit); err != nil {
		return nil, err
	}
	items := make([]T, len(texts))
	for i, text := range texts {
		if err := decode(text, &items[i]); err != nil {
			return nil, badRequest.errorf("%s[%d]: %w", field, i, err)
		}
	}
	return items, nil
}
