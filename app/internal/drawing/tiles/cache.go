package tiles

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/natefinch/atomic"
)

// diskCache keeps tiles as files, and drops the least recently used beyond a
// limit. When the disk fails it, tiles are simply fetched again.
type diskCache struct {
	folder string
	limit  int64

	mu   sync.Mutex
	size int64 // 0 until the folder has been measured
}

// cached is a tile's file: a line with its expiry and entity tag, then its data.
type cached struct {
	data    []byte
	tag     string
	expires time.Time // zero if it may never be shown without asking the server
}

func (c *diskCache) path(location string) string {
	return filepath.Join(c.folder, fmt.Sprintf("%.12x.tile", sha256.Sum256([]byte(location))))
}

func (c *diskCache) get(location string) (tile cached, ok bool) {
	file, err := os.ReadFile(c.path(location))
	line, data, _ := bytes.Cut(file, []byte("\n"))
	expires, tag, _ := strings.Cut(string(line), " ")
	at, timeErr := time.Parse(time.RFC3339, expires)
	if err != nil || timeErr != nil {
		return cached{}, false
	}
	_ = os.Chtimes(c.path(location), time.Now(), time.Now())
	return cached{data, tag, at}, true
}

func (c *diskCache) put(location string, tile cached) {
	file := append(fmt.Appendf(nil, "%s %s\n", tile.expires.UTC().Format(time.RFC3339), tile.tag), tile.data...)
	if os.MkdirAll(c.folder, 0o700) != nil || atomic.WriteFile(c.path(location), bytes.NewReader(file)) != nil {
		return
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	if measured := c.size > 0; !measured || c.size+int64(len(file)) > c.limit {
		c.trim()
	} else {
		c.size += int64(len(file))
	}
}

func (c *diskCache) remove(location string) { _ = os.Remove(c.path(location)) }

// trim leaves a tenth of the limit free, so that it seldom runs.
func (c *diskCache) trim() {
	entries, _ := os.ReadDir(c.folder)
	var files []fs.FileInfo
	for _, e := range entries {
		if info, err := e.Info(); err == nil && strings.Contains(e.Name(), ".tile") { // drafts left by a crash too
			files = append(files, info)
		}
	}
	slices.SortFunc(files, func(a, b fs.FileInfo) int { return b.ModTime().Compare(a.ModTime()) })
	c.size = 0
	for _, f := range files {
		if c.size+f.Size() <= c.limit/10*9 || os.Remove(filepath.Join(c.folder, f.Name())) != nil {
			c.size += f.Size()
		}
	}
}
