package controls

import (
	"slices"
	"unicode"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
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

func (c *Choice[T]) search() *search {
	labels := slices.Clone(c.Options) // others may be offered while it is open
	return showSearch(c, labels, c.SelectedIndex(), func(index int) { c.SetSelected(labels[index]) })
}

// Tick sets a check box without reporting it.
func Tick(c *widget.Check, ticked bool) {
	if c.Checked != ticked {
		c.Checked = ticked
		c.Refresh()
	}
}
