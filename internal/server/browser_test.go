package server

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/unicode/norm"
)

// A browser is one tab of headless Chromium, driven by the DevTools protocol
// over a pair of pipes.
type browser struct {
	t        *testing.T
	commands *os.File
	replies  *bufio.Reader
	lastID   int
	session  string
	// complaints holds uncaught exceptions, dialogs and breaches of the content policy.
	complaints []string
	requested  []string
}

// patience only keeps a broken page from hanging the tests.
const patience = 2 * time.Minute

func startBrowser(t *testing.T) *browser {
	t.Helper()
	program, err := exec.LookPath("chromium")
	if err != nil || runtime.GOOS == "windows" || testing.Short() {
		t.Skip("needs chromium on PATH, a Unix system and no -short")
	}
	// Not t.TempDir, which fails the test if a child process is still writing.
	profile, err := os.MkdirTemp("", "mizan-chromium")
	must(t, err)
	t.Cleanup(func() { _ = os.RemoveAll(profile) })
	cmd := exec.Command(program, "--headless", "--remote-debugging-pipe", "--user-data-dir="+profile,
		"--disable-gpu", "--disable-dev-shm-usage", "--no-first-run", "--hide-scrollbars",
		"--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync",
		"--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
	if os.Geteuid() == 0 {
		cmd.Args = append(cmd.Args, "--no-sandbox") // it will not start as root otherwise
	}
	theirCommands, commands, err := os.Pipe()
	must(t, err)
	replies, theirReplies, err := os.Pipe()
	must(t, err)
	cmd.ExtraFiles = []*os.File{theirCommands, theirReplies}
	must(t, errors.Join(cmd.Start(), theirCommands.Close(), theirReplies.Close(), replies.SetReadDeadline(time.Now().Add(patience))))
	t.Cleanup(func() {
		_, _ = commands.Close(), replies.Close() // which tells it to quit
		defer time.AfterFunc(10*time.Second, func() { _ = cmd.Process.Kill() }).Stop()
		_ = cmd.Wait()
	})
	b := &browser{t: t, commands: commands, replies: bufio.NewReader(replies)}
	target := b.call("Target.createTarget", `{"url": "about:blank"}`).TargetID
	b.session = b.call("Target.attachToTarget", `{"targetId": %s, "flatten": true}`, target).SessionID
	for _, domain := range []string{"Page", "Runtime", "Log", "Network"} {
		b.call(domain+".enable", `{}`)
	}
	return b
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// A reply has the fields that we read, of any command.
type reply struct {
	TargetID, SessionID string
	Data                []byte
	Result              struct{ Value string }
}

// call runs a command. Each %s of its parameters takes an argument as a JSON string.
func (b *browser) call(method, parameters string, args ...string) reply {
	b.t.Helper()
	quoted := make([]any, len(args))
	for i, arg := range args {
		quoted[i], _ = json.Marshal(arg)
	}
	b.lastID++
	command, err := json.Marshal(struct {
		ID      int             `json:"id"`
		Session string          `json:"sessionId,omitempty"`
		Method  string          `json:"method"`
		Params  json.RawMessage `json:"params"`
	}{b.lastID, b.session, method, fmt.Appendf(nil, parameters, quoted...)})
	must(b.t, err)
	_, err = b.commands.Write(append(command, 0))
	must(b.t, err)
	for {
		text, err := b.replies.ReadString(0)
		must(b.t, err)
		var m struct {
			ID     int
			Method string
			Result reply
			Error  json.RawMessage
			Params struct {
				Request struct{ URL string }
				Entry   struct{ Source string }
			}
		}
		must(b.t, json.Unmarshal([]byte(strings.TrimSuffix(text, "\x00")), &m))
		switch {
		case m.Error != nil || m.Method == "Page.javascriptDialogOpening":
			b.t.Fatalf("%s: %s", method, text)
		case m.ID == b.lastID:
			return m.Result
		case m.Method == "Network.requestWillBeSent":
			b.requested = append(b.requested, m.Params.Request.URL)
		case m.Method == "Runtime.exceptionThrown" || m.Params.Entry.Source == "security":
			b.complaints = append(b.complaints, text)
		}
	}
}

// eval returns the value of a script as a string, or what it throws.
func (b *browser) eval(script string) string {
	b.t.Helper()
	return b.call("Runtime.evaluate", `{"expression": %s}`, "try { String("+script+") } catch (e) { String(e) }").Result.Value
}

// await waits until a script has the wanted value, and fails the test if it never does.
func (b *browser) await(script, want string) {
	b.t.Helper()
	want = norm.NFC.String(want)
	for deadline := time.Now().Add(patience / 4); ; time.Sleep(20 * time.Millisecond) {
		got := b.eval(script)
		if got == want {
			return
		}
		if time.Now().After(deadline) {
			b.t.Fatalf("%s\n got %q\nwant %q\n%s", script, got, want, b.complaints)
		}
	}
}

// awaitTexts waits for the texts of the elements that a selector finds.
func (b *browser) awaitTexts(selector string, want ...string) {
	b.t.Helper()
	b.await("[...document.querySelectorAll(`"+selector+"`)].map((e) => e.textContent).join('|')", strings.Join(want, "|"))
}

// click presses the mouse on the middle of an element.
func (b *browser) click(selector string) {
	b.t.Helper()
	point := b.eval("((e) => { e.scrollIntoView({block: 'nearest'}); const r = e.getBoundingClientRect();" +
		"return `\"x\": ${r.x + r.width / 2}, \"y\": ${r.y + r.height / 2}` })(document.querySelector(`" + selector + "`))")
	for _, event := range []string{"mousePressed", "mouseReleased"} {
		b.call("Input.dispatchMouseEvent", `{"type": %s, "button": "left", "clickCount": 1, `+point+`}`, event)
	}
}

// paste replaces the page's text.
func (b *browser) paste(text string) {
	b.t.Helper()
	b.click("textarea")
	b.eval(`document.activeElement.select()`)
	b.call("Input.insertText", `{"text": %s}`, text)
}

func (b *browser) open(url string, width, height int) {
	b.t.Helper()
	b.call("Emulation.setDeviceMetricsOverride", fmt.Sprintf(`{"width": %d, "height": %d, "deviceScaleFactor": 1, "mobile": false}`, width, height))
	b.call("Page.navigate", `{"url": %s}`, url)
	b.await(`document.querySelector("#forms h2") !== null`, "true")
}
