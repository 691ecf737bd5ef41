package exporter

import (
	"slices"

	"sortie/model"
	"sortie/model/internal/cells"
)

func (e *export) base() model.Place {
	base, _ := e.mission.Place(e.mission.Base)
	return base
}

// lines is the itinerary after a line for the start, which has no From.
func (e *export) lines() []model.Visit { return append([]model.Visit{{Place: e.base()}}, e.visits...) }

// places has each place of the plan once, in order.
func (e *export) places() []model.Visit {
	return slices.DeleteFunc(e.lines(), func(v model.Visit) bool { return v.Place.ID == e.mission.Base && v.From.ID != 0 })
}

func (e *export) roleOf(p model.Place) string {
	switch {
	case p.ID == e.mission.Base:
		return "base"
	case p.LeftOut:
		return "left out"
	}
	return "target"
}

func (e *export) stopCell(v model.Visit) cells.Cell {
	switch {
	case v.From.ID == 0:
		return text("Start")
	case v.Number == 0:
		return text("Return")
	}
	return number(float64(v.Number))
}

// pathOf lists every position that some legs pass through.
func pathOf(visits []model.Visit) []model.Position {
	path := []model.Position{visits[0].From.At}
	for _, v := range visits {
		path = append(path, v.Place.At)
	}
	return path
}
