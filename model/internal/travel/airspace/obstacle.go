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

// widestSharpTurn is the most radians that one corner of a Sharp obstacle turns through.
const widestSharpTurn = 2.5

// Berth is the furthest from its ring that a way round the obstacle turns, even if it is simplified.
func (o Obstacle) Berth() float64 {
	clearance := 1.001 * (o.Clearance + o.largestTolerance())
	if o.Sharp && len(o.Ring) > 1 {
		return clearance / math.Cos(widestSharpTurn/2)
	}
	return clearance / math.Cos(math.Pi/16)
}

// corners lie on a polygon just outside the clearance, round the outer side of each bend.
func (o Obstacle) corners(yield func(corner) bool) {
	n := len(o.Ring)
	for i, p := range o.Ring {
		before, after := p.sub(o.Ring[(i+n-1)%n]), o.Ring[(i+1)%n].sub(p)
		bend := math.Atan2(before.cross(after), before.dot(after))
		start, widest := math.Atan2(before.Y, before.X)-math.Copysign(math.Pi/2, bend), math.Pi/8
		if n == 1 {
			start, bend, widest = 0, 2*math.Pi, math.Pi/16
		} else if o.Sharp {
			widest = widestSharpTurn
		}
		steps := math.Ceil(math.Abs(bend)/widest - 1e-9)
		for step := 0.0; step < steps; step++ {
			towards := func(share float64) Point {
				sin, cos := math.Sincos(start + bend*(step+share)/steps)
				return Point{cos, sin}
			}
			radius, middle := o.Clearance*1.0001/math.Cos(bend/steps/2), towards(0.5)
			at := Point{p.X + radius*middle.X, p.Y + radius*middle.Y}
			if !yield(corner{Point: at, out: towards(0), beyond: towards(1), near: radius * radius}) {
				return
			}
		}
	}
}

// tangent reports whether a shortest way to or from a point can turn at the
// corner: the line must pass the obstacle by, and not lead into it.
func (c corner) tangent(p Point) bool {
	away := p.sub(c.Point)
	return away.dot(c.out)*away.dot(c.beyond) <= 1e-3*away.dot(away) || away.dot(away) < c.near
}

// mayBeTangent is false only if tangent is false for every point of a disc.
func (c corner) mayBeTangent(centre Point, radius float64) bool {
	away := centre.sub(c.Point)
	distance := math.Sqrt(away.dot(away))
	aside := radius + 0.032*(distance+radius) // 0.032 is just over the root of tangent's tolerance
	out, beyond := away.dot(c.out), away.dot(c.beyond)
	leadsInOrOut := out > aside && beyond > aside || out < -aside && beyond < -aside
	return !leadsInOrOut || (distance-radius)*(distance-radius) <= c.near
}
