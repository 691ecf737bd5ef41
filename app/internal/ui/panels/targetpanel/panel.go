// Package targetpanel is the list of places, with the details of the selected one.
package targetpanel

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// Panel is the window's left side.
type Panel struct {
	Content fyne.CanvasObject
	List    *controls.List

	c       *controller.Controller
	window  fyne.Window
	heading *widget.Label
	search  *controls.Field
	shown   []model.Place

	leftOver map[model.ID]model.Reason // of the plan on show
}

// New builds the panel. importTargets asks for a file.
func New(c *controller.Controller, w fyne.Window, importTargets func()) *Panel {
	p := &Panel{
		c:       c,
		window:  w,
		heading: controls.Heading(""),
		search:  controls.NewField("Search", nil),
		List:    controls.NewList(fyne.NewSize(100, 80)),
	}
	details := newDetails(c, p.AskForTask)
	p.search.OnChanged = func(string) { p.refresh() }
	p.search.OnSubmitted = func(string) {
		if len(p.shown) > 0 {
			c.Select(p.shown[0].ID)
			p.List.TakeFocus()
		}
	}
	l := p.List
	l.Length = func() int { return len(p.shown) }
	l.DrawRow = p.drawRow
	l.OnPick = p.pick
	l.OnDelete = c.DeleteSelection
	l.Selected = func(row int) bool { return c.IsSelected(p.shown[row].ID) }
	l.OnOpen = func(int) { details.name.Edit(w.Canvas()) }
	details.onRenamed(func() { w.Canvas().Focus(l) })
	buttons := container.NewGridWithColumns(2,
		widget.NewButtonWithIcon("Add…", theme.ContentAddIcon(), p.AskForTarget),
		widget.NewButtonWithIcon("Import…", theme.FolderOpenIcon(), importTargets))
	content := container.NewBorder(container.NewVBox(p.heading, buttons, p.search), details.content, nil, nil, l)
	p.Content = content

	c.Listen(controller.Edited|controller.Searched|controller.Analysed|controller.DisplayChanged, p.refresh)
	c.Listen(controller.Selected|controller.DisplayChanged, func() {
		details.refresh()
		current, ok := c.Current()
		content.Refresh()
		if ok {
			l.Reveal(slices.IndexFunc(p.shown, func(shown model.Place) bool { return shown.ID == current.ID }))
		}
	})
	return p
}

// Search gives the keyboard to the search field.
func (p *Panel) Search() { p.search.Edit(p.window.Canvas()) }

func (p *Panel) refresh() {
	m := p.c.Mission()
	wanted := strings.ToLower(strings.TrimSpace(p.search.Text))
	p.leftOver = mapdraw.LeftOver(p.c.Routes())
	var bases, others []model.Place
	for _, place := range m.Places {
		switch {
		case wanted != "" && !strings.Contains(strings.ToLower(p.searchedText(place)), wanted):
		case m.IsBase(place.ID):
			bases = append(bases, place)
		default:
			others = append(others, place)
		}
	}
	p.shown = append(bases, others...)
	p.List.Empty = "Click the map to place\nthe base and targets,\nor import a file of them."
	if wanted != "" {
		p.List.Empty = "Nothing matches."
	}
	heading := "Targets"
	if count := len(m.Targets()); count > 0 {
		heading = controls.Count(count, "target")
	}
	if len(p.leftOver) > 0 {
		heading += fmt.Sprintf(", %d left over", len(p.leftOver))
	}
	controls.Say(p.heading, heading)
	p.List.Refresh()
}

func (p *Panel) searchedText(place model.Place) string {
	texts := []string{place.Name, place.Notes, mapdraw.Tag(p.c.Mission(), place), string(place.Needs)}
	if why := p.leftOver[place.ID]; why != "" {
		texts = append(texts, "left over", string(why))
	}
	for _, d := range place.Details.List() {
		texts = append(texts, d.Value)
	}
	return strings.Join(texts, "\n")
}

func (p *Panel) drawRow(c *paint.Canvas, row int, box paint.Rect) {
	place := p.shown[row]
	palette := look.Current()
	at := paint.Pt(16, box.Centre().Y)
	style := look.Text(palette.Ink)
	switch {
	case p.c.Mission().IsBase(place.ID):
		mapdraw.DrawBase(c, palette, at, 7.5)
		style.Bold = true
	case place.Visited:
		mapdraw.DrawVisited(c, palette, at, 6.5)
		style.Ink = palette.Faint
	case place.LeftOut:
		mapdraw.DrawLeftOut(c, palette, at, 6)
		style.Ink = palette.Faint
	case p.leftOver[place.ID] != "":
		mapdraw.DrawLeftOver(c, palette, at, 6.5)
	default:
		mapdraw.DrawTarget(c, palette, at, 6, mapdraw.MarkerColour(palette, p.c.Consensus().Priority, place.ID), 0)
	}
	tag, tagStyle := mapdraw.Tag(p.c.Mission(), place), look.Small(palette.Faint, paint.Right)
	c.Text(tag, paint.Pt(box.Max.X-6, at.Y), tagStyle)
	c.Text(style.Fit(place.Name, box.Max.X-42-tagStyle.Width(tag)), paint.Pt(32, at.Y), style)
}

func (p *Panel) pick(row, anchor int, held fyne.KeyModifier) {
	switch {
	case held&fyne.KeyModifierShift != 0:
		var ids []model.ID
		for _, place := range p.shown[min(row, anchor) : max(row, anchor)+1] {
			ids = append(ids, place.ID)
		}
		p.c.Select(ids...)
	case held != 0:
		p.c.Toggle(p.shown[row].ID)
	default:
		p.c.Select(p.shown[row].ID)
	}
}
