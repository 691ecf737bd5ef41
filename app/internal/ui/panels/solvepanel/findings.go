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

// findingsBar is the button that lists what is known about the plan.
type findingsBar struct {
	c       *controller.Controller
	content *widget.Button
}

func newFindingsBar(c *controller.Controller, showList func()) *findingsBar {
	return &findingsBar{c: c, content: widget.NewButtonWithIcon("", theme.WarningIcon(), showList)}
}

func (b *findingsBar) refresh() {
	found := b.c.Findings()
	text, importance := controls.Count(len(found), "thing")+" to check…", widget.WarningImportance
	if found.Refusal() != nil {
		text, importance = "Do not fly…", widget.DangerImportance
	} else if len(b.c.Conflicts()) > 0 {
		text, importance = "Vehicles too close…", widget.DangerImportance
	}
	controls.ShowIf(b.c.HasPlan() && len(found) > 0, b.content)
	if text != b.content.Text {
		b.content.Text, b.content.Importance = text, importance
		b.content.Refresh()
	}
}

func (p *Panel) showFindings() {
	text := controls.Sentence(WithoutFlags(strings.Join(p.c.Findings().Texts(), "\n\n")))
	label := controls.Paragraph(text, widget.MediumImportance)
	label.Selectable = true
	var content fyne.CanvasObject = label
	if len(text) > 600 {
		content = controls.Sized(0, 300, container.NewVScroll(label))
	}
	d := controls.NewDialog(p.window, 560, "Close")
	d.AddThen("Flight settings…", func() { p.ShowFlying(nil) })
	d.Show("Check before you rely on this plan", content, nil)
}
