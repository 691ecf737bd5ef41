package solvepanel

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// ShowFlying opens the settings for how the mission is flown. closed may be nil.
func (p *Panel) ShowFlying(closed func()) {
	m := p.c.Mission()
	d := controls.NewDialog(p.window, 820, "Cancel")
	vehicle := newAircraftForm(p.window, d, m)
	day := &controls.Entries{Dialog: d}
	var f model.Flying
	conditions := conditionsForm(day, m, &f)
	d.Add("OK", func() error {
		chosen, err := vehicle.read()
		if err != nil {
			return err
		}
		if err := day.Read(); err != nil {
			return err
		}
		flying := model.SetFlying(f)
		figures := model.ChangeAircraft(func(a *model.Aircraft) { *a = chosen })
		if chosen == m.Vehicles[0].Aircraft {
			figures = model.Together("")
		}
		err = p.c.Retime(model.Together(flying.Name, flying, figures), closed)
		if err == nil {
			d.OnClosed = nil
		}
		return err
	})
	d.OnClosed = closed
	content := container.NewVBox(vehicle.content, controls.Heading("This mission"), conditions)
	d.Show("Flight settings", content, day.First)
}

// conditionsForm has the settings that belong to the day and not to the aircraft. They are read into f.
func conditionsForm(e *controls.Entries, m model.Mission, f *model.Flying) fyne.CanvasObject {
	*f = m.Flying
	start := ""
	if !f.Start.IsZero() {
		start = f.Start.Format("2006-01-02 15:04")
	}
	left := controls.Form(
		e.Number(altitudeLabel(m), "", &f.Altitude),
		e.Duration("Time at each target", "Such as 30 s", time.Second, &f.Dwell),
		e.Text("Start time", start, "Such as 09:30", func(text string) (err error) {
			f.Start = time.Time{}
			if text != "" {
				f.Start, err = model.ParseStart(text, time.Now())
			}
			return err
		}))
	right := []controls.Row{
		e.Number("Wind from (°)", "North", &f.WindFrom),
		e.Number("Wind speed "+speedUnit(m), "No wind", &f.WindSpeed),
	}
	if len(m.Vehicles) > 1 {
		right = append(right, e.OptionalNumber("Each vehicle higher (m)", model.FormatNumber(m.HeightStep()), &f.HeightStep))
	}
	return twoColumns(left, controls.Form(right...))
}

func speedUnit(m model.Mission) string {
	if m.InMetres() {
		return "(m/s)"
	}
	return "(units/s)"
}

// twoColumns sets forms side by side, with labels of one width so that the fields of several line up.
func twoColumns(left, right *fyne.Container) fyne.CanvasObject {
	left.Objects[0] = controls.Sized(185, 0, left.Objects[0])
	right.Objects[0] = controls.Sized(165, 0, right.Objects[0])
	return container.NewGridWithColumns(2, left, right)
}
