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

// sameNumber reports whether two numbers differ by no more than saving in another
// program explains. Spreadsheets keep 15 digits.
func sameNumber(a, b float64) bool {
	return a == b || math.Abs(a-b) <= 1e-12*min(math.Abs(a), math.Abs(b))
}

// visible drops what a workbook may not keep: spacing, and characters that XML cannot hold.
func visible(text string) string { return names.Tidy(strings.ReplaceAll(text, "\ufffd", "")) }

// Checksum tells whether a sheet was edited. It ignores what saving in another program changes.
type Checksum struct{ sum [sha256.Size]byte }

// AddCell takes the next cell in reading order. An empty one changes nothing, and a merged range counts once.
func (c *Checksum) AddCell(cell cells.Cell) {
	switch {
	case cell.Merged || cell.Kind == cells.Empty:
	case cell.Kind == cells.Number:
		c.sum = sha256.Sum256(fmt.Appendf(c.sum[:], "%.11g\t", asSaved(cell.Number)))
	case visible(cell.String()) != "":
		c.sum = sha256.Sum256(fmt.Appendf(c.sum[:], "%s\t", visible(FitCell(cell.String()))))
	}
}

// String has the first 16 digits. Up to format 6, workbooks have all 64.
func (c *Checksum) String() string { return fmt.Sprintf("sum %.8x", c.sum) }

// asSaved rounds as a spreadsheet does, so that rounding further gives the same before and after.
func asSaved(v float64) float64 {
	if v == math.Trunc(v) && math.Abs(v) < 1e15 {
		return float64(int64(v)) // a spreadsheet has no -0
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'e', 14, 64), 64)
	return rounded
}
