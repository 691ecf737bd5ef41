package exporter

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/jpeg"
	"image/png"

	"codeberg.org/go-pdf/fpdf"

	"sortie/model"
)

// pixelsToPoint is how finely maps are drawn.
const pixelsToPoint = 2

func (e *export) hasMap() bool { return e.Map != nil && e.mission.Frame != model.Unmapped }

func (e *export) hasFlightMaps() bool { return e.FlightMap != nil && e.mission.Frame != model.Unmapped }

func (e *export) mapOf(flights ...model.Flight) Drawing {
	return func(width, height int, scale float64) image.Image { return e.FlightMap(flights, width, height, scale) }
}

func asPNG(picture image.Image) ([]byte, error) {
	var out bytes.Buffer
	err := (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&out, picture)
	return out.Bytes(), err
}

func (e *export) png() ([]byte, error) {
	const width, height = 1100, 780
	if !e.hasMap() {
		return nil, errors.New("there is no map to draw")
	}
	draw := e.Map
	if e.file.isOwn && e.hasFlightMaps() {
		draw = e.mapOf(e.file.flights...)
	}
	if e.Banner != nil && e.stopsFile() {
		draw = e.Banner(doNotFly, draw)
	}
	return asPNG(draw(width, height, pixelsToPoint))
}

// The heights between which a map is fitted to its page of the briefing.
const leastMapHeight, mostMapHeight = 200, 440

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

// writePicture draws across the page. JPEG takes a third of the time of PNG, and
// keeps a briefing with a photograph under each map small enough to go by mail.
func (b *briefing) writePicture(height float64, draw Drawing) {
	const finer, pixels = 1.45, 1.5 // points of the drawing to one of the page, and pixels to each of those
	if b.ctx.Err() != nil {
		return
	}
	var data bytes.Buffer
	width := b.right - b.left
	b.SetError(jpeg.Encode(&data, draw(int(width*finer), int(height*finer), pixels), &jpeg.Options{Quality: 88}))
	name, options := fmt.Sprint(b.PageNo(), " ", b.y), fpdf.ImageOptions{ImageType: "JPG"}
	b.RegisterImageOptionsReader(name, options, &data)
	b.ImageOptions(name, b.left, b.y, width, height, false, options, 0, "")
	b.strokeWith(ruleColour, 0.5)
	b.Rect(b.left, b.y, width, height, "D")
	b.y += height
}
