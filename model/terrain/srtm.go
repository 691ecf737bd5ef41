package terrain

import (
	"archive/zip"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"sortie/model/internal/projection"
)

// A value beyond these heights, in metres, is a mark for a void that the file does not declare, such as -9999.
const lowestGround, highestGround = -8_000, 9_000

func plausible(height float32) float32 {
	if height >= lowestGround && height <= highestGround && height != -999 {
		return height
	}
	return void
}

var srtmName = regexp.MustCompile(`^([NS])(\d\d)([EW])(\d\d\d)(\D|$)`)

// srtmGrid places a tile by its name, which gives the south-west corner, and by its size in bytes.
func srtmGrid(name string, size int64) (*projection.Grid, error) {
	parts := srtmName.FindStringSubmatch(strings.ToUpper(name))
	if parts == nil {
		return nil, errors.New("an SRTM tile is placed by its name, which must begin like N42E001")
	}
	south, _ := strconv.ParseFloat(parts[2], 64)
	west, _ := strconv.ParseFloat(parts[4], 64)
	if parts[1] == "S" {
		south = -south
	}
	if parts[3] == "W" {
		west = -west
	}
	if south < -90 || south >= 90 || west < -180 || west >= 180 {
		return nil, fmt.Errorf("there is no tile %s on the globe", name[:7])
	}
	for _, shape := range [][2]int{{1201, 1201}, {3601, 3601}, {1801, 3601}} {
		if columns, rows := shape[0], shape[1]; size == int64(2*columns*rows) {
			return postGrid(west, south, 1/float64(columns-1), 1/float64(rows-1), columns, rows)
		}
	}
	return nil, fmt.Errorf("it has %d bytes, where a whole SRTM tile has 2884802 or 25934402", size)
}

// postGrid places samples that stand at the middles of their cells, given the south-western one, in degrees.
func postGrid(west, south, across, down float64, columns, rows int) (*projection.Grid, error) {
	north := south + down*float64(rows-1)
	toDegrees := projection.Affine{west - across/2, across, 0, north + down/2, 0, -down}
	return projection.NewGrid(projection.System{}, toDegrees, columns, rows)
}

func srtmHeights(data []byte) []float32 {
	heights := make([]float32, len(data)/2)
	for i := range heights {
		heights[i] = plausible(float32(int16(binary.BigEndian.Uint16(data[2*i:]))))
	}
	return heights
}

func openSRTM(f file) (*raster, error) {
	grid, err := srtmGrid(f.Name(), f.Size())
	if err != nil {
		return nil, err
	}
	const band = 64 // rows
	read := func(block int) ([]float32, error) {
		rows := min(band, grid.Rows-block*band)
		data, err := f.bytes(2*grid.Columns*block*band, 2*grid.Columns*rows)
		return srtmHeights(data), err
	}
	_, err = f.bytes(0, 1) // to learn now if reading is not allowed
	return &raster{Grid: grid, blockColumns: grid.Columns, blockRows: band, read: read}, err
}

// isSRTM leaves out the hidden companions that macOS adds to a zip.
func isSRTM(entry *zip.File) bool {
	return ending(entry.Name) == ".hgt" && !strings.HasPrefix(path.Base(entry.Name), ".")
}

func zipHoldsSRTM(name string) bool {
	archive, err := zip.OpenReader(name)
	if err != nil {
		return strings.HasSuffix(strings.ToLower(name), ".hgt.zip")
	}
	defer func() { _ = archive.Close() }()
	return slices.ContainsFunc(archive.File, isSRTM)
}

func (f file) useZip(read func(entries []*zip.File) error) error {
	return f.use(func(r io.ReaderAt) error {
		archive, err := zip.NewReader(r, f.Size())
		if err != nil {
			return errors.New("it is damaged, or not a zip file")
		}
		return read(archive.File)
	})
}

// openZippedSRTM opens every tile in a zip. Each is one block, as only the whole can be unpacked and checked.
func openZippedSRTM(f file) (rasters []*raster, err error) {
	err = f.useZip(func(entries []*zip.File) error {
		for i, entry := range entries {
			if !isSRTM(entry) {
				continue
			}
			grid, err := srtmGrid(path.Base(entry.Name), int64(entry.UncompressedSize64))
			if err != nil {
				return fmt.Errorf("%s: %w", entry.Name, err)
			}
			read := func(int) ([]float32, error) { return unzipSRTM(f, i, 2*grid.Columns*grid.Rows) }
			rasters = append(rasters, &raster{Grid: grid, blockColumns: grid.Columns, blockRows: grid.Rows, read: read})
		}
		return nil
	})
	if err == nil && len(rasters) == 0 {
		err = errors.New("it holds no .hgt file")
	}
	return rasters, err
}

func unzipSRTM(f file, index, size int) ([]float32, error) {
	data := make([]byte, size)
	err := f.useZip(func(entries []*zip.File) error {
		if index >= len(entries) {
			return io.ErrUnexpectedEOF
		}
		unpacked, err := entries[index].Open()
		if err == nil {
			_, err = io.ReadFull(unpacked, data)
		}
		if err == nil {
			_, err = io.Copy(io.Discard, unpacked) // the checksum is compared at the end
		}
		if err != nil {
			return fmt.Errorf("%s in it is damaged", entries[index].Name)
		}
		return nil
	})
	return srtmHeights(data), err
}
