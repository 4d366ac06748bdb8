package server

import (
	"flag"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"testing"

	"github.com/mizan-morph/mizan"
)

func TestPageInChromium(t *testing.T) {
	b, h := startBrowser(t), newHandler(t)
	h.Limits.BodyBytes = 2000
	s := httptest.NewServer(http.StripPrefix("/tools/mizan", h))
	defer s.Close()
	b.open(s.URL+"/tools/mizan", 1200, 800)

	t.Log("clitics have colours, and words run from right to left")
	b.paste("وسيكتبونها بالقلم في كتب")
	b.awaitTexts("#words .proclitic", "و", "س", "ب")
	b.awaitTexts("#words .article", "ال")
	b.awaitTexts("#words .enclitic", "ها")
	b.await(`new Set([...document.querySelectorAll(".word span")].map((e) => getComputedStyle(e).color)).size`, "4")
	b.await(`[...document.querySelectorAll(".word")].map((e) => e.offsetLeft).every((x, i, all) => i == 0 || x < all[i - 1])`, "true")

	t.Log("the first word's reading and conjugation are shown")
	b.awaitTexts("#readings li[aria-current] > bdi", "وَسَيَكْتُبُونَهَا")
	b.awaitTexts("#forms caption", "active", "passive")
	b.awaitTexts("#forms td[aria-current]", "يَكْتُبُونَ")
	b.awaitTexts("#forms tr:has([aria-current]) > *",
		"3rd masc. plur.", "كَتَبُوا", "يَكْتُبُونَ", "يَكْتُبُوا", "يَكْتُبُوا", "", "يَكْتُبُنَّ", "")

	t.Log("another word has two lemmas, each with its table")
	b.click(".word:last-of-type")
	b.await(`[...document.querySelectorAll(".gloss")].map((e) => e.textContent).sort()`, "book,write")
	b.eval(`[...document.querySelectorAll(".gloss")].find((e) => e.textContent == "book").id = "book"`)
	b.click("#book")
	b.awaitTexts("#forms tbody tr:last-child > *", "plur. genitive", "كُتُبٍ", "الْكُتُبِ", "كُتُبِ")

	t.Log("the keyboard chooses words too, and markup in a gloss stays text")
	b.eval(`document.querySelectorAll(".word")[1].focus()`)
	b.call("Input.dispatchKeyEvent", `{"type": "keyDown", "key": "Enter"}`)
	b.awaitTexts(".lemma:has(li[aria-current]) .gloss", "<img src=x onerror=alert(1)>")

	t.Log("pasted text stays text, to the last character")
	text := "\uFEFF<script>alert(1)</script> 😀 قال\n\n<img src=x onerror=alert(1)> &amp; " + strings.Repeat("ب", 300) + " ١٢ ظظظظ "
	b.paste(text)
	b.awaitTexts("#words", text)
	b.awaitTexts(".word", "قال", "ظظظظ")
	b.awaitTexts("main img, main script")
	b.click(".word.unlisted")
	b.awaitTexts("#readings h2 bdi", "ظظظظ")

	t.Log("the server's refusal is shown")
	b.paste(strings.Repeat("قال ", 1000))
	b.awaitTexts("#error", "the body is over the limit of 2000 bytes: send it in parts")
	b.awaitTexts(".word, .lemma, table")

	for _, complaint := range b.complaints {
		t.Error(complaint)
	}
	for _, url := range b.requested {
		if !strings.HasPrefix(url, s.URL+"/tools/mizan") {
			t.Errorf("the page asked for %s", url)
		}
	}

	t.Log("the policy holds: no string becomes markup, and no inline style applies")
	b.await(`(() => { try { document.body.innerHTML = "<b>" } catch (e) { return e.name } })()`, "TypeError")
	b.await(`(document.body.setAttribute("style", "opacity: 0"), getComputedStyle(document.body).opacity)`, "1")
}

var screenshot = flag.String("screenshot", "", "write a picture of the page, with the embedded lexicon, to this PNG file")

func TestScreenshot(t *testing.T) {
	if *screenshot == "" {
		t.Skip("needs -screenshot")
	}
	b := startBrowser(t)
	s := httptest.NewServer(&Handler{mizan.Default(), DefaultLimits()})
	defer s.Close()
	b.open(s.URL, 1200, 800)
	b.eval(`document.activeElement.blur()`)
	must(t, os.WriteFile(*screenshot, b.call("Page.captureScreenshot", `{}`).Data, 0o644))
}
