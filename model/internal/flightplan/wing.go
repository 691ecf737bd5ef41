package flightplan

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"sortie/model"
	"sortie/model/geo"
	"sortie/model/internal/format"
	"sortie/model/internal/travel"
	"sortie/model/wording"
)

// Wing is a flight as a fixed wing flies it, which can neither hover nor go straight up or down.
type Wing struct {
	TakeOff *Course // from the base to where it has its height; nil for a flight under way
	// Way follows the take-off. With a Landing it ends at the centre of the circle before the final approach.
	Way     []Leg
	Landing *Landing // nil for a route that ends in the air
	Radius  float64  // of its circles, in metres
	// Extra is about how much longer all this takes than the timeline allows.
	Extra time.Duration
}

// Leg is a fixed wing's way to a waypoint.
type Leg struct {
	Waypoint
	Airspeed float64 // that gives the GroundSpeed
	// Circle is the centre of the circle flown for the Hold: the waypoint, or beside it if a zone is near.
	Circle model.Position
}

// Course is a straight line along which a fixed wing climbs or descends.
type Course struct {
	From, To model.Position
	Degrees  float64 // true
	// Turned is by how many degrees zones have put it off the wind, or in still air off the route.
	Turned float64
}

// Landing is a circle down to a height, and a final approach that leaves it at a tangent.
type Landing struct {
	Course
	Height    float64 // at the start of the final approach, in metres above home
	Clockwise bool
}

const (
	leastRadius    = 80  // metres: PX4's default, and more than ArduPlane's
	bank           = 30  // degrees, in a circle
	approachHeight = 30  // metres
	approachSlope  = 4.5 // degrees; PX4 refuses more than 5
	shortestFinal  = 300 // metres
	// These are PX4's default rates in m/s. ArduPlane's are higher.
	wingClimb, wingSink = 3, 2
	// courseStep is in degrees, between the courses that are tried.
	courseStep = 15
)

// air leaves out the top speed, to which no circle or approach is held.
func (g Ground) air() travel.Air {
	m := g.mission
	if !m.InMetres() {
		return travel.Air{Airspeed: model.New(model.Geographic).Vehicle(0).Speed}
	}
	return travel.Air{Airspeed: g.vehicle.Speed, WindFrom: m.Flying.WindFrom, WindSpeed: m.Flying.WindSpeed}
}

// TurningRadius is that of a circle which a fixed wing can hold with the wind behind it, in metres.
func (g Ground) TurningRadius() float64 {
	const gravity = 9.81
	air := g.air()
	fastest := air.Airspeed + air.WindSpeed
	return max(leastRadius, 10*math.Ceil(fastest*fastest/(gravity*math.Tan(bank*degree))/10))
}

// TakesOff reports whether a flight starts on the ground.
func TakesOff(f model.Flight) bool { return !f.Visits[0].From.IsPresentPosition() }

// Lands reports whether a flight ends on the ground.
func Lands(f model.Flight) bool { return f.Visits[len(f.Visits)-1].Number == 0 }

// Wing fits a take-off, circles and a landing to a flight. It fails if the zones leave no room for one of them.
func (g Ground) Wing(f model.Flight) (Wing, error) {
	if g.mission.Terrain.Follow {
		return Wing{}, errors.New("a fixed wing cannot be given a route that follows the terrain, as it cannot slow " +
			"down to climb; fly it level, at an altitude that clears the ground (--altitude)")
	}
	w := Wing{Radius: g.TurningRadius()}
	f.Visits = slices.Clone(f.Visits)
	first, last := &f.Visits[0], &f.Visits[len(f.Visits)-1]
	blocked := func(what string) error {
		return fmt.Errorf("on %s the keep-out zones and their margin leave a fixed wing no room to %s; "+
			"move the place, or lessen the margin", wording.Flight(g.mission, f), what)
	}
	if TakesOff(f) {
		w.TakeOff = g.takeOff(first, w.Radius)
		if w.TakeOff == nil {
			return w, blocked(fmt.Sprintf("take off from “%s”", first.From.Name))
		}
	}
	if Lands(f) {
		w.Landing = g.landing(last, w.Radius)
		if w.Landing == nil {
			return w, blocked(fmt.Sprintf("approach “%s”", last.Place.Name))
		}
	}
	from := first.From.At
	for _, waypoint := range g.waypoints(f) {
		leg, fits := Leg{Waypoint: waypoint, Airspeed: g.airspeed(from, waypoint)}, true
		if leg.Hold > 0 {
			leg.Circle, fits = g.circleAt(leg.At, w.Radius)
		}
		if !fits {
			return w, blocked(fmt.Sprintf("circle at “%s” with a radius of %.0f m", leg.Name, w.Radius))
		}
		w.Way = append(w.Way, leg)
		from = leg.At
	}
	if g.mission.InMetres() {
		w.Extra = max(0, g.duration(w, first.From.At)-f.Duration)
	}
	return w, nil
}

// BatteryConcern is "" unless what a fixed wing adds to a flight is more than the flight has left.
func (w Wing) BatteryConcern(m model.Mission, f model.Flight) string {
	if m.Vehicles[f.Vehicle].Endurance == 0 || w.Extra <= max(0, f.Left) {
		return ""
	}
	return fmt.Sprintf("%s would overrun the battery: a fixed wing's take-off, circles and approach add "+
		"about %s, and it has %s left; keep a larger reserve (--reserve)",
		wording.Flight(m, f), format.RoughDuration(w.Extra), format.RoughDuration(max(0, f.Left)))
}

func courseOf(from, to model.Position) float64 {
	_, course := geo.Geodesic(from.Point(), to.Point())
	return course
}

func (g Ground) isClear(room float64, path ...model.Position) bool {
	return g.Near(g.mission.Margin()+room, path...) == nil
}

// courses lists those to try, the nearest to the wind first, or in still air to the route's own.
func (g Ground) courses(route float64) (all []Course) {
	best := route
	if air := g.air(); air.WindSpeed > 0 {
		best = air.WindFrom
	}
	for turn := 0.0; turn <= 180; turn += courseStep {
		all = append(all,
			Course{Degrees: math.Mod(best+turn, 360), Turned: turn},
			Course{Degrees: math.Mod(best-turn+360, 360), Turned: turn})
	}
	return slices.Compact(all)
}

// climbSeconds takes the autopilot's rate, unless the aircraft's is less.
func (g Ground) climbSeconds() float64 {
	f := g.vehicle
	return f.Altitude / min(wingClimb, cmp.Or(f.Climb.Value, wingClimb))
}

// takeOff finds a clear course with room to turn at its end, and makes the first leg start from there.
func (g Ground) takeOff(first *model.Visit, radius float64) *Course {
	path := first.Path()
	for _, c := range g.courses(courseOf(path[0], path[1])) {
		c.From = path[0]
		c.To = moved(c.From, c.Degrees, g.climbSeconds()*g.air().GroundSpeed(c.Degrees))
		if !g.isClear(0, c.From, c.To) || !g.isClear(radius, c.To) {
			continue
		}
		next := len(path) - 1
		for next > 0 && !g.isClear(0, c.To, path[next]) {
			next--
		}
		first.From.At = c.To
		first.Via = path[next : len(path)-1]
		return &c
	}
	return nil
}

// landing finds a clear approach, and makes the last leg end at the centre of its circle.
func (g Ground) landing(last *model.Visit, radius float64) *Landing {
	path := last.Path()
	before, place := path[len(path)-2], path[len(path)-1]
	height := min(approachHeight, g.vehicle.Altitude)
	length := max(shortestFinal, height/math.Tan(approachSlope*degree))
	for _, c := range g.courses(courseOf(before, place)) {
		c.From = moved(place, c.Degrees+180, length)
		c.To = place
		sides := []float64{90, -90}
		if math.Sin((courseOf(place, before)-c.Degrees)*degree) < 0 { // it comes from the left
			slices.Reverse(sides)
		}
		for _, side := range sides {
			centre := moved(c.From, c.Degrees+side, radius)
			if !g.isClear(0, c.From, c.To) || !g.isClear(radius, centre) {
				continue
			}
			leaving := slices.IndexFunc(path, func(at model.Position) bool { return g.isClear(0, at, centre) })
			if leaving >= 0 {
				last.Via = path[1 : leaving+1]
				last.Place.At = centre
				return &Landing{Course: c, Height: height, Clockwise: side > 0}
			}
		}
	}
	return nil
}

// circleAt finds a clear circle round a target, or else one that passes over it.
func (g Ground) circleAt(target model.Position, radius float64) (centre model.Position, fits bool) {
	if g.isClear(radius, target) {
		return target, true
	}
	for course := 0.0; course < 360; course += courseStep {
		centre = moved(target, course, radius)
		if g.isClear(radius, centre) {
			return centre, true
		}
	}
	return centre, false
}

// airspeed solves the wind triangle backwards. It is the mission's own unless the top speed caps the leg.
func (g Ground) airspeed(from model.Position, to Waypoint) float64 {
	speed, wind := to.GroundSpeed, g.mission.Flying.WindSpeed
	against := math.Cos((g.mission.Flying.WindFrom - courseOf(from, to.At)) * degree)
	return math.Sqrt(max(0, speed*speed+wind*wind+2*speed*wind*against))
}

// duration counts the wait for the right heading as half a lap after a stay, and a whole one before the approach.
func (g Ground) duration(w Wing, from model.Position) time.Duration {
	m, air := g.mission, g.air()
	lap, seconds := 0.0, 0.0
	for course := 0.0; course < 360; course += courseStep {
		lap += w.Radius * courseStep * degree / air.GroundSpeed(course)
	}
	if w.TakeOff != nil {
		seconds += g.climbSeconds()
	}
	for _, leg := range w.Way {
		seconds += m.Distance(from, leg.At) / leg.GroundSpeed
		if leg.Hold > 0 {
			seconds += leg.Hold.Seconds() + lap/2 + 2*m.Distance(leg.At, leg.Circle)/air.Airspeed
		}
		from = leg.At
	}
	if l := w.Landing; l != nil {
		seconds += (g.vehicle.Altitude-l.Height)/wingSink + lap
		seconds += m.Distance(l.From, l.To) / air.GroundSpeed(l.Degrees)
	}
	return time.Duration(seconds * float64(time.Second))
}

// Path lists the ends of the straight lines and the centres of the circles that are flown.
func (w Wing) Path() (path []model.Position) {
	if w.TakeOff != nil {
		path = append(path, w.TakeOff.From, w.TakeOff.To)
	}
	for _, leg := range w.Way {
		path = append(path, leg.At)
		if leg.Hold > 0 {
			path = append(path, leg.Circle)
		}
	}
	if w.Landing != nil {
		path = append(path, w.Landing.From, w.Landing.To)
	}
	return path
}
