package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/mizan-morph/mizan/internal/textio"
)

// An input is the files that a command names, or its standard input. It is the
// value of --encoding.
type input struct {
	cmd      *cobra.Command
	encoding textio.Encoding
	// detectFirst keeps encoding for the files whose own cannot be told.
	detectFirst bool
}

func addInputFlags(cmd *cobra.Command) *input {
	in := &input{cmd: cmd}
	cmd.Flags().Var(in, "encoding", "encoding of the input: utf-8, utf-16le, utf-16be, windows-1256 or iso-8859-6")
	return in
}

func (in *input) String() string { return in.encoding.String() }
func (in *input) Type() string   { return "NAME" }

func (in *input) Set(name string) (err error) {
	in.encoding, err = textio.ParseEncoding(name)
	return err
}

// sideFiles returns the input for the files that a command's flags name. They
// need not share the text's encoding, so --encoding only settles a doubt.
func sideFiles(cmd *cobra.Command) *input {
	side := &input{cmd: cmd, detectFirst: true}
	if flag := cmd.Flag("encoding"); flag != nil {
		side.encoding = flag.Value.(*input).encoding
	}
	return side
}

const stdinName = "standard input"

// stdinIsFile reports whether standard input is no terminal or pipe, where
// someone may be waiting for the answer to each line.
func (in *input) stdinIsFile() bool {
	f, ok := in.cmd.InOrStdin().(*os.File)
	if !ok {
		return false
	}
	info, err := f.Stat()
	return err == nil && info.Mode().IsRegular()
}

// eachRaw calls read for each file, or for standard input if there is none or
// the name is "-".
func (in *input) eachRaw(paths []string, read func(name string, r io.Reader) error) error {
	if len(paths) == 0 {
		paths = []string{"-"}
	}
	for _, path := range paths {
		if err := in.readOne(path, read); err != nil {
			return err
		}
	}
	return nil
}

func (in *input) readOne(path string, read func(name string, r io.Reader) error) error {
	if path == "-" {
		return read(stdinName, in.cmd.InOrStdin())
	}
	f, err := os.Open(path)
	if err != nil {
		return err
	}
	defer func() { _ = f.Close() }() // it was only read
	return read(path, f)
}

// each is eachRaw for text, which it decodes to UTF-8.
func (in *input) each(paths []string, read func(name string, text io.Reader) error) error {
	return in.eachRaw(paths, func(name string, r io.Reader) error {
		text, err := in.decode(name, r)
		if err != nil {
			return err
		}
		return read(name, text)
	})
}

func (in *input) decode(name string, r io.Reader) (io.Reader, error) {
	newReader := textio.NewReader
	if in.detectFirst {
		newReader = textio.NewReaderOr
	}
	text, err := newReader(r, in.encoding)
	if err != nil {
		return nil, inFile(name, err)
	}
	return textio.Decoded(namedReader{text, name}), nil
}

// A namedReader says which file an error came from.
type namedReader struct {
	io.Reader
	name string
}

func (r namedReader) Read(p []byte) (int, error) {
	n, err := r.Reader.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		err = inFile(r.name, err)
	}
	return n, err
}

// inFile puts a file's name before an error that does not have it yet.
func inFile(name string, err error) error {
	if err == nil || strings.Contains(err.Error(), name+":") {
		return err
	}
	return fmt.Errorf("%s: %w", name, err)
}
