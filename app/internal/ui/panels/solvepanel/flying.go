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
	heightStep := m.Fleet.HeightStep
	conditions := conditionsForm(day, m, &f, &heightStep)
	d.Add("OK", func() error {
		chosen, err := vehicle.read()
		if err != nil {
			return err
		}
		f = chosen.Into(m.Flying)
		if err := day.Read(); err != nil {
			return err
		}
		flying := model.SetFlying(f)
		return p.c.Do(model.Together(flying.Name, flying, model.SetHeightStep(heightStep)))
	})
	d.OnClosed = closed
	content := container.NewVBox(vehicle.content, controls.Heading("This mission"), conditions)
	d.Show("Flight settings", content, day.First)
}

// conditionsForm has the settings that belong to the day and not to the aircraft. They are read
// into f and heightStep.
func conditionsForm(e *controls.Entries, m model.Mission, f *model.Flying, heightStep *float64) fyne.CanvasObject {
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
	if m.Vehicles() > 1 {
		right = append(right, e.Number("Each vehicle higher (m)", "All at one height", heightStep))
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
