package terrain

import (
	"os"
	"path/filepath"
	"testing"
)

// fuzzFiles checks that whatever opens can be read without a panic, and gives only plausible heights.
func fuzzFiles(f *testing.F, name string) {
	path := filepath.Join(f.TempDir(), name)
	f.Fuzz(func(t *testing.T, data []byte) {
		must(0, os.WriteFile(path, data, 0o600))
		Recognise(path)
		g, err := Open(t.Context(), path)
		if err != nil {
			return
		}
		r := g.rasters[0]
		for _, share := range []float64{0.001, 0.5, 0.999} {
			p := r.Position(share*float64(r.Columns), share*float64(r.Rows))
			height, known := g.Height(p)
			if known && !(height >= lowestGround && height <= highestGround) {
				t.Errorf("the height is %v", height)
			}
			g.Highest(p, p, min(100, 3*min(r.PixelSize(p.Lat))))
		}
	})
}

func FuzzZippedSRTM(f *testing.F) {
	f.Add(zipped("N42E001.hgt", make([]byte, 2*1201*1201)))
	f.Add(zipped("a/N00W001.hgt", []byte("short")))
	fuzzFiles(f, "tiles.zip")
}

func FuzzDTED(f *testing.F) {
	header := make([]byte, dtedHeaders)
	copy(header, "UHL10060000E0000000N003000300008U  L03 001     00010002")
	f.Add(append(header, 0xaa, 0, 0, 0, 0, 0, 0, 0, 0, 5, 0x80, 1, 0, 0, 1, 0x30))
	fuzzFiles(f, "tile.dt1")
}

func FuzzGeoTIFF(f *testing.F) {
	seeds := must(filepath.Glob("testdata/*.tif"))
	for _, seed := range seeds {
		f.Add(must(os.ReadFile(seed)))
	}
	fuzzFiles(f, "ground.tif")
}
