package features

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"sortie/model/internal/projection"
)

// system is a coordinate reference system that is read. The zero value is WGS 84 in degrees.
type system struct {
	datum       string // if it is not WGS 84, but is taken for it
	zone        int    // of UTM; 0 for none
	south       bool
	webMercator bool
}

// nearDatums are within about two metres of WGS 84.
var nearDatums = []struct {
	name    string
	spelled *regexp.Regexp // in a definition, in lower case and without spaces or signs
}{
	{"ETRS89", regexp.MustCompile(`^d?(etrs|europeanterrestrialreferencesystem)(19)?89`)},
	{"NAD83", regexp.MustCompile(`^d?(nad|northamerican(datum)?)(19)?83`)},
	{"NAD83(CSRS)", regexp.MustCompile(`^nad83canadian`)},
	{"GDA94", regexp.MustCompile(`^d?(gda|geocentricdatumofaustralia)(19)?94`)},
	{"GDA2020", regexp.MustCompile(`^d?(gda|geocentricdatumofaustralia)2020`)},
	{"JGD2000", regexp.MustCompile(`^d?(jgd|japanesegeodeticdatum)2000`)},
	{"JGD2011", regexp.MustCompile(`^d?(jgd|japanesegeodeticdatum)20(11|24)`)},
	{"SIRGAS 2000", regexp.MustCompile(`^d?(sirgas|sistemadereferenciageocentricoparalasamericas)2000`)},
	{"NZGD2000", regexp.MustCompile(`^d?(nzgd|newzealandgeodeticdatum)2000`)},
}

func otherSystem(name string) error {
	return fmt.Errorf("the coordinates are in %s, a projected system or a datum that Sortie does not convert; "+
		"save the file in WGS 84 (EPSG:4326) with a GIS program such as QGIS", name)
}

func systemOfCode(epsg int) (system, bool) {
	s, datum, ok := projection.OfCode(epsg)
	return system{datum: datum, zone: s.Zone, south: s.South, webMercator: s.WebMercator}, ok
}

var codeInName = regexp.MustCompile(`(?i)(?:^|(?:EPSG|ESRI)\b.*\D|EPSG\D)(\d+)$`)

// systemOfName reads a name such as "urn:ogc:def:crs:EPSG::32632".
func systemOfName(name string) (system, error) {
	name = excerpt(name)
	switch plain := squeezed(name); {
	case strings.HasSuffix(plain, "crs84"), strings.HasSuffix(plain, "crs84h"), plain == "wgs84":
		return system{}, nil
	case strings.HasSuffix(plain, "crs83"):
		return system{datum: "NAD83"}, nil
	}
	if m := codeInName.FindStringSubmatch(name); m != nil {
		code, _ := strconv.Atoi(m[1]) // one that is too long matches none
		if s, ok := systemOfCode(code); ok {
			return s, nil
		}
	}
	return system{}, otherSystem("“" + name + "”")
}

var (
	notAlphanumeric = regexp.MustCompile(`[^a-z0-9]`)
	wgs84Datum      = regexp.MustCompile(`^d?(wgs|worldgeodeticsystem)(19)?84`)
	webMercatorName = regexp.MustCompile(`auxiliarysphere|pseudomercator|webmercator`)
	// clause matches the start of each part of a definition: its keyword, its name, and a number if one follows.
	clause = regexp.MustCompile(`(\w+)\s*[\[(]\s*"([^"]*)"(?:\s*,\s*([-+.\deE]+))?`)
)

func squeezed(name string) string { return notAlphanumeric.ReplaceAllString(strings.ToLower(name), "") }

// definition is what matters of a system in well-known text, version 1, as in a .prj file.
type definition struct {
	name, datum, projection string
	isProjected             bool
	unit, primeMeridian     float64 // the last unit is that of the coordinates, in metres or radians
	parameters              map[string]float64
}

func definitionOf(text string) definition {
	d := definition{parameters: map[string]float64{}}
	for _, m := range clause.FindAllStringSubmatch(text[:min(len(text), 10_000)], -1) {
		number, _ := strconv.ParseFloat(m[3], 64) // 0 if there is none
		d.name = cmp.Or(d.name, m[2])
		switch strings.ToUpper(m[1]) {
		case "VERTCS", "VERT_CS": // heights, with a unit of their own
			return d
		case "PROJCS", "PROJCRS":
			d.isProjected = true
		case "DATUM":
			d.datum = m[2]
		case "PRIMEM":
			d.primeMeridian = number
		case "PROJECTION":
			d.projection = squeezed(m[2])
		case "PARAMETER":
			d.parameters[squeezed(m[2])] = number
		case "UNIT":
			d.unit = number
		}
	}
	return d
}

// systemOfDefinition goes by the parameters, as the names differ from program to program.
func systemOfDefinition(text string) (system, error) {
	d := definitionOf(text)
	if d.name == "" {
		return system{}, otherSystem("a system with no name")
	}
	s, isProjectionRead := d.projectionRead()
	if !isProjectionRead || d.primeMeridian != 0 {
		return system{}, otherSystem("“" + excerpt(d.name) + "”")
	}
	datum := squeezed(d.datum)
	if wgs84Datum.MatchString(datum) {
		return s, nil
	}
	for _, near := range nearDatums {
		if near.spelled.MatchString(datum) {
			s.datum = near.name
			return s, nil
		}
	}
	return system{}, otherSystem(fmt.Sprintf("“%s” (datum %s)", excerpt(d.name), excerpt(d.datum)))
}

func (d definition) projectionRead() (system, bool) {
	meridian, northing := d.parameters["centralmeridian"], d.parameters["falsenorthing"]
	switch {
	case !d.isProjected:
		return system{}, math.Abs(d.unit/degree-1) < 1e-6
	case d.unit != 1:
		return system{}, false
	case webMercatorName.MatchString(d.projection + squeezed(d.name)):
		isPlain := meridian == 0 && northing == 0 && d.parameters["falseeasting"] == 0
		return system{webMercator: true}, isPlain && d.parameters["standardparallel1"] == 0
	}
	zone := (meridian + 183) / 6
	isUTM := d.projection == "transversemercator" && zone == math.Trunc(zone) && zone >= 1 && zone <= 60 &&
		d.parameters["scalefactor"] == utmScale && d.parameters["latitudeoforigin"] == 0 &&
		d.parameters["falseeasting"] == falseEasting && (northing == 0 || northing == falseNorthing)
	return system{zone: int(zone), south: northing != 0}, isUTM
}

// assumption is what the planner is told of the system, or "".
func (s system) assumption() string {
	if s.datum == "" {
		return ""
	}
	return "the datum " + s.datum + " was taken as WGS 84, from which it differs by up to about 2 m"
}
