// Package separation finds where two vehicles are close to each other at the same time.
// Lengths are in metres on a flat chart, and times in seconds.
package separation

import "math"

// Point is a position in the air.
type Point struct{ X, Y, Height float64 }

func (p Point) minus(o Point) Point { return Point{p.X - o.X, p.Y - o.Y, p.Height - o.Height} }

// Towards is the point a share of the way to another.
func (p Point) Towards(o Point, share float64) Point {
	return Point{p.X + share*(o.X-p.X), p.Y + share*(o.Y-p.Y), p.Height + share*(o.Height-p.Height)}
}

// Move is a straight way at a steady speed, or a stay.
type Move struct {
	From, To   Point
	Start, End float64
	// Terminal marks the moves of a take-off or a landing. Two such are never compared.
	Terminal bool
}

func (m Move) at(time float64) Point { return m.From.Towards(m.To, (time-m.Start)/(m.End-m.Start)) }

// Limits say what is close: less than both.
type Limits struct{ Across, Up float64 }

// Approach is the nearest moment of a time during which two vehicles are close.
type Approach struct {
	Time       float64
	At         Point   // half way between them
	Across, Up float64 // how far apart they are
}

// Approaches compares two vehicles' moves, each in order of time, in O(len(a) + len(b)).
func Approaches(a, b []Move, limits Limits) (found []Approach) {
	closeUntil := math.Inf(-1)
	for len(a) > 0 && len(b) > 0 {
		start, end := max(a[0].Start, b[0].Start), min(a[0].End, b[0].End)
		if start < end && (!a[0].Terminal || !b[0].Terminal) {
			nearest, isClose := nearestBetween(a[0], b[0], start, end, limits)
			goesOn := start <= closeUntil+1e-6
			switch {
			case isClose && !goesOn:
				found = append(found, nearest)
			case isClose && nearest.Across < found[len(found)-1].Across:
				found[len(found)-1] = nearest
			}
			if isClose && limits.contain(a[0].at(end).minus(b[0].at(end))) {
				closeUntil = end
			}
		}
		if a[0].End < b[0].End {
			a = a[1:]
		} else {
			b = b[1:]
		}
	}
	return found
}

func (l Limits) contain(gap Point) bool {
	return math.Hypot(gap.X, gap.Y) < l.Across && math.Abs(gap.Height) < l.Up
}

// nearestBetween finds the closest point of approach within the part of a time in which the heights are close.
func nearestBetween(a, b Move, start, end float64, limits Limits) (nearest Approach, isClose bool) {
	first, last := a.at(start).minus(b.at(start)), a.at(end).minus(b.at(end))
	change := last.minus(first)
	from, to := 0.0, 1.0 // shares of the time
	if math.Abs(change.Height) > 1e-9 {
		below, above := (-limits.Up-first.Height)/change.Height, (limits.Up-first.Height)/change.Height
		from, to = max(from, min(below, above)), min(to, max(below, above))
	} else if math.Abs(first.Height) >= limits.Up-1e-6 {
		return Approach{}, false
	}
	if from >= to {
		return Approach{}, false
	}
	share := from
	if speedSquared := change.X*change.X + change.Y*change.Y; speedSquared > 0 {
		share = max(from, min(to, -(first.X*change.X+first.Y*change.Y)/speedSquared))
	}
	time, gap := start+share*(end-start), first.Towards(last, share)
	nearest = Approach{
		Time: time, At: a.at(time).Towards(b.at(time), 0.5), Across: math.Hypot(gap.X, gap.Y), Up: math.Abs(gap.Height),
	}
	return nearest, nearest.Across < limits.Across
}
