package features

import (
	"context"
	"fmt"
)

// The limits of one file, with all that is packed in it. docs/files.md states them.
const (
	mostFeatures = 100_000
	// mostValues counts positions and properties, the latter once more for every 32 bytes.
	mostValues     = 6_000_000
	mostUnpacked   = 100_000_000 // bytes
	mostLayers     = 1000
	deepestNesting = 30 // of JSON, and of collections of geometries
	deepestArchive = 3
)

// budget counts what has been read. Once a limit is passed or the context ends,
// err is set and every count reports false, so that readers may simply stop.
type budget struct {
	ctx                             context.Context
	err                             error
	values, unpacked, layers, depth int
}

func (b *budget) stop(err error) {
	if b.err == nil {
		b.err = err
	}
}

// within reports whether a count is within its limit, and reading may go on.
func (b *budget) within(count, limit int, what string) bool {
	if count > limit {
		b.stop(fmt.Errorf("the file has more than the limit of %d %s; save only the area that you need", limit, what))
	}
	b.stop(b.ctx.Err())
	return b.err == nil
}

func (b *budget) spend(values int) bool {
	b.values += values
	return b.within(b.values, mostValues, "positions and values")
}

func (p Property) weight() int { return 1 + (len(p.Key)+len(p.Value))/32 }

// nested reads something that lies within another.
func (b *budget) nested(read func()) {
	b.depth++
	if b.within(b.depth, deepestNesting, "nested levels") {
		read()
	}
	b.depth--
}
