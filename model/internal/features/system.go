package features

import (
	"regexp"
	"strings"

	"sortie/model/geo"
	"sortie/model/internal/projection"
)

// system is what a layer's coordinates are in. The zero value is WGS 84 in degrees.
type system struct {
	projection.System
	unknown error // why they cannot be converted
}

func systemOf(s projection.System, err error) system { return system{s, err} }

// place turns the x and y of a feature, held as Lon and Lat, into degrees. Where a point's own
// are missing or cannot be converted, its columns of degrees are taken.
func (r *reader) place(f *Feature, s system) error {
	lacksPoint := len(f.Points) == 0 && f.Fault == ""
	if len(f.Lines)+len(f.Polygons) == 0 && (lacksPoint || s.unknown != nil || s.UnknownDatum != "") {
		at, keys := degreesAmong(f.Properties)
		if keys != "" && (lacksPoint || s.unknown != nil || strings.Contains(strings.ToUpper(keys), "WGS")) {
			f.Points = []geo.Point{at}
			r.remark("positions were taken from the columns " + keys)
			return nil
		}
	}
	if !f.hasGeometry() || s.unknown != nil {
		return s.unknown
	}
	if s.UnknownDatum != "" {
		r.UnknownDatum = excerpt(s.UnknownDatum)
	}
	if s.InDegrees() && s.Datum.Shift == [7]float64{} {
		return nil
	}
	if !s.InDegrees() && f.OffGlobe() == nil {
		f.discard("its coordinates look like degrees, but the file says that they are projected")
	}
	for _, run := range f.runs() {
		for i, p := range run {
			converted, ok := s.Unproject(p.Lon, p.Lat)
			if !ok {
				f.discard("x %v, y %v lies outside the file's coordinate system", p.Lon, p.Lat)
				return nil
			}
			run[i] = converted
		}
	}
	return nil
}

var (
	latitudeKey  = regexp.MustCompile(`(?i)(?:^|[^a-z]|wgs)lat(?:itude)?(?:[^a-z]|$)`)
	longitudeKey = regexp.MustCompile(`(?i)(?:^|[^a-z]|wgs)(?:lon|lng|long|longitude)(?:[^a-z]|$)`)
)

// degreesAmong finds the first latitude and longitude among properties. keys names them, or is "".
func degreesAmong(properties []Property) (at geo.Point, keys string) {
	var lat, lon Property
	for _, p := range properties {
		if lat.Key == "" && latitudeKey.MatchString(p.Key) {
			lat = p
		} else if lon.Key == "" && longitudeKey.MatchString(p.Key) {
			lon = p
		}
	}
	at, ok := pointOf(lon.Value, lat.Value)
	if !ok || at.Check() != nil {
		return at, ""
	}
	return at, excerpt(lat.Key) + " and " + excerpt(lon.Key)
}
