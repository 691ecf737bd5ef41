package places

import (
	"fmt"
	"regexp"
	"strings"

	"sortie/model"
	"sortie/model/internal/cells"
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
	s, details := r.Sheet, r.detailColumns()
	repeats := repeats{}
	for row := 0; row < s.Height() && !s.Stopped(); row++ {
		p := r.named(row)
		if line := r.Rows[row]; line.Use != reading.Place {
			if line.Why == noPosition && p.Name != "" {
				r.warnSkipped(p, noPosition)
			}
			continue
		}
		if r.isPresentPosition(p) {
			r.warnSkipped(p, "it is where a vehicle was under way, and not a target")
			continue
		}
		r.describe(&p, details)
		for _, at := range r.positions(p) {
			p.At = at
			if !r.options.MergeRepeats || !repeats.merge(r, p) {
				places = append(places, p)
			}
		}
		if len(places) > model.MaxTargets+1 {
			s.Ask(reading.AskNothing, fmt.Sprintf("the sheet has more than the limit of %d targets", model.MaxTargets))
			break
		}
	}
	if repeats.merged > 0 {
		r.remark(fmt.Sprintf("exact repeats merged (%d)", repeats.merged))
	}
	if r.Frame() == model.Geographic {
		return r.leaveOutOrigin(places)
	}
	return places
}

func (r *Reading) named(row int) Place {
	name := r.Column(reading.Name)
	if name < 0 {
		return Place{Row: row, Column: r.Coordinates()[0]}
	}
	return Place{Place: model.Place{Name: names.Tidy(r.Sheet.Label(row, name))}, Row: row, Column: name}
}

func (r *Reading) warnSkipped(p Place, why string) {
	r.Sheet.WarnAt(p.Row, p.Column, reading.AskNothing, r.called(p)+" was skipped: "+why)
}

// isPresentPosition knows the start of a plan that was exported under way: by its role, or in a CSV file by its name.
func (r *Reading) isPresentPosition(p Place) bool {
	role := r.Sheet.Label(p.Row, r.Column(reading.Role))
	isStart := r.Sheet.Label(p.Row, 0) == "Start"
	return strings.EqualFold(role, "present position") || isStart && positionName.MatchString(p.Name)
}

var positionName = regexp.MustCompile(`^(Present|Vehicle \d+'s) position$`)

// describe reads all of a row but its position.
func (r *Reading) describe(p *Place, details []detailColumn) {
	s := r.Sheet
	if name := s.At(p.Row, r.Column(reading.Name)); name.Kind != cells.Empty && name.Label() == "" {
		s.Fail(p.Row, p.Column, fmt.Sprintf("the name is %s; format the cell as text and type it again", name))
	}
	p.Notes = s.Label(p.Row, r.Column(reading.Remark))
	p.Details = r.details(p.Row, details)
	column := r.Column(reading.Role)
	role, h := s.Label(p.Row, column), r.heading(column)
	p.LeftOut = isTicked(s.At(p.Row, r.Column(reading.Skip))) || words.LeftOut.Is(role)
	p.Visited = strings.EqualFold(role, "visited")
	switch {
	case baseKinds.Is(role) && !h.is(roleHeadings) && !r.Columns[column].Fixed:
		p.Mark = OfBaseKind
	case words.Base.Is(role) || strings.EqualFold(role, "start") || h.says(words.Base) && isTicked(s.At(p.Row, column)):
		p.Mark = MarkedBase
	case strings.EqualFold(role, "finish"):
		s.WarnAt(p.Row, column, reading.AskNothing, r.called(*p)+" is marked as the finish, but is read as a target; "+
			"to end there, make it the finish (--finish)")
	}
}

var (
	baseKinds  = words.NewList("home, depot, origin")
	otherRoles = words.NewList("start, finish, visited, target")
)

func isRoleWord(text string) bool {
	return words.Base.Is(text) && !baseKinds.Is(text) || words.LeftOut.Is(text) || otherRoles.Is(text)
}

func isTicked(c cells.Cell) bool { return words.IsYes(c.String()) || c.String() == "1" }

// repeats finds the places with the name and the position of an earlier one.
type repeats struct {
	firstRows map[spot]int
	merged    int
}

type spot struct {
	name string
	at   model.Position
}

// merge leaves a repeat's row out, and reports whether it did.
func (seen *repeats) merge(r *Reading, p Place) bool {
	key := spot{names.Key(p.Name), p.At}
	first, isRepeat := seen.firstRows[key]
	if !isRepeat {
		if seen.firstRows == nil {
			seen.firstRows = map[spot]int{}
		}
		seen.firstRows[key] = p.Row
		return false
	}
	if first != p.Row && !r.Rows[p.Row].Propose(reading.Ignored, "it repeats "+r.Sheet.RowTitle(first)) {
		return false
	}
	seen.merged++
	return true
}
