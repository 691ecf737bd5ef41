package cells

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"
)

const (
	mostColumns = 16384
	// mostCells holds the votes and the legs of the largest mission.
	mostCells = 10_100_000
)

var (
	errDamaged = errors.New("the file is damaged or cut short; ask for it again, " +
		"or open it in a spreadsheet program and save a fresh copy")
	errNoSpreadsheet = errors.New("the file is an archive or a document, not a spreadsheet")
)

// budget counts the cells of one file, and notices when reading is cancelled.
type budget struct {
	ctx   context.Context
	cells int
}

func (b *budget) spend(cells int) error {
	before := b.cells
	b.cells += cells
	if b.cells > mostCells {
		return fmt.Errorf("the file has more than the limit of %d cells", mostCells)
	}
	const checkEvery = 4096
	if before/checkEvery != b.cells/checkEvery {
		return b.ctx.Err()
	}
	return nil
}

// span is a merged range in the file's rows and columns, ends included.
type span struct{ top, left, bottom, right int }

// builder collects one sheet's cells, which usually but not always come in order.
type builder struct {
	sheet  Sheet
	budget *budget
	merges []span
	rowAt  map[int]int
	last   int // index of the row last written
}

func newBuilder(name string, b *budget) *builder {
	sheet := Sheet{Name: name, hiddenRows: map[int]bool{}, hiddenColumns: map[int]bool{}}
	return &builder{sheet: sheet, budget: b, rowAt: map[int]int{}}
}

func textCell(text string) Cell {
	text = strings.TrimFunc(text, func(r rune) bool { return unicode.IsSpace(r) || r == '\ufeff' || r == '\u200b' })
	if text == "" {
		return Cell{}
	}
	return Cell{Kind: Text, Text: text}
}

func numberCell(v float64, shown Kind) Cell {
	switch {
	case math.IsNaN(v) || math.IsInf(v, 0):
		return Cell{Kind: Failed, Text: "#NUM!"}
	case shown == Duration:
		return Cell{Kind: Duration, Number: math.Round(v*86400*1000) / 1000}
	}
	return Cell{Kind: cmp.Or(shown, Number), Number: v}
}

func (b *builder) put(row, column int, c Cell) error {
	if c.Kind == Empty {
		return nil
	}
	if column >= mostColumns {
		return fmt.Errorf("row %d has more than the limit of %d columns", row+1, mostColumns)
	}
	s := &b.sheet
	cost := 1
	if len(s.rows) == 0 || s.rowNumbers[b.last] != row {
		at, known := b.rowAt[row]
		if !known {
			at = len(s.rows)
			likelyWidth := 0
			if at > 0 {
				likelyWidth = len(s.rows[at-1])
			}
			b.rowAt[row] = at
			s.rows = append(s.rows, make([]Cell, 0, likelyWidth+1))
			s.rowNumbers = append(s.rowNumbers, row)
			cost++
		}
		b.last = at
	}
	c.column = int32(column)
	s.rows[b.last] = append(s.rows[b.last], c)
	return b.budget.spend(cost)
}

// merge records a range that shows one value. It may be a single cell.
func (b *builder) merge(area span) {
	if area.bottom > area.top || area.right > area.left {
		b.merges = append(b.merges, area)
	}
}

func (b *builder) hideRow(isHidden bool, row int) error {
	if !isHidden {
		return nil
	}
	b.sheet.hiddenRows[row] = true
	return b.budget.spend(1)
}

func (b *builder) hideColumns(areHidden bool, first, last int) error {
	count := 0
	for column := first; areHidden && column <= min(last, mostColumns); column++ {
		b.sheet.hiddenColumns[column] = true
		count++
	}
	return b.budget.spend(count)
}

// isZeroSize is true of a height or width such as "0" or "0.00cm".
func isZeroSize(size string) bool {
	return size != "" && size[0] == '0' && !strings.ContainsAny(size, "123456789")
}

// finish lays the cells out on the columns that are in use.
func (b *builder) finish() (*Sheet, error) {
	s := &b.sheet
	if !slices.IsSorted(s.rowNumbers) {
		unsorted := slices.Clone(s.rows)
		slices.Sort(s.rowNumbers)
		for i, number := range s.rowNumbers {
			s.rows[i] = unsorted[b.rowAt[number]]
		}
	}
	for row := range s.rows {
		if s.IsHidden(row) {
			s.HiddenRows++
		}
	}
	place := b.numberColumns()
	var scratch []Cell
	for i, row := range s.rows {
		width := 0
		for _, c := range row {
			width = max(width, place[c.column]+1)
		}
		if err := b.budget.spend(max(0, width-len(row))); err != nil {
			return nil, err
		}
		scratch = append(scratch[:0], row...)
		row = slices.Grow(row[:0], width)[:width]
		clear(row)
		for _, c := range scratch {
			row[place[c.column]] = c
		}
		s.rows[i] = row
	}
	return s, b.spreadMerges()
}

// numberColumns records the columns in use, and maps each column of the file to its index among them.
func (b *builder) numberColumns() []int {
	var place []int
	for _, row := range b.sheet.rows {
		for _, c := range row {
			for int(c.column) >= len(place) {
				place = append(place, 0)
			}
			place[c.column] = 1
		}
	}
	for column, used := range place {
		if used == 1 {
			place[column] = len(b.sheet.columns)
			b.sheet.columns = append(b.sheet.columns, column)
		}
	}
	return place
}

// spreadMerges copies each merged value to the cells that show it.
func (b *builder) spreadMerges() error {
	s := &b.sheet
	for _, m := range b.merges {
		top, bottom := locate(s.rowNumbers, m.top, m.bottom)
		left, right := locate(s.columns, m.left, m.right)
		if top >= bottom || left >= right || s.At(top, left).Kind == Empty {
			continue
		}
		value := s.At(top, left)
		for row := top; row < bottom; row++ {
			missing := max(0, right-len(s.rows[row]))
			if err := b.budget.spend(max(missing, right-left)); err != nil {
				return err
			}
			s.rows[row] = append(s.rows[row], make([]Cell, missing)...)
			for column := left; column < right; column++ {
				value.Merged = row != top || column != left
				s.rows[row][column] = value
			}
		}
	}
	return nil
}

// Build makes a sheet of cells that come from something other than a
// spreadsheet. Numbers in its text have decimal points.
func Build(ctx context.Context, rows [][]Cell) (*Sheet, error) {
	b := newBuilder("", &budget{ctx: ctx})
	for row, line := range rows {
		for column, c := range line {
			if c.Kind == Text {
				c = textCell(c.Text)
			}
			if err := b.put(row, column, c); err != nil {
				return nil, err
			}
		}
	}
	b.sheet.learnDecimals('.')
	return b.finish()
}
