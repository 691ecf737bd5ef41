package reviewpanel

import (
	"math"

	"sortie/app/internal/drawing/charts"
	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

func (x *Plot) draw(c *paint.Canvas) {
	p := look.Current()
	c.Fill(c.Bounds(), p.Paper)
	defer controls.DrawEdge(c, x.Focused())
	if len(x.curve) == 0 {
		controls.DrawHint(c, x.hint)
		return
	}
	s := x.scale()
	x.drawAxes(c, s)
	var line []paint.Point
	for _, point := range x.points {
		line = append(line, s.at(point))
	}
	c.Path(line, 1.6, paint.Faded(p.Accent, 0.55))
	style := paint.Style{Size: 12, Ink: p.Ink, Halo: p.Paper}
	for i, at := range line {
		c.Disc(at, 3.5, p.Accent)
		label, beside := x.curve.Label(i), paint.Pt(12, 1)
		if i == len(line)-1 && i > 0 {
			beside = paint.Pt(6-style.Width(label), -13)
		}
		c.Text(label, at.Add(beside), style)
	}
	if own, err := x.c.Mission().CurrentPlan(); err == nil {
		at := s.at(x.figuresOf(own))
		c.Disc(at, 7.5, p.Paper)
		c.Disc(at, 6, p.Flight(1))
		style.Bold = true
		c.Text("This plan", paint.Pt(min(at.X+9, c.Bounds().Max.X-64), at.Y+15), style)
	}
	if shown := x.c.Plan(); x.c.Previewing() {
		at := s.at(x.figuresOf(*shown))
		c.Disc(at, 7.5, p.Ink)
		c.Disc(at, 5, p.Paper)
	}
}

func (x *Plot) drawAxes(c *paint.Canvas, s scale) {
	const gaps = 6
	p := look.Current()
	frame := s.box.Grown(10)
	across := x.Title()
	low, high := s.low.measure, s.high.measure
	marks := charts.Ticks(low, high, gaps)
	if s.logarithmic() {
		marks = nil
		across += ", on a ratio scale"
		ratio := max(1.5, math.Pow(high/low, 0.15))
		for v := mapdraw.RoundStep(low); v <= high; v = mapdraw.RoundStep(v * ratio) {
			marks = append(marks, v)
		}
	}
	for _, v := range marks {
		at := s.at(figures{measure: v}).X
		c.Fill(paint.Box(at, frame.Min.Y, 1, frame.Size().Y), p.Header)
		c.Text(model.FormatNumber(v), paint.Pt(at, frame.Max.Y+10), look.Small(p.Faint, paint.Middle))
	}
	for _, v := range charts.Ticks(100*s.low.agreement, 100*s.high.agreement, gaps) {
		at := s.at(figures{low, v / 100}).Y
		c.Fill(paint.Box(frame.Min.X, at, frame.Size().X, 1), p.Header)
		c.Text(model.FormatNumber(v)+"%", paint.Pt(frame.Min.X-4, at), look.Small(p.Faint, paint.Right))
	}
	c.Text("Votes honoured", paint.Pt(10, 15), look.Small(p.Ink, paint.Left))
	c.Text(across, paint.Pt(frame.Centre().X, frame.Max.Y+29), look.Small(p.Ink, paint.Middle))
}
