package exporter

// printColumn is a column of a table in the briefing, whose rows are of a type.
type printColumn[Row any] struct {
	heading string
	right   bool
	of      func(Row) string
}

// printTable writes one line for each row. One column takes the width that the others leave.
type printTable[Row any] struct {
	*briefing
	columns []printColumn[Row]
	widths  []float64
}

const (
	headerHeight = 16
	cellPadding  = 4
)

var headerPen = pen{size: 8.5, bold: true}

// newPrintTable makes each column as wide as its cells, but for the one that stretches.
func newPrintTable[Row any](b *briefing, columns []printColumn[Row], rows []Row, stretches int) printTable[Row] {
	const widest = 170
	t := printTable[Row]{b, columns, make([]float64, len(columns))}
	t.widths[stretches] = b.right - b.left
	for i, c := range columns {
		if i == stretches {
			continue
		}
		width := b.width(c.heading, headerPen)
		for _, row := range rows {
			width = max(width, b.width(c.of(row), bodyPen))
		}
		t.widths[i] = min(width, widest) + 2*cellPadding + 1
		t.widths[stretches] -= t.widths[i]
	}
	return t
}

// leftOf is where a column's text starts.
func (t printTable[Row]) leftOf(column int) float64 {
	x := t.left + cellPadding
	for _, width := range t.widths[:column] {
		x += width
	}
	return x
}

func (t printTable[Row]) writeCell(column int, text string, with pen) {
	x := t.leftOf(column)
	if t.columns[column].right {
		x += t.widths[column] - 2*cellPadding
		with.right = true
	}
	t.write(text, x, t.y+11, with)
}

func (t printTable[Row]) writeHeader() {
	t.fillBox(t.left, t.y, t.right-t.left, headerHeight, colour{227, 231, 236})
	for i, c := range t.columns {
		t.writeCell(i, c.heading, headerPen)
	}
	t.y += headerHeight
}

// makeRoomForRow repeats the header on a new page.
func (t printTable[Row]) makeRoomForRow(height float64) {
	if turned := t.makeRoom(height); turned {
		t.writeHeader()
	}
}

// endRow goes on below a row, and rules it off.
func (t printTable[Row]) endRow(height float64) {
	t.y += height
	t.rule(t.left, t.right)
}
