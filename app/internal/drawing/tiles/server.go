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
	"time"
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
	u, err := url.Parse(s.url(address{}))
	if err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Host == "" ||
		!strings.Contains(s.Address, "{z}") || !strings.Contains(s.Address, "{x}") ||
		!strings.Contains(strings.Replace(s.Address, "{-y}", "{y}", 1), "{y}") {
		return errors.New("the address must start with http:// or https:// and have {z}, {x} and {y} in it")
	}
	return nil
}

func (s Server) url(a address) string {
	return strings.NewReplacer("{z}", strconv.Itoa(a.z), "{x}", strconv.Itoa(a.x), "{y}", strconv.Itoa(a.y),
		"{-y}", strconv.Itoa(1<<a.z-1-a.y), "{s}", "a", "{r}", "").Replace(s.Address)
}

// Online makes a layer that fetches the tiles in view, and no others.
func Online(s Server, changed func()) *Layer {
	credit := s.Credit
	if u, err := url.Parse(s.url(address{})); err == nil && strings.Contains(u.Host, "openstreetmap") {
		credit = "© OpenStreetMap contributors"
	} else if err == nil && credit == "" {
		credit = "Map from " + u.Hostname()
	}
	client := &http.Client{Timeout: 20 * time.Second}
	cache := &diskCache{folder: s.Cache, limit: cacheLimit}
	return newLayer(&online{s, client, cache}, credit, 0, 19, changed)
}

type online struct {
	Server
	client *http.Client
	cache  *diskCache
}

const (
	cacheLimit  = 250 << 20
	largestTile = 4 << 20
	usualLife   = 7 * 24 * time.Hour
)

func (o *online) close() { o.client.CloseIdleConnections() }

// read prefers a fresh stored tile, then the server, then a stale stored tile.
func (o *online) read(ctx context.Context, a address, local bool) ([]byte, error) {
	old, stored := o.cache.get(o.url(a))
	switch {
	case stored && (local || time.Now().Before(old.expires)):
		return old.data, nil
	case local:
		return nil, errNoTile
	}
	data, err := o.fetch(ctx, o.url(a), old)
	if err != nil && stored {
		return old.data, nil
	}
	return data, err
}

func (o *online) fetch(ctx context.Context, location string, old cached) ([]byte, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, location, nil)
	if err != nil {
		return nil, errors.New("the server's address is not valid")
	}
	request.Header.Set("User-Agent", o.Agent)
	if old.tag != "" {
		request.Header.Set("If-None-Match", old.tag)
	}
	response, err := o.client.Do(request)
	if err != nil {
		return nil, errors.New("the server cannot be reached")
	}
	defer func() { _ = response.Body.Close() }()
	fresh := cached{data: old.data, tag: old.tag, expires: expiry(response.Header)}
	switch response.StatusCode {
	case http.StatusNotModified:
	case http.StatusOK:
		fresh.tag = response.Header.Get("ETag")
		if fresh.data, err = io.ReadAll(io.LimitReader(response.Body, largestTile)); err != nil || !isTile(fresh.data) {
			return nil, errNoPicture
		}
	case http.StatusNotFound, http.StatusNoContent:
		return nil, errNoTile
	default:
		return nil, fmt.Errorf("the server answers %d", response.StatusCode)
	}
	if !strings.Contains(response.Header.Get("Cache-Control"), "no-store") {
		o.cache.put(location, fresh)
	}
	return fresh.data, nil
}

var maxAge = regexp.MustCompile(`\bmax-age=(\d{1,9})`)

func expiry(h http.Header) time.Time {
	if m := maxAge.FindStringSubmatch(h.Get("Cache-Control")); m != nil {
		seconds, _ := strconv.Atoi(m[1])
		return time.Now().Add(time.Duration(seconds) * time.Second)
	}
	if at, err := http.ParseTime(h.Get("Expires")); err == nil {
		return at
	}
	return time.Now().Add(usualLife)
}
