package workbook

import (
	"crypto/sha256"
	"fmt"
	"math"
	"strconv"
	"strings"

	"sortie/model/internal/cells"
	"sortie/model/internal/names"
)

// SameNumber reports whether two numbers differ by no more than saving in another
// program explains. Spreadsheets keep 15 digits.
func SameNumber(a, b float64) bool {
	return a == b || math.Abs(a-b) <= 1e-12*min(math.Abs(a), math.Abs(b))
}

// SameText reports whether a cell still holds the text that was written to it.
func SameText(cell, written string) bool { return visible(cell) == visible(FitCell(written)) }

// visible drops what a workbook may not keep: spacing, and characters that XML cannot hold.
func visible(text string) string { return names.Tidy(strings.ReplaceAll(text, "\ufffd", "")) }

// Checksum sums cells in the order given. It ignores what saving in another program changes.
type Checksum struct{ sum [sha256.Size]byte }

// AddRow takes the next row that has cells.
func (c *Checksum) AddRow(row []cells.Cell) {
	line := c.sum[:]
	for _, cell := range row {
		if cell.Kind == cells.Number {
			line = fmt.Appendf(line, "%.11g\t", AsSaved(cell.Number))
		} else if text := visible(FitCell(cell.String())); text != "" {
			line = append(append(line, text...), '\t')
		}
	}
	c.sum = sha256.Sum256(line)
}

// AddCell takes the next cell, whatever its row. An empty one changes nothing, and a merged range counts once.
func (c *Checksum) AddCell(cell cells.Cell) {
	if !cell.Merged && visible(cell.String()) != "" {
		c.AddRow([]cells.Cell{cell})
	}
}

func (c *Checksum) String() string { return fmt.Sprintf("sum %x", c.sum) }

// AsSaved rounds as a spreadsheet does, so that rounding further gives the same before and after.
func AsSaved(v float64) float64 {
	if v == math.Trunc(v) && math.Abs(v) < 1e15 {
		return float64(int64(v)) // a spreadsheet has no -0
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'e', 14, 64), 64)
	return rounded
}
