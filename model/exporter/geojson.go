package exporter

import (
	"encoding/json"
	"fmt"
	"math"

	"github.com/paulmach/orb"

	"sortie/model"
	"sortie/model/internal/flightplan"
	"sortie/model/internal/workbook"
)

type geoCollection struct {
	Type     string       `json:"type"`
	Name     string       `json:"name"`
	PlanCode string       `json:"plan_code"`
	Replaces string       `json:"replaces,omitempty"`
	Features []geoFeature `json:"features"`
}

type geoFeature struct {
	Type       string        `json:"type"`
	Properties geoProperties `json:"properties"`
	Geometry   geoGeometry   `json:"geometry"`
}

// geoProperties carry the height, since a third coordinate would be above the ellipsoid.
type geoProperties struct {
	Name     string   `json:"name"`
	Role     string   `json:"role"`
	Stop     *int     `json:"stop,omitempty"`
	Notes    string   `json:"notes,omitempty"`
	Distance float64  `json:"distance"`
	Seconds  float64  `json:"seconds"`
	Altitude *float64 `json:"altitude_above_base,omitempty"`
	Caution  string   `json:"caution,omitempty"`

	NotBefore string       `json:"not_before,omitempty"`
	Due       string       `json:"due,omitempty"`
	Why       model.Reason `json:"why,omitempty"` // it is left over

	// These are for a team. The colours have the names that simplestyle gives them.
	Vehicle      int    `json:"vehicle,omitempty"`
	VehicleName  string `json:"vehicle_name,omitempty"`
	Flight       int    `json:"flight,omitempty"`
	LineColour   string `json:"stroke,omitempty"`
	MarkerColour string `json:"marker-color,omitempty"`

	details []model.Detail
}

// geoKeys are the keys of geoProperties, which no detail may take.
var geoKeys = []string{
	"name", "role", "stop", "notes", "distance", "seconds", "altitude_above_base", "caution", "not_before", "due",
	"why", "vehicle", "vehicle_name", "flight", "stroke", "marker-color",
}

// MarshalJSON writes the details after our own properties, in their order and as text.
func (p geoProperties) MarshalJSON() ([]byte, error) {
	type withoutDetails geoProperties
	data, err := json.Marshal(withoutDetails(p))
	if err != nil {
		return nil, err
	}
	for _, d := range p.details {
		key, _ := json.Marshal(d.Heading) // any string can be written
		value, _ := json.Marshal(d.Value)
		data = fmt.Appendf(data[:len(data)-1], ",%s:%s}", key, value)
	}
	return data, nil
}

type geoGeometry struct {
	Type        string       `json:"type"`
	Coordinates orb.Geometry `json:"coordinates"`
}

func (e *export) geoJSON() ([]byte, error) {
	file := geoCollection{Type: "FeatureCollection", Name: e.fileTitle(), PlanCode: e.code, Replaces: e.plan.Replaces}
	add := func(p geoProperties, g orb.Geometry) {
		file.Features = append(file.Features, geoFeature{"Feature", p, geoGeometry{g.GeoJSONType(), g}})
	}
	details := workbook.DetailColumns(e.mission.Places, geoKeys...)
	for _, v := range e.marks() {
		place := e.geoPlace(v)
		place.details = titledDetails(details, v.Place.ID)
		add(place, orb.Point{v.Place.At.X, v.Place.At.Y})
	}
	ground := flightplan.GroundOf(e.mission, 0)
	for _, flight := range e.file.flights {
		if lines := cutAtDateLine(ground.Split(pathOf(flight.Visits))); len(lines) == 1 {
			add(e.geoRoute(flight), lines[0])
		} else {
			add(e.geoRoute(flight), lines)
		}
	}
	for _, z := range e.mission.Zones {
		add(geoProperties{Name: z.Name, Role: "keep-out"}, cutRing(closedRing(ground.Outline(z))))
	}
	data, err := json.MarshalIndent(file, "", " ")
	return append(data, '\n'), err
}

func (e *export) geoPlace(v mark) geoProperties {
	p := geoProperties{
		Name: v.Place.Name, Role: v.role, Notes: v.Place.Notes,
		Distance: math.Round(v.Total*10) / 10, Seconds: math.Round(v.Arrival.Seconds()),
		NotBefore: e.clockOf(v.Place.NotBefore), Due: e.clockOf(v.Place.Due), Why: v.why,
	}
	if v.why == "" {
		p.Stop = &v.Number
	}
	if v.isOwn {
		f := e.flights[v.Flight]
		p.Vehicle, p.VehicleName, p.Flight = f.Vehicle+1, e.callSign(f.Vehicle), f.Number
		p.MarkerColour = "#" + e.colourOf(f).hex()
	}
	return p
}

func (e *export) geoRoute(f model.Flight) geoProperties {
	p := geoProperties{
		Name: e.flightName(f), Role: "route", Caution: e.cautionWords(f),
		Distance: math.Round(f.Distance*10) / 10, Seconds: math.Round(f.Duration.Seconds()),
	}
	if e.hasHeight(f) && !e.mission.Terrain.Follow { // or no one height above the base holds
		p.Altitude = &f.Altitude
	}
	if e.isTeam() {
		p.Vehicle, p.VehicleName, p.Flight = f.Vehicle+1, e.callSign(f.Vehicle), f.Number
		p.LineColour = "#" + e.colourOf(f).hex()
	}
	return p
}

// cutAtDateLine gives lines of which none crosses ±180°.
func cutAtDateLine(path []model.Position) orb.MultiLineString {
	lines := orb.MultiLineString{{{path[0].X, path[0].Y}}}
	for i, to := range path[1:] {
		from := path[i]
		if math.Abs(to.X-from.X) > 180 {
			edge := math.Copysign(180, from.X)
			lat := from.Y
			if span := to.X + 2*edge - from.X; span != 0 {
				lat += (to.Y - from.Y) * (edge - from.X) / span
			}
			lines[len(lines)-1] = append(lines[len(lines)-1], orb.Point{edge, lat})
			lines = append(lines, orb.LineString{{-edge, lat}})
		}
		lines[len(lines)-1] = append(lines[len(lines)-1], orb.Point{to.X, to.Y})
	}
	return lines
}

// cutRing gives a polygon for each side of the date line that a ring reaches.
func cutRing(ring []model.Position) orb.MultiPolygon {
	var sides [2]orb.Ring
	for i, line := range cutAtDateLine(ring) {
		sides[i%2] = append(sides[i%2], line...)
	}
	if sides[1] != nil {
		return orb.MultiPolygon{{sides[0]}, {append(sides[1], sides[1][0])}}
	}
	return orb.MultiPolygon{{sides[0]}}
}
