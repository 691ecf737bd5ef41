package importdialog

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
	"sortie/model/importer"
)

func (p *preview) newSheetList() *controls.List {
	l := controls.NewList(fyne.NewSize(200, 100))
	l.RowHeight = 44
	l.Length = func() int { return len(p.report.Tables) }
	l.Selected = func(row int) bool { return row == p.current }
	l.OnPick = func(row, _ int, _ fyne.KeyModifier) {
		p.current = row
		p.showSheet()
		p.layOut()
	}
	l.DrawRow = func(c *paint.Canvas, row int, box paint.Rect) {
		t := p.report.Tables[row]
		palette := look.Current()
		name := t.File
		found := finding(t)
		small := look.Small(palette.Faint, paint.Left)
		if t.Sheet != "" && len(p.inputs) > 1 {
			name += ": " + t.Sheet
		} else if t.Sheet != "" {
			name = t.Sheet
		}
		inSheet := func(q importer.Problem) bool { return q.File == t.File && q.Sheet == t.Sheet }
		if slices.ContainsFunc(p.report.Problems, inSheet) {
			found, small.Ink = "Has problems", palette.Bad
		}
		c.Text(look.Text(palette.Ink).Fit(name, box.Max.X-16), box.Min.Add(paint.Pt(8, 14)), look.Text(palette.Ink))
		c.Text(small.Fit(found, box.Max.X-16), box.Min.Add(paint.Pt(8, 31)), small)
	}
	return l
}

func finding(t importer.Table) string {
	switch t.Role {
	case importer.Targets:
		return controls.Count(t.Places, "place")
	case importer.Legs:
		return "Legs between " + controls.Count(t.Places, "place")
	case importer.Votes:
		return fmt.Sprintf("%s, %s matched", controls.Count(len(t.Experts), "ballot"), controls.Count(t.Places, "name"))
	}
	return "Not read"
}

var layouts = []controls.Option[importer.Layout]{
	{Value: importer.Tally, Label: "Tally: how many want row before column"},
	{Value: importer.Marks, Label: "Marks: one expert's row before column"},
	{Value: importer.Ranks, Label: "Ranks: 1 is first"},
	{Value: importer.Scores, Label: "Scores: higher goes first"},
	{Value: importer.Lists, Label: "Lists: names, first to last"},
	{Value: importer.Pairs, Label: "Pairs: a row for each answer"},
}

func (p *preview) choose(key importer.SheetKey, change func(*importer.SheetChoice)) {
	choice := p.choices.Sheets[key]
	change(&choice)
	p.choices.Sheets[key] = choice
	p.again()
}

func (p *preview) showSheet() {
	p.sheet.Objects = nil
	defer p.sheet.Refresh()
	if p.current >= len(p.report.Tables) {
		return
	}
	t := p.report.Tables[p.current]
	chosen := p.choices.Sheets[t.Key]
	role := cmp.Or(chosen.Role, t.Role)
	if role == importer.Skipped && chosen.Role == "" && t.Headings != nil {
		role = importer.Targets
	}
	roles := controls.NewChoice(func(r importer.Role) { p.choose(t.Key, func(c *importer.SheetChoice) { c.Role = r }) },
		controls.Opt(importer.Targets, "Targets"), controls.Opt(importer.Votes, "Votes"),
		controls.Opt(importer.Legs, "Legs"),
		controls.Opt(importer.Skipped, "Nothing (skip it)")).Display(role)
	line := container.NewHBox(widget.NewLabel("This sheet holds"), controls.Sized(150, 0, roles))
	if role == importer.Votes {
		line.Add(widget.NewLabel("as"))
		line.Add(controls.Sized(310, 0, controls.NewChoice(func(l importer.Layout) {
			p.choose(t.Key, func(c *importer.SheetChoice) { c.Layout = l })
		}, layouts...).Display(cmp.Or(chosen.Layout, t.Layout))))
	}
	if t.Range != "" {
		line.Add(widget.NewLabel("in " + t.Range))
	}
	p.sheet.Add(line)
	size := fyne.NewSize(300, float32(len(t.Sample)*sampleRow+1))
	p.sheet.Add(controls.NewPicture(size, func(c *paint.Canvas) { drawSample(c, t.Sample) }))
	if role == importer.Targets {
		p.sheet.Add(p.columnChoices(t, cmp.Or(chosen.Columns, t.Columns)))
	}
	if experts := t.Experts; len(experts) > 0 {
		p.sheet.Add(controls.Line("Ballots: " + strings.Join(experts[:min(len(experts), 30)], ", ")))
	}
}

// columnChoices offers every column for each meaning. Choosing one way to give
// a position clears the other ways.
func (p *preview) columnChoices(t importer.Table, columns importer.Columns) fyne.CanvasObject {
	c := &columns
	row := func(label string, field *string, headings []string, rivals ...*string) controls.Row {
		options := []controls.Option[string]{{Label: "None"}}
		for _, heading := range headings {
			options = append(options, controls.Opt(heading, heading))
		}
		return controls.Labelled(label, controls.NewChoice(func(heading string) {
			*field = heading
			for _, rival := range rivals {
				*rival = ""
			}
			p.choose(t.Key, func(choice *importer.SheetChoice) {
				choice.Role, choice.Columns = importer.Targets, columns
			})
		}, options...).Display(*field))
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

const sampleRow = 20

func drawSample(c *paint.Canvas, rows [][]string) {
	p := look.Current()
	style := look.Small(p.Ink, paint.Left)
	c.Fill(c.Bounds(), p.Paper)
	c.Fill(paint.Box(0, 0, c.Bounds().Max.X, sampleRow), p.Header)
	x := 0.0
	for column := range rows[0] {
		width := 30.0
		for _, row := range rows {
			width = max(width, min(style.Width(row[column]), 125))
		}
		for i, row := range rows {
			c.Text(style.Fit(row[column], width), paint.Pt(x+6, (float64(i)+0.5)*sampleRow), style)
		}
		x += width + 12
		c.Fill(paint.Box(x, 0, 1, c.Bounds().Max.Y), p.Rule)
	}
	controls.DrawEdge(c, false)
}
