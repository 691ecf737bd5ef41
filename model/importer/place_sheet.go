package importer

import (
	"math"
	"slices"

	"sortie/model"
	"sortie/model/geo"
	"sortie/model/internal/names"
	"sortie/model/internal/places"
	"sortie/model/internal/reading"
	"sortie/model/internal/votes"
)

// foundPlace is a row of a sheet of places.
type foundPlace struct {
	places.Place
	frame model.Frame
	sheet *sheet
}

func (p foundPlace) problem(text string) Problem { return p.sheet.at(p.Row, p.Column, text) }

func (c Columns) choices() (all []places.Choice) {
	for _, choice := range []places.Choice{
		{Line: c.X, Use: reading.X}, {Line: c.Y, Use: reading.Y},
		{Line: c.Lat, Use: reading.Latitude}, {Line: c.Lon, Use: reading.Longitude},
		{Line: c.Position, Use: reading.Position}, {Line: c.Notes, Use: reading.Remark},
		{Line: c.Role, Use: reading.Role}, {Line: c.Name, Use: reading.Name}, {Line: c.Scores, Use: reading.Scores},
	} {
		if choice.Line != "" {
			all = append(all, choice)
		}
	}
	return all
}

// placeOptions gathers the planner's choices, and what the mission and the base say of the positions.
func (s *sheet) placeOptions() places.Options {
	j := s.job
	o := places.Options{
		Columns: s.choice.Columns.choices(), Mapped: s.labels != nil, MergeRepeats: j.choices.MergeRepeats,
	}
	s.amendPlaces(func(c places.Choice) bool {
		o.Lines = append(o.Lines, c)
		return false // whether it fits is known only once the sheet is read
	})
	if len(j.mission.Places) > 0 && !j.choices.Replace {
		o.Flat = j.mission.Frame == model.Planar
		if j.mission.Frame == model.Geographic {
			o.Near = new(j.mission.Places[0].At.Point())
		}
	}
	if base, err := geo.Parse(j.choices.Base); err == nil {
		o.Near = &base
	} else if flat, err := model.New(model.Planar).ParsePosition(j.choices.Base); err == nil {
		o.Flat = o.Flat || math.Abs(flat.X) > 180 || math.Abs(flat.Y) > 180
	}
	return o
}

// hasPositions is true of a sheet of targets in a workbook that is read for its votes.
func (s *sheet) hasPositions() bool {
	return places.HasPositions(s.quietView(), places.Options{Columns: s.choice.Columns.choices()})
}

// readPlaces gives a nil reading if the sheet has no positions.
func (s *sheet) readPlaces() (*places.Reading, []foundPlace) {
	r := places.Detect(s.view(), s.placeOptions())
	if !r.Located() {
		return nil, nil
	}
	s.amendPlaces(func(c places.Choice) bool { return c.Fits(r.Sheet) })
	var found []foundPlace
	last := r.Header
	for _, p := range r.Apply() {
		found = append(found, foundPlace{Place: p, frame: r.Frame(), sheet: s})
		s.table.Found = append(s.table.Found, p.Place)
		last = p.Row
	}
	s.table.Places = len(found)
	s.table.Frame = r.Frame()
	s.claim(Targets, r.Header, 0, max(last, 0), s.Width()-1)
	s.showPlaces(r)
	s.remarks = slices.Concat(r.Remarks, s.remarks)
	s.sayColumns(r)
	return r, found
}

// showPlaces fills in what the preview offers to change.
func (s *sheet) showPlaces(r *places.Reading) {
	t := s.table
	t.Grid = &Grid{
		cells: s.Sheet, rows: r.Rows, columns: r.Columns, useAt: r.UseAt,
		rowUses: places.RowUses, columnUses: places.ColumnUses,
	}
	title := func(use reading.Use) string { return r.Title(r.Column(use)) }
	t.Columns = Columns{
		Name: title(reading.Name), Lat: title(reading.Latitude), Lon: title(reading.Longitude),
		X: title(reading.X), Y: title(reading.Y), Position: title(reading.Position),
		Notes: title(reading.Remark), Role: title(reading.Role), Scores: title(reading.Scores),
	}
	t.Headings, t.Numeric = nil, nil
	const mostOffered = 200
	for column, line := range r.Columns[:min(s.Width(), mostOffered)] {
		t.Headings = append(t.Headings, r.Title(column))
		numbers, others := r.Sheet.Census(column, r.Header+1, min(s.Height(), r.Header+model.MaxTargets))
		if numbers > others && (line.Use == reading.Detail || line.Use == reading.Scores) {
			t.Numeric = append(t.Numeric, r.Title(column))
		}
	}
}

// sayColumns prepares the line that says what was read.
func (s *sheet) sayColumns(r *places.Reading) {
	titles := func(columns []int) (all []string) {
		for _, column := range columns {
			all = append(all, excerpt(r.Title(column)))
		}
		return all
	}
	s.readFrom = titles(r.ColumnsFor(reading.Name, reading.Latitude, reading.Longitude, reading.X, reading.Y,
		reading.Position, reading.Minutes, reading.Seconds, reading.Hemisphere, reading.Zone, reading.Band))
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
	s.showPlaces(r)
	if r.Located() {
		r.Apply()
	}
	if i := slices.IndexFunc(view.Notes.List, func(n reading.Note) bool { return n.Stops }); i >= 0 {
		return s.problemOf(view.Notes.List[i])
	}
	text := "no columns of positions were found, such as Latitude and Longitude or x and y"
	if o.Columns != nil || r.Coordinates() != nil {
		text = "the chosen columns were not found, or do not give a position"
	}
	return s.doubt(AskColumns, text+"; the headings are "+quoted(s.table.Headings))
}

// readScoreColumn makes a ballot of a column of the sheet of places.
func (s *sheet) readScoreColumn(r *places.Reading, found []foundPlace) {
	column, known := r.Column(reading.Scores), reading.NewPlaces(s.job.mission.Places)
	var ids []model.ID
	var scores []float64
	for _, p := range found {
		if r.Sheet.IsBlank(p.Row, column) {
			continue
		}
		if score, ok := s.number(p.Row, column); ok {
			ids = append(ids, known.List[known.FindWhole(p.Name)].ID)
			scores = append(scores, score)
		}
	}
	b := votes.OfScores(ids, scores)
	b.Expert = names.Tidy(r.Title(column))
	s.remarks = append(s.remarks, b.Expert+" as a ballot, highest first")
	s.job.found(foundBallot{Ballot: b, sheet: s})
}
