package server

import (
	"encoding/json"
	"fmt"
	"maps"
	"net/http/httptest"
	"path"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/mizan-morph/mizan"
)

// A description is the part of OpenAPI that our file uses.
type description struct {
	Paths map[string]map[string]struct {
		RequestBody message
		Responses   map[string]message
	}
	Components struct {
		Responses map[string]message
		Schemas   map[string]*schema
	}
}

type message struct {
	Ref         string `json:"$ref"`
	Description string
	Content     map[string]struct {
		Schema  *schema
		Example json.RawMessage
	}
}

type schema struct {
	Ref        string `json:"$ref"`
	Type       string
	Enum       []string
	Required   []string
	Properties map[string]*schema
	Items      *schema
}

func readDescription(t *testing.T) (d description) {
	t.Helper()
	w := send(newHandler(t), httptest.NewRequest("GET", "/openapi.json", nil))
	if err := json.Unmarshal(w.Body.Bytes(), &d); err != nil {
		t.Fatal(err)
	}
	return d
}

// check fails the test if the text does not fit the schema, or has a field that the schema lacks.
func (d *description) check(t *testing.T, where string, s *schema, text json.RawMessage) {
	t.Helper()
	if s != nil && s.Ref != "" {
		s = d.Components.Schemas[path.Base(s.Ref)]
	}
	if s == nil || string(text) == "null" {
		t.Fatalf("%s is null or not described", where)
	}
	var err error
	switch s.Type {
	case "object":
		var fields map[string]json.RawMessage
		err = json.Unmarshal(text, &fields)
		for _, name := range s.Required {
			if fields[name] == nil {
				t.Errorf("%s lacks %s", where, name)
			}
		}
		for name, value := range fields {
			d.check(t, where+"."+name, s.Properties[name], value)
		}
	case "array":
		var items []json.RawMessage
		err = json.Unmarshal(text, &items)
		for _, item := range items {
			d.check(t, where+"[]", s.Items, item)
		}
	case "string":
		var value string
		if err = json.Unmarshal(text, &value); s.Enum != nil && !slices.Contains(s.Enum, value) {
			err = fmt.Errorf("%q is not among %q", value, s.Enum)
		}
	case "integer":
		err = json.Unmarshal(text, new(int))
	case "number":
		err = json.Unmarshal(text, new(float64))
	case "boolean":
		err = json.Unmarshal(text, new(bool))
	default:
		err = fmt.Errorf("unknown type %q", s.Type)
	}
	if err != nil {
		t.Errorf("%s: %v", where, err)
	}
}

func wantSameSet(t *testing.T, what string, built, described []string) {
	t.Helper()
	if diff := cmp.Diff(built, described, cmpopts.SortSlices(strings.Compare)); diff != "" {
		t.Errorf("%s (-built +described): %s", what, diff)
	}
}

func TestOpenAPIHasEveryRouteAndNoOther(t *testing.T) {
	var built, described []string
	for name, route := range routes {
		built = append(built, route.methods[0]+" "+name)
	}
	for name, operations := range readDescription(t).Paths {
		for method := range operations {
			described = append(described, strings.ToUpper(method)+" "+name)
		}
	}
	wantSameSet(t, "routes", built, described)
}

func TestOpenAPIExamplesRunAsDescribed(t *testing.T) {
	d, h := readDescription(t), newHandler(t)
	for name, operations := range d.Paths {
		for method, operation := range operations {
			request := operation.RequestBody.Content[jsonType]
			if method == "post" {
				d.check(t, name+" request", request.Schema, request.Example)
			}
			r := jsonRequest(name, string(request.Example))
			r.Method = strings.ToUpper(method)
			w := send(h, r)
			mediaType, _, _ := strings.Cut(w.Header().Get("Content-Type"), ";")
			answer, ok := operation.Responses["200"].Content[mediaType]
			if w.Code != 200 || !ok {
				t.Errorf("%s: status %d with %s is not the described answer", name, w.Code, mediaType)
			} else if answer.Schema != nil {
				d.check(t, name, answer.Schema, w.Body.Bytes())
			}
		}
	}
	// A participle, an article, a number, a foreign word and an unlisted one.
	w := send(h, jsonRequest("/v1/analyze", `{"texts": ["الكاتب 12 abc ظظظظ"]}`))
	d.check(t, "analyses", d.Components.Schemas["TextResponse"], w.Body.Bytes())
	d.check(t, "error", d.Components.Schemas["Error"], send(h, jsonRequest("/v1/tag", "")).Body.Bytes())
}

func TestOpenAPIHasEveryFieldAndValue(t *testing.T) {
	schemas := readDescription(t).Components.Schemas
	for name, fields := range map[string][]string{
		"TextRequest":     fieldNames[textRequest](),
		"GenerateRequest": fieldNames[generateRequest](), "Lemma": fieldNames[lemmaItem](),
		"ConjugateRequest": fieldNames[conjugateRequest](), "Verb": fieldNames[verbItem](),
	} {
		wantSameSet(t, name, fields, slices.Collect(maps.Keys(schemas[name].Properties)))
	}
	wantSameSet(t, "parts of speech", valueNames(mizan.Noun), schemas["POS"].Enum)
	wantSameSet(t, "sources", valueNames(mizan.Listed), schemas["Analysis"].Properties["source"].Enum)
	wantSameSet(t, "roles", valueNames(mizan.Proclitic), schemas["Segment"].Properties["role"].Enum)
}

// valueNames lists an enumeration from its first value on.
func valueNames[T interface {
	~uint8
	fmt.Stringer
}](value T) (names []string) {
	for ; value.String() != "?"; value++ {
		names = append(names, value.String())
	}
	return names
}

func TestOpenAPIHasEveryFault(t *testing.T) {
	d := readDescription(t)
	codes := []string{notFound.code, wrongMethod.code, internalFault.code}
	for _, f := range []fault{badRequest, bodyTooSlow, bodyTooLarge, batchTooLarge, wrongMediaType, responseTooLarge, timedOut} {
		codes = append(codes, f.code)
		for name, operations := range d.Paths {
			operation, ok := operations["post"]
			described := d.Components.Responses[path.Base(operation.Responses[strconv.Itoa(f.status)].Ref)]
			if ok && !strings.Contains(described.Description, f.code) {
				t.Errorf("%s does not describe %d %s", name, f.status, f.code)
			}
		}
	}
	wantSameSet(t, "codes", codes, d.Components.Schemas["Error"].Properties["code"].Enum)
}
