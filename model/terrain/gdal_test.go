package terrain

import (
	"errors"
	"fmt"
	"io/fs"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"sortie/model/geo"
)

func gdal(t testing.TB, input, program string, arguments ...string) string {
	t.Helper()
	if _, err := exec.LookPath(program); err != nil {
		t.Skip("GDAL is not installed")
	}
	command := exec.Command(program, arguments...)
	command.Stdin = strings.NewReader(input)
	output, err := command.Output()
	if err != nil {
		t.Fatal(command, err)
	}
	return string(output)
}

// translate has GDAL write a file from a source.
func translate(t testing.TB, source, name, options string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	gdal(t, "", "gdal_translate", append(strings.Fields(options), source, path)...)
	return path
}

// patch is 70 by 90 cells of rough ground near 42.5, 1.5.
func patch(t testing.TB) string {
	return translate(t, write(t, "N42E001.hgt", roughTile(42, 1)), "patch.tif", "-srcwin 570 560 70 90")
}

// agreeWithGDAL compares heights at random places in and around a file, whose samples are in a unit of metres.
func agreeWithGDAL(t *testing.T, path string, unit float64) {
	t.Helper()
	g := open(t, path)
	r := g.rasters[0]
	random := rand.New(rand.NewPCG(3, 4))
	var points []geo.Point
	var input strings.Builder
	for range 1500 {
		p := r.Position((1.1*random.Float64()-0.05)*float64(r.Columns), (1.1*random.Float64()-0.05)*float64(r.Rows))
		points = append(points, p)
		fmt.Fprintln(&input, p.Lon, p.Lat)
	}
	lines := strings.Split(gdal(t, input.String(), "gdallocationinfo", "-valonly", "-wgs84", path), "\n")
	knownCount := 0
	for i, p := range points {
		want, err := strconv.ParseFloat(strings.TrimSpace(lines[i]), 64)
		wantKnown := err == nil && want > -9999 && want != 7777
		got, known := g.Height(p)
		if known != wantKnown || known && math.Abs(got-want*unit) > 0.001 {
			t.Fatalf("%v: got %v, %v; GDAL has %q", p, got, known, lines[i])
		}
		highest, _ := g.Highest(p, p, 0)
		if known && highest != got {
			t.Fatalf("%v: the height is %v, and the highest %v", p, got, highest)
		}
		if known {
			knownCount++
		}
	}
	if knownCount < 1000 || g.Err() != nil || !Recognise(path) {
		t.Errorf("%d known, fault %v, recognised %v", knownCount, g.Err(), Recognise(path))
	}
}

const smallTiles = " -co TILED=YES -co BLOCKXSIZE=32 -co BLOCKYSIZE=16"

func TestGeoTIFFAgreesWithGDAL(t *testing.T) {
	source := patch(t)
	for options, unit := range map[string]float64{
		"-co BLOCKYSIZE=90 -co ENDIANNESS=BIG -mo AREA_OR_POINT=Area":                      1,
		"-co COMPRESS=LZW -co PREDICTOR=2 -co BIGTIFF=YES -co ENDIANNESS=BIG" + smallTiles: 1,
		"-co COMPRESS=PACKBITS -co BLOCKYSIZE=7 -ot UInt16 -a_nodata 7777":                 1,
		"-ot Float32 -co COMPRESS=DEFLATE -co PREDICTOR=3 -scale 0 7 0 2.3" + smallTiles:   1,
		"-ot Float32 -co COMPRESS=DEFLATE -co PREDICTOR=2 -co BIGTIFF=YES":                 1,
		"-ot Float64 -of COG -co BLOCKSIZE=32 -co PREDICTOR=YES":                           1,
		"-ot Int32 -a_scale 0.1 -a_srs EPSG:32734 -a_ullr 260000 6245000 262100 6242300":   0.1,
		"-a_srs EPSG:25832 -a_ullr 250000 7000000 250070 6999910 -mo AREA_OR_POINT=Area":   1,
		"-a_srs EPSG:3857 -a_ullr -13508000 5156000 -13501000 5147000":                     1,
		"-a_srs EPSG:32631 -a_ullr 400000 4700000 400700 4700900":                          1,
		"-a_srs EPSG:4326+6360": 1200.0 / 3937,
		"-a_srs EPSG:32610+8228 -a_ullr 500000 9000 500700 8100 -co GEOTIFF_VERSION=1.0": 0.3048,
	} {
		t.Run(options, func(t *testing.T) {
			path := translate(t, source, "ground.tif", options)
			agreeWithGDAL(t, path, unit)
		})
	}
}

func TestAVerticalSystemKeepsTheScale(t *testing.T) {
	source, at := patch(t), geo.Point{Lat: 42.5, Lon: 1.5}
	stored, _ := open(t, source).Height(at)
	for system, unit := range map[string]float64{"4326": 1, "4326+5773": 1, "4326+8228": 0.3048} {
		path := translate(t, source, "scaled.tif", "-a_scale 0.25 -a_offset 700 -a_srs EPSG:"+system)
		got, _ := open(t, path).Height(at)
		if want := (stored*0.25 + 700) * unit; math.Abs(got-want) > 0.001 {
			t.Errorf("EPSG:%s: got %v, want %v", system, got, want)
		}
	}
}

func TestTurnedGeoTIFFInFeet(t *testing.T) {
	turned := write(t, "turned.vrt", fmt.Appendf(nil, `<VRTDataset rasterXSize="70" rasterYSize="90">
		<SRS>EPSG:32631</SRS><GeoTransform>380000, 24, 18, 4700000, 18, -24</GeoTransform>
		<VRTRasterBand dataType="Int16" band="1"><UnitType>ft</UnitType><NoDataValue>-32768</NoDataValue>
		<SimpleSource><SourceFilename>%s</SourceFilename></SimpleSource></VRTRasterBand></VRTDataset>`, patch(t)))
	path := translate(t, turned, "turned.tif", "-mo AREA_OR_POINT=Point")
	agreeWithGDAL(t, path, 0.3048)
	g := open(t, path)
	if got := g.Spacing(g.rasters[0].centre); got != 30 {
		t.Errorf("the spacing is %v", got)
	}
}

func smallDTED(t testing.TB) string {
	return translate(t, write(t, "S12W077.hgt", roughTile(-12, -77)), "s12.dt0", "-of DTED -outsize 121 121 "+
		"-a_ullr -77.0041666667 -10.9958333333 -75.9958333333 -12.0041666667")
}

func TestDTED(t *testing.T) {
	path := smallDTED(t)
	agreeWithGDAL(t, path, 1)
	data := must(os.ReadFile(path))
	if _, err := Open(t.Context(), write(t, "short.dt0", data[:len(data)-1])); err == nil {
		t.Error("a file that is cut short was opened")
	}
	data[dtedHeaders+100]++
	g := open(t, write(t, "spoilt.dt0", data))
	if _, known := g.Height(geo.Point{Lat: -11.5, Lon: -77}); known || g.Err() == nil {
		t.Error("a wrong checksum went unnoticed")
	}
}

func TestFinestFileWinsAndCoarserFillsItsVoids(t *testing.T) {
	level := func(metres, options string) string {
		path := filepath.Join(t.TempDir(), "level.tif")
		gdal(t, "", "gdal_create", append(strings.Fields("-ot Int16 -burn "+metres+" "+options), path)...)
		return path
	}
	coarse := level("900", "-outsize 20 20 -a_srs EPSG:4326 -a_ullr 2.9 0.1 3.1 -0.1")
	fine := level("500", "-outsize 100 100 -a_srs EPSG:32631 -a_ullr 499500 500 500500 -500")
	empty := level("1", "-outsize 100 100 -a_srs EPSG:32631 -a_ullr 499950 50 500050 -50 -a_nodata 1")
	undeclared := level("-9999", "-outsize 20 20 -a_srs EPSG:4326 -a_ullr 2.9 0.1 3.1 -0.1")
	middle, east := geo.Point{Lon: 3}, geo.Point{Lon: 3.006}
	g := open(t, coarse, empty, fine)
	if got, _ := g.Height(middle); got != 500 || g.Spacing(middle) != 10 || math.Round(g.Spacing(east)) != 1113 {
		t.Errorf("height %v, spacings %v and %v", got, g.Spacing(middle), g.Spacing(east))
	}
	for _, c := range []struct {
		ground *Ground
		to     geo.Point
		want   float64
		known  bool
	}{
		{g, middle, 500, true},
		{g, east, 900, true},
		{open(t, empty, fine), east, 500, false},
		{open(t, empty), middle, math.Inf(-1), false},
		{open(t, undeclared), middle, math.Inf(-1), false},
	} {
		if got, known := c.ground.Highest(middle, c.to, 30); got != c.want || known != c.known {
			t.Errorf("got %v, %v, want %v, %v", got, known, c.want, c.known)
		}
	}
}

func TestGeoTIFFsThatAreRefused(t *testing.T) {
	source := patch(t)
	whole := must(os.ReadFile(source))
	for want, path := range map[string]string{
		"LAEA Europe”, EPSG:3035": translate(t, source, "a.tif",
			"-a_srs EPSG:3035 -a_ullr 2600000 1200000 2600070 1199910"),
		"EPSG:4267":       translate(t, source, "a.tif", "-a_srs EPSG:4267"),
		"ZSTD":            translate(t, source, "a.tif", "-co COMPRESS=ZSTD"),
		"is a picture":    translate(t, source, "a.tif", "-ot Byte"),
		"no GeoTIFF tags": translate(t, source, "a.tif", "-co PROFILE=BASELINE"),
		"cut short":       write(t, "a.tif", whole[:len(whole)-1]),
	} {
		_, err := Open(t.Context(), path)
		if err == nil || !strings.Contains(err.Error(), want) || !strings.HasPrefix(err.Error(), "a.tif") {
			t.Errorf("got %v, want %q", err, want)
		}
		if want == "is a picture" && Recognise(path) {
			t.Error("a picture was taken for heights")
		}
	}
}

func TestPublicSamples(t *testing.T) {
	const shared = "../../../shared"
	if _, err := os.Stat(shared); errors.Is(err, fs.ErrNotExist) {
		t.Skip("the samples are in ../shared, which is absent")
	}
	srtm := shared + "/samples/terrain/N42E001.hgt.zip"
	copernicus := shared + "/samples/terrain/Copernicus_DSM_COG_10_N00_00_E006_00_DEM.tif"
	dted := shared + "/samples/terrain/n00_e006_3arc_v2.dt1"
	for _, c := range []struct {
		path           string
		lat, lon, want float64
	}{
		{srtm, 42.5, 1.5, 1095}, {copernicus, 0.3, 6.6, 1065.23}, {copernicus, 0.27, 6.54, 1914.29},
		{dted, 0.3, 6.6, 1078}, {dted, 0.27, 6.54, 0},
	} {
		got, known := open(t, c.path).Height(geo.Point{Lat: c.lat, Lon: c.lon})
		if known != (c.want != 0) || math.Abs(got-c.want) > 0.005 {
			t.Errorf("%v: got %v, %v", c, got, known)
		}
	}
	ordino, canillo := geo.Point{Lat: 42.55615, Lon: 1.5334945}, geo.Point{Lat: 42.5667074, Lon: 1.5980302}
	// 2,102 m is the highest that gdallocationinfo gives at 20,000 points along the leg.
	if ridge, known := open(t, srtm).Highest(ordino, canillo, 0); ridge != 2102 || !known {
		t.Errorf("the ridge between Ordino and Canillo is %v, %v", ridge, known)
	}
	for _, path := range []string{srtm, copernicus, dted} {
		agreeWithGDAL(t, path, 1)
	}
}
