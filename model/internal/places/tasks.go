package places

import (
	"fmt"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/reading"
	"sortie/model/internal/times"
	"sortie/model/internal/words"
)

// The uses of the columns that say what is to be done at a target, and when.
const (
	Stay      reading.Use = "stay"
	NotBefore reading.Use = "not-before"
	Due       reading.Use = "due"
	Worth     reading.Use = "worth"
	Must      reading.Use = "must"
	Needs     reading.Use = "needs"
)

// TaskUses lists them.
var TaskUses = []reading.Use{Stay, NotBefore, Due, Worth, Must, Needs}

// taskColumns have the plain headings of each, and the cells that agree with them.
var taskColumns = map[reading.Use]struct {
	headings words.List
	fits     func(cells.Cell) bool
}{
	Stay:      {words.NewList("stay, time on site, time on target, dwell, dwell time, service time"), times.Fits},
	NotBefore: {words.NewList("not before, earliest, earliest time, earliest arrival"), times.Fits},
	Due:       {words.NewList("due, due by, due time, deadline, latest, latest time, latest arrival"), times.Fits},
	Worth:     {words.NewList("worth"), cells.Cell.IsNumeric},
	Must:      {words.NewList("must, must visit, mandatory"), isTickOrNone},
	Needs:     {words.NewList("needs"), func(c cells.Cell) bool { return !c.IsNumeric() }},
}

func isTickOrNone(c cells.Cell) bool {
	return isTicked(c) || words.IsNo(c.String()) || c.String() == "0" || c.String() == "FALSE"
}

// proposeTasks takes the columns with a plain heading whose cells agree with it, and asks about the others.
// A column of dates, such as when an inspection is due, says nothing of the day.
func (r *Reading) proposeTasks() {
	for _, use := range TaskUses {
		kind := taskColumns[use]
		column := r.firstFree(func(h heading, _ int) bool {
			last := len(h.words) - 1
			isWithUnit := last > 0 && times.UnitIn(h.words[last]) > 0 &&
				kind.headings.Is(strings.Join(h.words[:last], " "))
			return h.is(kind.headings) || isWithUnit
		})
		if column < 0 || r.has(use) {
			continue
		}
		var fitting, dates, others int
		for row := r.first; row < min(r.Sheet.Height(), r.first+study); row++ {
			switch cell := r.Sheet.At(row, column); {
			case r.Sheet.IsBlank(row, column):
			case times.IsDate(cell):
				dates++
			case kind.fits(cell):
				fitting++
			default:
				others++
			}
		}
		if fitting >= dates+others {
			r.propose(column, use, byHeading)
		} else if others > dates {
			r.AskOfTask(column, use, "its cells do not look so")
		}
	}
}

// AskOfTask asks whether a column has the use that its heading suggests.
func (r *Reading) AskOfTask(column int, use reading.Use, but string) {
	r.ask(column, fmt.Sprintf("is %s each target's “%s” for the plan, though %s?", r.quotedTitle(column), use, but),
		r.roleOption("It is a detail", "it is kept, and the plan ignores it", []int{column}, reading.Detail),
		r.roleOption("The plan keeps to it", "it is read as “"+string(use)+"”", []int{column}, use))
}

// TaskColumn is that of one of the TaskUses, or -1. The worth may be a ballot too.
func (r *Reading) TaskColumn(use reading.Use) int {
	if use == Worth && r.scoresAreWorth {
		return r.Column(reading.Scores)
	}
	return r.Column(use)
}

// Task is a target's task, with what a row's columns say in place of what it had. It notes the cells at fault.
func (r *Reading) Task(row int, task model.Task) model.Task {
	for _, use := range TaskUses {
		column := r.TaskColumn(use)
		if column < 0 {
			continue
		}
		if r.times[column] == nil {
			flag := times.TimeUnit
			if use == Stay {
				flag = times.DurationUnit
			}
			r.times[column] = times.NewColumn(r.Sheet, r.Header, column, flag, r.options.Answers)
		}
		cell, isBlank := r.Sheet.At(row, column), r.Sheet.IsBlank(row, column)
		switch use {
		case Stay:
			task.Dwell = r.times[column].Duration(row)
		case NotBefore:
			task.NotBefore = r.times[column].Moment(row)
		case Due:
			task.Due = r.times[column].Moment(row)
		case Worth:
			task.Worth = r.worth(row, column)
		case Must:
			task.Must = isTicked(cell)
			if !isBlank && !isTickOrNone(cell) {
				r.Sheet.Fail(row, column, fmt.Sprintf("“%s” is neither yes nor no", reading.Excerpt(cell.Shown())))
			}
		case Needs:
			task.Needs = ""
			if !isBlank {
				task.Needs = model.Abilities(cell.Label())
			}
		}
		if err := task.Check(); err != nil {
			r.Sheet.Fail(row, column, err.Error())
			return model.Task{}
		}
	}
	return task
}

func (r *Reading) worth(row, column int) (worth model.Optional[float64]) {
	if r.Sheet.IsBlank(row, column) {
		return worth
	}
	v, _ := r.Sheet.ReadNumber(row, column) // it notes the fault
	return model.Set(v)
}

// isBallotAndWorth is true of the two uses that one column can have at once.
func isBallotAndWorth(a, b reading.Use) bool {
	both := []reading.Use{reading.Scores, Worth}
	return a != b && slices.Contains(both, a) && slices.Contains(both, b)
}
