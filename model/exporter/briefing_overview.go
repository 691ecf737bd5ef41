package exporter

import (
	"cmp"
	"fmt"
	"slices"

	"sortie/model"
	"sortie/model/findings"
	"sortie/model/internal/format"
	"sortie/model/wording"
)

// writeOverview is the commander's part. It returns where each flight's page number is to go, if they are listed.
func (b *briefing) writeOverview() (pageNumbers []spot) {
	b.startPart("Overview")
	b.writeHead()
	b.writeFindings(b.findings())
	b.writeSection("Conditions", append(b.conditions(), noticesOf(b.findings(), findings.Assumed)...))
	targets := b.newTable("Targets", b.targetRows())
	if b.hasMap() {
		following := b.timelineHeight()
		if b.y+leastMapHeight+following+targets.height()+10 < b.bottom {
			following += targets.height()
		}
		b.writeMap(following, b.Map)
	}
	b.writeTimeline()
	if targets.height() < b.bottom-pageMargin {
		b.makeRoom(targets.height())
	}
	targets.print()
	pageNumbers = b.newTable("Flights", b.flightRows()).print()
	b.writeSection("Zones and rules", b.limits())
	b.writeReasons()
	b.writeSection("Whose votes", b.panel())
	b.writeComments()
	return pageNumbers
}

func (b *briefing) writeHead() {
	const mostLines = 4
	titlePen := pen{size: 18, bold: true}
	lines := inOneDirection(b.wrap(b.title(), b.right-b.left-codeWidth-30, titlePen))
	for _, line := range lines[:min(len(lines), mostLines)] {
		b.y += 22
		b.write(line, b.left, b.y-5, titlePen)
	}
	b.y += 18
	b.write("Issued "+b.Issued.Format(dateAndTime), b.left, b.y-5, bodyPen)
	b.writeCode()
	b.y += 3
	visited, left, headline := len(b.plan.Stops), len(b.plan.LeftOver), pen{size: 10.5, bold: true}
	targets := onlyIf(left > 0, fmt.Sprint(visited, " of ")) + format.Count(visited+left, "target", "targets")
	b.paragraph(targets+". "+b.Display.Totals(b.mission, b.plan)+".", headline)
	b.paragraph(b.replanWords(), headline)
}

const timelineKey = 15

// timelineHeight includes its heading and its key.
func (b *briefing) timelineHeight() float64 {
	const axis, row = 21, 21
	if b.Timeline == nil {
		return 0
	}
	return headingHeight + axis + min(row*float64(len(b.mission.Vehicles)), mostMapHeight) + timelineKey
}

func (b *briefing) writeTimeline() {
	if b.Timeline == nil {
		return
	}
	b.makeRoom(b.timelineHeight())
	b.heading("Timeline")
	b.writePicture(b.timelineHeight()-headingHeight-timelineKey, b.Timeline)
	b.y += 2
	b.paragraph("A bar is thick for a stay and hollow for a wait. A line from a stop is its slack, "+
		"up to its due time. Red arrows mark a close pass.", faintPen)
}

// targetRows rank every target: those visited in their order, and then the rest with their reasons.
func (b *briefing) targetRows() (rows []printRow) {
	m := b.mission
	stops := slices.DeleteFunc(m.Itinerary(b.plan), func(v model.Visit) bool { return v.Number == 0 })
	slices.SortFunc(stops, func(a, b model.Visit) int { return a.Number - b.Number })
	for _, v := range stops {
		row := b.targetRow(fmt.Sprint(v.Number), v, "")
		if b.numbersFlights() {
			row.swatch = new(b.colourOf(b.flights[v.Flight]))
		}
		rows = append(rows, row)
	}
	for _, left := range b.leftOver(b.flights) {
		row := b.targetRow("Left over", left.Visit, string(left.why))
		row.fill = new(cautionColour.pale())
		rows = append(rows, row)
	}
	for _, p := range m.Places {
		if state := cmp.Or(onlyIf(p.Visited, "Done"), onlyIf(p.LeftOut, "Left out")); state != "" {
			rows = append(rows, b.targetRow(state, model.Visit{Place: p}, ""))
		}
	}
	return rows
}

// targetRow has no flight or times for a Visit with no Number.
func (b *briefing) targetRow(stop string, v model.Visit, why string) printRow {
	m := b.mission
	var vehicle, flight, begin, wait, slack string
	if v.Number > 0 {
		vehicle = onlyIf(b.isTeam(), b.callSign(v.Vehicle))
		flight = onlyIf(len(b.flights) > len(b.plan.Used()), fmt.Sprint(b.flights[v.Flight].Number))
		begin = onlyIf(m.IsTimed(), wording.Arrival(m, v.Begin()))
		wait = onlyIf(v.Wait > 0, format.RoughDuration(v.Wait))
		slack = b.slackWords(v)
	}
	worth := onlyIf(v.Place.Worth.IsSet, model.FormatNumber(v.Place.Worth.Value))
	return printRow{cells: []printCell{
		wordsCell("Stop", stop), {"Name", v.Place.Name + onlyIf(v.Place.Must, " (must)"), labelPen},
		wordsCell("Vehicle", vehicle), figureCell("Flight", flight),
		figureCell("Time", begin), figureCell("Wait", wait),
		figureCell("Due", b.clockOf(v.Place.Due)), figureCell("Slack", slack), figureCell("Worth", worth),
		wordsCell("Why left over", why),
	}}
}

// flightRows are also the key to the map's colours. The figures of a single flight are the totals.
func (b *briefing) flightRows() (rows []printRow) {
	if len(b.flights) < 2 {
		return nil
	}
	for _, f := range b.flights {
		cells := []printCell{{"Flight", b.flightName(f), labelPen}, wordsCell("Stops", stopsOf(f))}
		for _, figure := range b.figuresOf(f) {
			cells = append(cells, figureCell(figure.heading, figure.value))
		}
		cells = append(cells, figureCell("Page", " ")) // its number is known later
		rows = append(rows, printRow{cells: cells, swatch: new(b.colourOf(f))})
	}
	return rows
}

// writeComments gives each respondent's in full.
func (b *briefing) writeComments() {
	for i, comment := range b.comments() {
		if i == 0 {
			b.heading("What the experts wrote")
		}
		b.makeRoom(3 * lineHeight)
		b.paragraph(comment.label, labelPen)
		b.paragraph(comment.text, bodyPen)
		b.y += 3
	}
}
