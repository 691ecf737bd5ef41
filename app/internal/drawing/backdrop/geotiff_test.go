package backdrop

import (
	"image"
	"image/color"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/image/tiff"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
	"sortie/model/geo"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// translated has GDAL make a georeferenced file of the gradient.
func translated(t *testing.T, name, options string) *Picture {
	t.Helper()
	if _, err := exec.LookPath("gdal_translate"); err != nil {
		t.Skip("GDAL is not installed")
	}
	path := filepath.Join(t.TempDir(), name)
	must(exec.Command("gdal_translate", append(strings.Fields(options), gradient(t, nil).path, path)...).Output())
	return must(Load(path))
}

// closeUp draws a layer with a position in the middle of 100 by 100 pixels, and returns those.
func closeUp(layer mapdraw.Layer, at model.Position, zoom float64) (*image.RGBA, string) {
	c := paint.On(image.NewRGBA(image.Rect(0, 0, 100, 100)), 1)
	v := mapdraw.View{Geographic: true, Centre: mapdraw.Mercator(at), Zoom: zoom, Size: paint.Pt(100, 100)}
	return c.Image, layer.Draw(c, v, nil)
}

func TestFourthCornerOfAUTMPicture(t *testing.T) {
	const place = "-outsize 2000 2000 -a_srs EPSG:32632 -a_ullr 300000 6720000 320000 6700000 "
	corner := must(geo.Parse("32 north 320000 6700000"))
	files := map[string]string{"a.png": "-co WORLDFILE=YES", "a.tif": "-co BIGTIFF=YES -co TILED=YES"}
	for name, options := range files {
		p := translated(t, name, place+options)
		// A point is a metre here. Painting reaches half a pixel, or 5 m, beyond a picture's edge.
		img, _ := closeUp(p.At(must(p.Place(model.Geographic))), model.Position{X: corner.Lon, Y: corner.Lat}, 2e7)
		if got := img.RGBAAt(53, 53); got.R != 199 || got.G != 99 {
			t.Errorf("%s: the corner is %v", p.name(), got)
		}
		if right, below := img.RGBAAt(56, 48), img.RGBAAt(48, 56); right.R != 0 || below.R != 0 {
			t.Errorf("%s: beyond the corner are %v and %v", p.name(), right, below)
		}
	}
}

func TestTagsPlaceAPictureUnlessThePlannerDid(t *testing.T) {
	p := translated(t, "a.tif", "-a_srs EPSG:4326 -a_ullr 170 70 210 50")
	wantPixel(t, p, must(p.Place(model.Geographic)), model.Geographic, model.Position{X: -170, Y: 60}, 100, 50)
	p = translated(t, "a.tif", "-a_srs EPSG:32632 -a_ullr 300000 6720000 320000 6700000")
	chosen := model.Backdrop{Corners: [3]model.Position{{Y: 1}, {X: 2, Y: 1}, {}}}
	wantPixel(t, p, chosen, model.Geographic, model.Position{X: 0.5, Y: 0.2}, 50, 80)

	p = translated(t, "a.tif", "-a_srs EPSG:3035 -a_ullr 300000 672000 302000 671000")
	if _, err := p.Place(model.Geographic); err == nil || !strings.Contains(err.Error(), "LAEA") {
		t.Errorf("another system gave %v", err)
	}
}

func TestDetailOfALargeTIFF(t *testing.T) {
	// Its columns are black and white in turn, and so grey in any smaller copy.
	stripes := image.NewGray(image.Rect(0, 0, 3000, 1500))
	for i := range stripes.Pix {
		stripes.Pix[i] = byte(i % 2 * 255)
	}
	path := filepath.Join(t.TempDir(), "large.tif")
	file := must(os.Create(path))
	must(0, tiff.Encode(file, stripes, nil))
	must(0, file.Close())
	p := must(Load(path))
	b := model.Backdrop{Corners: [3]model.Position{{Y: 0.15}, {X: 0.3, Y: 0.15}, {}}}
	middleOfWhite := func(layer mapdraw.Layer) (color.RGBA, string) {
		img, credit := closeUp(layer, model.Position{X: 0.20015, Y: 0.1}, 2e8)
		return img.RGBAAt(50, 50), credit
	}

	arrived := make(chan struct{})
	live := p.Live(b, func() { close(arrived) })
	first, _ := middleOfWhite(live)
	<-arrived
	second, _ := middleOfWhite(live)
	exported, _ := middleOfWhite(p.At(b))
	if first.R != 127 || second.R < 245 || exported != second {
		t.Errorf("the window shows %v and then %v, and an export %v", first, second, exported)
	}
	must(0, os.Remove(path))
	if got, credit := middleOfWhite(p.At(b)); got.R != 127 || !strings.Contains(credit, "without detail") {
		t.Errorf("without its file the picture shows %v, with the credit %q", got, credit)
	}
}
