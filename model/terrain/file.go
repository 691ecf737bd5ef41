package terrain

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// Recognise tells a file of heights from a picture or anything else. It goes by the name where that is enough,
// so that Open can say what is wrong with a damaged file.
func Recognise(path string) bool {
	switch ending(path) {
	case ".hgt", ".dt0", ".dt1", ".dt2":
		return true
	case ".tif", ".tiff":
		return tiffHoldsHeights(path)
	case ".zip":
		return zipHoldsSRTM(path)
	}
	return false
}

func ending(path string) string { return strings.ToLower(filepath.Ext(path)) }

func openFile(path string) ([]*raster, error) {
	f, err := findFile(path)
	if err != nil {
		return nil, err
	}
	var r *raster
	switch ending(path) {
	case ".zip":
		return openZippedSRTM(f)
	case ".hgt":
		r, err = openSRTM(f)
	case ".dt0", ".dt1", ".dt2":
		r, err = openDTED(f)
	case ".tif", ".tiff":
		r, err = openGeoTIFF(f)
	default:
		err = errors.New("its name does not end in .hgt, .zip, .tif, .dt0, .dt1 or .dt2")
	}
	return []*raster{r}, err
}

// file is opened anew for each read, and must then still be the file whose header was read.
type file struct {
	path string
	fs.FileInfo
}

func findFile(path string) (file, error) {
	info, err := os.Stat(path)
	if err == nil && !info.Mode().IsRegular() {
		err = errors.New("it is not a file")
	}
	return file{path, info}, err
}

func (f file) use(read func(io.ReaderAt) error) error {
	opened, err := os.Open(f.path)
	if err != nil {
		return err
	}
	defer func() { _ = opened.Close() }()
	now, err := opened.Stat()
	if err != nil {
		return err
	}
	if now.Size() != f.Size() || !now.ModTime().Equal(f.ModTime()) {
		return errors.New("it has changed since it was opened")
	}
	return read(opened)
}

func (f file) bytes(offset, length int) ([]byte, error) {
	data := make([]byte, length)
	return data, f.use(func(r io.ReaderAt) error {
		_, err := r.ReadAt(data, int64(offset))
		return err
	})
}

func fileError(path string, err error) error {
	var named *fs.PathError
	switch {
	case errors.As(err, &named):
		return fmt.Errorf("the terrain file %s cannot be read: %w", path, named.Err)
	case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF):
		err = errors.New("it is cut short")
	}
	return fmt.Errorf("%s cannot be used as terrain: %w", filepath.Base(path), err)
}
