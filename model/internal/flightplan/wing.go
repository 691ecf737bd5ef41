package flightplan

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"sortie/model"
	"sortie/model/geo"
	"sortie/model/internal/autopilot"
	"sortie/model/internal/clearance"
	"sortie/model/internal/travel"
	"sortie/model/profile"
)

// Course is a straight line along which a fixed wing climbs or descends.
type Course struct {
	From, To model.Position
	Degrees  float64 // true
	// Turned is by how many degrees zones or the ground have put it off the wind, or in still air off the route.
	Turned float64
}

// Approach is a circle down to a height, and a final course that leaves it at a tangent.
type Approach struct {
	Course
	Height    float64 // at the start of the final course, above the base
	Clockwise bool
}

// courseStep is in degrees, between the courses that are tried.
const courseStep = 15

// wing fits a flight to an aircraft that can neither hover nor go straight up or down.
type wing struct {
	Ground
	*Route
	radius float64
	air    travel.Air        // with no top speed, to which no climb or circle is held
	survey *clearance.Survey // nil with no terrain
}

func (g Ground) wingOn(ctx context.Context, r *Route) wing {
	w := wing{Ground: g, Route: r, radius: r.Craft.Radius(), air: g.mission.AirOf(g.vehicle)}
	w.air.TopSpeed = 0
	if survey, err := profile.Survey(ctx, g.mission, r.Vehicle); err == nil {
		w.survey = &survey
	}
	return w
}

// PatternDelay is the seconds that a fixed wing adds to a leg if that starts with its take-off, or ends with
// its approach. One for which there is no room adds nothing.
func (g Ground) PatternDelay(ctx context.Context, leg model.Visit, takesOff, lands bool) float64 {
	r := g.newRoute(ctx, model.Flight{Vehicle: leg.Vehicle, Altitude: g.vehicle.Altitude, Visits: []model.Visit{leg}})
	w, flown := g.wingOn(ctx, &r), leg
	delay := -g.secondsAlong(leg.Path()...)
	if takesOff && w.fitTakeOff(&flown) {
		delay += g.secondsAlong(r.TakeOff.From, r.TakeOff.To)
	}
	if lands && w.fitApproach(&flown) {
		delay += g.secondsAlong(r.Approach.From, r.Approach.To)
	}
	const allowed = 2 // seconds that the take-off and the landing count anyway
	delay += g.secondsAlong(flown.Path()...)
	if delay < allowed {
		return 0
	}
	return delay
}

func (g Ground) secondsAlong(path ...model.Position) (seconds float64) {
	for i, to := range path[1:] {
		length, course := geo.Geodesic(path[i].Point(), to.Point())
		seconds += length / g.mission.AirOf(g.vehicle).GroundSpeed(course)
	}
	return seconds
}

// fitWing fails if the zones or the ground leave no room for the take-off, a turn, a circle or the approach.
func (g Ground) fitWing(ctx context.Context, r *Route) error {
	if g.mission.Terrain.Follow {
		return errors.New("a fixed wing cannot follow the terrain, as it cannot slow down to climb; " +
			"fly it level, at an altitude that clears the ground (--altitude)")
	}
	w := g.wingOn(ctx, r)
	f := r.Flight
	f.Visits = slices.Clone(f.Visits)
	first, last := &f.Visits[0], &f.Visits[len(f.Visits)-1]
	if TakesOff(f) && !w.fitTakeOff(first) {
		return w.noRoom("take off from", first.From)
	}
	if Lands(f) && !w.fitApproach(last) {
		return w.noRoom("approach", last.Place)
	}
	for _, point := range g.level(f) {
		point.Airspeed = w.airspeedOn(point.Segment)
		if err := w.add(point); err != nil {
			return err
		}
	}
	return nil
}

func (w wing) noRoom(to string, place model.Place) error {
	obstacle := "the keep-out zones and their margin"
	switch {
	case w.survey != nil && w.shapes == nil:
		obstacle = "the slopes of the ground"
	case w.survey != nil:
		obstacle = "the ground and the keep-out zones"
	}
	return fmt.Errorf("%s leave a fixed wing no room to %s “%s”; choose a more open place", obstacle, to, place.Name)
}

func courseOf(from, to model.Position) float64 {
	_, course := geo.Geodesic(from.Point(), to.Point())
	return course
}

// highest is the ground above the base within some metres of a line, and of its corridor.
func (w wing) highest(room float64, from, to model.Position) float64 {
	if w.survey == nil {
		return math.Inf(-1)
	}
	return w.survey.HighestAlong(from.Point(), to.Point(), room+w.survey.HalfWidth) - w.survey.Home
}

// clearsGround is for flight at the altitude, with some room to each side of a line. Unknown ground is not clear.
func (w wing) clearsGround(room float64, from, to model.Position) bool {
	return w.highest(room, from, to)+w.mission.Terrain.Clearance <= w.Altitude+profile.Rounding
}

func (w wing) isClear(room float64, from, to model.Position) bool {
	return w.Near(w.margin+room, from, to) == nil && w.clearsGround(room, from, to)
}

// isClearSlope is for a climb from the ground, or a descent to it, by some metres. The first 100 m are left to
// the crew, as the data is too coarse for them.
func (w wing) isClearSlope(low, high model.Position, ground, rise float64) bool {
	const spacing, nearest = 10, 100
	line := along(low, high, spacing)
	for i := nearest / spacing; i < len(line) && w.survey != nil; i++ {
		height := w.survey.Home + ground + rise*float64(i)/float64(len(line)-1)
		if !(w.survey.GroundAt(line[i].Point()) < height) {
			return false
		}
	}
	return w.Near(w.margin, low, high) == nil
}

// courses lists those to try, the nearest to the wind first, or in still air to the route's own.
func (w wing) courses(route float64) (all []Course) {
	best := route
	if w.air.WindSpeed > 0 {
		best = w.air.WindFrom
	}
	for turn := 0.0; turn <= 180; turn += courseStep {
		all = append(all,
			Course{Degrees: math.Mod(best+turn, 360), Turned: turn},
			Course{Degrees: math.Mod(best-turn+360, 360), Turned: turn})
	}
	return slices.Compact(all)
}

// fitTakeOff finds a clear course with room to turn at its end, and makes the first leg start from there.
func (w wing) fitTakeOff(first *model.Visit) bool {
	const usualClimb = 2.5 // m/s
	path := first.Path()
	up, _ := w.Craft.Rates()
	for _, c := range w.courses(courseOf(path[0], path[1])) {
		c.From = path[0]
		c.To = moved(c.From, c.Degrees, w.Altitude/cmp.Or(up, usualClimb)*w.air.GroundSpeed(c.Degrees))
		if !w.isClearSlope(c.From, c.To, 0, w.Altitude) || !w.isClear(w.radius, c.To, c.To) {
			continue
		}
		for next := len(path) - 1; next >= 0; next-- {
			if w.isClear(0, c.To, path[next]) {
				first.From.At = c.To
				first.Via = path[next : len(path)-1]
				w.TakeOff = &c
				return true
			}
		}
	}
	return false
}

// fitApproach finds a clear one, and makes the last leg end at the centre of its circle. That
// circle keeps half of its height above the ground.
func (w wing) fitApproach(last *model.Visit) bool {
	path := last.Path()
	before, place := path[len(path)-2], path[len(path)-1]
	strip := w.Pad.Ground
	rise := min(autopilot.ApproachHeight, w.Altitude-strip)
	for _, c := range w.courses(courseOf(before, place)) {
		c.From, c.To = moved(place, c.Degrees+180, autopilot.FinalApproach), place
		if !w.isClearSlope(c.To, c.From, strip, rise) {
			continue
		}
		sides := []float64{90, -90}
		if math.Sin((courseOf(place, before)-c.Degrees)*degree) < 0 { // it comes from the left
			slices.Reverse(sides)
		}
		for _, side := range sides {
			centre := moved(c.From, c.Degrees+side, w.radius)
			if !w.isClear(w.radius, centre, centre) || w.highest(w.radius, centre, centre) > strip+rise/2 {
				continue
			}
			leaving := slices.IndexFunc(path, func(at model.Position) bool { return w.isClear(0, at, centre) })
			if leaving >= 0 {
				last.Via = path[1 : leaving+1]
				last.Place.At = centre
				w.Approach = &Approach{Course: c, Height: strip + rise, Clockwise: side > 0}
				return true
			}
		}
	}
	return false
}

// add checks that the turn at a waypoint clears the ground, and finds a circle for its hold.
func (w wing) add(point Waypoint) error {
	if point.Photo && point.Wait > 0 { // the photo is taken in passing, so the wait comes before that
		short := Waypoint{Height: point.Height, Segment: point.Segment, Hold: point.Wait, Airspeed: point.Airspeed}
		short.At = moved(point.At, courseOf(point.At, w.Way[len(w.Way)-1].At), min(3*w.radius, point.Length))
		if err := w.add(short); err != nil {
			return err
		}
		point.Hold -= point.Wait
	}
	if !w.clearsGround(w.radius, point.At, point.At) {
		return fmt.Errorf("a fixed wing turns too wide to clear the ground near “%s”; fly higher (--altitude)",
			w.nearest(point.At).Name)
	}
	if point.Hold > 0 && !w.fitCircle(&point) {
		return w.noRoom(fmt.Sprintf("circle with a radius of %.0f m at", w.radius), w.nearest(point.At))
	}
	w.Way = append(w.Way, point)
	return nil
}

func (w wing) nearest(at model.Position) model.Place {
	return slices.MinFunc(w.Visits, func(a, b model.Visit) int {
		return cmp.Compare(w.mission.Distance(a.Place.At, at), w.mission.Distance(b.Place.At, at))
	}).Place
}

// fitCircle finds a clear circle round a stop, or else one that passes over it.
func (w wing) fitCircle(stop *Waypoint) bool {
	stop.Circle = stop.At
	for course := 0.0; course < 360 && !w.isClear(w.radius, stop.Circle, stop.Circle); course += courseStep {
		stop.Circle = moved(stop.At, course, w.radius)
	}
	return w.isClear(w.radius, stop.Circle, stop.Circle)
}

// airspeedOn solves the wind triangle backwards. It is the aircraft's own unless the top speed caps the
// segment, and is never lowered towards a stall.
func (w wing) airspeedOn(s autopilot.Segment) float64 {
	const slowest = 10 // m/s, on PX4; ArduPlane's is 9
	wind, against := w.air.WindSpeed, math.Cos((w.air.WindFrom-s.Course)*degree)
	airspeed := math.Sqrt(max(0, s.Speed*s.Speed+wind*wind+2*s.Speed*wind*against))
	return min(w.air.Airspeed, max(slowest, wind+1, airspeed))
}
