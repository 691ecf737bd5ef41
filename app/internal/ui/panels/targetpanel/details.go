package targetpanel

import (
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// details edits the selected place.
type details struct {
	c       *controller.Controller
	content *fyne.Container
	id      model.ID

	name, position, notes, dwell *controls.Field
	fault, several               *widget.Label
	leftOut                      *widget.Check
	makeBase                     *widget.Button
}

func newDetails(c *controller.Controller) *details {
	d := &details{c: c, fault: controls.Paragraph("", widget.DangerImportance), several: controls.Heading("")}
	d.name = controls.NewField("Name", func(text string) { d.report(c.Do(model.Rename(d.id, text))) })
	d.position = controls.NewField("Position", func(text string) {
		at, err := c.Mission().ParsePosition(text)
		if err == nil {
			err = c.Do(model.Move(d.id, at))
		}
		d.report(err)
	})
	d.notes = controls.NewField("Notes", func(text string) { d.report(c.Do(model.SetNotes(d.id, text))) })
	d.dwell = controls.NewField("Time here: as usual", func(text string) {
		own := strings.TrimSpace(text) != ""
		dwell, err := model.ParseDuration(text, time.Second)
		if err == nil || !own {
			err = c.Do(model.ChangeTasks(func(t *model.Task) { t.Dwell = model.Optional[time.Duration]{Value: dwell, IsSet: own} }, d.id))
		}
		d.report(err)
	})
	d.notes.MultiLine, d.notes.Wrapping = true, fyne.TextWrapWord
	d.notes.SetMinRowsVisible(2)
	d.leftOut = widget.NewCheck("Leave out of the plan", c.LeaveOutSelection)
	d.makeBase = widget.NewButton("Make base", func() { c.Try(model.SetBase(d.id)) })
	remove := widget.NewButtonWithIcon("Delete", theme.DeleteIcon(), c.DeleteSelection)
	d.content = container.NewVBox(d.several, d.name, d.position, d.fault, d.notes, d.dwell, d.leftOut,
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

func (d *details) refresh() {
	m := d.c.Mission()
	selection := d.c.Selection()
	place, single := d.c.Current()
	dwell := ""
	if place.Dwell.IsSet {
		dwell = model.FormatDuration(place.Dwell.Value)
	}
	texts := map[*controls.Field]string{
		d.name:     place.Name,
		d.position: d.c.Display().Position(m, place.At),
		d.notes:    place.Notes,
		d.dwell:    dwell,
	}
	for field, text := range texts {
		if place.ID != d.id {
			field.Reset(text)
		} else {
			field.Display(text)
		}
	}
	d.id = place.ID
	allOut := true
	for _, id := range selection {
		p, _ := m.Place(id)
		allOut = allOut && (p.LeftOut || id == m.Base)
	}
	controls.Say(d.fault, "")
	controls.Say(d.several, controls.Count(len(selection), "place")+" selected")
	controls.Tick(d.leftOut, allOut && place.ID != m.Base || allOut && !single)
	controls.ShowIf(len(selection) > 0, d.content)
	controls.ShowIf(!single, d.several)
	controls.ShowIf(single, d.name, d.notes)
	controls.ShowIf(single && m.Frame != model.Unmapped, d.position)
	controls.ShowIf(single && place.ID != m.Base, d.dwell)
	controls.EnableIf(single && place.ID != m.Base, d.makeBase)
	controls.EnableIf(!single || place.ID != m.Base, d.leftOut)
}
