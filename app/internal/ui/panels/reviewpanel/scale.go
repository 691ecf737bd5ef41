package reviewpanel

import (
	"math"

	"sortie/app/internal/drawing/paint"
)

// figures are what the plot shows of a plan: its Measure, and the share of votes that it honours.
type figures struct{ measure, agreement float64 }

// scale maps figures into the plot.
type scale struct {
	low, high figures
	box       paint.Rect
}

// scaleFor fits one or more points into a box.
func scaleFor(points []figures, box paint.Rect) scale {
	low, high := points[0], points[0]
	for _, p := range points {
		low = figures{min(low.measure, p.measure), min(low.agreement, p.agreement)}
		high = figures{max(high.measure, p.measure), max(high.agreement, p.agreement)}
	}
	if low.measure == high.measure || low.agreement == high.agreement {
		low = figures{0.9 * low.measure, 0.9 * low.agreement}
		high = figures{max(1.1*high.measure, 1e-9), max(min(1.1*high.agreement, 1), 1e-9)}
	}
	return scale{low, high, box}
}

// logarithmic reports whether the measures span so wide a range that a linear axis would squeeze the
// short plans together.
func (s scale) logarithmic() bool { return s.low.measure > 0 && s.high.measure > 4*s.low.measure }

func (s scale) at(f figures) paint.Point {
	across := (f.measure - s.low.measure) / (s.high.measure - s.low.measure)
	if s.logarithmic() {
		across = math.Log(f.measure/s.low.measure) / math.Log(s.high.measure/s.low.measure)
	}
	up := (f.agreement - s.low.agreement) / (s.high.agreement - s.low.agreement)
	return paint.Pt(s.box.Min.X+s.box.Size().X*across, s.box.Max.Y-s.box.Size().Y*up)
}
