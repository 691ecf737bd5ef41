package terrain

import (
	"io"

	"sortie/model/internal/tiff"
)

func (f file) tiffHeader() (header *tiff.Image, err error) {
	err = f.use(func(r io.ReaderAt) error {
		header, err = tiff.Read(r, f.Size())
		return err
	})
	return header, err
}

func tiffHoldsHeights(path string) bool {
	f, err := findFile(path)
	if err != nil {
		return false
	}
	header, err := f.tiffHeader()
	return err == nil && header.HoldsHeights()
}

// openGeoTIFF never uses overviews, whose averages shave summits.
func openGeoTIFF(f file) (*raster, error) {
	header, err := f.tiffHeader()
	if err != nil {
		return nil, err
	}
	grid, err := header.Grid()
	if err != nil {
		return nil, err
	}
	source, err := header.Heights()
	if err != nil {
		return nil, err
	}
	read := func(block int) (heights []float32, err error) {
		err = f.use(func(r io.ReaderAt) error {
			heights, err = source.Block(r, block)
			return err
		})
		for i, height := range heights {
			heights[i] = plausible(height)
		}
		return heights, err
	}
	return &raster{Grid: grid, blockColumns: header.BlockSize.X, blockRows: header.BlockSize.Y, read: read}, nil
}
