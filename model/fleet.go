package model

import (
	"errors"
	"fmt"
	"slices"
	"time"
)

// MaxVehicles is the most that a mission can have.
const MaxVehicles = 30

// Fleet is the vehicles that fly a mission at the same time. They are alike, as Flying describes
// them. The zero value is one vehicle. Vehicles are counted from 0, and shown from 1.
type Fleet struct {
	// Others has the state of each vehicle after the first, whose own is Mission.Underway.
	// Read either through Mission.UnderwayOf.
	Others []Underway
	// HeightStep is how many metres each vehicle flies above the one before it.
	HeightStep float64
	// Now is the mission's clock while several vehicles are under way; see Mission.Now.
	Now time.Duration
}

// Vehicles is their number, which is 1 or more.
func (m Mission) Vehicles() int { return 1 + len(m.Fleet.Others) }

func (m Mission) hasFleet() bool { return len(m.Fleet.Others) > 0 }

// VehicleName is what a vehicle is called: "Vehicle 1" for vehicle 0.
func VehicleName(vehicle int) string { return fmt.Sprint("Vehicle ", vehicle+1) }

// SetVehicles changes the number of vehicles. New ones are at the base, and the last ones are the first to go.
func SetVehicles(count int) Edit {
	return Edit{Name: "Change the number of vehicles", apply: func(m *Mission) error {
		if count < 1 || count > MaxVehicles {
			return fmt.Errorf("the number of vehicles must be from 1 to %d", MaxVehicles)
		}
		if count == m.Vehicles() {
			return errUnchanged
		}
		if count == 1 {
			m.Underway = m.UnderwayOf(0)
			m.Underway.Withdrawn = false
			m.Fleet = Fleet{HeightStep: m.Fleet.HeightStep}
			return nil
		}
		others := make([]Underway, count-1)
		copy(others, m.Fleet.Others)
		m.Fleet.Now = m.Now()
		m.Fleet.Others = others
		return nil
	}}
}

// SetHeightStep gives each vehicle a height of its own, some metres above the one before. With 0 they share one.
func SetHeightStep(metres float64) Edit {
	return Edit{Name: "Change the vehicles' heights", apply: func(m *Mission) error {
		if !(metres >= 0 && metres <= 1000) {
			return errors.New("the step between the vehicles' heights must be from 0 to 1,000 metres")
		}
		return assign(&m.Fleet.HeightStep, metres)
	}}
}

// AltitudeOf is the height at which a vehicle flies, measured as Flying.Altitude is.
func (m Mission) AltitudeOf(vehicle int) float64 { return m.Flying.Altitude + m.raiseOf(vehicle) }

// raiseOf is how far above the first vehicle's path another flies.
func (m Mission) raiseOf(vehicle int) float64 { return float64(vehicle) * m.Fleet.HeightStep }

func (m Mission) topAltitude() float64 { return m.AltitudeOf(m.Vehicles() - 1) }

// Unused lists the vehicles that have no flight in a plan, those that are withdrawn included.
func (m Mission) Unused(p Plan) (unused []int) {
	route := m.routeOf(p)
	for vehicle := range m.Vehicles() {
		if !slices.ContainsFunc(route, func(leg Leg) bool { return leg.Vehicle == vehicle }) {
			unused = append(unused, vehicle)
		}
	}
	return unused
}

// FlightName is what a flight is called: "Flight 2", or with several vehicles "Vehicle 1, flight 2".
func (m Mission) FlightName(f Flight) string {
	if !m.hasFleet() {
		return fmt.Sprint("Flight ", f.Number)
	}
	return fmt.Sprintf("%s, flight %d", VehicleName(f.Vehicle), f.Number)
}

// ofVehicle prefixes words about one of several vehicles with its name.
func (m Mission) ofVehicle(vehicle int, words string) string {
	if !m.hasFleet() {
		return words
	}
	return fmt.Sprintf("vehicle %d's %s", vehicle+1, words)
}

// theVehicle names a vehicle within a sentence.
func (m Mission) theVehicle(vehicle int) string {
	if !m.hasFleet() {
		return "the vehicle"
	}
	return fmt.Sprint("vehicle ", vehicle+1)
}
