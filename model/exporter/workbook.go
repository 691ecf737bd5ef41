package exporter

import (
	"fmt"
	"slices"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/names"
	"sortie/model/internal/workbook"
)

const (
	// mostForTally is in places. The tally is only the sum of the ballots, and takes seconds to write for more.
	mostForTally = 500
	// mostCells keeps a workbook within what Sortie opens.
	mostCells = 8_000_000
)

func (e *export) workbook() ([]byte, error) {
	m := e.mission
	if size := cellsFor(m); size > mostCells {
		return nil, fmt.Errorf("the votes and legs need %d cells, over the limit of %d; save the mission as a "+
			".sortie file", size, mostCells)
	}
	s := newSpreadsheet(e.title(), e.Paper)
	s.stamp = "Plan " + e.code
	e.addSummary(s)
	e.addSequences(s)
	e.addReasons(s)
	s.addTable(workbook.TargetsSheet, e.targets(), tableLayout{})
	if len(m.Ballots) > 0 && len(m.Places) <= mostForTally {
		s.watch(workbook.VotesSheet)
		s.watch(workbook.BallotsSheet)
		s.addTable(workbook.VotesSheet, tableOf(workbook.VotesTable(e.ctx, m)), tableLayout{side: 1})
	}
	if len(m.Ballots) > 0 {
		s.addTable(workbook.BallotsSheet, tableOf(workbook.BallotsTable(m)), tableLayout{side: workbook.BallotColumns})
	}
	if m.Legs != nil {
		s.addTable(workbook.LegsSheet, tableOf(workbook.LegsTable(m)), tableLayout{side: 1})
	}
	e.addDetails(s)
	rest, err := workbook.MissionTable(m, s.sums)
	s.check(err)
	t := tableOf(rest)
	t.unprinted = len(t.columns) - 2
	s.addTable(workbook.MissionSheet, t, tableLayout{allToLeft: true})
	return s.bytes()
}

// cellsFor counts those of the ballots and the legs, which have a column for each place.
func cellsFor(m model.Mission) int {
	rows := len(m.Ballots)
	if m.Legs != nil {
		rows += len(m.Places)
	}
	for _, b := range m.Ballots {
		var first model.ID
		for p := range b.Pairs.All() {
			if p.From != first {
				rows++
			}
			first = p.From
		}
	}
	return rows * len(m.Places)
}

// tableOf gives every row all the columns.
func tableOf(from workbook.Table) table {
	t, width := table{rows: from.Rows}, len(from.Headings)
	for _, row := range from.Rows {
		width = max(width, len(row))
	}
	for i, row := range t.rows {
		t.rows[i] = append(row, make([]cells.Cell, width-len(row))...)
	}
	t.columns = slices.Repeat([]column{{decimals: allDecimals}}, width)
	for i, heading := range from.Headings {
		t.columns[i].heading = heading
	}
	return t
}

// addSequences gives each of several vehicles a sheet of its own, after the one that has them all.
func (e *export) addSequences(s *spreadsheet) {
	taken := names.Set{}
	for _, name := range workbook.Sheets {
		taken.Add(name)
	}
	add := func(name string, t table) {
		t.dropUnprinted() // a detail stands on one sheet only, so that deleting it there deletes it
		s.watch(name)
		s.addTable(name, t, tableLayout{})
	}
	add(workbook.SequenceSheet, e.sequence(e.flights))
	if !e.isTeam() {
		return
	}
	for _, own := range byVehicle(e.flights) {
		t := e.sequence(own)
		t.tab = new(e.colourOf(own[0]))
		add(sheetName(e.callSign(own[0].Vehicle), taken), t)
	}
}

func (t *table) dropUnprinted() {
	t.columns = t.columns[:len(t.columns)-t.unprinted]
	t.unprinted = 0
	for i, row := range t.rows {
		t.rows[i] = row[:len(t.columns)]
	}
}

func (e *export) targets() table {
	var t table
	t.columns = slices.Concat([]column{{heading: "Name"}, {heading: "Role"}}, e.positionColumns())
	t.columns = append(t.columns, column{heading: "Notes"})
	for _, p := range e.mission.Places {
		role := workbook.RoleOf(e.mission, p)
		row := slices.Concat([]cells.Cell{text(p.Name), text(string(role))}, e.positionCells(p.At))
		t.rows = append(t.rows, append(row, text(p.Notes)))
	}
	t.addDetails(workbook.TargetColumns(e.mission.Places), e.mission.Places)
	return t
}
