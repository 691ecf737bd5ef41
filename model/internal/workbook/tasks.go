package workbook

import (
	"fmt"
	"strconv"
	"time"

	"sortie/model"
	"sortie/model/internal/format"
	"sortie/model/internal/words"
)

// taskColumn shows a field of the targets' tasks as text. With "", the field is not set.
type taskColumn struct {
	heading string
	write   func(model.Task) string
	read    func(*model.Task, string) error
}

// taskColumns are the fields that can be edited on the sheet of targets. Any other is kept on the sheet Mission.
var taskColumns = []taskColumn{
	optionalColumn("Stay", func(t *model.Task) *model.Optional[time.Duration] { return &t.Dwell },
		format.Duration, func(text string) (time.Duration, error) { return model.ParseDuration(text, 0) }),
	optionalColumn("Photo", func(t *model.Task) *model.Optional[bool] { return &t.Photo }, yesOrNo, parseYes),
	columnOf("Not before", func(t *model.Task) *model.Moment { return &t.NotBefore },
		model.Moment.String, model.ParseMoment),
	columnOf("Due", func(t *model.Task) *model.Moment { return &t.Due }, model.Moment.String, model.ParseMoment),
	optionalColumn("Worth", func(t *model.Task) *model.Optional[float64] { return &t.Worth },
		func(worth float64) string { return strconv.FormatFloat(worth, 'f', -1, 64) }, parseWorth),
	columnOf("Must", func(t *model.Task) *bool { return &t.Must }, yesOrNo, parseYes),
	columnOf("Needs", func(t *model.Task) *model.Abilities { return &t.Needs },
		func(needs model.Abilities) string { return string(needs) },
		func(text string) (model.Abilities, error) { return model.Abilities(text), nil }),
}

func columnOf[T comparable](
	heading string, field func(*model.Task) *T, write func(T) string, parse func(string) (T, error),
) taskColumn {
	var unset T
	return taskColumn{
		heading: heading,
		write: func(t model.Task) string {
			if *field(&t) == unset {
				return ""
			}
			return write(*field(&t))
		},
		read: func(t *model.Task, text string) (err error) {
			*field(t) = unset
			if text != "" {
				*field(t), err = parse(text)
			}
			return err
		},
	}
}

func optionalColumn[T comparable](
	heading string, field func(*model.Task) *model.Optional[T], write func(T) string, parse func(string) (T, error),
) taskColumn {
	return columnOf(heading, field, func(o model.Optional[T]) string { return write(o.Value) },
		func(text string) (model.Optional[T], error) {
			value, err := parse(text)
			return model.Set(value), err
		})
}

func yesOrNo(yes bool) string {
	if yes {
		return "yes"
	}
	return "no"
}

func parseYes(text string) (bool, error) {
	if !words.IsYes(text) && !words.IsNo(text) {
		return false, fmt.Errorf("“%.40s” is neither yes nor no", text)
	}
	return words.IsYes(text), nil
}

func parseWorth(text string) (float64, error) {
	worth, isNumber := model.ParseNumber(text)
	if !isNumber {
		return 0, fmt.Errorf("“%.40s” is not a number", text)
	}
	return worth, nil
}

// TargetColumns gives the columns that follow Notes on the sheet of targets: the fields of a task that any
// target has, and then the details.
func TargetColumns(places []model.Place) (columns []DetailColumn) {
	ours := []string{nameHeading, roleHeading, latitudeHeading, longitudeHeading, "x", "y", notesHeading}
	for _, c := range taskColumns {
		ours = append(ours, c.heading)
		values := map[model.ID]string{}
		for _, p := range places {
			if text := c.write(p.Task); text != "" {
				values[p.ID] = text
			}
		}
		if len(values) > 0 {
			columns = append(columns, DetailColumn{Title: c.heading, Values: values})
		}
	}
	return append(columns, DetailColumns(places, ours...)...)
}
