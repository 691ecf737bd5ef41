package workbook_test

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"sortie/model"
	"sortie/model/exporter"
	"sortie/model/importer"
	"sortie/model/internal/missiontest"
	"sortie/model/missionfile"
)

// firstRelease was exported by release 0b76a38 from invented data. It has a zone, wind, an endurance,
// three rankings, and the rules Mill before School and Farm last. Its targets start in row 2 of Targets.
const firstRelease = "../../exporter/testdata/first-release.xlsx"

const (
	base model.ID = iota + 1
	dam
	mill
	school
	bridge
	farm
)

// exported solves a mission, and writes its workbook.
func exported(t testing.TB, m model.Mission) (solved model.Mission, path string) {
	t.Helper()
	solved, path = missiontest.Solved(t, m), filepath.Join(t.TempDir(), "plan.xlsx")
	if _, err := exporter.Write(t.Context(), path, solved, exporter.Options{}); err != nil {
		t.Fatal(err)
	}
	return solved, path
}

// details takes headings and values in turn.
func details(texts ...string) model.Details {
	var list []model.Detail
	for pair := range slices.Chunk(texts, 2) {
		list = append(list, model.Detail{Heading: pair[0], Value: pair[1]})
	}
	return model.NewDetails(list...)
}

// change is one thing that a planner does to a workbook.
type change func(*excelize.File) error

func set(sheet, cell string, values ...any) change {
	return func(f *excelize.File) error { return f.SetSheetRow(sheet, cell, &values) }
}

// setKey changes a value on the sheet Mission, or adds it.
func setKey(key string, value any) change {
	return func(f *excelize.File) error {
		rows, err := f.GetRows("Mission")
		row := slices.IndexFunc(append(rows, []string{key}), func(r []string) bool { return r[0] == key })
		return errors.Join(err, set("Mission", fmt.Sprint("A", row+1), key, value)(f))
	}
}

func deleteRow(sheet string, row int) change {
	return func(f *excelize.File) error { return f.RemoveRow(sheet, row) }
}

func deleteColumn(sheet, column string) change {
	return func(f *excelize.File) error { return f.RemoveCol(sheet, column) }
}

func deleteSheet(sheet string) change {
	return func(f *excelize.File) error { return f.DeleteSheet(sheet) }
}

func renameSheet(sheet, name string) change {
	return func(f *excelize.File) error { return f.SetSheetName(sheet, name) }
}

func addTitle(sheet string) change {
	return func(f *excelize.File) error {
		return errors.Join(f.InsertRows(sheet, 1, 2), set(sheet, "A1", "Flood of 3 May")(f))
	}
}

func moveToEnd(sheet string, row, end int) change {
	return func(f *excelize.File) error {
		return errors.Join(f.DuplicateRowTo(sheet, row, end), f.RemoveRow(sheet, row))
	}
}

func addRanks(sheet string) change {
	return func(f *excelize.File) error {
		_, err := f.NewSheet(sheet)
		err = errors.Join(err, set(sheet, "A1", "Rank", "Police")(f))
		for i, name := range []string{"Farm", "Bridge", "School", "Mill", "Dam"} {
			err = errors.Join(err, set(sheet, fmt.Sprint("A", i+2), name, i+1)(f))
		}
		return err
	}
}

func edited(t testing.TB, path string, changes ...change) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range changes {
		f, err := excelize.OpenReader(bytes.NewReader(data))
		if err != nil {
			t.Fatal(err)
		}
		err = c(f)
		saved, saveErr := f.WriteToBuffer()
		if err = errors.Join(err, saveErr, f.Close()); err != nil {
			t.Fatal(err)
		}
		data = saved.Bytes()
	}
	return data
}

func reopen(t testing.TB, path string, changes ...change) (model.Mission, importer.Report) {
	t.Helper()
	in := importer.Input{Source: importer.FromBytes(filepath.Base(path), edited(t, path, changes...))}
	return importer.Import(t.Context(), model.New(model.Planar), []importer.Input{in}, importer.Choices{})
}

// editCase holds changes to a workbook, the edits that they stand for, and words of the report.
type editCase struct {
	name    string
	changes []change
	edits   []model.Edit
	says    string
}

func (c editCase) check(t *testing.T, path string, stored model.Mission) {
	t.Helper()
	got, report := reopen(t, path, c.changes...)
	want, err := stored.Apply(c.edits...)
	name := filepath.Base(path) + ", " + c.name
	if err = errors.Join(err, report.Err()); err != nil {
		t.Errorf("%s: %v", name, err)
		return
	}
	gotFile, _ := missionfile.Encode(got)
	wantFile, _ := missionfile.Encode(want)
	if !bytes.Equal(gotFile, wantFile) {
		at := 0
		for at < min(len(gotFile), len(wantFile)) && gotFile[at] == wantFile[at] {
			at++
		}
		t.Errorf("%s: got %.300s\nwant %.300s", name, gotFile[max(0, at-100):], wantFile[max(0, at-100):])
	}
	if said := fmt.Sprint(report.Warnings); !strings.Contains(said, c.says) {
		t.Errorf("%s: the warnings are %s, want %q", name, said, c.says)
	}
}

func refuses(t *testing.T, path, want string, changes ...change) {
	t.Helper()
	if _, report := reopen(t, path, changes...); !strings.Contains(fmt.Sprint(report.Err()), want) {
		t.Errorf("the error is %v, want %q", report.Err(), want)
	}
}
