package importer

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/internal/format"
	"sortie/model/internal/geozones"
	"sortie/model/internal/reading"
	"sortie/model/internal/travel"
)

// mostZoneCorners, among the zones that one file adds, keeps the mission quick to draw and to save.
const mostZoneCorners = 250_000

// zoneChoice is what a mission takes of a file's zones.
type zoneChoice struct {
	mission model.Mission
	zones   []model.Zone
	outline []model.Position // of the area for which they were taken, if others were left out
	notes   []string
}

func (c *zoneChoice) choose(ctx context.Context, all []geozones.Zone) error {
	if !slices.ContainsFunc(all, isZone) {
		return noZonesAmong(all)
	}
	fresh := slices.DeleteFunc(slices.Clone(all), c.isInMission)
	if known := len(all) - len(fresh); known > 0 {
		c.notes = append(c.notes, format.Count(known, "zone is", "zones are")+" in the mission already")
	}
	taken := fresh
	if places := c.places(); len(places) > 0 && (c.overflow(fresh) != "" || slices.ContainsFunc(fresh, isFaulty)) {
		taken = c.narrow(ctx, fresh, places, countZones(all))
	}
	if err := errors.Join(ctx.Err(), faultsAmong(taken)); err != nil {
		return err
	}
	if overflow := c.overflow(taken); overflow != "" {
		return errors.New(overflow)
	}
	for _, z := range taken {
		for _, note := range z.Notes {
			c.notes = append(c.notes, z.Label+" "+note)
		}
		if isZone(z) {
			c.zones = append(c.zones, model.Zone{Name: z.Name, Outline: positionsOf(z.Outline), Radius: z.Radius})
		}
	}
	c.notes = slices.Compact(c.notes)
	_, err := c.mission.Apply(model.AddZones(c.zones...))
	return err
}

func isZone(z geozones.Zone) bool   { return !z.Skipped }
func isCircle(z geozones.Zone) bool { return z.Radius > 0 }
func isFaulty(z geozones.Zone) bool { return z.Fault != "" }

func countZones(all []geozones.Zone) (zones int) {
	for _, z := range all {
		if isZone(z) {
			zones++
		}
	}
	return zones
}

func positionsOf(outline []travel.Position) []model.Position {
	positions := make([]model.Position, len(outline))
	for i, at := range outline {
		positions[i] = model.Position(at)
	}
	return positions
}

func (c *zoneChoice) isInMission(z geozones.Zone) bool {
	same := func(a model.Position, b travel.Position) bool { return a == model.Position(b) }
	return isZone(z) && !isFaulty(z) && slices.ContainsFunc(c.mission.Zones, func(own model.Zone) bool {
		return own.Radius == z.Radius && slices.EqualFunc(own.Outline, z.Outline, same)
	})
}

// places are all that a plan may come to join, the base first.
func (c *zoneChoice) places() (places []travel.Position) {
	if base, ok := c.mission.Place(c.mission.Base); ok {
		places = append(places, travel.Position(base.At))
	}
	for _, p := range c.mission.Places {
		places = append(places, travel.Position(p.At))
	}
	for vehicle := range c.mission.Vehicles() {
		if u := c.mission.UnderwayOf(vehicle); u.Located {
			places = append(places, travel.Position(u.At))
		}
	}
	return places
}

// overflow says why the mission cannot hold some zones, or is "".
func (c *zoneChoice) overflow(zones []geozones.Zone) string {
	const advice = "; split the mission, or save only the zones that apply to it"
	if wanted := countZones(zones); len(c.mission.Zones)+wanted > model.MaxZones {
		return fmt.Sprintf("%s can matter to the mission, which holds at most %d and has %d already%s",
			format.Count(wanted, "zone", "zones"), model.MaxZones, len(c.mission.Zones), advice)
	}
	corners, largest := 0, geozones.Zone{}
	for _, z := range zones {
		if isZone(z) {
			corners += len(z.Outline)
		}
		if isZone(z) && len(z.Outline) > len(largest.Outline) {
			largest = z
		}
	}
	if corners > mostZoneCorners {
		return fmt.Sprintf("the zones that can matter have more than the limit of %d corners, counting "+
			"those added along long edges; simplify their outlines, starting with %s", mostZoneCorners, largest.Label)
	}
	return ""
}

// narrow leaves out what surely lies away from the mission: any such zone if they do not all
// fit, and otherwise only those that cannot be read. inFile counts the file's zones.
func (c *zoneChoice) narrow(
	ctx context.Context, all []geozones.Zone, places []travel.Position, inFile int,
) (taken []geozones.Zone) {
	var own, offered []travel.Zone
	for _, z := range c.mission.Zones { // they cause detours too
		shape := travel.Zone{Radius: z.Radius}
		for _, at := range z.Outline {
			shape.Outline = append(shape.Outline, travel.Position(at))
		}
		own = append(own, shape)
	}
	for _, z := range all {
		if isZone(z) && !isFaulty(z) {
			offered = append(offered, z.Zone)
		}
	}
	area, crowded := travel.AreaFor(places, own, offered, c.mission.Margin, model.MaxZones-len(own))
	fits := c.overflow(all) == ""
	var unread []string
	for _, z := range all {
		if fits && !isFaulty(z) || len(z.Outline) == 0 || ctx.Err() == nil && area.Meets(z.Zone) {
			taken = append(taken, z)
		} else if isFaulty(z) {
			unread = append(unread, z.Label)
		}
	}
	leftOut := countZones(all) - countZones(taken)
	if leftOut == 0 {
		return taken
	}
	c.outline = positionsOf(area.Outline())
	why := "the others lie away from the mission and from any detour"
	if crowded {
		why = "the others lie further from the mission, and a plan will warn if a detour goes that far"
	}
	c.notes = append(c.notes, fmt.Sprintf("%d of its %d zones were taken; %s", inFile-leftOut, inFile, why))
	if unread != nil {
		c.notes = append(c.notes, "of those left out, "+reading.Listed(slices.Compact(unread), 4)+" could not be read")
	}
	return taken
}

// faultsAmong names the first few zones that could not be read.
func faultsAmong(zones []geozones.Zone) error {
	const few = 5
	var faults []string
	for _, z := range zones {
		if isFaulty(z) {
			faults = append(faults, z.Label+": "+z.Fault)
		}
	}
	faults = slices.Compact(faults)
	if len(faults) > few {
		faults = append(faults[:few], fmt.Sprintf("and %d more cannot be read", len(faults)-few))
	}
	if faults == nil {
		return nil
	}
	return errors.New(strings.Join(faults, "\n"))
}

func noZonesAmong(skipped []geozones.Zone) error {
	text := "the file holds no polygons, closed paths or points with a radius"
	for _, z := range skipped[:min(len(skipped), 5)] {
		text += "\n" + z.Label + " " + z.Notes[0]
	}
	return errors.New(text)
}
