package tiles

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"sortie/app/internal/drawing/tiling"
)

var noon = time.Date(2030, 1, 1, 12, 0, 0, 0, time.UTC)

// testServer answers with its status and header, and its layers tell the time by its now.
type testServer struct {
	Server
	status, requests atomic.Int32
	now              time.Time
}

func serve(t *testing.T, status int32, header, value string) *testServer {
	s := &testServer{now: noon}
	s.status.Store(status)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var z, x, y int
		_, _ = fmt.Sscanf(r.URL.Path, "/%d/%d/%d", &z, &x, &y)
		s.requests.Add(1)
		w.Header().Set("Date", "Mon, 01 Jan 2001 08:00:00 GMT")
		w.Header().Set(header, value)
		w.WriteHeader(int(s.status.Load()))
		_, _ = w.Write(tileOf(z, x, y))
	}))
	t.Cleanup(server.Close)
	s.Server = Server{Address: server.URL + "/{z}/{x}/{y}", Credit: "Test", Cache: t.TempDir()}
	return s
}

func (s *testServer) layer(t *testing.T) *Layer {
	l := Online(s.Server, func() {})
	l.tiles = tiling.NewCache[Tile](tilesInMemory, 1, func() {}) // so that requests come one by one
	l.now = func() time.Time { return s.now }
	t.Cleanup(l.Close)
	return l
}

func TestAPauseIsObeyed(t *testing.T) {
	for _, c := range []struct {
		status     int32
		retryAfter string
		wait       time.Duration
	}{
		{429, "3600", time.Hour},
		{503, "Mon, 01 Jan 2001 10:00:00 GMT", 2 * time.Hour},
		{403, "600", 10 * time.Minute},
		{429, "", time.Minute},
		{503, "-5", time.Minute},
		{429, "99999999999999999999", 7 * 24 * time.Hour},
	} {
		s := serve(t, c.status, "Retry-After", c.retryAfter)
		l := s.layer(t)
		settled(l)
		s.status.Store(http.StatusOK)
		s.now = noon.Add(c.wait - time.Second)
		for _, layer := range []*Layer{l, s.layer(t)} {
			_, credit := settled(layer)
			if s.requests.Load() != 1 || !strings.Contains(credit, noon.Add(c.wait).Format("15:04")) {
				t.Errorf("%v: %q after %d requests", c, credit, s.requests.Load())
			}
		}
		s.now = noon.Add(c.wait)
		if got, credit := settled(l); got != bothTiles || credit != "Test" {
			t.Errorf("%v: %s with %q after the pause", c, got, credit)
		}
	}
}

func TestAPauseWithNoTimeDoubles(t *testing.T) {
	s := serve(t, http.StatusTooManyRequests, "Retry-After", "")
	l := s.layer(t)
	for minute := range 15 {
		s.now = noon.Add(time.Duration(minute) * time.Minute)
		settled(l)
	}
	if s.requests.Load() != 4 { // in minutes 0, 1, 3 and 7
		t.Errorf("%d requests", s.requests.Load())
	}
}

func TestTilesThatMayNotBeKeptAreNotReused(t *testing.T) {
	for _, rule := range []string{"max-age=600, No-Cache", "no-store"} {
		s := serve(t, http.StatusOK, "Cache-Control", rule)
		l := s.layer(t)
		settled(l)
		if got, _ := drawn(l.Stored()); got != bothTiles {
			t.Errorf("%s: an export of what is on the screen has %s", rule, got)
		}
		s.status.Store(http.StatusInternalServerError)
		if got, _ := settled(s.layer(t)); got != noTiles || s.requests.Load() != 4 {
			t.Errorf("%s: %s after %d requests", rule, got, s.requests.Load())
		}
	}
}
