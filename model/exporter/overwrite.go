package exporter

import (
	"os"
	"path/filepath"
	"strings"

	"sortie/model/internal/workbook"
	"sortie/model/missionfile"
)

// HoldsWork reports whether writing to a path would lose what somebody has entered: filled-in
// ballots or any other workbook that Sortie was not the last to write, or a mission that is no untouched export.
func HoldsWork(path string) bool {
	ending := strings.ToLower(filepath.Ext(path))
	if ending != ".xlsx" && ending != missionfile.Extension {
		return false
	}
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || info.Size() == 0 {
		return false // there is nothing to lose, or writing says what is wrong
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return true
	}
	if ending == ".xlsx" {
		return !workbook.IsSealed(data)
	}
	return !missionfile.IsExport(data)
}
