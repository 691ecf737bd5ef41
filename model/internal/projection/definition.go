package projection

import (
	"cmp"
	"math"
	"regexp"
	"strconv"
	"strings"

	"sortie/model/geo"
)

var (
	// clause matches the start of each part of a definition: its keyword, its name, and the numbers that follow.
	clause = regexp.MustCompile(`(\w+)\s*[\[(]\s*(?:"([^"]*)")?((?:\s*,?\s*[-+.\d][-+.\deE]*)*)`)

	// The names of datums, in lower case and without spaces or signs. The first are within about two metres of WGS 84.
	nearDatum = regexp.MustCompile(`^d?(?:(?:wgs|worldgeodeticsystem)(?:19)?84|` +
		`(?:nad|northamerican(?:datum)?)(?:19)?83|` +
		`[ei]tr[sf]|(?:european|international)terrestrial|euref|rgf|reseaugeodesiquefrancais|sweref|irenet|` +
		`gda|geocentricdatumof|jgd|japanesegeodeticdatum|sirgas|sistemadereferenciageocentrico|magna|` +
		`(?:nzgd|newzealandgeodeticdatum|korea|china)2000|koreangeodeticdatum2002|` +
		`(?:twd|taiwandatum)1997|hartebeesthoek)`)
	shiftedDatums = map[*regexp.Regexp]geo.Datum{
		regexp.MustCompile(`^d?(?:osgb|ordnancesurveyofgreatbritain)(?:19)?36`): geo.OSGB36,
		regexp.MustCompile(`^d?(?:reseaunational)?belge1972`):                   belge1972,
		regexp.MustCompile(`^d?amersfoort`):                                     amersfoort,
		regexp.MustCompile(`^d?ch1903`):                                         ch1903,
	}
	webMercatorName = regexp.MustCompile(`auxiliarysphere|pseudomercator|webmercator`)
)

var methods = map[string]geo.Method{
	"": geo.Unprojected, "transversemercator": geo.TransverseMercator, "gausskruger": geo.TransverseMercator,
	"lambertconformalconic": geo.LambertConic, "lambertconformalconic1sp": geo.LambertConic,
	"lambertconformalconic2sp": geo.LambertConic, "doublestereographic": geo.Stereographic,
	"obliquestereographic": geo.Stereographic, "hotineobliquemercatorazimuthcenter": geo.ObliqueMercator,
}

// definition is what matters of a system in well-known text, version 1.
type definition struct {
	name, datumName, method string
	datum                   geo.Datum
	hasShift, isOdd         bool    // odd is what is not read: version 2, other meridians, other units of angle
	unit                    float64 // of the coordinates, in metres or radians
	parameters              map[string]float64
}

func definitionOf(text string) definition {
	d := definition{parameters: map[string]float64{}}
	for _, m := range clause.FindAllStringSubmatch(text[:min(len(text), 10_000)], -1) {
		var numbers [7]float64
		for i, field := range strings.Fields(strings.ReplaceAll(m[3], ",", " ")) {
			numbers[min(i, 6)], _ = strconv.ParseFloat(field, 64) // 0 if it is none
		}
		d.name = cmp.Or(d.name, m[2])
		switch strings.ToUpper(m[1]) {
		case "VERTCS", "VERT_CS": // heights, with a unit of their own
			return d
		case "PROJCRS":
			d.isOdd = true
		case "DATUM":
			d.datumName = m[2]
		case "SPHEROID":
			d.datum.Radius = numbers[0]
			d.datum.Flattening = 1 / cmp.Or(numbers[1], math.Inf(1))
		case "TOWGS84":
			d.datum.Shift = numbers
			d.hasShift = numbers != [7]float64{}
		case "PRIMEM":
			d.isOdd = d.isOdd || numbers[0] != 0
		case "PROJECTION":
			d.method = squeezed(m[2])
		case "PARAMETER":
			d.parameters[squeezed(m[2])] = numbers[0]
		case "UNIT": // the first is that of angles
			d.isOdd = d.isOdd || d.unit == 0 && math.Abs(numbers[0]/degree-1) > 1e-6
			d.unit = numbers[0]
		case "AXIS":
			d.isOdd = d.isOdd || strings.HasSuffix(strings.ToLower(m[2]), "westing")
		}
	}
	return d
}

// OfDefinition reads well-known text, as in a .prj file. It goes by the figures, as names differ between programs.
func OfDefinition(text string) (System, error) {
	d := definitionOf(text)
	p, ok := d.projection()
	if !ok || d.isOdd || d.unit == 0 {
		return System{}, NotConverted("“" + cmp.Or(d.name, "no name") + "”")
	}
	s := System{Projection: p}
	name := squeezed(d.datumName)
	for spelling, known := range shiftedDatums {
		if spelling.MatchString(name) {
			s.Datum = known
			return s, nil
		}
	}
	if !d.hasShift && !nearDatum.MatchString(name) && d.datum != WebMercator.Datum {
		s.UnknownDatum = cmp.Or(d.datumName, d.name)
	}
	return s, nil
}

func (d definition) projection() (geo.Projection, bool) {
	v := d.parameters
	p := geo.Projection{
		Datum: d.datum, Scale: v["scalefactor"], Unit: d.unit,
		FalseEasting: v["falseeasting"] * d.unit, FalseNorthing: v["falsenorthing"] * d.unit,
		Origin: geo.Point{
			Lat: v["latitudeoforigin"] + v["latitudeofcenter"], Lon: v["centralmeridian"] + v["longitudeofcenter"],
		},
	}
	isOnSphere := strings.HasPrefix(d.method, "mercator") && d.datum == WebMercator.Datum
	if isOnSphere || webMercatorName.MatchString(d.method+squeezed(d.name)) {
		isPlain := p.Origin == geo.Point{} && p.FalseEasting == 0 && p.FalseNorthing == 0 && cmp.Or(p.Scale, 1) == 1
		return WebMercator.Projection, isPlain && d.unit == 1 && v["standardparallel1"] == 0
	}
	first := cmp.Or(v["standardparallel1"], p.Origin.Lat)
	p.Parallels = [2]float64{first, cmp.Or(v["standardparallel2"], first)}
	method, ok := methods[d.method]
	p.Method = method
	return p, ok && (method != geo.ObliqueMercator || v["azimuth"] == 90)
}
