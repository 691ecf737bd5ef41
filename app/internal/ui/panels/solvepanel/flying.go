package solvepanel

import (
	"time"

	"fyne.io/fyne/v2/container"

	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// ShowFlying opens the settings for how the mission is flown. closed may be nil.
func (p *Panel) ShowFlying(closed func()) {
	m := p.c.Mission()
	f, e := m.Flying, &controls.Entries{Dialog: controls.NewDialog(p.window, 760, "Cancel")}
	speed, wind := "Airspeed (m/s)", "Wind speed (m/s)"
	usual := model.FormatNumber(model.New(model.Geographic).Speed())
	start := ""
	if !m.InMetres() {
		speed = "Speed (units/s)"
		wind = "Wind speed (units/s)"
		usual = "None: no times are shown"
	}
	if !f.Start.IsZero() {
		start = f.Start.Format("2006-01-02 15:04")
	}
	left := controls.Form(
		e.Number(speed, usual, &f.Speed), e.Number("Altitude above the base (m)", "", &f.Altitude),
		e.Duration("Time at each target", "Such as 30 s", time.Second, &f.Dwell),
		e.Text("Start time", start, "Such as 09:30", func(text string) (err error) {
			f.Start = (time.Time{})
			if text != "" {
				f.Start, err = model.ParseStart(text, time.Now())
			}
			return err
		}))
	reserve := 100 * f.Reserve
	right := controls.Form(
		e.Number("Wind from (°)", "North", &f.WindFrom), e.Number(wind, "No wind", &f.WindSpeed),
		e.Duration("Endurance of a flight", "No limit; or such as 25 min", time.Minute, &f.Endurance),
		e.Number("Reserve (%)", "None", &reserve))
	vehicle := controls.Form(
		controls.Labelled("Vehicle", controls.NewChoice(func(v model.Vehicle) { f.Vehicle = v },
			controls.Opt(model.Multirotor, "Multirotor"),
			controls.Opt(model.FixedWing, "Fixed wing")).Display(f.Vehicle)),
		controls.Labelled("Firmware", controls.NewChoice(func(v model.Firmware) { f.Firmware = v },
			controls.Opt(model.ArduPilot, "ArduPilot"), controls.Opt(model.PX4, "PX4"),
			controls.Opt(model.GenericFirmware, "Another")).Display(f.Firmware)))
	e.Dialog.Add("OK", func() error {
		if err := e.Read(); err != nil {
			return err
		}
		if reserve != 100*f.Reserve {
			f.Reserve = reserve / 100
		}
		return p.c.Do(model.SetFlying(f))
	})
	e.Dialog.OnClosed = closed
	e.Dialog.Show("Flight settings", container.NewGridWithColumns(2, container.NewVBox(left, vehicle), right), e.First)
}
