package vectormap

import (
	"strings"
	"unicode"

	"github.com/paulmach/orb/geojson"
)

// class is what a feature is, in any schema. Features are painted in this order.
type class uint8

const (
	unknown class = iota
	builtUp
	farmland
	grass
	wood
	sand
	rock
	ice
	wetland
	water
	stream
	river
	paved // aprons, piers and the outlines of runways
	building
	border
	runway
	path
	track
	serviceRoad
	railway
	street
	secondaryRoad
	mainRoad
	motorway
	cableway

	// The rest are only named.
	locality
	peak
	neighbourhood
	village
	town
	city
	classCount
)

// tags are a feature's properties.
type tags geojson.Properties

// text is the value of the first of the keys that has one.
func (t tags) text(keys ...string) string {
	for _, key := range keys {
		if value, _ := t[key].(string); value != "" {
			return value
		}
	}
	return ""
}

func (t tags) number(key string) float64 {
	value, _ := t[key].(float64)
	return value
}

// kind is the feature's sort: "class" in OpenMapTiles, "pmap:kind" in Protomaps before version 4.
func (t tags) kind() string { return t.text("kind", "class", "pmap:kind") }

func (t tags) detail() string { return t.text("kind_detail", "pmap:kind_detail", "subclass") }

func (t tags) isUnderground() bool {
	return t["is_tunnel"] == true || t["tunnel"] == true || t.text("brunnel") == "tunnel" || t.text("tunnel") == "yes"
}

// name is the one on local signs, unless the window's font lacks its script and the file has another.
func (t tags) name() string {
	const longest = 120 // bytes
	name := t.text("name", "name:latin", "name:en", "name_en", "ref")
	otherScript := func(r rune) bool {
		return unicode.IsLetter(r) && !unicode.In(r, unicode.Latin, unicode.Greek, unicode.Cyrillic, unicode.Common)
	}
	if strings.ContainsFunc(name, otherScript) {
		name = t.text("name:en", "name_en", "name:latin", "name")
	}
	if len(name) > longest {
		return ""
	}
	return strings.Join(strings.Fields(strings.ToValidUTF8(name, "")), " ")
}

// classifier sorts the features of one layer.
type classifier struct {
	classOf   func(tags) class
	onlyNames bool // its shapes repeat another layer's
}

// classifiers has the layers of all three schemas. Where two share a layer's name, they mean the same by it.
var classifiers = map[string]classifier{
	// Protomaps
	"landcover":      {classOf: coverClass},
	"landuse":        {classOf: coverClass},
	"natural":        {classOf: coverClass},
	"water":          {classOf: waterClass},
	"physical_line":  {classOf: waterClass},
	"physical_point": {classOf: landmarkClass},
	"buildings":      {classOf: always(building)},
	"roads":          {classOf: roadClass},
	"transit":        {classOf: roadClass},
	"boundaries":     {classOf: borderClass},
	"places":         {classOf: placeClass},
	"pois":           {classOf: landmarkClass},
	// OpenMapTiles
	"waterway":            {classOf: waterClass},
	"water_name":          {classOf: always(water), onlyNames: true},
	"building":            {classOf: always(building)},
	"transportation":      {classOf: roadClass},
	"transportation_name": {classOf: roadClass, onlyNames: true},
	"aeroway":             {classOf: roadClass},
	"boundary":            {classOf: borderClass},
	"place":               {classOf: placeClass},
	"mountain_peak":       {classOf: landmarkClass},
	// Shortbread
	"land":                  {classOf: coverClass},
	"ocean":                 {classOf: always(water)},
	"water_polygons":        {classOf: waterClass},
	"water_lines":           {classOf: waterClass},
	"water_polygons_labels": {classOf: always(water), onlyNames: true},
	"water_lines_labels":    {classOf: waterClass, onlyNames: true},
	"pier_polygons":         {classOf: always(paved)},
	"streets":               {classOf: roadClass},
	"street_polygons":       {classOf: roadClass},
	"street_labels":         {classOf: roadClass, onlyNames: true},
	"aerialways":            {classOf: always(cableway)},
	"place_labels":          {classOf: placeClass},
}

func always(c class) func(tags) class { return func(tags) class { return c } }

// byWord turns lists of words into a table for looking them up.
func byWord(lists map[class]string) map[string]class {
	table := map[string]class{}
	for c, list := range lists {
		for word := range strings.FieldsSeq(list) {
			table[word] = c
		}
	}
	return table
}

var (
	coverKinds = byWord(map[class]string{
		builtUp:  "residential commercial industrial retail urban_area railway school hospital university college",
		farmland: "farmland farmyard orchard vineyard allotments",
		grass: "grass grassland meadow park garden village_green recreation_ground golf_course pitch playground " +
			"cemetery grave_yard heath scrub",
		wood:    "wood forest",
		sand:    "sand beach barren",
		rock:    "rock bare_rock scree shingle quarry",
		ice:     "ice glacier",
		wetland: "wetland marsh swamp bog string_bog wet_meadow",
		paved:   "pier runway taxiway",
	})
	waterKinds = byWord(map[class]string{ice: "glacier", river: "river canal", stream: "stream ditch drain"})
	roadKinds  = byWord(map[class]string{
		motorway:      "motorway highway",
		mainRoad:      "trunk primary major_road",
		secondaryRoad: "secondary tertiary medium_road",
		street:        "minor minor_road residential unclassified living_street busway raceway",
		serviceRoad:   "service pedestrian",
		track:         "track",
		path:          "path footway cycleway bridleway steps",
		railway:       "rail transit narrow_gauge light_rail tram funicular monorail",
		cableway:      "aerialway cable_car gondola chair_lift",
		runway:        "runway taxiway",
		paved:         "pier apron helipad",
	})
	placeKinds = byWord(map[class]string{
		city:          "city capital state_capital",
		town:          "town",
		village:       "village",
		neighbourhood: "suburb quarter neighbourhood macrohood hamlet",
		locality:      "locality isolated_dwelling farm island",
	})
)

func coverClass(t tags) class { return coverKinds[t.kind()] }

// mostExact goes by a feature's detail if the table knows it, and else by its kind.
func mostExact(table map[string]class, t tags) class {
	if c, known := table[strings.TrimSuffix(t.detail(), "_link")]; known {
		return c
	}
	return table[t.kind()]
}

func waterClass(t tags) class {
	if c := mostExact(waterKinds, t); c != unknown {
		return c
	}
	return water
}

func roadClass(t tags) class {
	switch t.detail() {
	case "sidewalk", "crossing", "corridor", "platform", "subway": // clutter beside or under a street
		return unknown
	}
	return mostExact(roadKinds, t)
}

func placeClass(t tags) class { return mostExact(placeKinds, t) }

func landmarkClass(t tags) class {
	switch t.kind() {
	case "peak", "volcano":
		return peak
	case "sea", "ocean", "lake", "bay":
		return water
	}
	return unknown
}

// borderClass keeps the borders of countries.
func borderClass(t tags) class {
	atSea := t["maritime"] == true || t.number("maritime") == 1
	if !atSea && (t.kind() == "country" || t.number("admin_level") == 2) {
		return border
	}
	return unknown
}
