package cli

import (
	"errors"
	"flag"
	"io"
	"strings"
)

// flags is a flag.FlagSet that takes the file anywhere among the flags, words its
// errors for a planner, and keeps each flag's help for the help command.
type flags struct {
	set      *flag.FlagSet
	sections []section
	fault    error
	// inputs are the files that the flags given so far name for reading.
	inputs []string
}

// section is a group of flags in the help.
type section struct {
	title string
	flags []usage
}

// usage is a flag as the help shows it, such as "wind 270/8", and what it does.
type usage struct{ form, help string }

func newFlags() *flags {
	f := &flags{set: flag.NewFlagSet("sortie", flag.ContinueOnError)}
	f.set.SetOutput(io.Discard)
	return f
}

// section starts the group of the flags that are declared next.
func (f *flags) section(title string) { f.sections = append(f.sections, section{title: title}) }

// describe notes a flag's help, and returns its name: the first word of its form.
func (f *flags) describe(form, help string) (name string) {
	current := &f.sections[len(f.sections)-1]
	current.flags = append(current.flags, usage{form, help})
	name, _, _ = strings.Cut(form, " ")
	return name
}

// toggle declares a flag that takes no value.
func (f *flags) toggle(form, help string, to *bool) {
	f.set.BoolVar(to, f.describe(form, help), false, "")
}

// switched declares a flag that takes no value, or "=false" to undo what a mission says.
func (f *flags) switched(form, help string, set func(string) error) {
	f.set.BoolFunc(f.describe(form, help), "", set)
}

// value declares a flag that takes a value.
func (f *flags) value(form, help string, set func(string) error) {
	name := f.describe(form, help)
	f.set.Func(name, "", func(text string) error {
		err := set(text)
		if err != nil {
			f.fault = misuse("--%s %s: %w", name, text, err)
		}
		return err
	})
}

// file declares a flag that names a file to read, which no output may then replace.
func (f *flags) file(form, help string, set func(string) error) {
	f.value(form, help, func(path string) error {
		f.inputs = append(f.inputs, path)
		return set(path)
	})
}

// once is the setter of a flag that must not be repeated, since that would drop a value.
func once(to *string) func(string) error {
	return func(text string) error {
		switch {
		case *to != "":
			return errors.New("the flag can be given only once")
		case text == "":
			return errors.New("the value is empty")
		}
		*to = text
		return nil
	}
}

// each is the setter of a flag that repeats.
func each(to *[]string) func(string) error {
	return func(text string) error {
		*to = append(*to, text)
		return nil
	}
}

var plannersWords = strings.NewReplacer(
	"flag provided but not defined: -", "there is no flag --",
	"flag needs an argument: -", "a value must follow --")

// parse returns the one argument that is not a flag, or "".
func (f *flags) parse(args []string) (file string, err error) {
	for {
		switch err := f.set.Parse(args); {
		case f.fault != nil:
			return "", f.fault
		case errors.Is(err, flag.ErrHelp):
			return "", err
		case err != nil:
			return "", misuse("%s", plannersWords.Replace(err.Error()))
		case f.set.NArg() == 0:
			return file, nil
		case file != "":
			return "", misuse("“%s” and “%s” are two missions; give more files with --targets and --votes",
				file, f.set.Arg(0))
		}
		file = f.set.Arg(0)
		args = f.set.Args()[1:]
	}
}
