// Package server answers HTTP requests with an analyzer: the JSON endpoints
// that static/openapi.json describes, and one page that uses them.
package server

import (
	"embed"
	"net/http"
	"net/url"
	"path"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/mizan-morph/mizan"
)

// Limits bound what one request may cost. All must be positive.
type Limits struct {
	BodyBytes     int64
	Batch         int
	ResponseBytes int64
	// Time counts from when the body has been read.
	Time time.Duration
}

// DefaultLimits returns the limits that hold unless others are chosen.
func DefaultLimits() Limits {
	return Limits{BodyBytes: 1 << 20, Batch: 1000, ResponseBytes: 32 << 20, Time: 10 * time.Second}
}

// A Handler serves the routes. It is safe for concurrent use.
type Handler struct {
	Analyzer *mizan.Analyzer
	Limits   Limits
}

// A route builds its whole answer before any of it is sent, so that a failure
// always has its own status.
type route struct {
	methods   []string
	mediaType string
	answer    func(*Handler, *http.Request) ([]byte, error)
}

const jsonType = "application/json"

var (
	get  = []string{http.MethodGet, http.MethodHead}
	post = []string{http.MethodPost}
)

var routes = map[string]route{
	"/v1/analyze":   {post, jsonType, (*Handler).analyze},
	"/v1/tag":       {post, jsonType, (*Handler).tag},
	"/v1/generate":  {post, jsonType, (*Handler).generate},
	"/v1/conjugate": {post, jsonType, (*Handler).conjugate},
	"/healthz":      {get, jsonType, health},
	"/openapi.json": {get, jsonType, file("openapi.json")},
	"/":             {get, "text/html; charset=utf-8", file("page.html")},
	"/page.css":     {get, "text/css; charset=utf-8", file("page.css")},
	"/page.js":      {get, "text/javascript; charset=utf-8", file("page.js")},
	"/icon.svg":     {get, "image/svg+xml", file("icon.svg")},
}

// contentPolicy lets the page load only our own files, and makes the browser
// refuse to turn any string into markup.
const contentPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
	"base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types 'none'"

// ServeHTTP answers one request. It expects any prefix to have been stripped,
// with or without its last slash.
func (h *Handler) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Security-Policy", contentPolicy)
	w.Header().Set("X-Content-Type-Options", "nosniff")
	w.Header().Set("Cache-Control", "no-cache")
	name := "/" + strings.TrimPrefix(r.URL.Path, "/")
	route, found := routes[name]
	if !found {
		writeError(w, notFound.errorf("there is nothing at %.80q: openapi.json lists the routes", name))
		return
	}
	if !slices.Contains(route.methods, r.Method) {
		w.Header().Set("Allow", strings.Join(route.methods, ", "))
		writeError(w, wrongMethod.errorf("%s takes %s, not %.20s", name, route.methods[0], r.Method))
		return
	}
	if name == "/" && redirectToFolder(w, r) {
		return
	}
	body, err := route.answer(h, r)
	if err != nil {
		writeError(w, err)
		return
	}
	write(w, http.StatusOK, route.mediaType, body)
}

// redirectToFolder sends /prefix on to /prefix/, where the page's relative
// links work. The location is relative too, for a proxy may add a prefix of its own.
func redirectToFolder(w http.ResponseWriter, r *http.Request) bool {
	asked, err := url.ParseRequestURI(r.RequestURI)
	if err != nil || asked.Path == "" || strings.HasSuffix(asked.Path, "/") {
		return false
	}
	w.Header().Set("Location", "./"+path.Base(asked.EscapedPath())+"/")
	w.WriteHeader(http.StatusTemporaryRedirect)
	return true
}

func write(w http.ResponseWriter, status int, mediaType string, body []byte) {
	w.Header().Set("Content-Type", mediaType)
	w.Header().Set("Content-Length", strconv.Itoa(len(body)))
	w.WriteHeader(status)
	_, _ = w.Write(body) // a client that has left cannot be told
}

func health(*Handler, *http.Request) ([]byte, error) { return []byte(`{"status":"ok"}` + "\n"), nil }

//go:embed static
var static embed.FS

func file(name string) func(*Handler, *http.Request) ([]byte, error) {
	return func(*Handler, *http.Request) ([]byte, error) { return static.ReadFile("static/" + name) }
}
