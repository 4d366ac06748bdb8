package server

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/iotest"
	"testing/synctest"
	"time"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/unicode/norm"

	"github.com/mizan-morph/mizan"
	"github.com/mizan-morph/mizan/internal/token"
	"github.com/mizan-morph/mizan/lexicon"
)

const testLexicon = `
كَتَبَ	VERB	كتب	imperfect=u transitive	write
قَالَ	VERB	قول	imperfect=u transitive	say
كِتَاب	NOUN	كتب	plural=كُتُب	book
قَلَم	NOUN	قلم	plural=أَقْلَام	<img src=x onerror=alert(1)>
فِي	ADP	-	possessor	in
`

func newHandler(t testing.TB) *Handler {
	t.Helper()
	l, err := lexicon.Read(strings.NewReader(testLexicon), "test")
	if err != nil {
		t.Fatal(err)
	}
	analyzer, err := mizan.New(mizan.WithoutDefaultLexicon(), mizan.WithLexicon(l))
	if err != nil {
		t.Fatal(err)
	}
	return &Handler{analyzer, DefaultLimits()}
}

func jsonRequest(path, body string) *http.Request {
	r := httptest.NewRequest(http.MethodPost, path, strings.NewReader(body))
	r.Header.Set("Content-Type", jsonType)
	return r
}

func send(h http.Handler, r *http.Request) *httptest.ResponseRecorder {
	w := httptest.NewRecorder()
	h.ServeHTTP(w, r)
	return w
}

// results is what a client reads of any endpoint's answer.
type results []struct {
	Tokens []struct {
		Word       string
		Start, End int
		Analyses   []struct{ Lemma string }
	}
	Forms []mizan.Form
	Error string
}

func ask(t *testing.T, h http.Handler, path, body string) results {
	t.Helper()
	w := send(h, jsonRequest(path, body))
	var answer struct{ Results results }
	if err := json.Unmarshal(w.Body.Bytes(), &answer); err != nil || w.Code != http.StatusOK {
		t.Fatalf("%s %s: status %d, %v: %s", path, body, w.Code, err, w.Body)
	}
	return answer.Results
}

func wantError(t *testing.T, w *httptest.ResponseRecorder, status int, code, message string) {
	t.Helper()
	var got errorBody
	err := json.Unmarshal(w.Body.Bytes(), &got)
	if err != nil || w.Code != status || got.Code != code || !strings.Contains(got.Error, message) || w.Header().Get("Content-Type") != jsonType {
		t.Errorf("got %d %.300s\nwant %d %s with %q", w.Code, w.Body, status, code, message)
	}
}

func TestTexts(t *testing.T) {
	for _, c := range []struct {
		path, body string
		// want has, for each text, each token with its number of lemmas.
		want [][]string
	}{
		{"/v1/analyze", `{"texts": ["كتب، يقولون", "", "في"]}`, [][]string{{"كتب 2", "، 1", "يقولون 1"}, {}, {"في 1"}}},
		{"/v1/tag", `{"texts": ["كتب. يقولون", " \n"]}`, [][]string{{"كتب 1", ". 1", "يقولون 1"}, {}}},
		{"/v1/tag", `{"texts": ["a,b [c"], "pretokenized": true}`, [][]string{{"a,b 1", "[c 1"}}},
		{"/v1/tag", "\uFEFF" + `{"texts": []}` + "\r\n", [][]string{}},
	} {
		got := [][]string{}
		for _, result := range ask(t, newHandler(t), c.path, c.body) {
			tokens := []string{}
			for _, token := range result.Tokens {
				lemmas := map[string]bool{}
				for _, a := range token.Analyses {
					lemmas[a.Lemma] = true
				}
				tokens = append(tokens, token.Word+" "+strconv.Itoa(len(lemmas)))
			}
			got = append(got, tokens)
		}
		if diff := cmp.Diff(c.want, got); diff != "" {
			t.Errorf("%s %s: %s", c.path, c.body, diff)
		}
	}
}

func TestOffsetsCountBytesOfEachText(t *testing.T) {
	texts := []string{"😀 قال  <b>", strings.Repeat("في ", mizan.MaxSentence+2)}
	body, _ := json.Marshal(textRequest{Texts: texts})
	for i, result := range ask(t, newHandler(t), "/v1/tag", string(body)) {
		var joined strings.Builder
		for _, token := range result.Tokens {
			joined.WriteString(token.Word)
			if got := texts[i][token.Start:token.End]; got != token.Word {
				t.Errorf("%q is at the offsets of %q", got, token.Word)
			}
		}
		if want := strings.ReplaceAll(texts[i], " ", ""); joined.String() != want {
			t.Errorf("the tokens join to %q, want %q", joined.String(), want)
		}
	}
}

func TestInflections(t *testing.T) {
	for _, c := range []struct{ path, field, item, form, failure string }{
		{"/v1/generate", "lemmas", `{"lemma": "كتاب", "features": {"Number": "Plur"}, "clitics": "wa+bi+hum"}`, "وَبِكُتُبِهِمْ", ""},
		{"/v1/generate", "lemmas", `{"lemma": "دَحْرَجَ", "pos": "VERB", "guess": true}`, "يُدَحْرِجُونَ", ""},
		{"/v1/generate", "lemmas", `{"lemma": "دَحْرَجَ"}`, "", "not in the lexicon"},
		{"/v1/generate", "lemmas", `{"lemma": "كتاب", "pos": "VERB"}`, "", "not in the lexicon"},
		{"/v1/generate", "lemmas", `{}`, "", "lemma is missing"},
		{"/v1/conjugate", "verbs", `{"perfect": "رَمَى", "imperfect": "i"}`, "رَمَوْا", ""},
		{"/v1/conjugate", "verbs", `{"perfect": "اِسْتَقَامَ"}`, "يَسْتَقِيمُ", ""},
		{"/v1/conjugate", "verbs", `{"perfect": "رَمَى"}`, "", "form I"},
		{"/v1/conjugate", "verbs", `null`, "", "perfect is missing"},
	} {
		// An item that fails must not stop the next.
		got := ask(t, newHandler(t), c.path, `{"`+c.field+`": [{}, `+c.item+`]}`)[1]
		found := slices.ContainsFunc(got.Forms, func(f mizan.Form) bool { return f.Text == norm.NFC.String(c.form) })
		if found != (c.form != "") || (got.Error == "") != found || !strings.Contains(got.Error, c.failure) {
			t.Errorf("%s: got %d forms and the error %q, want %s%s", c.item, len(got.Forms), got.Error, c.form, c.failure)
		}
	}
}

var badBodies = []struct{ path, body, message string }{
	{"/v1/tag", ``, "empty"},
	{"/v1/tag", `{"texts": [`, "ends too soon"},
	{"/v1/tag", `{texts}`, "not JSON: at byte 2"},
	{"/v1/tag", `{"texts": []} {}`, "nothing after it"},
	{"/v1/tag", `{"texts": []}]`, "nothing after it"},
	{"/v1/tag", `["a"]`, "want an object, not a JSON array"},
	{"/v1/tag", `null`, `"texts" is missing`},
	{"/v1/tag", `{"text": "a"}`, `unknown field "text": the fields are texts, pretokenized`},
	{"/v1/analyze", `{"texts": "a"}`, "texts: want an array, not a JSON string"},
	{"/v1/analyze", `{"texts": [1]}`, "want a string, not a JSON number"},
	{"/v1/analyze", `{"texts": [], "pretokenized": 1}`, "want true or false"},
	{"/v1/analyze", "{\"texts\": [\"\xdf\xca\xc8\"]}", "not UTF-8"},
	{"/v1/generate", `{}`, `"lemmas" is missing`},
	{"/v1/generate", `{"lemmas": ["a"]}`, "lemmas[0]: want an object"},
	{"/v1/generate", `{"lemmas": [{}, {"root": "a"}]}`, `lemmas[1]: unknown field "root"`},
	{"/v1/generate", `{"lemmas": [{"pos": "NOM"}]}`, "unknown part of speech"},
	{"/v1/generate", `{"lemmas": [{"pos": 1}]}`, "pos: want a string"},
	{"/v1/generate", `{"lemmas": [{"clitics": {}}]}`, "clitics: want a string"},
	{"/v1/generate", `{"lemmas": [{"clitics": "wa+fa"}]}`, `clitic "fa"`},
	{"/v1/generate", `{"lemmas": [{"features": {"Case": "Dat"}}]}`, `unknown Case "Dat"`},
	{"/v1/generate", `{"lemmas": [{"features": {"Person": 1}}]}`, "want a string, not a JSON number"},
	{"/v1/generate", `{"lemmas": [{"features": "Case=Nom"}]}`, "want an object"},
	{"/v1/conjugate", `{"verbs": [{"lemma": "a"}]}`, "the fields are perfect, imperfect"},
}

func TestBadBodies(t *testing.T) {
	h := newHandler(t)
	for _, c := range badBodies {
		wantError(t, send(h, jsonRequest(c.path, c.body)), 400, "bad_request", c.message)
	}
}

func TestPathsAndMethods(t *testing.T) {
	h := newHandler(t)
	for _, path := range []string{"/v1/tag/", "/v2/tag", "/static/page.js", "/../page.js"} {
		wantError(t, send(h, jsonRequest(path, "{}")), 404, "not_found", path)
	}
	for _, c := range []struct{ method, path, allow string }{
		{"GET", "/v1/tag", "POST"}, {"OPTIONS", "/v1/analyze", "POST"}, {"POST", "/healthz", "GET, HEAD"},
	} {
		w := send(h, httptest.NewRequest(c.method, c.path, nil))
		wantError(t, w, 405, "method_not_allowed", c.method)
		if got := w.Header().Get("Allow"); got != c.allow {
			t.Errorf("%s: Allow is %q, want %q", c.path, got, c.allow)
		}
	}
}

func TestMediaTypes(t *testing.T) {
	h := newHandler(t)
	for _, c := range []struct{ header, value, message string }{
		{"Content-Type", "Application/JSON; charset=UTF-8", ""},
		{"Content-Type", "", "must be application/json"},
		{"Content-Type", "application/x-www-form-urlencoded", "must be application/json"},
		{"Content-Type", "application/json; charset=windows-1256", "must be utf-8"},
		{"Content-Encoding", "gzip", "uncompressed"},
	} {
		r := jsonRequest("/v1/tag", `{"texts": []}`)
		r.Header.Set(c.header, c.value)
		if w := send(h, r); c.message != "" {
			wantError(t, w, 415, "unsupported_media_type", c.message)
		} else if w.Code != http.StatusOK {
			t.Errorf("%s: %s", c.value, w.Body)
		}
	}
}

func TestSizeLimitsAreExact(t *testing.T) {
	const body = `{"texts": ["قال", "في"]}`
	h := newHandler(t)
	exact := Limits{int64(len(body)), 2, int64(send(h, jsonRequest("/v1/tag", body)).Body.Len()), time.Hour}
	h.Limits = exact
	ask(t, h, "/v1/tag", body)

	h.Limits.BodyBytes--
	wantError(t, send(h, jsonRequest("/v1/tag", body)), 413, "body_too_large", "limit")
	chunked := jsonRequest("/v1/tag", body)
	chunked.ContentLength = -1
	wantError(t, send(h, chunked), 413, "body_too_large", "limit")

	h.Limits = exact
	h.Limits.Batch--
	wantError(t, send(h, jsonRequest("/v1/tag", body)), 413, "batch_too_large", "2 items")
	wantError(t, send(h, jsonRequest("/v1/generate", `{"lemmas": [{}, {}]}`)), 413, "batch_too_large", "2 items")

	h.Limits = exact
	h.Limits.ResponseBytes--
	wantError(t, send(h, jsonRequest("/v1/tag", body)), 422, "response_too_large", "limit")
}

func TestBodyThatFails(t *testing.T) {
	r := jsonRequest("/v1/tag", "")
	r.Body = io.NopCloser(iotest.ErrReader(os.ErrDeadlineExceeded))
	wantError(t, send(newHandler(t), r), 408, "body_too_slow", "in time")
	r.Body = io.NopCloser(iotest.ErrReader(io.ErrUnexpectedEOF))
	wantError(t, send(newHandler(t), r), 400, "bad_request", "could not be read")
}

// The clock here is synctest's, so nothing waits.
func TestWorkStopsWithinAText(t *testing.T) {
	h := newHandler(t)
	body := `{"texts": ["` + strings.Repeat(`في\n`, 100) + `"]}`
	for _, c := range []struct {
		limit, leaveAfter time.Duration
		sentences         int
		message           string
	}{
		{2500 * time.Millisecond, time.Hour, 3, "limit of 2.5s"},
		{time.Hour, 4500 * time.Millisecond, 5, "request ended"},
	} {
		synctest.Test(t, func(t *testing.T) {
			ctx, cancel := context.WithCancel(t.Context())
			defer cancel()
			defer time.AfterFunc(c.leaveAfter, cancel).Stop()
			h.Limits.Time = c.limit
			done := 0
			_, err := h.answerTexts(jsonRequest("/v1/tag", body).WithContext(ctx), func(out *response, _ []token.Token) error {
				time.Sleep(time.Second)
				done++
				return add(out, done)
			})
			if failure, _ := errors.AsType[requestError](err); failure.fault != timedOut || !strings.Contains(err.Error(), c.message) || done != c.sentences {
				t.Errorf("stopped after %d sentences with %v, want %d and %q", done, err, c.sentences, c.message)
			}
		})
	}
}

func TestEndedRequestIsNotAnswered(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for path, body := range map[string]string{
		"/v1/analyze": `{"texts": ["a"]}`, "/v1/tag": `{"texts": ["a"]}`,
		"/v1/generate": `{"lemmas": [{}]}`, "/v1/conjugate": `{"verbs": [{}]}`,
	} {
		wantError(t, send(newHandler(t), jsonRequest(path, body).WithContext(ctx)), 503, "timeout", "request ended")
	}
}

func TestUnderAPrefix(t *testing.T) {
	for _, prefix := range []string{"/tools/mizan", "/tools/mizan/"} {
		h := http.StripPrefix(prefix, newHandler(t))
		ask(t, h, "/tools/mizan/v1/tag", `{"texts": []}`)
		if w := send(h, httptest.NewRequest(http.MethodGet, "/tools/mizan/?a=b", nil)); !strings.Contains(w.Body.String(), "<textarea") {
			t.Errorf("%s: status %d and no page", prefix, w.Code)
		}
	}
	w := send(http.StripPrefix("/tools/mizan", newHandler(t)), httptest.NewRequest(http.MethodGet, "/tools/mizan", nil))
	if got := w.Header().Get("Location"); w.Code != http.StatusTemporaryRedirect || got != "./mizan/" {
		t.Errorf("without its slash: status %d to %q", w.Code, got)
	}
}

func FuzzRequest(f *testing.F) {
	for _, c := range badBodies {
		f.Add(c.body)
	}
	f.Add(`{"texts": ["وبكتبهم 12"], "pretokenized": true}`)
	f.Add(`{"lemmas": [{"lemma": "قَالَ", "pos": "VERB", "clitics": "wa+hu", "guess": true}]}`)
	f.Add(`{"verbs": [{"perfect": "قَالَ", "imperfect": "يَقُولُ"}]}`)
	h := newHandler(f)
	f.Fuzz(func(t *testing.T, body string) {
		for path := range routes {
			if w := send(h, jsonRequest(path, body)); w.Code >= 500 || !json.Valid(w.Body.Bytes()) {
				t.Errorf("%s: status %d: %s", path, w.Code, w.Body)
			}
		}
	})
}
