package features

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"sortie/model/internal/cells"
)

// excesses are files past a limit, with a part repeated to fill any size.
var excesses = []struct {
	name, start, part, end string
	least                  int // repeats
	want                   string
}{
	{"positions", `{"type":"MultiPoint","coordinates":[`, "[1,2],", "[1,2]]}", mostValues, "positions"},
	{"features", `{"features":[`, "{},", "{}]}", mostFeatures, "features"},
	{"properties", `{"type":"Feature","properties":{`, `"a":1,`, `"a":1}}`, mostFeatures, "properties"},
	{"nesting", `{"type":"Feature","properties":` + strings.Repeat("[", deepestNesting+1), "0,",
		"0" + strings.Repeat("]", deepestNesting+1) + "}", 1, "nested"},
	{"elements", "<kml>", "<a/>", "</kml>", 4_000_000, "XML elements"},
}

func TestLimits(t *testing.T) {
	for _, e := range excesses {
		wantRefusal(t, []byte(e.start+strings.Repeat(e.part, e.least+1)+e.end), e.want)
	}
	many := map[string]string{}
	for i := range mostLayers + 1 {
		many[fmt.Sprint(i, ".kml")] = "<kml/>"
	}
	wantRefusal(t, zipOf(t, many), "layers")
}

func TestCancel(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, data := range [][]byte{[]byte(areaKML), []byte(areaJSON), zipOf(t, linked)} {
		if _, err := Read(ctx, data, cells.Options{}); !errors.Is(err, context.Canceled) {
			t.Errorf("got %v", err)
		}
	}
}

func BenchmarkRefusal(b *testing.B) {
	for _, e := range excesses {
		b.Run(e.name, func(b *testing.B) {
			data := []byte(e.start + strings.Repeat(e.part, cells.LargestFile/len(e.part)) + e.end)
			b.ReportAllocs()
			for b.Loop() {
				wantRefusal(b, data, e.want)
			}
		})
	}
}

// BenchmarkNationalFile reads 20,000 zones of 50 corners.
func BenchmarkNationalFile(b *testing.B) {
	ring := strings.Repeat("[9.12345678901234,47.1234567890123],", 49) + "[9,47]"
	zone := `{"type":"Feature","properties":{"name":"Zone"},"geometry":{"type":"Polygon","coordinates":[[` +
		ring + "]]}}"
	placemark := "<Placemark><name>Zone</name><Polygon><outerBoundaryIs><LinearRing><coordinates>" +
		strings.Repeat("9.12345678901234,47.1234567890123,0 ", 50) +
		"</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>"
	for name, data := range map[string][]byte{
		"GeoJSON": []byte("[" + strings.Repeat(zone+",", 19_999) + zone + "]"),
		"KMZ":     zipOf(b, map[string]string{"doc.kml": "<kml>" + strings.Repeat(placemark, 20_000) + "</kml>"}),
	} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if got := len(mustRead(b, data).Features); got != 20_000 {
					b.Fatalf("%d zones", got)
				}
			}
		})
	}
}
