// Package geozones makes keep-out zones of the features of a map file. It never
// makes one smaller than the file may mean, and it accounts for every feature.
package geozones

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"sortie/model/geo"
	"sortie/model/internal/features"
	"sortie/model/internal/format"
	"sortie/model/internal/travel"
)

// Zone is one ring, line or circle of a feature.
type Zone struct {
	travel.Zone
	Label, Name string
	// Note says how it was taken, in words that follow the label.
	Note string
	// Fault says why the zone could not be read. It then lies somewhere within its
	// shape, or anywhere at all if it has no outline.
	Fault string
	// Doubt says what its radius is written as, if that is not yet settled. Radius is then
	// the larger reading and Least the smaller, or 0 if it only lacks its unit.
	Doubt string
	Least float64
}

// UnknownRadius is the most, in metres, that a radius which cannot be read is supposed to be.
const UnknownRadius = 60_000

// Options say what is known of a file as a whole.
type Options struct {
	// PlainNumbers is set if a number such as 1.500 can only have a decimal point.
	PlainNumbers bool

	// The planner's answers; see SetRadius.
	choice       string
	unit, radius float64
}

const mostZones = 200_000

// Of gives the zones of some features, in their order, and counts the pins that only label an area.
func Of(ctx context.Context, all []features.Feature, o Options) (zones []Zone, pins int, err error) {
	r := reader{Options: o, ctx: ctx, spare: mostAddedCorners, areas: areasOf(all)}
	for _, r.Feature = range all {
		r.read()
		if ctx.Err() != nil {
			return nil, 0, ctx.Err()
		}
		if len(r.zones) > mostZones {
			return nil, 0, fmt.Errorf("the file has more than the limit of %d rings, circles and paths; "+
				"save only the area that you need", mostZones)
		}
	}
	return r.zones, r.pins, nil
}

type reader struct {
	Options
	features.Feature // the one being read
	ctx              context.Context
	areas            *areas
	spare            int // corners that may still be added along the file's long edges
	zones            []Zone
	first            int // of the feature's zones
	pins             int
}

func (r *reader) read() {
	r.first = len(r.zones)
	switch err := r.OffGlobe(); {
	case r.Fault != "":
		r.add(Zone{Fault: r.Fault})
	case err != nil:
		r.add(Zone{Fault: err.Error()})
	case len(r.Points)+len(r.Lines)+len(r.Polygons) == 0:
		r.add(Zone{Fault: "it has no shape"})
	default:
		for _, polygon := range r.Polygons {
			r.addPolygon(polygon)
		}
		for _, line := range r.Lines {
			r.addPath(line)
		}
		r.addPoints()
	}
}

// add passes over a shape that the feature has just had, such as the floor under the lid of a solid.
func (r *reader) add(z Zone) {
	z.Label, z.Name = r.Label, cmp.Or(r.Name, r.Value("identifier", "designator", "zoneId"))
	const recent = 8
	isSame := func(other Zone) bool {
		return z.Fault == other.Fault && z.Radius == other.Radius && len(z.Outline) == len(other.Outline) &&
			isSameRing(z.Outline, other.Outline)
	}
	if len(r.zones) <= mostZones && !slices.ContainsFunc(r.zones[max(r.first, len(r.zones)-recent):], isSame) {
		r.zones = append(r.zones, z)
	}
}

func (r *reader) addPolygon(rings features.Polygon) {
	note, others := "", notHoles(r.ctx, rings)
	if holes := len(rings) - 1 - len(others); holes > 0 {
		note = "has " + format.Count(holes, "hole, which is", "holes, which are") + " filled and kept out of too"
	}
	r.addRing(rings[0], note)
	for _, ring := range others {
		r.addRing(ring, "has a further ring that is not inside its first, which is kept out of as a zone of its own")
	}
}

func (r *reader) addRing(points []geo.Point, note string) {
	z, ring := Zone{Note: note}, cornersOf(points)
	switch {
	case circlesGlobe(ring):
		z.Fault = "its outline goes round the globe"
	case len(ring) == 1:
		z.Outline, z.Fault = ring, "its outline is a single point"
	case isWall(ring) && r.areas.haveCorners(points):
		return
	case isWall(ring):
		r.addLine(ring)
		return
	default:
		var ok bool
		z.Outline, ok = followEdges(ring, &r.spare)
		if !ok {
			z.Fault = "its edges are too long to follow; save only the area that you need"
		}
	}
	r.add(z)
}

func (r *reader) addPath(line []geo.Point) {
	path := slices.Compact(positionsOf(line))
	switch size, err := r.radiusAmong(r.Properties); {
	case isClosed(line):
		r.addRing(line, "is a closed path, and the area inside it is kept out of")
	case err != nil || size.most > 0 || len(path) < 2:
		z := Zone{Fault: "it is a line with a radius or of no length; draw its corridor as a polygon"}
		z.Outline, z.Radius = path, max(size.most, UnknownRadius)
		r.add(z)
	default:
		r.addLine(path)
	}
}

func (r *reader) addLine(path []travel.Position) {
	z := Zone{Note: "is a line, which no route crosses or comes nearer to than the margin"}
	z.Outline, _ = followEdges(strip(path), &r.spare)
	r.add(z)
}

func (r *reader) addPoints() {
	if len(r.Points) == 0 {
		return
	}
	var z Zone
	size, err := r.radiusAmong(r.Properties)
	isPin := err == nil && size.most == 0 && r.Value("extent.subType", "subType") == ""
	switch {
	case size.isBare:
		z.Radius, z.Doubt = size.most*unitOf("NM"), size.written
	case size.least < size.most && r.choice == "":
		z.Radius, z.Least, z.Doubt = size.most, size.least, size.written
	case size.most > 0 && r.choice == Smaller:
		z.Radius = size.least
	case size.most > 0 || r.radius > 0:
		z.Radius = cmp.Or(size.most, r.radius)
	case err != nil:
		z.Radius, z.Fault = UnknownRadius, err.Error()
	default:
		z.Radius, z.Fault = UnknownRadius, "it is a point with no radius"
	}
	for _, p := range r.Points {
		if isPin && (len(r.Polygons) > 0 || r.areas.areLabelledBy(r.Name, p)) {
			r.pins++
			continue
		}
		z.Outline = []travel.Position{{X: p.Lon, Y: p.Lat}}
		r.add(z)
	}
}
