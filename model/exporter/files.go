package exporter

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/wording"
)

// codeMark stands for the plan's code in the name of a file.
const codeMark = "{code}"

// outputFile is one file of an export, and the flights that it shows.
type outputFile struct {
	path    string
	flights []model.Flight
	isOwn   bool // it is for one of several vehicles
}

// Files lists the files that Write would write, and those of the same name, with the number of
// a flight or vehicle or without, that are left from an earlier export and are no part of this plan.
func Files(path string, m model.Mission) (written, leftOver []string) {
	format, err := formatFor(path, m)
	plan, planErr := m.CurrentPlan()
	if err != nil || planErr != nil {
		return []string{path}, nil
	}
	code := PlanCode(m)
	path = withCode(path, code)
	written = pathsOf(format.files(path, code, m, m.Flights(plan)))
	return written, format.leftBeside(path, code, written)
}

func withCode(path, code string) string {
	folder, name := filepath.Split(path)
	return folder + strings.ReplaceAll(name, codeMark, code)
}

func pathsOf(files []outputFile) (paths []string) {
	for _, file := range files {
		paths = append(paths, file.path)
	}
	return paths
}

// files names an export's files. That of one vehicle among several always bears the plan's code.
func (f Format) files(path, code string, m model.Mission, flights []model.Flight) (files []outputFile) {
	ending, isTeam := filepath.Ext(path), len(m.Vehicles) > 1
	stem := strings.TrimSuffix(path, ending)
	if isTeam && !strings.Contains(filepath.Base(stem), code) {
		stem += "-" + code
	}
	if f.Autopilot {
		isUnsuited := func(own model.Flight) bool { return !f.Suits(m, own.Vehicle) }
		flights = slices.DeleteFunc(slices.Clone(flights), isUnsuited)
	}
	if f.Autopilot && len(flights) > 0 {
		for _, flight := range flights {
			name := stem + flightSuffix(m, flights, flight) + ending
			files = append(files, outputFile{name, []model.Flight{flight}, isTeam})
		}
		return files
	}
	files = []outputFile{{path: path, flights: flights}}
	if f.forEachVehicle && isTeam {
		for _, own := range byVehicle(flights) {
			files = append(files, outputFile{stem + vehicleSuffix(m, own[0].Vehicle) + ending, own, true})
		}
	}
	return files
}

var notInName = regexp.MustCompile(`[^\pL\pM\pN]+`)

// vehicleSuffix has a vehicle's number, and the letters and digits of its call sign if it was given one.
func vehicleSuffix(m model.Mission, vehicle int) string {
	sign := notInName.ReplaceAllString(m.Vehicles[vehicle].CallSign, "")
	return strings.TrimSuffix(fmt.Sprintf("-vehicle%d-%.20s", vehicle+1, sign), "-")
}

// flightSuffix ends the name of a flight's file. It is "" if flight 1 of one vehicle is all there is.
func flightSuffix(m model.Mission, all []model.Flight, f model.Flight) string {
	switch {
	case len(m.Vehicles) > 1:
		return fmt.Sprint(vehicleSuffix(m, f.Vehicle), "-flight", f.Number)
	case len(all) == 1 && f.Number == 1:
		return ""
	}
	return fmt.Sprint("-", f.Number)
}

// leftBeside finds the other files that a crew could take for a part of an export, whatever code they bear.
func (f Format) leftBeside(path, code string, written []string) (left []string) {
	const number = `[1-9]\d{0,3}`
	const anyCode = "([ _-]?" + codePattern + ")?"
	const withCallSign = "[ _-]?" + codePattern + "-vehicle" + number + `-[\pL\pM\pN]+`
	const vehicle = "(" + anyCode + "-vehicle" + number + "|" + withCallSign + ")"
	suffix := vehicle
	switch {
	case f.Autopilot:
		suffix = "(" + anyCode + "(-" + number + ")?|" + vehicle + "-flight" + number + ")"
	case !f.forEachVehicle:
		return nil
	}
	folder, name := filepath.Split(path)
	ending := filepath.Ext(name)
	stem := regexp.QuoteMeta(strings.TrimSuffix(name, ending))
	stem = regexp.MustCompile("[ _-]?"+code).ReplaceAllLiteralString(stem, anyCode)
	alike, err := regexp.Compile("^" + stem + suffix + regexp.QuoteMeta(ending) + "$")
	if err != nil { // the name is not UTF-8
		return nil
	}
	entries, _ := os.ReadDir(filepath.Dir(path)) // writing reports a folder that is not there
	for _, entry := range entries {
		if alike.MatchString(entry.Name()) && !slices.Contains(written, folder+entry.Name()) {
			left = append(left, folder+entry.Name())
		}
	}
	slices.SortStableFunc(left, func(a, b string) int { return len(a) - len(b) }) // 9 before 10
	return left
}

// holdsCode recognises a vehicle's file of this same plan.
func (e *export) holdsCode(data []byte) bool { return bytes.Contains(data, []byte(e.code)) }

// startsWith recognises a vehicle's file that has the plan's code only in its name.
func startsWith(head string) func(*export, []byte) bool {
	return func(_ *export, data []byte) bool { return bytes.HasPrefix(data, []byte(head)) }
}

// claim fails if a numbered file is in the way. The planner chose the path itself, but not those names.
func (e *export) claim(path string, names []string, format Format) error {
	var replaced, foreign []string
	for _, name := range names {
		if _, err := os.Lstat(name); err != nil || name == path || e.Overwrite {
			continue
		}
		data, err := os.ReadFile(name)
		if err == nil && format.isEarlierExport(e, data) {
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
func (e *export) pointOut(path string, written []string, format Format) {
	switch first := filepath.Base(written[0]); {
	case !format.Autopilot && len(written) > 1:
		e.warn(fmt.Sprintf("all the vehicles are in %s, and each has a file of its own from %s on",
			first, filepath.Base(written[1])))
	case len(written) > 1:
		e.warn(fmt.Sprintf("the plan has %d flights, each in a file of its own from %s on", len(written), first))
	case e.isTeam() && written[0] != path:
		e.warn("the plan's only flight is in " + first)
	case written[0] != path:
		e.warn(fmt.Sprintf("the plan carries on with %s, in %s", wording.Flight(e.mission, e.flights[0]), first))
	}
	if left := format.leftBeside(path, e.code, written); left != nil {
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
