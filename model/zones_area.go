package model

import (
	"errors"
	"fmt"
	"slices"

	"sortie/model/internal/travel"
)

// ZoneArea is the ground for which a file's keep-out zones were taken, when others were
// left out. A plan that goes beyond it carries a warning.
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

// zoneAreaCheck tells where the zones that were left out of a file cannot matter.
type zoneAreaCheck struct {
	file   string
	covers func(travel.Position) bool
}

func (m Mission) zoneAreaChecks() (checks []zoneAreaCheck) {
	for _, area := range m.ZoneAreas {
		covers := travel.Within(convertPositions[travel.Position](area.Outline), m.Margin)
		checks = append(checks, zoneAreaCheck{area.File, covers})
	}
	return checks
}

// zoneAreaWarnings name the files whose other zones a route may enter.
func (p problem) zoneAreaWarnings(route []Leg) (warnings []string) {
	for _, check := range p.zoneAreas {
		if what := p.firstBeyond(check, route); what != "" {
			warnings = append(warnings, fmt.Sprintf("%s lies beyond the area for which keep-out zones were taken "+
				"from “%s”, so the route may cross zones that were left out; import that file again", what, check.file))
		}
	}
	return warnings
}

// firstBeyond names a place or a detour that is not covered, or gives "".
func (p problem) firstBeyond(check zoneAreaCheck, route []Leg) string {
	isBeyond := func(at Position) bool { return !check.covers(travel.Position(at)) }
	for _, place := range p.places {
		if isBeyond(place.At) {
			return "“" + place.Name + "”"
		}
	}
	for _, leg := range route {
		if slices.ContainsFunc(leg.Via, isBeyond) {
			to := slices.IndexFunc(p.places, func(place Place) bool { return place.ID == leg.To })
			return "the detour on the way to “" + p.places[to].Name + "”"
		}
	}
	return ""
}
