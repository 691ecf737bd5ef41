package votes

import (
	"slices"
	"strings"

	"sortie/model/internal/names"
	"sortie/model/internal/reading"
)

func option(label, effect string, flags ...reading.Flag) reading.Option {
	return reading.Option{Label: label, Effect: effect, Flags: flags}
}

func flag(name, value string) reading.Flag { return reading.Flag{Name: name, Value: value} }

func layoutFlag(l Layout) reading.Flag { return flag("layout", string(l)) }

// says gives a ballot back as the effect of an answer.
func (r *Reading) says(b Ballot) string {
	return reading.Excerpt(b.Expert) + " " + b.Wish(r.Sheet.Places.List)
}

// askWhichWay asks whether the ballots run as they were read, unless the planner has said so.
func (r *Reading) askWhichWay(text, asRead, turned string) {
	filled := slices.IndexFunc(r.Ballots, func(b Ballot) bool { return !b.IsEmpty() })
	if r.options.Layout != "" || r.options.Reversed || r.failed() || filled < 0 {
		return
	}
	b := r.Ballots[filled]
	r.Sheet.Ask(text, option(asRead, r.says(b), layoutFlag(r.Layout)),
		option(turned, r.says(b.Reversed()), layoutFlag(r.Layout), flag("reverse", "*")))
}

// rolesFlag gives one use to some rows of a view.
func rolesFlag(view reading.Sheet, rows []int, use reading.Use) reading.Flag {
	if len(rows) == 1 {
		return reading.RoleFlag(view.RowTitle(rows[0]), use)
	}
	kind, _, _ := strings.Cut(view.RowTitle(rows[0]), " ")
	var list []string
	for _, row := range rows {
		list = append(list, view.RowName(row))
	}
	return reading.RoleFlag(kind+"s "+strings.Join(list, ","), use)
}

func (r *Reading) rowFlag(row int, use reading.Use) reading.Flag {
	return rolesFlag(r.Sheet, []int{row}, use)
}

func (r *Reading) columnFlag(column int, use reading.Use) reading.Flag {
	return reading.RoleFlag(r.Sheet.ColumnTitle(column), use)
}

// keepsLast tells which counts of two answers that one ballot has about one thing. It asks once for all ballots.
func (r *Reading) keepsLast(row, column int, text string) bool {
	if r.options.Twice != "" {
		r.Remark("of two answers the " + r.options.Twice)
	} else if !r.Sheet.Notes.Twice {
		r.Sheet.Notes.Twice = true
		r.Sheet.Question(row, column, text+"; wherever that is so, which counts?",
			option("The first", "the later is left out", flag("twice", "first")),
			option("The last", "the earlier is left out", flag("twice", "last")))
	}
	return r.options.Twice == "last"
}

// choose gives the one of a sheet's questions to read. It is false if there is none, or once it has asked which.
func choose[Q any](r *Reading, questions []Q, label func(Q) string) (question Q, found bool) {
	if len(questions) == 0 {
		return question, false
	}
	if len(questions) == 1 {
		return questions[0], true
	}
	var labels []string
	for _, q := range questions {
		labels = append(labels, label(q))
	}
	r.Questions = labels
	wanted := names.Key(r.options.Question)
	chosen := slices.IndexFunc(labels, func(label string) bool { return names.Key(label) == wanted })
	fits := func(label string) bool { return strings.Contains(names.Key(label), wanted) }
	if chosen < 0 && count(labels, fits) == 1 {
		chosen = slices.IndexFunc(labels, fits)
	}
	if chosen >= 0 && wanted != "" {
		r.Question = labels[chosen]
		r.Remark("question “" + reading.Excerpt(r.Question) + "”")
		return questions[chosen], true
	}
	var options []reading.Option
	for _, label := range labels {
		short := reading.Excerpt(label)
		options = append(options, option(short, "only “"+short+"” is counted", flag("question", label)))
	}
	r.Sheet.Ask("which of these says what to visit first?", options...)
	return question, false
}
