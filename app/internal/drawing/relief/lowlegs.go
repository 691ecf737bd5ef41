package relief

import (
	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
	"sortie/model/profile"
)

// LowStretches is a mapdraw.Layer that puts a red band under the route wherever it is below the clearance.
type LowStretches [][]model.Position

// LowIn finds them in a profile.
func LowIn(p profile.Profile) (low LowStretches) {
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

const tagText = "Too low"

var tagStyle = paint.Style{Size: 12, Bold: true, Align: paint.Middle}

// Draw implements mapdraw.Layer. It tags one stretch, so that colour is not the only sign.
func (low LowStretches) Draw(c *paint.Canvas, v mapdraw.View, p *look.Palette) (credit string) {
	const width = 12
	for _, path := range low {
		for _, points := range v.Trace(path) {
			c.Path(points, width, p.Bad)
		}
	}
	if box, shows := low.Tag(v); shows {
		style := tagStyle
		style.Ink = paint.Legible(p.Bad)
		c.Rounded(box, 5, p.Bad)
		c.Text(tagText, box.Centre(), style)
	}
	return ""
}

// Tag implements mapdraw.Tagged. It is beside the longest straight piece in view.
func (low LowStretches) Tag(v mapdraw.View) (box paint.Rect, shows bool) {
	var from, to paint.Point
	for _, path := range low {
		for _, points := range v.Trace(path) {
			for i := 1; i < len(points); i++ {
				a, b, inView := paint.Rect{Max: v.Size}.Clip(points[i-1], points[i])
				if inView && b.Sub(a).Length() >= to.Sub(from).Length() {
					from, to = a, b
					shows = true
				}
			}
		}
	}
	return beside(from, to, paint.Pt(tagStyle.Width(tagText)+14, 20)), shows
}

// beside puts a box by the middle of a line: below it, or to its right.
func beside(from, to, size paint.Point) paint.Rect {
	aside := paint.Pt(0, 1)
	if along := to.Sub(from); along.Length() > 0 {
		aside = paint.Pt(-along.Y, along.X).Times(1 / along.Length())
	}
	if aside.X+aside.Y < 0 {
		aside = aside.Times(-1)
	}
	reach := 9 + max(aside.X, -aside.X)*size.X/2 + max(aside.Y, -aside.Y)*size.Y/2
	centre := from.Add(to).Times(0.5).Add(aside.Times(reach))
	return paint.Box(centre.X-size.X/2, centre.Y-size.Y/2, size.X, size.Y)
}
