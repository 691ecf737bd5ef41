package model

import (
	"slices"
	"time"

	"sortie/model/geo"
)

// The largest mission.
const (
	MaxTargets = 2000
	MaxExperts = 500
)

// ID stands for a place for as long as its mission is in memory, whatever is
// renamed or deleted. The zero ID is no place.
type ID int32

// Frame says what a mission's positions mean.
type Frame string

// The frames.
const (
	Geographic Frame = "geographic" // WGS 84; legs are geodesics in metres
	Planar     Frame = "planar"     // x and y; legs are straight, in the same units
	Unmapped   Frame = "unmapped"   // no positions; a table gives the legs
)

// Position is east (X) and north (Y): in a Geographic mission, longitude and
// latitude in degrees.
type Position struct{ X, Y float64 }

// Point reads the position as longitude and latitude.
func (p Position) Point() geo.Point { return geo.Point{Lat: p.Y, Lon: p.X} }

// Place is the base or a target.
type Place struct {
	ID      ID
	Name    string
	At      Position
	Notes   string
	LeftOut bool // not visited, though its votes are kept
	Visited bool // ticked off under way
	// Dwell is the time spent here if OwnDwell is set; see Mission.DwellAt.
	Dwell    time.Duration
	OwnDwell bool
	Details  Details // the other columns of its sheet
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
	Legs    *PairTable // overrides the geometry, row to column; +Inf is closed; usually nil
	Rules   Rules
	Zones   []Zone
	Margin  float64 // how far the route keeps from the zones
	// ZoneAreas has an entry for each file of which only some zones were taken.
	ZoneAreas []ZoneArea
	Underway  Underway // of the first vehicle; see UnderwayOf
	Fleet     Fleet
	Backdrop  Backdrop
	Terrain   Terrain
	Flying    Flying
	Settings  Settings
	Plan      *Plan // nil until solved

	lastID ID
}

// New returns an empty mission with the default settings.
func New(frame Frame) Mission {
	return Mission{
		Frame: frame, Terrain: Terrain{Clearance: usualClearance}, Flying: defaultFlying(), Settings: defaultSettings(),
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

// Targets returns the places that a plan visits: all but the base, the finish,
// and those left out or ticked off.
func (m Mission) Targets() []Place {
	return slices.DeleteFunc(slices.Clone(m.Places), func(p Place) bool {
		return p.ID == m.Base || p.ID == m.Rules.Finish || p.LeftOut || p.Visited
	})
}
