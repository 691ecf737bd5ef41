package places

import (
	"slices"

	"sortie/model"
	"sortie/model/geo"
	"sortie/model/internal/reading"
)

// Choice is the planner's use for a row or a column.
type Choice struct {
	Line string
	Use  reading.Use
}

// Options are the planner's choices, and what is known from outside the sheet.
type Options struct {
	// Columns name a column by its heading, the start of its heading, or its letters. All must be found.
	Columns []Choice
	// Lines are as reading.Sheet.Locate takes them. Of two that clash, the later holds.
	Lines []Choice
	// Insisted takes a column that is meant for positions even if none of them can be read.
	Insisted bool
	// Mapped is true of a map file's points, whose first two columns are latitude and longitude in WGS 84.
	Mapped bool
	// Flat is true if x and y are known to be a flat plan.
	Flat bool
	// Near is a position that the places should lie about, such as the base, or nil.
	Near         *geo.Point
	MergeRepeats bool
}

// Reading says how a sheet holds places.
type Reading struct {
	Sheet         reading.Sheet
	Header        int // the row of headings, or -1
	Rows, Columns []reading.Line
	// Remarks say what was assumed, such as "longitudes west".
	Remarks []string

	options  Options
	first    int // the first row under the headings and their tags or units
	headings []heading
	// chosenRows and chosenSides are the planner's, by row and by column.
	chosenRows  map[int]reading.Use
	chosenSides map[int]side

	north, east angle
	letterO     side   // what O stands for
	zone, band  string // of UTM, where no column gives them
	lonFirst    bool   // in a column of whole positions
}

// RowUses and ColumnUses list what the planner may choose.
var (
	RowUses    = []reading.Use{reading.Place, reading.Ignored}
	ColumnUses = []reading.Use{
		reading.Name, reading.Latitude, reading.Longitude, reading.Position, reading.X, reading.Y,
		reading.Remark, reading.Role, reading.Detail, reading.Scores, reading.Skip, reading.Ignored,
		reading.Minutes, reading.Seconds, reading.Hemisphere, reading.Zone, reading.Band, reading.Datum,
		reading.North, reading.South, reading.East, reading.West,
	}
)

// Column is the first that has a use, or -1.
func (r *Reading) Column(use reading.Use) int {
	return slices.IndexFunc(r.Columns, func(l reading.Line) bool { return l.Use == use })
}

// ColumnsFor lists the columns that have each of the uses in turn.
func (r *Reading) ColumnsFor(uses ...reading.Use) (columns []int) {
	for _, use := range uses {
		for column, line := range r.Columns {
			if line.Use == use {
				columns = append(columns, column)
			}
		}
	}
	return columns
}

func (r *Reading) has(use reading.Use) bool { return r.Column(use) >= 0 }

// Located reports whether the columns give a position. If not, there is nothing to apply.
func (r *Reading) Located() bool {
	return r.has(reading.Latitude) && r.has(reading.Longitude) || r.has(reading.X) && r.has(reading.Y) ||
		r.has(reading.Position)
}

// Frame is that of the positions.
func (r *Reading) Frame() model.Frame {
	if r.has(reading.X) && !r.has(reading.Zone) && r.zone == "" {
		return model.Planar
	}
	return model.Geographic
}

// Coordinates lists the columns without which there is no position.
func (r *Reading) Coordinates() []int {
	return r.ColumnsFor(reading.Latitude, reading.Longitude, reading.X, reading.Y, reading.Position)
}

// UseAt says what a cell is read for.
func (r *Reading) UseAt(row, column int) reading.Use {
	if across := r.Rows[row].Use; across != reading.Place {
		return across
	}
	return r.Columns[column].Use
}

// Title is what the planner calls a column: its heading if no earlier column has the same, or else its letters.
func (r *Reading) Title(column int) string {
	if column < 0 {
		return ""
	}
	if text := r.Sheet.Label(r.Header, column); text != "" && r.columnCalled(text, false) == column {
		return text
	}
	return "Column " + r.Sheet.Line(column)
}

// free lists the columns that have no use yet.
func (r *Reading) free() []int {
	columns := r.ColumnsFor(reading.Heading)
	return slices.DeleteFunc(columns, func(column int) bool { return column >= len(r.headings) })
}

func (r *Reading) isFree(column int) bool {
	return column >= 0 && column < len(r.headings) && r.Columns[column].Use == reading.Heading
}

func (r *Reading) propose(column int, use reading.Use, why string) {
	if column >= 0 {
		r.Columns[column].Propose(use, why)
	}
}

// The numbers of rows that are looked at to tell what a column holds.
const (
	glance = 60
	study  = model.MaxTargets + glance
)

// values gives the cells of a column that are not blank, in the first rows of the table.
func (r *Reading) values(column, rows int) (texts []string) {
	for row := r.first; row < min(r.Sheet.Height(), r.first+rows); row++ {
		if r.chosenRows[row] != reading.Ignored && !r.Sheet.IsBlank(row, column) {
			texts = append(texts, r.Sheet.At(row, column).Shown())
		}
	}
	return texts
}

// share is the part of the texts, from 0 to 1, of which something is true. It is 0 of none.
func share(texts []string, is func(string) bool) float64 {
	count := 0
	for _, text := range texts {
		if is(text) {
			count++
		}
	}
	return float64(count) / float64(max(1, len(texts)))
}

// most is the share from which a column is of one kind, with room for slips and notes.
const most = 0.6

func (r *Reading) remark(text string) {
	if !slices.Contains(r.Remarks, text) {
		r.Remarks = append(r.Remarks, text)
	}
}

// askOf stops at a column whose use the planner must choose.
func (r *Reading) askOf(column int, text string) {
	r.Sheet.AskAt(max(r.Header, 0), column, reading.AskRole, text)
}

// warnOf is askOf for a doubt that does not stop the import.
func (r *Reading) warnOf(column int, text string) {
	r.Sheet.WarnAt(max(r.Header, 0), column, reading.AskRole, text)
}
