package solvepanel

import (
	"math"
	"strconv"
	"strings"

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
	lowWords, highWords := scoreLabels(low, high)
	marks := look.Small(p.Faint, paint.Right)
	left := 10 + max(marks.Width(lowWords), marks.Width(highWords), marks.Width("Score"))
	frame := paint.Rect{Min: paint.Pt(left, 25), Max: c.Bounds().Max.Sub(paint.Pt(8, 18))}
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
	c.Fill(paint.Box(frame.Min.X, frame.Min.Y, frame.Size().X, 1), p.Header)
	c.Path([]paint.Point{frame.Min, paint.Pt(frame.Min.X, frame.Max.Y), frame.Max}, 1, p.Rule)
	c.Text("Score", paint.Pt(left-4, 12), marks)
	c.Text(highWords, paint.Pt(left-4, frame.Min.Y+2), marks)
	c.Text(lowWords, paint.Pt(left-4, frame.Max.Y-2), marks)
	below := frame.Max.Y + 9
	c.Text(strconv.Itoa(first), paint.Pt(frame.Min.X, below), look.Small(p.Faint, paint.Left))
	c.Text("Generation", paint.Pt(frame.Centre().X, below), look.Small(p.Faint, paint.Middle))
	if last > first {
		c.Text(strconv.Itoa(last), paint.Pt(frame.Max.X, below), marks)
	}
	drawSeries(c, mean, "mean", left+56, 1.2, look.Small(p.Flight(1), paint.Left))
	drawSeries(c, best, "best", left+6, 2, look.Small(p.Accent, paint.Left))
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

// scoreLabels writes two scores, in thousands or millions if they are large, with the digits that tell them apart.
func scoreLabels(low, high float64) (lowWords, highWords string) {
	unit, suffix := 1.0, ""
	for _, larger := range []string{"k", "M", "G"} {
		if max(math.Abs(low), math.Abs(high)) >= 2000*unit {
			unit, suffix = 1000*unit, larger
		}
	}
	decimals := int(max(0, min(6, math.Ceil(-math.Log10((high-low)/unit/2)))))
	write := func(score float64) string {
		return strings.Replace(strconv.FormatFloat(score/unit, 'f', decimals, 64), "-", "−", 1) + suffix
	}
	return write(low), write(high)
}
