package main

import (
	"errors"
	"io"
	"log"
	"os"
	"testing"
	"testing/iotest"
)

func Example() {
	text, err := os.Open("sample.txt")
	if err != nil {
		log.Fatal(err)
	}
	if err := errors.Join(run(text, os.Stdout), text.Close()); err != nil {
		log.Fatal(err)
	}
	// Output:
	// 3 VERB قَالَ يقولون وقالت سأقول
	// 3 NOUN طِفْل الأطفال لأطفالها الطفلين
	// 1 NOUN مَدِينَة المدينة
	// 1 NOUN صَدِيق للأصدقاء
}

func TestReadErrorIsReported(t *testing.T) {
	if err := run(iotest.ErrReader(io.ErrClosedPipe), io.Discard); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got %v", err)
	}
}
