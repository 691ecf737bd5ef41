package relief

import (
	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
)

// LowStretches is a mapdraw.Layer that puts a red band under the route wherever it is below the clearance.
type LowStretches [][]model.Position

// LowIn finds them in a profile.
func LowIn(p model.Profile) (low LowStretches) {
	for _, f := range p.Flights {
		for _, run := range p.Stretches(f).TooLow {
			path := []model.Position{run[0].At}
			for i, s := range run {
				const mostSkipped = 50 // samples, which are at most 50 m apart
				if s.Waypoint || i%mostSkipped == 0 || i == len(run)-1 {
					path = append(path, s.At)
				}
			}
			low = append(low, path)
		}
	}
	return low
}

// Draw implements mapdraw.Layer. It names the longest stretch in view, so that colour is not the only sign.
func (low LowStretches) Draw(c *paint.Canvas, v mapdraw.View, p *look.Palette) (credit string) {
	const width = 12
	var from, to paint.Point
	seen := false
	for _, path := range low {
		for _, points := range v.Trace(path) {
			c.Path(points, width, p.Bad)
			for i := 1; i < len(points); i++ {
				a, b, shows := c.Bounds().Clip(points[i-1], points[i])
				if shows && b.Sub(a).Length() >= to.Sub(from).Length() {
					from, to = a, b
					seen = true
				}
			}
		}
	}
	if seen {
		nameLow(c, from, to, p)
	}
	return ""
}

// nameLow puts a tag beside the middle of a line: below it, or to its right.
func nameLow(c *paint.Canvas, from, to paint.Point, p *look.Palette) {
	const text = "Too low"
	style := paint.Style{Size: 12, Bold: true, Ink: paint.Legible(p.Bad), Align: paint.Middle}
	size := paint.Pt(style.Width(text)+14, 20)
	aside := paint.Pt(0, 1)
	if along := to.Sub(from); along.Length() > 0 {
		aside = paint.Pt(-along.Y, along.X).Times(1 / along.Length())
	}
	if aside.X+aside.Y < 0 {
		aside = aside.Times(-1)
	}
	reach := 9 + max(aside.X, -aside.X)*size.X/2 + max(aside.Y, -aside.Y)*size.Y/2
	centre := from.Add(to).Times(0.5).Add(aside.Times(reach))
	c.Rounded(paint.Box(centre.X-size.X/2, centre.Y-size.Y/2, size.X, size.Y), 5, p.Bad)
	c.Text(text, centre, style)
}
