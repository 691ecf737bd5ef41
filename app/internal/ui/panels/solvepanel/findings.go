package solvepanel

import (
	"fmt"
	"regexp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/ui/controls"
	"sortie/model/findings"
)

var flagInBrackets = regexp.MustCompile(` \(--[a-z-]+( [^)]+)?\)`)

// WithoutFlags leaves off the command-line flags that advice gives in brackets.
func WithoutFlags(text string) string { return flagInBrackets.ReplaceAllString(text, "") }

// levels has the words for the findings of each level, in the order in which they are shown.
var levels = []struct {
	findings.Level
	heading, counted string
	importance       widget.Importance
}{
	{findings.Stop, "Do not fly", "to mend", widget.DangerImportance},
	{findings.Tell, "Check", "to check", widget.WarningImportance},
	{findings.Assumed, "Assumed", "assumed", widget.MediumImportance},
}

func (p *Panel) findingsAt(level findings.Level) (texts []string) {
	for _, f := range p.c.Findings() {
		if f.Level == level {
			texts = append(texts, WithoutFlags(f.Text))
		}
	}
	return texts
}

// findingNotes quotes the gravest finding, if it is grave, and counts the others.
func (p *Panel) findingNotes() (notes []Note) {
	palette := look.Current()
	var counts []string
	for _, level := range levels {
		texts := p.findingsAt(level.Level)
		if notes == nil && texts != nil && level.importance != widget.MediumImportance {
			notes = []Note{{level.heading + ": " + texts[0], palette.Warning, p.ShowFindings}}
			if level.Level == findings.Stop {
				notes[0].ink = palette.Bad
			}
			texts = texts[1:]
		}
		if len(texts) > 0 {
			counts = append(counts, fmt.Sprint(len(texts), " ", level.counted))
		}
	}
	if counts == nil {
		return notes
	}
	lead := "Before you fly: "
	if notes != nil {
		lead = "Also "
	}
	return append(notes, Note{lead + strings.Join(counts, ", "), palette.Ink, p.ShowFindings})
}

// ShowFindings lists all that is known about the plan, by level.
func (p *Panel) ShowFindings() {
	const width, mostHeight = 620, 380
	list := container.NewVBox()
	for _, level := range levels {
		if texts := p.findingsAt(level.Level); texts != nil {
			heading := controls.Heading(level.heading)
			heading.Importance = level.importance
			list.Add(heading)
			for _, text := range texts {
				list.Add(controls.Paragraph(controls.Sentence(text), widget.MediumImportance))
			}
		}
	}
	list = controls.Lines(list.Objects...)
	list.Resize(fyne.NewSize(width-40, 0)) // wrapped text knows its height only once it has its width
	height := min(list.MinSize().Height, mostHeight, p.window.Canvas().Size().Height-130)
	d := controls.NewDialog(p.window, width, "Close")
	d.AddThen("Flight settings…", func() { p.ShowFlying(nil) })
	d.Show("Before you fly this plan", controls.Sized(0, height, container.NewVScroll(list)), nil)
}
