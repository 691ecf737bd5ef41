package backdrop

import (
	"bytes"
	"errors"
	"image"
	"image/color"
	"image/png"
	"os"
	"path/filepath"
	"testing"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
	"sortie/model/geo"
)

// gradient is a picture whose red is its column and whose green is its row, with other files beside it.
func gradient(t *testing.T, sidecars map[string]string) *Picture {
	t.Helper()
	img := image.NewRGBA(image.Rect(0, 0, 200, 100))
	for i := range 200 * 100 {
		img.SetRGBA(i%200, i/200, color.RGBA{uint8(i % 200), uint8(i / 200), 0, 255})
	}
	var data bytes.Buffer
	stem := filepath.Join(t.TempDir(), "scan")
	err := errors.Join(png.Encode(&data, img), os.WriteFile(stem+".png", data.Bytes(), 0o600))
	for ending, text := range sidecars {
		err = errors.Join(err, os.WriteFile(stem+ending, []byte(text), 0o600))
	}
	p, loadErr := Load(stem + ".png")
	if err != nil || loadErr != nil {
		t.Fatal(err, loadErr)
	}
	return p
}

func wantPixel(t *testing.T, p *Picture, b model.Backdrop, frame model.Frame, at model.Position, column, row uint8) {
	t.Helper()
	c := paint.On(image.NewRGBA(image.Rect(0, 0, 900, 900)), 1)
	v := mapdraw.Fit(frame, b.Corners[:], c.Bounds().Size())
	p.At(b).Draw(c, v, nil)
	if got := c.Image.RGBAAt(int(v.Screen(at).X), int(v.Screen(at).Y)); got.R-column+1 > 2 || got.G-row+1 > 2 {
		t.Errorf("%v shows pixel %d, %d; want %d, %d", at, got.R, got.G, column, row)
	}
}

const wgs84 = `GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],
	PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]`

func TestWorldFiles(t *testing.T) {
	grid, _ := geo.Parse("34 south 261000 6244500")
	for _, c := range []struct {
		frame    model.Frame
		sidecars map[string]string
		at       model.Position
	}{
		{model.Geographic, map[string]string{".pgw": "0.2\n0\n0\n-0.2\n170\n70\n"}, model.Position{X: -170, Y: 60}},
		{model.Planar, map[string]string{".wld": "2 1 1 -2 1000 500"}, model.Position{X: 1250, Y: 500}},
		{model.Geographic, map[string]string{
			".pngw": "10\r\n0\r\n0\r\n-10\r\n260000\r\n6245000",
			".prj": `PROJCS["WGS_1984_UTM_Zone_34S",` + wgs84 + `,PROJECTION["Transverse_Mercator"],
				PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",10000000.0],
				PARAMETER["Central_Meridian",21.0],PARAMETER["Scale_Factor",0.9996],UNIT["Meter",1.0]]`,
		}, model.Position{X: grid.Lon, Y: grid.Lat}},
		{model.Geographic, map[string]string{
			".pgw": "100 0 0 -100 101319.49 5000",
			".png.aux.xml": `<PAMDataset><SRS>PROJCS["WGS_1984_Web_Mercator_Auxiliary_Sphere",` + wgs84 +
				`,PROJECTION["Mercator_Auxiliary_Sphere"],UNIT["Meter",1.0]]</SRS></PAMDataset>`,
		}, model.Position{X: 1}},
	} {
		p := gradient(t, c.sidecars)
		b, err := p.Place(c.frame)
		if err != nil {
			t.Fatal(err)
		}
		wantPixel(t, p, b, c.frame, c.at, 100, 50)
	}
	for _, sidecars := range []map[string]string{nil, {".pgw": "10 0 0 -10 2600000 1200000"}, {".pgw": "1 2 3"}} {
		if b, err := gradient(t, sidecars).Place(model.Geographic); err == nil {
			t.Errorf("%v placed the picture at %v", sidecars, b)
		}
	}
}

func TestTwoMarksTurnAndScaleThePicture(t *testing.T) {
	p := gradient(t, nil)
	first := ControlPoint{paint.Pt(20, 50), model.Position{X: 180}}
	second := ControlPoint{paint.Pt(120, 50), model.Position{X: 180, Y: 0.1}}
	b, err := p.FromControlPoints(model.Geographic, first, second)
	if err != nil {
		t.Fatal(err)
	}
	// North is to the right, so east is down.
	wantPixel(t, p, b, model.Geographic, model.Position{X: -179.97, Y: 0.05}, 70, 80)
}
