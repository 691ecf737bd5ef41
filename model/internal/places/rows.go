package places

import (
	"math"
	"slices"

	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// The reasons for leaving a row out.
const (
	noPosition = "it has no position"
	atOrigin   = "0, 0 stands for a missing position"
)

// proposeRows tells the places from titles, notes, totals and repeated headings.
func (r *Reading) proposeRows() {
	s := r.Sheet
	r.Rows = make([]reading.Line, s.Height())
	for row, use := range r.chosenRows {
		r.Rows[row] = reading.Line{Use: use, Why: chosen, Fixed: true}
	}
	name := r.Column(reading.Name)
	for row := r.first; row < s.Height() && s.Ctx.Err() == nil; row++ {
		line := &r.Rows[row]
		switch {
		case !r.Located():
			line.Propose(reading.Place, "it is under the headings")
		case r.repeatsHeadings(row):
			line.Propose(reading.Heading, "it has the headings again")
		case (r.lacksPosition(row) || row == s.Height()-1) && words.Total.Is(s.Label(row, name)):
			line.Propose(reading.Heading, "it is a total")
		case r.lacksPosition(row):
			line.Propose(reading.Ignored, noPosition)
		default:
			line.Propose(reading.Place, "it has a position")
		}
	}
}

// repeatsHeadings is also true of a second row of headings, such as a form's names for its questions.
func (r *Reading) repeatsHeadings(row int) bool {
	return r.Header >= 0 && !slices.ContainsFunc(r.Coordinates(), func(column int) bool {
		text := r.Sheet.At(row, column).Text
		if text != "" && text == r.Sheet.At(r.Header, column).Text {
			return false
		}
		if row != r.first || text == "" || isAngle(text) || isPosition(text) {
			return true
		}
		h := newHeading(text, "")
		return !h.lat && !h.lon && !h.says(degreeWords)
	})
}

func (r *Reading) lacksPosition(row int) bool {
	return !slices.ContainsFunc(r.Coordinates(), func(column int) bool {
		cell := r.Sheet.At(row, column)
		isMergedText := cell.Merged && cell.Text == r.Sheet.At(row, column-1).Text && !cell.IsNumeric()
		return !isMergedText && !words.IsBlank(cell.String())
	})
}

// leaveOutOrigin drops the places at 0°, 0°, which is what receivers and forms write for no fix. It keeps
// them if another place is near, as in an invented mission: no land is within five degrees.
func (r *Reading) leaveOutOrigin(places []Place) []Place {
	const near = 4 // degrees
	isAtOrigin := func(p Place) bool { return p.At.X == 0 && p.At.Y == 0 }
	if slices.ContainsFunc(places, func(p Place) bool { return !isAtOrigin(p) && math.Hypot(p.At.X, p.At.Y) < near }) {
		return places
	}
	var missing []Place
	places = slices.DeleteFunc(places, func(p Place) bool {
		if !isAtOrigin(p) || !r.Rows[p.Row].Propose(reading.Ignored, atOrigin) {
			return false
		}
		missing = append(missing, p)
		return true
	})
	if missing == nil {
		return places
	}
	text := r.listed(missing) + " skipped: " + atOrigin
	if len(places) == 0 {
		r.Sheet.AskAt(missing[0].Row, missing[0].Column, reading.AskNothing, text+", and no place has another")
	} else {
		r.Sheet.WarnAt(missing[0].Row, missing[0].Column, reading.AskNothing, text)
	}
	return places
}

// listed names some places as the subject of a sentence, with its verb.
func (r *Reading) listed(places []Place) string {
	var called []string
	for _, p := range places {
		called = append(called, r.called(p))
	}
	if len(called) == 1 {
		return called[0] + " was"
	}
	const most = 12
	return reading.Listed(called, most) + " were"
}

func (r *Reading) called(p Place) string {
	if p.Name == "" {
		return r.Sheet.RowTitle(p.Row)
	}
	return "“" + reading.Excerpt(p.Name) + "”"
}
