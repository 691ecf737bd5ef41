package solvepanel

import (
	"fmt"
	"regexp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controls"
	"sortie/model/findings"
)

var flagInBrackets = regexp.MustCompile(` \(--[a-z-]+( [^)]+)?\)`)

// WithoutFlags leaves off the command-line flags that advice gives in brackets.
func WithoutFlags(text string) string { return flagInBrackets.ReplaceAllString(text, "") }

// note is a line under the sequence, with a link to more.
type note struct {
	content fyne.CanvasObject
	label   *widget.Label
}

func newNote(open func()) *note {
	n := &note{label: controls.Line("")}
	link := &widget.Hyperlink{Text: "More…", OnTapped: open}
	n.content = controls.Between(nil, controls.NewClickable(n.label, open), link)
	return n
}

// say hides the line if there is no text.
func (n *note) say(text string, importance widget.Importance) {
	n.label.Text, n.label.Importance = text, importance
	controls.ShowIf(text != "", n.content)
	n.content.Refresh()
}

// levels has the words for the findings of each level, in the order in which they are shown.
var levels = []struct {
	findings.Level
	heading    string
	importance widget.Importance
}{
	{findings.Stop, "Do not fly", widget.DangerImportance},
	{findings.Tell, "Check", widget.WarningImportance},
	{findings.Set, "Set before flight", widget.MediumImportance},
	{findings.Assumed, "Assumed", widget.MediumImportance},
}

// noteFindings quotes the gravest finding if it is grave, and else counts those of each level.
func (p *Panel) noteFindings() {
	found := p.c.Findings()
	var counts []string
	for _, level := range levels {
		switch texts := found.At(level.Level); {
		case texts == nil || !p.c.HasPlan():
		case level.importance != widget.MediumImportance:
			p.findings.say(level.heading+": "+WithoutFlags(texts[0]), level.importance)
			return
		default:
			counts = append(counts, fmt.Sprintf("%s (%d)", level.heading, len(texts)))
		}
	}
	p.findings.say(strings.Join(counts, "; "), widget.MediumImportance)
}

// ShowFindings lists all that is known about the plan, by level.
func (p *Panel) ShowFindings() {
	const width, mostHeight = 620, 380
	list := container.NewVBox()
	for _, level := range levels {
		if texts := p.c.Findings().At(level.Level); texts != nil {
			heading := controls.Heading(level.heading)
			heading.Importance = level.importance
			list.Add(heading)
			for _, text := range texts {
				sentence := controls.Paragraph(controls.Sentence(WithoutFlags(text)), widget.MediumImportance)
				list.Add(controls.Between(controls.Sized(12, 0, widget.NewLabel("•")), sentence, nil))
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
