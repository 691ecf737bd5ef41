package exporter

import (
	"math"
	"slices"
	"strconv"

	"github.com/xuri/excelize/v2"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/keepsake"
	"sortie/model/missionfile"
)

func (e *export) workbook() ([]byte, error) {
	s := newSpreadsheet(e.title())
	e.addSummary(s)
	s.addTable(keepsake.SequenceSheet, e.sequence(), false)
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
		role := "target"
		if p.ID == e.mission.Base {
			role = "base"
		} else if p.LeftOut {
			role = "left out"
		}
		t.rows = append(t.rows, slices.Concat([]cells.Cell{text(p.Name), text(role)}, e.positionCells(p.At), []cells.Cell{text(cellText(p.Notes))}))
	}
	return t
}

func squareTable(corner string, places []model.Place, at func(i, j int) (float64, bool)) table {
	t := table{columns: []column{{heading: corner}}}
	for i, p := range places {
		row := make([]cells.Cell, len(places)+1)
		row[0] = text(p.Name)
		for j := range places {
			if v, ok := at(i, j); ok && i != j {
				row[j+1] = number(v)
			}
		}
		t.columns, t.rows = append(t.columns, column{p.Name, allDecimals}), append(t.rows, row)
	}
	return t
}

// fact is a line of the summary.
type fact struct {
	label  string
	value  cells.Cell
	format string
}

func (e *export) facts() []fact {
	base, _ := e.mission.Place(e.mission.Base)
	facts := []fact{
		{"Base", text(base.Name), ""},
		{"Targets", number(float64(len(e.plan.Stops))), "0"},
		{e.inUnits("Distance"), e.length(e.plan.Distance), "0.00"},
	}
	if e.plan.AllVotes > 0 {
		facts = append(facts, fact{"Votes honoured", number(e.plan.Agreement()), "0.0%"})
	}
	facts = append(facts, fact{"Quality", text(e.plan.Quality()), ""}, fact{},
		fact{"Votes honoured (count)", number(e.plan.Utility), ""}, fact{"All votes", number(e.plan.AllVotes), ""},
		fact{"Worth of a vote (gamma)", number(e.plan.Gamma), "0.0000"}, fact{"Objective", number(e.plan.Objective), "0.00"})
	if !math.IsInf(e.plan.Bound, 1) {
		facts = append(facts, fact{"No order scores above", number(e.plan.Bound), "0.00"})
	}
	return append(facts, fact{"Method", text(string(e.plan.Method)), ""}, fact{"Seed", text(strconv.FormatInt(e.plan.Seed, 10)), ""})
}

func (e *export) addSummary(s *spreadsheet) {
	const sheet = keepsake.SummarySheet
	s.addSheet(sheet, false)
	s.check(s.SetSheetView(sheet, 0, &excelize.ViewOptions{ShowGridLines: new(false)}))
	s.check(s.SetColWidth(sheet, "A", "A", 30))
	s.check(s.SetColWidth(sheet, "B", "B", 62))
	s.put(sheet, 1, 1, text(e.title()), look{title: true})
	for i, f := range e.facts() {
		if f.label != "" {
			s.put(sheet, i+3, 1, text(f.label), look{ruled: true})
			s.put(sheet, i+3, 2, f.value, look{ruled: true, toLeft: true, format: f.format})
		}
	}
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
