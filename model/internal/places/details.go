package places

import (
	"fmt"
	"slices"

	"sortie/model"
	"sortie/model/internal/names"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// The bounds of one place's details. Lengths are in characters.
const (
	mostDetails     = 50
	longestTitle    = 100
	longestDetail   = 500
	mostDetailBytes = 8000
)

// proposeDetails keeps every other column, but for those that only repeat the position.
func (r *Reading) proposeDetails() {
	for column := range r.headings {
		if r.isFree(column) && r.Located() && r.repeatsPosition(column) {
			r.propose(column, reading.Ignored, "it gives the position again")
		} else if r.isFree(column) {
			r.propose(column, reading.Detail, "it says more of each place")
		}
	}
	for _, column := range r.ColumnsFor(reading.Heading) {
		r.propose(column, reading.Ignored, fmt.Sprintf("it lies beyond the first %d columns", MostColumns))
	}
}

func (r *Reading) repeatsPosition(column int) bool {
	h := r.headings[column]
	if h.lat != h.lon && !h.isLength() || h.is(words.X) || h.is(words.Y) {
		return r.holds(column, isFineAngle) || r.holds(column, isCoordinate)
	}
	return r.holds(column, isSurelyPosition)
}

// detailColumn is a column that is kept with each place, under a heading that no other has.
type detailColumn struct {
	column  int
	heading string
}

// detailColumns includes a ballot's numbers, a head count that is the worth,
// and a column of roles if it also says what kind of place each is.
func (r *Reading) detailColumns() (columns []detailColumn) {
	taken := names.Set{}
	for column, line := range r.Columns {
		isKind := line.Use == reading.Role && !r.heading(column).is(roleHeadings) &&
			slices.ContainsFunc(r.values(column, study), func(text string) bool { return !isRoleWord(text) })
		isHeadCount := line.Use == Worth && r.Title(column) != "Worth"
		if line.Use != reading.Detail && line.Use != reading.Scores && !isKind && !isHeadCount {
			continue
		}
		title := names.Tidy(r.Sheet.Label(r.Header, column))
		if title == "" {
			title = "Column " + r.Sheet.Line(column)
		}
		title = taken.Distinct(reading.Shortened(title, longestTitle))
		taken.Add(title)
		columns = append(columns, detailColumn{column, title})
	}
	return columns
}

func (r *Reading) details(row int, columns []detailColumn) model.Details {
	var details []model.Detail
	size := 0
	for _, c := range columns {
		whole := r.Sheet.At(row, c.column).Shown()
		if whole == "" {
			continue
		}
		value := reading.Shortened(whole, longestDetail)
		size += len(c.heading) + len(value)
		if len(details) == mostDetails || size > mostDetailBytes {
			r.Sheet.Warn(fmt.Sprintf("a place keeps at most %d details and %d kB of them, "+
				"so some of the last columns were left out", mostDetails, mostDetailBytes/1000))
			break
		}
		if value != whole {
			r.Remark(fmt.Sprintf("long details cut to %d characters", longestDetail))
		}
		details = append(details, model.Detail{Heading: c.heading, Value: value})
	}
	return model.NewDetails(details...)
}
