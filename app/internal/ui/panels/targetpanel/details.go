package targetpanel

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// details edits the selected place.
type details struct {
	c       *controller.Controller
	content *fyne.Container
	id      model.ID

	name, position, notes   *controls.Field
	fault, several, summary *widget.Label
	remarks                 *container.Scroll // of the summary
	leftOut                 *widget.Check
	task, makeBase          *widget.Button
}

func newDetails(c *controller.Controller, askForTask func()) *details {
	d := &details{c: c, fault: controls.Paragraph("", widget.DangerImportance), several: controls.Heading("")}
	d.summary = controls.Paragraph("", widget.MediumImportance)
	d.summary.Selectable = true
	d.remarks = container.NewVScroll(d.summary)
	d.name = controls.NewField("Name", func(text string) { d.report(c.Do(model.Rename(d.id, text))) })
	d.position = controls.NewField("Position", func(text string) {
		at, err := c.Mission().ParsePosition(text)
		if err == nil {
			err = c.Do(model.Move(d.id, at))
		}
		d.report(err)
	})
	d.notes = controls.NewField("Notes", func(text string) { d.report(c.Do(model.SetNotes(d.id, text))) })
	d.task = widget.NewButton("Times and needs…", askForTask)
	d.notes.MultiLine, d.notes.Wrapping = true, fyne.TextWrapWord
	d.notes.SetMinRowsVisible(2)
	d.leftOut = widget.NewCheck("Leave out of the plan", c.LeaveOutSelection)
	d.makeBase = widget.NewButton("Make base", func() { c.Try(model.SetBase(d.id)) })
	remove := widget.NewButtonWithIcon("Delete", theme.DeleteIcon(), c.DeleteSelection)
	d.content = container.NewVBox(d.several, d.name, d.position, d.fault, d.notes, d.remarks, d.task, d.leftOut,
		container.NewGridWithColumns(2, d.makeBase, remove))
	return d
}

// onRenamed calls done when Enter gives a name that is accepted, or Escape takes the typing back.
func (d *details) onRenamed(done func()) {
	commit := d.name.OnSubmitted
	d.name.OnSubmitted = func(text string) {
		commit(text)
		if !d.fault.Visible() {
			done()
		}
	}
	d.name.OnEscape = func() {
		place, _ := d.c.Current()
		d.name.Reset(place.Name)
		d.refresh()
		done()
	}
}

// report leaves a refused text in its field, to be mended, with the reason below.
func (d *details) report(err error) {
	if err == nil {
		d.refresh()
		return
	}
	controls.Say(d.fault, controls.Sentence(err.Error()))
	d.c.Tell("Not changed: " + err.Error() + ".")
}

// showRemarks says what a place asks for, and what else its sheet said of it.
func (d *details) showRemarks(place model.Place) {
	const lineHeight, mostLines = 19, 6
	lines := mapdraw.Remarks(d.c.Mission(), place)
	for _, detail := range place.Details.List() {
		lines = append(lines, detail.Heading+": "+detail.Value)
	}
	d.summary.SetText(strings.Join(lines, "\n"))
	d.remarks.SetMinSize(fyne.NewSize(0, lineHeight*float32(min(len(lines)+1, mostLines))+10))
	controls.ShowIf(len(lines) > 0, d.remarks)
}

func (d *details) refresh() {
	m := d.c.Mission()
	selection := d.c.Selection()
	place, single := d.c.Current()
	texts := map[*controls.Field]string{
		d.name:     place.Name,
		d.position: d.c.Display().Position(m, place.At),
		d.notes:    place.Notes,
	}
	for field, text := range texts {
		if place.ID != d.id {
			field.Reset(text)
		} else {
			field.Display(text)
		}
	}
	d.id = place.ID
	targets := d.c.SelectedTargets()
	anyIn := slices.ContainsFunc(targets, func(p model.Place) bool { return !p.LeftOut })
	controls.Say(d.fault, "")
	controls.Say(d.several, controls.Count(len(selection), "place")+" selected")
	controls.Tick(d.leftOut, len(targets) > 0 && !anyIn)
	d.showRemarks(place)
	controls.ShowIf(len(selection) > 0, d.content)
	controls.ShowIf(!single, d.several)
	controls.ShowIf(single, d.name, d.notes)
	controls.ShowIf(single && m.Frame != model.Unmapped, d.position)
	controls.ShowIf(len(targets) > 0, d.task, d.leftOut)
	controls.EnableIf(single && place.ID != m.Base, d.makeBase)
}
