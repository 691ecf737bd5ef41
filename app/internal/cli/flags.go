package cli

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"sortie/model"
)

// flags is a flag.FlagSet that takes the file anywhere among the flags, and
// words its errors for a planner.
type flags struct {
	*flag.FlagSet
	fault error
}

func newFlags() *flags {
	f := &flags{FlagSet: flag.NewFlagSet("sortie", flag.ContinueOnError)}
	f.SetOutput(io.Discard)
	return f
}

// value defines a flag that takes a value.
func (f *flags) value(name string, set func(string) error) {
	f.Func(name, "", func(text string) error {
		err := set(text)
		if err != nil {
			f.fault = misuse("--%s %s: %w", name, text, err)
		}
		return err
	})
}

// once defines a flag that must not be repeated, since that would drop a value.
func (f *flags) once(name string, to *string) {
	f.value(name, func(text string) error {
		if *to != "" {
			return errors.New("the flag can be given only once")
		} else if *to = text; text == "" {
			return errors.New("the value is empty")
		}
		return nil
	})
}

func (f *flags) repeated(name string, to *[]string) {
	f.value(name, func(text string) error {
		*to = append(*to, text)
		return nil
	})
}

// parse returns the one argument that is not a flag, or "".
func (f *flags) parse(args []string) (file string, err error) {
	for {
		switch err := f.Parse(args); {
		case f.fault != nil:
			return "", f.fault
		case errors.Is(err, flag.ErrHelp):
			return "", err
		case err != nil:
			return "", misuse("%s", strings.NewReplacer("flag provided but not defined: -", "there is no flag --",
				"flag needs an argument: -", "a value must follow --").Replace(err.Error()))
		case f.NArg() == 0:
			return file, nil
		case file != "":
			return "", misuse("“%s” and “%s” are two missions; give more files with --targets and --votes", file, f.Arg(0))
		}
		file, args = f.Arg(0), f.Args()[1:]
	}
}

func parseAmount(text string) (float64, error) {
	if v, ok := model.ParseNumber(text); ok && v >= 0 && !math.IsInf(v, 0) {
		return v, nil
	}
	return 0, errors.New("it must be a number, zero or more")
}

func parseCount(text string) (int, error) {
	if n, err := strconv.Atoi(text); err == nil && n >= 0 {
		return n, nil
	}
	return 0, errors.New("it must be a whole number, zero or more")
}

func parseSeed(text string) (int64, error) {
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		return n, nil
	}
	return 0, errors.New("it must be a whole number")
}

func parseDuration(text string) (time.Duration, error) { return model.ParseDuration(text, time.Second) }

// oneOf parses a choice, in any letter case.
func oneOf[T ~string](choices ...T) func(string) (T, error) {
	return func(text string) (T, error) {
		if i := slices.IndexFunc(choices, func(c T) bool { return strings.EqualFold(string(c), text) }); i >= 0 {
			return choices[i], nil
		}
		return "", fmt.Errorf("choose one of %s", strings.ToLower(strings.ReplaceAll(strings.Trim(fmt.Sprint(choices), "[]"), " ", ", ")))
	}
}

// into makes a flag's setter of a parser.
func into[T any](to *T, parse func(string) (T, error)) func(string) error {
	return func(text string) (err error) {
		*to, err = parse(text)
		return err
	}
}
