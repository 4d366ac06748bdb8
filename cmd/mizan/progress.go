package main

import (
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"
)

// newProgress returns a bar on standard error, which shows only if that is a
// terminal. A total of -1 is unknown.
func newProgress(cmd *cobra.Command, task string, total int64, inBytes bool) *progressbar.ProgressBar {
	f, isFile := cmd.ErrOrStderr().(*os.File)
	return progressbar.NewOptions64(total,
		progressbar.OptionSetVisibility(isFile && term.IsTerminal(int(f.Fd()))),
		progressbar.OptionSetWriter(cmd.ErrOrStderr()),
		progressbar.OptionSetDescription(task),
		progressbar.OptionShowBytes(inBytes),
		progressbar.OptionThrottle(100*time.Millisecond),
		progressbar.OptionSetSpinnerChangeInterval(0),
		progressbar.OptionClearOnFinish(),
	)
}

// totalSize returns the size of the files together, or -1 if it is not known.
func totalSize(paths []string) int64 {
	var total int64
	for _, path := range paths {
		info, err := os.Stat(path)
		if err != nil || !info.Mode().IsRegular() {
			return -1
		}
		total += info.Size()
	}
	if total == 0 {
		return -1
	}
	return total
}

// A byteMeter moves a bar by what is written to it. It never fails, even if a
// file has outgrown its bar.
type byteMeter struct{ bar *progressbar.ProgressBar }

func (m byteMeter) Write(p []byte) (int, error) {
	_ = m.bar.Add(len(p))
	return len(p), nil
}
