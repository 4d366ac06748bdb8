package compiled

import (
	"hash/fnv"
	"sort"
	"unsafe"

	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/clitic"
	"github.com/mizan-morph/mizan/paradigm"
)

// aliasString views bytes as a string, so that an analysis can hold its lemma
// without a copy. A file's bytes never change.
func aliasString(data []byte) string { return unsafe.String(unsafe.SliceData(data), len(data)) }

// A reference to a string is its offset in the text table, above its length. So
// an analysis gets its lemma without touching the text.
const (
	lengthBits = 6
	// longString is the length of a string that has its own, in four bytes before it.
	longString = 1<<lengthBits - 1
	maxText    = 1 << (32 - lengthBits)
)

// A Ref refers to a string of a file.
type Ref uint32

func (f *File) str(field []byte) string { return f.Text(Ref(le.Uint32(field))) }

// Text returns the string that ref refers to, or "" if it points outside the table.
func (f *File) Text(ref Ref) string {
	at, length := uint32(ref>>lengthBits), uint32(ref&longString)
	if length == longString || at+length > uint32(len(f.text)) {
		return f.longStr(uint64(at))
	}
	return f.text[at : at+length]
}

func (f *File) longStr(at uint64) string {
	if at+4 > uint64(len(f.text)) {
		return ""
	}
	end := at + 4 + uint64(le.Uint32([]byte(f.text[at:at+4])))
	if end > uint64(len(f.text)) {
		return ""
	}
	return f.text[at+4 : end]
}

// Flags are what the context model and the layering need of an entry.
type Flags uint8

// The flags.
const (
	Human Flags = 1 << iota
	// Derived marks an entry that the compiler made from a verb or a collective.
	Derived
	Elative
)

// LemmaID identifies a lemma of one part of speech in any lexicon, so that
// trained weights outlive a change to it. It is never zero.
func LemmaID(lemma string, pos paradigm.POS) uint32 {
	h := fnv.New32a()
	_, _ = h.Write(append([]byte(lemma), byte(pos))) // a hash cannot fail
	return max(h.Sum32(), 1)
}

// An Entry is one lemma. The zero Entry has no fields to read.
type Entry struct {
	file   *File
	record *[entrySize]byte
}

// EntryCount returns the number of entries.
func (f *File) EntryCount() int { return len(f.entries) / entrySize }

// Entry returns entry i. Entries are sorted by the [abjad.Key] of their lemma.
func (f *File) Entry(i int) Entry { return Entry{f, (*[entrySize]byte)(f.entries[i*entrySize:])} }

// Lemma returns the lemma, in Arabic script like the root, pattern and verb.
func (e Entry) Lemma() string { return e.file.str(e.record[0:]) }

// Root returns the root, or "".
func (e Entry) Root() string { return e.file.str(e.record[4:]) }

// Refs returns the lemma and the root, for [File.Text].
func (e Entry) Refs() (lemma, root Ref) {
	return Ref(le.Uint32(e.record[0:])), Ref(le.Uint32(e.record[4:]))
}

// Pattern returns the pattern, or "".
func (e Entry) Pattern() string { return e.file.str(e.record[8:]) }

// Gloss returns the English gloss.
func (e Entry) Gloss() string { return e.file.str(e.record[12:]) }

// Properties returns the properties column of the entry's source.
func (e Entry) Properties() string { return e.file.str(e.record[16:]) }

// Verb returns the verb of a participle or verbal noun, or "".
func (e Entry) Verb() string { return e.file.str(e.record[20:]) }

// ID returns the entry's [LemmaID].
func (e Entry) ID() uint32 { return le.Uint32(e.record[24:]) }

// Stems returns the range of the entry's stems.
func (e Entry) Stems() (from, to int) {
	from = int(le.Uint32(e.record[28:]))
	return from, from + int(le.Uint16(e.record[32:]))
}

// POS returns the part of speech.
func (e Entry) POS() paradigm.POS { return paradigm.POS(e.record[34]) }

// Flags returns the flags.
func (e Entry) Flags() Flags { return Flags(e.record[35]) }

// LemmaKey returns the key by which the entry with this lemma is sorted.
func LemmaKey(lemma string) string {
	var w abjad.Word
	w.Read(lemma)
	return abjad.Key(string(w.Bare()))
}

// Find returns the range of the entries whose lemma has the given key.
func (f *File) Find(key string) (from, to int) {
	from = sort.Search(f.EntryCount(), func(i int) bool { return LemmaKey(f.Entry(i).Lemma()) >= key })
	for to = from; to < f.EntryCount() && LemmaKey(f.Entry(to).Lemma()) == key; {
		to++
	}
	return from, to
}

// A Stem is an entry's letters and the class that they fill.
type Stem struct {
	file   *File
	record *[stemSize]byte
}

// StemCount returns the number of stems.
func (f *File) StemCount() int { return len(f.stems) / stemSize }

// Stem returns stem i.
func (f *File) Stem(i int) Stem { return Stem{f, (*[stemSize]byte)(f.stems[i*stemSize:])} }

// Entry returns the index of the stem's entry.
func (s Stem) Entry() int { return int(le.Uint32(s.record[0:])) }

// Letters returns what fills the slots of the class's templates.
func (s Stem) Letters() string { return s.file.str(s.record[4:]) }

// Groups returns the range of the groups that make up the stem's class.
func (s Stem) Groups() (from, to int) {
	from = int(le.Uint32(s.record[8:]))
	return from, from + int(le.Uint16(s.record[12:]))
}

// Grants returns what the stem's entry allows.
func (s Stem) Grants() clitic.Grants { return clitic.Grants(s.record[14]) }

// IsVariant reports whether the stem is another spelling of the lemma, which
// is accepted but not generated.
func (s Stem) IsVariant() bool { return s.record[15] != 0 }

// A Group is the forms of a class that have the same letters.
type Group struct {
	file   *File
	record *[groupSize]byte
}

// Group returns group i.
func (f *File) Group(i int) Group { return Group{f, (*[groupSize]byte)(f.groups[i*groupSize:])} }

// Letters returns the template of the letters.
func (g Group) Letters() string { return g.file.str(g.record[0:]) }

// Forms returns the range of the group's forms.
func (g Group) Forms() (from, to int) {
	from = int(le.Uint32(g.record[4:]))
	return from, from + int(le.Uint32(g.record[8:]))
}

// After returns the union of the forms' [clitic.After].
func (g Group) After() clitic.After { return clitic.After(le.Uint16(g.record[12:])) }

// Takes returns the union of the forms' [clitic.Takes].
func (g Group) Takes() clitic.Takes { return clitic.Takes(le.Uint16(g.record[14:])) }

// A Form is one [clitic.Host] of a class.
type Form struct {
	file   *File
	record *[formSize]byte
}

// Form returns form i.
func (f *File) Form(i int) Form { return Form{f, (*[formSize]byte)(f.forms[i*formSize:])} }

// Template returns the vowelled template.
func (f Form) Template() string { return f.file.str(f.record[0:]) }

// Order returns the form's place in the tables of a grammar.
func (f Form) Order() int { return int(le.Uint16(f.record[6:])) }

func (f Form) cellIndex() int { return int(le.Uint16(f.record[4:])) }

// After returns the cell's [clitic.After] alone, which turns most forms away.
func (f Form) After() clitic.After {
	return clitic.After(le.Uint16(f.file.cells[f.cellIndex()*cellSize+12:]))
}

// Cell returns the features and constraints.
func (f Form) Cell() clitic.Cell {
	r := (*[cellSize]byte)(f.file.cells[f.cellIndex()*cellSize:])
	return clitic.Cell{
		Features: paradigm.Features{
			Aspect: paradigm.Aspect(r[0]), Mood: paradigm.Mood(r[1]), Voice: paradigm.Voice(r[2]),
			Person: paradigm.Person(r[3]), Gender: paradigm.Gender(r[4]), Number: paradigm.Number(r[5]),
			Case: paradigm.Case(r[6]), Definite: paradigm.State(r[7]), Energetic: r[8] != 0,
		},
		Variant: r[9] != 0, Needs: clitic.Grants(r[10]), NeedsBound: clitic.Grants(r[11]),
		After: clitic.After(le.Uint16(r[12:])), Takes: clitic.Takes(le.Uint16(r[14:])),
	}
}

func appendCell(dst []byte, c clitic.Cell) []byte {
	f := c.Features
	dst = append(dst, byte(f.Aspect), byte(f.Mood), byte(f.Voice), byte(f.Person), byte(f.Gender), byte(f.Number),
		byte(f.Case), byte(f.Definite), byteOf(f.Energetic), byteOf(c.Variant), byte(c.Needs), byte(c.NeedsBound))
	return le.AppendUint16(le.AppendUint16(dst, uint16(c.After)), uint16(c.Takes))
}

func byteOf(b bool) byte {
	if b {
		return 1
	}
	return 0
}

// Hits are the stems that have a form with some key, each with that form's
// group. Stems and groups are listed apart because each list recurs on its
// own, which lets the transducer share its endings.
type Hits struct {
	file          *File
	stems, groups []byte
}

// Hits returns the hits that a value of the index stands for.
func (f *File) Hits(value uint64) Hits {
	stemsAt, groupsAt := value>>f.shift&(1<<32-1)*4, value&(1<<f.shift-1)*2
	if groupsAt+2 > uint64(len(f.groupLists)) {
		return Hits{}
	}
	count := uint64(le.Uint16(f.groupLists[groupsAt:]))
	if count > MaxKeyHits || groupsAt+2+2*count > uint64(len(f.groupLists)) || stemsAt+4*count > uint64(len(f.stemLists)) {
		return Hits{}
	}
	return Hits{f, f.stemLists[stemsAt : stemsAt+4*count], f.groupLists[groupsAt+2:]}
}

// Len returns the number of hits.
func (h Hits) Len() int { return len(h.stems) / 4 }

// At returns the indexes of the stem and the group of hit i. It reports false
// if a crafted file points outside itself.
func (h Hits) At(i int) (stem, group int, ok bool) {
	index := le.Uint32(h.stems[4*i:])
	if index >= uint32(h.file.StemCount()) {
		return 0, 0, false
	}
	from, to := h.file.Stem(int(index)).Groups()
	group = from + int(le.Uint16(h.groups[2*i:]))
	return int(index), group, group < to
}
