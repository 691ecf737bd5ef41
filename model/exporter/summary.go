package exporter

import (
	"math"
	"strconv"

	"github.com/xuri/excelize/v2"

	"sortie/model/internal/cells"
	"sortie/model/internal/workbook"
)

// How every sheet gives a whole plan's duration.
const (
	durationHeading = "Duration (min)"
	durationFormat  = "0.0"
)

// fact is a line of the summary.
type fact struct {
	label  string
	value  cells.Cell
	format string
}

func (e *export) facts() []fact {
	facts := []fact{
		{"Base", text(e.base().Name), ""},
		{"Targets", number(float64(len(e.plan.Stops))), "0"},
		{e.inUnits("Distance"), e.length(e.plan.Distance), "0.00"},
	}
	if duration := e.mission.Duration(e.plan); duration > 0 {
		facts = append(facts, fact{durationHeading, number(duration.Minutes()), durationFormat})
	}
	if e.plan.AllVotes > 0 {
		facts = append(facts, fact{"Votes honoured", number(e.plan.Agreement()), "0.0%"})
	}
	facts = append(facts, fact{"Quality", text(e.mission.Quality(e.plan)), ""})
	facts = append(facts, fact{})
	for _, n := range append(e.notices(), e.flightNotices()...) {
		facts = append(facts, fact{n.label, text(n.text), ""})
	}
	facts = append(facts, fact{},
		fact{"Votes honoured (count)", number(e.plan.Utility), ""},
		fact{"All votes", number(e.plan.AllVotes), ""},
		fact{"Worth of a vote (gamma)", number(e.plan.Gamma), "0.0000"},
		fact{"Objective", number(e.plan.Objective), "0.00"})
	if !math.IsInf(e.plan.Bound, 1) {
		facts = append(facts, fact{"No order scores above", number(e.plan.Bound), "0.00"})
	}
	return append(facts,
		fact{"Method", text(string(e.plan.Method)), ""},
		fact{"Seed", text(strconv.FormatInt(e.plan.Seed, 10)), ""})
}

// valueWidth is that of the summary's second column, in letters.
const valueWidth = 76

// heightOf gives a row room for its wrapped text, in points, as not every spreadsheet does that itself.
func heightOf(value string) float64 {
	const lineHeight, lettersToLine = 15, 0.9 * valueWidth
	lines := max(1, math.Ceil(displayWidth(value)/lettersToLine))
	return min(lines*lineHeight, excelize.MaxRowHeight)
}

func (e *export) addSummary(s *spreadsheet) {
	const sheet = workbook.SummarySheet
	s.addSheet(sheet, false)
	s.check(s.SetSheetView(sheet, 0, &excelize.ViewOptions{ShowGridLines: new(false)}))
	s.check(s.SetColWidth(sheet, "A", "A", 30))
	s.check(s.SetColWidth(sheet, "B", "B", valueWidth))
	s.put(sheet, 1, 1, text(e.title()), look{title: true})
	row := 3
	write := func(facts []fact) {
		for _, f := range facts {
			if f.label != "" {
				s.put(sheet, row, 1, text(f.label), look{ruled: true})
				s.put(sheet, row, 2, f.value, look{ruled: true, toLeft: true, wrap: true, format: f.format})
				s.check(s.SetRowHeight(sheet, row, heightOf(f.value.Text)))
			}
			row++
		}
		row++
	}
	write(e.facts())
	// A large panel goes under the map, which it would push out of sight.
	const mostAboveMap, rowsOfMap = 12, 26
	panel := e.panelFacts()
	if len(panel) > 0 && len(panel) <= mostAboveMap {
		write(panel)
		panel = nil
	}
	if e.hasMap() {
		picture, err := e.mapPNG(660, 480)
		s.check(err)
		placing := &excelize.GraphicOptions{
			ScaleX: 0.5, ScaleY: 0.5, AltText: "Map of the route", Positioning: "oneCell", LockAspectRatio: true,
		}
		placed := &excelize.Picture{Extension: ".png", File: picture, Format: placing}
		s.check(s.AddPictureFromBytes(sheet, "A"+strconv.Itoa(row), placed))
		row += rowsOfMap
	}
	write(panel)
}
