package main

import (
	"context"
	"fmt"
	"os/exec"
	"runtime"
	"time"

	"github.com/mizan-morph/mizan/internal/acquire"
	"github.com/mizan-morph/mizan/internal/compiled"
	"github.com/mizan-morph/mizan/internal/guess"
	"github.com/mizan-morph/mizan/lexicon"
)

// measureSpeed times what mizan acquire does, less its output, beside wc.
func (s *study) measureSpeed() error {
	ctx, start := context.Background(), time.Now()
	if err := exec.CommandContext(ctx, "sh", "-c", `zcat -f "$0" | wc -w`, s.path).Run(); err != nil {
		return fmt.Errorf("zcat | wc -w: %w", err)
	}
	baseline := time.Since(start).Seconds()
	start = time.Now()
	if err := s.count(); err != nil {
		return err
	}
	classifier, err := acquire.DefaultClassifier()
	if err != nil {
		return err
	}
	job := acquire.Job{
		Lexicons: []*compiled.File{(*compiled.File)(lexicon.Default())},
		Model:    guess.Default(), Classifier: classifier, MinCount: minCount,
	}
	drafts, err := job.Run(ctx, &s.counts)
	taken := time.Since(start).Seconds()
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	fmt.Printf("%d distinct words, %d drafts: %.1f s, %.1f times zcat | wc -w, %d MB\n",
		s.counts.Len(), len(drafts), taken, taken/baseline, memory.Sys>>20)
	return err
}
