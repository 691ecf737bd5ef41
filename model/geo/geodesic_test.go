package geo

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os/exec"
	"strings"
	"testing"
)

// geographicLib feeds lines to one of GeographicLib's tools and returns its answers.
func geographicLib(t *testing.T, lines []string, tool string, args ...string) []string {
	t.Helper()
	cmd := exec.Command(tool, args...)
	cmd.Stdin = strings.NewReader(strings.Join(lines, "\n") + "\n")
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s, which make test installs: %v\n%s", tool, err, out)
	}
	answers := strings.Split(strings.TrimSpace(string(out)), "\n")
	if len(answers) != len(lines) {
		t.Fatalf("%s gave %d answers to %d lines", tool, len(answers), len(lines))
	}
	return answers
}

func TestGeodesicsAgreeWithGeographicLib(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	jitter := func() float64 { return (2*rng.Float64() - 1) * math.Pow(10, 0.7-10*rng.Float64()) }
	near := func(lat, lon float64) Point {
		return Point{max(-90, min(90, lat+jitter())), WrapLongitude(lon + jitter())}
	}
	pairs := [][2]Point{
		{{0, 0}, {0, 0}}, {{0, 0}, {0, 90}}, {{0, 0}, {0, 179}}, {{0, 0}, {0, 179.5}}, {{0, 0}, {0, 180}},
		{{90, 0}, {-90, 0}}, {{90, 10}, {90, 70}}, {{-30, 10}, {30, -170}}, {{10, 179.9}, {10, -179.9}},
	}
	for range 1500 {
		a := Point{180*rng.Float64() - 90, 360*rng.Float64() - 180}
		low, polar := near(0, a.Lon), near(90, a.Lon)
		pairs = append(pairs,
			[2]Point{a, {180*rng.Float64() - 90, 360*rng.Float64() - 180}},
			[2]Point{a, near(a.Lat, a.Lon)}, [2]Point{a, near(-a.Lat, a.Lon+180)},
			[2]Point{low, near(0, a.Lon+180)}, [2]Point{polar, near(-90, a.Lat)})
	}
	lines := make([]string, len(pairs))
	for i, p := range pairs {
		lines[i] = fmt.Sprintf("%.18f %.18f %.18f %.18f", p[0].Lat, p[0].Lon, p[1].Lat, p[1].Lon)
	}
	for i, answer := range geographicLib(t, lines, "GeodSolve", "-i", "-p", "9") {
		var wantBearing, arrival, want float64
		if _, err := fmt.Sscan(answer, &wantBearing, &arrival, &want); err != nil {
			t.Fatal(err)
		}
		metres, bearing := Geodesic(pairs[i][0], pairs[i][1])
		isOpposite := want > 19.5e6
		if off := math.Abs(metres - want); !(off <= 0.001 || isOpposite && off < want/100) {
			t.Errorf("%v: %.4f m, want %.4f", pairs[i], metres, want)
		}
		if want > 10 && !isOpposite && math.Abs(WrapLongitude(bearing-wantBearing)) > 1e-4 {
			t.Errorf("%v: bearing %.6f, want %.6f", pairs[i], bearing, wantBearing)
		}
	}
}

func TestWrapLongitude(t *testing.T) {
	for lon, want := range map[float64]float64{0: 0, 6.5: 6.5, 180: -180, -180: -180, 181: -179, -541: 179} {
		if got := WrapLongitude(lon); got != want {
			t.Errorf("%v: got %v, want %v", lon, got, want)
		}
	}
}
