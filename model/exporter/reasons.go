package exporter

import (
	"fmt"
	"math"
	"strconv"
	"time"

	"github.com/xuri/excelize/v2"

	"sortie/model"
	"sortie/model/consensus"
	"sortie/model/internal/cells"
	"sortie/model/internal/workbook"
	"sortie/model/planning"
	"sortie/model/wording"
)

// reasons are the part of a document that says why the order is as it is.
type reasons struct {
	curve     planning.Curve // nil if there was no time to find one
	overruled []consensus.Contest
	sentences []string
}

const (
	// sketchTime is all that an export waits for a curve that it was not given. Beyond
	// mostSketched targets that finds no fair rival to a plan, so it is not tried.
	sketchTime     = 400 * time.Millisecond
	mostSketched   = 100
	overruledShown = 8
	chartPixels    = 340 // the height of the workbook's chart
)

// findReasons gives nil for a plan that has no votes to answer for.
func (e *export) findReasons() (*reasons, error) {
	if e.plan.AllVotes == 0 {
		return nil, nil
	}
	curve, err := e.curve()
	found := consensus.Judge(e.ctx, e.mission, e.mission.TallyOf(e.ctx, e.mission.Targets()), e.plan)
	overruled := fmt.Sprintf("The plan goes against the majority on %d of the %d pairs that have one.",
		found.AllOverruled, found.Majorities)
	strongest := found.Overruled[:min(len(found.Overruled), overruledShown)]
	return &reasons{curve, strongest, append(e.compareWith(curve), overruled)}, err
}

func (e *export) curve() (planning.Curve, error) {
	targets := len(e.plan.Stops) + len(e.plan.LeftOver)
	if e.Curve != nil || targets > mostSketched {
		return e.Curve, nil
	}
	study, err := planning.NewStudy(e.ctx, e.mission)
	if err != nil {
		return nil, e.ctx.Err() // as with a terrain file that is gone, which is among the findings
	}
	limit := sketchTime
	if targets <= 10 && e.mission.IsPlain() {
		limit = 0 // it is quicker than that, and then the same on every machine
	}
	return study.TradeOff(e.ctx, &e.plan, limit, nil)
}

// compareWith sets the plan beside the two ends of the trade-off.
func (e *export) compareWith(curve planning.Curve) []string {
	if len(curve) == 0 {
		return nil
	}
	shortest, agreed, found := curve[0], curve[len(curve)-1], onlyIf(!curve.Proven(), " found")
	against := fmt.Sprintf("Against the shortest route%s, %s.", found, e.Display.Compare(e.mission, e.plan, shortest))
	if e.plan.Cost == shortest.Cost && e.plan.Utility == shortest.Utility {
		against = fmt.Sprintf("This is the shortest route%s.", found)
	}
	return []string{against, fmt.Sprintf("The most agreed order%s would take %s and honour %s of the votes.",
		found, e.measureOf(agreed).Text, model.Percent(agreed.Agreement()))}
}

func (e *export) addReasons(s *spreadsheet) {
	r, err := e.findReasons()
	s.check(err)
	if r == nil || err != nil {
		return
	}
	const sheet = workbook.ReasonsSheet
	const nameWidth, votesWidth, wholeWidth = 29, 14.5, 87
	s.addPlanSheet(sheet)
	s.check(s.SetColWidth(sheet, "A", "B", nameWidth))
	s.check(s.SetColWidth(sheet, "C", "D", votesWidth))
	s.putAcross(sheet, 1, 4, wholeWidth, sheet, look{title: true})
	for i, sentence := range r.sentences {
		s.putAcross(sheet, 2+i, 4, wholeWidth, sentence, look{})
	}
	row := 7
	line := func(l look, formats []string, values ...cells.Cell) {
		height := 0.0
		for i, c := range values {
			l.format = formats[i]
			l.toLeft = formats[i] == "@"
			l.wrap = l.toLeft
			s.put(sheet, row, i+1, c, l)
			height = max(height, heightOf(c.Text, nameWidth+2, l))
		}
		s.check(s.SetRowHeight(sheet, row, height))
		row++
	}
	formats := []string{"@", "@", "", ""}
	if len(r.overruled) > 0 {
		line(look{heading: true}, formats,
			text("Overruled: the majority wants"), text("before"), text("Votes for"), text("Votes against"))
	}
	for _, c := range r.overruled {
		earlier, later := text(e.mission.NameOf(c.Earlier)), text(e.mission.NameOf(c.Later))
		line(look{ruled: true}, formats, earlier, later, number(c.For), number(c.Against))
	}
	if len(r.curve) == 0 {
		return
	}
	s.check(s.SetRowHeight(sheet, 6, 0.86*chartPixels)) // in points; no page break can cut one row
	row++
	formats = []string{"@", "0.00", "0.0%"}
	measure := e.inUnits(e.measureOf(e.plan).Name)
	if wording.MeasuresTime(e.mission) {
		measure = durationHeading
		formats[1] = durationFormat
	}
	line(look{heading: true}, formats, text("Plan"), text(measure), text("Votes honoured"))
	first := row
	line(look{shaded: true}, formats, text("This plan"), number(e.measureOf(e.plan).Value), number(e.plan.Agreement()))
	for i, p := range r.curve {
		line(look{ruled: true}, formats, text(r.curve.Label(i)), number(e.measureOf(p).Value), number(p.Agreement()))
	}
	chart, low := curveChart(measure, first, row-1), min(e.plan.Agreement(), r.curve[0].Agreement())
	chart.YAxis.Minimum = new(math.Floor(20*low) / 20)
	if r.curve[len(r.curve)-1].Agreement() > 0.9 { // or the axis runs on past all the votes
		chart.YAxis.Maximum = new(1.0)
	}
	s.check(s.AddChart(sheet, "A6", chart))
}

func (e *export) measureOf(p model.Plan) wording.Measure { return e.Display.MeasureOf(e.mission, p) }

// curveChart plots the row of this plan, and those after it up to last.
func curveChart(measure string, first, last int) *excelize.Chart {
	series := func(name string, from, to, size int, colour string) excelize.ChartSeries {
		column := func(letter string) string {
			return fmt.Sprintf("'%s'!$%s$%d:$%[2]s$%[4]d", workbook.ReasonsSheet, letter, from, to)
		}
		fill := excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{colour}}
		return excelize.ChartSeries{
			Name: name, Categories: column("B"), Values: column("C"), Fill: fill,
			Marker: excelize.ChartMarker{Symbol: "circle", Size: size, Fill: fill},
		}
	}
	axis := func(title, format string, gridLines bool) excelize.ChartAxis {
		return excelize.ChartAxis{
			Font:           excelize.Font{Color: "000000"},
			Title:          excelize.ChartTitle{Paragraph: []excelize.RichTextRun{{Text: title}}},
			NumFmt:         excelize.ChartNumFmt{CustomNumFmt: format},
			MajorGridLines: gridLines,
		}
	}
	label := func(row int) string { return "'" + workbook.ReasonsSheet + "'!$A$" + strconv.Itoa(row) }
	return &excelize.Chart{
		Type: excelize.Scatter, VaryColors: new(false),
		Dimension: excelize.ChartDimension{Width: 640, Height: chartPixels},
		Series: []excelize.ChartSeries{
			series(label(first-1), first+1, last, 5, "0B5CC4"),
			series(label(first), first, first, 10, "D55E00"),
		},
		XAxis: axis(measure, "General", false),
		YAxis: axis("Votes honoured", "0%", true),
	}
}
