package clearance

import (
	"math"

	"sortie/model/geo"
)

// Return is what the ground asks of a failsafe, which flies straight to the base from wherever it is set off.
// Its heights are above the base, and are NaN if any of the ground under a return is unknown.
type Return struct {
	// Clear is the least height at which every return keeps the clearance.
	Clear float64
	// Climb is the same for an aircraft that keeps its own height where that is more. It is 0 if that always does.
	Climb float64
	From  geo.Point // where the return starts that needs Climb, or that crosses unknown ground
}

// Include takes in the returns from every point of a line.
func (r *Return) Include(s Survey, line []Station) {
	for i, at := range line {
		// The returns from between two stations lie within half a step of theirs.
		needed := s.HighestAlong(at.At, s.base, s.halfWidth+s.step/2) + s.clearance
		own := min(line[max(0, i-1)].Height, at.Height, line[min(i+1, len(line)-1)].Height)
		r.Clear = max(r.Clear, needed-s.Home)
		if math.IsNaN(r.Clear) {
			r.Climb, r.From = r.Clear, at.At
			return
		}
		if needed > own && needed-s.Home > r.Climb {
			r.Climb, r.From = needed-s.Home, at.At
		}
	}
}

// HighestAlong is the highest ground within some metres of the shortest line between two points.
func (s Survey) HighestAlong(from, to geo.Point, reach float64) float64 {
	const straight = 0.01 // degrees, over which that line is straight on any map
	if math.Abs(from.Lat-to.Lat)+math.Abs(geo.WrapLongitude(from.Lon-to.Lon)) < straight {
		return s.Highest(from, to, reach)
	}
	middle := between(from, to, 0.5)
	first := s.HighestAlong(from, middle, reach)
	if math.IsNaN(first) {
		return first
	}
	return max(first, s.HighestAlong(middle, to, reach))
}
