package exporter

import (
	"context"
	"strconv"
	"time"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/workbook"
	"sortie/model/wording"
)

// sequence has a row for each vehicle's start and one for each leg of some flights.
func (e *export) sequence(flights []model.Flight) table {
	m, lines := e.mission, e.lines(flights)
	t := table{rows: make([][]cells.Cell, len(lines))}
	add := func(c column, of func(model.Visit) cells.Cell) {
		t.columns = append(t.columns, c)
		for i, v := range lines {
			t.rows[i] = append(t.rows[i], of(v))
		}
	}
	add(column{"Stop", 0}, e.stopCell)
	add(column{heading: "Name"}, func(v model.Visit) cells.Cell { return text(v.Place.Name) })
	if e.isTeam() {
		add(column{"Vehicle", 0}, func(v model.Visit) cells.Cell { return number(float64(v.Vehicle + 1)) })
	}
	for i, c := range e.positionColumns() {
		add(c, func(v model.Visit) cells.Cell { return e.positionCells(v.Place.At)[i] })
	}
	if e.showsNotation() {
		position := func(v model.Visit) cells.Cell { return text(e.Display.Position(m, v.Place.At)) }
		add(column{heading: "Position"}, position)
	}
	add(column{e.inUnits("Leg"), 3}, func(v model.Visit) cells.Cell { return e.length(v.Leg) })
	add(column{e.inUnits("Total"), 3}, func(v model.Visit) cells.Cell { return e.length(v.Total) })
	if m.Frame != model.Unmapped {
		add(column{"Bearing (°)", 0}, func(v model.Visit) cells.Cell {
			if v.From.ID == 0 {
				return cells.Cell{}
			}
			return number(wording.Bearing(m, v))
		})
	}
	if m.IsTimed() {
		add(column{"Leg time (min)", 1}, func(v model.Visit) cells.Cell { return number(v.Duration.Minutes()) })
		if m.Vehicle(0).Climb.Value > 0 {
			upAndDown := func(v model.Visit) cells.Cell { return number(e.climbAndDescent(v).Minutes()) }
			add(column{"Climb and descent (min)", 1}, upAndDown)
		}
		add(column{"Arrival (min)", 1}, func(v model.Visit) cells.Cell { return number(v.Arrival.Minutes()) })
		if !m.Flying.Start.IsZero() {
			timeOfDay := func(v model.Visit) cells.Cell { return text(wording.Arrival(m, v.Arrival)) }
			add(column{heading: "Time of day"}, timeOfDay)
		}
		add(column{"Time there (s)", 0}, func(v model.Visit) cells.Cell { return number(v.Dwell.Seconds()) })
	}
	if e.numbersFlights() {
		flight := func(v model.Visit) cells.Cell { return number(float64(e.flights[v.Flight].Number)) }
		add(column{"Flight", 0}, flight)
	}
	if e.isTeam() && m.Frame == model.Geographic {
		height := func(v model.Visit) cells.Cell { return number(m.Vehicle(v.Vehicle).Altitude) }
		add(column{"Height (m)", allDecimals}, height)
	}
	if len(m.Zones) > 0 {
		add(column{heading: "Turning points on the way"}, func(v model.Visit) cells.Cell { return text(e.turns(v)) })
	}
	add(column{heading: "Notes"}, func(v model.Visit) cells.Cell { return text(v.Place.Notes) })
	var ours []string
	for _, c := range t.columns {
		ours = append(ours, c.heading)
	}
	places := make([]model.Place, len(lines))
	for i, v := range lines {
		places[i] = v.Place
		if e.numbersFlights() {
			t.colours = append(t.colours, e.colourOf(e.flights[v.Flight]))
		}
	}
	t.addDetails(workbook.DetailColumns(m.Places, ours...), places)
	t.unprinted = len(t.columns) - len(ours) // the details are printed with the targets
	return t
}

// climbAndDescent is what a line takes besides its leg, at either end of a flight.
func (e *export) climbAndDescent(v model.Visit) (total time.Duration) {
	if v.From.ID == 0 {
		return 0
	}
	f := e.flights[v.Flight]
	if v.From.ID == f.Visits[0].From.ID {
		total += f.Climb
	}
	if v.Number == 0 {
		total += f.Descent
	}
	return total
}

// numbersFlights is false of a mission that is one flight from first to last.
func (e *export) numbersFlights() bool {
	return len(e.flights) > 0 && (e.isTeam() || e.flights[len(e.flights)-1].Number > 1)
}

// Clipboard gives the current plan's sequence as text that pastes into a spreadsheet.
func Clipboard(m model.Mission, o Options) (string, error) {
	e, err := newExport(context.Background(), m, o)
	if err != nil {
		return "", err
	}
	return model.JoinCells(e.sequence(e.flights).records()), nil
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
