package sheetview

import (
	"image/color"
	"maps"
	"slices"
	"sort"
	"strings"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
	"sortie/model/importer"
)

// How strongly a role colours its cells, and the head of its line.
const cellTint, headTint = 0.18, 0.3

var (
	numberStyle = paint.Style{Size: 11, Bold: true}
	cellStyle   = paint.Style{Size: 12}
)

// shortName is a line's number or letters.
func shortName(line importer.Line) string {
	_, name, _ := strings.Cut(line.Name, " ")
	return name
}

func (v *View) draw(c *paint.Canvas) {
	p := look.Current()
	c.Fill(c.Bounds(), p.Paper)
	if v.grid == nil {
		return
	}
	v.measure()
	end := c.Bounds().Max.Sub(paint.Pt(0, keyHeight))
	first, last := v.cellAt(v.corner), v.cellAt(end)
	v.drawCells(c.Within(paint.Rect{Min: v.corner, Max: end}), first, last)
	v.drawColumnHeads(c.Within(paint.Box(v.corner.X, 0, end.X, v.corner.Y)), first, last)
	v.drawRowHeads(c.Within(paint.Box(0, v.corner.Y, v.corner.X, end.Y-v.corner.Y)), first, last)
	v.down.Draw(c)
	v.across.Draw(c)
	v.drawKey(c, end.Y)
	controls.DrawEdge(c, v.Focused())
}

// inside leaves room for the rules between cells.
func inside(box paint.Rect) paint.Rect {
	return paint.Rect{Min: box.Min, Max: box.Max.Sub(paint.Pt(1, 1))}
}

func (v *View) drawCells(c *paint.Canvas, first, last cell) {
	p := look.Current()
	c.Fill(paint.Rect{Min: v.boxOf(first).Min, Max: v.boxOf(last).Max}, paint.Mix(p.Paper, p.Rule, 0.7))
	for row := first.row; row <= last.row; row++ {
		// From the right, so that a title can run on over the empty cells beside it.
		freeUntil := v.boxOf(cell{row, last.column}).Max.X
		for column := last.column; column >= first.column; column-- {
			at := cell{row, column}
			box := inside(v.boxOf(at))
			text, use := v.grid.Cell(row, column)
			c.Fill(box, tint(p.Paper, use, cellTint))
			drawMark(c, box, v.marks[at])
			if use == "" {
				box.Max.X = freeUntil
			}
			drawText(c, box, text, use)
			if text != "" || use != "" {
				freeUntil = box.Min.X
			}
		}
	}
	if top, bottom := v.corners(); top != bottom {
		c.Frame(inside(paint.Rect{Min: v.boxOf(top).Min, Max: v.boxOf(bottom).Max}), 2, p.Accent)
	}
	ring := v.boxOf(v.cursor)
	if v.marks[v.cursor] != 0 {
		ring = ring.Grown(2)
	}
	c.Frame(inside(ring), 2, p.Ink)
}

func drawText(c *paint.Canvas, box paint.Rect, text string, use importer.Use) {
	if text == "" {
		return
	}
	p := look.Current()
	style := cellStyle
	style.Ink = p.Ink
	if use == importer.UseIgnored {
		style.Ink = paint.Mix(p.Faint, p.Window, 0.25)
	}
	c.Text(abridged(text, style, box.Size().X-10), paint.Pt(box.Min.X+6, box.Centre().Y), style)
}

// abridged cuts the middle out of a long text, as a form's headings differ only at their ends.
func abridged(text string, style paint.Style, width float64) string {
	const mostLetters = 200 // more never fit, and are slow to measure
	letters := []rune(strings.Join(strings.Fields(text), " "))
	if len(letters) <= mostLetters && style.Width(string(letters)) <= width {
		return string(letters)
	}
	keeping := func(n int) string { return string(letters[:n/3]) + "…" + string(letters[len(letters)-(n-n/3):]) }
	tooWide := func(n int) bool { return style.Width(keeping(n+1)) > width }
	return keeping(sort.Search(min(len(letters), mostLetters), tooWide))
}

func drawMark(c *paint.Canvas, box paint.Rect, mark Mark) {
	p := look.Current()
	corner := func(ink color.NRGBA) {
		tip := paint.Pt(box.Max.X, box.Min.Y)
		c.Polygon([][]paint.Point{{tip, tip.Add(paint.Pt(-9, 0)), tip.Add(paint.Pt(0, 9))}}, ink)
	}
	switch mark {
	case Problem:
		c.Fill(box, paint.Mix(p.Paper, p.Bad, 0.3))
		c.Frame(box, 2, p.Bad)
	case Warning:
		c.Frame(box, 2, p.Warning)
	case Corrected:
		c.Frame(box, 1, p.Accent)
		corner(p.Accent)
	}
}

// headStyles are for a line's number or letters, and for its role.
func headStyles(line importer.Line, isCurrent bool) (name, role paint.Style) {
	p := look.Current()
	name = numberStyle
	name.Ink = p.Faint
	role = look.Small(p.Ink, paint.Left)
	if isCurrent {
		name.Ink = p.Ink
	}
	if line.Use == importer.UseIgnored {
		role.Ink = p.Faint
	}
	return name, role
}

func (v *View) drawColumnHeads(c *paint.Canvas, first, last cell) {
	p := look.Current()
	for column := first.column; column <= last.column; column++ {
		line := v.grid.Column(column)
		below := v.boxOf(cell{0, column})
		box := inside(paint.Box(below.Min.X, 0, below.Size().X, v.corner.Y))
		c.Fill(box, tint(p.Header, line.Use, headTint))
		name, role := headStyles(line, column == v.cursor.column)
		c.Text(shortName(line), paint.Pt(box.Min.X+6, 11), name)
		c.Text(nameOf(line.Use), paint.Pt(box.Min.X+6, 25), role)
		if column == v.cursor.column {
			c.Fill(paint.Box(box.Min.X, box.Max.Y-2, box.Size().X, 2), p.Ink)
		}
	}
}

func (v *View) drawRowHeads(c *paint.Canvas, first, last cell) {
	p := look.Current()
	for row := first.row; row <= last.row; row++ {
		line := v.grid.Row(row)
		box := inside(paint.Box(0, v.boxOf(cell{row, 0}).Min.Y, v.corner.X, rowHeight))
		c.Fill(box, tint(p.Header, line.Use, headTint))
		name, role := headStyles(line, row == v.cursor.row)
		role.Align = paint.Right
		c.Text(shortName(line), paint.Pt(7, box.Centre().Y), name)
		c.Text(nameOf(line.Use), paint.Pt(box.Max.X-7, box.Centre().Y), role)
		if row == v.cursor.row {
			c.Fill(paint.Box(box.Max.X-2, box.Min.Y, 2, box.Size().Y), p.Ink)
		}
	}
}

// drawKey explains the marks and colours that the sheet has.
func (v *View) drawKey(c *paint.Canvas, top float64) {
	p := look.Current()
	c.Fill(paint.Box(0, top, c.Bounds().Max.X, keyHeight), p.Paper)
	c.Fill(paint.Box(0, top, c.Bounds().Max.X, 1), p.Rule)
	style := look.Small(p.Faint, paint.Left)
	x := 8.0
	entry := func(text string, fill color.NRGBA, mark Mark) {
		swatch := paint.Box(x, top+6, 16, 12)
		c.Fill(swatch, fill)
		c.Frame(swatch, 1, p.Rule)
		drawMark(c, swatch, mark)
		c.Text(text, paint.Pt(x+20, swatch.Centre().Y), style)
		x += style.Width(text) + 32
	}
	names := map[Mark]string{Problem: "Problem", Warning: "Warning", Corrected: "Changed by you"}
	for _, mark := range slices.Compact(slices.Sorted(maps.Values(v.marks))) {
		entry(names[mark], p.Paper, mark)
	}
	for _, use := range v.uses {
		entry(nameOf(use), tint(p.Paper, use, headTint), 0)
	}
}
