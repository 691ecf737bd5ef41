package features

import (
	"context"
	"fmt"
)

// The limits of one file, with all that is packed in it. docs/files.md states them.
const (
	mostFeatures  = 100_000
	mostPositions = 3_000_000
	mostParts     = 500_000 // lines, rings and members of collections
	mostValues    = 3_000_000
	mostText      = 200_000_000 // bytes of the keys and values of properties
	mostUnpacked  = 150_000_000 // bytes
	mostLayers    = 1000        // layers, or map files in an archive
	deepestJSON   = 32
	deepestXML    = 200
)

// budget counts what has been read. Once a limit is passed or the context ends,
// err is set and every count reports false, so that readers may simply stop.
type budget struct {
	ctx                                      context.Context
	err                                      error
	features, positions, parts, values, text int
	steps                                    int
}

func (b *budget) stop(err error) {
	if b.err == nil {
		b.err = err
	}
}

// goesOn reports whether reading may continue.
func (b *budget) goesOn() bool {
	if b.steps%256 == 0 {
		b.stop(b.ctx.Err())
	}
	b.steps++
	return b.err == nil
}

func (b *budget) spend(count *int, amount, limit int, what string) bool {
	if amount > limit-*count {
		b.stop(fmt.Errorf("the file has more than the limit of %d %s; save only the area that you need", limit, what))
		return false
	}
	*count += amount
	return b.goesOn()
}

func (b *budget) countFeature() bool { return b.spend(&b.features, 1, mostFeatures, "features") }

func (b *budget) countPositions(n int) bool {
	return b.spend(&b.positions, n, mostPositions, "positions")
}

func (b *budget) countPart() bool {
	return b.spend(&b.parts, 1, mostParts, "lines, rings and other parts of shapes")
}

func (b *budget) countProperty(p Property) bool {
	return b.spend(&b.values, 1, mostValues, "values of properties") &&
		b.spend(&b.text, len(p.Key)+len(p.Value), mostText, "bytes in properties")
}
