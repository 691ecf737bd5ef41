package solvepanel

import (
	"regexp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
)

var flagInBrackets = regexp.MustCompile(` \(--[a-z-]+( [^)]+)?\)`)

// WithoutFlags leaves off the command-line flags that advice gives in brackets.
func WithoutFlags(text string) string { return flagInBrackets.ReplaceAllString(text, "") }

// cautionBar has the button that lists what to check, and beside it the remedy for vehicles that pass close.
type cautionBar struct {
	c              *controller.Controller
	content        *fyne.Container
	list, separate *widget.Button
}

func newCautionBar(c *controller.Controller, showList func()) *cautionBar {
	b := &cautionBar{
		c:        c,
		list:     widget.NewButtonWithIcon("", theme.WarningIcon(), showList),
		separate: widget.NewButton("Give each a height", c.Separate),
	}
	b.content = controls.Between(nil, b.list, b.separate)
	return b
}

func (b *cautionBar) refresh() {
	count := len(b.c.Cautions())
	text, importance := controls.Count(count, "thing")+" to check…", widget.WarningImportance
	if len(b.c.Conflicts()) > 0 {
		text, importance = "Vehicles too close…", widget.DangerImportance
	}
	controls.ShowIf(b.c.HasPlan() && count > 0, b.content)
	if text != b.list.Text || b.c.CanSeparate() != b.separate.Visible() {
		b.list.Text, b.list.Importance = text, importance
		controls.ShowIf(b.c.CanSeparate(), b.separate)
		b.content.Refresh()
	}
}

func (p *Panel) showCautions() {
	text := controls.Sentence(WithoutFlags(strings.Join(p.c.Cautions(), "\n\n")))
	label := controls.Paragraph(text, widget.MediumImportance)
	label.Selectable = true
	var content fyne.CanvasObject = label
	if len(text) > 600 {
		content = controls.Sized(0, 300, container.NewVScroll(label))
	}
	d := controls.NewDialog(p.window, 560, "Close")
	if p.c.CanSeparate() {
		d.AddThen(p.cautions.separate.Text, p.c.Separate)
	}
	d.AddThen("Flight settings…", func() { p.ShowFlying(nil) })
	d.Show("Check before you rely on this plan", content, nil)
}
