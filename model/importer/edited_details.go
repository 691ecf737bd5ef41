package importer

import (
	"cmp"
	"slices"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/names"
	"sortie/model/internal/workbook"
)

// detailColumn is a detail of the stored places, or one that was added to the sheet of targets.
type detailColumn struct {
	workbook.DetailColumn
	index int // on the sheet, or -1 if it was deleted
}

// findOwnColumns is findColumns with the headings of the stored details out of sight, so
// that a detail called Position or Comments is not taken for the positions or the notes.
func (r *reopening) findOwnColumns() placeColumns {
	whole, titles := r.targets, names.Set{}
	for _, d := range workbook.TargetDetails(r.stored.Places) {
		titles.Add(d.Title)
	}
	masked, header := *whole, rowHeaded(whole.Sheet, "Name", "Role")
	for column := range whole.Width() {
		if !titles.Has(whole.label(header, column)) {
			continue
		}
		if without, err := masked.With(whole.Address(header, column), "(detail)"); err == nil {
			masked.Sheet = without
		}
	}
	r.targets = &masked
	defer func() { r.targets = whole }()
	return r.findColumns()
}

// rowHeaded finds the first row that has one of the headings, or gives -1.
func rowHeaded(s *cells.Sheet, headings ...string) int {
	for row := range min(s.Height(), headerSearch) {
		for column := range s.Width() {
			if slices.Contains(headings, s.At(row, column).Text) {
				return row
			}
		}
	}
	return -1
}

// detailColumns lists the stored details, and then every other free column that has a heading.
func (r *reopening) detailColumns(c placeColumns) (columns []detailColumn) {
	stored := map[string]int{}
	for i, d := range workbook.TargetDetails(r.stored.Places) {
		columns = append(columns, detailColumn{d, -1})
		stored[names.Key(d.Title)] = i
	}
	for index := range r.targets.Width() {
		heading := names.Tidy(r.targets.label(c.header, index))
		i, isStored := stored[names.Key(heading)]
		switch {
		case isStored && columns[i].index < 0:
			columns[i].index = index
		case heading != "" && !c.uses(index):
			columns = append(columns, detailColumn{workbook.DetailColumn{Heading: heading}, index})
		}
	}
	return columns
}

// applyDetails runs once every row has its ID.
func (r *reopening) applyDetails(t placeRows) {
	if r.targets == nil || r.failed() {
		return
	}
	columns := r.detailColumns(t.placeColumns)
	var edits []model.Edit
	var changed, deleted []string
	for _, p := range t.rows {
		details, differ := r.detailsOn(p, columns)
		if !differ {
			continue
		}
		edits = append(edits, model.SetDetails(p.ID, details))
		if _, isStored := r.stored.Place(p.ID); isStored {
			changed = append(changed, p.Name)
		}
	}
	for _, c := range columns {
		if c.index < 0 {
			deleted = append(deleted, c.Title)
		}
	}
	r.apply(r.source.name, edits...)
	r.sayOf("details changed", changed)
	r.sayOf("these columns are missing, so their details were kept as they were exported", deleted)
}

// detailsOn reads a row's details, and reports whether any differs from what was written.
func (r *reopening) detailsOn(p placeRow, columns []detailColumn) (_ model.Details, differ bool) {
	var details []model.Detail
	for _, c := range columns {
		value, cell := c.Values[p.ID], r.targets.At(p.row, c.index)
		if c.index >= 0 && !workbook.SameText(cell.Shown(), value) {
			if cell.Kind == cells.Failed {
				title := cmp.Or(c.Title, c.Heading)
				r.targets.fail(p.row, c.index, "the cell under “"+title+"” holds an error; type its value")
			}
			value = cell.Shown()
			differ = true
		}
		details = append(details, model.Detail{Heading: c.Heading, Value: value})
	}
	return model.NewDetails(details...), differ
}
