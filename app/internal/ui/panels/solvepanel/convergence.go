package solvepanel

import (
	"fmt"
	"math"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
)

// drawConvergence plots the best plan's objective against time.
func (p *Panel) drawConvergence(c *paint.Canvas) {
	palette := look.Current()
	search := p.c.Search()
	c.Fill(c.Bounds(), palette.Paper)
	controls.DrawEdge(c, false)
	if search == nil || len(search.Trace) == 0 {
		controls.DrawHint(c, "Measuring the legs…")
		return
	}
	trace := search.Trace
	size := c.Bounds().Size()
	last := trace[len(trace)-1]
	// The first plans are far worse than the rest, and would flatten the curve.
	low := trace[min(len(trace)/8, 3)].Objective
	span := max(last.Objective-low, 1e-9*math.Abs(low), 1e-300)
	var line []paint.Point
	for _, s := range trace {
		x := 8 + (size.X-18)*float64(s.At)/float64(max(1, last.At))
		y := 9 + (size.Y-28)*min(1, (last.Objective-s.Objective)/span)
		at := paint.Pt(x, y)
		if len(line) == 0 {
			line = append(line, paint.Pt(8, size.Y-19))
		}
		line = append(line, paint.Pt(at.X, line[len(line)-1].Y), at)
	}
	c.Path(line, 1.8, palette.Accent)
	c.Disc(line[len(line)-1], 3, palette.Accent)
	c.Text("Best plan so far", paint.Pt(8, size.Y-9), look.Small(palette.Faint, paint.Left))
	elapsed := fmt.Sprintf("%.1f s", last.At.Seconds())
	if last.At.Seconds() < 0.1 {
		elapsed = fmt.Sprintf("%d ms", max(1, last.At.Milliseconds()))
	}
	c.Text(elapsed, paint.Pt(size.X-8, size.Y-9), look.Small(palette.Faint, paint.Right))
}
