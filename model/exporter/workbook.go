package exporter

import (
	"math"
	"slices"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/keepsake"
	"sortie/model/missionfile"
)

func (e *export) workbook() ([]byte, error) {
	s := newSpreadsheet(e.title(), e.Paper)
	e.addSummary(s)
	s.addTable(keepsake.SequenceSheet, e.sequence(), false)
	e.addReasons(s)
	var sum keepsake.Checksum
	add := func(name string, t table, square bool) {
		s.addTable(name, t, square)
		for _, row := range append([][]cells.Cell{t.headings()}, t.rows...) {
			sum.AddRow(row)
		}
	}
	add(keepsake.TargetsSheet, e.targets(), false)
	if len(e.mission.Ballots) > 0 {
		places := slices.DeleteFunc(slices.Clone(e.mission.Places), func(p model.Place) bool { return p.ID == e.mission.Base })
		tally := e.mission.TallyOf(e.ctx, places)
		add(keepsake.VotesSheet, squareTable("Votes for row before column", places, func(i, j int) (float64, bool) { return tally[i][j], true }), true)
	}
	if places := e.mission.Places; e.mission.Legs != nil {
		add(keepsake.LegsSheet, squareTable("Legs from row to column", places, func(i, j int) (float64, bool) {
			return e.mission.Legs.At(places[i].ID, places[j].ID)
		}), true)
	}
	e.addKeepsake(s, sum)
	return s.bytes()
}

func (e *export) targets() table {
	t := table{columns: slices.Concat([]column{{heading: "Name"}, {heading: "Role"}}, e.positionColumns(), []column{{heading: "Notes"}})}
	for _, p := range e.mission.Places {
		t.rows = append(t.rows, slices.Concat([]cells.Cell{text(p.Name), text(e.roleOf(p))}, e.positionCells(p.At), []cells.Cell{text(cellText(p.Notes))}))
	}
	return t
}

func squareTable(corner string, places []model.Place, at func(i, j int) (float64, bool)) table {
	t := table{columns: []column{{heading: corner}}}
	for i, p := range places {
		row := make([]cells.Cell, len(places)+1)
		row[0] = text(p.Name)
		for j := range places {
			switch v, ok := at(i, j); {
			case !ok || i == j:
			case math.IsInf(v, 1):
				row[j+1] = text("closed")
			default:
				row[j+1] = number(v)
			}
		}
		t.columns, t.rows = append(t.columns, column{p.Name, allDecimals}), append(t.rows, row)
	}
	return t
}

func (e *export) addKeepsake(s *spreadsheet, sum keepsake.Checksum) {
	saved, err := missionfile.Encode(e.mission)
	s.check(err)
	lines, err := keepsake.Lines(saved, sum)
	s.check(err)
	s.addSheet(keepsake.Sheet, false)
	for i, line := range lines {
		s.put(keepsake.Sheet, i+1, 1, text(line), look{})
	}
	s.check(s.SetSheetVisible(keepsake.Sheet, false))
}
