package rulespanel

import (
	"errors"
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
			c.TellRefusal(c.Do(model.SetMargin(v)))
		} else {
			c.TellRefusal(errors.New("the margin must be a number"))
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
