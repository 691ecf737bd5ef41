package solvepanel

import (
	"math"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model/planning"
)

// drawSearch plots the population's best and mean score by generation, under a line that says what
// the search is doing. While it runs, a bar along the top shows how far that has come.
func drawSearch(c *paint.Canvas, control *controller.Controller) {
	p, search, box := look.Current(), control.Search(), c.Bounds()
	c.Fill(box, p.Paper)
	controls.DrawEdge(c, false)
	if search == nil {
		return
	}
	stage, done := stageOf(search, control.Searching())
	if control.Searching() {
		c.Fill(paint.Box(0, 0, box.Max.X*done, 3), p.Accent)
	}
	c.Text(stage, paint.Pt(box.Max.X-6, 12), look.Small(p.Ink, paint.Right))
	switch {
	case len(search.Generations) > 0:
		drawGenerations(c, search.Generations)
	case !control.Searching():
		c.Text("It needed no generations", box.Centre(), look.Small(p.Faint, paint.Middle))
	}
}

func drawGenerations(c *paint.Canvas, generations []planning.Activity) {
	p := look.Current()
	low, high := scoreRange(generations)
	frame := paint.Rect{Min: paint.Pt(8, 25), Max: c.Bounds().Max.Sub(paint.Pt(8, 8))}
	first, last := generations[0].Generation, generations[len(generations)-1].Generation
	at := func(generation int, score float64) paint.Point {
		across := float64(generation-first) / float64(max(1, last-first))
		return paint.Pt(frame.Min.X+frame.Size().X*across, frame.Max.Y-frame.Size().Y*(score-low)/(high-low))
	}
	var best, mean []paint.Point
	for _, g := range generations {
		if isFinite(g.Best) {
			best = append(best, at(g.Generation, g.Best))
		}
		if isFinite(g.Mean) {
			mean = append(mean, at(g.Generation, g.Mean))
		}
	}
	drawSeries(c, best, "best score", 8, 2, look.Small(p.Accent, paint.Left))
	drawSeries(c, mean, "mean", 88, 1.2, look.Small(p.Flight(1), paint.Left))
}

// drawSeries draws a line, and its key in the top row.
func drawSeries(c *paint.Canvas, line []paint.Point, name string, keyAt, width float64, style paint.Style) {
	c.Line(paint.Pt(keyAt, 12), paint.Pt(keyAt+12, 12), width, style.Ink)
	c.Text(name, paint.Pt(keyAt+16, 12), style)
	if len(line) > 0 {
		c.Path(line, width, style.Ink)
		c.Disc(line[len(line)-1], width+1, style.Ink)
	}
}

func isFinite(v float64) bool { return !math.IsInf(v, 0) && !math.IsNaN(v) }

// scoreRange gives the ends of the vertical axis, which always differ. Plans that cannot be flown have no score.
func scoreRange(generations []planning.Activity) (low, high float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for _, g := range generations {
		for _, score := range []float64{g.Best, g.Mean} {
			if isFinite(score) {
				low, high = min(low, score), max(high, score)
			}
		}
	}
	switch {
	case low > high:
		return 0, 1
	case high-low <= 1e-6*math.Abs(high):
		return high - max(0.01*math.Abs(high), 0.01), high
	}
	return low, high
}
