package importer

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/internal/format"
	"sortie/model/internal/geozones"
	"sortie/model/internal/places"
	"sortie/model/internal/reading"
	"sortie/model/internal/travel"
)

// mostZoneCorners, among the zones that one file adds, keeps the mission quick to draw and to save.
const mostZoneCorners = 250_000

// zoneChoice is what a mission takes of a file's zones.
type zoneChoice struct {
	*job
	source *Source
	found  ZoneImport
}

func (c *zoneChoice) choose(all []geozones.Zone) error {
	if len(all) == 0 {
		return errors.New("the file holds no zones: areas, lines, or points with a radius")
	}
	taken := slices.DeleteFunc(slices.Clone(all), c.isInMission)
	if known := len(all) - len(taken); known > 0 {
		c.say(format.Count(known, "zone is", "zones are") + " in the mission already")
	}
	if places := c.positions(); len(places) > 0 && (c.overflow(taken) != "" || slices.ContainsFunc(taken, isOpen)) {
		taken = c.narrow(taken, places, len(all))
	}
	if err := cmp.Or(c.ctx.Err(), c.askOfRadii(taken), c.askOfFaults(taken)); err != nil {
		return err
	}
	for _, z := range taken {
		if isFaulty(z) {
			c.say(z.Label + ": " + z.Fault + "; it was left out, and a route may cross it")
			continue
		}
		if z.Note != "" {
			c.say(z.Label + " " + z.Note)
		}
		c.found.Zones = append(c.found.Zones, model.Zone{Name: z.Name, Outline: z.Outline, Radius: z.Radius})
	}
	if overflow := c.overflow(slices.DeleteFunc(taken, isFaulty)); overflow != "" {
		return errors.New(overflow)
	}
	_, err := c.mission.Apply(model.AddZones(c.found.Zones...))
	return err
}

func isFaulty(z geozones.Zone) bool { return z.Fault != "" }

// isOpen is true of a zone that cannot be taken without a question.
func isOpen(z geozones.Zone) bool { return isFaulty(z) || z.Doubt != "" }

// askOfRadii asks about the first radius that has several readings. The answer holds for all of its kind.
func (c *zoneChoice) askOfRadii(zones []geozones.Zone) error {
	i := slices.IndexFunc(zones, func(z geozones.Zone) bool { return z.Doubt != "" })
	if i < 0 {
		return nil
	}
	z := zones[i]
	option := func(label, answer string, metres float64) reading.Option {
		return reading.FlagOption(label, "its radius is "+format.Length(metres, "m"), string(setRadius), answer)
	}
	if z.Least > 0 {
		return c.question(z.Label+": how large is its "+z.Doubt+", and any other like it?",
			option("The larger", geozones.Larger, z.Radius), option("The smaller", geozones.Smaller, z.Least))
	}
	const nauticalMile = 1852
	return c.question(z.Label+": in which unit is its "+z.Doubt+", and any other that has none?",
		option("Kilometres", "km", z.Radius/nauticalMile*1000), option("Nautical miles", "NM", z.Radius),
		option("Metres", "m", z.Radius/nauticalMile))
}

// askOfFaults names the first few records that cannot be read, unless the planner leaves them out.
func (c *zoneChoice) askOfFaults(zones []geozones.Zone) error {
	var faults []string
	var options []reading.Option
	sound := 0
	for _, z := range zones {
		if !isFaulty(z) {
			sound++
			continue
		}
		faults = append(faults, z.Label+": "+z.Fault)
		if len(z.Outline) == 1 && z.Radius > 0 {
			const effect = "each such point is a circle of "
			options = []reading.Option{
				reading.FlagOption("Give each 100 m", effect+"100 m", string(setRadius), "100m"),
				reading.FlagOption("Give each 1 km", effect+"1 km", string(setRadius), "1km"),
			}
		}
	}
	faults = slices.Compact(faults)
	if faults == nil || c.choices.last(places.Unreadable) == places.Skip {
		return nil
	}
	text := strings.Join(faults[:min(len(faults), 3)], "; ")
	if len(faults) > 3 {
		text += fmt.Sprintf("; and %d more cannot be read", len(faults)-3)
	}
	effect := format.Count(sound, "zone is", "zones are") + " taken, and a route may cross what is left out"
	return c.question(text+". Go on without them?",
		append(options, reading.FlagOption("Leave them out", effect, places.Unreadable, places.Skip))...)
}

func (c *zoneChoice) isInMission(z geozones.Zone) bool {
	return !isOpen(z) && slices.ContainsFunc(c.mission.Zones, func(own model.Zone) bool {
		return own.Radius == z.Radius && slices.Equal(own.Outline, z.Outline)
	})
}

// positions are all that a plan may come to join, the base first.
func (c *zoneChoice) positions() (places []travel.Position) {
	if base, ok := c.mission.Place(c.mission.Base); ok {
		places = append(places, base.At)
	}
	for _, p := range c.mission.Places {
		places = append(places, p.At)
	}
	for vehicle := range c.mission.Vehicles {
		if u := c.mission.Vehicle(vehicle).State; u.Located {
			places = append(places, u.At)
		}
	}
	return places
}

// overflow says why the mission cannot hold some zones, or is "".
func (c *zoneChoice) overflow(zones []geozones.Zone) string {
	const advice = "; split the mission, or save only the zones that apply to it"
	if wanted := len(zones); len(c.mission.Zones)+wanted > model.MaxZones {
		return fmt.Sprintf("%s can matter to the mission, which holds at most %d and has %d already%s",
			format.Count(wanted, "zone", "zones"), model.MaxZones, len(c.mission.Zones), advice)
	}
	corners, largest := 0, geozones.Zone{}
	for _, z := range zones {
		corners += len(z.Outline)
		if len(z.Outline) > len(largest.Outline) {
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
func (c *zoneChoice) narrow(all []geozones.Zone, places []travel.Position, inFile int) (taken []geozones.Zone) {
	var own, offered []travel.Zone
	for _, z := range c.mission.Zones { // they cause detours too
		own = append(own, travel.Zone{Outline: z.Outline, Radius: z.Radius})
	}
	for _, z := range all {
		if !isOpen(z) {
			offered = append(offered, z.Zone)
		}
	}
	area, crowded := travel.AreaFor(places, own, offered, c.mission.Margin(), model.MaxZones-len(own))
	fits := c.overflow(all) == ""
	var unread []string
	for _, z := range all {
		if fits && !isOpen(z) || len(z.Outline) == 0 || c.ctx.Err() == nil && area.Meets(z.Zone) {
			taken = append(taken, z)
		} else if isOpen(z) {
			unread = append(unread, z.Label)
		}
	}
	leftOut := len(all) - len(taken)
	if leftOut == 0 {
		return taken
	}
	if outline := area.Outline(); outline != nil {
		c.found.areas = []model.ZoneArea{{File: c.source.name, Outline: outline}}
	}
	why := "the others lie away from the mission and from any detour"
	if crowded {
		why = "the others lie further from the mission, and a plan will warn if a detour goes that far"
	}
	c.say(fmt.Sprintf("%d of its %d zones were taken; %s", inFile-leftOut, inFile, why))
	if unread != nil {
		c.say("of those left out, " + reading.Listed(slices.Compact(unread), 4) + " could not be read")
	}
	return taken
}
