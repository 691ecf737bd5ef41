package importer

import (
	"fmt"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/names"
	"sortie/model/internal/places"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
	"sortie/model/internal/workbook"
)

// placeRow is a row of an exported workbook's sheet of targets. Its ID is that of the
// stored place that it stands for, or zero for a new one.
type placeRow struct {
	model.Place
	role workbook.Role
	row  int
}

// placeRows is the sheet of targets as it is now.
type placeRows struct {
	placeColumns
	rows []placeRow
}

// readPlaceRows differs from readPlaces in that it never skips or renames a row of the
// stored mission, since that would pass for an edit.
func (r *reopening) readPlaceRows() (t placeRows) {
	s := r.targets
	t.placeColumns = r.findOwnColumns()
	if t.name < 0 {
		r.add(s.whole("the headings were not found; the first row should be Name, Role, the position and Notes"))
		return t
	}
	r.reportColumns(t.placeColumns)
	stored, firstRow := idsByName(r.stored.Places), map[string]int{}
	for row := t.header + 1; row < s.Height(); row++ {
		name := names.Tidy(s.label(row, t.name))
		key := names.Key(name)
		earlier, twice := firstRow[key]
		hasPosition := slices.ContainsFunc(t.coordinates, func(column int) bool {
			return s.At(row, column).Kind != cells.Empty
		})
		switch {
		case stored[key] == 0 && !hasPosition && (name == "" || t.located()):
			r.warn(s.at(row, t.name, "the row has no position, and was skipped"))
		case name == "":
			s.fail(row, t.name, "the place needs a name, as text")
		case twice:
			s.view().FailTwice(row, t.name, name, earlier)
		default:
			firstRow[key] = row
			p := placeRow{Place: model.Place{ID: stored[key], Name: name}, row: row}
			r.readPlaceCells(t.placeColumns, &p)
			t.rows = append(t.rows, p)
		}
	}
	return t
}

func (r *reopening) readPlaceCells(c placeColumns, p *placeRow) {
	s := r.targets
	if c.located() {
		p.At, _ = c.reading.Position(p.row)
		if frame := c.reading.Frame(); frame != r.stored.Frame {
			r.add(s.whole(fmt.Sprintf("the positions are %s, but the mission's are %s", frame, r.stored.Frame)))
		}
	}
	notes := s.At(p.row, c.notes)
	p.Notes = notes.String()
	if notes.Kind == cells.Date || notes.Kind == cells.Duration || notes.Kind == cells.Failed {
		s.fail(p.row, c.notes, fmt.Sprintf("the note is %s; format the cell as text and type it again", notes))
	}
	word := s.At(p.row, c.role).String()
	role := workbook.Role(names.Key(word))
	switch {
	case words.Base.Is(word) || strings.EqualFold(word, "start"):
		p.role = workbook.Base
	case words.LeftOut.Is(word):
		p.role = workbook.LeftOut
	case role == workbook.Finish || role == workbook.Visited:
		p.role = role
	case role == workbook.Target || words.IsBlank(word):
		p.role = workbook.Target
	default:
		s.fail(p.row, c.role, "“"+excerpt(word)+"” is no role; write base, target, left out, visited or finish")
	}
}

// placeColumns says where the sheet of targets has what. An absent column is -1.
type placeColumns struct {
	reading                   *places.Reading
	header, name, notes, role int
	coordinates               []int
}

var noColumns = placeColumns{header: -1, name: -1, notes: -1, role: -1}

func (c placeColumns) located() bool { return c.coordinates != nil }

func (c placeColumns) uses(column int) bool {
	switch c.reading.Columns[column].Use {
	case reading.Detail, reading.Ignored, reading.Skip:
		return false
	case reading.Name, reading.Remark, reading.Role:
		return true
	}
	return c.located()
}

// findColumns finds the headings wherever rows and columns were moved. Without them, name is -1.
func (r *reopening) findColumns() placeColumns {
	s, o := r.targets, places.Options{Flat: r.stored.Frame == model.Planar}
	for row := range min(s.Height(), headerSearch) {
		read := places.Under(s.quietView(), o, row)
		c := placeColumns{
			reading: read, header: row,
			name: read.Column(reading.Name), notes: read.Column(reading.Remark), role: read.Column(reading.Role),
		}
		isNamed := words.Name.In(s.label(row, c.name))
		if !read.Located() && (!isNamed || c.role < 0 && c.notes < 0 && s.Width() > 1) {
			continue
		}
		if read.Located() && r.stored.Frame != model.Unmapped {
			c.reading = places.Under(s.view(), o, row)
			c.coordinates = read.Coordinates()
		}
		return c
	}
	return noColumns
}

// reportColumns names the columns that have no heading, and those that were deleted.
func (r *reopening) reportColumns(c placeColumns) {
	s := r.targets
	var unread, missing []string
	for column := range s.Width() {
		if !c.uses(column) && s.label(c.header, column) == "" {
			unread = append(unread, c.reading.Title(column))
		}
	}
	if unread != nil {
		r.warn(s.whole("these columns were not read: " + quoted(unread)))
	}
	if c.role < 0 {
		missing = append(missing, "roles")
	}
	if !c.located() && r.stored.Frame != model.Unmapped {
		missing = append(missing, "positions")
	}
	if c.notes < 0 {
		missing = append(missing, "notes")
	}
	for _, what := range missing {
		r.warn(s.whole("no column has the " + what + ", so they were kept as they were exported"))
	}
}

func idsByName(places []model.Place) map[string]model.ID {
	ids := make(map[string]model.ID, len(places))
	for _, p := range places {
		ids[names.Key(p.Name)] = p.ID
	}
	return ids
}
