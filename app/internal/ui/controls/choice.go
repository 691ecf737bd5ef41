package controls

import (
	"slices"
	"strings"
	"unicode"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/gazetteer"
)

// Option is a value and its words.
type Option[T comparable] struct {
	Value T
	Label string
}

// Opt makes an Option.
func Opt[T comparable](value T, label string) Option[T] { return Option[T]{value, label} }

// Choice is a drop-down list of typed values. A long one opens with a search, and so does any that is typed into.
type Choice[T comparable] struct {
	widget.Select
	options []Option[T]
}

// NewChoice reports what the planner picks, but not what Display shows. pick may be nil.
func NewChoice[T comparable](pick func(T), options ...Option[T]) *Choice[T] {
	c := &Choice[T]{}
	c.PlaceHolder = "Choose…"
	c.OnChanged = func(string) {
		if pick != nil && c.SelectedIndex() >= 0 {
			pick(c.Value())
		}
	}
	c.ExtendBaseWidget(c)
	c.Offer(options...)
	return c
}

// Offer replaces the options.
func (c *Choice[T]) Offer(options ...Option[T]) {
	c.options, c.Options = options, nil
	for _, o := range options {
		c.Options = append(c.Options, o.Label)
	}
}

// Display shows a value, or nothing if it is not among the options.
func (c *Choice[T]) Display(value T) *Choice[T] {
	label := ""
	if i := slices.IndexFunc(c.options, func(o Option[T]) bool { return o.Value == value }); i >= 0 {
		label = c.options[i].Label
	}
	if label != c.Selected {
		c.Selected = label
		c.Refresh()
	}
	return c
}

// Value is the one on show, or the zero value.
func (c *Choice[T]) Value() (value T) {
	if i := c.SelectedIndex(); i >= 0 {
		return c.options[i].Value
	}
	return value
}

// longestPlainList is the most options that are shown without a search.
const longestPlainList = 7

// Tapped implements fyne.Tappable.
func (c *Choice[T]) Tapped(e *fyne.PointEvent) {
	if len(c.Options) <= longestPlainList || c.Disabled() {
		c.Select.Tapped(e)
		return
	}
	fyne.CurrentApp().Driver().CanvasForObject(c).Focus(c)
	c.search()
}

// TypedKey implements fyne.Focusable.
func (c *Choice[T]) TypedKey(e *fyne.KeyEvent) {
	opens := e.Name == fyne.KeySpace || e.Name == fyne.KeyUp || e.Name == fyne.KeyDown
	if opens && len(c.Options) > longestPlainList {
		c.search()
	} else {
		c.Select.TypedKey(e)
	}
}

// TypedRune implements fyne.Focusable.
func (c *Choice[T]) TypedRune(r rune) {
	if !unicode.IsSpace(r) && !c.Disabled() {
		c.search().TypedRune(r)
	}
}

// search offers the labels that hold a text, whatever its case and accents. Those that start with it come first.
func (c *Choice[T]) search() *Search {
	const mostRows = 10
	labels := slices.Clone(c.Options) // others may be offered while it is open
	find := func(text string) ([]Match, string) {
		wanted := gazetteer.Key(text)
		var starting, holding []Match
		for _, label := range labels {
			match := Match{Label: label, Take: func() { c.SetSelected(label) }}
			if key := gazetteer.Key(label); strings.HasPrefix(key, wanted) {
				starting = append(starting, match)
			} else if strings.Contains(key, wanted) {
				holding = append(holding, match)
			}
		}
		return append(starting, holding...), "Nothing matches."
	}
	s := ShowSearch(fyne.CurrentApp().Driver().CanvasForObject(c), c, min(len(labels), mostRows), find)
	s.moveTo(c.SelectedIndex())
	return s
}

// Tick sets a check box without reporting it.
func Tick(c *widget.Check, ticked bool) {
	if c.Checked != ticked {
		c.Checked = ticked
		c.Refresh()
	}
}
