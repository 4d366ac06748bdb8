package fit

import (
	"fmt"
	"io/fs"

	"github.com/mizan-morph/mizan/lexicon"
)

// Entries reads the source files of a lexicon from a folder.
func Entries(folder fs.FS) ([]lexicon.Entry, error) {
	names, _ := fs.Glob(folder, "*.tsv") // the pattern is sound
	if names == nil {
		return nil, fmt.Errorf("%v holds no lexicon", folder)
	}
	var all []lexicon.Entry
	for _, name := range names {
		f, err := folder.Open(name)
		if err != nil {
			return nil, err
		}
		entries, err := lexicon.Parse(f, name)
		_ = f.Close() // it was only read
		if err != nil {
			return nil, err
		}
		all = append(all, entries...)
	}
	return all, nil
}
