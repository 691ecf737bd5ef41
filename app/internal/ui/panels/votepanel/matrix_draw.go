package votepanel

import (
	"math"
	"strconv"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
)

const (
	slant       = 50 * math.Pi / 180 // of the column headings
	longestName = 140
)

var headerStyle = paint.Style{Size: 12}

func (x *Matrix) draw(c *paint.Canvas) {
	p := look.Current()
	c.Fill(c.Bounds(), p.Paper)
	if len(x.targets) < 2 {
		controls.DrawHint(c, "Votes say which of two targets to visit first.\nAdd or import at least two targets.")
		controls.DrawEdge(c, x.Focused())
		return
	}
	x.measure()
	first, last := x.cellAt(x.corner), x.cellAt(c.Bounds().Max)
	x.drawCells(c.Within(paint.Rect{Min: x.corner, Max: c.Bounds().Max}), first, last)
	x.drawHeaders(c, first, last)
	x.down.Draw(c)
	x.across.Draw(c)
	controls.DrawEdge(c, x.Focused())
}

// short abbreviates a count of votes so that it fits a cell.
func short(v float64) string {
	if v == math.Trunc(v) && math.Abs(v) < 1e4 {
		return strconv.Itoa(int(v))
	}
	if math.Abs(v) >= 1e3 && math.Abs(v) < 1e6 {
		return strconv.Itoa(int(v/1000)) + "k"
	}
	return strconv.FormatFloat(v, 'g', 3, 64)
}

func (x *Matrix) drawCells(c *paint.Canvas, first, last cell) {
	p := look.Current()
	votes := x.votes()
	c.Fill(paint.Rect{Min: x.boxOf(first).Min, Max: x.boxOf(last).Max}, p.Rule)
	for row := first.row; row <= last.row; row++ {
		for column := first.column; column <= last.column; column++ {
			at := cell{row, column}
			box := x.boxOf(at)
			box.Max = box.Max.Sub(paint.Pt(1, 1))
			if row == column {
				c.Fill(box, p.Header)
				continue
			}
			mine, other := votes(at), votes(at.mirror())
			lead := (mine - other) / max(1e-9, math.Abs(mine)+math.Abs(other))
			if lead > 0 {
				c.Fill(box, paint.Mix(p.Paper, p.For, 0.15+0.7*lead))
			} else {
				c.Fill(box, paint.Mix(p.Paper, p.Against, min(-50*lead, 0.12-0.6*lead)))
			}
			if corner := paint.Pt(box.Max.X, box.Min.Y); lead > 0 && x.overruled(at) {
				c.Polygon([][]paint.Point{{corner, corner.Add(paint.Pt(-8, 0)), corner.Add(paint.Pt(0, 8))}}, p.Ink)
			}
			if mine != 0 || other != 0 {
				style := paint.Style{Size: 12, Ink: p.Ink, Bold: lead > 0, Align: paint.Middle}
				c.Text(short(mine), box.Centre(), style)
			} else if x.answers != nil && x.answers.implies(at) {
				c.Text("(1)", box.Centre(), look.Small(p.Faint, paint.Middle))
			}
		}
	}
	x.drawCursor(c)
}

func (x *Matrix) drawCursor(c *paint.Canvas) {
	p := look.Current()
	first, last := x.selection()
	if selected := (paint.Rect{Min: x.boxOf(first).Min, Max: x.boxOf(last).Max}); first != last {
		c.Fill(selected, paint.Faded(p.Ink, 0.14))
		c.Frame(selected, 1, p.Ink)
	}
	if x.answers != nil { // the other answer, for a click
		c.Frame(x.boxOf(x.cursor.mirror()), 1, p.Ink)
	}
	box := x.boxOf(x.cursor)
	if x.typing != nil {
		style := look.Text(p.Ink)
		text := string(x.typing)
		box.Max.X = max(box.Max.X, box.Min.X+style.Width(text)+14)
		c.Fill(box, p.Paper)
		c.Text(text, paint.Pt(box.Min.X+6, box.Centre().Y), style)
		c.Fill(paint.Box(box.Min.X+7+style.Width(text), box.Centre().Y-7, 1, 14), p.Ink)
	}
	c.Frame(box, 2, p.Ink)
}

func (x *Matrix) drawHeaders(c *paint.Canvas, first, last cell) {
	p := look.Current()
	size := c.Bounds().Max
	side := c.Within(paint.Box(0, x.corner.Y, x.corner.X, size.Y))
	top := c.Within(paint.Box(x.corner.X, 0, size.X, x.corner.Y))
	styleOf := func(current bool) paint.Style {
		style := headerStyle
		style.Ink = p.Ink
		if current {
			style.Ink = p.Accent
		}
		return style
	}
	for row := first.row; row <= last.row; row++ {
		box := x.boxOf(cell{row, 0})
		style := styleOf(row == x.cursor.row)
		if x.c.IsSelected(x.targets[row].ID) || row == x.cursor.row {
			side.Fill(paint.Box(0, box.Min.Y, x.corner.X, x.cellSize.Y-1), p.Selected)
		}
		if x.expert == "" && hasNoVotes(x.c.Consensus(), x.targets[row]) {
			style.Ink = p.Warning
		}
		style.Align = paint.Right
		side.Text(headerStyle.Fit(x.targets[row].Name, longestName), paint.Pt(x.corner.X-8, box.Centre().Y), style)
	}
	for column := max(0, first.column-4); column <= last.column; column++ {
		box := x.boxOf(cell{0, column})
		style := styleOf(column == x.cursor.column)
		if column == x.cursor.column {
			top.Fill(paint.Box(box.Min.X, x.corner.Y-3, x.cellSize.X-1, 3), p.Accent)
		}
		style.Slant = slant
		top.Text(headerStyle.Fit(x.targets[column].Name, longestName), paint.Pt(box.Centre().X-3, x.corner.Y-9), style)
	}
	c.Text("Visit the row", paint.Pt(x.corner.X-8, x.corner.Y-28), look.Small(p.Faint, paint.Right))
	c.Text("before…", paint.Pt(x.corner.X-8, x.corner.Y-13), look.Small(p.Faint, paint.Right))
}
