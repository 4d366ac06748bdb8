package acquire

import (
	"math"
	"strings"
	"sync"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/paradigm"
)

// A cue is something about a word's neighbours that hints at its class. Cues
// need no lexicon, so counts stay good when the lexicon changes.
type cue uint8

const (
	afterVerbParticle cue = iota
	afterRelative
	afterPreposition
	afterTitle
	afterPlace
	afterAgreeing
	beforePreposition
	beforeArticle
	beforeWho
	beforeStop
	cueCount
)

// cueFacts are a cue's name in a counts file, the neighbours that give it, and
// its rate beside a noun, an adjective, a verb and a name.
type cueFacts struct {
	name, words string
	rates       [paradigm.ProperNoun]float64
}

var cues = [cueCount]cueFacts{
	afterVerbParticle: {"particle", "قد وقد فقد لقد لم ولم فلم لن ولن سوف وسوف كي لكي", [...]float64{0.001, 0.001, 0.09, 0.001}},
	afterRelative:     {"relative", "الذي التي الذين والذي والتي حيث عندما وعندما ثم ما لا ولا كما مما", [...]float64{0.008, 0.004, 0.2, 0.006}},
	afterPreposition:  {"preposition", "في وفي من ومن على وعلى إلى الى عن مع بين عند خلال", [...]float64{0.22, 0.04, 0.004, 0.14}},
	afterTitle: {
		"title", "بن ابن بنت أبو أبي السيد السيدة الدكتور الشيخ الرئيس الملك الملكة الأمير الوزير الجنرال القديس اللاعب " +
			"المخرج الكاتب الشاعر الممثل الفنان محمد أحمد جون", [...]float64{0.002, 0.008, 0.003, 0.04},
	},
	afterPlace: {
		"place", "مدينة بمدينة قرية بلدة ولاية مقاطعة محافظة إقليم جزيرة نهر جبل جامعة نادي شركة",
		[...]float64{0.004, 0.005, 0.001, 0.05},
	},
	// The word and the one before it both have the article, or both ta marbuta.
	afterAgreeing:     {"agreeing", "", [...]float64{0.04, 0.5, 0.001, 0.02}},
	beforePreposition: {"before-preposition", "في من على إلى الى عن مع", [...]float64{0.13, 0.19, 0.25, 0.1}},
	beforeArticle:     {"before-article", "", [...]float64{0.33, 0.12, 0.25, 0.1}},
	beforeWho:         {"before-who", "الذين", [...]float64{0.002, 0.002, 0.001, 0.001}},
	beforeStop:        {"before-stop", "", [...]float64{0.13, 0.3, 0.04, 0.33}},
}

// A cueSet has bit c for each cue c.
type cueSet uint16

const (
	cuesOfPrevious cueSet = 1<<afterAgreeing - 1
	cuesOfNext     cueSet = 1<<beforePreposition | 1<<beforeWho
)

// cueWords maps a neighbour's letters to the cues that it gives.
var cueWords = sync.OnceValue(func() map[string]cueSet {
	words := map[string]cueSet{}
	var word abjad.Word
	for c := range cueCount {
		for text := range strings.FieldsSeq(cues[c].words) {
			word.Read(text)
			words[string(word.Bare())] |= 1 << c
		}
	}
	return words
})

func hasArticle(letters string) bool { return strings.HasPrefix(letters, "Al") }

func agree(previous, word string) bool {
	if hasArticle(word) {
		return strings.Contains(previous[:min(len(previous), 4)], "Al") || strings.HasPrefix(previous, "ll")
	}
	return strings.HasSuffix(previous, "p") && strings.HasSuffix(word, "p") && word[0] != 'w'
}

// vote returns the log of the odds of a word's neighbours for each class. The
// uses of one word are much alike, so many count for little more than a few.
func (t *tally) vote() (votes [paradigm.ProperNoun + 1]float64) {
	if t.cues == [cueCount]int64{} {
		return votes // the counts came without neighbours
	}
	uses := math.Log2(1 + float64(t.count))
	for c, count := range t.cues {
		share := min(float64(count)/float64(t.count), 1)
		for i, logs := range cueLogs()[c] {
			votes[i+1] += uses * (share*logs.present + (1-share)*logs.absent)
		}
	}
	return votes
}

type cueLog struct{ present, absent float64 }

var cueLogs = sync.OnceValue(func() *[cueCount][paradigm.ProperNoun]cueLog {
	var logs [cueCount][paradigm.ProperNoun]cueLog
	for c := range cues {
		for i, rate := range cues[c].rates {
			logs[c][i] = cueLog{math.Log(rate), math.Log1p(-rate)}
		}
	}
	return &logs
})
