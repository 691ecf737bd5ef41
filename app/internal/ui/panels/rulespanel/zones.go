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
	polygon, circle := widget.NewButton("Draw a polygon", func() { commands.DrawZone(false) }), widget.NewButton("Draw a circle", func() { commands.DrawZone(true) })
	fromFile := widget.NewButton("Import…", commands.ImportZones)
	c.Listen(controller.Edited, func() {
		m := c.Mission()
		margin.Display(model.FormatNumber(m.Margin))
		if controls.Say(label, "Keep this far from them"); m.Frame == model.Geographic {
			controls.Say(label, "Keep this far from them (m)")
		}
		controls.EnableIf(m.Frame != model.Unmapped, polygon, circle)
		controls.EnableIf(m.Frame == model.Geographic, fromFile)
	})
	list := newRemovable(c, "Draw a zone on the map,\nor import KML or GeoJSON.", "Remove the zone", func(m model.Mission) (lines []string) {
		for _, z := range m.Zones {
			if z.IsCircle() {
				lines = append(lines, z.Name+": a circle of "+c.Display().Distance(m, z.Radius))
			} else {
				lines = append(lines, z.Name+": "+controls.Count(len(z.Outline), "corner"))
			}
		}
		return lines
	}, func(row int) { c.Try(model.RemoveZone(c.Mission().Zones[row].Name)) })
	top := container.NewVBox(controls.Heading("Keep-out zones"), container.NewGridWithColumns(3, polygon, circle, fromFile), controls.Between(label, margin, nil))
	return container.NewBorder(top, nil, nil, nil, list)
}

func newLimits(c *controller.Controller, showFlying func()) fyne.CanvasObject {
	wind, endurance := controls.Line(""), controls.Line("")
	c.Listen(controller.Edited, func() {
		m := c.Mission()
		f := m.Flying
		if controls.Say(wind, "No wind"); f.WindSpeed > 0 {
			controls.Say(wind, fmt.Sprintf("Wind from %s at %s", model.FormatBearing(f.WindFrom), m.FormatSpeed(f.WindSpeed)))
		}
		if controls.Say(endurance, "One flight, however long"); f.Endurance > 0 {
			controls.Say(endurance, fmt.Sprintf("Flights of up to %s, less %s in reserve", model.FormatDuration(f.Endurance), model.Percent(f.Reserve)))
		}
	})
	return container.NewVBox(controls.Heading("Wind and endurance"), wind, endurance, widget.NewButton("Change…", showFlying))
}
