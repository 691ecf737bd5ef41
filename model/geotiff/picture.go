// Package geotiff reads any part of a TIFF picture at any scale, and places the picture by its GeoTIFF tags.
package geotiff

import (
	"errors"
	"image"
	"io/fs"
	"os"

	"sortie/model/internal/projection"
	"sortie/model/internal/tiff"
)

// Errors of this package leave it to the caller to name the file.
var (
	// ErrNotTIFF means that the file is of another kind.
	ErrNotTIFF = tiff.ErrNotTIFF
	// ErrUnplaced means that the file has no tags that say where it lies.
	ErrUnplaced = tiff.ErrUnplaced
)

// Picture is a TIFF or BigTIFF file. It is safe on any goroutine, and holds no file open between reads.
type Picture struct {
	path   string
	file   fs.FileInfo
	header *tiff.Image
}

// Open reads a file's header.
func Open(path string) (*Picture, error) {
	file, info, err := open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	header, err := tiff.Read(file, info.Size())
	if err != nil {
		return nil, err
	}
	return &Picture{path, info, header}, nil
}

func open(path string) (*os.File, fs.FileInfo, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, nil, errors.Unwrap(err)
	}
	file, err := os.Open(path)
	return file, info, errors.Unwrap(err)
}

// Size is the width and height in pixels.
func (p *Picture) Size() image.Point { return p.header.Size }

// Grid says where the pixels of a picture lie. The first reaches from column 0 and row 0 to column 1 and row 1.
type Grid struct{ *projection.Grid }

// Grid places the picture by its tags.
func (p *Picture) Grid() (Grid, error) {
	grid, err := p.header.Grid()
	return Grid{grid}, err
}

// NewGrid places any picture in a system given as well-known text, or with "" in degrees, by a geotransform t in
// GDAL's order: x = t[0] + t[1] column + t[2] row, and y = t[3] + t[4] column + t[5] row.
func NewGrid(definition string, t [6]float64, size image.Point) (_ Grid, err error) {
	var system projection.System
	if definition != "" {
		system, err = projection.OfDefinition(definition)
	}
	if err == nil && system.UnknownDatum != "" {
		err = projection.NotConverted(system.UnknownDatum)
	}
	if err != nil {
		return Grid{}, err
	}
	grid, err := projection.NewGrid(system, t, size.X, size.Y)
	return Grid{grid}, err
}
