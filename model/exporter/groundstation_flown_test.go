package exporter

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"sortie/model"
)

// order is an item as read from a file. A null is NaN.
type order struct {
	command        int
	p1, p2, p3, p4 float64
	at             model.Position
	height         float64
}

func orderOf(command int, p []float64) order {
	return order{command, p[0], p[1], p[2], p[3], model.Position{X: p[5], Y: p[4]}, p[6]}
}

// readOrders reads either ground station's file.
func readOrders(t *testing.T, path string) (home model.Position, orders []order) {
	t.Helper()
	if filepath.Ext(path) == ".waypoints" {
		for _, line := range strings.Split(strings.TrimSpace(contents(t, path)), "\r\n")[1:] {
			var fields []float64
			for field := range strings.SplitSeq(line, "\t") {
				value, err := strconv.ParseFloat(field, 64)
				if err != nil {
					t.Fatal(err)
				}
				fields = append(fields, value)
			}
			orders = append(orders, orderOf(int(fields[3]), fields[4:]))
		}
		return orders[0].at, orders[1:]
	}
	var file struct {
		Mission struct {
			PlannedHomePosition []float64
			Items               []command
		}
	}
	if err := json.Unmarshal([]byte(contents(t, path)), &file); err != nil {
		t.Fatal(err)
	}
	for _, item := range file.Mission.Items {
		var params []float64
		for _, p := range item.Params {
			params = append(params, *cmp.Or(p, new(math.NaN())))
		}
		orders = append(orders, orderOf(item.Command, params))
	}
	return model.Position{X: file.Mission.PlannedHomePosition[1], Y: file.Mission.PlannedHomePosition[0]}, orders
}

// flyMultirotor obeys the orders with the defaults of ArduCopter or PX4.
func flyMultirotor(m model.Mission, home model.Position, orders []order) *simulator {
	const descent, slowFrom = 1.5, 10
	s, isPX4 := newSimulator(m, home), m.Vehicles[0].Firmware == model.PX4
	cruise, limit, up, touchDown := 10.0, 20.0, 2.5, 0.5
	if isPX4 {
		cruise, limit, up, touchDown = 5, 12, 1.5, 0.7
	}
	speed, down := cruise, descent
	for _, o := range orders {
		switch {
		case o.command == 178 && o.p1 == 2 && !isPX4:
			up = o.p2
		case o.command == 178 && o.p1 == 3 && !isPX4:
			down = o.p2
		case o.command == 178:
			speed = min(limit, o.p2)
		case o.command == 22:
			s.takeOff(o.height, up)
		case o.command == 16:
			s.goTo(o.at, speed)
			if o.height != s.height {
				s.climbTo(o.height, down)
			}
			if o.p1 > 0 {
				s.hold(o.p1)
			}
		case o.command == 20 || o.command == 21:
			s.goTo(cmp.Or(o.at, home), cruise)
			s.climbTo(slowFrom, descent)
			s.land(touchDown)
		}
	}
	return s
}

// flyWing obeys the orders with the defaults of ArduPlane or PX4, and fails on those that PX4 would refuse.
func flyWing(t *testing.T, m model.Mission, home model.Position, orders []order) *simulator {
	t.Helper()
	s, isPX4 := newSimulator(m, home), m.Vehicles[0].Firmware == model.PX4
	s.holdsAirspeed = true
	s.turnsEarly = 90
	s.acceleration = math.Inf(1)
	speed, least, most, up, down := 12.0, 9.0, 22.0, 5.0, 5.0
	if isPX4 {
		speed, least, most, up, down = 15, 10, 20, 3, 2
	}
	// loiter circles for a time, and then if it must until it heads for the next position.
	loiter := func(i int, radius, seconds float64, awaitsHeading bool) {
		s.goWithin(math.Abs(radius), orders[i].at, speed)
		until := s.seconds + seconds
		next := slices.IndexFunc(orders[i+1:], func(o order) bool { return o.command != 178 })
		s.circle(orders[i].at, radius, speed, func(course float64) bool {
			if s.seconds < until || !awaitsHeading || next < 0 {
				return s.seconds >= until
			}
			metres, wanted := measureFlat(s.at, orders[i+1+next].at)
			return metres < s.turnsEarly || math.Abs(math.Remainder(course-wanted, 360)) < 5
		})
	}
	for i, o := range orders {
		switch o.command {
		case 178:
			speed = min(most, max(least, o.p2))
		case 22:
			metres, course := measureFlat(home, o.at)
			if metres < 50 || o.p1 < 10 {
				t.Errorf("the take-off has no course or no pitch: %+v", o)
			}
			for s.seconds < o.height/up {
				s.goWithin(0, offsetFrom(s.at, course, 5), speed)
			}
			s.height = o.height
		case 16:
			s.goTo(o.at, speed)
		case 19:
			radius := 60.0 // ArduPlane stores only the direction
			if isPX4 {
				radius = o.p3
			}
			loiter(i, radius, o.p1, !isPX4)
		case 31:
			if metres, _ := measureFlat(s.at, o.at); metres > 200 {
				t.Errorf("the descent starts %.0f m before its circle", metres)
			}
			loiter(i, o.p2, (s.height-o.height)/down, o.p1 == 1)
			s.height = o.height
		case 21:
			metres, _ := measureFlat(s.at, o.at)
			if slope := math.Atan2(s.height-o.height, metres) * 180 / math.Pi; slope > 5 {
				t.Errorf("the approach slopes by %.1f degrees", slope)
			}
			s.goWithin(0, o.at, speed)
			s.landed = true
		}
	}
	return s
}

func exported(t *testing.T, m model.Mission, ending string) Outcome {
	t.Helper()
	outcome, err := Write(t.Context(), filepath.Join(t.TempDir(), "plan"+ending), m, Options{})
	if err != nil {
		t.Fatal(err)
	}
	return outcome
}

// flyAll exports a mission and flies each file, without the commands that it is told to leave out.
func flyAll(t *testing.T, m model.Mission, ending string, leaveOut ...int) (flown []*simulator) {
	t.Helper()
	for _, path := range exported(t, m, ending).Files {
		home, orders := readOrders(t, path)
		orders = slices.DeleteFunc(orders, func(o order) bool { return slices.Contains(leaveOut, o.command) })
		if m.Vehicles[0].Kind == model.FixedWing {
			flown = append(flown, flyWing(t, m, home, orders))
		} else {
			flown = append(flown, flyMultirotor(m, home, orders))
		}
	}
	return flown
}

// testAircraft keep within their autopilots' default limits, so that the export promises the plan's times.
var testAircraft = []model.Flying{
	{Vehicle: model.Multirotor, Firmware: model.ArduPilot, Speed: 14, Climb: 4, Endurance: 25 * time.Minute},
	{Vehicle: model.Multirotor, Firmware: model.PX4, Speed: 11, TopSpeed: 12, Climb: 1.5, Endurance: 30 * time.Minute},
	{Vehicle: model.FixedWing, Firmware: model.ArduPilot, Speed: 18, TopSpeed: 21, Climb: 3, Endurance: time.Hour},
	{Vehicle: model.FixedWing, Firmware: model.PX4, Speed: 18, Climb: 3, Endurance: time.Hour},
}

func TestTheAircraftFliesWhatThePlanSays(t *testing.T) {
	margins := map[model.Kind]float64{model.Multirotor: 5, model.FixedWing: 120}
	for i, aircraft := range testAircraft {
		t.Run(fmt.Sprint(aircraft.Firmware, " ", aircraft.Vehicle), func(t *testing.T) {
			for seed := range uint64(5) {
				m := randomMission(t, 100*uint64(i)+seed, aircraft, margins[aircraft.Vehicle])
				if len(m.Flights(*m.Plan)) < 2 {
					t.Errorf("seed %d has only one flight", seed)
				}
				for _, ending := range []string{".plan", ".waypoints"} {
					if faults := faultsOf(m, flyAll(t, m, ending)); faults != nil {
						t.Errorf("seed %d, %s: %v", seed, ending, faults)
					}
				}
			}
		})
	}
}

func TestTheSimulatorFaultsAFileWithNoSpeedOrNoTurns(t *testing.T) {
	for _, aircraft := range testAircraft {
		m := randomMission(t, 1, aircraft, 120)
		faults := fmt.Sprint(faultsOf(m, flyAll(t, m, ".plan", 178)))
		inOrder(t, faults, "flight 1 takes")
		if aircraft.Vehicle == model.Multirotor {
			inOrder(t, faults, "overruns the battery")
		}
	}
	m := randomMission(t, 1, testAircraft[0], 5)
	s := newSimulator(m, m.StartOf(0).At)
	for _, target := range m.Targets() {
		s.goTo(target.At, 10)
		s.goTo(m.StartOf(0).At, 10)
	}
	if len(s.entered) != len(m.Zones) {
		t.Errorf("flying straight enters only %v", s.entered)
	}
}
