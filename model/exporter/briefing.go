package exporter

import (
	"bytes"
	"fmt"
	"image"

	"codeberg.org/go-pdf/fpdf"

	"sortie/model"
	"sortie/model/wording"
)

// briefing lays the PDF out, from the top of each page down: the overview, and then a page for each flight.
type briefing struct {
	*export
	*pages
	left, right, bottom, y float64

	details       map[model.ID]string // each place's own, on one line
	sharedDetails string              // those that every target has

	overviewCautions []string

	part        string   // what the pages now being written are about, for their footers
	partOfPage  []string // from the first page on
	pageNumbers []spot   // where the overview is to give the page of each flight
}

// spot is a point on a page.
type spot struct {
	page int
	x, y float64
}

// Lengths are in points.
const (
	pageMargin = 40
	lineHeight = 11.5
	labelWidth = 62
)

// unlimited is more lines than any text of a mission needs.
const unlimited = 1 << 20

var (
	bodyPen    = pen{size: 9}
	labelPen   = pen{size: 9, bold: true}
	faintPen   = pen{size: 8, grey: 80}
	headingPen = pen{size: 12, bold: true}

	cautionColour     = colour{200, 110, 0}
	paleCautionColour = colour{255, 243, 214}
)

func (e *export) pdf() ([]byte, error) {
	p, err := newPages(e.Paper, nameIsolator(e.mission, e.title()))
	if err != nil {
		return nil, err
	}
	width, height := p.GetPageSize()
	b := &briefing{export: e, pages: p, left: pageMargin, right: width - pageMargin, bottom: height - pageMargin - 8}
	b.details, b.sharedDetails = briefDetails(e.mission)
	p.SetTitle(withinBMP(e.title()), true)
	p.SetSubject("Plan "+e.code, true)
	p.SetCreator("Sortie", true)
	if err := b.writeParts(); err != nil {
		return nil, err
	}
	b.writeFooters(height - pageMargin + 10)
	if p.missing != nil {
		e.warn("no font on this computer has all the characters of “" + p.missing[0] +
			"”; install one, such as Noto, and export again")
	}
	var out bytes.Buffer
	err = p.Output(&out)
	return out.Bytes(), err
}

func (b *briefing) writeParts() error {
	if err := b.writeOverview(); err != nil {
		return err
	}
	for i, f := range b.flights {
		b.startPart(wording.FlightName(b.mission, f))
		b.enterPageOf(i)
		if err := b.writeFlight(f); err != nil {
			return err
		}
	}
	return nil
}

// startPart begins a page that a reader of the PDF can jump to.
func (b *briefing) startPart(name string) {
	b.part = name
	b.newPage()
	b.SetFont("Go", "", bodyPen.size) // it tells fpdf that the bookmark is in Unicode
	b.Bookmark(name, 0, 0)
}

// turnTo goes back or on to a page that is already there.
func (b *briefing) turnTo(page int) {
	b.SetPage(page)
	b.SetFontSize(1) // a page that is revisited must be told its font again
}

// enterPageOf writes the present page's number in a flight's row of the overview.
func (b *briefing) enterPageOf(flight int) {
	if flight >= len(b.pageNumbers) {
		return
	}
	page, at := b.PageNo(), b.pageNumbers[flight]
	b.turnTo(at.page)
	b.write(fmt.Sprint(page), at.x, at.y, bodyPen.toRight())
	b.turnTo(page)
}

// writeFooters lets a page that has come loose be matched to its plan.
func (b *briefing) writeFooters(baseline float64) {
	for i, part := range b.partOfPage {
		b.turnTo(i + 1)
		number := fmt.Sprintf("%s · Page %d of %d", part, i+1, len(b.partOfPage))
		stamp := " · Plan " + b.code + " · Issued " + b.Issued.Format("2 Jan 2006, 15:04")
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
	for _, line := range b.wrap(text, b.right-b.left, unlimited, with) {
		b.makeRoom(1.4 * with.size)
		b.y += 1.4 * with.size
		b.write(line, b.left, b.y-0.3*with.size, with)
	}
}

// headingHeight includes the space above.
const headingHeight = 27

func (b *briefing) heading(text string) {
	b.makeRoom(80)
	b.y += headingHeight
	b.write(text, b.left, b.y-5, headingPen)
}

func (b *briefing) rule(from, to float64) {
	b.strokeWith(colour{205, 210, 218}, 0.5)
	b.Line(from, b.y, to, b.y)
}

// writeCautions sets each on a tinted band, where a hurried reader cannot miss it.
func (b *briefing) writeCautions(cautions []string) {
	band := func(height float64) {
		b.fillBox(b.left, b.y, b.right-b.left, height+0.3, paleCautionColour) // a hair more, to leave no seam
		b.fillBox(b.left, b.y, 3, height+0.3, cautionColour)
		b.y += height
	}
	for _, caution := range cautions {
		b.makeRoom(3 * lineHeight)
		b.y += 3
		band(2)
		for _, line := range b.wrap("Caution: "+caution, b.right-b.left-14, unlimited, labelPen) {
			b.makeRoom(lineHeight)
			band(lineHeight)
			b.write(line, b.left+9, b.y-3, labelPen)
		}
		band(2)
	}
}

// noticePadding is the space in a row of a table beyond that of its lines.
const noticePadding = 2.5

func (b *briefing) linesOf(n notice, width float64) []string {
	return b.wrap(n.text, width-labelWidth, unlimited, bodyPen)
}

func (b *briefing) heightOfNotices(notices []notice, width float64) (height float64) {
	for _, n := range notices {
		height += lineHeight*float64(len(b.linesOf(n, width))) + noticePadding
	}
	return height
}

// writeNotices is a table of labels and values, which runs on over as many pages as it needs.
func (b *briefing) writeNotices(notices []notice, left, width float64) {
	for _, n := range notices {
		for i, line := range b.linesOf(n, width) {
			b.makeRoom(lineHeight)
			b.y += lineHeight
			if i == 0 {
				b.write(n.label, left, b.y-1.5, labelPen)
			}
			b.write(line, left+labelWidth, b.y-1.5, bodyPen)
		}
		b.y += noticePadding
		b.rule(left, left+width)
	}
}

// writeMap draws a map across the page.
func (b *briefing) writeMap(height float64, draw func(width, height int, scale float64) image.Image) error {
	const finer = 1.45 // map points to a point of the page
	width := b.right - b.left
	picture, kind, err := packed(draw(int(width*finer), int(height*finer), pixelsToPoint))
	if err != nil {
		return err
	}
	name, options := fmt.Sprint("map on page ", b.PageNo()), fpdf.ImageOptions{ImageType: kind}
	b.RegisterImageOptionsReader(name, options, bytes.NewReader(picture))
	b.ImageOptions(name, b.left, b.y, width, height, false, options, 0, "")
	b.strokeWith(ruleColour, 0.5)
	b.Rect(b.left, b.y, width, height, "D")
	b.y += height
	return b.ctx.Err()
}

// The heights between which a map is fitted to its page.
const leastMapHeight, mostMapHeight = 230, 480

// mapHeight leaves room on the page for what follows the map. If that cannot be
// done, what follows needs another page anyway, and the map may as well be large.
func (b *briefing) mapHeight(following float64) float64 {
	b.y += 10
	b.makeRoom(leastMapHeight)
	room := b.bottom - b.y - 1
	if room-following >= leastMapHeight {
		room -= following
	}
	return min(room, mostMapHeight)
}
