package features

import (
	"fmt"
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
	for _, seed := range []string{areaKML, areaJSON, gpx} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		file, err := Read(t.Context(), data, cells.Options{})
		for _, feature := range file.Features {
			for _, p := range feature.Points {
				if err == nil && p.Check() != nil {
					t.Errorf("%v is off the Earth", p)
				}
			}
		}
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
