package cells

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// The largest file, in bytes.
const (
	LargestFile     = 50_000_000
	largestUnpacked = 500_000_000
)

// Book is the sheets of one file. A file of separated text has one.
type Book struct {
	Sheets []*Sheet
	TextEncoding
}

// Options settle what a file leaves open.
type Options struct {
	Password string
	Encoding string // of a text file, such as "windows-1250"; "" leaves it to the file
	Decimal  byte   // '.' or ','; 0 detects it
}

// ReadFile returns a file's bytes, and refuses one beyond the limit unread.
func ReadFile(path string, limit int64) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, plainCause(err)
	}
	defer func() { _ = f.Close() }()
	tooLarge := fmt.Errorf("the file is larger than the limit of %d MB", limit/1_000_000)
	info, err := f.Stat()
	switch {
	case err != nil:
		return nil, plainCause(err)
	case info.IsDir() && strings.EqualFold(filepath.Ext(filepath.Clean(path)), ".gdb"):
		return nil, errors.New("this is an Esri file geodatabase, which Sortie does not read; " +
			"open it in a GIS program such as QGIS, and save its layer as GeoPackage")
	case info.IsDir():
		return nil, errors.New("this is a folder, not a file")
	case info.Size() > limit:
		return nil, tooLarge
	}
	// Room for all of it, as a buffer that grows needs twice as much.
	data := bytes.NewBuffer(make([]byte, 0, info.Size()+bytes.MinRead))
	_, err = data.ReadFrom(io.LimitReader(f, limit+1))
	if int64(data.Len()) > limit {
		return nil, tooLarge
	}
	return data.Bytes(), plainCause(err)
}

func plainCause(err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return errors.New("there is no such file")
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("the file cannot be read: %w", pathErr.Err)
	}
	return err
}

// Read recognises a spreadsheet by its content and reads every sheet.
func Read(ctx context.Context, data []byte, o Options) (book *Book, err error) {
	book, b := &Book{}, &budget{ctx: ctx}
	switch {
	case bytes.HasPrefix(data, []byte(zipMagic)):
		book.Sheets, err = readZipped(data, b)
	case bytes.HasPrefix(data, []byte(compoundMagic)):
		book.Sheets, err = readCompound(data, o, b)
	default:
		var text string
		if text, book.TextEncoding, err = Decode(data, o); err == nil {
			book.Sheets, err = readText(text, b)
		}
	}
	if err != nil {
		return nil, err
	}
	for _, s := range book.Sheets {
		s.learnDecimals(o.Decimal)
	}
	return book, nil
}

func readZipped(data []byte, b *budget) ([]*Sheet, error) {
	a, err := OpenArchive(data)
	if err != nil {
		return nil, err
	}
	if a.has("mimetype") || a.has("content.xml") {
		return readODS(a, b)
	}
	return readXLSX(a, data, b)
}
