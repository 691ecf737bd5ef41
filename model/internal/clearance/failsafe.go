package clearance

import (
	"math"

	"sortie/model/geo"
)

// Return is what the ground asks of a failsafe, which flies straight to the base from wherever it is set off.
// Its heights are above the base, and are NaN if a return leaves the ground that is known.
type Return struct {
	// Clear is the least height at which every return keeps the clearance.
	Clear float64
	// Climb is the same for an aircraft that keeps its own height where that is more. It is 0 if that always does.
	Climb float64
	// OverVoid is true if a return crosses a gap in the data. That is taken to be as high as any ground
	// within VoidReach of it.
	OverVoid bool
}

// VoidReach is in metres.
const VoidReach = 500

// Include takes in the returns from every point of a line, to the base or to an approach beside it.
func (r *Return) Include(s Survey, line []Station, to geo.Point) {
	highest := func(a, b geo.Point) float64 {
		// The returns from between two stations lie within half a step of theirs.
		if height := s.Highest(a, b, s.HalfWidth+s.step/2); !math.IsNaN(height) {
			return height
		}
		r.OverVoid = true
		around, _ := s.Ground.Highest(a, b, VoidReach)
		return s.surface(a, orUnknown(around, !math.IsInf(around, -1)))
	}
	for i := 0; i < len(line) && !math.IsNaN(r.Clear); i++ {
		needed := mostAlong(line[i].At, to, highest) + s.clearance
		own := min(line[max(0, i-1)].Height, line[i].Height, line[min(i+1, len(line)-1)].Height)
		r.Clear = max(r.Clear, needed-s.Home)
		if !(needed <= own) {
			r.Climb = max(r.Climb, needed-s.Home)
		}
	}
}

// HighestAlong is the highest ground within some metres of the shortest line between two points.
func (s Survey) HighestAlong(from, to geo.Point, reach float64) float64 {
	return mostAlong(from, to, func(a, b geo.Point) float64 { return s.Highest(a, b, reach) })
}

// mostAlong cuts that line into pieces that are straight on any map, and gives the greatest height of any.
func mostAlong(from, to geo.Point, height func(a, b geo.Point) float64) float64 {
	const straight = 0.01 // degrees
	if math.Abs(from.Lat-to.Lat)+math.Abs(geo.WrapLongitude(from.Lon-to.Lon)) < straight {
		return height(from, to)
	}
	middle := between(from, to, 0.5)
	first := mostAlong(from, middle, height)
	if math.IsNaN(first) {
		return first
	}
	return max(first, mostAlong(middle, to, height))
}
