// Package keepsake keeps a whole mission on a hidden sheet of an exported
// workbook, with a checksum that tells whether the visible sheets still agree.
package keepsake

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"io"
	"slices"
	"strings"

	"sortie/model/internal/cells"
	"sortie/model/internal/names"
)

// The sheets of an exported workbook that Sortie reads again.
const (
	Sheet        = "Sortie data"
	TargetsSheet = "Targets"
	VotesSheet   = "Votes"
	LegsSheet    = "Legs"
)

// The sheets that only show the plan.
const (
	SummarySheet  = "Summary"
	SequenceSheet = "Sequence"
	ReasonsSheet  = "Why this order"
)

const (
	heading       = "Sortie reopens the mission from this sheet."
	cellLength    = 30_000
	largestUnpack = 500_000_000
)

// IsDerived reports whether a sheet of an exported workbook holds nothing to import.
func IsDerived(sheet string) bool {
	return slices.Contains([]string{Sheet, SummarySheet, SequenceSheet, ReasonsSheet}, sheet)
}

// Checksum sums the cells of the targets, votes and legs, sheet by sheet and
// row by row. It ignores what saving in another program changes.
type Checksum struct{ sum [sha256.Size]byte }

// AddRow takes the next row that has cells.
func (c *Checksum) AddRow(row []cells.Cell) {
	line := c.sum[:]
	for _, cell := range row {
		if cell.Kind == cells.Number {
			line = fmt.Appendf(line, "%.11g\t", cell.Number)
		} else if text := names.Tidy(cell.String()); text != "" {
			line = append(append(line, text...), '\t')
		}
	}
	c.sum = sha256.Sum256(line)
}

func (c *Checksum) String() string { return fmt.Sprintf("sum %x", c.sum) }

// Lines are the cells of the hidden sheet, top to bottom.
func Lines(mission []byte, sum Checksum) ([]string, error) {
	var packed bytes.Buffer
	z := gzip.NewWriter(&packed)
	if _, err := z.Write(mission); err != nil {
		return nil, err
	}
	if err := z.Close(); err != nil {
		return nil, err
	}
	lines := []string{heading, sum.String()}
	for chunk := range slices.Chunk(packed.Bytes(), cellLength/4*3) {
		lines = append(lines, "data "+base64.StdEncoding.EncodeToString(chunk))
	}
	return lines, nil
}

// State says what a workbook's hidden sheet is good for.
type State int

// The states.
const (
	Absent State = iota
	Stale        // the visible sheets were changed, or the hidden one was
	Intact
)

// Find returns the mission file that a workbook keeps.
func Find(book *cells.Book) ([]byte, State) {
	var hidden *cells.Sheet
	var sum Checksum
	for _, s := range book.Sheets {
		if s.Name == Sheet && s.At(0, 0).Text == heading {
			hidden = s
		}
	}
	if hidden == nil {
		return nil, Absent
	}
	for _, s := range book.Sheets {
		row := make([]cells.Cell, s.Width())
		for r := 0; r < s.Height() && !IsDerived(s.Name); r++ {
			for c := range row {
				row[c] = s.At(r, c)
			}
			sum.AddRow(row)
		}
	}
	var packed []io.Reader
	for r := 2; r < hidden.Height(); r++ {
		packed = append(packed, base64.NewDecoder(base64.StdEncoding, strings.NewReader(strings.TrimPrefix(hidden.At(r, 0).Text, "data "))))
	}
	z, err := gzip.NewReader(io.MultiReader(packed...))
	if err != nil || sum.String() != hidden.At(1, 0).Text {
		return nil, Stale
	}
	mission, err := io.ReadAll(io.LimitReader(z, largestUnpack))
	if err != nil {
		return nil, Stale
	}
	return mission, Intact
}
