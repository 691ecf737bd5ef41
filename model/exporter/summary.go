package exporter

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"sortie/model/findings"
	"sortie/model/internal/cells"
	"sortie/model/internal/workbook"
	"sortie/model/wording"
)

// How every sheet gives a whole plan's duration.
const (
	durationHeading = "Duration (min)"
	durationFormat  = "0.0"
)

// fact is a line of the summary or of the details.
type fact struct {
	label string
	value cells.Cell
	look  look // of the value; a fill is the label's too
}

func worded(label, words string) fact { return fact{label: label, value: text(words)} }

func figured(label string, value cells.Cell, format string) fact {
	return fact{label, value, look{format: format}}
}

func (e *export) totals() []fact {
	p := e.plan
	return []fact{
		{workbook.CodeLabel, text(e.code), look{bold: true}},
		worded("Issued", e.Issued.Format(dateAndTime)),
		worded("Replanned", e.replanWords()),
		worded("Base", e.mission.NameOf(e.mission.Base)),
		figured("Targets", number(float64(len(p.Stops))), "0"),
		figured("Left over", numberIf(len(p.LeftOver) > 0, float64(len(p.LeftOver))), "0"),
		figured("Vehicles", numberIf(e.isTeam(), float64(len(e.mission.Vehicles))), "0"),
		figured(e.inUnits("Distance"), e.length(p.Distance), "0.00"),
		figured(durationHeading, numberIf(p.Duration() > 0, p.Duration().Minutes()), durationFormat),
		figured("Votes honoured", numberIf(p.AllVotes > 0, p.Agreement()), "0.0%"),
	}
}

// noticeFacts cut a long list into rows, as a row has a greatest height and is never split between pages.
func noticeFacts(notices []notice) (facts []fact) {
	const longest = 6 * valueWidth
	for _, n := range notices {
		label, row, style := n.label, "", look{}
		if n.tint != nil {
			style = look{bold: true, fill: n.tint.pale().hex()}
		}
		for entry := range strings.SplitAfterSeq(n.text, "; ") {
			if row != "" && displayWidth(row+entry) > longest {
				facts = append(facts, fact{label, text(strings.TrimSpace(row)), style})
				label, row = "", ""
			}
			row += entry
		}
		facts = append(facts, fact{label, text(row), style})
	}
	return facts
}

// flightFacts give each flight's figures, its colour on the map, and what its crew sets.
func (e *export) flightFacts() (facts []fact) {
	for _, f := range e.flights {
		name := wording.FlightName(e.mission, f)
		facts = append(facts, fact{name, text(e.flightSummary(f)), look{edge: e.colourOf(f).hex()}})
		facts = append(facts, noticeFacts(noticesOf(e.findings().About(f), findings.Set))...)
	}
	return facts
}

func (e *export) searchFacts() []fact {
	return []fact{
		figured("Votes honoured (count)", number(e.plan.Utility), ""),
		figured("All votes", number(e.plan.AllVotes), ""),
		figured("Worth of a vote (gamma)", number(e.plan.Gamma), "0.0000"),
		figured("Objective", number(e.plan.Objective), "0.00"),
		figured("No order scores above", numberIf(!math.IsInf(e.plan.Bound, 1), e.plan.Bound), "0.00"),
		worded("Method", string(e.plan.Method)),
		worded("Seed", strconv.FormatInt(e.plan.Seed, 10)),
	}
}

// The widths of a factSheet's columns, in letters.
const factLabelWidth, valueWidth = 23, 64

// factSheet writes labels and values down a sheet.
type factSheet struct {
	*spreadsheet
	name string
	row  int // the next
}

func (s *spreadsheet) addFactSheet(name, title string) *factSheet {
	s.addPlanSheet(name)
	s.check(s.SetColWidth(name, "A", "A", factLabelWidth))
	s.check(s.SetColWidth(name, "B", "B", valueWidth))
	s.putAcross(name, 1, 2, factLabelWidth+valueWidth, title, look{title: true})
	return &factSheet{s, name, 2}
}

// add leaves out the facts that have no value, and an empty row above the others.
func (s *factSheet) add(facts []fact) {
	facts = slices.DeleteFunc(facts, func(f fact) bool { return f.value.Kind == cells.Empty })
	if len(facts) > 0 {
		s.row++
	}
	for _, f := range facts {
		value := look{
			ruled: true, toLeft: true, wrap: true, sentence: true,
			format: f.look.format, bold: f.look.bold, fill: f.look.fill,
		}
		label := look{ruled: true, toLeft: true, bold: true, fill: f.look.fill, edge: f.look.edge}
		s.put(s.name, s.row, 1, text(f.label), label)
		s.put(s.name, s.row, 2, f.value, value)
		s.check(s.SetRowHeight(s.name, s.row, heightOf(f.value.Text, valueWidth, value)))
		s.row++
	}
}

// addMap puts the picture into one tall row, which no page break can cut.
func (s *factSheet) addMap(draw Drawing) {
	const width, height = 680, 480 // in the pixels of a spreadsheet, which are 3/4 of a point
	picture, err := asPNG(draw(width, height, pixelsToPoint))
	s.check(err)
	s.row++
	s.check(s.SetRowHeight(s.name, s.row, 0.75*height+6))
	placing := &excelize.GraphicOptions{
		ScaleX: 1.0 / pixelsToPoint, ScaleY: 1.0 / pixelsToPoint, OffsetY: 2,
		AltText: "Map of the route", Positioning: "oneCell", LockAspectRatio: true,
	}
	placed := &excelize.Picture{Extension: ".png", File: picture, Format: placing}
	s.check(s.AddPictureFromBytes(s.name, "A"+strconv.Itoa(s.row), placed))
	s.row++
}

func (e *export) addSummary(s *spreadsheet) {
	sheet, found := s.addFactSheet(workbook.SummarySheet, e.title()), e.findings()
	sheet.add(e.totals())
	sheet.add(noticeFacts(noticesOf(found, findings.Stop, findings.Tell)))
	if e.hasMap() {
		sheet.addMap(e.Map)
	}
	sheet.add(e.flightFacts())
	sheet.add(noticeFacts(append(e.conditions(), noticesOf(found, findings.Assumed)...)))
	sheet.add(noticeFacts(e.limits()))
}

// addDetails is for those who check or repeat the search, and not for a crew.
func (e *export) addDetails(s *spreadsheet) {
	sheet := s.addFactSheet(workbook.DetailsSheet, workbook.DetailsTitle)
	sheet.add(e.searchFacts())
	sheet.add(noticeFacts(e.panel()))
	sheet.add(noticeFacts(e.comments()))
}
