// Package projection knows coordinate systems by their codes and definitions, and lays rasters on the globe.
package projection

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"sortie/model/geo"
)

const (
	degree           = math.Pi / 180
	equatorialRadius = 6378137.0
)

// System is what a file's coordinates are in. The zero value is WGS 84 in degrees.
type System struct {
	geo.Projection
	// UnknownDatum names the datum if the way from it to WGS 84 is not known. Positions then stay on it.
	UnknownDatum string
}

// WebMercator is the system of map tiles.
var WebMercator = System{Projection: geo.Projection{
	Method: geo.Mercator, Datum: geo.Datum{Ellipsoid: geo.Ellipsoid{Radius: equatorialRadius}},
}}

// UTM is a zone from 1 to 60.
func UTM(zone int, south bool) System { return System{Projection: geo.UTMZone(zone, south)} }

// InDegrees is true if nothing is projected.
func (s *System) InDegrees() bool { return s.Method == geo.Unprojected }

// NotConverted names a system that Sortie does not know, with the way out.
func NotConverted(name string) error {
	return fmt.Errorf("the coordinates are in %.80s, a system that Sortie does not convert; "+
		"save the file in WGS 84 (EPSG:4326) with a GIS program such as QGIS", name)
}

var (
	codeInName      = regexp.MustCompile(`(?i)(?:^|(?:EPSG|ESRI)\b.*\D|EPSG\D?)(\d+)$`)
	degreesName     = regexp.MustCompile(`(?:crs8[34]h?|^wgs84)$`)
	notAlphanumeric = regexp.MustCompile(`[^a-z0-9]`)
)

func squeezed(name string) string { return notAlphanumeric.ReplaceAllString(strings.ToLower(name), "") }

// OfName reads a name such as "EPSG:27700" or "urn:ogc:def:crs:EPSG::32632".
func OfName(name string) (System, error) {
	name = strings.TrimSpace(name[:min(len(name), 200)])
	if degreesName.MatchString(squeezed(name)) {
		return System{}, nil
	}
	if m := codeInName.FindStringSubmatch(name); m != nil {
		code, _ := strconv.Atoi(m[1]) // one that is too long matches none
		if s, _, ok := OfCode(code); ok {
			return s, nil
		}
	}
	return System{}, NotConverted("“" + name + "”")
}
