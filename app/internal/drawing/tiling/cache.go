package tiling

import (
	"context"
	"slices"
	"sync"

	lru "github.com/hashicorp/golang-lru/v2"
)

// Load makes a tile, which is never nil. Its context ends when the cache is closed.
type Load[T any] func(context.Context, Address) *T

// Cache keeps the tiles last used, and loads those that the latest drawing needs. It is safe on any goroutine.
type Cache[T any] struct {
	tiles   *lru.Cache[Address, *T]
	least   int // tiles to keep
	loaders int
	arrived func()
	ctx     context.Context
	cancel  context.CancelFunc

	mu      sync.Mutex
	load    Load[T]
	wanted  []Address // by the latest drawing, and not yet started
	loading map[Address]bool
	working int // goroutines
	idle    sync.WaitGroup
}

// NewCache keeps at least so many tiles, and has up to so many goroutines load them. They call arrived after each.
func NewCache[T any](least, loaders int, arrived func()) *Cache[T] {
	c := &Cache[T]{least: least, loaders: loaders, arrived: arrived, loading: map[Address]bool{}}
	c.tiles, _ = lru.New[Address, *T](least) // it only refuses a size below 1
	c.ctx, c.cancel = context.WithCancel(context.Background())
	return c
}

// Close stops all loading.
func (c *Cache[T]) Close() { c.cancel() }

// Begin starts a drawing of so many tiles. What only earlier drawings needed is never loaded.
func (c *Cache[T]) Begin(tiles int, load Load[T]) {
	const screens = 4 // room to pan in, and for stand-ins, so that no tile in view is dropped
	c.mu.Lock()
	defer c.mu.Unlock()
	c.tiles.Resize(max(c.least, screens*tiles))
	c.wanted = nil
	c.load = load
}

// Get gives the tile at hand, or nil.
func (c *Cache[T]) Get(a Address) *T {
	t, _ := c.tiles.Get(a)
	return t
}

// Put keeps a tile that was loaded elsewhere.
func (c *Cache[T]) Put(a Address, t *T) { c.tiles.Add(a, t) }

// Need is Get, and also has the tile loaded unless the one at hand is good. Tiles load in the order of their need.
func (c *Cache[T]) Need(a Address, good func(*T) bool) *T {
	c.mu.Lock()
	defer c.mu.Unlock()
	t := c.Get(a)
	if t != nil && good(t) || c.loading[a] || slices.Contains(c.wanted, a) {
		return t
	}
	c.wanted = append(c.wanted, a)
	if c.working < c.loaders {
		c.working++
		c.idle.Go(c.work)
	}
	return t
}

// Wait returns when all that was needed has arrived.
func (c *Cache[T]) Wait() { c.idle.Wait() }

func (c *Cache[T]) work() {
	for a, load := c.next(); load != nil; a, load = c.next() {
		c.Put(a, load(c.ctx, a))
		c.mu.Lock()
		delete(c.loading, a)
		c.mu.Unlock()
		c.arrived()
	}
}

// next counts its caller out, and gives no Load, when no tile is wanted.
func (c *Cache[T]) next() (Address, Load[T]) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if len(c.wanted) == 0 || c.ctx.Err() != nil {
		c.working--
		return Address{}, nil
	}
	a := c.wanted[0]
	c.wanted = c.wanted[1:]
	c.loading[a] = true
	return a, c.load
}
