package tiles

import (
	"context"
	"image"
	"image/color"
	"math"

	"golang.org/x/image/draw"
)

// indexed is a source that can list its tiles.
type indexed interface {
	// within lists the tiles of zoom z that lie inside a coarser one.
	within(ctx context.Context, a address, z int) ([]address, error)
}

const (
	mosaicSize = 256 // pixels
	// mosaicDepth is how many zoom levels down every piece of a mosaic is read. Further down,
	// where a piece is under 8 pixels wide, neighbours share one colour to bound the cost.
	mosaicDepth = 5
)

// mosaic makes an absent tile out of the finer tiles inside it, if there are any.
func (l *Layer) mosaic(index indexed, a address) *tile {
	pieces, share, err := l.pieces(index, a)
	if err != nil {
		return &tile{fault: err, retry: l.now().Add(retryAfter)}
	}
	t := &tile{absent: true, gaps: share < 1}
	if len(pieces) == 0 {
		return t
	}
	t.image = image.NewRGBA(image.Rect(0, 0, mosaicSize, mosaicSize))
	reduced := map[address]*image.RGBA{}
	for _, piece := range pieces {
		depth := piece.z - a.z
		left := (piece.x - a.x<<depth) * mosaicSize >> depth
		top := (piece.y - a.y<<depth) * mosaicSize >> depth
		size := max(1, mosaicSize>>depth)
		group, detail := piece, size
		for ; group.z > a.z+mosaicDepth; group = group.parent() {
			detail = 1
		}
		if reduced[group] == nil {
			img, err := l.decode(piece, true)
			if err != nil {
				t.gaps = true
				continue
			}
			reduced[group] = reduce(img, detail)
		}
		box := image.Rect(left, top, left+size, top+size)
		draw.NearestNeighbor.Scale(t.image, box, reduced[group], reduced[group].Rect, draw.Src, nil)
	}
	return t
}

// pieces lists the coarsest tiles inside an absent one, with the share of its area that they cover.
func (l *Layer) pieces(index indexed, a address) (pieces []address, share float64, err error) {
	taken := map[address]bool{}
	for z := a.z + 1; z <= l.maxZoom && share < 1; z++ {
		found, err := index.within(l.ctx, a, z)
		if err != nil {
			return nil, 0, err
		}
		for _, piece := range found {
			above := piece
			for above.z > a.z && !taken[above] {
				above = above.parent()
			}
			if above.z == a.z {
				taken[piece] = true
				pieces = append(pieces, piece)
				share += math.Ldexp(1, 2*(a.z-z))
			}
		}
	}
	return pieces, share, nil
}

// reduce scales a tile to size pixels a side, each the mean of those that it replaces.
func reduce(img *image.RGBA, size int) *image.RGBA {
	small := image.NewRGBA(image.Rect(0, 0, size, size))
	width := img.Rect.Dx()
	block := max(1, width/size)
	for y := range size {
		for x := range size {
			var sum [4]int
			for row := range block {
				for i, value := range img.Pix[img.PixOffset(x*width/size, y*width/size+row):][:4*block] {
					sum[i%4] += int(value)
				}
			}
			mean := func(channel int) uint8 { return uint8(sum[channel] / (block * block)) }
			small.SetRGBA(x, y, color.RGBA{mean(0), mean(1), mean(2), mean(3)})
		}
	}
	return small
}
