package tiles

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"time"

	"sortie/app/internal/drawing/tiling"
)

// OpenStreetMap is the usual Server.Address.
const OpenStreetMap = "https://tile.openstreetmap.org/{z}/{x}/{y}.png"

// Server says where online tiles come from.
type Server struct {
	Address string // with {z}, {x} and {y}
	Credit  string // shown on the map
	Agent   string // names the application, as tile servers require
	Cache   string // a folder
}

// Check reports what is wrong with the address.
func (s Server) Check() error {
	u, err := url.Parse(s.url(tiling.Address{}))
	if err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Host == "" ||
		!strings.Contains(s.Address, "{z}") || !strings.Contains(s.Address, "{x}") ||
		!strings.Contains(strings.Replace(s.Address, "{-y}", "{y}", 1), "{y}") {
		return errors.New("the address must start with http:// or https:// and have {z}, {x} and {y} in it")
	}
	return nil
}

func (s Server) url(a tiling.Address) string {
	return strings.NewReplacer("{z}", strconv.Itoa(a.Z), "{x}", strconv.Itoa(a.X), "{y}", strconv.Itoa(a.Y),
		"{-y}", strconv.Itoa(1<<a.Z-1-a.Y), "{s}", "a", "{r}", "").Replace(s.Address)
}

// Online makes a layer that fetches the tiles in view, and no others.
func Online(s Server, changed func()) *Layer {
	credit := s.Credit
	if u, err := url.Parse(s.url(tiling.Address{})); err == nil && strings.Contains(u.Host, "openstreetmap") {
		credit = "© OpenStreetMap contributors"
	} else if err == nil && credit == "" {
		credit = "Map from " + u.Hostname()
	}
	o := &online{
		Server: s,
		client: &http.Client{Timeout: 20 * time.Second},
		cache:  &diskCache{folder: s.Cache, limit: cacheLimit},
	}
	source := pictures{read: o.read}.source(credit, 19)
	source.Close = o.close
	layer := New(source, changed)
	o.now = func() time.Time { return layer.now() }
	return layer
}

type online struct {
	Server
	client *http.Client
	cache  *diskCache
	now    func() time.Time

	mu          sync.Mutex
	pausedUntil time.Time
	backOff     time.Duration // the last pause of our own choosing, or 0 after a tile
}

const (
	cacheLimit  = 250 << 20
	largestTile = 4 << 20
	usualLife   = 7 * 24 * time.Hour
)

var errNotStored = errors.New("the tile is not on this computer")

func (o *online) close() error {
	o.client.CloseIdleConnections()
	return nil
}

// read prefers a fresh stored tile, then the server, then a stale stored tile if the server allowed that.
// It gives nil where the server has no tile.
func (o *online) read(ctx context.Context, a tiling.Address, local bool) ([]byte, error) {
	old, stored := o.cache.get(o.url(a))
	usable := stored && !old.expires.IsZero()
	switch {
	case usable && (local || o.now().Before(old.expires)):
		return old.data, nil
	case local:
		return nil, errNotStored
	}
	data, err := o.fetch(ctx, o.url(a), old)
	if data == nil && usable {
		return old.data, nil
	}
	return data, err
}

func (o *online) fetch(ctx context.Context, location string, old cached) ([]byte, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, location, nil)
	if err != nil {
		return nil, errors.New("has no valid address")
	}
	if until := o.pauseOf(request.URL.Host); o.now().Before(until) {
		return nil, pause{until}
	}
	request.Header.Set("User-Agent", o.Agent)
	if old.tag != "" {
		request.Header.Set("If-None-Match", old.tag)
	}
	response, err := o.client.Do(request)
	if err != nil {
		return nil, errors.New("cannot be reached")
	}
	defer func() { _ = response.Body.Close() }()
	if until := o.notePause(request.URL.Host, response); !until.IsZero() {
		return nil, pause{until}
	}
	rules := strings.ToLower(strings.Join(response.Header.Values("Cache-Control"), ","))
	fresh := cached{data: old.data, tag: old.tag, expires: expiry(rules, response.Header, o.now())}
	switch response.StatusCode {
	case http.StatusNotModified:
		if rules == "" && old.expires.IsZero() { // the earlier no-cache still holds
			fresh.expires = old.expires
		}
	case http.StatusOK:
		fresh.tag = response.Header.Get("ETag")
		if fresh.data, err = io.ReadAll(io.LimitReader(response.Body, largestTile)); err != nil || !isTile(fresh.data) {
			return nil, errNoPicture
		}
	case http.StatusNotFound, http.StatusNoContent:
		return nil, nil
	default:
		return nil, fmt.Errorf("answers %d", response.StatusCode)
	}
	if strings.Contains(rules, "no-store") {
		o.cache.remove(location)
	} else {
		o.cache.put(location, fresh)
	}
	return fresh.data, nil
}

var maxAge = regexp.MustCompile(`\bmax-age=(\d{1,9})`)

// expiry gives a cached.expires from a response's Cache-Control rules, in lower case, and its other headers.
func expiry(rules string, h http.Header, now time.Time) time.Time {
	if strings.Contains(rules, "no-cache") || rules == "" && strings.EqualFold(h.Get("Pragma"), "no-cache") {
		return time.Time{}
	}
	if m := maxAge.FindStringSubmatch(rules); m != nil {
		seconds, _ := strconv.Atoi(m[1])
		return now.Add(time.Duration(seconds) * time.Second)
	}
	if h.Get("Expires") != "" {
		return now.Add(timeUntil(h.Get("Expires"), h, now))
	}
	return now.Add(usualLife)
}

// timeUntil measures to a header's date by the server's own clock, as a laptop's may be wrong.
// It is 0 for what is not a date.
func timeUntil(date string, h http.Header, now time.Time) time.Duration {
	at, err := http.ParseTime(date)
	if err != nil {
		return 0
	}
	if sent, err := http.ParseTime(h.Get("Date")); err == nil {
		now = sent
	}
	return at.Sub(now)
}
