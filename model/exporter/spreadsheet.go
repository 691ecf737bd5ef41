package exporter

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"unicode"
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
	sums   map[string]workbook.Checksum // of the sheets that are watched
	stamp  string                       // in the middle of every footer
	paper  int                          // Excel's number for it
	err    error
}

// look is a cell style.
type look struct {
	format                        string
	heading, title, input, wrap   bool
	turned, shaded, ruled, toLeft bool
	bold, sentence                bool
	fill, edge                    string // colours: of the cell, and of a thick line at its left
}

const (
	inkColour   = "1F3A5F"
	inputColour = "FFF6CC"
	shadeColour = "E3E7EC"
)

// The font is one that every system has, or has a twin of with the same widths, so that the pages are alike on all.
const (
	fontFamily          = "Arial"
	textSize, titleSize = 10.0, 16.0
)

// Excel's numbers for sizes of paper.
const (
	paperLetter = 1
	paperA4     = 9
)

func newSpreadsheet(title string, paper Paper) *spreadsheet {
	s := &spreadsheet{
		File: excelize.NewFile(), paper: paperA4,
		styles: map[look]int{}, sums: map[string]workbook.Checksum{},
	}
	if paper == Letter {
		s.paper = paperLetter
	}
	s.check(s.SetDefaultFont(fontFamily))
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
	return workbook.Seal(out.Bytes()), nil
}

func (s *spreadsheet) style(l look) int {
	if id, ok := s.styles[l]; ok {
		return id
	}
	style := &excelize.Style{
		Font:      &excelize.Font{Family: fontFamily, Size: textSize, Bold: l.bold},
		Alignment: &excelize.Alignment{Vertical: "center", WrapText: l.wrap},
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
		style.Font.Size = titleSize
		style.Font.Color = inkColour
	case l.input:
		fill(inputColour)
		style.Protection = &excelize.Protection{Locked: false}
	case l.shaded:
		fill(shadeColour)
	case l.fill != "":
		fill(l.fill)
	}
	if l.sentence {
		style.Alignment.ReadingOrder = 1 // from left to right, even if it starts with a name in Arabic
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
	} else if l.heading || l.ruled {
		style.Alignment.Horizontal = "right"
	}
	if l.ruled || l.input {
		style.Border = []excelize.Border{{Type: "bottom", Color: "C5CCD6", Style: 1}}
	}
	if l.edge != "" {
		const thick = 5
		style.Border = append(style.Border, excelize.Border{Type: "left", Color: l.edge, Style: thick})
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
	const side = 0.4 // inches
	s.check(s.SetPageMargins(name, &excelize.PageLayoutMarginsOptions{
		Left: new(side), Right: new(side), Top: new(0.6), Bottom: new(0.75), Header: new(0.3), Footer: new(0.35),
	}))
	footer := "&L&A&C" + s.stamp + "&RPage &P of &N"
	s.check(s.SetHeaderFooter(name, &excelize.HeaderFooterOptions{OddFooter: footer}))
}

// addPlanSheet starts a sheet that is no table, and only shows the plan.
func (s *spreadsheet) addPlanSheet(name string) {
	s.addSheet(name, false)
	s.check(s.SetSheetView(name, 0, &excelize.ViewOptions{ShowGridLines: new(false)}))
	s.watch(name)
}

// watch starts the checksum of a sheet, by which an edit to it is noticed.
func (s *spreadsheet) watch(sheet string) { s.sums[sheet] = workbook.Checksum{} }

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
		return excelize.Cell{StyleID: s.style(l), Value: c.Number}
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

// heightOf gives a row room for a cell's wrapped text, in points, as LibreOffice would print one line over another.
func heightOf(text string, width float64, l look) float64 {
	if l.turned {
		return max(20, min(6*displayWidth(text)+8, 160))
	}
	lineHeight := 13.5
	if l.toLeft {
		width-- // the indent
	}
	if l.title {
		lineHeight *= titleSize / textSize
		width /= 1.1 * titleSize / textSize
	}
	lines := 0.0
	for line := range strings.Lines(text) {
		lines += wrappedLines(line, width)
	}
	return min(max(1, lines)*lineHeight+3, excelize.MaxRowHeight)
}

// wrappedLines counts the lines that a text takes when it is broken at spaces, and within words that are too long.
func wrappedLines(text string, width float64) float64 {
	lines, used := 1.0, 0.0
	for word := range strings.FieldsSeq(text) {
		letters := printedWidth(word)
		if used > 0 && used+letters > width {
			lines++
			used = 0
		}
		brokenOver := math.Ceil(letters/width) - 1
		lines += brokenOver
		used += letters - brokenOver*width + 0.5
	}
	return lines
}

// printedWidth is displayWidth, with more for capitals.
func printedWidth(text string) float64 {
	width := displayWidth(text)
	for _, r := range text {
		if unicode.IsUpper(r) {
			width += 0.3
		}
	}
	return width
}

// putAcross writes a text over the first columns of a row, whose widths add up to width.
func (s *spreadsheet) putAcross(sheet string, row, columns int, width float64, words string, l look) {
	l.wrap = true
	s.put(sheet, row, 1, text(words), l)
	s.check(s.MergeCell(sheet, fmt.Sprint("A", row), fmt.Sprint(cells.ColumnName(columns-1), row)))
	s.check(s.SetRowHeight(sheet, row, heightOf(words, width, l)))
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
	if sum, isWatched := s.sums[sheet]; isWatched {
		sum.AddCell(c)
		s.sums[sheet] = sum
	}
}
