package model

import (
	"slices"
	"time"
)

// The largest mission.
const (
	MaxTargets = 2000
	MaxExperts = 5000
)

// ID stands for a place for as long as its mission is in memory, whatever is
// renamed or deleted. The zero ID is no place.
type ID int32

// Place is a base or a target.
type Place struct {
	ID      ID
	Name    string
	At      Position
	Notes   string
	LeftOut bool // not visited, though its votes are kept
	Visited bool // ticked off under way
	Task
	Details Details // the other columns of its sheet
}

// Mission is a value. Copies share their slices, so change one only through
// Apply, which never writes to what is shared; a copy is then safe to read on
// another goroutine.
type Mission struct {
	Title   string
	Frame   Frame
	Places  []Place // the base among them, in the planner's order
	Base    ID      // zero until a base is chosen
	Ballots []Ballot
	Legs    *PairTable    // overrides the geometry, row to column; +Inf is closed; usually nil
	LegUnit time.Duration // what 1 stands for in Legs, if they are times
	Rules   Rules
	Zones   []Zone
	// ZoneAreas has an entry for each file of which only some zones were taken.
	ZoneAreas []ZoneArea
	Vehicles  []Vehicle     // one or more, as the planner gave them; see Mission.Vehicle
	Now       time.Duration // the time since the start at which a new plan begins
	Backdrop  Backdrop
	Terrain   Terrain
	Flying    Flying
	Settings  Settings
	Printed   []string // the headings of the details that documents print
	Plan      *Plan    // nil until solved

	lastID ID
}

// New returns an empty mission with the default settings.
func New(frame Frame) Mission {
	return Mission{
		Frame: frame, Vehicles: []Vehicle{{Aircraft: NewAircraft()}}, Terrain: Terrain{Clearance: usualClearance},
		Flying: Flying{Altitude: usualAltitude}, Settings: defaultSettings(),
	}
}

// Place finds a place by its ID.
func (m Mission) Place(id ID) (Place, bool) {
	if i := m.indexOf(id); i >= 0 {
		return m.Places[i], true
	}
	return Place{}, false
}

// indexOf relies on IDs rising along Places, which only ever grows at its end.
func (m Mission) indexOf(id ID) int {
	i, found := slices.BinarySearchFunc(m.Places, id, func(p Place, id ID) int { return int(p.ID - id) })
	if !found {
		return -1
	}
	return i
}

// Targets returns the places that a plan visits: all but the bases, the finish,
// and those left out or ticked off.
func (m Mission) Targets() []Place {
	return slices.DeleteFunc(slices.Clone(m.Places), func(p Place) bool {
		return m.IsBase(p.ID) || p.ID == m.Rules.Finish || p.LeftOut || p.Visited
	})
}
