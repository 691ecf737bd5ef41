package model

import (
	"errors"
	"fmt"
	"slices"
)

// ZoneArea is the ground for which a file's keep-out zones were taken, when others were
// left out. A plan that goes beyond it is not known to be clear.
type ZoneArea struct {
	File    string     // its name, without the folder
	Outline []Position // convex and anticlockwise
}

const (
	mostZoneAreas       = 100
	mostZoneAreaCorners = 100
)

// PutZoneAreas records areas, each in place of any earlier one for the same file.
func PutZoneAreas(areas ...ZoneArea) Edit {
	return Edit{Name: "Add keep-out zone", apply: func(m *Mission) error {
		if len(areas) == 0 {
			return errUnchanged
		}
		for _, area := range areas {
			if err := m.checkZoneArea(area); err != nil {
				return fmt.Errorf("the area of the zones from “%s”: %w", area.File, err)
			}
			area.Outline = slices.Clone(area.Outline)
			others := slices.DeleteFunc(slices.Clone(m.ZoneAreas), func(a ZoneArea) bool { return a.File == area.File })
			m.ZoneAreas = append(others, area)
			if len(m.ZoneAreas) > mostZoneAreas {
				return fmt.Errorf("a mission holds parts of at most %d files of keep-out zones", mostZoneAreas)
			}
		}
		return nil
	}}
}

func (m Mission) checkZoneArea(area ZoneArea) error {
	if m.Frame != Geographic {
		return errors.New("the mission is not in latitude and longitude")
	}
	if len(area.Outline) < 3 || len(area.Outline) > mostZoneAreaCorners {
		return fmt.Errorf("it needs from 3 to %d corners", mostZoneAreaCorners)
	}
	return m.checkZone(Zone{Outline: area.Outline})
}
