package mizanhttp_test

import (
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/cmd/mizan/mizanhttp"
)

func post(h http.Handler, path, body string) *httptest.ResponseRecorder {
	r, w := httptest.NewRequest(http.MethodPost, path, strings.NewReader(body)), httptest.NewRecorder()
	r.Header.Set("Content-Type", "application/json")
	h.ServeHTTP(w, r)
	return w
}

func ExampleNewHandler() {
	handler, err := mizanhttp.NewHandler(mizan.Default(), mizanhttp.WithTimeout(30*time.Second))
	if err != nil {
		log.Fatal(err)
	}
	mux := http.NewServeMux()
	mux.Handle("/arabic/", http.StripPrefix("/arabic", handler))

	const request = `{"lemmas": [{"lemma": "كِتَاب", "features": {"Number": "Plur"}, "clitics": "wa+bi+hum"}]}`
	fmt.Print(post(mux, "/arabic/v1/generate", request).Body)
	// Output:
	// {"results":[{"lemma":"كِتَاب","forms":[{"form":"وَبِكُتُبِهِمْ","features":{"Case":"Gen","Definite":"Cons","Gender":"Masc","Number":"Plur"}}]}]}
}

func TestOptionsSetTheirLimits(t *testing.T) {
	for want, option := range map[string]mizanhttp.Option{
		`"results"`:          nil,
		"body_too_large":     mizanhttp.WithMaxBodyBytes(5),
		"batch_too_large":    mizanhttp.WithMaxBatch(1),
		"response_too_large": mizanhttp.WithMaxResponseBytes(50),
		"limit of 1ns":       mizanhttp.WithTimeout(time.Nanosecond),
	} {
		h, err := mizanhttp.NewHandler(mizan.Default(), option)
		if err != nil {
			t.Fatal(err)
		}
		body := `{"texts": ["a", "` + strings.Repeat("b ", 2000) + `"]}`
		if got := post(h, "/v1/tag", body).Body.String(); !strings.Contains(got, want) {
			t.Errorf("got %.200s, want %s", got, want)
		}
	}
}

func TestBadSettings(t *testing.T) {
	if _, err := mizanhttp.NewHandler(nil); err == nil {
		t.Error("a nil analyzer is accepted")
	}
	for i, option := range []mizanhttp.Option{
		mizanhttp.WithMaxBodyBytes(0), mizanhttp.WithMaxBatch(-1), mizanhttp.WithMaxResponseBytes(0), mizanhttp.WithTimeout(0),
	} {
		if _, err := mizanhttp.NewHandler(mizan.Default(), option); err == nil {
			t.Errorf("option %d is accepted", i)
		}
	}
}
