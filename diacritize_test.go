package mizan_test

import (
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"

	"github.com/mizan-morph/mizan"
)

func TestDiacritize(t *testing.T) {
	for _, c := range []struct{ why, text, want string }{
		{"every other byte stays", " في\tالبيت، 12 abc\xff\r\n", " فِي\tالْبَيْتِ، 12 abc\xff\r\n"},
		{"fatha helps before the article", "من البيت", "مِنَ الْبَيْتِ"},
		{"kasra helps before another wasl", "من استخدامهِ", "مِنِ اسْتِخْدَامِهِ"},
		{"kasra is the usual helper", "عن البيت", "عَنِ الْبَيْتِ"},
		{"damma helps a plural pronoun", "عليهم السلامُ", "عَلَيْهِمُ السَّلَامُ"},
		{"a quotation mark is not heard", "عن «البيتِ»", "عَنِ «الْبَيْتِ»"},
		{"a pause needs no help", "عنهم، البيتُ", "عَنْهُمْ، الْبَيْتُ"},
		{"a typed sukun stays", "مِنْ البيت", "مِنْ الْبَيْتِ"},
		{"typed vowels choose the reading", "كُتِب", "كُتِبَ"},
		{"a shadda joins a typed vowel", "في الشَمس", "فِي الشَّمْسِ"},
		{"a vowel joins a typed shadda", "في الشّمس", "فِي الشَّمْسِ"},
		{"a late fathatan is not doubled", "أيضاً", "أَيْضاً"},
		{"a slip is not mended", "الى البيت", "اِلَى الْبَيْتِ"},
		{"tatweel stays", "في البـــيت", "فِي الْبَـــيْتِ"},
		{"stretched letters stay", "في الصباااح", "فِي الصَّبَاااحِ"},
		{"nothing", "", ""},
	} {
		if got, want := mizan.Default().Diacritize(norm.NFC.String(c.text)), norm.NFC.String(c.want); got != want {
			t.Errorf("%s: got %q, want %q", c.why, got, want)
		}
	}
}

func TestDiacritizeWithoutCaseEndings(t *testing.T) {
	for text, want := range map[string]string{
		"من البيت":      "مِنَ الْبَيْت",
		"لم يرمِ الكرة": "لَمْ يَرْمِ الْكُرَة",
		"لم يكتب الدرس": "لَمْ يَكْتُب الدَّرْس",
		"في مدينتها":    "فِي مَدِينَتهَا",
		"في بلادي":      "فِي بِلَادِي",
		"الرجل يستخدم":  "الرَّجُل يَسْتَخْدِم",
		"قال إن البيتَ": "قَالَ إِنَّ الْبَيْتَ",
	} {
		if got := mizan.Default().Diacritize(text, nil, mizan.WithoutCaseEndings()); got != norm.NFC.String(want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func FuzzDiacritizeOnlyAddsMarks(f *testing.F) {
	for _, seed := range []string{"قالت الوزارة: لا.", "ﻻ ﻛﺘﺎﺏ ﷲ", "سا\u0654ل شئ شاطىء", "\u200fكِتَٰب\u200d بـ10 \xd8", "َمن ال"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, rest := mizan.Default().Diacritize(text), text
		for at := 0; at < len(got); {
			switch mark := got[at:min(at+2, len(got))]; {
			case len(mark) == 2 && !strings.HasPrefix(rest, mark) && (mark >= "\u064B" && mark <= "\u0652" || mark == "\u0670"):
				at += 2
			case rest != "" && rest[0] == got[at]:
				at, rest = at+1, rest[1:]
			default:
				t.Fatalf("%q became %q", text, got)
			}
		}
		if rest != "" {
			t.Fatalf("%q became %q", text, got)
		}
	})
}
