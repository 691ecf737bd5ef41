package vectormap

import (
	"bytes"
	"image/color"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/drawing/pmtiles/pmtilestest"
	"sortie/app/internal/drawing/tiles"
	"sortie/app/internal/drawing/tiling"
	"sortie/model"
)

func wantColour(t *testing.T, c *paint.Canvas, x, y int, want color.NRGBA) {
	t.Helper()
	if got := c.Image.RGBAAt(x, y); color.NRGBA(got) != want {
		t.Errorf("at %d, %d: got %v, want %v", x, y, got, want)
	}
}

func villageFile(t testing.TB) string {
	return write(t, archiveOf(map[tiling.Address][]byte{home: schemas["Protomaps"].village(t)}))
}

func exportOf(t testing.TB, path string) *tiles.Stored { return mustOpen(t, path).Stored() }

func TestEverySchemaInBothFormats(t *testing.T) {
	for name, s := range schemas {
		tile := s.village(t)
		archive := write(t, archiveOf(map[tiling.Address][]byte{home: tile}))
		for _, path := range []string{archive, writeMBTiles(t, pmtilestest.Gzipped(tile))} {
			t.Run(name+filepath.Ext(path), func(t *testing.T) {
				export := exportOf(t, path)
				checkVillage(t, export, look.Light)
				checkVillage(t, export, look.Dark)
			})
		}
	}
}

func checkVillage(t *testing.T, export *tiles.Stored, p *look.Palette) {
	c, v := viewOfHome(500)
	if credit := export.Draw(c, v, p); credit != "© OpenStreetMap contributors" || export.Holes() != "" {
		t.Errorf("credit %q, warning %q", credit, export.Holes())
	}
	wantColour(t, c, 30, 30, pens[water].ink.in(p))
	wantColour(t, c, 100, 100, p.Land)
	wantColour(t, c, 400, 100, pens[wood].ink.in(p))
	wantColour(t, c, 75, 375, pens[building].ink.in(p))
	wantColour(t, c, 333, 250, pens[mainRoad].ink.in(p))
	labels := export.GroundLabels()
	if len(labels) < 2 || labels[0].Text != "Ashby" || labels[1].Text != "Mill Road" {
		t.Fatalf("labels %v", labels)
	}
	if labels[0].At.Sub(paint.Pt(350, 400)).Length() > 0.5 {
		t.Errorf("the village is at %v", labels[0].At)
	}
}

func TestBeyondTheLastZoomEdgesStaySharp(t *testing.T) {
	c, v := viewOfHome(40_000)
	v.Centre = home.Box().Min.Add(home.Box().Size().Times(0.4)) // the lake's corner
	exportOf(t, villageFile(t)).Draw(c, v, look.Light)
	wantColour(t, c, 248, 248, waterShade.in(look.Light))
	wantColour(t, c, 252, 248, look.Light.Land)
}

func TestTheWindowEndsWithTheExportsPicture(t *testing.T) {
	path := villageFile(t)
	l := mustOpen(t, path)
	for _, side := range []float64{1000, 1100} { // the second has stand-ins at first
		c, v := viewOfHome(side)
		l.Draw(c, v, look.Light)
		l.Wait()
		l.Draw(c, v, look.Light)
		want, _ := viewOfHome(side)
		exportOf(t, path).Draw(want, v, look.Light)
		if !bytes.Equal(c.Image.Pix, want.Image.Pix) || !l.Covers(paint.Pt(9, 9)) {
			t.Errorf("the pictures differ at %v points a tile", side)
		}
	}
}

func TestGroundNamesGiveWayToTheMission(t *testing.T) {
	export := exportOf(t, villageFile(t))
	roadIsNamed := func(m model.Mission) bool {
		c, v := viewOfHome(500)
		mapdraw.Draw(c, v, mapdraw.Scene{Mission: m, Palette: look.Light, Layers: []mapdraw.Layer{export}})
		unnamed, _ := viewOfHome(500)
		onlyPaint := struct{ mapdraw.Layer }{export}
		mapdraw.Draw(unnamed, v, mapdraw.Scene{Mission: m, Palette: look.Light, Layers: []mapdraw.Layer{onlyPaint}})
		row := func(c *paint.Canvas) []byte { return c.Image.Pix[c.Image.PixOffset(0, 250):][:4*500] }
		return !bytes.Equal(row(c), row(unnamed))
	}
	m := model.New(model.Geographic)
	if !roadIsNamed(m) {
		t.Error("the road has no name")
	}
	_, v := viewOfHome(500)
	for i := range 20 {
		m.Places = append(m.Places, model.Place{ID: model.ID(i + 1), At: v.Position(paint.Pt(25*float64(i), 250))})
	}
	if roadIsNamed(m) {
		t.Error("the road's name is written over markers")
	}
}

func TestHolesAreSaid(t *testing.T) {
	village := schemas["Protomaps"].village(t)
	for want, tile := range map[string][]byte{"does not cover": village, "region.pmtiles is damaged": village[:99]} {
		export := exportOf(t, write(t, archiveOf(map[tiling.Address][]byte{home: tile})))
		c, v := viewOfHome(400)
		credit := export.Draw(c, v, look.Light)
		if !strings.Contains(export.Holes(), want) || !strings.Contains(credit, "contributors · ") {
			t.Errorf("credit %q and warning %q, want %q", credit, export.Holes(), want)
		}
		wantColour(t, c, 10, 10, color.NRGBA{})
	}
}

func TestCoarserTileFillsAGap(t *testing.T) {
	village := schemas["Protomaps"].village(t)
	export := exportOf(t, write(t, archiveOf(map[tiling.Address][]byte{home.Parent(): village})))
	c, v := viewOfHome(500)
	export.Draw(c, v, look.Light)
	wantColour(t, c, 350, 350, waterShade.in(look.Light))
	wantColour(t, c, 200, 200, look.Light.Land)
}

func TestRefusalsNameTheFile(t *testing.T) {
	other := archiveOf(map[tiling.Address][]byte{home: {1}})
	other.Metadata = `{"vector_layers": [{"id": "parcels"}]}`
	gif := writeMBTiles(t, []byte("GIF89a"))
	cut := writeMBTiles(t, make([]byte, 50_000))
	if err := os.Truncate(cut, 20_000); err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string]string{
		gif:             "#1.mbtiles has tiles that are not vector tiles (MVT), PNG, JPEG or WebP",
		cut:             "#1.mbtiles is damaged or cut short",
		write(t, other): "region.pmtiles has none of the layers of a Protomaps, OpenMapTiles or Shortbread map",
		filepath.Join(t.TempDir(), "gone.pmtiles"): "gone.pmtiles cannot be read",
	} {
		if _, err := open(t, path); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func FuzzTile(f *testing.F) {
	for _, s := range schemas {
		f.Add(s.village(f))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		s, err := decodeVectors(data)
		if err != nil {
			return
		}
		r := tiles.Rendition{Zoom: 200 << 17, Scale: 1, Palette: look.Light}
		p := newPainter(r, tiling.At(17, 3, 3), tiling.At(14, 0, 0))
		p.paintSheet(s)
		for _, n := range p.names(s) {
			if !p.world.Contains(n.At) {
				t.Errorf("%q is off the tile, at %v", n.Text, n.At)
			}
		}
	})
}
