package controls

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// Field is an entry that reports a change once, on Enter or on leaving it.
// Escape takes the change back.
type Field struct {
	widget.Entry
	OnCommit func(text string)
	OnEscape func()
	OnLeft   func() // after the keyboard has gone elsewhere, and any change is reported
	shown    string
}

// NewField makes a field with a hint for when it is empty.
func NewField(hint string, commit func(string)) *Field {
	f := &Field{OnCommit: commit}
	f.PlaceHolder = hint
	f.Wrapping = fyne.TextWrap(fyne.TextTruncateClip)
	f.OnSubmitted = func(string) {
		f.Commit()
		if !f.MultiLine { // so that more typing replaces the text, as in a spreadsheet
			f.TypedShortcut(&fyne.ShortcutSelectAll{})
		}
	}
	f.ExtendBaseWidget(f)
	return f
}

// Display sets the text without reporting it. Typing under way is kept, unless
// the value behind it has changed.
func (f *Field) Display(text string) {
	if text != f.shown {
		f.Reset(text)
	}
}

// Reset sets the text without reporting it.
func (f *Field) Reset(text string) {
	f.shown = text
	if f.Text != text {
		f.SetText(text)
	}
}

// Edited reports whether there is typing that has not been committed.
func (f *Field) Edited() bool { return f.Text != f.shown }

// Commit reports the text, if it was changed.
func (f *Field) Commit() {
	if f.Edited() && f.OnCommit != nil {
		f.shown = f.Text
		f.OnCommit(f.Text)
	}
}

// FocusLost implements fyne.Focusable.
func (f *Field) FocusLost() {
	f.Entry.FocusLost()
	f.Commit()
	if f.OnLeft != nil {
		f.OnLeft()
	}
}

// AcceptsTab lets Tab leave even a field of several lines.
func (f *Field) AcceptsTab() bool { return false }

// TypedKey implements fyne.Focusable.
func (f *Field) TypedKey(e *fyne.KeyEvent) {
	switch {
	case e.Name != fyne.KeyEscape:
		f.Entry.TypedKey(e)
	case f.OnEscape != nil:
		f.OnEscape()
	default:
		f.SetText(f.shown)
	}
}

// Edit gives the field the keyboard, with its text selected.
func (f *Field) Edit(c fyne.Canvas) {
	c.Focus(f)
	f.TypedShortcut(&fyne.ShortcutSelectAll{})
}
