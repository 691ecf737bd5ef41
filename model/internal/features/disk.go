package features

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"sortie/model/internal/cells"
)

// Complete gives all that Read needs of a file on disk whose content is data. For a .shp
// file that is an archive with the parts that lie beside it. For any other it is data.
func Complete(path string, data []byte) ([]byte, error) {
	if isSQLite(data) {
		if log, err := os.Stat(path + "-wal"); err == nil && log.Size() > 0 {
			return nil, errors.New("the GeoPackage is open in another program, and its latest changes are not in " +
				"the file yet; close it there first")
		}
	}
	if !isShapes(data) {
		return data, nil
	}
	if strings.EqualFold(filepath.Ext(path), ".shx") {
		return nil, errShapefilePart
	}
	folder, name := filepath.Split(path)
	stem := strings.TrimSuffix(name, filepath.Ext(name))
	var packed bytes.Buffer
	z := zip.NewWriter(&packed)
	for _, ending := range []string{".shp", ".dbf", ".prj", ".cpg"} {
		var err error
		if ending != ".shp" {
			data, err = readBeside(folder, stem+ending)
		}
		if err == nil && data != nil {
			err = store(z, stem+ending, data)
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", stem+ending, err)
		}
	}
	err := z.Close()
	return packed.Bytes(), err
}

// readBeside reads the file of a name in any letter case, and gives nil if there is none.
func readBeside(folder, name string) ([]byte, error) {
	if _, err := os.Stat(filepath.Join(folder, name)); err == nil {
		return cells.ReadFile(filepath.Join(folder, name), cells.LargestFile)
	}
	entries, _ := os.ReadDir(filepath.Clean(folder)) // a part that cannot be found is reported as missing
	for _, entry := range entries {
		if strings.EqualFold(entry.Name(), name) {
			return cells.ReadFile(filepath.Join(folder, entry.Name()), cells.LargestFile)
		}
	}
	return nil, nil
}

func store(z *zip.Writer, name string, data []byte) error {
	w, err := z.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Store})
	if err == nil {
		_, err = w.Write(data)
	}
	return err
}
