package vectormap

// cache keeps values by tile, within a limit of memory. It is not safe for concurrent use.
type cache[V any] struct {
	limit   int // bytes
	bytes   int
	clock   int
	entries map[address]*cached[V]
}

type cached[V any] struct {
	value V
	bytes int
	used  int // the clock at its last use
}

func newCache[V any](limit int) cache[V] {
	return cache[V]{limit: limit, entries: map[address]*cached[V]{}}
}

// tick starts a new round of use. What is used in the present round is never dropped.
func (c *cache[V]) tick() { c.clock++ }

func (c *cache[V]) get(a address) (value V, found bool) {
	entry, found := c.entries[a]
	if !found {
		return value, false
	}
	entry.used = c.clock
	return entry.value, true
}

// put drops the values unused for longest to make room.
func (c *cache[V]) put(a address, value V, bytes int) {
	const leastCharge = 64 << 10 // so that empty values cannot pile up
	c.drop(a)
	bytes = max(bytes, leastCharge)
	c.entries[a] = &cached[V]{value, bytes, c.clock}
	c.bytes += bytes
	for c.bytes > c.limit {
		oldest, used := a, c.clock
		for other, entry := range c.entries {
			if entry.used < used {
				oldest = other
				used = entry.used
			}
		}
		if used == c.clock {
			return
		}
		c.drop(oldest)
	}
}

func (c *cache[V]) drop(a address) {
	if entry, found := c.entries[a]; found {
		c.bytes -= entry.bytes
		delete(c.entries, a)
	}
}
