package geo

import (
	"fmt"
	"math"
)

const (
	equatorialRadius = 6378137.0
	flattening       = 1 / 298.257223563
	polarRadius      = equatorialRadius * (1 - flattening)
	degree           = math.Pi / 180
)

// Point is a position in degrees, north and east positive.
type Point struct{ Lat, Lon float64 }

// Check reports a latitude beyond a pole or a longitude beyond ±180°.
func (p Point) Check() error {
	if !(math.Abs(p.Lat) <= 90) {
		return fmt.Errorf("latitude %v is not between -90 and 90", p.Lat)
	}
	if !(math.Abs(p.Lon) <= 180) {
		return fmt.Errorf("longitude %v is not between -180 and 180", p.Lon)
	}
	return nil
}

// WrapLongitude brings a longitude into [-180, 180).
func WrapLongitude(lon float64) float64 {
	lon = math.Remainder(lon, 360)
	if lon == 180 {
		return -180
	}
	return lon
}
