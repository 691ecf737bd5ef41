package exporter

import (
	"bytes"
	"context"
	"os"
	"path/filepath"
	"strings"

	"sortie/model"
	"sortie/model/internal/workbook"
	"sortie/model/missionfile"
)

// HoldsWork reports whether writing a mission's file to a path would lose what somebody has entered: filled-in
// ballots or any other workbook that Sortie was not the last to write, or a mission other than this one.
func HoldsWork(ctx context.Context, path string, m model.Mission) bool {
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
	old, err := missionfile.Decode(ctx, data)
	return err != nil || PlanCode(old) != PlanCode(m) || !bytes.Equal(withoutPlan(old), withoutPlan(m))
}

// withoutPlan leaves out what differs from one run to the next, such as how long the search took.
func withoutPlan(m model.Mission) []byte {
	m.Plan = nil
	data, _ := missionfile.Encode(m) // saving reports a mission that cannot be encoded
	return data
}
