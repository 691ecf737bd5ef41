package workbook

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/names"
	"sortie/model/internal/words"
	"sortie/model/missionfile"
)

// Remark is a warning or an error, about a cell, a sheet or the whole workbook.
type Remark struct{ Sheet, Cell, Text string }

func (r Remark) Error() string { return r.Text }

// ErrLost ends the error for a workbook whose other tables can still be imported like any.
var ErrLost = errors.New("so only the targets, votes and legs were read. Any keep-out zones, rules, vehicles, " +
	"settings and single ballots are lost; set them again before you solve")

// opening is one call of Open. It keeps its first error, and then changes nothing more.
type opening struct {
	*Export
	ctx     context.Context
	m       model.Mission
	ids     map[string]model.ID // by the key of each name that a place has or had
	plan    []byte              // as the mission file has it, until the tables are read
	sums    map[string]string   // the Checksum of each sheet as it was written, by name
	remarks []Remark
	err     error
}

// Open gives the mission as the sheets now have it, and says what the edits to them have changed.
// Its plan is current unless an edit could change it. An error about a sheet is a Remark.
func (e *Export) Open(ctx context.Context) (model.Mission, []Remark, error) {
	o := &opening{Export: e, ctx: ctx, ids: map[string]model.ID{}, sums: map[string]string{}}
	switch {
	case e.mission != nil:
		o.readMission()
	case e.packed != nil:
		o.unpack()
	default:
		o.err = fmt.Errorf("the sheet “%s” was deleted, %w", MissionSheet, ErrLost)
	}
	// The plan names the places as they were, so it is read before any is renamed or deleted.
	var rows []placeRow
	steps := []func(){
		func() { rows = o.readTargets() }, o.readBallots, func() { o.readLegs(rows) }, o.readPlan,
		o.readVotes, func() { o.rearrange(rows) }, o.checkShown,
	}
	for _, step := range steps {
		if o.err == nil && ctx.Err() == nil {
			step()
		}
	}
	return o.m, o.remarks, cmp.Or(o.err, ctx.Err())
}

func (o *opening) readPlan() {
	if o.plan == nil {
		return
	}
	planned, err := missionfile.DecodePlan(o.ctx, o.m, o.plan)
	if err != nil {
		o.say(o.mission, "the plan is damaged and was left out; solve the mission again")
		return
	}
	o.m = planned
}

func (o *opening) checkShown() {
	for _, s := range o.shown {
		if edited, known := o.wasEdited(s); edited && known {
			o.say(s, "the sheet was edited, but it only shows the plan, so that was not applied; "+
				"edit the targets, votes or legs, or change the plan in Sortie")
		}
	}
}

// wasEdited takes a sheet with no checksum, as in a workbook of the first release, to be edited.
func (o *opening) wasEdited(s *cells.Sheet) (edited, known bool) {
	written, known := o.sums[s.Name]
	if !known {
		return true, false
	}
	var sum Checksum
	for row := range s.Height() {
		for column := range s.Width() {
			sum.AddCell(s.At(row, column))
		}
	}
	return !strings.HasPrefix(written, sum.String()), true
}

func (o *opening) apply(s *cells.Sheet, edits ...model.Edit) {
	if o.err != nil {
		return
	}
	var err error
	o.m, err = o.m.Apply(edits...)
	if err != nil {
		o.err = Remark{Sheet: s.Name, Text: err.Error()}
	}
}

func (o *opening) fail(s *cells.Sheet, row, column int, format string, args ...any) {
	if o.err == nil {
		o.err = Remark{s.Name, s.Address(row, column), fmt.Sprintf(format, args...)}
	}
}

// say is about the whole workbook if s is nil.
func (o *opening) say(s *cells.Sheet, text string) {
	remark := Remark{Text: text}
	if s != nil {
		remark.Sheet = s.Name
	}
	o.remarks = append(o.remarks, remark)
}

// sayOf follows some words with the first few things that they are about, if there are any.
func (o *opening) sayOf(s *cells.Sheet, lead string, things []string) {
	const most = 8
	if len(things) == 0 {
		return
	}
	text := lead + ": “" + strings.Join(things[:min(len(things), most)], "”, “") + "”"
	if len(things) > most {
		text += fmt.Sprintf(" and %d more", len(things)-most)
	}
	o.say(s, text)
}

// placeAt is the place that a cell names, or zero for an empty cell.
func (o *opening) placeAt(s *cells.Sheet, row, column int) model.ID {
	name := s.At(row, column).String()
	id := o.ids[names.Key(name)]
	if id == 0 && name != "" {
		o.fail(s, row, column, "“%s” is not on the sheet of targets; add or rename places there", name)
	}
	return id
}

// number also reads one that was typed as text.
func (o *opening) number(s *cells.Sheet, row, column int) (value float64, filled bool) {
	c := s.At(row, column)
	if c.Kind == cells.Number || c.Kind == cells.Empty {
		return c.Number, c.Kind == cells.Number
	}
	value, filled = model.ParseNumber(c.Text)
	if !filled && (c.Kind != cells.Text || !words.IsBlank(c.Text)) {
		o.fail(s, row, column, "“%.40s” is not a number", c.Shown())
	}
	return value, filled
}

// amount is a number that cannot be negative.
func (o *opening) amount(s *cells.Sheet, row, column int) (value float64, filled bool) {
	value, filled = o.number(s, row, column)
	if value < 0 {
		o.fail(s, row, column, "%s is negative; it must be zero or more", model.FormatNumber(value))
	}
	return value, filled
}

// text is a cell as it is shown.
func (o *opening) text(s *cells.Sheet, row, column int) string {
	if s.At(row, column).Kind == cells.Failed {
		o.fail(s, row, column, "the cell holds an error; type its value")
	}
	return s.At(row, column).Shown()
}
