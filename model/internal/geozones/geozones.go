// Package geozones makes keep-out zones of the features of a map file. It never
// makes one smaller than the file may mean, and it accounts for every feature.
package geozones

import (
	"context"
	"fmt"
	"slices"

	"sortie/model/geo"
	"sortie/model/internal/features"
	"sortie/model/internal/travel"
)

// Zone is one ring or circle of a feature.
type Zone struct {
	travel.Zone
	Label, Name string
	// Notes say what was assumed, in words that follow the label.
	Notes []string
	// Fault says why the zone could not be read. It then lies somewhere within its
	// shape, or anywhere at all if it has no outline.
	Fault string
	// Skipped marks a shape that encloses nothing. It is there for its Notes.
	Skipped bool
}

// unknownRadius is the most, in metres, that a radius which cannot be read is supposed to be.
const unknownRadius = 60_000

// Options say what is known of a file as a whole.
type Options struct {
	// PlainNumbers is set if a number such as 1.500 can only have a decimal point.
	PlainNumbers bool
}

// Of gives the zones of some features, in their order.
func Of(ctx context.Context, all []features.Feature, o Options) (zones []Zone, err error) {
	areaNames := map[string]bool{}
	for _, f := range all {
		if len(f.Polygons) > 0 || slices.ContainsFunc(f.Lines, isClosed) {
			areaNames[f.Name] = f.Name != ""
		}
	}
	spare := mostAddedCorners
	for _, f := range all {
		r := featureReader{Feature: f, Options: o, spare: &spare}
		r.read(ctx, areaNames[f.Name])
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		zones = append(zones, r.zones...)
		if len(zones) > mostZones {
			return nil, errTooMany
		}
	}
	return zones, nil
}

const mostZones = 200_000

var errTooMany = fmt.Errorf("the file has more than the limit of %d rings, circles and paths; "+
	"save only the area that you need", mostZones)

type featureReader struct {
	features.Feature
	Options
	spare *int // corners that may still be added along the file's long edges
	zones []Zone
}

// read is told whether an area of the file has the feature's name.
func (r *featureReader) read(ctx context.Context, namesArea bool) {
	if r.Fault != "" {
		r.add(Zone{Fault: r.Fault})
		return
	}
	if err := r.OffGlobe(); err != nil {
		r.add(Zone{Fault: err.Error()})
		return
	}
	for _, polygon := range r.Polygons {
		r.addPolygon(ctx, polygon)
	}
	for _, line := range r.Lines {
		r.addPath(line)
	}
	if len(r.Points) > 0 {
		r.addPoints(namesArea)
	}
	if len(r.zones) == 0 {
		r.add(Zone{Fault: "it has no coordinates"})
	}
}

func (r *featureReader) add(z Zone) {
	if len(r.zones) > mostZones {
		return // Of refuses the file
	}
	z.Label = r.Label
	z.Name = r.Name
	if z.Name == "" {
		z.Name = r.Value("identifier", "designator", "zoneId")
	}
	r.zones = append(r.zones, z)
}

func (r *featureReader) addPolygon(ctx context.Context, rings features.Polygon) {
	if len(rings) == 0 {
		return
	}
	var notes []string
	others := notHoles(ctx, rings)
	if holes := len(rings) - 1 - len(others); holes == 1 {
		notes = append(notes, "has a hole, which is filled and kept out of too")
	} else if holes > 1 {
		notes = append(notes, fmt.Sprintf("has %d holes, which are filled and kept out of too", holes))
	}
	r.addRing(rings[0], notes...)
	for _, ring := range others {
		r.addRing(ring, "has a further ring that is not inside its first, which is kept out of as a zone of its own")
	}
}

func (r *featureReader) addRing(points []geo.Point, notes ...string) {
	z := Zone{Notes: notes}
	ring := cornersOf(points)
	switch {
	case len(ring) == 0 || circlesGlobe(ring):
		z.Fault = "its outline is empty or goes round the globe"
	case len(ring) < 3:
		z.Outline = ring
		z.Fault = "it needs three corners or more"
	default:
		var ok bool
		z.Outline, ok = followEdges(ring, r.spare)
		if !ok {
			z.Fault = "its edges are too long to follow; save only the area that you need"
		}
	}
	r.add(z)
}

func (r *featureReader) addPath(line []geo.Point) {
	if isClosed(line) {
		r.addRing(line, "is a closed path, and the area inside it is kept out of")
		return
	}
	z := Zone{Skipped: true, Notes: []string{"was skipped: it is an open path; close it to keep out of what is inside"}}
	z.Outline = cornersOf(line)
	if size, err := radiusAmong(r.Properties, r.Options); err != nil || size.metres > 0 {
		z = Zone{Zone: z.Zone, Fault: "it is an open path with a radius; draw the corridor as a polygon"}
		z.Radius = max(size.metres, unknownRadius)
	}
	r.add(z)
}

func (r *featureReader) addPoints(namesArea bool) {
	var z Zone
	size, err := radiusAmong(r.Properties, r.Options)
	isCircle := r.Value("extent.subType", "subType") != ""
	hasArea := slices.ContainsFunc(r.zones, func(z Zone) bool { return !z.Skipped })
	switch {
	case err != nil:
		z.Radius = unknownRadius
		z.Fault = err.Error()
	case size.metres > 0:
		z.Radius = size.metres
		z.Notes = size.notes
	case hasArea && !isCircle: // the pin that carries the area's name
		return
	case namesArea && !isCircle:
		z.Skipped = true
		z.Notes = []string{"was skipped: it is a point with no radius, taken to label the area of that name"}
	default:
		z.Radius = unknownRadius
		z.Fault = "it is a point with no radius; give it a property such as radius = 500 m, or remove it"
	}
	for _, p := range r.Points {
		z.Outline = []travel.Position{{X: p.Lon, Y: p.Lat}}
		r.add(z)
	}
}
