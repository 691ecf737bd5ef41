package importer

import (
	"sortie/model"
	"sortie/model/internal/names"
	"sortie/model/internal/reading"
	"sortie/model/internal/votes"
)

// readScoreColumn makes a ballot of a column of the table of places.
func (s *sheet) readScoreColumn(c placeColumns, places []foundPlace) {
	view, known := s.view(), reading.NewPlaces(s.job.mission.Places)
	var ids []model.ID
	var scores []float64
	for _, p := range places {
		if view.IsBlank(p.row, c.scores) {
			continue
		}
		if score, ok := s.number(p.row, c.scores); ok {
			ids = append(ids, known.List[known.FindWhole(p.Name)].ID)
			scores = append(scores, score)
		}
	}
	b := votes.OfScores(ids, scores)
	b.Expert = names.Tidy(s.heading(c.header, c.scores))
	s.remarks = append(s.remarks, b.Expert+" as a ballot, highest first")
	s.job.found(foundBallot{Ballot: b, sheet: s})
}

// detailsOf keeps the other columns of a place's row, by their headings.
func (s *sheet) detailsOf(c placeColumns, row int) model.Details {
	var details []model.Detail
	for column := range min(s.Width(), mostProperties) {
		if heading := names.Tidy(s.label(c.header, column)); heading != "" && !c.uses(column) {
			details = append(details, model.Detail{Heading: heading, Value: s.At(row, column).Shown()})
		}
	}
	return model.NewDetails(details...)
}
