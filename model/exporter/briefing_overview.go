package exporter

import (
	"fmt"
	"slices"

	"sortie/model"
	"sortie/model/internal/format"
)

func (b *briefing) writeOverview() error {
	b.startPart("Overview")
	b.writeHead()
	b.overviewCautions = b.cautions()
	b.writeCautions(b.overviewCautions)
	b.writeCheckAndConditions()
	// A long list would push the map off the first page.
	const mostAboveMap = 6 * lineHeight
	width, limits := b.right-b.left, b.limits()
	if limits != nil && b.heightOfNotices(limits, width) <= mostAboveMap {
		b.writeNotices(limits, b.left, width)
		limits = nil
	}
	if b.hasMap() {
		if err := b.writeMap(b.mapHeight(b.heightUnderMap()), b.Map); err != nil {
			return err
		}
	}
	b.writeTimeline()
	b.writeFlightList()
	if limits != nil {
		b.heading("Zones and rules")
		b.writeNotices(limits, b.left, width)
	}
	if err := b.writeReasons(); err != nil {
		return err
	}
	b.writePanel()
	return nil
}

// heightUnderMap is that of what should share the map's page. A single flight has a large map on its own page.
func (b *briefing) heightUnderMap() float64 {
	const fewFlights = 6
	switch {
	case b.timelineHeight() > 0 && (b.plan.AllVotes > 0 || len(b.flights) > fewFlights): // the list is for page 2
		return b.timelineHeight()
	case len(b.flights) > 1:
		return b.timelineHeight() + headingHeight + headerHeight + flightRowHeight*float64(len(b.flights))
	case b.plan.AllVotes > 0:
		return reasonsHeight + panelHeight
	}
	return b.timelineHeight()
}

// codeWidth is that of the frame round the plan's code.
const codeWidth = 104

// writeCode frames the plan's code at the top right of the page.
func (b *briefing) writeCode() {
	b.strokeWith(colour{}, 1)
	b.Rect(b.right-codeWidth, pageMargin, codeWidth, 38, "D")
	b.centred("Plan code", b.right-codeWidth/2, pageMargin+11, faintPen)
	b.centred(b.code, b.right-codeWidth/2, pageMargin+31, pen{size: 19, bold: true})
}

func (b *briefing) writeHead() {
	m, titlePen := b.mission, pen{size: 18, bold: true}
	for _, line := range inOneDirection(b.wrap(b.title(), b.right-b.left-codeWidth-30, 4, titlePen)) {
		b.y += 22
		b.write(line, b.left, b.y-5, titlePen)
	}
	b.y += 18
	b.write("Issued "+b.Issued.Format(dateAndTime), b.left, b.y-5, bodyPen)
	b.writeCode()
	b.y += 3
	targets := format.Count(len(b.plan.Stops), "target", "targets")
	totals := fmt.Sprintf("%s. %s. %s.", targets, b.Display.Totals(m, b.plan), b.findings().Quality(b.plan))
	b.paragraph(totals, pen{size: 10.5, bold: true})
}

// writeCheckAndConditions sets the two tables side by side, if one page can hold them so.
func (b *briefing) writeCheckAndConditions() {
	const gap = 18
	check, conditions := b.check(), b.conditions()
	if last := len(check) - 1; last > 0 && check[last].label == separationLabel { // it needs the whole width
		defer b.writeNotices(check[last:], b.left, b.right-b.left)
		check = check[:last]
	}
	width := (b.right - b.left - gap) / 2
	height := headingHeight + max(b.heightOfNotices(check, width), b.heightOfNotices(conditions, width))
	if check == nil || conditions == nil || height > b.bottom-pageMargin {
		if all := slices.Concat(check, conditions); all != nil {
			b.heading("Conditions")
			b.writeNotices(all, b.left, b.right-b.left)
		}
		return
	}
	b.makeRoom(height)
	top := b.y
	table := func(heading string, notices []notice, left float64) {
		b.y = top + headingHeight
		b.write(heading, left, b.y-5, headingPen)
		b.rule(left, left+width)
		b.writeNotices(notices, left, width)
	}
	table("Before flying", check, b.left)
	table("Conditions", conditions, b.right-width)
	b.y = top + height + 2
}

const flightRowHeight = 15

// listedFlight is a row of the list of flights.
type listedFlight struct {
	model.Flight
	figures []flightFigure
}

// writeFlightList is also the key to the map's colours. The figures of a single flight are the totals.
func (b *briefing) writeFlightList() {
	if len(b.flights) < 2 {
		return
	}
	var rows []listedFlight
	for _, f := range b.flights {
		rows = append(rows, listedFlight{f, b.figuresOf(f)})
	}
	const stops = 2
	columns := b.flightColumns(rows)
	t := newPrintTable(b, columns, rows, stops)
	b.heading("Flights")
	t.writeHeader()
	for _, row := range rows {
		lines := b.wrap(stopsOf(row.Flight), t.widths[stops]-cellPadding, 20, bodyPen)
		height := flightRowHeight + noteHeight*float64(max(0, len(lines)-1))
		t.makeRoomForRow(height)
		b.fillBox(b.left, b.y+3, 9, 9, b.colourOf(row.Flight))
		for i, c := range columns {
			t.writeCell(i, c.of(row), bodyPen)
			for k := 0; i == stops && k < len(lines); k++ {
				b.write(lines[k], t.leftOf(stops), b.y+11+noteHeight*float64(k), bodyPen)
			}
		}
		b.pageNumbers = append(b.pageNumbers, spot{b.PageNo(), b.right - cellPadding, b.y + 11})
		t.endRow(height)
	}
}

// flightColumns leave the cells of the colour, the stops and the page for writeFlightList to fill.
func (b *briefing) flightColumns(rows []listedFlight) []printColumn[listedFlight] {
	nothing := func(listedFlight) string { return "" }
	name := func(row listedFlight) string { return b.flightName(row.Flight) }
	columns := []printColumn[listedFlight]{{"", false, nothing}, {"", false, name}, {"Stops", false, nothing}}
	for i, figure := range rows[0].figures {
		value := func(row listedFlight) string { return row.figures[i].value }
		columns = append(columns, printColumn[listedFlight]{figure.heading, true, value})
	}
	return append(columns, printColumn[listedFlight]{"Page", true, nothing})
}
