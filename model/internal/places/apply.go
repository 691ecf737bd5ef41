package places

import (
	"fmt"
	"regexp"
	"strings"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/features"
	"sortie/model/internal/names"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// Place is a row of a sheet of places. Its name may be empty, or that of another.
type Place struct {
	model.Place
	Row, Column int // Column has its name, or else its position
	Mark        Mark
}

// Mark is how surely a column of roles says that a place is the base.
type Mark int

// The marks.
const (
	Unmarked Mark = iota
	// OfBaseKind is a place whose type is Home, Depot or Origin, which may only say what stands there.
	OfBaseKind
	MarkedBase
)

// Apply makes the places whose positions can be read, and notes each cell that it cannot read.
func (r *Reading) Apply() (places []Place) {
	r.eachShape(func(p Place, shape features.Feature) {
		points := shape.Spots()
		switch {
		case r.isPresentPosition(p):
			r.skip(p, "it is where a vehicle was under way, and not a target")
			return
		case len(points) == 0 && len(shape.Lines) > 0:
			r.skip(p, "it is a line, not a point")
		case len(points) == 0:
			r.skip(p, noPosition)
		case len(shape.Points) == 0:
			r.Remark("outlines by a point inside")
		}
		for _, at := range points {
			p.At = model.Position{X: at.Lon, Y: at.Lat}
			places = append(places, p)
		}
	})
	if r.Frame() == model.Geographic {
		places = r.leaveOutOrigin(places)
	}
	places = r.settleStrays(r.nearBase(r.withoutRepeats(places)))
	details := r.detailColumns()
	for i := range places {
		r.describe(&places[i], details)
	}
	return places
}

// Shapes gives the rows as the features of a map, with their other cells as properties.
func (r *Reading) Shapes() (all []features.Feature) {
	r.eachShape(func(p Place, shape features.Feature) {
		shape.Name, shape.Label = p.Name, r.Sheet.RowTitle(p.Row)
		if p.Name != "" {
			shape.Label += " " + r.called(p)
		}
		for _, column := range r.ColumnsFor(reading.Detail) {
			shape.Properties = append(shape.Properties,
				features.Property{Key: r.Title(column), Value: r.Sheet.Label(p.Row, column)})
		}
		all = append(all, shape)
	})
	return all
}

// eachShape visits the rows of places. It names a few that cannot be read one by one, and asks about more.
func (r *Reading) eachShape(visit func(Place, features.Feature)) {
	const few = 3
	var unread []Place
	var faults []*fault
	isAsked, read := r.Sheet.Notes.Failed(), 0
	for row := 0; row < r.Sheet.Height() && !r.Sheet.Stopped(); row++ {
		p := r.named(row)
		if line := r.Rows[row]; line.Use != reading.Place {
			if line.Why == noPosition && p.Name != "" && r.options.Within == 0 {
				r.skip(p, noPosition)
			}
		} else if shape, f := r.shape(row); f == nil {
			read++
			visit(p, shape)
		} else if r.options.Answers[Unreadable] == Skip {
			r.skip(p, "its position cannot be read")
		} else if !isAsked { // the answer may mend them
			unread = append(unread, p)
			faults = append(faults, f)
		}
	}
	if len(unread) > few && read > 0 {
		effect := fmt.Sprintf("%s not read, and the other %d are", r.listed(unread), read)
		r.Sheet.Question(unread[0].Row, faults[0].column,
			fmt.Sprintf("%v. %d positions cannot be read; leave them out?", faults[0], len(unread)),
			reading.FlagOption("Leave them out", effect, Unreadable, Skip))
		return
	}
	for i, p := range unread[:min(len(unread), few)] {
		r.Sheet.FailToRead(p.Row, faults[i].column, faults[i].error)
	}
}

func (r *Reading) named(row int) Place {
	name := r.Column(reading.Name)
	if name < 0 {
		return Place{Row: row, Column: r.Coordinates()[0], Mark: r.markOf(row)}
	}
	return Place{model.Place{Name: names.Tidy(r.Sheet.Label(row, name))}, row, name, r.markOf(row)}
}

// isPresentPosition knows the start of a plan that was exported under way: by its role, or in a CSV file by its name.
func (r *Reading) isPresentPosition(p Place) bool {
	role := r.Sheet.Label(p.Row, r.Column(reading.Role))
	isStart := r.Sheet.Label(p.Row, 0) == "Start"
	return strings.EqualFold(role, "present position") || isStart && positionName.MatchString(p.Name)
}

var positionName = regexp.MustCompile(`^(Present|.+'s) position$`)

// describe reads all of a row but its position.
func (r *Reading) describe(p *Place, details []detailColumn) {
	s := r.Sheet
	if name := s.At(p.Row, r.Column(reading.Name)); name.Kind != cells.Empty && name.Label() == "" {
		s.Fail(p.Row, p.Column, fmt.Sprintf("the name is %s; format the cell as text and type it again", name))
	}
	p.Notes = s.Label(p.Row, r.Column(reading.Remark))
	p.Task = r.Task(p.Row, p.Task)
	p.Details = r.details(p.Row, details)
	role := s.Label(p.Row, r.Column(reading.Role))
	p.LeftOut = isTicked(s.At(p.Row, r.Column(reading.Skip))) || words.LeftOut.Is(role)
	p.Visited = strings.EqualFold(role, "visited")
	if strings.EqualFold(role, "finish") {
		r.warn(*p, "is marked as the finish, but is read as a target; to end there, make it the finish (--finish)")
	}
}

func (r *Reading) markOf(row int) Mark {
	column := r.Column(reading.Role)
	role, h := r.Sheet.Label(row, column), r.heading(column)
	switch {
	case baseKinds.Is(role) && !h.is(roleHeadings) && !r.Columns[column].Fixed:
		return OfBaseKind
	case words.Base.Is(role) || strings.EqualFold(role, "start") ||
		h.says(words.Base) && isTicked(r.Sheet.At(row, column)):
		return MarkedBase
	}
	return Unmarked
}

var (
	baseKinds  = words.NewList("home, depot, origin")
	otherRoles = words.NewList("start, finish, visited, target")
)

func isRoleWord(text string) bool {
	return words.Base.Is(text) && !baseKinds.Is(text) || words.LeftOut.Is(text) || otherRoles.Is(text)
}

func isTicked(c cells.Cell) bool { return words.IsYes(c.String()) || c.String() == "1" }
