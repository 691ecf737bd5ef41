package exporter

import (
	"encoding/json"
	"fmt"
	"math"
	"strings"

	"sortie/model"
	"sortie/model/internal/workbook"
)

type geoCollection struct {
	Type     string       `json:"type"`
	Name     string       `json:"name"`
	PlanCode string       `json:"plan_code"`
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

	// These are for several vehicles. The colours have the names that simplestyle gives them.
	Vehicle      int    `json:"vehicle,omitempty"`
	Flight       int    `json:"flight,omitempty"`
	LineColour   string `json:"stroke,omitempty"`
	MarkerColour string `json:"marker-color,omitempty"`
	Caution      string `json:"caution,omitempty"`

	details []model.Detail
}

// geoKeys are the keys of geoProperties that the mission can have.
func (e *export) geoKeys() []string {
	keys := []string{"name", "role", "stop", "notes", "distance", "seconds", "altitude_above_base"}
	if e.isTeam() {
		return append(keys, "vehicle", "flight", "stroke", "marker-color", "caution")
	}
	return keys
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
	Type        string          `json:"type"`
	Coordinates json.RawMessage `json:"coordinates"`
}

func geometry[T any](kind string, coordinates T) geoGeometry {
	data, _ := json.Marshal(coordinates) // a mission's numbers are all finite
	return geoGeometry{kind, data}
}

func (e *export) geoJSON() ([]byte, error) {
	file := geoCollection{Type: "FeatureCollection", Name: e.fileTitle(), PlanCode: e.code}
	add := func(p geoProperties, g geoGeometry) {
		file.Features = append(file.Features, geoFeature{"Feature", p, g})
	}
	details := workbook.DetailColumns(e.mission.Places, e.geoKeys()...)
	for _, v := range e.places() {
		place := geoProperties{
			Name: v.Place.Name, Role: e.roleOf(v.Place), Stop: &v.Number, Notes: v.Place.Notes,
			Distance: math.Round(v.Total*10) / 10, Seconds: math.Round(v.Arrival.Seconds()),
			details: titledDetails(details, v.Place.ID),
		}
		if e.isOfOneVehicle(v) {
			flight := e.flights[v.Flight]
			place.Vehicle, place.Flight = flight.Vehicle+1, flight.Number
			place.MarkerColour = "#" + e.colourOf(flight).hex()
		}
		add(place, geometry("Point", [2]float64{v.Place.At.X, v.Place.At.Y}))
	}
	drawn := e.drawing()
	for i, flight := range e.file.flights {
		route := geoProperties{
			Name: e.flightName(flight), Role: "route",
			Distance: math.Round(flight.Distance*10) / 10, Seconds: math.Round(flight.Duration.Seconds()),
		}
		if !e.mission.Terrain.Follow { // or no one height above the base holds
			route.Altitude = &flight.Altitude
		}
		if e.isTeam() {
			route.Vehicle, route.Flight = flight.Vehicle+1, flight.Number
			route.LineColour = "#" + e.colourOf(flight).hex()
			route.Caution = strings.Join(e.closePasses(flight), " ")
		}
		if lines := cutAtDateLine(drawn.routes[i]); len(lines) == 1 {
			add(route, geometry("LineString", lines[0]))
		} else {
			add(route, geometry("MultiLineString", lines))
		}
	}
	for i, z := range e.mission.Zones {
		add(geoProperties{Name: z.Name, Role: "keep-out"}, geometry("MultiPolygon", cutRing(drawn.rings[i])))
	}
	data, err := json.MarshalIndent(file, "", " ")
	return append(data, '\n'), err
}

// cutAtDateLine gives lines of which none crosses ±180°.
func cutAtDateLine(path []model.Position) [][][2]float64 {
	lines := [][][2]float64{{{path[0].X, path[0].Y}}}
	for i, to := range path[1:] {
		from := path[i]
		if math.Abs(to.X-from.X) > 180 {
			edge := math.Copysign(180, from.X)
			lat := from.Y
			if span := to.X + 2*edge - from.X; span != 0 {
				lat += (to.Y - from.Y) * (edge - from.X) / span
			}
			lines[len(lines)-1] = append(lines[len(lines)-1], [2]float64{edge, lat})
			lines = append(lines, [][2]float64{{-edge, lat}})
		}
		lines[len(lines)-1] = append(lines[len(lines)-1], [2]float64{to.X, to.Y})
	}
	return lines
}

// cutRing gives a polygon for each side of the date line that a ring reaches.
func cutRing(ring []model.Position) (polygons [][][][2]float64) {
	var sides [2][][2]float64
	for i, line := range cutAtDateLine(ring) {
		sides[i%2] = append(sides[i%2], line...)
	}
	if sides[1] != nil {
		return [][][][2]float64{{sides[0]}, {append(sides[1], sides[1][0])}}
	}
	return [][][][2]float64{{sides[0]}}
}
