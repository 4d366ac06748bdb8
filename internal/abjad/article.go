package abjad

import "strings"

// AppendDefinite appends the lam of the article and then the host to dst, which
// ends in the article's alif or in the preposition that swallows it.
func AppendDefinite(dst, host []byte) []byte {
	switch {
	case len(host) == 0:
		return dst
	case host[0] == 'A': // الِاسْم
		return AppendJoined(append(dst, "li"...), host)
	case !In(host[0], SunLetters): // الْقَمَر
		return append(append(dst, "lo"...), host...)
	case host[0] != 'l' || len(dst) == 0 || dst[len(dst)-1] == 'A': // الشَّمْس
		dst = append(dst, 'l')
	} // else three lams are written as two: لِلُّغَة
	dst = append(dst, host[0], '~')
	if len(host) > 1 && host[1] == 'o' { // a foreign cluster gets a vowel: السِّتْرَاتُوسْفِير
		return append(append(dst, 'i'), host[2:]...)
	}
	return append(dst, host[1:]...)
}

// AppendJoined appends a host to dst. An alif of wasl loses its vowel when
// anything stands before it.
func AppendJoined(dst, host []byte) []byte {
	if len(dst) > 0 && len(host) > 1 && host[0] == 'A' && In(host[1], ShortVowels) {
		return append(append(dst, 'A'), host[2:]...)
	}
	return append(dst, host...)
}

// CutArticle returns a vowelled spelling without its article, and whether it
// had one.
func CutArticle(spelling string) (host string, found bool) {
	rest, ok := strings.CutPrefix(spelling, "Al")
	switch {
	case !ok || len(rest) < 3:
		return spelling, false
	case rest[0] == 'o' || strings.HasPrefix(rest, "iA"):
		return rest[1:], true
	case rest[1] == '~':
		return rest[:1] + rest[2:], true
	}
	return spelling, false
}
