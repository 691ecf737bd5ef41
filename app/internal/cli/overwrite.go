package cli

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"sortie/model/exporter"
	"sortie/model/missionfile"
)

// readFiles are the files that a command reads, and so must not write over.
type readFiles struct {
	mission string // may be saved again if it is a mission file
	others  []string
}

// protect refuses outputs that are among the files read, by whatever path or link.
func (r readFiles) protect(outputs ...string) error {
	for _, output := range outputs {
		savesMission := strings.EqualFold(filepath.Ext(output), missionfile.Extension)
		overwrites := isSameFile(r.mission, output) && !savesMission
		for _, input := range r.others {
			overwrites = overwrites || isSameFile(input, output)
		}
		if overwrites {
			return misuse("--out would write over an input, %s; choose another name", output)
		}
	}
	return nil
}

// keepWork refuses outputs that would replace filled-in ballots, somebody's workbook or another mission.
func (r readFiles) keepWork(overwrite bool, outputs ...string) error {
	for _, output := range outputs {
		if !overwrite && !isSameFile(r.mission, output) && exporter.HoldsWork(output) {
			return fmt.Errorf("nothing was written, as %s may hold somebody's work; "+
				"choose another name, or allow it with --overwrite", output)
		}
	}
	return nil
}

func isSameFile(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return firstErr == nil && secondErr == nil && os.SameFile(first, second)
}
