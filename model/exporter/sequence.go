package exporter

import (
	"context"
	"strconv"

	"sortie/model"
	"sortie/model/internal/cells"
)

// sequence has a row for the start and one for each leg.
func (e *export) sequence() table {
	t := table{columns: append([]column{{"Stop", 0}, {"Name", 0}}, e.positionColumns()...)}
	if e.showsNotation() {
		t.columns = append(t.columns, column{heading: "Position"})
	}
	t.columns = append(t.columns, column{e.inUnits("Leg"), 3}, column{e.inUnits("Total"), 3}, column{heading: "Notes"})
	base, _ := e.mission.Place(e.mission.Base)
	for i, v := range append([]model.Visit{{Place: base}}, e.visits...) {
		row := append([]cells.Cell{stopCell(v, i == 0), text(v.Place.Name)}, e.positionCells(v.Place.At)...)
		if e.showsNotation() {
			row = append(row, text(e.Display.Position(e.mission, v.Place.At)))
		}
		t.rows = append(t.rows, append(row, e.length(v.Leg), e.length(v.Total), text(v.Place.Notes)))
	}
	return t
}

func stopCell(v model.Visit, first bool) cells.Cell {
	switch {
	case first:
		return text("Start")
	case v.Number == 0:
		return text("Return")
	}
	return number(float64(v.Number))
}

// Clipboard gives the current plan's sequence as text that pastes into a spreadsheet.
func Clipboard(m model.Mission, o Options) (string, error) {
	e, err := newExport(context.Background(), m, o)
	if err != nil {
		return "", err
	}
	return model.JoinCells(e.sequence().records()), nil
}

// records writes the table as text, headings first.
func (t table) records() (records [][]string) {
	for _, row := range append([][]cells.Cell{t.headings()}, t.rows...) {
		record := make([]string, len(t.columns))
		for i, c := range row {
			if c.Kind == cells.Number {
				record[i] = strconv.FormatFloat(c.Number, 'f', t.columns[i].decimals, 64)
			} else {
				record[i] = model.GuardText(c.Text)
			}
		}
		records = append(records, record)
	}
	return records
}
