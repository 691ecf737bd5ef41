package solvepanel

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// ShowFlying opens the settings for how the mission is flown. closed may be nil.
func (p *Panel) ShowFlying(closed func()) {
	m := p.c.Mission()
	d := controls.NewDialog(p.window, 860, "Cancel")
	aircraft, readAircraft := p.sharedAircraft(d)
	day := &controls.Entries{Dialog: d}
	var f model.Flying
	conditions := conditionsForm(day, m, &f)
	d.Add("OK", func() error {
		figures, err := readAircraft()
		if err = cmp.Or(err, day.Read()); err != nil {
			return err
		}
		edit := model.Together("Change flight settings", model.SetFlying(f), figures)
		if err := checkHours(m, edit); err != nil {
			return err
		}
		if err = p.c.Retime(edit, closed); err == nil {
			d.OnClosed = nil
		}
		return err
	})
	d.OnClosed = closed
	d.Show("Flight settings", container.NewVBox(aircraft, controls.Heading("This mission"), conditions), day.First)
}

// sharedAircraft edits the figures that all vehicles have. Those of a mixed team are each in its table.
func (p *Panel) sharedAircraft(d *controls.Dialog) (content fyne.CanvasObject, read func() (model.Edit, error)) {
	m := p.c.Mission()
	shared := m.Vehicles[0].Aircraft
	if slices.ContainsFunc(m.Vehicles, func(v model.Vehicle) bool { return v.Aircraft != shared || v.Legs != nil }) {
		line := controls.Line("Each vehicle has its own figures.")
		content = controls.Between(controls.Sized(leftLabels, 0, controls.Heading("Aircraft")), line,
			d.NewButton("Team…", p.ShowTeam))
		return content, func() (model.Edit, error) { return model.Together(""), nil }
	}
	form := newAircraftForm(p.window, d, m, shared)
	return form.content, func() (model.Edit, error) {
		chosen, err := form.read()
		team := slices.Clone(m.Vehicles)
		for i := range team {
			team[i].Aircraft = chosen
		}
		return model.SetVehicles(team...), err
	}
}

// checkHours reports an edit that fails, or that leaves the mission's end or a vehicle's hours with no meaning.
func checkHours(m model.Mission, e model.Edit) error {
	m, err := m.Apply(e)
	if err != nil {
		return err
	}
	end, err := m.Since(m.Flying.End)
	if err == nil && m.Flying.End.IsSet() && end <= 0 {
		return fmt.Errorf("the end (%s) is not after the start", m.Flying.End)
	}
	for _, v := range m.Team() {
		from, fromErr := m.Since(v.From)
		until, untilErr := m.Since(v.Until)
		if err = cmp.Or(err, fromErr, untilErr); err == nil && v.Until.IsSet() && until <= max(0, from) {
			return fmt.Errorf("the hours of %s end before they start", v.CallSign)
		}
	}
	if errors.Is(err, model.ErrNoStart) { // a solve sets one
		return nil
	}
	return err
}

// conditionsForm has the settings that belong to the day and not to the aircraft. They are read into f.
func conditionsForm(e *controls.Entries, m model.Mission, f *model.Flying) fyne.CanvasObject {
	*f = m.Flying
	left := controls.Form(
		e.Number(altitudeLabel(m), "", &f.Altitude),
		e.Duration("Stay at each target", "Such as 30 s", 0, &f.Dwell),
		e.Start(&f.Start),
		e.Moment("All done by", "No end; or 17:30, 3 h, sunset, dusk", &f.End))
	usual := m
	usual.Flying.HeightStep = model.Optional[float64]{}
	right := controls.Form(
		e.Number("Wind from (°)", "North", &f.WindFrom),
		e.Number("Wind speed "+speedUnit(m), "No wind", &f.WindSpeed),
		e.OptionalNumber("Each vehicle higher (m)", "Default: "+model.FormatNumber(usual.HeightStep()), &f.HeightStep),
		controls.Labelled("At each target", e.Check("Take a photo", &f.Photo)))
	sun := &widget.Label{Importance: widget.LowImportance}
	e.OnChanged = func() {
		_ = e.Read() // OK reports what cannot be read
		usual.Flying.Start = f.Start
		sun.SetText(sunWords(usual))
	}
	sun.Text = sunWords(m)
	leaveOver := e.Check("Leave over what cannot be reached, even with no end", &f.LeaveOver)
	return container.NewVBox(twoColumns(left, right), container.NewGridWithColumns(2, sun, leaveOver))
}

// sunWords gives the evening's times by the start's clock, which also shows up a start in the wrong time zone.
func sunWords(m model.Mission) string {
	sunset, err := m.Since(model.Moment{Kind: model.Sunset})
	dusk, duskErr := m.Since(model.Moment{Kind: model.Dusk})
	if m.Base == 0 || err != nil || duskErr != nil {
		return ""
	}
	clock := func(since time.Duration) string { return m.Flying.Start.Add(since).Round(time.Minute).Format("15:04") }
	return fmt.Sprintf("At the base, sunset is at %s and dusk at %s (UTC%s).",
		clock(sunset), clock(dusk), m.Flying.Start.Format("-07:00"))
}

func speedUnit(m model.Mission) string {
	if m.InMetres() {
		return "(m/s)"
	}
	return "(units/s)"
}

// The widths of the labels of two columns.
const leftLabels, rightLabels = 185, 165

// twoColumns sets forms side by side, with labels of one width so that the fields of several line up.
func twoColumns(left, right *fyne.Container) fyne.CanvasObject {
	left.Objects[0] = controls.Sized(leftLabels, 0, left.Objects[0])
	right.Objects[0] = controls.Sized(rightLabels, 0, right.Objects[0])
	return container.NewGridWithColumns(2, left, right)
}

func altitudeLabel(m model.Mission) string {
	if m.Terrain.Follow {
		return "Altitude over ground (m)"
	}
	return "Altitude above the base (m)"
}
