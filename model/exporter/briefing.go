package exporter

import (
	"bytes"
	"fmt"
	"slices"

	"codeberg.org/go-pdf/fpdf"

	"sortie/model"
	"sortie/model/internal/format"
)

// briefing lays the PDF out, from the top of each page down.
type briefing struct {
	*export
	*pages
	left, right, bottom, y float64
}

// pageMargin is in points.
const pageMargin = 40

// mostFlightsOnTop is how many flights are listed above the map. With more, their times are in the sequence.
const mostFlightsOnTop = 6

var (
	bodyPen    = pen{size: 9}
	labelPen   = pen{size: 9, bold: true}
	faintPen   = pen{size: 8, grey: 90}
	headingPen = pen{size: 12, bold: true}
)

func (e *export) pdf() ([]byte, error) {
	p, err := newPages(e.Paper)
	if err != nil {
		return nil, err
	}
	width, height := p.GetPageSize()
	b := &briefing{export: e, pages: p, left: pageMargin, right: width - pageMargin, bottom: height - pageMargin - 12}
	p.SetTitle(withinBMP(e.title()), true)
	p.SetCreator("Sortie", true)
	b.newPage()
	b.writeHead()
	if err := b.writeMap(); err != nil {
		return nil, err
	}
	b.writeSequence()
	if err := b.writeProfiles(); err != nil {
		return nil, err
	}
	if err := b.writeReasons(); err != nil {
		return nil, err
	}
	b.writePanel()
	b.writeFooters(height - pageMargin + 8)
	if p.missing != nil {
		e.warn("no font on this computer has all the characters of “" + p.missing[0] +
			"”; install one, such as Noto, and export again")
	}
	var out bytes.Buffer
	err = p.Output(&out)
	return out.Bytes(), err
}

// writeFooters goes over the pages again, once their number is known.
func (b *briefing) writeFooters(baseline float64) {
	toRight := faintPen
	toRight.right = true
	for page := 1; page <= b.PageCount(); page++ {
		b.SetPage(page)
		b.SetFontSize(1) // a page that is revisited must be told its font again
		b.write(b.wrap(b.title(), 380, 1, faintPen)[0], b.left, baseline, faintPen)
		b.write(fmt.Sprintf("Page %d of %d", page, b.PageCount()), b.right, baseline, toRight)
	}
}

func (b *briefing) newPage() {
	b.AddPage()
	b.y = pageMargin
}

// makeRoom starts a new page unless this one has the height left, and reports whether it did.
func (b *briefing) makeRoom(height float64) bool {
	if b.y+height <= b.bottom {
		return false
	}
	b.newPage()
	return true
}

func (b *briefing) paragraph(text string, with pen) {
	for _, line := range b.wrap(text, b.right-b.left, 40, with) {
		b.makeRoom(1.4 * with.size)
		b.y += 1.4 * with.size
		b.write(line, b.left, b.y-0.3*with.size, with)
	}
}

func (b *briefing) heading(text string) {
	b.makeRoom(80)
	b.y += 12
	b.paragraph(text, headingPen)
}

func (b *briefing) writeHead() {
	m := b.mission
	b.paragraph(b.title(), pen{size: 18, bold: true})
	targets := format.Count(len(b.plan.Stops), "target", "targets")
	totals := fmt.Sprintf("%s. %s. %s.", targets, b.Display.Totals(m, b.plan), m.Quality(b.plan))
	b.paragraph(totals, pen{size: 11, bold: true})
	b.y += 6
	b.paragraph("Before flying", headingPen)
	for _, n := range b.notices() {
		b.writeNotice(n)
	}
	for _, n := range b.flightNotices() {
		if len(b.flights) <= mostFlightsOnTop {
			b.writeNotice(n)
		}
	}
	b.y += 8
}

func (b *briefing) writeNotice(n notice) {
	const labelWidth, lineHeight, mostLines = 58, 12, 200
	with := bodyPen
	with.bold = n.isCaution
	for i, line := range b.wrap(n.text, b.right-b.left-labelWidth, mostLines, with) {
		b.makeRoom(lineHeight)
		b.y += lineHeight
		if i == 0 {
			b.write(n.label, b.left, b.y-3, labelPen)
		}
		b.write(line, b.left+labelWidth, b.y-3, with)
	}
}

func (b *briefing) writeMap() error {
	if !b.hasMap() {
		return nil
	}
	width, height := b.right-b.left, 340.0
	if len(b.visits) > 16 { // the sequence needs more pages anyway
		height = 500
	}
	const leastHeight = 260
	b.makeRoom(leastHeight)
	height = min(height, b.bottom-b.y)
	const finer = 1.45 // map points to a point of the page
	picture, err := b.mapPNG(int(width*finer), int(height*finer))
	if err != nil {
		return err
	}
	options := fpdf.ImageOptions{ImageType: "PNG"}
	b.RegisterImageOptionsReader("map", options, bytes.NewReader(picture))
	b.ImageOptions("map", b.left, b.y, width, height, false, options, 0, "")
	b.SetDrawColor(150, 150, 150)
	b.Rect(b.left, b.y, width, height, "D")
	b.y += height
	return nil
}

// printColumn is a column of the sequence. One with no width takes what is left.
type printColumn struct {
	heading string
	width   float64
	right   bool
	of      func(v model.Visit) string
}

func (b *briefing) printColumns() []printColumn {
	m, d := b.mission, b.Display
	columns := []printColumn{
		{"Stop", 34, false, func(v model.Visit) string { return b.stopCell(v).String() }},
		{"Name", 0, false, func(v model.Visit) string { return v.Place.Name }},
	}
	ofLeg := func(heading string, width float64, of func(model.Visit) string) {
		columns = append(columns, printColumn{heading, width, true, func(v model.Visit) string {
			if v.From.ID == 0 {
				return ""
			}
			return of(v)
		}})
	}
	if m.Frame != model.Unmapped {
		position := func(v model.Visit) string { return d.Position(m, v.Place.At) }
		widest := 40.0
		for _, v := range b.places() {
			widest = max(widest, b.width(position(v), bodyPen)+10)
		}
		columns = append(columns, printColumn{"Position", min(widest, 170), false, position})
		ofLeg("Bearing", 38, func(v model.Visit) string { return model.FormatBearing(v.Bearing) })
	}
	ofLeg("Leg", 48, func(v model.Visit) string { return d.Distance(m, v.Leg) })
	ofLeg("Total", 50, func(v model.Visit) string { return d.Distance(m, v.Total) })
	if m.Speed() > 0 {
		ofLeg("Leg time", 46, func(v model.Visit) string { return model.FormatClock(v.Duration) })
		arrival := func(v model.Visit) string { return m.FormatArrival(v.Arrival) }
		columns = append(columns, printColumn{"Arrival", 58, true, arrival})
	}
	columns[1].width = b.right - b.left
	for _, c := range slices.Delete(slices.Clone(columns), 1, 2) {
		columns[1].width -= c.width
	}
	return columns
}

func (b *briefing) writeSequence() {
	const lineHeight = 11
	columns := b.printColumns()
	row := func(with pen, of func(printColumn) string) {
		x := b.left
		for _, c := range columns {
			with.right = c.right
			if c.right {
				b.write(of(c), x+c.width-3, b.y+11, with)
			} else {
				b.write(of(c), x+3, b.y+11, with)
			}
			x += c.width
		}
	}
	header := func() {
		b.SetFillColor(227, 231, 236)
		b.Rect(b.left, b.y, b.right-b.left, 16, "F")
		row(pen{size: 8.5, bold: true}, func(c printColumn) string { return c.heading })
		b.y += 16
	}
	b.heading("Sequence")
	details, shared := briefDetails(b.mission)
	if shared != "" {
		b.paragraph("At every target: "+shared, faintPen)
		b.y += 3
	}
	header()
	for _, v := range b.timedLines() {
		if b.numbersFlights() && (v.From.ID == 0 || v.Flight > 0 && v.From.ID == b.mission.Base) {
			if turned := b.makeRoom(50); turned {
				header()
			}
			b.y += 4
			b.paragraph(b.flightHeading(b.flights[v.Flight]), labelPen)
		}
		name, indent := b.wrap(v.Place.Name, columns[1].width-6, 8, bodyPen), b.left+columns[0].width+3
		notes := b.wrap(b.remarks(v), b.right-indent, 3, faintPen)
		if !b.isReturn(v) {
			notes = append(notes, b.wrap(details[v.Place.ID], b.right-indent, 4, faintPen)...)
		}
		if v.Via != nil {
			notes = append(notes, b.wrap("On the way here, turn at: "+b.turns(v), b.right-indent, 40, faintPen)...)
		}
		height := float64(len(name)+len(notes))*lineHeight + 5
		if turned := b.makeRoom(height); turned {
			header()
		}
		v.Place.Name = name[0]
		row(bodyPen, func(c printColumn) string { return c.of(v) })
		for i, line := range slices.Concat(name, notes)[1:] {
			with := bodyPen
			if i >= len(name)-1 {
				with = faintPen
			}
			b.write(line, indent, b.y+11+float64(i+1)*lineHeight, with)
		}
		b.y += height
		b.SetDrawColor(205, 210, 218)
		b.Line(b.left, b.y, b.right, b.y)
	}
}

func (b *briefing) flightHeading(f model.Flight) string {
	heading := fmt.Sprint("Flight ", f.Number)
	if len(b.flights) > mostFlightsOnTop {
		heading += ": " + b.flightTimes(f)
	}
	return heading
}

// isReturn is true of a leg back to the base, which the first line has described.
func (b *briefing) isReturn(v model.Visit) bool {
	return v.From.ID != 0 && v.Place.ID == b.mission.Base
}

func (b *briefing) remarks(v model.Visit) string {
	switch {
	case v.Number == 0 && v.From.ID != 0:
		return ""
	case v.Place.OwnDwell && v.Number > 0:
		return "Stay " + model.FormatDuration(v.Place.Dwell) + ". " + v.Place.Notes
	}
	return v.Place.Notes
}
