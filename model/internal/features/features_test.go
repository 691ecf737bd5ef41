package features

import (
	"fmt"
	"strings"
	"testing"

	"sortie/model/internal/cells"
)

const (
	areaKML = `<kml><Placemark><name>Fire</name><Polygon><outerBoundaryIs><LinearRing><coordinates>6,46 7,46
		7,47</coordinates></LinearRing></outerBoundaryIs>
		<innerBoundaryIs><LinearRing><coordinates>1,1 2,2</coordinates></LinearRing></innerBoundaryIs>
		</Polygon></Placemark></kml>`
	areaJSON = `{"type":"Feature","properties":{"name":"Fire"},
		"geometry":{"type":"MultiPolygon","coordinates":[[[[6,46],[7,46],[7,47]],[[1,1],[2,2]]]]}}`
)

func TestAreas(t *testing.T) {
	for _, text := range []string{areaKML, areaJSON} {
		file, err := Read(t.Context(), []byte(text), cells.Options{})
		if err != nil || !Recognise([]byte(text)) {
			t.Fatal(err)
		}
		f := file.Features[0]
		if f.Name != "Fire" || fmt.Sprint(f.Polygons) != "[[[{46 6} {46 7} {47 7}] [{1 1} {2 2}]]]" {
			t.Errorf("got %+v", f)
		}
	}
}

func FuzzRead(f *testing.F) {
	const gpx = `<gpx><wpt lat="1" lon="2"><cmt>a & b</cmt></wpt><rte><rtept lat="3" lon="4"/></rte></gpx>`
	for _, seed := range []string{areaKML, areaJSON, gpx, circles, ed269, string(zipOf(f, linked))} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		file, _ := Read(t.Context(), data, cells.Options{})
		wantSound(t, file.Features...)
	})
}

func TestTablesInMarkupAreLeftToTheSpreadsheetReader(t *testing.T) {
	for _, text := range []string{
		`<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?><Workbook><DocumentProperties>`,
		`<!DOCTYPE html><html><!--[if gte mso 9]><xml><o:DocumentProperties></xml><![endif]--><table>`,
		`<table><tr><td><kml></td></tr></table>`,
	} {
		if Recognise([]byte(text)) {
			t.Errorf("taken for a map: %s", text)
		}
	}
}

const (
	circles = `{"type":"Feature","properties":{"name":[{"text":"Pad","lang":"en"}],"reason":["A","B"]},
		"geometry":{"type":"GeometryCollection","geometries":[
		{"type":"Point","coordinates":[9,47],"extent":{"subType":"Circle","radius":300}},
		{"type":"LineString","coordinates":[[1,2],[3,4]]},{"type":"Polygon","coordinates":[[[1,"x"]]]}]}}`
	ed269 = `{"title":"Zones","features":[{"name":"Fort","type":"COMMON","geometry":[{"uomDimensions":"FT",
		"horizontalProjection":{"type":"Circle","center":[9,47],"radius":1000}}]}]}`
)

func TestNothingOfAFeatureIsDropped(t *testing.T) {
	const pad = "{name.text Pad} {name.lang en} {reason A; B}"
	for text, want := range map[string]string{
		circles: "[{feature 1 “Pad” Pad [] [[{2 1} {4 3}]] [] [" + pad + "] " + notPositions + "} " +
			"{feature 1 “Pad” Pad [{47 9}] [] [] [" + pad + " {extent.subType Circle} {extent.radius 300}] }]",
		ed269: "[{feature 1 “Fort” Fort [{47 9}] [] [] " +
			"[{name Fort} {type COMMON} {extent.subType Circle} {extent.radius 1000} {uom FT}] }]",
		`<kml><Placemark><description><![CDATA[<style>p{}</style>a < b<br/>R&amp;D]]></description><MultiGeometry>
		<Point><coordinates>1 , 2,0</coordinates></Point><gx:Track><gx:coord>3 4 0</gx:coord></gx:Track>
		</MultiGeometry></Placemark></kml>`: "[{placemark 1  [{2 1}] [[{4 3}]] [] [{Notes a < b\nR&D}] }]",
	} {
		if got := fmt.Sprint(mustRead(t, []byte(text)).Features); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

var linked = map[string]string{
	"doc.kml": `<kml><NetworkLink><Link><href>files/a%20b.kml</href></Link></NetworkLink>
		<NetworkLink><name>Live</name><Link><href>https://example.org/live.kml</href></Link></NetworkLink></kml>`,
	"files/A b.kml": areaKML, "unlinked.kml": areaKML, "__MACOSX/._doc.kml": "\x00", "torn.kml": "<kml><Placemark>",
}

func TestEveryKMLOfAKMZ(t *testing.T) {
	file := mustRead(t, zipOf(t, linked))
	if len(file.Features) != 2 || len(file.Missed) != 2 ||
		!strings.Contains(file.Missed[1], "“Live”") || !strings.Contains(file.Missed[0], "“torn.kml”") {
		t.Errorf("got %+v", file)
	}
}

func TestFormatsThatAreNotReadAreNamed(t *testing.T) {
	inZip := func(name string) string { return string(zipOf(t, map[string]string{name: ""})) }
	for text, want := range map[string]string{
		`{"fileType":"Plan","mission":{}}`:                  "QGroundControl",
		"QGC WPL 110\n0\t1":                                 "Mission Planner",
		`<?xml version="1.0"?><osm version="0.6">`:          "OpenStreetMap",
		"\x00\x00\x00\x0d\x0a\x09OSMHeader":                 "OpenStreetMap",
		`<ogr:FeatureCollection xmlns:ogr="x">`:             "GML",
		"  0\r\nSECTION\r\n  2\r\n":                         "DXF",
		"// saved\n{\"type\":1}":                            "line 1: the file is not valid GeoJSON",
		"!table\n!version 300":                              "MapInfo",
		`{"type":"Topology","objects":{}}`:                  "TopoJSON",
		`{"spatialReference":{"wkid":4326},"features":[]}`:  "Esri JSON",
		"\x0e\x10\xd9\x07\x00\x01\x00\x00.FIT":              "FIT",
		"<TrainingCenterDatabase>":                          "TCX",
		"* note\nAC R\nAN Range\nDP 47:00:00 N 009:00:00 E": "OpenAir",
		"%PDF-1.7": "PDF", "\x89PNG\r\n": "picture", "\xff\xd8\xff\xe0": "picture",
		"7z\xbc\xaf\x27\x1c": "7z", "Rar!\x1a\x07": "RAR",
		inZip("word/document.xml"): "Word", inZip("Index/Document.iwa"): "Numbers",
		inZip("a.gdb/a00000001.gdbtable"): "geodatabase", inZip("huts.csv"): "unpack it",
	} {
		wantRefusal(t, []byte(text), want)
	}
}

func TestWKT(t *testing.T) {
	for text, want := range map[string]string{
		"SRID=4326;point z(1 2 3)":                     "[{2 1}] [] []",
		"MULTIPOINT (1 2, (3 4), EMPTY)":               "[{2 1} {4 3}] [] []",
		"GEOMETRYCOLLECTION(LINESTRINGM(1 2 0,3 4 0))": "[] [[{2 1} {4 3}]] []",
		"SRID=27700;POINT(1 2)":                        "EPSG:27700",
		"POINT(1,5 2,5)":                               "cannot be read",
		"POINT(1 2":                                    "cannot be read",
		"POINT(1 2) x":                                 "cannot be read",
		"POINT(NaN 2)":                                 "cannot be read",
	} {
		f, err := ParseWKT(text)
		if got := fmt.Sprint(f.Points, f.Lines, f.Polygons, err); !strings.Contains(got, want) {
			t.Errorf("%s gave %s, want %s", text, got, want)
		}
	}
}

func FuzzWKT(f *testing.F) {
	f.Add("SRID=4326;GEOMETRYCOLLECTION(MULTIPOINT Z(1 2 3),MULTIPOLYGON(((0 0,4 0,4 4,0 0),(1 1,2 1,2 2,1 1)),EMPTY))")
	f.Fuzz(func(t *testing.T, text string) {
		feature, _ := ParseWKT(text)
		wantSound(t, feature)
	})
}

func TestInside(t *testing.T) {
	for rings, want := range map[string]string{
		"(0 0,4 0,4 2,0 2,0 0)":                       "{1 2}",
		"(0 0,6 0,6 6,0 6,0 0),(1 1,4 1,4 5,1 5,1 1)": "{3 5}", // the centroid is in the courtyard
		"(179 0,-177 0,-177 2,179 2,179 0)":           "{1 -179}",
		"(3 4,3 4,3 4,3 4)":                           "{4 3}",
	} {
		f, err := ParseWKT("POLYGON(" + rings + ")")
		if err != nil {
			t.Fatal(err)
		}
		if got := fmt.Sprint(f.Spots()[0]); got != want {
			t.Errorf("%s gave %s, want %s", rings, got, want)
		}
	}
}
