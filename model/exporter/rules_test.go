package exporter

import (
	"fmt"
	"testing"

	"sortie/model"
)

func TestOtherFormatsCarryTheRules(t *testing.T) {
	m := fenced(t)
	turn := m.Itinerary(*m.Plan)[0].Via[0]
	for _, ending := range []string{".gpx", ".kml", ".geojson"} {
		listing := output(t, "ogrinfo", "-ro", "-al", "-q", written(t, m, ending))
		line, hasZones := shapes(listing, "LINESTRING"), len(shapes(listing, "POLYGON")) > 0
		if !isAt(model.Place{At: turn}, line[1][0], line[1][1]) || hasZones == (ending == ".gpx") {
			t.Errorf("%s:\n%s", ending, listing)
		}
		inOrder(t, listing, "Flight 1", "Flight 2")
	}
	where := fmt.Sprintf("%.6f, %.6f", turn.Y, turn.X)
	inOrder(t, briefingText(t, m), "Keep out of <Fire>", "Flight 1", where, "Flight 2")
	inOrder(t, contents(t, written(t, m, ".csv")), "Flight", where)
}
