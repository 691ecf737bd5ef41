package rulespanel

import (
	"errors"
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/wording"
)

func newZones(c *controller.Controller, commands Commands) fyne.CanvasObject {
	margin := controls.NewField("Margin", func(text string) {
		if v, ok := model.ParseNumber(strings.TrimSuffix(text, "m")); ok {
			report(c, c.Do(model.SetMargin(v)))
		} else {
			report(c, errors.New("the margin must be a number"))
		}
	})
	label := widget.NewLabel("")
	polygon := widget.NewButton("Draw a polygon", func() { commands.DrawZone(false) })
	circle := widget.NewButton("Draw a circle", func() { commands.DrawZone(true) })
	fromFile := widget.NewButton("Import…", commands.ImportZones)
	c.Listen(controller.Edited, func() {
		m := c.Mission()
		margin.Display(model.FormatNumber(m.Margin()))
		controls.Say(label, "Keep this far from them")
		if m.Frame == model.Geographic {
			controls.Say(label, "Keep this far from them (m)")
		}
		controls.EnableIf(m.Frame != model.Unmapped, polygon, circle)
		controls.EnableIf(m.Frame == model.Geographic, fromFile)
	})
	hint := "Draw a zone on the map,\nor import KML or GeoJSON."
	list := newRemovable(c, hint, "Remove the zone", func(m model.Mission) (lines []string) {
		for _, z := range m.Zones {
			if z.IsCircle() {
				lines = append(lines, z.Name+": a circle of "+c.Display().Distance(m, z.Radius))
			} else {
				lines = append(lines, z.Name+": "+controls.Count(len(z.Outline), "corner"))
			}
		}
		return lines
	}, func(row int) { c.Try(model.RemoveZone(c.Mission().Zones[row].Name)) })
	buttons := container.NewGridWithColumns(3, polygon, circle, fromFile)
	top := container.NewVBox(controls.Heading("Keep-out zones"), buttons, controls.Between(label, margin, nil))
	return container.NewBorder(top, nil, nil, nil, list)
}

func newLimits(c *controller.Controller, showFlying func()) fyne.CanvasObject {
	heading, wind, endurance := controls.Line(""), controls.Line(""), controls.Line("")
	heading.TextStyle.Bold = true
	c.Listen(controller.Edited, func() {
		m := c.Mission()
		f := m.Flying
		controls.Say(wind, "No wind")
		if f.WindSpeed > 0 {
			from := model.FormatBearing(f.WindFrom)
			controls.Say(wind, fmt.Sprintf("Wind from %s at %s", from, wording.Speed(m, f.WindSpeed)))
		}
		controls.Say(endurance, "One flight, however long")
		if v := m.Vehicle(0); v.Endurance > 0 {
			limit := model.FormatDuration(v.Endurance)
			reserve := model.Percent(v.Reserve.Value)
			controls.Say(endurance, fmt.Sprintf("Flights of up to %s, less %s in reserve", limit, reserve))
		}
	})
	c.Listen(controller.Edited, func() {
		if name := c.Mission().Vehicles[0].Name; name != "" {
			controls.Say(heading, "Wind and endurance: "+name)
		} else {
			controls.Say(heading, "Wind and endurance")
		}
	})
	change := widget.NewButton("Change…", showFlying)
	return container.NewVBox(heading, wind, endurance, change)
}
