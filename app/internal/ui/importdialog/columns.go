package importdialog

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"sortie/app/internal/ui/controls"
	"sortie/model/importer"
)

// columnChoices offers every column for each meaning. Choosing one way to give
// a position clears the other ways.
func (p *preview) columnChoices(t importer.Table, columns importer.Columns) fyne.CanvasObject {
	c := &columns
	row := func(label string, field *string, headings []string, rivals ...*string) controls.Row {
		options := []controls.Option[string]{{Label: "None"}}
		for _, heading := range headings {
			options = append(options, controls.Opt(heading, heading))
		}
		choice := controls.NewChoice(func(heading string) {
			*field = heading
			for _, rival := range rivals {
				*rival = ""
			}
			p.record(columnsChange(t.Scope, columns))
		}, options...)
		choice.PlaceHolder = "None" // it also sets the least width
		return controls.Labelled(label, choice.Display(*field))
	}
	all := t.Headings
	return container.NewGridWithColumns(3,
		controls.Form(row("Name", &c.Name, all), row("Notes", &c.Notes, all),
			row("Use as a ballot", &c.Scores, t.Numeric)),
		controls.Form(row("Latitude", &c.Lat, all, &c.X, &c.Y, &c.Position),
			row("Longitude", &c.Lon, all, &c.X, &c.Y, &c.Position),
			row("or Position", &c.Position, all, &c.X, &c.Y, &c.Lat, &c.Lon)),
		controls.Form(row("or flat x", &c.X, all, &c.Lat, &c.Lon, &c.Position),
			row("and y", &c.Y, all, &c.Lat, &c.Lon, &c.Position), row("Role", &c.Role, all)))
}

func columnsChange(scope string, c importer.Columns) change {
	var pairs []string
	for _, column := range []struct{ meaning, heading string }{
		{"name", c.Name}, {"lat", c.Lat}, {"lon", c.Lon}, {"x", c.X}, {"y", c.Y}, {"position", c.Position},
		{"notes", c.Notes}, {"role", c.Role}, {"scores", c.Scores},
	} {
		if column.heading != "" {
			pairs = append(pairs, column.meaning+"="+column.heading)
		}
	}
	return change{
		scope: scope, topic: "columns", words: "the columns are " + strings.Join(pairs, ", "),
		flag: fmt.Sprintf(`--columns "%s"`, strings.Join(pairs, ",")),
		onSheet: func(choice *importer.SheetChoice) {
			choice.Role = importer.Targets
			choice.Columns = c
		},
	}
}
