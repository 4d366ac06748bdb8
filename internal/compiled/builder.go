package compiled

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/bits"
	"slices"

	"github.com/mizan-morph/mizan/fst"
	"github.com/mizan-morph/mizan/internal/abjad"
	"github.com/mizan-morph/mizan/internal/clitic"
	"github.com/mizan-morph/mizan/paradigm"
)

// An EntrySource is an entry as the compiler hands it over.
type EntrySource struct {
	Lemma, Root, Pattern, Gloss, Properties, Verb string

	POS   paradigm.POS
	Flags Flags
	Stems []StemSource
}

// A StemSource is one stem of an [EntrySource].
type StemSource struct {
	Class   *Class
	Letters string
	Grants  clitic.Grants
	Variant bool
}

// A Class is the hosts that stems share. It is stored once, however many
// stems point to it.
type Class struct{ Hosts []clitic.Host }

// A Builder writes a compiled lexicon. The zero value is ready to use.
type Builder struct {
	tables  [tableCount][]byte
	strings map[string]uint32
	cells   map[clitic.Cell]int
	classes map[*Class]storedClass

	keyBytes []byte
	hits     []keyedHit
}

type storedClass struct {
	firstGroup int
	groups     [][]clitic.Host
	letters    []string
}

type keyedHit struct {
	keyAt, stem uint32
	group       uint16
	keyLen      uint8
}

var errTooLarge = errors.New("too large for the compiled format")

// Add appends an entry. Entries must come in the order of their [LemmaKey].
func (b *Builder) Add(e EntrySource) error {
	if b.strings == nil {
		b.strings, b.cells, b.classes = map[string]uint32{}, map[clitic.Cell]int{}, map[*Class]storedClass{}
	}
	if len(e.Stems) > math.MaxUint16 {
		return errTooLarge
	}
	entry := len(b.tables[entryTable]) / entrySize
	record := b.tables[entryTable]
	for _, s := range [...]string{e.Lemma, e.Root, e.Pattern, e.Gloss, e.Properties, e.Verb} {
		record = b.appendString(record, s)
	}
	record = le.AppendUint32(record, LemmaID(e.Lemma, e.POS))
	record = le.AppendUint32(record, uint32(len(b.tables[stemTable])/stemSize))
	record = le.AppendUint16(record, uint16(len(e.Stems)))
	b.tables[entryTable] = append(record, byte(e.POS), byte(e.Flags))
	for _, stem := range e.Stems {
		if err := b.addStem(entry, stem); err != nil {
			return err
		}
	}
	return nil
}

func (b *Builder) appendString(record []byte, s string) []byte {
	ref, ok := b.strings[s]
	if !ok {
		text := b.tables[textTable]
		ref = uint32(len(text))<<lengthBits | uint32(min(len(s), longString))
		if len(s) >= longString {
			text = le.AppendUint32(text, uint32(len(s)))
		}
		b.strings[s], b.tables[textTable] = ref, append(text, s...)
	}
	return le.AppendUint32(record, ref)
}

func (b *Builder) addStem(entry int, s StemSource) error {
	class, err := b.store(s.Class)
	if err != nil {
		return err
	}
	stem := uint32(len(b.tables[stemTable]) / stemSize)
	record := b.appendString(le.AppendUint32(b.tables[stemTable], uint32(entry)), s.Letters)
	record = le.AppendUint16(le.AppendUint32(record, uint32(class.firstGroup)), uint16(len(class.groups)))
	b.tables[stemTable] = append(record, byte(s.Grants), byteOf(s.Variant))

	for i, group := range class.groups {
		if !slices.ContainsFunc(group, func(h clitic.Host) bool { return h.Exists(s.Grants) }) {
			continue
		}
		at := len(b.keyBytes)
		b.keyBytes = abjad.AppendKey(b.keyBytes, abjad.Fill(class.letters[i], s.Letters))
		b.hits = append(b.hits, keyedHit{uint32(at), stem, uint16(i), uint8(len(b.keyBytes) - at)})
	}
	return nil
}

func (b *Builder) store(c *Class) (storedClass, error) {
	if stored, ok := b.classes[c]; ok {
		return stored, nil
	}
	if len(c.Hosts) > math.MaxUint16 {
		return storedClass{}, errTooLarge
	}
	stored := storedClass{firstGroup: len(b.tables[groupTable]) / groupSize}
	var orders [][]int
	for order, host := range c.Hosts {
		at := slices.Index(stored.letters, host.Letters())
		if at < 0 {
			at = len(stored.letters)
			stored.letters, stored.groups, orders = append(stored.letters, host.Letters()), append(stored.groups, nil), append(orders, nil)
		}
		stored.groups[at], orders[at] = append(stored.groups[at], host), append(orders[at], order)
	}
	for i, group := range stored.groups {
		if err := b.addGroup(stored.letters[i], group, orders[i]); err != nil {
			return storedClass{}, err
		}
	}
	b.classes[c] = stored
	return stored, nil
}

func (b *Builder) addGroup(letters string, hosts []clitic.Host, orders []int) error {
	if len(hosts) > MaxGroupForms {
		return fmt.Errorf("more than %d forms have the same letters", MaxGroupForms)
	}
	var after clitic.After
	var takes clitic.Takes
	first := len(b.tables[formTable]) / formSize
	for i, host := range hosts {
		after, takes = after|host.After, takes|host.Takes
		cell, ok := b.cells[host.Cell]
		if !ok {
			if cell = len(b.cells); cell > math.MaxUint16 {
				return errTooLarge
			}
			b.cells[host.Cell] = cell
			b.tables[cellTable] = appendCell(b.tables[cellTable], host.Cell)
		}
		record := b.appendString(b.tables[formTable], host.Template)
		b.tables[formTable] = le.AppendUint16(le.AppendUint16(record, uint16(cell)), uint16(orders[i]))
	}
	record := b.appendString(b.tables[groupTable], letters)
	record = le.AppendUint32(le.AppendUint32(record, uint32(first)), uint32(len(hosts)))
	b.tables[groupTable] = le.AppendUint16(le.AppendUint16(record, uint16(after)), uint16(takes))
	return nil
}

// Bytes returns the file. The same entries always give the same bytes.
func (b *Builder) Bytes() ([]byte, error) {
	if len(b.tables[textTable]) >= maxText {
		return nil, errTooLarge
	}
	shift, err := b.buildIndex()
	if err != nil {
		return nil, err
	}
	data := le.AppendUint32([]byte(Magic), Version)
	data = le.AppendUint32(le.AppendUint32(data, 0), uint32(shift))
	for _, table := range b.tables {
		if len(table) > math.MaxInt32 {
			return nil, errTooLarge
		}
		data = le.AppendUint32(data, uint32(len(table)))
	}
	data = slices.Concat(data, bytes.Join(b.tables[:], nil))
	le.PutUint32(data[checksumAt:], checksum(data))
	return data, nil
}

func (b *Builder) key(h keyedHit) []byte { return b.keyBytes[h.keyAt:][:h.keyLen] }

// buildIndex writes the two tables of lists and the transducer.
func (b *Builder) buildIndex() (shift int, err error) {
	slices.SortFunc(b.hits, func(x, y keyedHit) int {
		if order := bytes.Compare(b.key(x), b.key(y)); order != 0 {
			return order
		}
		return cmp.Or(cmp.Compare(x.stem, y.stem), cmp.Compare(x.group, y.group))
	})
	type listedKey struct {
		hit           keyedHit
		stems, groups int
	}
	var keys []listedKey
	var stemLists, groupLists listTable
	var stems, groups []byte
	for rest := b.hits; len(rest) > 0; {
		count := 1
		for count < len(rest) && bytes.Equal(b.key(rest[count]), b.key(rest[0])) {
			count++
		}
		if count > MaxKeyHits {
			return 0, fmt.Errorf("more than %d stems have the form %s", MaxKeyHits, abjad.Arabic(string(b.key(rest[0]))))
		}
		stems, groups = stems[:0], le.AppendUint16(groups[:0], uint16(count))
		for _, hit := range rest[:count] {
			stems, groups = le.AppendUint32(stems, hit.stem), le.AppendUint16(groups, hit.group)
		}
		keys = append(keys, listedKey{rest[0], stemLists.add(stems) / 4, groupLists.add(groups) / 2})
		rest = rest[count:]
	}
	shift = bits.Len(uint(len(groupLists.data) / 2))
	var index fst.IndexBuilder
	for _, k := range keys {
		index.Add(b.key(k.hit), uint64(k.stems)<<shift|uint64(k.groups))
	}
	b.tables[stemListTable], b.tables[groupListTable] = stemLists.data, groupLists.data
	b.tables[indexTable], err = index.Bytes()
	return shift, err
}

// A listTable stores each distinct list once.
type listTable struct {
	data    []byte
	offsets map[string]int
}

func (t *listTable) add(list []byte) (offset int) {
	offset, ok := t.offsets[string(list)]
	if !ok {
		if t.offsets == nil {
			t.offsets = map[string]int{}
		}
		offset = len(t.data)
		t.offsets[string(list)] = offset
		t.data = append(t.data, list...)
	}
	return offset
}
