package clitic

import "github.com/mizan-morph/mizan/internal/abjad"

// Cuts are the places where a word's letters may be cut into prefix, host and
// suffix.
type Cuts struct {
	// Prefixes holds, for each length, the prefixes that the word begins with.
	Prefixes [maxAffix + 1][]Prefix
	// Suffixes holds, for each length, the suffixes that the word ends with.
	Suffixes [maxAffix + 1][]Suffix
}

// maxAffix is the length of the longest prefix or suffix: ـكموهما.
const maxAffix = 6

// Find sets the cuts of a word. Each leaves at least one letter for the host.
// A final alif maqsura is read as ya.
func (c *Cuts) Find(letters []byte) {
	*c = Cuts{}
	limit := min(maxAffix, len(letters)-1)
	for n, node := 0, uint8(1); n <= limit && node != 0; n++ {
		c.Prefixes[n] = prefixTrie[node].affixes
		node = prefixTrie[node].next[affixLetter[letters[n]]]
	}
	for n, node := 0, uint8(1); n <= limit && node != 0; n++ {
		c.Suffixes[n] = suffixTrie[node].affixes
		letter := letters[len(letters)-1-n]
		if n == 0 && letter == 'Y' {
			letter = abjad.Fold(letter)
		}
		node = suffixTrie[node].next[affixLetter[letter]]
	}
}

const affixLetters = ">wfbklsyAnmh"

var affixLetter = func() (table [256]uint8) {
	for i, letter := range []byte(affixLetters) {
		table[letter] = uint8(i + 1)
	}
	return table
}()

// A trie's node 0 is dead and node 1 is the root.
type trie[A Prefix | Suffix] []trieNode[A]

type trieNode[A Prefix | Suffix] struct {
	next    [len(affixLetters) + 1]uint8
	affixes []A
}

func newTrie[A Prefix | Suffix](count int, letters func(A) string, backwards bool) trie[A] {
	t := make(trie[A], 2, 128)
	for index := range count {
		affix := A(index)
		path, node := letters(affix), uint8(1)
		for i := range len(path) {
			if backwards {
				i = len(path) - 1 - i
			}
			arc := affixLetter[path[i]]
			if t[node].next[arc] == 0 {
				t[node].next[arc] = uint8(len(t))
				t = append(t, trieNode[A]{})
			}
			node = t[node].next[arc]
		}
		t[node].affixes = append(t[node].affixes, affix)
	}
	return t
}

var (
	prefixTrie = newTrie(len(prefixes), func(p Prefix) string { return prefixes[p].Letters }, false)
	suffixTrie = newTrie(len(suffixes), func(s Suffix) string { return suffixes[s].Letters }, true)
)
