package exporter

import (
	"bytes"
	"errors"
	"image"
	"image/png"

	"sortie/model"
)

// pixelsToPoint is how finely maps are drawn.
const pixelsToPoint = 2

func (e *export) hasMap() bool { return e.Map != nil && e.mission.Frame != model.Unmapped }

func (e *export) hasFlightMaps() bool { return e.FlightMap != nil && e.mission.Frame != model.Unmapped }

// mapPNG draws the whole map at a size in points.
func (e *export) mapPNG(width, height int) ([]byte, error) {
	if !e.hasMap() {
		return nil, errors.New("there is no map to draw")
	}
	return asPNG(e.Map(width, height, pixelsToPoint))
}

func asPNG(picture image.Image) ([]byte, error) {
	var out bytes.Buffer
	err := (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&out, picture)
	return out.Bytes(), err
}

func (e *export) png() ([]byte, error) {
	const width, height = 1100, 780
	if e.file.isOwn && e.hasFlightMaps() {
		return asPNG(e.FlightMap(e.file.flights, width, height, pixelsToPoint))
	}
	return e.mapPNG(width, height)
}
