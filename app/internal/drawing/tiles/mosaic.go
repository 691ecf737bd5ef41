package tiles

import (
	"context"
	"image"
	"math"

	"golang.org/x/image/draw"

	"sortie/app/internal/drawing/tiling"
)

// mosaicDepth is how many zoom levels down every piece of a mosaic is read. Further down,
// where a piece is under 8 pixels wide, neighbours share one colour to bound the cost.
const mosaicDepth = 5

// addFiner lays a mosaic of the file's finer tiles over one that it lacks.
func (p pictures) addFiner(ctx context.Context, t *Tile) error {
	a := t.Address
	pieces, share, err := p.pieces(ctx, a)
	if len(pieces) == 0 {
		return err
	}
	if t.Image == nil {
		t.Image = image.NewRGBA(image.Rect(0, 0, madeSize, madeSize))
		t.Patchy = share < 1
	}
	reduced := map[tiling.Address]*image.RGBA{}
	for _, piece := range pieces {
		depth := piece.Z - a.Z
		left := (piece.X - a.X<<depth) * madeSize >> depth
		top := (piece.Y - a.Y<<depth) * madeSize >> depth
		size := max(1, madeSize>>depth)
		group, detail := piece, size
		for ; group.Z > a.Z+mosaicDepth; group = group.Parent() {
			detail = 1
		}
		if reduced[group] == nil {
			img, err := p.decode(ctx, piece, true)
			if err != nil || img == nil {
				t.Patchy = true
				continue
			}
			reduced[group] = image.NewRGBA(image.Rect(0, 0, detail, detail))
			draw.BiLinear.Scale(reduced[group], reduced[group].Rect, img, img.Rect, draw.Src, nil)
		}
		box := image.Rect(left, top, left+size, top+size)
		draw.NearestNeighbor.Scale(t.Image, box, reduced[group], reduced[group].Rect, draw.Src, nil)
	}
	return nil
}

// pieces lists the coarsest tiles inside an absent one, with the share of its area that they cover.
func (p pictures) pieces(ctx context.Context, a tiling.Address) (pieces []tiling.Address, share float64, err error) {
	taken := map[tiling.Address]bool{}
	for z := a.Z + 1; z <= p.file.MaxZoom && share < 1; z++ {
		found, err := p.file.Within(ctx, a, z)
		if err != nil {
			return nil, 0, err
		}
		for _, piece := range found {
			above := piece
			for above.Z > a.Z && !taken[above] {
				above = above.Parent()
			}
			if above.Z == a.Z {
				taken[piece] = true
				pieces = append(pieces, piece)
				share += math.Ldexp(1, 2*(a.Z-z))
			}
		}
	}
	return pieces, share, nil
}
