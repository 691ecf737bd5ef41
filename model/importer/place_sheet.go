package importer

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"sortie/model"
	"sortie/model/geo"
	"sortie/model/internal/geozones"
	"sortie/model/internal/places"
	"sortie/model/internal/reading"
)

// foundPlace is a row of a sheet of places.
type foundPlace struct {
	places.Place
	frame   model.Frame
	sheet   *sheet
	reading *places.Reading
}

func (p foundPlace) problem(text string) Problem { return p.sheet.at(p.Row, p.Column, text) }

// answers has the planner's value for each of the placeFlags.
func (s *sheet) answers() map[string]string {
	values := map[string]string{}
	for _, flag := range placeFlags {
		values[string(flag.Change)], _ = s.chosen(flag.Change)
	}
	return values
}

// placeOptions gathers the planner's choices, and what the mission and the base say of the positions.
func (s *sheet) placeOptions() places.Options {
	j := s.job
	o := places.Options{
		Mapped: s.labels != nil, MergeRepeats: j.choices.MergeRepeats, Base: j.choices.Base, Answers: s.answers(),
	}
	o.Within, _ = geozones.ParseLength(o.Answers[places.Within]) // it has been checked
	s.amendPlaces(func(c reading.Choice) bool {
		o.Lines = append(o.Lines, c)
		return false // whether it fits is known only once the sheet is read
	})
	if len(j.mission.Places) > 0 && !j.choices.Replace {
		o.Flat = j.mission.Frame == model.Planar
		if j.mission.Frame == model.Geographic {
			base, _ := j.mission.Place(cmp.Or(j.mission.Base, j.mission.Places[0].ID))
			o.Near = new(base.At.Point())
		}
	}
	if base, err := geo.Parse(wholeDegrees.ReplaceAllString(j.choices.Base, "$1, $2")); err == nil {
		o.Near = &base
	} else if flat, err := model.New(model.Planar).ParsePosition(j.choices.Base); err == nil {
		o.Flat = o.Flat || math.Abs(flat.X) > 180 || math.Abs(flat.Y) > 180
	}
	return o
}

// hasPositions is true of a sheet of targets in a workbook that is read for its votes.
func (s *sheet) hasPositions() bool {
	return places.HasPositions(s.quietView(), places.Options{})
}

// readPlaces gives a nil reading if the sheet has no positions.
func (s *sheet) readPlaces() (*places.Reading, []foundPlace) {
	r := places.Detect(s.view(), s.placeOptions())
	if !r.Located() {
		return nil, nil
	}
	s.amendPlaces(func(c reading.Choice) bool { return places.Fits(r.Sheet, c) })
	var found []foundPlace
	for _, p := range r.Apply() {
		found = append(found, foundPlace{Place: p, frame: r.Frame(), sheet: s, reading: r})
		s.table.Found = append(s.table.Found, p.Place)
		s.table.FoundRows = append(s.table.FoundRows, p.Row)
	}
	s.table.Places = len(found)
	s.table.Frame = r.Frame()
	s.claim(Targets)
	s.showPlaces(r)
	s.remarks = slices.Concat(r.Remarks, s.remarks)
	s.sayColumns(r)
	return r, found
}

// showPlaces fills in what the preview offers to change.
func (s *sheet) showPlaces(r *places.Reading) {
	t := s.table
	t.Grid = newGrid(s.Sheet).add(r.Table)
	t.Headings = nil
	for column := range min(s.Width(), places.MostColumns) {
		t.Headings = append(t.Headings, r.Title(column))
	}
}

// sayColumns prepares the line that says what was read.
func (s *sheet) sayColumns(r *places.Reading) {
	titles := func(columns []int) (all []string) {
		for _, column := range columns {
			all = append(all, reading.Excerpt(r.Title(column)))
		}
		return all
	}
	s.readFrom = titles(r.ColumnsFor(reading.Name, reading.Latitude, reading.Longitude, reading.X, reading.Y,
		reading.Position, reading.Minutes, reading.Seconds, reading.Hemisphere, reading.Zone, reading.Band))
	for _, use := range places.TaskUses {
		if column := r.TaskColumn(use); column >= 0 {
			s.remarks = append(s.remarks, fmt.Sprintf("%s from “%s”", use, reading.Excerpt(r.Title(column))))
		}
	}
	s.kept = titles(r.ColumnsFor(reading.Detail))
	s.leftOut = titles(r.ColumnsFor(reading.Ignored))
	for row, line := range r.Rows {
		if line.Use == reading.Ignored && line.Fixed {
			s.leftOut = append(s.leftOut, r.Sheet.RowTitle(row))
		}
	}
}

// unknownColumns names the first cell that is meant as a position, or else asks which columns hold what.
func (s *sheet) unknownColumns() Problem {
	view, o := s.quietView(), s.placeOptions()
	o.Insisted = true
	r := places.Detect(view, o)
	if r.Located() {
		r.Apply()
	}
	s.showPlaces(r)
	if i := slices.IndexFunc(view.Notes.List, func(n reading.Note) bool { return n.Stops }); i >= 0 {
		return s.problemOf(view.Notes.List[i])
	}
	text := "no columns of positions were found, such as Latitude and Longitude or x and y"
	if o.Lines != nil || r.Coordinates() != nil {
		text = "the chosen columns were not found, or do not give a position"
	}
	text += "; the headings are " + reading.Quoted(s.table.Headings)
	return s.problemOf(reading.Note{Ask: AskColumns, Text: text})
}

// readScoreColumn makes a ballot of a column of the sheet of places.
func (s *sheet) readScoreColumn(r *places.Reading, found []foundPlace) {
	var rows []int
	var called []string
	for _, p := range found {
		rows = append(rows, p.Row)
		called = append(called, p.Name)
	}
	column := r.Column(reading.Scores)
	s.readBallotColumn(column, r.Title(column), rows, called)
}
