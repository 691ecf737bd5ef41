package exporter

import (
	"sortie/model"
	"sortie/model/geo"
	"sortie/model/internal/cells"
	"sortie/model/internal/workbook"
)

// table is a sheet or a CSV file before it is written.
type table struct {
	columns []column
	rows    [][]cells.Cell

	// What follows is for a sheet only.
	unprinted int      // how many of the last columns are left off the printed page
	colours   []colour // of each row's flight, or nil
	tab       *colour
}

type column struct {
	heading  string
	decimals int // shown, of numbers; allDecimals shows what there is
}

const allDecimals = -1

var text, number = workbook.Text, workbook.Number

// numberIf is empty for a figure that does not apply.
func numberIf(applies bool, v float64) cells.Cell {
	if applies {
		return number(v)
	}
	return cells.Cell{}
}

func (t table) headings() []cells.Cell {
	row := make([]cells.Cell, len(t.columns))
	for i, c := range t.columns {
		row[i] = text(c.heading)
	}
	return row
}

// inUnits adds the unit of distance to a heading.
func (e *export) inUnits(heading string) string {
	if _, unit := e.Display.Length(e.mission, 0); unit != "" {
		return heading + " (" + string(unit) + ")"
	}
	return heading
}

func (e *export) length(distance float64) cells.Cell {
	v, _ := e.Display.Length(e.mission, distance)
	return number(v)
}

func (e *export) showsNotation() bool {
	return e.mission.Frame == model.Geographic && e.Display.Notation != "" && e.Display.Notation != geo.Degrees
}

func (e *export) positionColumns() []column {
	switch e.mission.Frame {
	case model.Geographic:
		return []column{{"Latitude (°)", 6}, {"Longitude (°)", 6}}
	case model.Planar:
		return []column{{"x", allDecimals}, {"y", allDecimals}}
	}
	return nil
}

func (e *export) positionCells(at model.Position) []cells.Cell {
	switch e.mission.Frame {
	case model.Geographic:
		return []cells.Cell{number(at.Y), number(at.X)}
	case model.Planar:
		return []cells.Cell{number(at.X), number(at.Y)}
	}
	return nil
}
