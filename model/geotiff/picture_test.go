package geotiff

import (
	"bytes"
	"errors"
	"image"
	"image/color"
	"image/png"
	"io/fs"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func translate(t *testing.T, source, name, options string) string {
	t.Helper()
	if _, err := exec.LookPath("gdal_translate"); err != nil {
		t.Skip("GDAL is not installed")
	}
	path := filepath.Join(t.TempDir(), name)
	arguments := append(strings.Fields("--config GDAL_TIFF_INTERNAL_MASK YES "+options), source, path)
	if output, err := exec.Command("gdal_translate", arguments...).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	return path
}

func writePNG(t *testing.T, img image.Image) string {
	var data bytes.Buffer
	must(0, png.Encode(&data, img))
	path := filepath.Join(t.TempDir(), "source.png")
	must(0, os.WriteFile(path, data.Bytes(), 0o600))
	return path
}

// gradient has its column as red and its row as green. Its ten leftmost columns are transparent.
func gradient(t *testing.T) string {
	img := image.NewNRGBA(image.Rect(0, 0, 200, 100))
	for i := range 200 * 100 {
		img.SetNRGBA(i%200, i/200, color.NRGBA{uint8(i % 200), uint8(i / 200), 90, uint8(255 * min(1, i%200/10))})
	}
	return writePNG(t, img)
}

// wantAsInGDAL compares an area, on average to some levels of 255, with the PNG that GDAL makes by some options.
func wantAsInGDAL(t *testing.T, path string, area image.Rectangle, options string, levels float64) {
	t.Helper()
	want := must(png.Decode(bytes.NewReader(must(os.ReadFile(translate(t, path, "want.png", options))))))
	got := must(must(Open(path)).Read(t.Context(), area, 1)).Image
	if got.Rect.Size() != area.Size() {
		t.Fatalf("got %v for %v", got.Rect, area)
	}
	difference := 0.0
	for y := range area.Dy() {
		for x := range area.Dx() {
			c := color.RGBAModel.Convert(want.At(area.Min.X+x, area.Min.Y+y)).(color.RGBA)
			for i, level := range []uint8{c.R, c.G, c.B, c.A} {
				difference += math.Abs(float64(got.Pix[got.PixOffset(x, y)+i]) - float64(level))
			}
		}
	}
	if mean := difference / float64(len(got.Pix)); mean > levels {
		t.Errorf("%s differs by %v levels", path, mean)
	}
}

func TestColoursAgreeWithGDAL(t *testing.T) {
	const tiles, colours = " -co TILED=YES -co BLOCKXSIZE=32 -co BLOCKYSIZE=48", "-b 1 -b 2 -b 3 "
	source := gradient(t)
	for options, back := range map[string]string{
		"-co BLOCKYSIZE=100": "",
		"-co COMPRESS=LZW -co PREDICTOR=2 -co BIGTIFF=YES" + tiles:          "",
		"-co COMPRESS=DEFLATE -co INTERLEAVE=BAND -co BLOCKYSIZE=7":         "",
		"-ot UInt16 -scale 0 255 0 65535 -co ENDIANNESS=BIG":                "",
		"-b 1 -a_nodata 50 -co COMPRESS=PACKBITS":                           "",
		"-co COMPRESS=JPEG" + tiles:                                         "",
		"-b 2 -co COMPRESS=JPEG -co BLOCKYSIZE=16":                          "",
		colours + "-co COMPRESS=JPEG":                                       "",
		colours + "-mask 4 -co COMPRESS=JPEG -co PHOTOMETRIC=YCBCR" + tiles: colours + "-b mask",
	} {
		t.Run(options, func(t *testing.T) {
			levels := 0.0
			if strings.Contains(options, "JPEG") {
				levels = 0.6
			}
			wantAsInGDAL(t, translate(t, source, "a.tif", options), image.Rect(5, 9, 200, 100), back, levels)
		})
	}
	indexed := image.NewPaletted(image.Rect(0, 0, 7, 3), color.Palette{color.White, color.RGBA{200, 9, 70, 255}})
	copy(indexed.Pix, []byte{1, 0, 0, 1, 1, 0, 1, 0, 1, 1})
	wantAsInGDAL(t, translate(t, writePNG(t, indexed), "a.tif", "-co NBITS=4"), indexed.Rect, "", 0)
}

func TestShrunkenPatchesLieWhereTheySay(t *testing.T) {
	source := gradient(t)
	for _, options := range []string{"-co BLOCKYSIZE=7", "-of COG -co BLOCKSIZE=32 -co RESAMPLING=AVERAGE"} {
		picture := must(Open(translate(t, source, "a.tif", options)))
		for _, shrink := range []float64{2, 3, 4, 13} {
			p := must(picture.Read(t.Context(), image.Rect(61, 23, 900, 900), shrink))
			got := p.Image.RGBAAt(3, 2)
			off := math.Hypot(p.Left+3.5*p.Across-0.5-float64(got.R), p.Top+2.5*p.Down-0.5-float64(got.G))
			if off > 1.5 || got.A != 255 || p.Across > shrink || p.Across <= shrink/2 {
				t.Errorf("%s, shrunk %v times: %v from %v, %v by %v", options, shrink, got, p.Left, p.Top, p.Across)
			}
		}
	}
}

func TestOnlyWhatIsNeededIsDecoded(t *testing.T) {
	path := translate(t, gradient(t), "a.tif", "-of COG -co BLOCKSIZE=32 -co COMPRESS=DEFLATE")
	data := must(os.ReadFile(path))
	clear(data[len(data)-20:]) // the end of the last tile at full size
	must(0, os.WriteFile(path, data, 0o600))
	picture, whole := must(Open(path)), image.Rect(0, 0, 200, 100)
	must(picture.Read(t.Context(), whole, 2))
	must(picture.Read(t.Context(), image.Rect(0, 0, 190, 100), 1))
	_, err := picture.Read(t.Context(), whole, 1)
	if err == nil || !strings.Contains(err.Error(), "column 192, row 96") {
		t.Errorf("the damaged tile gave %v", err)
	}
}

func TestPublicSamples(t *testing.T) {
	const shared = "../../../shared"
	if _, err := os.Stat(shared); errors.Is(err, fs.ErrNotExist) {
		t.Skip("the samples are in ../shared, which is absent")
	}
	for _, name := range []string{"usda_naip_256_lzw_z3.tif", "usda_naip_512_deflate_z2.tif"} {
		path := shared + "/samples/maps/" + name
		wantAsInGDAL(t, path, image.Rect(0, 0, 1024, 2048), "", 0.01)
		corner := must(must(Open(path)).Grid()).Position(1024, 2048)
		const lat, lon = 41 + 57.0/60 + 48.87/3600, -(121 + 20.0/60 + 38.38/3600) // from gdalinfo
		if math.Hypot(corner.Lat-lat, corner.Lon-lon) > 0.01/3600 {
			t.Errorf("%s ends at %v", name, corner)
		}
	}
}

func FuzzPicture(f *testing.F) {
	for _, seed := range must(filepath.Glob("testdata/*.tif")) {
		f.Add(must(os.ReadFile(seed)))
	}
	path := filepath.Join(f.TempDir(), "a.tif")
	f.Fuzz(func(t *testing.T, data []byte) {
		must(0, os.WriteFile(path, data, 0o600))
		picture, err := Open(path)
		if err != nil {
			return
		}
		if grid, err := picture.Grid(); err == nil && math.IsNaN(grid.Position(0, 0).Lat) {
			t.Error("the corner is not a number")
		}
		for _, shrink := range []float64{1, 5} {
			patch, err := picture.Read(t.Context(), image.Rect(0, 0, 50, 50), shrink)
			if err == nil && patch.Image.Rect.Empty() {
				t.Error("the patch is empty")
			}
		}
	})
}
