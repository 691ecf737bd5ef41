package exporter

import (
	"math"
	"slices"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/workbook"
	"sortie/model/missionfile"
)

func (e *export) workbook() ([]byte, error) {
	s := newSpreadsheet(e.title(), e.Paper)
	s.stamp = "Plan " + e.code
	e.addSummary(s)
	e.addSequences(s)
	e.addReasons(s)
	var sum workbook.Checksum
	add := func(name string, t table, square bool) {
		s.addTable(name, t, square)
		for _, row := range append([][]cells.Cell{t.headings()}, t.rows...) {
			sum.AddRow(row)
		}
	}
	add(workbook.TargetsSheet, e.targets(), false)
	if len(e.mission.Ballots) > 0 {
		add(workbook.VotesSheet, e.votes(), true)
	}
	if e.mission.Legs != nil {
		add(workbook.LegsSheet, e.legs(), true)
	}
	e.addDetails(s)
	e.addHiddenSheet(s, sum)
	data, err := s.bytes()
	if err != nil {
		return nil, err
	}
	return workbook.Seal(data), nil
}

// addSequences gives each of several vehicles a sheet of its own, after the one that has them all.
func (e *export) addSequences(s *spreadsheet) {
	s.watch(workbook.SequenceSheet)
	s.addTable(workbook.SequenceSheet, e.sequence(e.flights), false)
	if !e.isTeam() {
		return
	}
	for _, own := range byVehicle(e.flights) {
		name, t := e.callSign(own[0].Vehicle), e.sequence(own)
		t.tab = new(e.colourOf(own[0]))
		s.watch(name)
		s.addTable(name, t, false)
	}
}

func (e *export) targets() table {
	var t table
	t.columns = slices.Concat([]column{{heading: "Name"}, {heading: "Role"}}, e.positionColumns())
	t.columns = append(t.columns, column{heading: "Notes"})
	for _, p := range e.mission.Places {
		row := slices.Concat([]cells.Cell{text(p.Name), text(e.roleOf(p))}, e.positionCells(p.At))
		t.rows = append(t.rows, append(row, text(p.Notes)))
	}
	t.addDetails(workbook.TargetDetails(e.mission.Places), e.mission.Places)
	return t
}

func (e *export) votes() table {
	isBase := func(p model.Place) bool { return p.ID == e.mission.Base }
	places := slices.DeleteFunc(slices.Clone(e.mission.Places), isBase)
	tally := e.mission.TallyOf(e.ctx, places)
	return squareTable(workbook.VotesCorner, places, func(i, j int) cells.Cell { return number(tally[i][j]) })
}

func (e *export) legs() table {
	places := e.mission.Places
	return squareTable(workbook.LegsCorner, places, func(i, j int) cells.Cell {
		leg, ok := e.mission.Legs.At(places[i].ID, places[j].ID)
		switch {
		case !ok:
			return cells.Cell{}
		case math.IsInf(leg, 1):
			return text("closed")
		}
		return number(leg)
	})
}

// squareTable has the places down its side and along its top, and an empty diagonal.
func squareTable(corner string, places []model.Place, at func(i, j int) cells.Cell) table {
	t := table{columns: []column{{heading: corner}}}
	for i, p := range places {
		row := make([]cells.Cell, len(places)+1)
		row[0] = text(p.Name)
		for j := range places {
			if i != j {
				row[j+1] = at(i, j)
			}
		}
		t.columns = append(t.columns, column{p.Name, allDecimals})
		t.rows = append(t.rows, row)
	}
	return t
}

// addHiddenSheet stores the whole mission, so that the workbook can be opened again.
func (e *export) addHiddenSheet(s *spreadsheet, tables workbook.Checksum) {
	saved, err := missionfile.Encode(e.mission)
	s.check(err)
	columns, err := workbook.HiddenColumns(saved, tables, s.shown)
	s.check(err)
	s.addSheet(workbook.HiddenSheet, false)
	for column, lines := range columns {
		for row, line := range lines {
			s.put(workbook.HiddenSheet, row+1, column+1, text(line), look{})
		}
	}
	s.check(s.SetSheetVisible(workbook.HiddenSheet, false))
}
