// Package cli is the command line: every command but the one that opens the window.
package cli

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"strings"
)

// The exit statuses.
const (
	Done     = 0
	BadInput = 1
	BadUsage = 2
)

// Console is where a command writes.
type Console struct {
	Out, Err io.Writer
	// Terminal is true if a person is watching Err.
	Terminal bool
	Version  string
}

// usageError is a fault in the arguments, rather than in a file.
type usageError struct{ error }

func misuse(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

var commands = map[string]func(context.Context, Console, []string) error{
	"solve":    solve,
	"tradeoff": tradeOff,
	"ballot":   ballot,
}

// OpensWindow reports whether the arguments ask for the window: there are
// none, or only a file.
func OpensWindow(args []string) bool {
	return len(args) == 0 ||
		len(args) == 1 && commands[args[0]] == nil && !strings.HasPrefix(args[0], "-") &&
			strings.ContainsAny(args[0], `./\`)
}

// Run carries out a command and returns its exit status.
func Run(ctx context.Context, c Console, args []string) int {
	var err error
	switch name := args[0]; {
	case commands[name] != nil:
		err = commands[name](ctx, c, args[1:])
	case name == "help" || name == "--help" || name == "-help" || name == "-h":
		err = flag.ErrHelp
	case name == "--version" || name == "-version" || name == "version":
		_, err = fmt.Fprintln(c.Out, "sortie", c.Version)
	default:
		err = misuse("there is no command “%s”", name)
	}
	if errors.Is(err, flag.ErrHelp) {
		_, err = io.WriteString(c.Out, help())
	}
	if err == nil {
		return Done
	}
	for line := range strings.Lines(err.Error() + "\n") {
		if !strings.HasPrefix(line, " ") { // an indented line is an answer to a question
			line = "sortie: " + line
		}
		c.say(line)
	}
	if _, ok := errors.AsType[usageError](err); ok {
		c.say("Run “sortie help” for the commands and flags.\n")
		return BadUsage
	}
	return BadInput
}

// say writes to standard error, where a failure has nowhere to be reported.
func (c Console) say(text string) { _, _ = io.WriteString(c.Err, text) }

// showProgress rewrites one line, for a person who is watching.
func (c Console) showProgress(done float64, best string) {
	if c.Terminal {
		c.say(fmt.Sprintf("\r\x1b[K%3.0f%%  %s  (Ctrl+C stops and keeps it)", 100*done, best))
	}
}

func (c Console) clearProgress() {
	if c.Terminal {
		c.say("\r\x1b[K")
	}
}
