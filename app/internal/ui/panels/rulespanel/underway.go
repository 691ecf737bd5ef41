package rulespanel

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/planning"
	"sortie/model/wording"
)

// underway is the form that says how far the mission has come. Position and endurance are one vehicle's.
type underway struct {
	c       *controller.Controller
	vehicle int

	reached             *controls.Choice[model.ID]
	vehicles            *controls.Choice[int]
	withdrawn           *widget.Check
	vehicleRow          []fyne.CanvasObject
	position, left, now *controls.Field
	advice              *widget.Label
	afresh              *widget.Button
}

func newUnderway(c *controller.Controller) fyne.CanvasObject {
	u := &underway{
		c:       c,
		reached: controls.NewChoice(c.TickOffUpTo),
		advice:  controls.Paragraph("", widget.LowImportance),
		afresh:  widget.NewButton("Start afresh from the base", c.StartAfresh),
	}
	u.vehicles = controls.NewChoice(u.turnTo)
	u.withdrawn = widget.NewCheck("Withdrawn", func(out bool) { c.Try(model.Withdraw(u.vehicle, out)) })
	vehicle := controls.Between(nil, u.vehicles, u.withdrawn)
	u.position = u.field("At the base", u.readPosition)
	u.left = u.field("All of it", u.readLeft)
	u.now = u.field("The start; or such as 10:05", readNow)
	form := controls.Form(
		controls.Labelled("Visited up to", u.reached),
		controls.Labelled("Time now", u.now),
		controls.Labelled("Vehicle", vehicle),
		controls.Labelled("Present position", u.position),
		controls.Labelled("Endurance left", u.left))
	at := slices.Index(form.Objects, fyne.CanvasObject(vehicle))
	u.vehicleRow = form.Objects[at-1 : at+1]
	c.Listen(controller.Edited|controller.DisplayChanged, u.refresh)
	c.Listen(controller.Focused, func() {
		if f := c.Focus(); f.Kind == controller.OnVehicle {
			u.turnTo(f.Index)
		}
	})
	return container.NewVBox(controls.Heading("Under way: solve again for the rest"), form, u.advice, u.afresh)
}

func (u *underway) field(hint string, read func(m model.Mission, text string) (model.Edit, error)) *controls.Field {
	return controls.NewField(hint, func(text string) {
		edit, err := read(u.c.Mission(), strings.TrimSpace(text))
		if err == nil {
			err = u.c.Do(edit)
		}
		report(u.c, err)
	})
}

// turnTo shows another vehicle. What was being typed goes to the one that it was typed for.
func (u *underway) turnTo(vehicle int) {
	u.position.Commit()
	u.left.Commit()
	u.vehicle = vehicle
	u.refresh()
}

func (u *underway) refresh() {
	m := u.c.Mission()
	stops := stopsAhead(m)
	u.reached.PlaceHolder = fmt.Sprintf("%d ticked off so far", countVisited(m))
	u.reached.Offer(stops...)
	u.reached.Display(0).Refresh()
	u.vehicle = min(u.vehicle, len(m.Vehicles)-1)
	u.vehicles.Offer(vehicleStates(m)...)
	u.vehicles.Display(u.vehicle)
	controls.ShowIf(len(m.Vehicles) > 1, u.vehicleRow...)

	state, at, remaining := m.Vehicle(u.vehicle).State, "", ""
	if state.Located {
		at = u.c.Display().Position(m, state.At)
	}
	if left := m.EnduranceLeft(u.vehicle); left > 0 {
		remaining = model.FormatDuration(left.Truncate(time.Second))
	}
	controls.Tick(u.withdrawn, state.Withdrawn)
	u.position.Display(at)
	u.left.Display(remaining)
	u.now.Display(nowText(m))
	advice := "Ticking off fills these in as the plan expects them. Correct them, then solve."
	if state.Elapsed > m.Now && !state.Withdrawn {
		advice = fmt.Sprintf("%s is taken to go on from there at %s. If you know where it is now, type that.",
			m.Vehicle(u.vehicle).CallSign, wording.Arrival(m, state.Elapsed))
	}
	controls.Say(u.advice, advice)
	controls.EnableIf(stops != nil, u.reached)
	controls.EnableIf(m.IsUnderway(), u.afresh)
}

// vehicleStates names each vehicle with what its battery has left, or else where it is.
func vehicleStates(m model.Mission) (options []controls.Option[int]) {
	for vehicle := range m.Vehicles {
		where := "at the base"
		switch state, left := m.Vehicle(vehicle).State, m.EnduranceLeft(vehicle); {
		case state.Withdrawn:
			where = "withdrawn"
		case left > 0:
			where = fmt.Sprintf("%d min left", int(left.Minutes()))
		case state.Located:
			where = "in the air"
		}
		options = append(options, controls.Opt(vehicle, fmt.Sprintf("%d: %s", vehicle+1, where)))
	}
	return options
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
	visits := m.Itinerary(*m.Plan)
	slices.SortStableFunc(visits, func(a, b model.Visit) int { return cmp.Compare(a.Number, b.Number) })
	for _, v := range visits {
		if v.Number > 0 && !v.Place.Visited {
			stops = append(stops, controls.Opt(v.Place.ID, fmt.Sprintf("%d  %s", v.Number, v.Place.Name)))
		}
	}
	return stops
}

func (u *underway) readPosition(m model.Mission, text string) (model.Edit, error) {
	if text == "" {
		return model.SetState(u.vehicle, m.Vehicle(u.vehicle).State.Landed(m.Now)), nil
	}
	at, err := m.ParsePosition(text)
	return planning.Locate(m, u.vehicle, at), err
}

func (u *underway) readLeft(_ model.Mission, text string) (model.Edit, error) {
	left, err := model.ParseDuration(cmp.Or(text, "0s"), time.Minute)
	return model.SetEnduranceLeft(u.vehicle, left), err
}

const afterStart = "after the start"

// nowText is the time of day, or with no start time the time since the start, as readNow reads them.
func nowText(m model.Mission) string {
	start, elapsed := m.Flying.Start, m.Now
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
func readNow(_ model.Mission, text string) (model.Edit, error) {
	if strings.Contains(text, ":") {
		return model.SetNow(text, time.Now()), nil
	}
	since := strings.TrimSpace(strings.TrimSuffix(text, afterStart))
	elapsed, err := model.ParseDuration(cmp.Or(since, "0s"), time.Minute)
	if _, isBare := model.ParseNumber(since); isBare || err != nil {
		return model.Edit{}, errors.New("write a time of day such as 10:05, or the time since the start such as 25 min")
	}
	return model.CorrectClock(elapsed), nil
}
