package exporter

import (
	"context"
	"slices"
	"strconv"
	"time"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/workbook"
	"sortie/model/wording"
)

// sequenceTable is a table in the making. It has a row for each line, and then one for each target left over.
type sequenceTable struct {
	*export
	table
	lines  []model.Visit
	places []model.Place // of all the rows
}

// sequence has a row for each vehicle's start, each leg of some flights, and each target left over.
func (e *export) sequence(flights []model.Flight) table {
	s, left := sequenceTable{export: e, lines: e.lines(flights)}, e.leftOver(flights)
	for _, v := range s.lines {
		s.places = append(s.places, v.Place)
		s.rows = append(s.rows, []cells.Cell{e.stopCell(v)})
		if e.numbersFlights() {
			s.colours = append(s.colours, e.colourOf(e.flights[v.Flight]))
		}
	}
	why := map[model.ID]model.Reason{}
	for _, target := range left {
		s.places = append(s.places, target.Place)
		s.rows = append(s.rows, []cells.Cell{text("Left over")})
		why[target.Place.ID] = target.why
		if s.colours != nil {
			s.colours = append(s.colours, white)
		}
	}
	s.columns = []column{{"Stop", 0}}
	s.addWhoAndWhere()
	s.addTimes()
	s.addWindows()
	s.addFlights()
	if len(left) > 0 {
		s.placeWords("Why left over", func(p model.Place) string { return string(why[p.ID]) })
	}
	s.placeWords("Notes", func(p model.Place) string { return p.Notes })
	var ours []string
	for _, c := range s.columns {
		ours = append(ours, c.heading)
	}
	s.table.addDetails(workbook.DetailColumns(e.mission.Places, ours...), s.places)
	s.unprinted = len(s.columns) - len(ours) // the details are printed with the targets
	return s.table
}

func (s *sequenceTable) ofPlaces(c column, of func(model.Place) cells.Cell) {
	s.columns = append(s.columns, c)
	for i, p := range s.places {
		s.rows[i] = append(s.rows[i], of(p))
	}
}

// ofLines adds a column that is empty for the targets left over.
func (s *sequenceTable) ofLines(c column, of func(model.Visit) cells.Cell) {
	s.ofPlaces(c, func(model.Place) cells.Cell { return cells.Cell{} })
	for i, v := range s.lines {
		s.rows[i][len(s.columns)-1] = of(v)
	}
}

func (s *sequenceTable) placeWords(heading string, of func(model.Place) string) {
	s.ofPlaces(column{heading: heading}, func(p model.Place) cells.Cell { return text(of(p)) })
}

func (s *sequenceTable) lineWords(heading string, of func(model.Visit) string) {
	s.ofLines(column{heading: heading}, func(v model.Visit) cells.Cell { return text(of(v)) })
}

func (s *sequenceTable) ofMinutes(heading string, of func(model.Visit) time.Duration) {
	s.ofLines(column{heading + " (min)", 1}, func(v model.Visit) cells.Cell { return number(of(v).Minutes()) })
}

func (s *sequenceTable) addWhoAndWhere() {
	m := s.mission
	s.placeWords("Name", func(p model.Place) string { return p.Name })
	if s.isTeam() {
		s.ofLines(column{"Vehicle", 0}, func(v model.Visit) cells.Cell { return number(float64(v.Vehicle + 1)) })
	}
	if slices.ContainsFunc(m.Vehicles, func(v model.Vehicle) bool { return v.CallSign != "" }) {
		s.lineWords("Call sign", func(v model.Visit) string { return s.callSign(v.Vehicle) })
	}
	for i, c := range s.positionColumns() {
		s.ofPlaces(c, func(p model.Place) cells.Cell { return s.positionCells(p.At)[i] })
	}
	if s.showsNotation() {
		s.placeWords("Position", func(p model.Place) string { return s.Display.Position(m, p.At) })
	}
	s.ofLines(column{s.inUnits("Leg"), 3}, func(v model.Visit) cells.Cell { return s.length(v.Leg) })
	s.ofLines(column{s.inUnits("Total"), 3}, func(v model.Visit) cells.Cell { return s.length(v.Total) })
	if m.Frame != model.Unmapped {
		s.ofLines(column{"Bearing (°)", 0}, func(v model.Visit) cells.Cell {
			return numberIf(v.From.ID != 0, wording.Bearing(m, v))
		})
	}
}

// addTimes gives columns in which each arrival is the sum of the times before it.
func (s *sequenceTable) addTimes() {
	m := s.mission
	if !m.IsTimed() {
		return
	}
	s.ofMinutes("Leg time", func(v model.Visit) time.Duration { return v.Duration })
	if slices.ContainsFunc(s.flights, func(f model.Flight) bool { return f.Climb+f.Descent > 0 }) {
		s.ofMinutes("Climb and descent", s.climbAndDescent)
	}
	s.ofMinutes("Arrival", func(v model.Visit) time.Duration { return v.Arrival })
	if !m.Flying.Start.IsZero() {
		s.lineWords("Time of day", func(v model.Visit) string { return wording.Arrival(m, v.Arrival) })
	}
	if s.anyTarget(func(p model.Place) bool { return p.NotBefore.IsSet() }) {
		s.placeWords("Not before", func(p model.Place) string { return s.clockOf(p.NotBefore) })
		s.ofMinutes("Wait", func(v model.Visit) time.Duration { return v.Wait })
	}
	s.ofLines(column{"Time there (s)", 0}, func(v model.Visit) cells.Cell { return number(v.Dwell.Seconds()) })
}

// climbAndDescent is what a line takes besides its leg, at either end of a flight.
func (s *sequenceTable) climbAndDescent(v model.Visit) (total time.Duration) {
	if v.From.ID == 0 {
		return 0
	}
	f := s.flights[v.Flight]
	if v.From.ID == f.Visits[0].From.ID {
		total += f.Climb
	}
	if v.Number == 0 {
		total += f.Descent
	}
	return total
}

func (s *sequenceTable) addWindows() {
	if s.anyTarget(func(p model.Place) bool { return p.Due.IsSet() }) {
		s.placeWords("Due", func(p model.Place) string { return s.clockOf(p.Due) })
		s.ofLines(column{"Slack (min)", 1}, func(v model.Visit) cells.Cell {
			slack, isDue := wording.Slack(s.mission, v)
			return numberIf(isDue, slack.Minutes())
		})
	}
	if s.anyTarget(func(p model.Place) bool { return p.Worth.IsSet }) {
		s.ofPlaces(column{"Worth", allDecimals}, func(p model.Place) cells.Cell {
			return numberIf(p.Worth.IsSet, p.Worth.Value)
		})
	}
}

func (s *sequenceTable) addFlights() {
	if s.numbersFlights() {
		s.ofLines(column{"Flight", 0}, func(v model.Visit) cells.Cell {
			return number(float64(s.flights[v.Flight].Number))
		})
	}
	if s.isTeam() && slices.ContainsFunc(s.flights, s.hasHeight) {
		s.ofLines(column{"Height (m)", allDecimals}, func(v model.Visit) cells.Cell {
			return numberIf(s.hasHeight(s.flights[v.Flight]), s.flights[v.Flight].Altitude)
		})
	}
	if len(s.mission.Zones) > 0 {
		s.lineWords("Turning points on the way", s.turns)
	}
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
