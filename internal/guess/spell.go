package guess

import (
	"bytes"

	"github.com/mizan-morph/mizan/internal/abjad"
)

// appendFilled appends a spelling with the match's letters in its slots.
func appendFilled[T string | []byte](dst []byte, s *search, m *match, spelling T) []byte {
	for i := range len(spelling) {
		switch sign := spelling[i]; {
		case slotOf[sign] != 0:
			dst = append(dst, m.radicals[slotOf[sign]-1])
		case sign == Open:
			dst = s.appendOpenStem(dst, m)
		default:
			dst = append(dst, sign)
		}
	}
	return dst
}

// appendOpenStem appends a stem as typed, less the marks that belong to the
// article and the ending.
func (s *search) appendOpenStem(dst []byte, m *match) []byte {
	if s.word.Typed == 0 {
		return append(dst, s.word.Letters[m.from:m.end]...)
	}
	stem := abjad.Word{Len: int(m.end - m.from)}
	copy(stem.Letters[:], s.word.Letters[m.from:m.end])
	copy(stem.Marks[:], s.word.Marks[m.from:m.end])
	stem.Marks[0] &^= abjad.Shadda
	stem.Marks[stem.Len-1] &= abjad.Shadda
	return append(dst, stem.Spelling()...)
}

func (s *search) appendHost(dst []byte, m *match, f form) []byte {
	var buf [64]byte
	return appendFilled(dst, s, m, abjad.AppendFill(buf[:0], s.moulds.Form(f.index).Template(), s.moulds.Stem(int(m.stem)).Letters()))
}

// appendLemma appends the spelling of the match's lemma.
func (s *search) appendLemma(dst []byte, m *match) []byte {
	lemma := s.moulds.Entry(int(m.stem)).Lemma()
	if lemma != NameWithArticle {
		return appendFilled(dst, s, m, lemma)
	}
	var buf [96]byte
	return abjad.AppendDefinite(append(dst, 'A'), s.appendOpenStem(buf[:0], m))
}

// NameWithArticle is the lemma of the mould for names such as الْقُشَيْرِيّ.
const NameWithArticle = "Alo" + string(Open)

// appendRoot appends the match's root in Arabic script.
func (s *search) appendRoot(dst []byte, m *match) []byte {
	var buf [8]byte
	root := appendFilled(buf[:0], s, m, s.moulds.Entry(int(m.stem)).Root())
	for at := bytes.IndexByte(root, 'Q'); at >= 0; at = bytes.IndexByte(root, 'Q') {
		root[at] = '\''
	}
	return abjad.AppendArabic(dst, root)
}
