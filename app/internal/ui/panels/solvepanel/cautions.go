package solvepanel

import (
	"regexp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controls"
)

var flagInBrackets = regexp.MustCompile(` \(--[a-z-]+( [^)]+)?\)`)

// WithoutFlags leaves off the command-line flags that advice gives in brackets.
func WithoutFlags(text string) string { return flagInBrackets.ReplaceAllString(text, "") }

func (p *Panel) showCautions() {
	text := controls.Sentence(WithoutFlags(strings.Join(p.c.Cautions(), "\n\n")))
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
