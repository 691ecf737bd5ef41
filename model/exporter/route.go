package exporter

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/workbook"
)

func (e *export) base() model.Place {
	base, _ := e.mission.Place(e.mission.Base)
	return base
}

// lines is the itinerary after a line for the start, which has no From.
func (e *export) lines() []model.Visit {
	return append([]model.Visit{{Place: e.mission.Start(), Arrival: e.mission.Underway.Elapsed}}, e.visits...)
}

// places has each place of the plan once, in order.
func (e *export) places() []model.Visit {
	places := slices.DeleteFunc(e.lines(), func(v model.Visit) bool { return v.Place.ID == e.mission.Base })
	return slices.Insert(places, 0, model.Visit{Place: e.base()})
}

func (e *export) roleOf(p model.Place) string {
	if e.mission.Underway.Located && p.ID == e.mission.Start().ID {
		return "present position"
	}
	return string(workbook.RoleOf(e.mission, p))
}

func (e *export) stopCell(v model.Visit) cells.Cell {
	switch {
	case v.From.ID == 0:
		return text("Start")
	case v.Number == 0 && v.Place.ID != e.mission.Base:
		return text("Finish")
	case v.Number == 0:
		return text("Return")
	}
	return number(float64(v.Number))
}

// pathOf lists every position that some legs pass through.
func pathOf(visits []model.Visit) []model.Position {
	path := []model.Position{visits[0].From.At}
	for _, v := range visits {
		path = append(path, v.Path()[1:]...)
	}
	return path
}

func (e *export) flightName(index int) string {
	if number := e.flights[index].Number; len(e.flights) > 1 || number > 1 {
		return fmt.Sprint("Flight ", number)
	}
	return "Route"
}

// turns writes a leg's turning points.
func (e *export) turns(v model.Visit) string {
	var all []string
	for _, at := range v.Via {
		all = append(all, e.Display.Position(e.mission, at))
	}
	return strings.Join(all, "; ")
}

func wrapped(degrees float64) float64 { return math.Remainder(degrees, 360) }
