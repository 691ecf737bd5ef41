package exporter

import (
	"errors"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"sortie/model/internal/cells"
	"sortie/model/internal/workbook"
)

// spreadsheet writes tables as formatted sheets. It keeps its first error for bytes.
type spreadsheet struct {
	*excelize.File
	styles map[look]int
	sheets int
	shown  map[string]workbook.Checksum // of the sheets that show the plan
	paper  int                          // Excel's number for it
	err    error
}

// look is a cell style.
type look struct {
	format                        string
	heading, title, input, wrap   bool
	turned, shaded, ruled, toLeft bool
}

const (
	inkColour    = "1F3A5F"
	inputColour  = "FFF6CC"
	shadeColour  = "E3E7EC"
	widestColumn = 50
)

// columnsToPage is as many as are still legible across a printed page.
const columnsToPage = 16

// Excel's numbers for sizes of paper.
const (
	paperLetter = 1
	paperA4     = 9
)

func newSpreadsheet(title string, paper Paper) *spreadsheet {
	s := &spreadsheet{
		File: excelize.NewFile(), paper: paperA4,
		styles: map[look]int{}, shown: map[string]workbook.Checksum{},
	}
	if paper == Letter {
		s.paper = paperLetter
	}
	s.check(s.SetDocProps(&excelize.DocProperties{Title: title, Creator: "Sortie"}))
	return s
}

func (s *spreadsheet) check(err error) {
	if s.err == nil {
		s.err = err
	}
}

func (s *spreadsheet) bytes() ([]byte, error) {
	out, err := s.WriteToBuffer()
	if err = errors.Join(s.err, err, s.Close()); err != nil {
		return nil, err
	}
	return out.Bytes(), nil
}

func (s *spreadsheet) style(l look) int {
	if id, ok := s.styles[l]; ok {
		return id
	}
	style := &excelize.Style{
		Font:      &excelize.Font{Family: "Calibri", Size: 11},
		Alignment: &excelize.Alignment{Vertical: "top", WrapText: l.wrap},
	}
	fill := func(colour string) { style.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{colour}} }
	switch {
	case l.heading:
		fill(inkColour)
		style.Font.Bold = true
		style.Font.Color = "FFFFFF"
		style.Alignment.Vertical = "bottom"
	case l.title:
		style.Font.Bold = true
		style.Font.Size = 16
		style.Font.Color = inkColour
	case l.input:
		fill(inputColour)
		style.Protection = &excelize.Protection{Locked: false}
	case l.shaded:
		fill(shadeColour)
	}
	if l.format != "" {
		style.CustomNumFmt = &l.format
	}
	if l.turned {
		style.Alignment.TextRotation = 90
		style.Alignment.Horizontal = "right"
	} else if l.toLeft {
		style.Alignment.Horizontal = "left"
		style.Alignment.Indent = 1
	} else if l.heading {
		style.Alignment.Horizontal = "right"
	}
	if l.ruled || l.input {
		style.Border = []excelize.Border{{Type: "bottom", Color: "C5CCD6", Style: 1}}
	}
	id, err := s.NewStyle(style)
	s.check(err)
	s.styles[l] = id
	return id
}

// addSheet starts a sheet that prints one page wide, with page numbers.
func (s *spreadsheet) addSheet(name string, landscape bool) {
	s.sheets++
	if s.sheets == 1 {
		s.check(s.SetSheetName("Sheet1", name))
	} else {
		_, err := s.NewSheet(name)
		s.check(err)
	}
	orientation := "portrait"
	if landscape {
		orientation = "landscape"
	}
	s.check(s.SetSheetProps(name, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	s.check(s.SetPageLayout(name, &excelize.PageLayoutOptions{
		Size: &s.paper, Orientation: &orientation, FitToWidth: new(1), FitToHeight: new(0),
	}))
	s.check(s.SetHeaderFooter(name, &excelize.HeaderFooterOptions{OddFooter: "&L&A&RPage &P of &N"}))
}

func decimalsFormat(decimals int) string {
	if decimals == allDecimals {
		return ""
	}
	return strings.TrimSuffix("0."+strings.Repeat("0", decimals), ".")
}

// cell gives text the text format, so that it stays text when it is edited.
func (s *spreadsheet) cell(c cells.Cell, l look) excelize.Cell {
	switch c.Kind {
	case cells.Number:
		// Digits past the 15th are rounded by one reader and cut by another, which would pass for an edit.
		return excelize.Cell{StyleID: s.style(l), Value: workbook.AsSaved(c.Number)}
	case cells.Text:
		l.format = "@"
		if len(c.Text) > 250 {
			l.format = "" // old spreadsheets show long text in that format as ####
		}
		return excelize.Cell{StyleID: s.style(l), Value: workbook.FitCell(c.Text)}
	}
	return excelize.Cell{StyleID: s.style(l)}
}

// displayWidth counts East Asian characters twice.
func displayWidth(text string) float64 {
	widest := 0.0
	for line := range strings.Lines(text) {
		width := float64(utf8.RuneCountInString(line))
		for _, r := range line {
			if r >= 0x2e80 {
				width++
			}
		}
		widest = max(widest, width)
	}
	return widest
}

// addTable writes a table under a frozen heading that repeats on every page.
// A square has names down its side too, and its headings stand upright.
func (s *spreadsheet) addTable(name string, t table, square bool) {
	s.addSheet(name, len(t.columns) > 6)
	if !square {
		pagesWide := 1 + (len(t.columns)-1)/columnsToPage
		s.check(s.SetPageLayout(name, &excelize.PageLayoutOptions{FitToWidth: &pagesWide}))
	}
	firstRow := "'" + name + "'!$1:$1"
	s.check(s.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Titles", RefersTo: firstRow, Scope: name}))
	w, err := s.NewStreamWriter(name)
	s.check(err)
	if err != nil {
		return
	}
	panes := &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}
	if square {
		panes.XSplit = 1
		panes.TopLeftCell = "B2"
		panes.ActivePane = "bottomRight"
	}
	s.check(w.SetPanes(panes))
	isText, height := s.fitColumns(w, t, square)
	for r, row := range append([][]cells.Cell{t.headings()}, t.rows...) {
		values := make([]any, len(row))
		for i, c := range row {
			l := look{
				format: decimalsFormat(t.columns[i].decimals), ruled: true,
				toLeft: isText[i], wrap: isText[i] && r > 0,
				heading: r == 0, turned: square && r == 0 && i > 0, shaded: square && r == i,
			}
			if isText[i] && c.Kind == cells.Empty {
				l.format = "@" // so that 007 keeps its zeros when it is typed in
			}
			values[i] = s.cell(c, l)
			s.addToChecksum(name, c)
		}
		start, _ := excelize.CoordinatesToCellName(1, r+1)
		s.check(w.SetRow(start, values, excelize.RowOpts{Height: height}))
		height = 0
	}
	s.check(w.Flush())
}

// fitColumns sets the widths, and gives the height for a square's headings.
func (s *spreadsheet) fitColumns(w *excelize.StreamWriter, t table, square bool) (isText []bool, height float64) {
	sample := table{t.columns, t.rows[:min(len(t.rows), 2100*10/len(t.columns)+1)]}
	records := sample.records()
	for i, c := range t.columns {
		width, numbers := displayWidth(c.heading), 0
		if square && i > 0 {
			height = max(height, 20, min(6*width+8, 160))
			width = 2
		}
		for r, row := range sample.rows {
			width = max(width, displayWidth(records[r+1][i]))
			if row[i].Kind == cells.Number {
				numbers++
			}
		}
		isText = append(isText, numbers == 0 && (!square || i == 0))
		s.check(w.SetColWidth(i+1, i+1, min(width*1.1+3, widestColumn)))
	}
	return isText, height
}

// put writes one cell of a sheet that is no table. Rows and columns count from 1.
func (s *spreadsheet) put(sheet string, row, column int, c cells.Cell, l look) {
	address, _ := excelize.CoordinatesToCellName(column, row)
	styled := s.cell(c, l)
	s.addToChecksum(sheet, c)
	s.check(s.SetCellValue(sheet, address, styled.Value))
	s.check(s.SetCellStyle(sheet, address, address, styled.StyleID))
}

// addToChecksum relies on a sheet being written in reading order.
func (s *spreadsheet) addToChecksum(sheet string, c cells.Cell) {
	if workbook.ShowsPlan(sheet) {
		sum := s.shown[sheet]
		sum.AddCell(c)
		s.shown[sheet] = sum
	}
}
