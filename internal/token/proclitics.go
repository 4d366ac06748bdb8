package token

import "unicode/utf8"

const (
	alif = '\u0627'
	ba   = '\u0628'
	fa   = '\u0641'
	kaf  = '\u0643'
	lam  = '\u0644'
	waw  = '\u0648'
)

// Proclitics returns the length in bytes of the Arabic proclitics that text
// begins with, if a digit or a foreign letter follows them, and otherwise 0.
// They are a conjunction, a preposition and the article, each optional, with
// any vowels, tatweel and invisible characters.
func Proclitics(text string) int {
	at, _ := skip(text, 0, invisible)
	start := at
	take := func(letters ...rune) bool {
		r, n := utf8.DecodeRuneInString(text[at:])
		for _, l := range letters {
			if r == l {
				at, _ = skip(text, at+n, tatweel|mark|invisible)
				return true
			}
		}
		return false
	}
	take(waw, fa)
	if take(lam) {
		take(lam) // the article loses its alif
	} else if take(ba, kaf); take(alif) && !take(lam) {
		return 0
	}
	if c, _ := classAt(text, at); at == start || c&alnum == 0 {
		return 0
	}
	return at
}
