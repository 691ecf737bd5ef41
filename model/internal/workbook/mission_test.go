package workbook

import (
	"testing"

	"sortie/model/internal/cells"
)

func FuzzMissionSheet(f *testing.F) {
	const start = "Key of the mission\tValue\nsortie\t7\nframe\tplanar\nvehicles.1.speed\t2\n" +
		"places\t" + `[{"name":"A","x":0,"y":0},{"name":"B","x":1,"y":1}]` + "\n"
	f.Add("base\tA\nvehicles.3.speed\t12")
	f.Add("rules..1\t" + `{"a":[`)
	f.Add("plan\t" + `{"flights":[{"vehicle":1,"visits":[{"to":"x"}]}]}`)
	f.Fuzz(func(t *testing.T, rows string) {
		book, err := cells.Read(t.Context(), []byte(start+rows), cells.Options{})
		if err != nil || Recognise(book) == nil {
			return
		}
		if m, _, err := Recognise(book).Open(t.Context()); err == nil && len(m.Vehicles) == 0 {
			t.Error("the mission has no vehicle")
		}
	})
}
