package pmtiles

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"testing"

	"sortie/app/internal/drawing/pmtiles/pmtilestest"
)

func open(data []byte) (*Archive, error) { return Open(bytes.NewReader(data), int64(len(data))) }

func TestTileIDsOfTheSpecification(t *testing.T) {
	for tile, want := range map[[3]int]uint64{
		{0, 0, 0}: 0, {1, 0, 0}: 1, {1, 0, 1}: 2, {1, 1, 1}: 3, {1, 1, 0}: 4, {2, 0, 0}: 5, {12, 3423, 1763}: 19078479,
	} {
		if got := TileID(tile[0], tile[1], tile[2]); got != want {
			t.Errorf("%v is %d, want %d", tile, got, want)
		}
	}
}

// contentAt describes zoom 3 of the sample: a missing column, a run of sea, and tiles that name themselves.
func contentAt(x, y int) string {
	switch {
	case x == 2:
		return ""
	case x >= 4 && y >= 4:
		return "sea"
	}
	return fmt.Sprint(x, y)
}

func sample(gzip bool, leafSize int) []byte {
	a := pmtilestest.Archive{Tiles: map[uint64][]byte{}, Type: 1, MaxZoom: 3, Gzip: gzip, LeafSize: leafSize}
	for i := range 64 {
		if content := contentAt(i%8, i/8); content != "" {
			a.Tiles[TileID(3, i%8, i/8)] = []byte(content)
		}
	}
	return a.Bytes()
}

func TestEveryTileIsFound(t *testing.T) {
	for _, data := range [][]byte{sample(false, 0), sample(true, 0), sample(false, 1), sample(true, 7)} {
		a, err := open(data)
		if err != nil {
			t.Fatal(err)
		}
		for i := range 64 {
			if got, err := a.Tile(3, i%8, i/8); err != nil || string(got) != contentAt(i%8, i/8) {
				t.Errorf("tile %d, %d is %q, %v", i%8, i/8, got, err)
			}
		}
		for _, z := range []int{0, 4} {
			if got, err := a.Tile(z, 0, 0); got != nil || err != nil {
				t.Errorf("zoom %d has %q, %v", z, got, err)
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	with := func(offset int, value byte) []byte {
		data := sample(true, 7)
		data[offset] = value
		return data
	}
	for want, data := range map[string][]byte{
		"not a PMTiles file": []byte("<html>Not found</html>"),
		"version 3":          with(7, 2),
		"Brotli":             with(98, 3),
		"Zstandard":          with(97, 4),
		"cut short":          sample(true, 7)[:400],
		"zoom levels":        with(101, 99),
		"is damaged":         with(140, 0xff),
		"has no tiles":       pmtilestest.Archive{}.Bytes(),
	} {
		if _, err := open(data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestLeafThatListsItselfIsDamage(t *testing.T) {
	data := pmtilestest.Archive{Tiles: map[uint64][]byte{0: {1}}, LeafSize: 1}.Bytes()
	const root, size = 127, 5
	copy(data[root+size:], data[root:root+size])
	a, err := open(data)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := a.Tile(0, 0, 0); !errors.Is(err, ErrDamaged) {
		t.Errorf("got %v", err)
	}
}

func TestUnpackingIsBounded(t *testing.T) {
	if _, err := Unpack(pmtilestest.Gzipped(make([]byte, largestPart+1))); !errors.Is(err, ErrDamaged) {
		t.Errorf("got %v", err)
	}
}

func FuzzArchive(f *testing.F) {
	f.Add(sample(false, 0), 3, 1, 1)
	f.Add(sample(false, 5), 3, 7, 7)
	f.Add(sample(true, 20), 3, 0, 5)
	f.Fuzz(func(t *testing.T, data []byte, z, x, y int) {
		a, err := open(data)
		if err != nil {
			return
		}
		_, _ = a.Metadata()
		if tile, _ := a.Tile(z, x, y); len(tile) > largestPart {
			t.Errorf("a tile of %d bytes", len(tile))
		}
	})
}
