package paradigm_test

import (
	"strings"
	"testing"

	"github.com/mizan-morph/mizan/paradigm"
)

const (
	indefinite = "Number=Sing|Definite=Ind"
	definite   = "Number=Sing|Definite=Def"
	dual       = "Number=Dual|Definite=Ind|Case=Nom"
	plural     = "Number=Plur|Definite=Ind"
)

func noun(lemma, root string, plurals ...string) paradigm.Nominal {
	return paradigm.Nominal{Lemma: lemma, POS: paradigm.Noun, Root: root, Plurals: plurals}
}

func adjective(lemma, feminine string, plurals ...string) paradigm.Nominal {
	return paradigm.Nominal{Lemma: lemma, POS: paradigm.Adjective, Feminine: feminine, Plurals: plurals}
}

func TestDeclension(t *testing.T) {
	const wn, at, ta = paradigm.SoundMasculine, paradigm.SoundFeminine, paradigm.RegularFeminine
	for _, test := range []struct {
		nominal        paradigm.Nominal
		features, want string
	}{
		{noun("كِتَاب", "كتب"), indefinite, "كِتَابٌ/كِتَابًا/كِتَابٍ"},
		{noun("شَمْس", ""), definite, "الشَّمْسُ/الشَّمْسَ/الشَّمْسِ"},
		{noun("اِسْم", ""), definite + "|Case=Nom", "الِاسْمُ"},
		{noun("لُغَة", ""), indefinite, "لُغَةٌ/لُغَةً/لُغَةٍ"},
		{noun("لُغَة", ""), dual, "لُغَتَانِ"},
		{noun("لُغَة", "", at), plural, "لُغَاتٌ/لُغَاتٍ/لُغَاتٍ"},
		{noun("مُبَارَاة", "", at), plural + "|Case=Nom", "مُبَارَيَاتٌ"},
		{noun("مُنْشَأَة", "", at), plural + "|Case=Nom", "مُنْشَآتٌ"},
		{noun("صَوْت", "صوت", "أَصْوَات"), plural, "أَصْوَاتٌ/أَصْوَاتًا/أَصْوَاتٍ"},
		{noun("شَهْر", "", "أَشْهُر", "شُهُور"), plural + "|Case=Nom", "أَشْهُرٌ/شُهُورٌ"},
		{noun("مَسْجِد", "", "مَسَاجِد"), plural, "مَسَاجِدُ/مَسَاجِدَ/مَسَاجِدَ"},
		{noun("مَسْجِد", "", "مَسَاجِد"), "Number=Plur|Definite=Def|Case=Gen", "الْمَسَاجِدِ"},
		{noun("صَدِيق", "", "أَصْدِقَاء"), plural + "|Case=Nom", "أَصْدِقَاءُ"},
		{noun("اِسْم", "", "أَسْمَاء"), plural, "أَسْمَاءٌ/أَسْمَاءً/أَسْمَاءٍ"},
		{noun("شَيْء", "", "أَشْيَاءُ"), plural + "|Case=Gen", "أَشْيَاءَ"},
		{noun("سَنَة", "", "سِنُونَ"), plural, "سِنُونَ/سِنِينَ/سِنِينَ"},
		{noun("قَاضِي", ""), indefinite, "قَاضٍ/قَاضِيًا/قَاضٍ"},
		{noun("قَاضٍ", ""), definite, "الْقَاضِي/الْقَاضِيَ/الْقَاضِي"},
		{noun("مُحَامِي", "", wn), plural, "مُحَامُونَ/مُحَامِينَ/مُحَامِينَ"},
		{noun("لَيْلَة", "", "لَيَالِي"), plural, "لَيَالٍ/لَيَالِيَ/لَيَالٍ"},
		{noun("مُسْتَشْفَى", "شفي"), indefinite, "مُسْتَشْفًى/مُسْتَشْفًى/مُسْتَشْفًى"},
		{noun("مُسْتَشْفَى", "شفي", at), plural + "|Case=Nom", "مُسْتَشْفَيَاتٌ"},
		{noun("مُصْطَفَى", "صفو", wn), plural, "مُصْطَفَوْنَ/مُصْطَفَيْنَ/مُصْطَفَيْنَ"},
		{noun("ذِكْرَى", "ذكر"), indefinite + "|Case=Nom", "ذِكْرَى"},
		{noun("عَصَا", "عصو"), dual, "عَصَوَانِ"},
		{noun("مَبْدَأ", ""), indefinite, "مَبْدَأٌ/مَبْدَأً/مَبْدَأٍ"},
		{noun("مَبْدَأ", ""), dual, "مَبْدَآنِ"},
		{noun("جُزْء", ""), indefinite, "جُزْءٌ/جُزْءًا/جُزْءٍ"},
		{noun("جُزْء", ""), dual, "جُزْءَانِ"},
		{noun("شَيْء", ""), indefinite + "|Case=Acc", "شَيْئًا"},
		{noun("عِبْء", ""), dual, "عِبْئَانِ"},
		{noun("صَحْرَاء", ""), dual, "صَحْرَاوَانِ"},
		{noun("فِيدْيُو", "", at), plural + "|Case=Nom", "فِيدْيُوهَاتٌ"},
		{noun("فِيدْيُو", ""), definite, "الْفِيدْيُو/الْفِيدْيُو/الْفِيدْيُو"},
		{adjective("أَحْمَر", "حَمْرَاء", "حُمْر"), indefinite + "|Case=Gen", "أَحْمَرَ/حَمْرَاءَ"},
		{adjective("أَكْبَر", "كُبْرَى"), dual, "أَكْبَرَانِ/كُبْرَيَانِ"},
		{adjective("عَرَبِيّ", ta, wn, at), plural + "|Case=Nom", "عَرَبِيُّونَ/عَرَبِيَّاتٌ"},
		{adjective("بَرِيء", ta), indefinite + "|Gender=Fem|Case=Nom", "بَرِيئَةٌ"},
		{adjective("عَالِي", ta), indefinite + "|Gender=Fem|Case=Nom", "عَالِيَةٌ"},
		{paradigm.Nominal{Lemma: "أَب", Declension: paradigm.FiveNoun}, "Number=Sing|Definite=Cons", "أَبُو/أَبَا/أَبِي"},
		{paradigm.Nominal{Lemma: "أَب", Declension: paradigm.FiveNoun}, dual, "أَبَوَانِ"},
		{paradigm.Nominal{Lemma: "عِشْرُون", Declension: paradigm.SoundPlural}, plural, "عِشْرُونَ/عِشْرِينَ/عِشْرِينَ"},
		{paradigm.Nominal{Lemma: "مَخَاوِف", PluralOnly: true}, "Case=Nom|Definite=Ind", "مَخَاوِفُ"},
		{paradigm.Nominal{Lemma: "الْقَاهِرَة", POS: paradigm.ProperNoun}, "", "الْقَاهِرَةُ/الْقَاهِرَةَ/الْقَاهِرَةِ"},
		{paradigm.Nominal{Lemma: "لَنْدَن", POS: paradigm.ProperNoun}, "Case=Gen", "لَنْدَن"},
		{paradigm.Nominal{Lemma: "مِصْر", POS: paradigm.ProperNoun, Declension: paradigm.Diptote}, "Case=Gen", "مِصْرَ"},
	} {
		forms, err := test.nominal.Forms()
		if got, want := texts(t, forms, test.features), rows(test.want)[0][0]; err != nil || got != want {
			t.Errorf("%s, %s: got %s (%v), want %s", test.nominal.Lemma, test.features, got, err, want)
		}
	}
}

// The thirteen classes of AraComLex, with its examples.
func TestContinuation(t *testing.T) {
	for _, row := range rows(`
		F-Mdu-Fdu-Mpl-Fpl مُعَلِّم fem dual ون ات
		F-Mdu-Fdu-Fpl طَالِب fem dual ات طُلَّاب
		F-Mdu-Fdu تَحْضِيرِيّ fem dual
		Fdu-Fpl بَقَرَة dual ات
		Fpl تَنَازُل ات
		Fdu ضَحِيَّة dual
		F مَحْض fem
		Mdu-Fpl اِمْتِحَان dual ات
		Mdu-Mpl طَيَّار dual ون
		Mdu كِتَاب dual كُتُب
		Mpl دِيمُقْرَاطِيّ ون
		NoNum خُرُوج
		Irreg_pl مَبَاحِث only`) {
		n := paradigm.Nominal{Lemma: row[1], NoDual: true}
		for _, word := range row[2:] {
			switch word {
			case "fem":
				n.Feminine = paradigm.RegularFeminine
			case "dual":
				n.NoDual = false
			case "only":
				n.PluralOnly = true
			default:
				n.Plurals = append(n.Plurals, word)
			}
		}
		if got := n.Continuation(); got != row[0] {
			t.Errorf("%s: got %s, want %s", row[1], got, row[0])
		}
	}
}

func TestRootAndPattern(t *testing.T) {
	for _, row := range rows(`
		كتب مَفْعُول مَكْتُوب
		كتب اِسْتَفْعَلَ اِسْتَكْتَبَ
		ملك مَفْعَلَة مَمْلَكَة
		قول فَعَلَ قَالَ
		قول فَاعِل قَائِل
		قول مَفْعَل مَقَال
		قوم فَاعَلَ قَاوَمَ
		قوم مُسْتَفْعِل مُسْتَقِيم
		طول أَفْعَل أَطْوَل
		سود فَيْعِل سَيِّد
		دعو فَعَلَ دَعَا
		دعو فُعَال دُعَاء
		دعو مَفْعُول مَدْعُوّ
		رمي مَفْعَل مَرْمَى
		رضو فَعِلَ رَضِيَ
		حدو تَفَعُّل تَحَدِّي
		وصل اِفْتَعَلَ اِتَّصَلَ
		وزن مِفْعَال مِيزَان
		زهر اِفْتَعَلَ اِزْدَهَرَ
		ضرب اِفْتِعَال اِضْطِرَاب
		مدد فَعَلَ مَدَّ
		مدد فَاعِلَة مَادَّة
		سبب فَعَل سَبَب
		سءل مَفْعُول مَسْؤُول
		ءمن أَفْعَلَ آمَنَ
		ترجم مُفَعْلِل مُتَرْجِم
		طمءن اِفْعَلَلَّ اِطْمَأَنَّ`) {
		if got, err := paradigm.ApplyPattern(row[0], row[1]); got != row[2] {
			t.Errorf("%s in %s: got %s (%v), want %s", row[0], row[1], got, err, row[2])
		}
		if got, err := paradigm.FindPattern(row[2], row[0]); got != row[1] {
			t.Errorf("%s from %s: got %s (%v), want %s", row[2], row[0], got, err, row[1])
		}
	}
	for _, row := range rows(`
		قوم إِفْعَالَة إِقَامَة
		علم فَاعِلِيَّة عَالِمِيَّة
		وثق عِلَة ثِقَة
		سمو اِفْع اِسْم`) {
		if got, err := paradigm.FindPattern(row[2], row[0]); got != row[1] {
			t.Errorf("%s from %s: got %s (%v), want %s", row[2], row[0], got, err, row[1])
		}
	}
	if _, err := paradigm.FindPattern("كِتَاب", "علم"); err == nil || !strings.Contains(err.Error(), "root") {
		t.Errorf("a wrong root gave %v", err)
	}
}

func TestFindRoot(t *testing.T) {
	for _, row := range rows(`
		كتب اِسْتَكْتَبَ
		قول قَالَ يَقُولُ
		بيع بَاعَ يَبِيعُ
		دعو دَعَا يَدْعُو
		مدد مَدَّ
		علم مُعَلِّم
		بوب بَاب أَبْوَاب
		نقل اِنْتِقَال
		وصل اِتَّصَلَ
		دحرج دَحْرَجَ
		- تِلِفِزْيُون`) {
		if got := paradigm.FindRoot(row[1], row[2:]...); got != strings.TrimPrefix(row[0], "-") {
			t.Errorf("%v: got %s", row, got)
		}
	}
}
