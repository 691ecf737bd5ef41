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
	mostMarkup    = 4_000_000   // XML elements and attributes
	mostUnpacked  = 100_000_000 // bytes
	mostLayers    = 1000        // layers, links, and map files in an archive
	// mostComparisons bounds the corners looked at to find which outline of a shapefile each hole is in.
	mostComparisons = 300_000_000

	longestTag     = 100_000 // bytes
	longestValue   = 1_000_000
	deepestNesting = 30 // of JSON, and of collections of geometries
	deepestXML     = 200
	deepestArchive = 3
)

func tooDeep(limit int) error {
	return fmt.Errorf("the file is nested deeper than the limit of %d levels", limit)
}

// budget counts what has been read. Once a limit is passed or the context ends,
// err is set and every count reports false, so that readers may simply stop.
type budget struct {
	ctx                                      context.Context
	err                                      error
	features, positions, parts, values, text int
	markup, unpacked, layers, comparisons    int
	steps, depth                             int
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
	if len(p.Key)+len(p.Value) > longestValue {
		b.stop(fmt.Errorf("a value of “%s” is longer than the limit of %d bytes", excerpt(p.Key), longestValue))
	}
	return b.spend(&b.values, 1, mostValues, "values of properties") && b.countText(len(p.Key)+len(p.Value))
}

func (b *budget) countText(size int) bool {
	return b.spend(&b.text, size, mostText, "bytes in properties")
}

func (b *budget) countMarkup(n int) {
	b.spend(&b.markup, n, mostMarkup, "XML elements and attributes")
}

func (b *budget) countUnpacked(size int) bool {
	return b.spend(&b.unpacked, size, mostUnpacked, "bytes of unpacked map files")
}

func (b *budget) countLayer() bool {
	return b.spend(&b.layers, 1, mostLayers, "layers, links and inner files")
}

func (b *budget) countComparisons(n int) bool {
	return b.spend(&b.comparisons, n, mostComparisons, "pairs of a hole and a corner")
}
