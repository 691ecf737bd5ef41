package projection

import (
	"fmt"
	"maps"
	"slices"

	"sortie/model/geo"
)

// The datums that are shifted, by EPSG's transformations. Each is good to a few metres.
var (
	bessel     = geo.Ellipsoid{Radius: 6377397.155, Flattening: 1 / 299.1528128}
	ch1903     = geo.Datum{Ellipsoid: bessel, Shift: [7]float64{674.374, 15.056, 405.346}}
	amersfoort = geo.Datum{
		Ellipsoid: bessel, Shift: [7]float64{565.4171, 50.3319, 465.5524, -0.398957, 0.343988, -1.8774, 4.0725},
	}
	belge1972 = geo.Datum{
		Ellipsoid: geo.Ellipsoid{Radius: 6378388, Flattening: 1.0 / 297},
		Shift:     [7]float64{-106.8686, 52.2978, -103.7239, 0.3366, -0.457, 1.8422, -1.2747},
	}
)

// degreeCodes are latitude and longitude on datums within about two metres of WGS 84.
var degreeCodes = []int{4326, 4979, 4258, 4171, 4269, 4617, 6318, 4283, 7844, 4612, 6668, 4674, 4167, 4490}

// utmCodes are runs of EPSG codes, in which each zone has the code after that of the zone before.
var utmCodes = []struct {
	first, last, firstZone int
	south                  bool
}{
	{32601, 32660, 1, false}, {32701, 32760, 1, true}, // WGS 84
	{25828, 25837, 28, false},                        // ETRS89
	{26901, 26923, 1, false}, {6330, 6348, 1, false}, // NAD83
	{28348, 28358, 48, true}, {7846, 7859, 46, true}, // GDA94 and GDA2020
	{31971, 31976, 17, false}, {31977, 31985, 17, true}, // SIRGAS 2000
	{3006, 3006, 33, false}, {3067, 3067, 35, false}, // Sweden and Finland
}

type namedGrid struct {
	name string
	geo.Projection
}

func transverse(lat, lon, scale, east, north float64) geo.Projection {
	return geo.Projection{
		Method: geo.TransverseMercator, Origin: geo.Point{Lat: lat, Lon: lon}, Scale: scale,
		FalseEasting: east, FalseNorthing: north,
	}
}

func lambert(lat, lon, first, second, east, north float64) geo.Projection {
	p := transverse(lat, lon, 1, east, north)
	p.Method = geo.LambertConic
	p.Parallels = [2]float64{first, second}
	return p
}

func inFeet(p geo.Projection) geo.Projection {
	p.Unit = 1200.0 / 3937
	return p
}

func on(d geo.Datum, m geo.Method, p geo.Projection) geo.Projection {
	p.Datum = d
	p.Method = m
	return p
}

// grids are by their EPSG codes.
var grids = withJapan(map[int]namedGrid{
	3857:  {"Web Mercator", WebMercator.Projection},
	27700: {"the British National Grid", geo.BritishGrid},
	2157:  {"Irish Transverse Mercator", transverse(53.5, -8, 0.99982, 600_000, 750_000)},
	2154:  {"Lambert-93", lambert(46.5, 3, 49, 44, 700_000, 6_600_000)},
	2180:  {"Poland CS92", transverse(0, 19, 0.9993, 500_000, -5_300_000)},
	4647:  {"UTM with zone 32 in front", transverse(0, 9, 0.9996, 32_500_000, 0)},
	5650:  {"UTM with zone 33 in front", transverse(0, 15, 0.9996, 33_500_000, 0)},
	2193:  {"New Zealand Transverse Mercator", transverse(0, 173, 0.9996, 1_600_000, 10_000_000)},
	3826:  {"Taiwan TM2", transverse(0, 121, 0.9999, 250_000, 0)},
	5179:  {"Korea's unified grid", transverse(38, 127.5, 0.9996, 1_000_000, 2_000_000)},
	5186:  {"Korea's central belt", transverse(38, 127, 1, 200_000, 600_000)},
	6355:  {"Alabama East", transverse(30.5, -85-5.0/6, 0.99996, 200_000, 0)},
	2236:  {"Florida East", inFeet(transverse(24+1.0/3, -81, 0.999941177, 200_000, 0))},
	2229:  {"California zone 5", inFeet(lambert(33.5, -118, 35+28.0/60, 34+2.0/60, 2_000_000, 500_000))},
	2263:  {"New York Long Island", inFeet(lambert(40+1.0/6, -74, 41+2.0/60, 40+2.0/3, 300_000, 0))},
	31370: {"Belgian Lambert 72", on(belge1972, geo.LambertConic,
		lambert(90, 4.36748666666667, 51.1666672333333, 49.8333339, 150_000.013, 5_400_088.438))},
	28992: {"the Dutch grid", on(amersfoort, geo.Stereographic,
		transverse(52.1561605555556, 5.38763888888889, 0.9999079, 155_000, 463_000))},
	2056: {"Swiss LV95", on(ch1903, geo.ObliqueMercator,
		transverse(46.9524055555556, 7.43958333333333, 1, 2_600_000, 1_200_000))},
	21781: {"Swiss LV03", on(ch1903, geo.ObliqueMercator,
		transverse(46.9524055555556, 7.43958333333333, 1, 600_000, 200_000))},
})

// withJapan adds the plane zones of Japan's four main islands.
func withJapan(all map[int]namedGrid) map[int]namedGrid {
	for i, origin := range [][2]float64{
		{33, 129.5}, {33, 131}, {36, 132 + 1.0/6}, {33, 133.5}, {36, 134 + 1.0/3}, {36, 136}, {36, 137 + 1.0/6},
		{36, 138.5}, {36, 139 + 5.0/6}, {40, 140 + 5.0/6}, {44, 140.25}, {44, 142.25}, {44, 144.25},
	} {
		all[6669+i] = namedGrid{fmt.Sprint("Japan's plane zone ", i+1), transverse(origin[0], origin[1], 0.9999, 0, 0)}
	}
	return all
}

// OfCode returns the system with an EPSG code, and its name.
func OfCode(epsg int) (s System, name string, ok bool) {
	if slices.Contains([]int{3785, 900913, 102100}, epsg) {
		epsg = 3857
	}
	for _, run := range utmCodes {
		if zone := run.firstZone + epsg - run.first; run.first <= epsg && epsg <= run.last {
			side := map[bool]string{false: "north", true: "south"}[run.south]
			return UTM(zone, run.south), fmt.Sprintf("UTM zone %d %s", zone, side), true
		}
	}
	if g, ok := grids[epsg]; ok {
		return System{Projection: g.Projection}, g.name, true
	}
	return System{}, "degrees", slices.Contains(degreeCodes, epsg)
}

// Codes lists one code for each projected system that is known.
func Codes() []int {
	codes := slices.Sorted(maps.Keys(grids))
	for zone := 1; zone <= 60; zone++ {
		codes = append(codes, 32600+zone, 32700+zone)
	}
	return codes
}
