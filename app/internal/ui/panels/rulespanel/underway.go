package rulespanel

import (
	"cmp"
	"errors"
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
	field := func(hint string, read func(m model.Mission, text string) (model.Edit, error)) *controls.Field {
		return controls.NewField(hint, func(text string) {
			edit, err := read(c.Mission(), strings.TrimSpace(text))
			if err == nil {
				err = c.Do(edit)
			}
			report(c, err)
		})
	}
	position := field("At the base", readPosition)
	left := field("All of it", readLeft)
	now := field("The start; or such as 10:05", readNow)
	reached := controls.NewChoice(c.TickOffUpTo)
	advice := controls.Paragraph("Ticking off fills these in as the plan expects them. Correct them, then solve.",
		widget.LowImportance)
	afresh := widget.NewButton("Start afresh from the base", c.StartAfresh)
	content := container.NewVBox(controls.Heading("Under way: solve again for the rest"),
		controls.Form(
			controls.Labelled("Visited up to", reached),
			controls.Labelled("Present position", position),
			controls.Labelled("Endurance left", left),
			controls.Labelled("Time now", now),
		), advice, afresh)
	c.Listen(controller.Edited|controller.DisplayChanged, func() {
		m := c.Mission()
		visited := countVisited(m)
		stops := stopsAhead(m)
		reached.PlaceHolder = fmt.Sprintf("%d ticked off so far", visited)
		reached.Offer(stops...)
		reached.Display(0).Refresh()
		at, remaining := "", ""
		if m.Underway.Located {
			at = c.Display().Position(m, m.Underway.At)
		}
		if m.Underway.Left > 0 {
			remaining = model.FormatDuration(m.Underway.Left.Truncate(time.Second))
		}
		position.Display(at)
		left.Display(remaining)
		now.Display(nowText(m))
		controls.EnableIf(stops != nil, reached)
		controls.EnableIf(visited > 0 || m.Underway != model.Underway{}, afresh)
	})
	return content
}

func countVisited(m model.Mission) (count int) {
	for _, p := range m.Places {
		if p.Visited {
			count++
		}
	}
	return count
}

func stopsAhead(m model.Mission) (stops []controls.Option[model.ID]) {
	if m.Plan == nil {
		return nil
	}
	for _, v := range m.Itinerary(*m.Plan) {
		if v.Number > 0 && !v.Place.Visited {
			stops = append(stops, controls.Opt(v.Place.ID, fmt.Sprintf("%d  %s", v.Number, v.Place.Name)))
		}
	}
	return stops
}

func readPosition(m model.Mission, text string) (edit model.Edit, err error) {
	u := m.Underway
	u.Located = text != ""
	u.At = model.Position{}
	if u.Located {
		u.At, err = m.ParsePosition(text)
	}
	return model.SetUnderway(u), err
}

func readLeft(m model.Mission, text string) (edit model.Edit, err error) {
	u := m.Underway
	u.Left = 0
	if text != "" {
		u.Left, err = model.ParseDuration(text, time.Minute)
	}
	return model.SetUnderway(u), err
}

const afterStart = "after the start"

// nowText is the time of day, or with no start time the time since the start, as readNow reads them.
func nowText(m model.Mission) string {
	start, elapsed := m.Flying.Start, m.Underway.Elapsed
	now := start.Add(elapsed).Round(time.Minute)
	switch {
	case elapsed == 0:
		return ""
	case start.IsZero():
		return model.FormatDuration(elapsed.Round(time.Second)) + " " + afterStart
	case now.Format(time.DateOnly) != start.Format(time.DateOnly):
		return now.Format("2006-01-02 15:04")
	}
	return now.Format("15:04")
}

// readNow takes a time of day, or a time since the start. A bare number such as 1005 could be either.
func readNow(m model.Mission, text string) (model.Edit, error) {
	if strings.Contains(text, ":") {
		return model.SetNow(text, time.Now()), nil
	}
	since := strings.TrimSpace(strings.TrimSuffix(text, afterStart))
	elapsed, err := model.ParseDuration(cmp.Or(since, "0s"), time.Minute)
	if _, isBare := model.ParseNumber(since); isBare || err != nil {
		return model.Edit{}, errors.New("write a time of day such as 10:05, or the time since the start such as 25 min")
	}
	u := m.Underway
	u.Elapsed = elapsed
	return model.SetUnderway(u), nil
}
