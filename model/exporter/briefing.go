package exporter

import (
	"bytes"
	"fmt"

	"sortie/model/findings"
	"sortie/model/wording"
)

// briefing lays the PDF out, from the top of each page down: the overview, and then a page for each flight.
type briefing struct {
	*export
	*pages
	left, right, bottom, y float64

	part       string   // what the pages now being written are about, for their footers
	partOfPage []string // from the first page on
}

// spot is a point on a page.
type spot struct {
	page int
	x, y float64
}

// Lengths are in points.
const (
	pageMargin    = 40
	lineHeight    = 11.5
	labelWidth    = 72
	headingHeight = 27 // with the space above
	codeWidth     = 104
	codeHeight    = 38
)

var (
	bodyPen    = pen{size: 9}
	labelPen   = pen{size: 9, bold: true}
	faintPen   = pen{size: 8, grey: 80}
	headingPen = pen{size: 12, bold: true}
)

func (e *export) pdf() ([]byte, error) {
	p, err := newPages(e.Paper, nameIsolator(e.mission, e.title()))
	if err != nil {
		return nil, err
	}
	width, height := p.GetPageSize()
	b := &briefing{export: e, pages: p, left: pageMargin, right: width - pageMargin, bottom: height - pageMargin - 8}
	p.SetTitle(withinBMP(e.title()), true)
	p.SetSubject("Plan "+e.code, true)
	p.SetCreator("Sortie", true)
	pageNumbers := b.writeOverview()
	for i, f := range b.flights {
		b.startPart(wording.FlightName(b.mission, f))
		if pageNumbers != nil {
			b.enterPageAt(pageNumbers[i])
		}
		b.writeFlight(f)
	}
	b.writeFooters(height - pageMargin + 10)
	if err := checkDetails(e.mission, e.mission.Printed); err != nil {
		e.warn(err.Error())
	}
	if p.missing != "" {
		e.warn("no font on this computer has all the characters of “" + p.missing +
			"”; install one, such as Noto, and export again")
	}
	var out bytes.Buffer
	err = p.Output(&out)
	return out.Bytes(), err
}

// startPart begins a page that a reader of the PDF can jump to.
func (b *briefing) startPart(name string) {
	b.part = name
	b.newPage()
	b.SetFont("Go", "", bodyPen.size) // it tells fpdf that the bookmark is in Unicode
	b.Bookmark(withinBMP(name), 0, 0)
}

// turnTo goes back or on to a page that is already there.
func (b *briefing) turnTo(page int) {
	b.SetPage(page)
	b.SetFontSize(1) // a page that is revisited must be told its font again
}

// enterPageAt writes the present page's number on an earlier one.
func (b *briefing) enterPageAt(at spot) {
	page := b.PageNo()
	b.turnTo(at.page)
	b.write(fmt.Sprint(page), at.x, at.y, bodyPen.toRight())
	b.turnTo(page)
}

// writeFooters lets a page that has come loose be matched to its plan.
func (b *briefing) writeFooters(baseline float64) {
	stamp := " · Plan " + b.code + " · Issued " + b.Issued.Format("2 Jan 2006, 15:04")
	if b.isStopped() {
		stamp += " · " + doNotFly
	}
	for i, part := range b.partOfPage {
		b.turnTo(i + 1)
		number := fmt.Sprintf("%s · Page %d of %d", b.fit(part, 130, faintPen), i+1, len(b.partOfPage))
		room := b.right - b.left - b.width(stamp+number, faintPen) - 24
		b.write(isolated(b.fit(b.title(), room, faintPen))+stamp, b.left, baseline, faintPen)
		b.write(number, b.right, baseline, faintPen.toRight())
	}
}

func (b *briefing) newPage() {
	b.AddPage()
	b.partOfPage = append(b.partOfPage, b.part)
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
	for _, line := range b.wrap(text, b.right-b.left, with) {
		b.makeRoom(1.4 * with.size)
		b.y += 1.4 * with.size
		b.write(line, b.left, b.y-0.3*with.size, with)
	}
}

func (b *briefing) heading(text string) {
	b.makeRoom(80)
	b.y += headingHeight
	b.write(text, b.left, b.y-5, headingPen)
}

func (b *briefing) rule() {
	b.strokeWith(gridColour, 0.5)
	b.Line(b.left, b.y, b.right, b.y)
}

// writeCode frames the plan's code at the top right of the page.
func (b *briefing) writeCode() {
	b.strokeWith(colour{}, 1)
	b.Rect(b.right-codeWidth, pageMargin, codeWidth, codeHeight, "D")
	b.centred("Plan code", b.right-codeWidth/2, pageMargin+11, faintPen)
	b.centred(b.code, b.right-codeWidth/2, pageMargin+31, pen{size: 19, bold: true})
}

// writeFindings sets the graver ones on tinted bands, where a hurried reader cannot miss them.
func (b *briefing) writeFindings(list findings.List) {
	if list.Refusal() != nil {
		b.y += 5
		b.fillBox(b.left, b.y, b.right-b.left, 24, stopColour)
		b.write(doNotFly, b.left+9, b.y+17, pen{size: 14, bold: true, grey: 255})
		b.write("No flight file is written for this plan.", b.right-9, b.y+15.5, pen{size: 9, grey: 255}.toRight())
		b.y += 24
	}
	for _, n := range noticesOf(list, findings.Stop, findings.Tell) {
		b.writeBand(n)
	}
}

func (b *briefing) writeBand(n notice) {
	band := func(height float64) {
		b.fillBox(b.left, b.y, b.right-b.left, height+0.3, n.tint.pale()) // a hair more, to leave no seam
		b.fillBox(b.left, b.y, 3, height+0.3, *n.tint)
		b.y += height
	}
	b.makeRoom(3 * lineHeight)
	b.y += 3
	band(2)
	for _, line := range b.wrap(n.label+": "+n.text, b.right-b.left-14, labelPen) {
		b.makeRoom(lineHeight)
		band(lineHeight)
		b.write(line, b.left+9, b.y-3, labelPen)
	}
	band(2)
}

// writeNotices is a table of labels and values, which runs on over as many pages as it needs.
func (b *briefing) writeNotices(notices []notice) {
	for _, n := range notices {
		for i, line := range b.wrap(n.text, b.right-b.left-labelWidth, bodyPen) {
			b.makeRoom(lineHeight)
			b.y += lineHeight
			if i == 0 {
				b.write(n.label, b.left, b.y-1.5, labelPen)
			}
			b.write(line, b.left+labelWidth, b.y-1.5, bodyPen)
		}
		b.y += 2.5
		b.rule()
	}
}

// writeSection leaves out a heading that would have nothing under it.
func (b *briefing) writeSection(heading string, notices []notice) {
	if len(notices) > 0 {
		b.heading(heading)
		b.rule()
		b.writeNotices(notices)
	}
}
