package geotiff

import (
	"context"
	"errors"
	"image"
	"image/draw"
	"math"

	"sortie/model/internal/tiff"
)

// Patch is a part of a picture. Left, Top, Across and Down are in pixels of the whole picture at its full size.
type Patch struct {
	Image        *image.RGBA
	Left, Top    float64 // where the image begins
	Across, Down float64 // the size of one of its pixels
}

// Read returns at least the part of an area that is in the picture, in pixels that are up to shrink times as large
// as the picture's own and more than half that. It decodes only the tiles or strips in the area, from the smallest
// overview that is fine enough. For a sound file that it cannot decode, the error is errors.ErrUnsupported.
func (p *Picture) Read(ctx context.Context, area image.Rectangle, shrink float64) (Patch, error) {
	level := p.level(shrink)
	if err := level.CheckColours(); err != nil {
		return Patch{}, err
	}
	file, now, err := open(p.path)
	if err != nil {
		return Patch{}, err
	}
	defer func() { _ = file.Close() }()
	if now.Size() != p.file.Size() || !now.ModTime().Equal(p.file.ModTime()) {
		return Patch{}, errors.New("it has changed since it was opened")
	}

	across, down := p.pixelOf(level)
	area = image.Rect(
		int(float64(area.Min.X)/across), int(float64(area.Min.Y)/down),
		int(math.Ceil(float64(area.Max.X)/across)), int(math.Ceil(float64(area.Max.Y)/down)),
	).Intersect(image.Rectangle{Max: level.Size})
	m := newMosaic(area, int(max(1, min(rounding*shrink/across, largestStep))))
	for _, block := range level.BlocksIn(area) {
		if err := ctx.Err(); err != nil {
			return Patch{}, err
		}
		colours, err := level.Colours(file, block)
		if err != nil {
			return Patch{}, err
		}
		if colours != nil {
			m.add(colours)
		}
	}
	return Patch{
		Image: m.finish(),
		Left:  float64(area.Min.X) * across, Top: float64(area.Min.Y) * down,
		Across: float64(m.step) * across, Down: float64(m.step) * down,
	}, nil
}

// rounding allows for an overview whose size was rounded, and so is not an exact fraction of the picture's.
const rounding = 1.02

// pixelOf returns the size of a level's pixel, in the picture's own.
func (p *Picture) pixelOf(level *tiff.Image) (across, down float64) {
	return float64(p.Size().X) / float64(level.Size.X), float64(p.Size().Y) / float64(level.Size.Y)
}

func (p *Picture) level(shrink float64) *tiff.Image {
	best := p.header
	for _, overview := range p.header.Overviews {
		fineEnough := max(p.pixelOf(overview)) <= rounding*shrink
		smaller := overview.Size.X < best.Size.X && overview.Size.Y <= best.Size.Y
		if fineEnough && smaller && overview.CheckColours() == nil {
			best = overview
		}
	}
	return best
}

// largestStep keeps the sum of a square of bytes within 32 bits.
const largestStep = 4096

// mosaic joins blocks into one image of an area, with one pixel for the mean of each square of step by step.
type mosaic struct {
	area  image.Rectangle
	step  int
	image *image.RGBA
	sums  []uint32 // for each byte of the image, unless step is 1
}

func newMosaic(area image.Rectangle, step int) *mosaic {
	size := area.Size().Add(image.Pt(step-1, step-1)).Div(step)
	m := &mosaic{area: area, step: step, image: image.NewRGBA(image.Rectangle{Max: size})}
	if step > 1 {
		m.sums = make([]uint32, len(m.image.Pix))
	}
	return m
}

func (m *mosaic) add(block *image.RGBA) {
	both := block.Rect.Intersect(m.area)
	within := both.Sub(m.area.Min)
	if m.step == 1 {
		draw.Draw(m.image, within, block, both.Min, draw.Src)
		return
	}
	for y := range both.Dy() {
		from := block.Pix[block.PixOffset(both.Min.X, both.Min.Y+y):][:4*both.Dx()]
		to := m.sums[m.image.PixOffset(within.Min.X/m.step, (within.Min.Y+y)/m.step):]
		for summed := within.Min.X % m.step; len(from) > 0; from = from[4:] {
			for channel := range 4 {
				to[channel] += uint32(from[channel])
			}
			summed++
			if summed == m.step {
				summed = 0
				to = to[4:]
			}
		}
	}
}

func (m *mosaic) finish() *image.RGBA {
	width := m.image.Rect.Dx()
	for pixel := range len(m.sums) / 4 {
		columns := min(m.step, m.area.Dx()-pixel%width*m.step)
		rows := min(m.step, m.area.Dy()-pixel/width*m.step)
		for i := 4 * pixel; i < 4*pixel+4; i++ {
			m.image.Pix[i] = byte(m.sums[i] / uint32(columns*rows))
		}
	}
	return m.image
}
