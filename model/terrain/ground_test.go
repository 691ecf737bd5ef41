package terrain

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"sortie/model/geo"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func write(t testing.TB, name string, data []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func open(t testing.TB, paths ...string) *Ground {
	t.Helper()
	g, err := Open(t.Context(), paths...)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// rough is invented ground, with a void in one cell of 200. It is a function of steps north and east.
func rough(north, east int) int16 {
	mixed := uint32(north*7919+east*104729) * 2654435761
	mixed = (mixed ^ mixed>>15) * 2246822519 >> 8
	if mixed%200 == 0 {
		return -32768
	}
	return int16(mixed%3000) - 100
}

func roughTile(south, west int) []byte {
	var data []byte
	for row := range 1201 {
		for column := range 1201 {
			data = binary.BigEndian.AppendUint16(data, uint16(rough(1200*(south+1)-row, 1200*west+column)))
		}
	}
	return data
}

func zipped(name string, data []byte) []byte {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	must(must(archive.Create(name)).Write(data))
	must(0, archive.Close())
	return packed.Bytes()
}

// highestByTrying measures the distance to the outline of every cell nearby.
func highestByTrying(a, b geo.Point, halfWidth float64, covered func(north, east int) bool) (float64, bool) {
	const across, down = 67.915, 92.569 // metres in 3 seconds at 43° north
	highest, known := math.Inf(-1), true
	for north := int(a.Lat*1200) - 8; north <= int(a.Lat*1200)+8; north++ {
		for east := int(a.Lon*1200) - 8; east <= int(a.Lon*1200)+8; east++ {
			distance := func(share float64) float64 {
				x := math.Abs(1200*(a.Lon+share*(b.Lon-a.Lon))-float64(east)) - 0.5
				y := math.Abs(1200*(a.Lat+share*(b.Lat-a.Lat))-float64(north)) - 0.5
				return math.Hypot(max(0, x)*across, max(0, y)*down)
			}
			low, high := 0.0, 1.0
			for range 30 {
				if third := (high - low) / 3; distance(low+third) < distance(high-third) {
					high -= third
				} else {
					low += third
				}
			}
			switch height := rough(north, east); {
			case distance(low) > halfWidth:
			case height == -32768 || !covered(north, east):
				known = false
			default:
				highest = max(highest, float64(height))
			}
		}
	}
	return highest, known
}

func TestHighestWhereThreeTilesMeet(t *testing.T) {
	g := open(t, write(t, "N42E001.hgt", roughTile(42, 1)), write(t, "n43e001.HGT", roughTile(43, 1)),
		write(t, "any.zip", zipped("folder/N42E002.hgt", roughTile(42, 2))))
	covered := func(north, east int) bool { return north <= 43*1200 || east <= 2*1200 }
	random := rand.New(rand.NewPCG(1, 2))
	within := func(degrees float64) float64 { return degrees * (2*random.Float64() - 1) }
	for i := range 1000 {
		a := geo.Point{Lat: 43 + within(0.006), Lon: 2 + within(0.006)}
		b := geo.Point{Lat: a.Lat + within(0.002)*float64(i%3)/2, Lon: a.Lon + within(0.002)*float64(i%5)/4}
		halfWidth := 0.2 + 150*random.Float64()*float64(i%4)/3
		got, known := g.Highest(a, b, halfWidth)
		least, knownIfNarrow := highestByTrying(a, b, halfWidth-0.1, covered)
		most, knownIfWide := highestByTrying(a, b, halfWidth+0.1, covered)
		if got < least || got > most || known != knownIfNarrow && known != knownIfWide {
			t.Fatalf("%v to %v, %v m: got %v, %v, want %v, %v", a, b, halfWidth, got, known, most, knownIfWide)
		}
	}
}

func TestHeightsThroughASmallCache(t *testing.T) {
	g := open(t, write(t, "S01W180.hgt", roughTile(-1, -180)))
	g.cache.limit = 200_000
	var readers sync.WaitGroup
	for reader := range 3 {
		readers.Go(func() {
			for north := -1200 + reader; north <= 0; north += 7 {
				east := -180*1200 - north
				got, known := g.Height(geo.Point{Lat: float64(north) / 1200, Lon: float64(east) / 1200})
				if want := rough(north, east); known != (want != -32768) || known && got != float64(want) {
					t.Errorf("row %d: got %v, %v, want %v", north, got, known, want)
				}
			}
		})
	}
	readers.Wait()
	if g.cache.samples > g.cache.limit {
		t.Errorf("%d samples are kept", g.cache.samples)
	}
	if got, _ := g.Height(geo.Point{Lat: -0.5, Lon: 179.9999}); got != float64(rough(-600, -180*1200)) {
		t.Errorf("across the date line: %v", got)
	}
	for _, outside := range []geo.Point{{Lat: 5}, {Lat: math.NaN()}, {Lat: -0.5, Lon: math.Inf(1)}} {
		_, known := g.Height(outside)
		highest, allKnown := g.Highest(outside, outside, 50)
		if known || allKnown || !math.IsInf(highest, -1) || g.Spacing(outside) != 0 {
			t.Errorf("%v is known", outside)
		}
	}
}

func TestFaultsNameTheFile(t *testing.T) {
	tile := roughTile(42, 1)
	for path, want := range map[string]string{
		filepath.Join(t.TempDir(), "N42E001.hgt"):   "cannot be read",
		write(t, "N42E001.hgt", tile[2:]):           "2884800 bytes",
		write(t, "andorra.hgt", tile):               "like N42E001",
		write(t, "N95E001.hgt", tile):               "no tile N95E001",
		write(t, "N42E001.hgt.zip", tile[:99]):      "not a zip",
		write(t, "notes.zip", zipped("a.txt", nil)): "no .hgt",
	} {
		_, err := Open(t.Context(), path)
		if err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), filepath.Base(path)) {
			t.Errorf("%s: got %v, want %q", path, err, want)
		}
	}
	spoilt := zipped("N42E001.hgt", tile)
	spoilt[5000]++
	removed, replaced := write(t, "N42E001.hgt", tile), write(t, "N42E001.hgt", tile)
	later := map[string]*Ground{
		"is damaged":     open(t, write(t, "N42E001.zip", spoilt)),
		"cannot be read": open(t, removed),
		"has changed":    open(t, replaced),
	}
	must(0, os.Remove(removed))
	must(0, os.Truncate(replaced, 2_000_000))
	for want, g := range later {
		_, known := g.Height(geo.Point{Lat: 42.5, Lon: 1.5})
		if known || g.Err() == nil || !strings.Contains(g.Err().Error(), want) {
			t.Errorf("known %v, fault %v, want %q", known, g.Err(), want)
		}
	}
}
