package places

import (
	"sortie/model"
	"sortie/model/geo"
	"sortie/model/internal/projection"
	"sortie/model/internal/reading"
	"sortie/model/internal/times"
)

// Reading says how a sheet holds places.
type Reading struct {
	reading.Table
	Header int // the row of headings, or -1

	options  Options
	first    int // the first row under the headings and their tags or units
	headings []heading
	// chosenRows and chosenSides are the planner's, by row and by column.
	chosenRows  map[int]reading.Use
	chosenSides map[int]side

	north, east angle
	letterO     side               // what O stands for
	lonFirst    bool               // in a column of whole positions
	system      *projection.System // of x and y, unless they are flat or have a column of zones

	times          map[int]*times.Column
	scoresAreWorth bool
}

func (r *Reading) has(use reading.Use) bool { return r.Column(use) >= 0 }

// Located reports whether the columns give a position. If not, there is nothing to apply.
func (r *Reading) Located() bool {
	return r.has(reading.Latitude) && r.has(reading.Longitude) || r.has(reading.X) && r.has(reading.Y) ||
		r.has(reading.Position)
}

// Frame is that of the positions.
func (r *Reading) Frame() model.Frame {
	if r.has(reading.X) && !r.has(reading.Zone) && r.system == nil {
		return model.Planar
	}
	return model.Geographic
}

// Coordinates lists the columns without which there is no position.
func (r *Reading) Coordinates() []int {
	return r.ColumnsFor(reading.Latitude, reading.Longitude, reading.X, reading.Y, reading.Position)
}

// Title is what the planner calls a column: its heading if no earlier column has the same, or else its letters.
func (r *Reading) Title(column int) string {
	if column < 0 {
		return ""
	}
	text := r.Sheet.Label(r.Header, column)
	for earlier := range column {
		if r.Sheet.Label(r.Header, earlier) == text {
			text = ""
		}
	}
	if text == "" {
		return "Column " + r.Sheet.Line(column)
	}
	return text
}

func (r *Reading) quotedTitle(column int) string {
	return "“" + reading.Excerpt(r.Title(column)) + "”"
}

// free lists the columns that have no use yet, and of which something is true.
func (r *Reading) free(such func(h heading, column int) bool) (columns []int) {
	for column, h := range r.headings {
		if r.isFree(column) && such(h, column) {
			columns = append(columns, column)
		}
	}
	return columns
}

// firstFree is the first that free lists, or -1.
func (r *Reading) firstFree(such func(h heading, column int) bool) int { return firstOf(r.free(such)) }

func firstOf(columns []int) int {
	if len(columns) == 0 {
		return -1
	}
	return columns[0]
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

// values gives the first cells of a column that are not blank, up to a count.
func (r *Reading) values(column, count int) (texts []string) {
	for row := r.first; row < min(r.Sheet.Height(), r.first+study) && len(texts) < count; row++ {
		if r.chosenRows[row] != reading.Ignored && !r.Sheet.IsBlank(row, column) {
			texts = append(texts, r.Sheet.At(row, column).Shown())
		}
	}
	return texts
}

// holds reports whether most of a column's cells are of a kind, which leaves room for slips and notes.
func (r *Reading) holds(column int, is func(string) bool) bool {
	return mostly(r.values(column, glance), is)
}

func mostly(texts []string, is func(string) bool) bool {
	count := 0
	for _, text := range texts {
		if is(text) {
			count++
		}
	}
	return 2*count > len(texts)
}

// ask puts a question at a column's heading.
func (r *Reading) ask(column int, text string, options ...reading.Option) {
	r.Sheet.Question(max(r.Header, 0), column, text, options...)
}

// roleOption is the answer that gives each of some columns its use.
func (r *Reading) roleOption(label, effect string, columns []int, uses ...reading.Use) reading.Option {
	o := reading.Option{Label: label, Effect: effect}
	for i, column := range columns {
		o.Flags = append(o.Flags, reading.RoleFlag(r.Sheet.ColumnTitle(column), uses[i]))
	}
	return o
}

// whereabouts says where a position lies, and how far that is from the base, if there is one.
func whereabouts(at geo.Point, base *geo.Point) string {
	text := "at " + at.Format(geo.Degrees)
	if base != nil {
		text += ", " + kilometres(metresBetween(at, *base)) + " from the base"
	}
	return text
}
