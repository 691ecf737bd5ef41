package controls

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"fyne.io/fyne/v2/widget"

	"sortie/model"
)

// Entries are a dialog's fields, each bound to a value that Read sets if the planner has changed the field.
type Entries struct {
	Dialog *Dialog
	First  *Field
	// OnChanged, if set, is called at each keystroke or pick.
	OnChanged func()
	reads     []func() error
}

func (e *Entries) changed() {
	if e.OnChanged != nil {
		e.OnChanged()
	}
}

// Text adds a field whose text parse must accept.
func (e *Entries) Text(label, text, hint string, parse func(string) error) Row {
	f := e.Dialog.Field(text, hint)
	if e.First == nil {
		e.First = f
	}
	f.OnChanged = func(string) { e.changed() }
	wasRead := false
	e.reads = append(e.reads, func() error {
		wasRead = wasRead || f.Edited() // a text that is typed back must undo an earlier Read
		if !wasRead {
			return nil // what is shown may be rounded
		}
		if err := parse(strings.TrimSpace(f.Text)); err != nil {
			return fmt.Errorf("%s: %w", label, err)
		}
		return nil
	})
	return Row{label, f}
}

// Number adds a field for a number. With a hint, an empty field stands for zero.
func (e *Entries) Number(label, hint string, value *float64) Row {
	return e.number(label, hint, *value, func(v float64) error {
		*value = v
		return nil
	})
}

// Whole adds a field for a whole number.
func (e *Entries) Whole(label, hint string, value *int) Row {
	return e.number(label, hint, float64(*value), func(v float64) error {
		*value = int(v)
		if v != math.Trunc(v) || math.Abs(v) > 1e15 {
			return errors.New("write a whole number")
		}
		return nil
	})
}

func (e *Entries) number(label, hint string, value float64, set func(float64) error) Row {
	text := model.FormatNumber(value)
	if value == 0 && hint != "" {
		text = ""
	}
	return e.Text(label, text, hint, func(text string) error {
		v, ok := model.ParseNumber(text)
		if !ok && (text != "" || hint == "") {
			return errors.New("write a number")
		}
		return set(v)
	})
}

// OptionalNumber adds a field that may be left empty for the default, which the hint names.
func (e *Entries) OptionalNumber(label, hint string, value *model.Optional[float64]) Row {
	return optional(e, label, hint, value, model.FormatNumber, func(text string) (float64, error) {
		if v, ok := model.ParseNumber(text); ok {
			return v, nil
		}
		return 0, errors.New("write a number")
	})
}

func optional[T comparable](
	e *Entries, label, hint string, value *model.Optional[T], write func(T) string, parse func(string) (T, error),
) Row {
	text := ""
	if value.IsSet {
		text = write(value.Value)
	}
	return e.Text(label, text, hint, func(text string) (err error) {
		*value = model.Optional[T]{IsSet: text != ""}
		if value.IsSet {
			value.Value, err = parse(text)
		}
		return err
	})
}

// Check adds a check box.
func (e *Entries) Check(label string, value *bool) *widget.Check {
	clicked := false
	box := widget.NewCheck(label, func(bool) { clicked = true })
	box.Checked = *value
	e.reads = append(e.reads, func() error {
		if clicked {
			*value = box.Checked
		}
		return nil
	})
	return box
}

// Chosen adds a drop-down list to some entries.
func Chosen[T comparable](e *Entries, label string, value *T, options ...Option[T]) Row {
	picked := false
	choice := NewChoice(func(T) {
		picked = true
		e.changed()
	}, options...)
	e.reads = append(e.reads, func() error {
		if picked {
			*value = choice.Value()
		}
		return nil
	})
	return Row{label, choice.Display(*value)}
}

// Read sets the values, or says which field is wrong.
func (e *Entries) Read() error {
	for _, read := range e.reads {
		if err := read(); err != nil {
			return err
		}
	}
	return nil
}
