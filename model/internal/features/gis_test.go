package features

import (
	"archive/zip"
	"bytes"
	"fmt"
	"maps"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"sortie/model/geo"
	"sortie/model/internal/cells"
)

// ogr runs one of GDAL's programs in a folder.
func ogr(t testing.TB, folder string, command ...string) string {
	t.Helper()
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Dir = folder
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%v: %v", command, err)
	}
	return string(out)
}

// writeLayer writes in.json, for GDAL to convert.
func writeLayer(t testing.TB, folder, text string) {
	t.Helper()
	if err := os.WriteFile(filepath.Join(folder, "in.json"), []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

func load(t testing.TB, folder, name string) []byte {
	t.Helper()
	path := filepath.Join(folder, name)
	data, err := os.ReadFile(path)
	if err == nil {
		data, err = Complete(path, data)
	}
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func zipOf(t testing.TB, files map[string]string) []byte {
	t.Helper()
	var packed bytes.Buffer
	z := zip.NewWriter(&packed)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		w, err := z.Create(name)
		if err == nil {
			_, err = w.Write([]byte(files[name]))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := z.Close(); err != nil {
		t.Fatal(err)
	}
	return packed.Bytes()
}

func mustRead(t testing.TB, data []byte) File {
	t.Helper()
	file, err := Read(t.Context(), data, cells.Options{})
	if err != nil || !Recognise(data) {
		t.Fatalf("recognised: %v, error: %v", Recognise(data), err)
	}
	return file
}

func wantRefusal(t testing.TB, data []byte, want string) {
	t.Helper()
	_, err := Read(t.Context(), data, cells.Options{})
	if err == nil || !strings.Contains(err.Error(), want) || !Recognise(data) {
		t.Errorf("%.60q: recognised: %v, error: %v, want %q", data, Recognise(data), err, want)
	}
}

// yardsAt is a layer with a square that has a hole, and a second square beside it.
func yardsAt(lat, lon float64) string {
	square := func(west, side float64) string {
		return fmt.Sprintf("[[%[1]f,%[2]f,5],[%[3]f,%[2]f,5],[%[3]f,%[4]f,5],[%[1]f,%[4]f,5],[%[1]f,%[2]f,5]]",
			lon+west-side, lat-side, lon+west+side, lat+side)
	}
	return `{"type":"FeatureCollection","features":[{"type":"Feature","properties":{"name":"Mühle","people":12.5,
		"seen":"2024-01-09"},"geometry":{"type":"MultiPolygon","coordinates":[[` +
		square(0, 0.02) + "," + square(0, 0.01) + "],[" + square(0.1, 0.01) + "]]}}]}"
}

const huts = `{"type":"FeatureCollection","features":[{"type":"Feature","properties":{"name":"Łąka Żabia"},
	"geometry":{"type":"Point","coordinates":[9.13,47.21]}}]}`

func TestPositionsAgreeWithGDAL(t *testing.T) {
	for _, c := range []struct {
		epsg     string
		lat, lon float64
	}{
		{"4326", 47.2, 9.1}, {"32632", 47.2, 11.9}, {"32736", -13.9, 33.7}, {"3857", -41.3, 174.8},
		{"25833", 70, 29}, {"26910", 45, -122}, {"28355", -37.8, 145}, {"2263", 40.8, -73.9}, {"27700", 52.7, -2.7},
	} {
		for _, name := range []string{"a.shp", "a.gpkg", "a.geojson"} {
			t.Run(c.epsg+name, func(t *testing.T) {
				t.Parallel()
				folder := t.TempDir()
				writeLayer(t, folder, yardsAt(c.lat, c.lon))
				ogr(t, folder, "ogr2ogr", "-t_srs", "EPSG:"+c.epsg, "-nln", "a", name, "in.json")
				ogr(t, folder, "ogr2ogr", "-t_srs", "EPSG:4326", "back.gpkg", name)
				listing := ogr(t, folder, "ogrinfo", "-al", "-q", "back.gpkg")
				want, err := ParseWKT(listing[strings.Index(listing, "MULTIPOLYGON"):])
				if err != nil {
					t.Fatal(err)
				}
				file := mustRead(t, load(t, folder, name))
				got := file.Features[0]
				wantSameRuns(t, got.runs(), want.runs())
				const properties = "[{name Mühle} {people 12.5} {seen 2024-01-09}]"
				if len(got.Polygons) != 2 || fmt.Sprint(got.Properties) != properties {
					t.Errorf("got %+v", got)
				}
			})
		}
	}
}

func wantSameRuns(t *testing.T, got, want [][]geo.Point) {
	t.Helper()
	const centimetre = 1e-7 // in degrees
	isNear := func(a, b geo.Point) bool { return math.Hypot(a.Lat-b.Lat, a.Lon-b.Lon) < centimetre }
	if !slices.EqualFunc(got, want, func(a, b []geo.Point) bool { return slices.EqualFunc(a, b, isNear) }) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestOtherSystemsAreNamed(t *testing.T) {
	for epsg, want := range map[string]string{
		"3035": "LAEA", "3395": "Mercator",
	} {
		t.Run(epsg, func(t *testing.T) {
			t.Parallel()
			folder := t.TempDir()
			writeLayer(t, folder, huts)
			for name, want := range map[string]string{"a.shp": want, "a.gpkg": want, "a.geojson": epsg} {
				ogr(t, folder, "ogr2ogr", "-a_srs", "EPSG:"+epsg, name, "in.json")
				wantRefusal(t, load(t, folder, name), want)
			}
		})
	}
}

func TestLayersAndMissingParts(t *testing.T) {
	folder := t.TempDir()
	writeLayer(t, folder, huts)
	ogr(t, folder, "ogr2ogr", "-lco", "ENCODING=CP1250", "-t_srs", "EPSG:32632", "a.shp", "in.json")
	parts := map[string]string{}
	for _, ending := range []string{".shp", ".shx", ".dbf", ".prj", ".cpg"} {
		data, err := os.ReadFile(filepath.Join(folder, "a"+ending))
		if err != nil {
			t.Fatal(err)
		}
		parts["gis/A"+ending] = string(data)
	}
	without := func(ending string) []byte {
		rest := maps.Clone(parts)
		delete(rest, "gis/A"+ending)
		return zipOf(t, rest)
	}
	for ending, remark := range map[string]string{".shx": "", ".prj": "lacks its .prj", ".dbf": "lacks its .dbf"} {
		file := mustRead(t, without(ending))
		lostName := ending != ".dbf" && file.Features[0].Name != "Łąka Żabia"
		if !strings.Contains(fmt.Sprint(file.Remarks), remark) || lostName {
			t.Errorf("without %s: %+v", ending, file)
		}
	}
	if file := mustRead(t, without(".cpg")); !file.Assumed {
		t.Errorf("without .cpg: %+v", file)
	}
	wantRefusal(t, without(".shp"), "lacks its .shp")
	wantRefusal(t, []byte(parts["gis/A.dbf"]), "part of a shapefile")

	ogr(t, folder, "ogr2ogr", "-nln", "huts", "a.gpkg", "in.json")
	ogr(t, folder, "ogr2ogr", "-update", "-nln", `the "wells"`, "-t_srs", "EPSG:3857", "a.gpkg", "in.json")
	ogr(t, folder, "ogr2ogr", "-update", "-nln", "europe", "-t_srs", "EPSG:3035", "a.gpkg", "in.json")
	file := mustRead(t, load(t, folder, "a.gpkg"))
	if len(file.Features) != 2 || len(file.Missed) != 1 || !strings.Contains(file.Missed[0], "“europe”") ||
		file.Features[1].Label != `feature 1 “Łąka Żabia” in the "wells"` {
		t.Errorf("got %+v", file)
	}
}

// wantSound checks what must hold for any input.
func wantSound(t *testing.T, features ...Feature) {
	for _, f := range features {
		if f.OffGlobe() != nil {
			continue
		}
		for _, p := range f.Polygons {
			if inside := p.inside(); math.Abs(inside.Lat) > 90.001 || math.IsNaN(inside.Lat+inside.Lon) {
				t.Errorf("%v is not inside %v", inside, p)
			}
		}
	}
}

func FuzzShapefile(f *testing.F) {
	folder := f.TempDir()
	for _, layer := range []string{huts, yardsAt(47, 9)} {
		writeLayer(f, folder, layer)
		ogr(f, folder, "ogr2ogr", "-overwrite", "-t_srs", "EPSG:32632", "a.shp", "in.json")
		shapes, err := os.ReadFile(filepath.Join(folder, "a.shp"))
		if err != nil {
			f.Fatal(err)
		}
		f.Add(shapes, load(f, folder, "a.dbf"), load(f, folder, "a.prj"), []byte("1252"))
	}
	f.Fuzz(func(t *testing.T, shapes, table, system, codePage []byte) {
		r := reader{budget: budget{ctx: t.Context()}}
		_ = r.readShapefile(shapefile{shapes, table, system, codePage})
		wantSound(t, r.Features...)
	})
}

func FuzzGeoPackage(f *testing.F) {
	folder := f.TempDir()
	writeLayer(f, folder, yardsAt(47, 9))
	ogr(f, folder, "ogr2ogr", "-lco", "SPATIAL_INDEX=NO", "a.gpkg", "in.json")
	whole := load(f, folder, "a.gpkg")
	f.Add(uint32(bytes.LastIndex(whole, []byte("GP\x00"))), []byte("GP"))
	f.Add(uint32(bytes.Index(whole, []byte("CREATE TABLE gpkg_geometry_columns"))), []byte("CREATE VIEW"))
	f.Fuzz(func(t *testing.T, at uint32, patch []byte) { // the whole file is too large to mutate well
		data := slices.Clone(whole)
		copy(data[at%uint32(len(data)):], patch)
		file, _ := Read(t.Context(), data, cells.Options{})
		wantSound(t, file.Features...)
	})
}

func FuzzWKB(f *testing.F) {
	const header, one = "GP\x00\x01\x00\x00\x00\x00", "\x01\x00\x00\x00"
	position := strings.Repeat("\x00\x00\x00\x00\x00\x00\xf0\x3f", 2)
	f.Add([]byte(header + "\x01\x07\x00\x00\x00" + one + "\x01" + one + position))
	f.Add([]byte(header + "\x01\x0a\x00\x00\x00" + one + "\x01\x02\x00\x00\x00" + one + position))
	f.Fuzz(func(t *testing.T, blob []byte) {
		b := budget{ctx: t.Context()}
		feature := b.geometryOf(blob)
		wantSound(t, feature)
	})
}
