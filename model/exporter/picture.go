package exporter

import (
	"bytes"
	"errors"
	"image/png"

	"sortie/model"
)

func (e *export) hasMap() bool { return e.Map != nil && e.mission.Frame != model.Unmapped }

// mapPNG draws the map at a size in points, with two pixels to each.
func (e *export) mapPNG(width, height int) ([]byte, error) {
	if !e.hasMap() {
		return nil, errors.New("there is no map to draw")
	}
	var out bytes.Buffer
	err := png.Encode(&out, e.Map(width, height, 2))
	return out.Bytes(), err
}

func (e *export) png() ([]byte, error) { return e.mapPNG(1100, 780) }
