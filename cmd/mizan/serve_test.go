package main

import (
	"bufio"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptrace"
	"strings"
	"testing"
	"time"
)

// startServer runs the command on a free port. stop interrupts it, and wait
// returns its result.
func startServer(t *testing.T, args ...string) (url string, stop func(), wait func() error) {
	t.Helper()
	ctx, stop := context.WithCancel(t.Context())
	messages, stderr := io.Pipe()
	cmd := newServeCommand()
	cmd.SetArgs(append(args, "--addr", "127.0.0.1:0"))
	cmd.SetErr(stderr)
	ended := make(chan error, 1)
	go func() { ended <- cmd.ExecuteContext(ctx) }()
	if _, err := fmt.Fscanf(bufio.NewReader(messages), "mizan: serving on %s\n", &url); err != nil {
		t.Fatal(err)
	}
	_ = messages.Close()
	return url, stop, func() error { return <-ended }
}

func postJSON(ctx context.Context, t *testing.T, url string, body io.Reader) string {
	t.Helper()
	r, err := http.NewRequestWithContext(ctx, http.MethodPost, url, body)
	if err != nil {
		t.Fatal(err)
	}
	r.Header.Set("Content-Type", "application/json")
	r.Header.Set("Expect", "100-continue")
	response, err := http.DefaultClient.Do(r)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = response.Body.Close() }()
	answer, err := io.ReadAll(response.Body)
	if err != nil {
		t.Fatal(err)
	}
	return strings.TrimSpace(string(answer))
}

func TestServeAnswersAsTheCommandsDo(t *testing.T) {
	url, _, _ := startServer(t)
	const text = "قالت الوزارة: وسيكتبونها في 2024.\nوبكتبهم"
	quoted, _ := json.Marshal(text)
	texts := fmt.Sprintf(`{"texts": [%s]}`, quoted)
	for _, c := range []struct{ command, stdin, request, frame string }{
		{"analyze", text, texts, `{"tokens":[%s]}`},
		{"tag", text, texts, `{"tokens":[%s]}`},
		{"generate", "كِتَاب\tNOUN\nقَالَ\tNOUN", `{"lemmas": [{"lemma": "كِتَاب", "pos": "NOUN"}, {"lemma": "قَالَ", "pos": "NOUN"}]}`, "%s"},
		{"conjugate", "قَالَ u\nكَتَبَ", `{"verbs": [{"perfect": "قَالَ", "imperfect": "u"}, {"perfect": "كَتَبَ"}]}`, "%s"},
	} {
		var lines strings.Builder
		run([]string{c.command, "--format", "json"}, strings.NewReader(c.stdin), &lines, io.Discard)
		want := fmt.Sprintf(`{"results":[`+c.frame+`]}`, strings.ReplaceAll(strings.TrimSpace(lines.String()), "\n", ","))
		if got := postJSON(t.Context(), t, url+"v1/"+c.command, strings.NewReader(c.request)); got != want {
			t.Errorf("%s:\n got %s\nwant %s", c.command, got, want)
		}
	}
}

func TestServeFinishesRequestsInProgress(t *testing.T) {
	url, stop, wait := startServer(t)
	body, rest := io.Pipe()
	// 100 Continue shows that the handler is reading. The body is held back
	// until the server takes no new requests.
	ctx := httptrace.WithClientTrace(t.Context(), &httptrace.ClientTrace{Got100Continue: func() {
		go func() {
			for stop(); isServing(url); {
				time.Sleep(time.Millisecond)
			}
			_, err := io.WriteString(rest, `{"texts": []}`)
			rest.CloseWithError(err)
		}()
	}})
	if got := postJSON(ctx, t, url+"v1/tag", body); got != `{"results":[]}` {
		t.Errorf("got %s", got)
	}
	if err := wait(); err != nil {
		t.Error(err)
	}
}

func isServing(url string) bool {
	response, err := http.Get(url + "healthz")
	return err == nil && response.Body.Close() == nil
}

func TestServeFlags(t *testing.T) {
	if got := newServeCommand().Flag("addr").DefValue; !strings.HasPrefix(got, "127.0.0.1:") {
		t.Errorf("the default address is %s, not loopback", got)
	}
	for flag, want := range map[string]string{"--max-body": "body_too_large", "--max-batch": "batch_too_large", "--max-response": "response_too_large"} {
		url, _, _ := startServer(t, flag, "1")
		if got := postJSON(t.Context(), t, url+"v1/tag", strings.NewReader(`{"texts": ["a", "b"]}`)); !strings.Contains(got, want) {
			t.Errorf("%s 1: got %s", flag, got)
		}
	}
	taken, _, _ := startServer(t)
	for args, want := range map[string]int{
		"--addr 8080": exitBadCall, "--addr 127.0.0.1:99999": exitBadCall, "--timeout 0": exitBadCall, "file": exitBadCall,
		"--addr " + strings.Trim(strings.TrimPrefix(taken, "http:"), "/"): exitBadInput,
	} {
		if got := run(strings.Fields("serve "+args), nil, io.Discard, io.Discard); got != want {
			t.Errorf("serve %s: status %d, want %d", args, got, want)
		}
	}
}
