package places

import (
	"slices"

	"sortie/model/geo"
	"sortie/model/internal/reading"
)

// Options are the planner's choices, and what is known from outside the sheet.
type Options struct {
	// Of two Lines that clash, the later holds.
	Lines []reading.Choice
	// Answers has the value of each flag that was given, by its name.
	Answers map[string]string
	// Within is the metres from the base beyond which places are not taken, or 0.
	Within       float64
	MergeRepeats bool

	// Insisted takes a column that is meant for positions even if none of them can be read.
	Insisted bool
	// Mapped is true of a map file's points, whose first two columns are their position.
	Mapped bool
	// Flat is true if x and y are known to be a flat plan.
	Flat bool
	// Base is the name that the planner gave, and Near its position, or that of the mission's. They may be unset.
	Base string
	Near *geo.Point
}

// The flags that answer questions about positions.
const (
	CRS        = "crs"
	Axes       = "axes"
	Strays     = "strays"
	Unreadable = "unreadable"
	Within     = "within"
)

// Their fixed values.
const (
	Flat    = "flat"
	WGS84   = "wgs84"
	Swapped = "swapped"
	Kept    = "kept"
	Mend    = "mend"
	Skip    = "skip"
	Keep    = "keep"
)

// rowUses and ColumnUses list what the planner may choose.
var (
	rowUses    = []reading.Use{reading.Place, reading.Ignored}
	ColumnUses = slices.Concat([]reading.Use{
		reading.Name, reading.Latitude, reading.Longitude, reading.Position, reading.X, reading.Y,
		reading.Remark, reading.Role, reading.Detail, reading.Scores, reading.Skip, reading.Ignored,
	}, TaskUses, []reading.Use{
		reading.Minutes, reading.Seconds, reading.Hemisphere, reading.Zone, reading.Band, reading.Datum,
		reading.North, reading.South, reading.East, reading.West,
	})
)

const chosen = "you chose it"

// located is a Choice whose line has been found. It has a row, a column, or both if it named a cell's text.
type located struct {
	row, column int
	use         reading.Use
}

// locate takes "B" for the column of that letter, and not for a place that is called so.
func locate(s reading.Sheet, c reading.Choice) located {
	row, column := s.Locate(c.Line)
	if row >= 0 && column >= 0 && !slices.Contains(rowUses, c.Use) && isRowOfValues(s, row) {
		if _, lettered := s.Locate("column " + c.Line); lettered >= 0 {
			row, column = -1, lettered
		}
	}
	return located{row, column, c.Use}
}

func isRowOfValues(s reading.Sheet, row int) bool {
	for column := range min(s.Width(), MostColumns) {
		if text := s.Label(row, column); isAngle(text) || isPosition(text) {
			return true
		}
	}
	return false
}

// Fits reports whether a sheet has the line that a choice is about, and the use is one for such a line.
func Fits(s reading.Sheet, c reading.Choice) bool {
	l := locate(s, c)
	return l.row >= 0 && slices.Contains(rowUses, c.Use) || l.column >= 0 && slices.Contains(ColumnUses, c.Use)
}

// follow applies the planner's choices.
func (r *Reading) follow(lines []located) {
	for _, l := range lines {
		isRow := l.row >= 0 && (l.column < 0 || l.row >= r.first)
		switch {
		case isRow && slices.Contains(rowUses, l.use):
			r.chosenRows[l.row] = l.use
		case l.column < 0 || !slices.Contains(ColumnUses, l.use):
		case sideOfUse[l.use] != noSide:
			r.fixSide(l.column, sideOfUse[l.use])
		default:
			r.fix(l.column, l.use)
		}
	}
}

// rivals are the uses that no column can keep once another has been given a use.
func rivals(use reading.Use) []reading.Use {
	switch use {
	case reading.Latitude, reading.Longitude:
		return []reading.Use{use, reading.X, reading.Y, reading.Position}
	case reading.X, reading.Y:
		return []reading.Use{use, reading.Latitude, reading.Longitude, reading.Position}
	case reading.Position:
		return []reading.Use{use, reading.Latitude, reading.Longitude, reading.X, reading.Y}
	case reading.Minutes, reading.Seconds, reading.Hemisphere, reading.Detail, reading.Ignored:
		return nil
	}
	return []reading.Use{use}
}

func (r *Reading) fix(column int, use reading.Use) {
	if isBallotAndWorth(r.Columns[column].Use, use) {
		use, r.scoresAreWorth = reading.Scores, true
	} else if use == reading.Scores || use == Worth || r.Columns[column].Use == reading.Scores {
		r.scoresAreWorth = false
	}
	for _, rival := range r.ColumnsFor(rivals(use)...) {
		r.Columns[rival] = reading.Line{}
	}
	r.Columns[column] = reading.Line{Use: use, Why: chosen, Fixed: true}
	if use != reading.Latitude && use != reading.Longitude {
		delete(r.chosenSides, column)
	}
}

var sideOfUse = map[reading.Use]side{reading.North: north, reading.South: south, reading.East: east, reading.West: west}

// fixSide takes a column for whatever part of a position it holds, on the side that the planner chose.
func (r *Reading) fixSide(column int, s side) {
	use := reading.Longitude
	switch {
	case r.holds(column, isSides):
		use = reading.Hemisphere
	case r.heading(column).isZone() && r.holds(column, isZone):
		use = reading.Zone
	case !r.holds(column, isAngle) && r.holds(column, isPosition):
		use = reading.Position
	case s.isOfLatitude():
		use = reading.Latitude
	}
	r.fix(column, use)
	r.Columns[column].Why = "you chose " + s.String()
	r.chosenSides[column] = s
}
