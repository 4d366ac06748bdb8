// Package textio reads and writes users' files: text in the encodings that
// Arabic comes in, and tables that have been through a spreadsheet.
package textio

import (
	"fmt"
	"strings"
)

// An Encoding is a character encoding. The zero value asks for detection.
type Encoding uint8

// The encodings.
const (
	Detect Encoding = iota
	UTF8
	UTF16 // in whichever byte order the text shows, or else little-endian
	UTF16LE
	UTF16BE
	Windows1256
	ISO88596
	encodingCount
)

// names holds each encoding's name, then its aliases.
var names = [encodingCount][]string{
	Detect:      {"auto", "detect", ""},
	UTF8:        {"utf-8"},
	UTF16:       {"utf-16"},
	UTF16LE:     {"utf-16le"},
	UTF16BE:     {"utf-16be"},
	Windows1256: {"windows-1256", "cp1256", "win1256", "1256"},
	ISO88596:    {"iso-8859-6", "8859-6", "asmo-708"},
}

// String returns the encoding's name, as [ParseEncoding] reads it.
func (e Encoding) String() string {
	if e >= encodingCount {
		return fmt.Sprintf("Encoding(%d)", uint8(e))
	}
	return names[e][0]
}

// ParseEncoding reads an encoding's name, ignoring case, hyphens, underscores
// and spaces. "auto" and the empty name are [Detect].
func ParseEncoding(name string) (Encoding, error) {
	squeeze := strings.NewReplacer("-", "", "_", "", " ", "").Replace
	for e, aliases := range names {
		for _, alias := range aliases {
			if strings.EqualFold(squeeze(alias), squeeze(name)) {
				return Encoding(e), nil
			}
		}
	}
	return 0, fmt.Errorf("unknown encoding %.80q: use auto, utf-8, utf-16, utf-16le, utf-16be, windows-1256 or iso-8859-6", name)
}
