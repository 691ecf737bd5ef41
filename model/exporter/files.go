package exporter

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"sortie/model"
)

// Files lists the files that Write would write, and those of the same name, with a flight's
// number or without, that are left from an earlier export and are no part of this plan.
func Files(path string, m model.Mission) (written, leftOver []string) {
	format, err := formatFor(path, m)
	if err != nil || !format.Autopilot {
		return []string{path}, nil
	}
	plan, err := m.CurrentPlan()
	if err != nil {
		return []string{path}, nil
	}
	written = flightFiles(path, m.Flights(plan))
	return written, leftBeside(path, written)
}

// flightFiles puts each flight's number in its file's name, unless flight 1 is all there is.
func flightFiles(path string, flights []model.Flight) (names []string) {
	if len(flights) == 0 || len(flights) == 1 && flights[0].Number == 1 {
		return []string{path}
	}
	ending := filepath.Ext(path)
	for _, f := range flights {
		names = append(names, fmt.Sprintf("%s-%d%s", strings.TrimSuffix(path, ending), f.Number, ending))
	}
	return names
}

// leftBeside finds the other files that a crew could take for flights of an export.
func leftBeside(path string, written []string) (left []string) {
	folder, name := filepath.Split(path)
	ending := filepath.Ext(name)
	stem := strings.TrimSuffix(name, ending)
	number := regexp.MustCompile(`^(-[1-9]\d{0,3})?$`)
	entries, _ := os.ReadDir(filepath.Dir(path)) // writing reports a folder that is not there
	for _, entry := range entries {
		rest, hasStem := strings.CutPrefix(entry.Name(), stem)
		rest, hasEnding := strings.CutSuffix(rest, ending)
		if hasStem && hasEnding && number.MatchString(rest) && !slices.Contains(written, folder+entry.Name()) {
			left = append(left, folder+entry.Name())
		}
	}
	slices.SortStableFunc(left, func(a, b string) int { return len(a) - len(b) }) // 9 before 10
	return left
}

// claim fails if a numbered file is in the way. The planner chose the path itself, but not those names.
func (e *export) claim(path string, names []string, format Format) error {
	var replaced, foreign []string
	for _, name := range names {
		if _, err := os.Lstat(name); err != nil || name == path || e.Overwrite {
			continue
		}
		data, err := os.ReadFile(name)
		if err == nil && format.isEarlierExport != nil && format.isEarlierExport(e, data) {
			replaced = append(replaced, name)
		} else {
			foreign = append(foreign, name)
		}
	}
	if foreign != nil {
		return fmt.Errorf("nothing was written, as it would replace what may belong to another mission: %s; "+
			"choose another name, or allow it with --overwrite", strings.Join(foreign, ", "))
	}
	if replaced != nil {
		e.warn("an earlier export from the same base was replaced: " + baseNames(replaced))
	}
	return nil
}

// pointOut says which files a crew is to load, and which not.
func (e *export) pointOut(path string, written []string) {
	switch first := filepath.Base(written[0]); {
	case len(written) > 1:
		e.warn(fmt.Sprintf("the plan has %d flights, each in a file of its own from %s on", len(written), first))
	case written[0] != path:
		e.warn(fmt.Sprintf("the plan carries on with flight %d, in %s", e.flights[0].Number, first))
	}
	if left := leftBeside(path, written); left != nil {
		e.warn("do not load what is left from an earlier export, and is no part of this plan: " + baseNames(left))
	}
}

func baseNames(paths []string) string {
	names := make([]string, len(paths))
	for i, path := range paths {
		names[i] = filepath.Base(path)
	}
	return strings.Join(names, ", ")
}
