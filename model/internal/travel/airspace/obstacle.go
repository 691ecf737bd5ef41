package airspace

import "math"

// Point is on a plane on which straight lines are straight flights.
type Point struct{ X, Y float64 }

func (p Point) sub(q Point) Point     { return Point{p.X - q.X, p.Y - q.Y} }
func (p Point) dot(q Point) float64   { return p.X*q.X + p.Y*q.Y }
func (p Point) cross(q Point) float64 { return p.X*q.Y - p.Y*q.X }

// Obstacle is all within Clearance, which is above zero, of a polygon or of a single point.
type Obstacle struct {
	Ring      []Point
	Clearance float64
	// Sharp says that the clearance is only a guard against rounding, so that a
	// corner need not be rounded by several turns.
	Sharp bool

	low, high Point
}

func (o *Obstacle) measure() {
	o.low, o.high = o.Ring[0], o.Ring[0]
	for _, p := range o.Ring {
		o.low = Point{min(o.low.X, p.X-o.Clearance), min(o.low.Y, p.Y-o.Clearance)}
		o.high = Point{max(o.high.X, p.X+o.Clearance), max(o.high.Y, p.Y+o.Clearance)}
	}
}

// contains uses the winding number, so that an outline which crosses itself leaves no gap.
func (o *Obstacle) contains(p Point) bool {
	winding, a := 0, o.Ring[len(o.Ring)-1]
	for _, b := range o.Ring {
		if side := b.sub(a).cross(p.sub(a)); a.Y <= p.Y && b.Y > p.Y && side > 0 {
			winding++
		} else if a.Y > p.Y && b.Y <= p.Y && side < 0 {
			winding--
		}
		a = b
	}
	return winding != 0 || o.blocks(p, p)
}

// blocks reports whether a segment comes within the clearance of the outline.
func (o *Obstacle) blocks(p, q Point) bool {
	if p.X < o.low.X && q.X < o.low.X || p.X > o.high.X && q.X > o.high.X ||
		p.Y < o.low.Y && q.Y < o.low.Y || p.Y > o.high.Y && q.Y > o.high.Y {
		return false
	}
	along, squared, a := q.sub(p), o.Clearance*o.Clearance, o.Ring[len(o.Ring)-1]
	reach, sideA := o.Clearance*math.Sqrt(along.dot(along)), along.cross(a.sub(p))
	for _, b := range o.Ring {
		sideB := along.cross(b.sub(p))
		if (sideA <= reach || sideB <= reach) && (sideA >= -reach || sideB >= -reach) {
			crosses := sideA*sideB < 0 && b.sub(a).cross(p.sub(a))*b.sub(a).cross(q.sub(a)) < 0
			if crosses || min(squaredGap(b, p, q), squaredGap(p, a, b), squaredGap(q, a, b)) < squared {
				return true
			}
		}
		a, sideA = b, sideB
	}
	return false
}

// squaredGap is from a point to a segment.
func squaredGap(p, a, b Point) float64 {
	along, gap := b.sub(a), p.sub(a)
	if ahead, length := gap.dot(along), along.dot(along); ahead >= length {
		gap = p.sub(b)
	} else if ahead > 0 {
		gap = gap.sub(Point{along.X * ahead / length, along.Y * ahead / length})
	}
	return gap.dot(gap)
}

// corner is a turning point beside an obstacle.
type corner struct {
	Point
	// out and beyond are the outward directions of the two sides that meet at it.
	out, beyond Point
	near        float64 // squared: a place this close may need the corner though it is not tangent
}

// corners lie on a polygon just outside the clearance, round the outer side of each bend.
func (o *Obstacle) corners() (all []corner) {
	n := len(o.Ring)
	for i, p := range o.Ring {
		before, after := p.sub(o.Ring[(i+n-1)%n]), o.Ring[(i+1)%n].sub(p)
		bend := math.Atan2(before.cross(after), before.dot(after))
		start, widest := math.Atan2(before.Y, before.X)-math.Copysign(math.Pi/2, bend), math.Pi/8
		if n == 1 {
			start, bend, widest = 0, 2*math.Pi, math.Pi/16
		} else if o.Sharp {
			widest = 2.5
		}
		steps := math.Ceil(math.Abs(bend)/widest - 1e-9)
		for step := 0.0; step < steps; step++ {
			towards := func(share float64) Point {
				sin, cos := math.Sincos(start + bend*(step+share)/steps)
				return Point{cos, sin}
			}
			radius, middle := o.Clearance*1.0001/math.Cos(bend/steps/2), towards(0.5)
			at := Point{p.X + radius*middle.X, p.Y + radius*middle.Y}
			all = append(all, corner{Point: at, out: towards(0), beyond: towards(1), near: radius * radius})
		}
	}
	return all
}

// tangent reports whether a shortest way to or from a point can turn at the
// corner: the line must pass the obstacle by, and not lead into it.
func (c corner) tangent(p Point) bool {
	away := p.sub(c.Point)
	return away.dot(c.out)*away.dot(c.beyond) <= 1e-3*away.dot(away) || away.dot(away) < c.near
}
