// Command mizan analyses, tags and generates Modern Standard Arabic.
// docs/command.md is its manual.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"syscall"

	"github.com/spf13/cobra"
)

// The exit statuses.
const (
	exitOK = iota
	exitBadInput
	exitBadCall
)

func main() { os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }

// A callError is a fault in the command line, not in the input.
type callError struct{ error }

func badCall(format string, args ...any) error { return callError{fmt.Errorf(format, args...)} }

func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	root := newRootCommand()
	root.SetArgs(args)
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)
	// Whatever fails before a command starts is cobra refusing the call.
	started := false
	root.PersistentPreRunE = func(cmd *cobra.Command, _ []string) error {
		err := errors.Join(cmd.ValidateRequiredFlags(), cmd.ValidateFlagGroups())
		started = err == nil
		return err
	}
	cmd, err := root.ExecuteC()
	if err == nil || errors.Is(err, syscall.EPIPE) {
		return exitOK
	}
	_, _ = fmt.Fprintln(stderr, "mizan:", err)
	if !started || errors.As(err, new(callError)) {
		_, _ = fmt.Fprintf(stderr, "See '%s --help'.\n", cmd.CommandPath())
		return exitBadCall
	}
	return exitBadInput
}

func newRootCommand() *cobra.Command {
	root := commandGroup("mizan", "Analyse, tag and generate Modern Standard Arabic",
		newAnalyzeCommand(),
		newTagCommand(),
		newGuessCommand(),
		newAcquireCommand(),
		newLemmatizeCommand(),
		newSegmentCommand(),
		newDiacritizeCommand(),
		newEvalCommand(),
		newCoverageCommand(),
		newInflectCommand(),
		newGenerateCommand(),
		newConjugateCommand(),
		newTranslitCommand(),
		newLexiconCommand(),
		newServeCommand(),
		newDelafCommand(),
	)
	root.SilenceErrors, root.SilenceUsage = true, true
	return root
}

// commandGroup returns a command that only holds others.
func commandGroup(name, short string, commands ...*cobra.Command) *cobra.Command {
	group := &cobra.Command{
		Use: name, Short: short, Args: cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error { return badCall("a command is needed") },
	}
	group.AddCommand(commands...)
	return group
}
