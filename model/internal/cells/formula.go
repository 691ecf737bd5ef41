package cells

import (
	"bytes"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// uncalculated stands for a formula whose result is neither stored nor computable.
var uncalculated = Cell{
	Kind: Failed,
	Text: "a formula with no saved result (open the file in a spreadsheet program and save it again)",
}

// calculator works out formulas that were saved without their results. It
// loads the workbook only when the first one turns up.
type calculator struct {
	data   []byte
	file   *excelize.File
	broken bool
}

func (c *calculator) result(sheet string, row, column int) (cell Cell) {
	defer func() {
		if recover() != nil {
			cell = uncalculated
		}
	}()
	raw := excelize.Options{RawCellValue: true, UnzipSizeLimit: largestUnpacked}
	if c.file == nil && !c.broken {
		c.broken = true
		if file, err := excelize.OpenReader(bytes.NewReader(c.data), raw); err == nil {
			c.file = file
		}
	}
	if c.file == nil {
		return uncalculated
	}
	text, err := c.file.CalcCellValue(sheet, ColumnName(column)+strconv.Itoa(row+1), raw)
	switch v, notNumber := strconv.ParseFloat(text, 64); {
	case strings.HasPrefix(text, "#"):
		return Cell{Kind: Failed, Text: text}
	case err != nil:
		return uncalculated
	case notNumber == nil:
		return numberCell(v, Number)
	}
	return textCell(text)
}

func (c *calculator) close() {
	if c.file != nil {
		_ = c.file.Close() // it only removes temporary files
	}
}
