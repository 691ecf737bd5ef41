package exporter

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"sortie/model"
	"sortie/model/geo"
	"sortie/model/planning"
)

// simulator flies a point straight in latitude and longitude, as autopilots do, and keeps the time and the
// zones that it enters. Of a mission it knows only the zones and the wind, and it does its own sums.
type simulator struct {
	at      model.Position
	height  float64 // metres above home
	seconds float64
	entered []string // the names of zones
	landed  bool

	// holdsAirspeed makes a speed one through the air, as for a fixed wing, and not over the ground.
	holdsAirspeed bool
	turnsEarly    float64 // metres before a waypoint at which it counts as reached
	acceleration  float64 // in m/s², from and to a standstill

	zones               []model.Zone
	windFrom, windSpeed float64
	speed               float64 // over the ground, at present
}

// newSimulator puts a multirotor on the ground.
func newSimulator(m model.Mission, at model.Position) *simulator {
	return &simulator{
		at: at, turnsEarly: 2, acceleration: 2.5,
		zones: m.Zones, windFrom: m.Flying.WindFrom, windSpeed: m.Flying.WindSpeed,
	}
}

// takeOff climbs straight up, at a rate in m/s.
func (s *simulator) takeOff(height, rate float64) { s.climbTo(height, rate) }

// climbTo goes straight up or down.
func (s *simulator) climbTo(height, rate float64) {
	s.hold(math.Abs(height-s.height) / rate)
	s.height = height
}

// goTo flies level, at a speed in m/s.
func (s *simulator) goTo(to model.Position, speed float64) { s.goWithin(s.turnsEarly, to, speed) }

func (s *simulator) goWithin(metres float64, to model.Position, speed float64) {
	const stride = 5 // metres
	for {
		left, course := measureFlat(s.at, to)
		if left < metres+0.01 {
			return
		}
		step := min(stride, left-metres)
		s.spend(step, course, speed)
		s.moveTo(model.Position{
			X: s.at.X + math.Remainder(to.X-s.at.X, 360)*step/left, Y: s.at.Y + (to.Y-s.at.Y)*step/left,
		})
	}
}

// hold brakes, and stays for some seconds.
func (s *simulator) hold(seconds float64) {
	s.seconds += s.speed/s.acceleration/2 + seconds
	s.speed = 0
}

// land descends straight down, at a rate in m/s.
func (s *simulator) land(rate float64) {
	s.climbTo(0, rate)
	s.landed = true
}

// circle flies round a centre, clockwise for a positive radius, until it may leave on its present course.
func (s *simulator) circle(centre model.Position, radius, speed float64, mayLeave func(course float64) bool) {
	const turn = 3 // degrees a step
	sense, radius := math.Copysign(1, radius), math.Abs(radius)
	_, angle := measureFlat(centre, s.at)
	s.goWithin(0, offsetFrom(centre, angle, radius), speed)
	for !mayLeave(angle + sense*90) {
		s.spend(radius*turn*math.Pi/180, angle+sense*90, speed)
		angle += sense * turn
		s.moveTo(offsetFrom(centre, angle, radius))
	}
}

// spend counts the time for some metres on a course.
func (s *simulator) spend(metres, course, speed float64) {
	if s.holdsAirspeed {
		across, against := math.Sincos((s.windFrom - course) * math.Pi / 180)
		crab := math.Asin(s.windSpeed * across / speed)
		speed = speed*math.Cos(crab) - s.windSpeed*against
	} else if s.speed == 0 {
		s.seconds += speed / s.acceleration / 2
	}
	s.speed = speed
	s.seconds += metres / speed
}

func (s *simulator) moveTo(at model.Position) {
	s.at = at
	for _, z := range s.zones {
		if isInside(z, at) && !slices.Contains(s.entered, z.Name) {
			s.entered = append(s.entered, z.Name)
		}
	}
}

// isInside takes a polygon's edges to be straight in latitude and longitude.
func isInside(z model.Zone, at model.Position) (inside bool) {
	if z.IsCircle() {
		metres, _ := measureFlat(z.Outline[0], at)
		return metres < z.Radius
	}
	for i, a := range z.Outline {
		b := z.Outline[(i+1)%len(z.Outline)]
		if (a.Y > at.Y) == (b.Y > at.Y) {
			continue
		}
		if math.Remainder(at.X-a.X, 360) < math.Remainder(b.X-a.X, 360)*(at.Y-a.Y)/(b.Y-a.Y) {
			inside = !inside
		}
	}
	return inside
}

// metresPerDegree uses the usual series for WGS 84.
func metresPerDegree(latitude float64) (east, north float64) {
	angle := latitude * math.Pi / 180
	return 111412.84*math.Cos(angle) - 93.5*math.Cos(3*angle), 111132.92 - 559.82*math.Cos(2*angle)
}

func measureFlat(from, to model.Position) (metres, course float64) {
	east, north := metresPerDegree(from.Y)
	east *= math.Remainder(to.X-from.X, 360)
	north *= to.Y - from.Y
	return math.Hypot(east, north), math.Atan2(east, north) * 180 / math.Pi
}

func offsetFrom(from model.Position, course, metres float64) model.Position {
	east, north := metresPerDegree(from.Y)
	sin, cos := math.Sincos(course * math.Pi / 180)
	return model.Position{X: geo.WrapLongitude(from.X + metres*sin/east), Y: from.Y + metres*cos/north}
}

// randomMission is solved, and has wind, zones in the way, stays and several flights. It takes the vehicle,
// firmware, speeds, climb rate and endurance that it is given, and spreads the targets to suit them.
func randomMission(t *testing.T, seed uint64, flying model.Flying, margin float64) model.Mission {
	t.Helper()
	random := rand.New(rand.NewPCG(seed, 15))
	between := func(low, high float64) float64 { return low + (high-low)*random.Float64() }
	flying.Altitude = math.Round(between(40, 120))
	flying.WindFrom = between(0, 360)
	flying.WindSpeed = between(0.1, 0.4) * flying.Speed
	flying.Reserve = 0.2
	flying.Turnaround = 5 * time.Minute
	base := model.Position{X: between(-180, 180), Y: between(-65, 65)}
	reach := 0.2 * flying.Speed * flying.Endurance.Seconds()

	var places []model.Place
	var zones []model.Zone
	const targets = 9
	for i := range targets {
		course := (float64(i) + between(0, 0.5)) * 360 / targets
		place := model.Place{Name: fmt.Sprint("T", i), At: offsetFrom(base, course, between(0.7, 1)*reach)}
		if random.IntN(2) == 0 {
			place.Dwell.IsSet = true
			place.Dwell = time.Duration(20+random.IntN(100)) * time.Second
		}
		places = append(places, place)
		centre, size := offsetFrom(base, course, between(0.3, 0.45)*reach), between(0.03, 0.1)*reach
		zone := model.Zone{Outline: []model.Position{centre}, Radius: size}
		if i%2 == 0 {
			zone = model.Zone{}
			for corner := range 5 {
				zone.Outline = append(zone.Outline, offsetFrom(centre, float64(72*corner), between(0.5, 1)*size))
			}
		}
		zones = append(zones, zone)
	}
	return solved(t, model.PlaceBase(base), model.AddPlaces(places...), model.SetFlying(flying),
		model.AddZones(zones...), model.SetMargin(margin))
}

// solved makes a geographic mission and its plan.
func solved(t *testing.T, edits ...model.Edit) model.Mission {
	t.Helper()
	m, err := model.New(model.Geographic).Apply(edits...)
	if err != nil {
		t.Fatal(err)
	}
	plan, err := planning.Solve(t.Context(), m, nil)
	if err != nil {
		t.Fatal(err)
	}
	m.Plan = &plan
	return m
}

// faultsOf compares the flown flights of a mission, in order, with its plan.
func faultsOf(m model.Mission, flown []*simulator) (faults []string) {
	flights := m.Flights(*m.Plan)
	if len(flown) != len(flights) {
		return []string{fmt.Sprintf("%d flights were flown of %d", len(flown), len(flights))}
	}
	for i, s := range flown {
		fault := func(text string, args ...any) {
			faults = append(faults, fmt.Sprintf("flight %d ", i+1)+fmt.Sprintf(text, args...))
		}
		if planned := flights[i].Duration.Seconds(); !(math.Abs(s.seconds/planned-1) <= 0.05) {
			fault("takes %.0f s for a planned %.0f s", s.seconds, planned)
		}
		if s.entered != nil {
			fault("enters %v", s.entered)
		}
		if endurance := m.Vehicles[0].Endurance.Seconds(); endurance > 0 && s.seconds > endurance {
			fault("overruns the battery by %.0f s", s.seconds-endurance)
		}
		end := flights[i].Visits[len(flights[i].Visits)-1].Place
		if off, _ := measureFlat(s.at, end.At); !s.landed || off > 5 {
			fault("does not land at %s", end.Name)
		}
	}
	return faults
}
