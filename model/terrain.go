package model

import (
	"errors"
	"slices"
)

// Terrain says where the heights of the ground come from, and how a mission keeps above it.
type Terrain struct {
	Files     []string // whole paths; with none, the ground is not checked
	Clearance float64  // the least height above the ground, in metres
	// Follow makes Flying.Altitude a height above the ground below, and not above the base.
	Follow bool
}

const usualClearance = 30 // metres

// Check reports the first value that is out of range.
func (t Terrain) Check() error {
	switch {
	case !(t.Clearance >= 0 && t.Clearance <= 10_000):
		return errors.New("the clearance must be from 0 to 10,000 metres")
	case slices.Contains(t.Files, ""):
		return errors.New("a terrain file has no name")
	}
	return nil
}

// TimesDependOnGround reports whether the terrain bears on how long a flight takes: where it is followed,
// in the descent to a finish, and in a fixed wing's pattern.
func (m Mission) TimesDependOnGround() bool {
	hasWing := slices.ContainsFunc(m.Vehicles, func(v Vehicle) bool { return v.Kind == FixedWing })
	return m.Terrain.Follow || len(m.Terrain.Files) > 0 && (m.Rules.Finish != 0 || hasWing)
}

// SetTerrain changes the terrain. It reads no file, so a mission opens without them. The plan
// stays current, unless the terrain is followed, which changes what legs cost.
func SetTerrain(t Terrain) Edit {
	return Edit{Name: "Change terrain", apply: func(m *Mission) error {
		if err := t.Check(); err != nil {
			return err
		}
		old := m.Terrain
		if slices.Equal(t.Files, old.Files) && t.Clearance == old.Clearance && t.Follow == old.Follow {
			return errUnchanged
		}
		m.Terrain = t
		m.Terrain.Files = slices.Clone(t.Files)
		return nil
	}}
}
