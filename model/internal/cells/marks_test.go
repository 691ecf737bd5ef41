package cells

import (
	"bytes"
	"errors"
	"strings"
	"testing"
	"unsafe"

	"github.com/xuri/excelize/v2"
)

// marks lists the cells that are struck through, and then the hidden rows and columns.
func marks(s *Sheet) string {
	all := []string{"struck"}
	for row := range s.Height() {
		for column := range s.Width() {
			if s.At(row, column).Struck {
				all = append(all, s.Address(row, column))
			}
		}
	}
	all = append(all, "hidden")
	for _, view := range []*Sheet{s, s.Transposed()} {
		for row := range view.Height() {
			if view.IsHidden(row) {
				all = append(all, view.RowName(row))
			}
		}
	}
	return strings.Join(all, " ")
}

func markedWorkbook(t *testing.T) []byte {
	t.Helper()
	f, s := excelize.NewFile(), "Sheet1"
	line, plain := &excelize.Font{Strike: true}, &excelize.Font{Bold: true}
	struck, _ := f.NewStyle(&excelize.Style{Font: line})
	date, _ := f.NewStyle(&excelize.Style{NumFmt: 22})
	runs := func(first, second *excelize.Font) []excelize.RichTextRun {
		return []excelize.RichTextRun{{Text: "Old ", Font: first}, {Text: "vote", Font: second}}
	}
	err := errors.Join(f.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: new(true)}),
		f.SetColStyle(s, "H", struck), f.SetSheetRow(s, "A1", &[]any{44620.375, "text", 2, nil, "e", "f", "g", "h"}),
		f.SetCellStyle(s, "A1", "A1", date), f.SetCellStyle(s, "B1", "C1", struck),
		f.SetCellRichText(s, "A3", runs(line, &excelize.Font{Strike: true, Italic: true})),
		f.SetCellRichText(s, "B3", runs(line, plain)), f.SetCellRichText(s, "C3", runs(nil, line)),
		f.SetCellRichText(s, "E3", runs(line, plain)), f.SetCellStyle(s, "E3", "G3", struck),
		f.SetCellFormula(s, "F3", `B1&"!"`), f.SetCellFormula(s, "G3", "C1*2"),
		f.SetSheetCol(s, "A5", &[]any{5, 6, 7}), f.SetRowVisible(s, 4, false), f.SetRowVisible(s, 6, false),
		f.SetColVisible(s, "D:F", false))
	var out bytes.Buffer
	if err = errors.Join(err, f.Write(&out)); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func TestEveryFormatGivesTheSameMarks(t *testing.T) {
	files := converted(t, markedWorkbook(t), "xlsx", "xls", "ods")
	files["original"] = markedWorkbook(t)
	for kind, data := range files {
		s := mustRead(t, data, Options{}).Sheets[0]
		if got := marks(s); got != "struck B1 C1 H1 A3 B3 C3 E3 F3 G3 hidden 6 E F" || s.HiddenRows != 1 {
			t.Errorf("%s: %s; %d hidden rows", kind, got, s.HiddenRows)
		}
		if got := s.At(0, 0).Shown(); got != "2026-03-01 09:00" {
			t.Errorf("%s: the date is %s", kind, got)
		}
	}
}

func TestZeroSizeHides(t *testing.T) {
	const cell = `<table-cell number-columns-repeated="2" ` + numberOne + `/>`
	for kind, data := range map[string][]byte{
		"xlsx": withSheet(t, `<w><col min="2" max="9" width="0"/><col min="1" max="1" width="0.5"/>`+
			`<row ht="0.0"><c><v>1</v></c><c><v>1</v></c></row><row ht="15"><c><v>1</v></c></row></w>`),
		"ods": zipped(t, "content.xml",
			`<d><style name="z" family="table-row"><table-row-properties row-height="0in"/></style>`+
				`<style name="z" family="table-column"><table-column-properties column-width="0cm"/></style>`+
				`<table><table-column/><table-column style-name="z"/>`+
				`<table-row style-name="z">`+cell+`</table-row><table-row>`+cell+`</table-row></table></d>`),
	} {
		if got := marks(mustRead(t, data, Options{}).Sheets[0]); got != "struck hidden 1 B" {
			t.Errorf("%s: %s", kind, got)
		}
	}
}

func TestACellStaysSmall(t *testing.T) {
	if size := unsafe.Sizeof(Cell{}); size > 32 {
		t.Errorf("a cell takes %d bytes, and a file may have %d of them", size, mostCells)
	}
}
