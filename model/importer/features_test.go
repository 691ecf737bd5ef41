package importer

import (
	"fmt"
	"testing"

	"sortie/model/internal/cells"
)

func TestMapFilesBecomeSheets(t *testing.T) {
	const layer = `[
	{"properties":{"location":{"name":"Kiln"}},"geometry":{"type":"Point","coordinates":[1,2]}},
	{"properties":{"title":"Hall"},"geometry":{"type":"MultiPolygon",
		"coordinates":[[[[0,0],[1,0],[1,1]]],[[[4,4],[6,4],[6,8],[4,8]]]]}},
	{"properties":{"Title":"Lane"},"geometry":{"type":"LineString","coordinates":[[1,2],[3,4]]}}]`
	found, err := readFeatures(t.Context(), []byte(layer), cells.Options{})
	if err != nil {
		t.Fatal(err)
	}
	s := found.book.Sheets[0]
	const nameColumn = 2
	got := fmt.Sprintln(s.At(0, nameColumn).Text, s.At(1, nameColumn).Text, s.At(2, nameColumn).Text,
		s.At(2, 0).Number, s.At(2, 1).Number, found.remarks)
	const want = "Name Kiln Hall 6 5 [each outline became a place at a point inside it (1) " +
		"lines and empty features were skipped: feature 3 “Lane”]\n"
	if got != want {
		t.Errorf("got %s", got)
	}
}
