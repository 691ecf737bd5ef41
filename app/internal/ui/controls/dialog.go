package controls

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"
)

// Dialog is a modal box that the keyboard alone can work. Its first button is
// the main one, and Escape is Cancel.
type Dialog struct {
	OnClosed func()
	// Aside, if set before Show, stands at the left of the buttons.
	Aside fyne.CanvasObject

	window  fyne.Window
	popUp   *widget.PopUp
	heading *widget.Label
	fault   *widget.Label
	buttons []*Button
	cancel  *Button
	width   float32
}

// Button is a dialog's button. Enter presses it too, and Escape closes the dialog.
type Button struct {
	widget.Button
	dialog *Dialog
}

// TypedKey implements fyne.Focusable.
func (b *Button) TypedKey(e *fyne.KeyEvent) {
	switch e.Name {
	case fyne.KeyReturn, fyne.KeyEnter, fyne.KeySpace:
		b.Tapped(nil)
	case fyne.KeyEscape:
		b.dialog.Close()
	}
}

// NewDialog starts a dialog whose last button, with the given words, closes it.
func NewDialog(w fyne.Window, width float32, dismiss string) *Dialog {
	d := &Dialog{window: w, width: width, fault: Paragraph("", widget.DangerImportance)}
	d.fault.Hide()
	d.cancel = d.NewButton(dismiss, d.Close)
	return d
}

// NewButton makes a button for the dialog's content.
func (d *Dialog) NewButton(text string, tapped func()) *Button {
	b := &Button{dialog: d}
	b.Text, b.OnTapped = text, tapped
	b.ExtendBaseWidget(b)
	return b
}

// Add gives the dialog a button. If act fails, the dialog stays and shows why.
func (d *Dialog) Add(text string, act func() error) *Button {
	b := d.NewButton(text, func() {
		if err := act(); err != nil {
			d.Complain(err.Error())
		} else {
			d.Close()
		}
	})
	if len(d.buttons) == 0 {
		b.Importance = widget.HighImportance
	}
	d.buttons = append(d.buttons, b)
	return b
}

// AddThen gives the dialog a button that closes it and then acts.
func (d *Dialog) AddThen(text string, act func()) *Button {
	b := d.Add(text, nil)
	b.OnTapped = func() {
		d.Close()
		act()
	}
	return b
}

// Field makes a field in which Enter presses the main button.
func (d *Dialog) Field(text, hint string) *Field {
	f := NewField(hint, nil)
	f.Reset(text)
	f.OnEscape = d.Close
	f.OnSubmitted = func(string) { d.buttons[0].Tapped(nil) }
	return f
}

// Show opens the dialog. The keyboard goes to focus, or with nil to the main button.
func (d *Dialog) Show(title string, content fyne.CanvasObject, focus *Field) {
	row := container.NewHBox(layout.NewSpacer())
	if d.Aside != nil {
		row = container.NewHBox(d.Aside, layout.NewSpacer())
	}
	for _, b := range append(d.buttons, d.cancel) {
		row.Add(Sized(max(84, b.MinSize().Width+12), 0, b))
	}
	d.heading = Line(title)
	d.heading.TextStyle.Bold, d.heading.SizeName = true, "subHeadingText"
	body := container.NewBorder(d.heading, container.NewVBox(d.fault, row), nil, nil, content)
	d.popUp = widget.NewModalPopUp(container.New(layout.NewCustomPaddedLayout(4, 8, 10, 10), body), d.window.Canvas())
	d.popUp.Show()
	d.Fit()
	shown = append(shown, d)
	if focus != nil {
		focus.Edit(d.window.Canvas())
	} else {
		d.window.Canvas().Focus(append(d.buttons, d.cancel)[0])
	}
}

// Ask opens the dialog with a paragraph as its content.
func (d *Dialog) Ask(title, text string) {
	d.Show(title, Paragraph(text, widget.MediumImportance), nil)
}

// Retitle changes the title of a dialog that is on show.
func (d *Dialog) Retitle(title string) { d.heading.SetText(title) }

// FocusCancel gives the keyboard to the last button, so that a hasty Enter does no harm.
func (d *Dialog) FocusCancel() { d.window.Canvas().Focus(d.cancel) }

// shown holds the open dialogs, the top one last.
var shown []*Dialog

// CloseTopDialog closes the last dialog that was shown in a window, and reports whether there was one.
func CloseTopDialog(w fyne.Window) bool {
	for _, d := range slices.Backward(shown) {
		if d.window.Canvas() == w.Canvas() {
			d.Close()
			return true
		}
	}
	return false
}

// Fit sizes the dialog to its content, within the window.
func (d *Dialog) Fit() {
	for range 2 { // wrapped text knows its height only once it has its width
		d.popUp.Resize(fyne.NewSize(d.width, d.popUp.MinSize().Height).Min(d.window.Canvas().Size()))
		d.popUp.Refresh()
	}
}

// Complain shows what is wrong above the buttons; "" clears it.
func (d *Dialog) Complain(text string) {
	Say(d.fault, Sentence(text))
	d.Fit()
}

// putAway hides a pop-up. It gives up the keyboard first, or a hidden field's cursor would blink on and
// keep the window redrawing.
func putAway(p *widget.PopUp) {
	if p.Canvas.Overlays().Top() == p {
		p.Canvas.Unfocus()
	}
	p.Hide()
}

// Close takes the dialog away.
func (d *Dialog) Close() {
	if d.popUp.Visible() {
		putAway(d.popUp)
		shown = slices.DeleteFunc(shown, func(other *Dialog) bool { return other == d })
		if d.OnClosed != nil {
			d.OnClosed()
		}
	}
}

// Tell shows a message.
func Tell(w fyne.Window, title, message string) {
	text := Paragraph(Sentence(message), widget.MediumImportance)
	text.Selectable = true
	var content fyne.CanvasObject = text
	if len(message) > 700 {
		content = Sized(0, 320, container.NewVScroll(text))
	}
	NewDialog(w, 520, "OK").Show(title, content, nil)
}

// AskText asks for one line, and stays open until accept takes it.
func AskText(w fyne.Window, title, advice, text string, accept func(string) error) {
	d := NewDialog(w, 440, "Cancel")
	field := d.Field(text, "")
	d.Add("OK", func() error { return accept(field.Text) })
	content := container.NewVBox(field)
	if advice != "" {
		content.Add(Paragraph(advice, widget.LowImportance))
	}
	d.Show(title, content, field)
}
