package fingerprint

import (
	"runtime"
	"sync"
	"weak"
)

// Cache remembers the latest sum of each large immutable value, for as long as
// that value lives. The zero Cache is ready, and is safe on any goroutine.
type Cache[T any] struct {
	entries sync.Map // weak.Pointer[T] to entry
}

type entry struct{ context, sum Sum }

// Of is the package's Of for a value, whose sum may also depend on a context.
func (c *Cache[T]) Of(value *T, context Sum, write func(w *Writer)) Sum {
	key := weak.Make(value)
	if known, ok := c.entries.Load(key); ok && known.(entry).context == context {
		return known.(entry).sum
	}
	sum := Of(write)
	if _, replaced := c.entries.Swap(key, entry{context, sum}); !replaced {
		runtime.AddCleanup(value, func(key weak.Pointer[T]) { c.entries.Delete(key) }, key)
	}
	return sum
}
