package workbook

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"sortie/model"
	"sortie/model/geo"
	"sortie/model/internal/cells"
	"sortie/model/internal/names"
)

// The headings that the sheet of targets starts with.
const (
	nameHeading, roleHeading, notesHeading = "Name", "Role", "Notes"
	latitudeHeading, longitudeHeading      = "Latitude (°)", "Longitude (°)"
)

// placeRow is a row of the sheet of targets. Its ID is zero for a new place, until that is added.
type placeRow struct {
	model.Place
	role Role // "" if the column was deleted
	row  int
}

// targetColumns says where the sheet of targets has what. An absent column is -1.
type targetColumns struct {
	top, name, role, notes, x, y int
	tasks                        map[int]taskColumn
	details                      []int
	headings                     []string // of the details
}

func (c targetColumns) hasPositions() bool { return c.x >= 0 && c.y >= 0 }

// readTargets applies all but the names, the roles and the deleted rows, which rearrange does.
func (o *opening) readTargets() (rows []placeRow) {
	for _, p := range o.m.Places {
		o.ids[names.Key(p.Name)] = p.ID
	}
	if o.targets == nil {
		o.say(nil, "the sheet “"+TargetsSheet+"” is missing, so the places are as they were exported")
		for _, p := range o.m.Places {
			rows = append(rows, placeRow{Place: p})
		}
		return rows
	}
	c := o.findColumns()
	rows = o.readRows(c)
	o.matchRenamed(c, rows)
	var edits []model.Edit
	var moved, added []string
	for i, p := range rows {
		old, isStored := o.m.Place(p.ID)
		p.Place = o.completed(c, p, old)
		switch {
		case !isStored && !c.hasPositions() && o.m.Frame != model.Unmapped:
			o.fail(o.targets, p.row, c.name, "“%s” is new, and needs a position", p.Name)
		case !isStored:
			added = append(added, p.Name)
			o.apply(o.targets, model.AddPlaces(p.Place))
			rows[i].ID = o.m.Places[len(o.m.Places)-1].ID
		case c.hasPositions() && !isAt(p.At, old.At):
			moved = append(moved, p.Name)
			edits = append(edits, model.Move(p.ID, p.At))
		}
		if isStored && (p.Notes != old.Notes || p.Details != old.Details || p.Task != old.Task) {
			edits = append(edits, model.SetNotes(p.ID, p.Notes), model.SetDetails(p.ID, p.Details),
				model.ChangeTasks(func(t *model.Task) { *t = p.Task }, p.ID))
		}
		o.ids[names.Key(p.Name)] = rows[i].ID
	}
	o.apply(o.targets, edits...)
	o.sayOf(nil, "moved", moved)
	o.sayOf(nil, "added", added)
	return rows
}

// findColumns knows them by their headings, wherever they were moved.
func (o *opening) findColumns() (c targetColumns) {
	s := o.targets
	c.top, _ = locate(s, nameHeading)
	taken := map[int]bool{}
	take := func(heading string) int {
		for column := range s.Width() {
			if hasAt(s, c.top, column, heading) {
				taken[column] = true
				return column
			}
		}
		return -1
	}
	c.name = take(nameHeading)
	c.role = take(roleHeading)
	c.notes = take(notesHeading)
	x, y := "x", "y"
	if o.m.Frame == model.Geographic {
		x, y = longitudeHeading, latitudeHeading
	}
	c.x = take(x)
	c.y = take(y)
	if !c.hasPositions() && o.m.Frame != model.Unmapped {
		o.say(s, "there are no columns “"+y+"” and “"+x+"”, so the positions are as they were exported")
	}
	c.tasks = map[int]taskColumn{}
	for _, task := range taskColumns {
		if o.mission != nil { // before that sheet, such a heading was a detail's
			c.tasks[take(task.heading)] = task
		}
	}
	delete(c.tasks, -1)
	var unread []string
	titles := names.Set{}
	for column := range s.Width() {
		if s.At(c.top, column).Kind == cells.Empty {
			unread = append(unread, s.Line(column))
		} else if !taken[column] {
			title := s.At(c.top, column).Shown()
			c.details = append(c.details, column)
			c.headings = append(c.headings, headingOf(title, titles))
			titles.Add(title)
		}
	}
	o.sayOf(s, "these columns have no heading, and were not read", unread)
	return c
}

// readRows reads what tells the places apart: their names, positions and roles.
func (o *opening) readRows(c targetColumns) (rows []placeRow) {
	s, seen := o.targets, names.Set{}
	for row := c.top + 1; row < s.Height(); row++ {
		name := names.Tidy(s.At(row, c.name).Label())
		p := placeRow{Place: model.Place{ID: o.ids[names.Key(name)], Name: name}, row: row}
		isPlaced := s.At(row, c.x).Kind != cells.Empty || s.At(row, c.y).Kind != cells.Empty
		switch {
		case p.ID == 0 && !isPlaced && (name == "" || c.hasPositions()):
			skipped := Remark{s.Name, s.Address(row, c.name), "the row has no position, and was skipped"}
			o.remarks = append(o.remarks, skipped)
			continue
		case name == "":
			o.fail(s, row, c.name, "the place needs a name, as text")
		case seen.Has(name):
			o.fail(s, row, c.name, "“%s” is there twice", name)
		}
		seen.Add(name)
		if c.hasPositions() {
			p.At.Y = o.coordinate(row, c.y, geo.ParseLatitude)
			p.At.X = o.coordinate(row, c.x, geo.ParseLongitude)
		}
		if c.role >= 0 {
			p.role = cmp.Or(Role(strings.ToLower(names.Tidy(o.text(s, row, c.role)))), Target)
		}
		if !slices.Contains([]Role{"", Base, Finish, Visited, LeftOut, Target}, p.role) {
			o.fail(s, row, c.role, "“%.40s” is no role; write base, target, left out, visited or finish", p.role)
		}
		rows = append(rows, p)
	}
	return rows
}

func (o *opening) coordinate(row, column int, parseAngle func(string) (float64, error)) float64 {
	s := o.targets
	cell := s.At(row, column)
	if cell.Kind == cells.Empty {
		o.fail(s, row, column, "the position is missing")
	}
	if o.m.Frame != model.Geographic {
		value, _ := o.number(s, row, column)
		return value
	}
	text := cell.Shown()
	if cell.Kind == cells.Number {
		text = strconv.FormatFloat(cell.Number, 'f', -1, 64)
	}
	angle, err := parseAngle(text)
	if err != nil {
		o.fail(s, row, column, "%v", err)
	}
	return angle
}

// matchRenamed takes a new name for a place that has lost its row and had the same position or,
// where there are no positions, the same row. Any other is a new place.
func (o *opening) matchRenamed(c targetColumns, rows []placeRow) {
	taken := map[model.ID]bool{}
	for _, p := range rows {
		taken[p.ID] = true
	}
	for index, old := range o.m.Places {
		for i := 0; i < len(rows) && !taken[old.ID]; i++ {
			fits := isAt(rows[i].At, old.At)
			if !c.hasPositions() {
				fits = i == index && len(rows) == len(o.m.Places)
			}
			if fits && rows[i].ID == 0 {
				rows[i].ID = old.ID
				taken[old.ID] = true
			}
		}
	}
}

func isAt(a, b model.Position) bool { return sameNumber(a.X, b.X) && sameNumber(a.Y, b.Y) }

// completed gives a place the notes, task and details of its row.
func (o *opening) completed(c targetColumns, p placeRow, old model.Place) model.Place {
	s := o.targets
	p.Notes = o.text(s, p.row, c.notes)
	if visible(p.Notes) == visible(FitCell(old.Notes)) { // a hidden sheet may have more than fits a cell
		p.Notes = old.Notes
	}
	p.Task = old.Task
	for column, task := range c.tasks {
		if err := cmp.Or(task.read(&p.Task, o.text(s, p.row, column)), p.Check()); err != nil {
			o.fail(s, p.row, column, "%v", err)
		}
	}
	var details []model.Detail
	for i, column := range c.details {
		details = append(details, model.Detail{Heading: c.headings[i], Value: o.text(s, p.row, column)})
	}
	p.Details = model.NewDetails(details...)
	return p.Place
}
