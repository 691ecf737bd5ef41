package exporter

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"sortie/model"
)

func TestTheBriefingHasAProfileOfEachFlight(t *testing.T) {
	const side = 1201
	plain := bytes.Repeat([]byte{0, 100}, side*side) // invented, at 100 m, and ending at 21° east
	tile := filepath.Join(t.TempDir(), "N10E020.hgt")
	if err := os.WriteFile(tile, plain, 0o600); err != nil {
		t.Fatal(err)
	}
	briefing := func(longitude, clearance float64) (model.Mission, string) {
		m := solvedAt(t, model.Geographic, model.Position{X: longitude, Y: 10.5}, lasting(23*time.Minute),
			model.SetTerrain(model.Terrain{Files: []string{tile}, Clearance: clearance}))
		_, profiles, _ := strings.Cut(briefingText(t, m), "Sequence")
		return m, profiles
	}
	m, text := briefing(20.5, 30)
	inOrder(t, text, "Terrain", "Clear of the ground by 60 m", "every 92 m", "Flight 1: height", "Flight 2: height")
	if charts := strings.Count(text, "Distance flown (km)"); charts != len(m.Flights(*m.Plan)) {
		t.Errorf("%d charts for %d flights", charts, len(m.Flights(*m.Plan)))
	}
	_, text = briefing(20.5, 70)
	inOrder(t, text, "Terrain", "Too low on", "only 60 m")
	_, text = briefing(20.98, 30)
	inOrder(t, text, "Terrain", "Not known to be clear", "Ground unknown")
	if err := os.Remove(tile); err != nil {
		t.Fatal(err)
	}
	inOrder(t, briefingText(t, m), "Sequence", "The ground was not checked", "N10E020.hgt")
}
