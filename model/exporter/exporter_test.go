package exporter

import (
	"bytes"
	"image"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"sortie/model"
)

func written(t *testing.T, m model.Mission, ending string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "plan"+ending)
	if ending == ".waypoints" {
		path = filepath.Join(t.TempDir(), PlanCode(m)+ending)
	}
	blank := func(width, height int, _ float64) image.Image { return image.NewGray(image.Rect(0, 0, width, height)) }
	if outcome, err := Write(t.Context(), path, m, Options{Map: blank}); err != nil || outcome.Warnings != nil {
		t.Fatal(err, outcome.Warnings)
	}
	return path
}

// output runs a program that is not ours.
func output(t *testing.T, name string, args ...string) string {
	t.Helper()
	var complaints bytes.Buffer
	cmd := exec.Command(name, args...)
	cmd.Stderr = &complaints
	cmd.Env = append(os.Environ(), "LC_ALL=C.UTF-8")
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s, which make test installs: %v\n%s", name, err, &complaints)
	}
	return string(out)
}

// briefingText is the PDF's text as Poppler reads it, on one line.
func briefingText(t *testing.T, m model.Mission) string {
	t.Helper()
	return strings.Join(strings.Fields(output(t, "pdftotext", "-raw", written(t, m, ".pdf"), "-")), " ")
}

func office(t *testing.T, args ...string) {
	t.Helper()
	output(t, "soffice", append([]string{"--headless", "-env:UserInstallation=file://" + t.TempDir()}, args...)...)
}

func contents(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func inOrder(t *testing.T, text string, wanted ...string) {
	t.Helper()
	rest := text
	for _, want := range wanted {
		var found bool
		_, rest, found = strings.Cut(rest, want)
		if !found {
			t.Fatalf("%q is missing or out of order in:\n%s", want, text)
		}
	}
}

func TestOnlyACurrentPlanIsExported(t *testing.T) {
	m, _ := solvedAt(t, model.Geographic, grounds["west"]).Apply(model.Delete(2))
	for _, f := range Formats() {
		_, err := Write(t.Context(), filepath.Join(t.TempDir(), "a"+f.Extension), m, Options{})
		if err == nil || !strings.Contains(err.Error(), "solve it again") {
			t.Errorf("%s: %v", f.Name, err)
		}
	}
}

func TestAPlanarMissionRefusesGeographicFormats(t *testing.T) {
	m := solvedAt(t, model.Planar, model.Position{})
	for _, ending := range []string{".plan", ".waypoints", ".gpx", ".kml", ".geojson"} {
		if err := Check("a"+ending, m); err == nil || !strings.Contains(err.Error(), "planar") {
			t.Errorf("%s: %v", ending, err)
		}
	}
	for _, ending := range []string{".xlsx", ".pdf", ".csv", ".png"} {
		written(t, m, ending)
	}
}
