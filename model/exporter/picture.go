package exporter

import (
	"bytes"
	"errors"
	"image"
	"image/jpeg"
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
	err := png.Encode(&out, picture)
	return out.Bytes(), err
}

// packed keeps a plain map sharp, as PNG. A photograph or a crowded map becomes a JPEG,
// as a briefing has one for each flight and must still go by mail.
func packed(picture image.Image) (data []byte, kind string, err error) {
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

func (e *export) png() ([]byte, error) {
	const width, height = 1100, 780
	if e.file.isOwn && e.hasFlightMaps() {
		return asPNG(e.FlightMap(e.file.flights, width, height, pixelsToPoint))
	}
	return e.mapPNG(width, height)
}
