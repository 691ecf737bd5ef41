package exporter

import (
	"bytes"
	"image"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"sortie/model"
	"sortie/model/profile"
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
	inOrder(t, text, "Terrain", "Clear of the ground by 60 m", "every 92 m", "Flight 2 of", "Terrain", "Clear of")
	var drawn []int
	options := Options{Profile: func(over profile.Profile, width, height int, _ float64) image.Image {
		drawn = append(drawn, over.Flights[0].Number)
		return image.NewGray(image.Rect(0, 0, width, height))
	}}
	_, err := Write(t.Context(), filepath.Join(t.TempDir(), "a.pdf"), m, options)
	if !slices.Equal(drawn, []int{1, 2}) {
		t.Errorf("the flights %v have charts: %v", drawn, err)
	}
	_, text = briefing(20.5, 70)
	inOrder(t, text, "Terrain", "Too low on", "only 60 m")
	_, text = briefing(20.98, 30)
	inOrder(t, text, "Terrain", "Not known to be clear")
	if err := os.Remove(tile); err != nil {
		t.Fatal(err)
	}
	inOrder(t, briefingText(t, m), "DO NOT FLY", "not checked against the ground", "N10E020.hgt")
}
