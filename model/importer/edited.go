package importer

import (
	"slices"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/reading"
	"sortie/model/internal/workbook"
)

// reopening applies what was edited in an exported workbook to the mission stored in it.
// Only cells that differ from what the stored mission would have written become edits,
// so all that the sheets do not show is kept.
type reopening struct {
	*job
	source *Source
	stored model.Mission
	// The sheets, or nil for one that is absent.
	targets     *sheet
	votes, legs *square
}

// reopen makes the job's mission the stored one with the workbook's edits, and says what they were.
func (j *job) reopen(source *Source, export *workbook.Export, stored model.Mission) {
	r := &reopening{job: j, source: source, stored: stored}
	r.targets = r.sheetOf(export.Targets)
	if len(stored.Ballots) > 0 {
		r.votes = r.squareOf(export.Votes, workbook.VotesCorner)
	}
	if stored.Legs != nil {
		r.legs = r.squareOf(export.Legs, workbook.LegsCorner)
	}
	j.reopened = r
	r.applyPlaces()
	if j.failed() {
		return
	}
	j.learnPlaces()
	if r.votes != nil {
		r.applyVotes()
	}
	if r.legs != nil {
		r.applyLegs()
	}
	for _, shown := range export.Shown {
		edited, known := export.WasEdited(shown)
		if edited || !known && r.contradictsPlan(shown) {
			const text = "the sheet was edited, but it only shows the plan, so that was not applied; " +
				"edit the targets, votes or legs, or change the plan in Sortie"
			j.warn(r.sheetOf(shown).whole(text))
		}
	}
}

// reads reports whether a sheet is one of the export's tables. Any other was added, and is imported as usual.
func (r *reopening) reads(s *cells.Sheet) bool {
	return r.targets != nil && r.targets.Sheet == s ||
		r.votes != nil && r.votes.Sheet == s ||
		r.legs != nil && r.legs.Sheet == s
}

func (r *reopening) sheetOf(grid *cells.Sheet) *sheet {
	if grid == nil {
		return nil
	}
	return &sheet{Sheet: grid, job: r.job, source: r.source, table: &Table{}}
}

// squareOf finds a table by its corner, since a title may have been put above it.
// It returns nil if the sheet now holds some other kind of table.
func (r *reopening) squareOf(grid *cells.Sheet, corner string) *square {
	if grid == nil {
		return nil
	}
	q := &square{r.sheetOf(grid), reading.Square{Bottom: grid.Height()}}
	for row := range min(grid.Height(), headerSearch) {
		for column := range min(grid.Width(), headerSearch) {
			if grid.At(row, column).Text == corner {
				q.Header, q.Side = row, column
				return q
			}
		}
	}
	ids := idsByName(r.stored.Places)
	down, across := readLabels(q.sheet, 0, 1, ids), readLabels(q.transposed(), 0, 1, ids)
	if len(down.rowOfPlace) == 0 || len(across.rowOfPlace) == 0 {
		return nil
	}
	return q
}

// settleMissingSheets runs once the added sheets are read. What stood on a deleted sheet
// stays, since a planner who trims a workbook does not mean to empty the mission, unless
// a new sheet has taken its place.
func (r *reopening) settleMissingSheets() {
	isReplaced := func(role Role) bool {
		return slices.ContainsFunc(r.sheets, func(s *sheet) bool {
			return s.source == r.source && s.table.Role == role
		})
	}
	kept := func(name string, role Role) {
		r.say("the sheet “" + name + "” is missing or empty; the " + string(role) + " were kept as they were exported")
	}
	if r.targets == nil {
		kept(workbook.TargetsSheet, Targets)
	}
	if r.legs == nil && r.stored.Legs != nil && !isReplaced(Legs) {
		kept(workbook.LegsSheet, Legs)
	}
	if r.votes != nil || len(r.stored.Ballots) == 0 {
		return
	}
	if !isReplaced(Votes) || !slices.ContainsFunc(r.ballots, func(b foundBallot) bool { return !b.IsEmpty() }) {
		kept(workbook.VotesSheet, Votes)
		return
	}
	var experts []string
	for _, b := range r.stored.Ballots {
		experts = append(experts, b.Expert)
	}
	r.apply(r.source.name, model.RemoveBallots(experts...))
	r.sayOf("new votes took the place of the exported sheet, so these ballots were dropped", experts)
}

func (r *reopening) say(text string) { r.warn(Problem{File: r.source.name, Text: text}) }

// sayOf follows some words with the names that they are about, if there are any.
func (r *reopening) sayOf(words string, names []string) {
	if len(names) > 0 {
		r.say(words + ": " + quoted(names))
	}
}

// contradictsPlan checks a sheet that has no checksum, as far as the stored mission can:
// the summary's title, and the sequence's names, notes and positions.
func (r *reopening) contradictsPlan(s *cells.Sheet) bool {
	if s.Name == workbook.SummarySheet {
		return r.stored.Title != "" && !workbook.SameText(s.At(0, 0).String(), r.stored.Title)
	}
	if !workbook.IsSequence(s) || r.stored.Plan == nil {
		return false
	}
	places := []model.Place{r.stored.StartOf(0)}
	for _, visit := range r.stored.Itinerary(*r.stored.Plan) {
		places = append(places, visit.Place)
	}
	if s.Height() != len(places)+1 {
		return true
	}
	for column := range s.Width() {
		for i, p := range places {
			if !showsPlace(s.At(0, column).Text, s.At(i+1, column), p) {
				return true
			}
		}
	}
	return false
}

// showsPlace is false if a cell of the sequence is not what its heading says of the place.
func showsPlace(heading string, c cells.Cell, p model.Place) bool {
	switch {
	case heading == "Name":
		return workbook.SameText(c.String(), p.Name)
	case heading == "Notes":
		return workbook.SameText(c.String(), p.Notes)
	case slices.Contains([]string{"x", "Longitude (°)"}, heading):
		return workbook.SameNumber(c.Number, p.At.X)
	case slices.Contains([]string{"y", "Latitude (°)"}, heading):
		return workbook.SameNumber(c.Number, p.At.Y)
	}
	return true
}
