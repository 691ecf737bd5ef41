package exporter

import (
	"bytes"
	"fmt"
	"image"
	"image/jpeg"

	"codeberg.org/go-pdf/fpdf"
)

// printedPicture is a map or a chart that has its place on a page, and is being packed while later pages are laid out.
type printedPicture struct {
	spot
	height float64
	packed chan struct{} // closed once the fields below are set
	data   []byte
	kind   string
	err    error
}

// The heights between which a map is fitted to its page.
const leastMapHeight, mostMapHeight = 230, 440

// writeMap leaves room on the page for what follows the map. If that cannot be
// done, what follows needs another page anyway, and the map may as well be large.
func (b *briefing) writeMap(following float64, draw Drawing) {
	b.y += 10
	b.makeRoom(leastMapHeight)
	height := b.bottom - b.y - 1
	if height-following >= leastMapHeight {
		height -= following
	}
	b.writePicture(min(height, mostMapHeight), draw)
}

// finer is how many points of a drawing go to a point of the page.
const finer = 1.45

// writePicture draws across the page.
func (b *briefing) writePicture(height float64, draw Drawing) {
	const pixels = 1.5   // to a point of the drawing
	const mostInHand = 3 // unpacked pictures, of some megabytes each
	if b.ctx.Err() != nil {
		return
	}
	if earlier := len(b.pictures) - mostInHand; earlier >= 0 {
		<-b.pictures[earlier].packed
	}
	p := &printedPicture{spot: spot{b.PageNo(), b.left, b.y}, height: height, packed: make(chan struct{})}
	picture := draw(int((b.right-b.left)*finer), int(height*finer), pixels)
	go func() {
		defer close(p.packed)
		p.data, p.kind, p.err = pack(picture)
	}()
	b.pictures = append(b.pictures, p)
	b.y += height
}

func (b *briefing) placePictures() {
	for i, p := range b.pictures {
		<-p.packed
		b.SetError(p.err)
		b.turnTo(p.page)
		name, options := fmt.Sprint("picture ", i), fpdf.ImageOptions{ImageType: p.kind}
		b.RegisterImageOptionsReader(name, options, bytes.NewReader(p.data))
		b.ImageOptions(name, p.x, p.y, b.right-b.left, p.height, false, options, 0, "")
		b.strokeWith(ruleColour, 0.5)
		b.Rect(p.x, p.y, b.right-b.left, p.height, "D")
	}
}

// pack keeps a plain map sharp, as PNG. A photograph or a crowded map becomes a JPEG,
// as a briefing has one for each flight and must still go by mail.
func pack(picture image.Image) (data []byte, kind string, err error) {
	const largestPNG, quality = 350_000, 80
	data, err = asPNG(picture)
	if err != nil || len(data) <= largestPNG {
		return data, "PNG", err
	}
	var lossy bytes.Buffer
	if jpeg.Encode(&lossy, picture, &jpeg.Options{Quality: quality}) != nil || lossy.Len() > len(data) {
		return data, "PNG", nil
	}
	return lossy.Bytes(), "JPG", nil
}
