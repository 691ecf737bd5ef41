package rulespanel

import (
	"fmt"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

func newUnderway(c *controller.Controller) fyne.CanvasObject {
	field := func(hint string, set func(u *model.Underway, text string) error) *controls.Field {
		return controls.NewField(hint, func(text string) {
			u := c.Mission().Underway
			err := set(&u, strings.TrimSpace(text))
			if err == nil {
				err = c.Do(model.SetUnderway(u))
			}
			report(c, err)
		})
	}
	position := field("At the base", func(u *model.Underway, text string) (err error) {
		u.Located, u.At = text != "", (model.Position{})
		if u.Located {
			u.At, err = c.Mission().ParsePosition(text)
		}
		return err
	})
	left := field("All of it", func(u *model.Underway, text string) (err error) {
		u.Left = 0
		if text != "" {
			u.Left, err = model.ParseDuration(text, time.Minute)
		}
		return err
	})
	reached := controls.NewChoice(c.TickOffUpTo)
	afresh := widget.NewButton("Start afresh from the base", c.StartAfresh)
	c.Listen(controller.Edited|controller.DisplayChanged, func() {
		m := c.Mission()
		visited := 0
		var stops []controls.Option[model.ID]
		for _, p := range m.Places {
			if p.Visited {
				visited++
			}
		}
		for i := 0; m.Plan != nil && i < len(m.Plan.Stops); i++ {
			if p, ok := m.Place(m.Plan.Stops[i].Target); ok && !p.Visited {
				stops = append(stops, controls.Opt(p.ID, fmt.Sprintf("%d  %s", i+1, p.Name)))
			}
		}
		reached.PlaceHolder = fmt.Sprintf("%d ticked off so far", visited)
		reached.Offer(stops...)
		reached.Display(0).Refresh()
		at, remaining := "", ""
		if m.Underway.Located {
			at = c.Display().Position(m, m.Underway.At)
		}
		if m.Underway.Left > 0 {
			remaining = model.FormatDuration(m.Underway.Left)
		}
		position.Display(at)
		left.Display(remaining)
		controls.EnableIf(stops != nil, reached)
		controls.EnableIf(visited > 0 || m.Underway != model.Underway{}, afresh)
	})
	return container.NewVBox(controls.Heading("Under way: solve again for the rest"),
		controls.Form(
			controls.Labelled("Visited up to", reached),
			controls.Labelled("Present position", position),
			controls.Labelled("Endurance left", left),
		), afresh)
}
