package tiles

import (
	"bytes"
	"database/sql"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"math"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/drawing/tilefile"
)

// tileOf is coloured by its address.
func tileOf(z, x, y int) []byte {
	var out bytes.Buffer
	palette := color.Palette{color.RGBA{uint8(z), uint8(x), uint8(y), 255}}
	_ = png.Encode(&out, image.NewPaletted(image.Rect(0, 0, 256, 256), palette))
	return out.Bytes()
}

// The view straddles the date line, and shows parts of the tiles 7, 2 and 0, 2 at zoom 3.
var view = mapdraw.View{Geographic: true, Centre: paint.Pt(1, 2.5/8), Zoom: 2048, Size: paint.Pt(100, 100)}

const bothTiles, noTiles = "{3 7 2 0} {3 0 2 0}", "{0 0 0 0} {0 0 0 0}"

func drawn(g mapdraw.Layer) (colours, credit string) {
	c := paint.On(image.NewRGBA(image.Rect(0, 0, 100, 100)), 1)
	credit = g.Draw(c, view, nil)
	return fmt.Sprint(c.Image.RGBAAt(25, 50), c.Image.RGBAAt(75, 50)), credit
}

// loaded draws, waits for both tiles, and draws again.
func loaded(l *Layer) (colours, credit string) {
	defer l.Close()
	return settled(l)
}

func TestOnlineTilesFollowThePolicy(t *testing.T) {
	var requests, revalidations, status atomic.Int32
	var life atomic.Value
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var z, x, y int
		if _, err := fmt.Sscanf(r.URL.Path, "/%d/%d/%d.png", &z, &x, &y); err != nil || r.UserAgent() != "Sortie/test" {
			t.Errorf("%s was asked for by %s", r.URL, r.UserAgent())
		}
		requests.Add(1)
		w.Header().Set("ETag", `"a"`)
		w.Header().Set("Cache-Control", life.Load().(string))
		if status.Load() != 0 {
			w.WriteHeader(int(status.Load()))
		} else if r.Header.Get("If-None-Match") == `"a"` {
			revalidations.Add(1)
			w.WriteHeader(http.StatusNotModified)
		} else {
			_, _ = w.Write(tileOf(z, x, y))
		}
	}))
	defer server.Close()
	s := Server{Address: server.URL + "/{z}/{x}/{y}.png", Credit: "Test", Agent: "Sortie/test", Cache: t.TempDir()}
	step := func(what, want string, wantRequests int32) {
		t.Helper()
		got, credit := loaded(Online(s, func() {}))
		credited := (credit == "Test")
		if got != want || requests.Load() != wantRequests || credited != (want == bothTiles) {
			t.Errorf("%s: %s with %q after %d requests", what, got, credit, requests.Load())
		}
	}
	life.Store("max-age=0")
	status.Store(http.StatusInternalServerError)
	step("a failing server", noTiles, 2)
	if got, _ := drawn(Online(s, nil).Stored()); got != noTiles || requests.Load() != 2 {
		t.Errorf("an export drew %s, or asked the server", got)
	}
	status.Store(0)
	step("a working server", bothTiles, 4)
	status.Store(http.StatusInternalServerError)
	step("stale tiles and a failing server", bothTiles, 6)
	status.Store(0)
	life.Store("")
	step("stale tiles", bothTiles, 8)
	step("fresh tiles", bothTiles, 8)
	if revalidations.Load() != 2 {
		t.Errorf("%d conditional requests", revalidations.Load())
	}
}

func TestASilentServerDoesNotHoldUpDrawing(t *testing.T) {
	asked := make(chan bool, 9)
	server := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		asked <- true
		<-r.Context().Done()
	}))
	s := Server{Address: server.URL + "/{z}/{x}/{y}", Cache: t.TempDir()}
	l := Online(s, func() {})
	drawn(l)
	<-asked
	if got, _ := drawn(l); got != noTiles {
		t.Error(got)
	}
	l.Close()
	server.Close() // it returns only if closing the layer ended the requests
	_, credit := loaded(Online(s, func() {}))
	if !strings.Contains(credit, "cannot be reached") {
		t.Error(credit)
	}
}

func TestTheCacheStaysWithinItsLimit(t *testing.T) {
	c := &diskCache{folder: t.TempDir(), limit: 10_000}
	for i := range 50 {
		c.put(fmt.Sprint(i), cached{data: make([]byte, 1000)})
	}
	if files, _ := os.ReadDir(c.folder); len(files) > 9 || len(files) < 7 {
		t.Errorf("%d tiles are kept", len(files))
	}
}

func TestMBTiles(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a map #1.mbtiles")
	db, err := sql.Open("sqlite", path)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = db.Close() }()
	if _, err = db.Exec(`CREATE TABLE metadata (name, value); CREATE TABLE stored (z, x, y, data);
		CREATE VIEW tiles AS SELECT z AS zoom_level, x AS tile_column, y AS tile_row, data AS tile_data FROM stored;
		INSERT INTO metadata VALUES ('attribution', '<a href="x">&copy; Us</a>');
		INSERT INTO stored VALUES (3, 7, 5, ?), (3, 0, 5, ?)`, tileOf(3, 7, 2), tileOf(3, 0, 2)); err != nil {
		t.Fatal(err)
	}
	file, err := tilefile.Open(t.Context(), path)
	if err != nil {
		t.Fatal(err)
	}
	got, credit := loaded(New(Pictures(file), func() {}))
	if rows := file.Area.Size().Y * 8; got != bothTiles || credit != "© Us" || math.Abs(rows-1) > 1e-9 {
		t.Errorf("%s with %q over %v", got, credit, file.Area)
	}
}
