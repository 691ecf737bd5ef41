// Package underwaypanel is the pane under the map that says how far the mission has come: the
// time, and where each vehicle is with how much battery. A replan starts from that.
package underwaypanel

import (
	"cmp"
	"errors"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// Panel is the pane, with the map above it. It opens by itself when a mission gets under way.
type Panel struct {
	Content *fyne.Container
	Now     *controls.Field

	c           *controller.Controller
	pane        *container.Scroll
	table       *fyne.Container
	rows        []*vehicleRow
	afresh      *widget.Button
	wasUnderway bool
}

// New puts the pane under a map.
func New(c *controller.Controller, theMap fyne.CanvasObject) *Panel {
	p := &Panel{c: c, table: container.NewVBox(), afresh: widget.NewButton("Start afresh", c.StartAfresh)}
	p.Now = p.newField("The start", readNow)
	present := widget.NewButton("Now", func() { c.Try(model.SetNow(time.Now().Format(dateAndTime), time.Now())) })
	join := widget.NewButton("A vehicle joins", func() { c.Try(model.SetVehicleCount(len(p.rows) + 1)) })
	bar := container.NewHBox(controls.Sized(nameWidth, 0, controls.Heading("Time now")), controls.Sized(170, 0, p.Now),
		present, layout.NewSpacer(), join, p.afresh, widget.NewButton("Hide", func() { p.SetOpen(false) }))
	headings := container.New(layout.NewCustomPaddedLayout(-4, -9, 0, 0), newHeadings())
	p.pane = container.NewScroll(container.NewPadded(container.NewVBox(bar, headings, p.table)))
	p.pane.Hide()
	p.Content = container.New(p, theMap, p.pane)
	c.Listen(controller.Edited|controller.DisplayChanged, p.refresh)
	return p
}

// IsOpen reports whether the pane is on show, where its tab is.
func (p *Panel) IsOpen() bool { return p.pane.Visible() }

// SetOpen shows the pane, or hides it.
func (p *Panel) SetOpen(open bool) {
	p.c.CommitTyping()
	controls.ShowIf(open, p.pane)
	p.refresh()
	p.Content.Refresh()
}

func (p *Panel) refresh() {
	m, wasOpen, rows := p.c.Mission(), p.IsOpen(), len(p.rows)
	if m.IsUnderway() != p.wasUnderway {
		p.wasUnderway = m.IsUnderway()
		controls.ShowIf(p.wasUnderway, p.pane)
	}
	if p.IsOpen() {
		p.showVehicles(m)
		p.Now.Display(nowText(m))
		controls.EnableIf(m.IsUnderway(), p.afresh)
	}
	if wasOpen != p.IsOpen() || rows != len(p.rows) {
		p.Content.Refresh()
	}
}

func (p *Panel) showVehicles(m model.Mission) {
	p.rows = p.rows[:min(len(p.rows), len(m.Vehicles))]
	for len(p.rows) < len(m.Vehicles) {
		p.rows = append(p.rows, p.newVehicleRow(len(p.rows)))
	}
	p.table.Objects = nil
	for _, row := range p.rows {
		row.show(m)
		p.table.Objects = append(p.table.Objects, row.content)
	}
}

// MinSize implements fyne.Layout.
func (*Panel) MinSize(objects []fyne.CanvasObject) fyne.Size { return objects[0].MinSize() }

// Layout implements fyne.Layout. The pane scrolls rather than take more than two fifths of the height.
func (p *Panel) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	height := float32(0)
	if p.IsOpen() {
		height = float32(int(min(p.pane.Content.MinSize().Height+1, 0.4*size.Height)))
	}
	objects[0].Resize(size.SubtractWidthHeight(0, height))
	p.pane.Move(fyne.NewPos(0, size.Height-height))
	p.pane.Resize(fyne.NewSize(size.Width, height))
}

// newField makes an edit of what is typed. If that is refused, the field keeps it and the status bar says why.
func (p *Panel) newField(hint string, read func(text string) (model.Edit, error)) *controls.Field {
	return controls.NewField(hint, func(text string) {
		edit, err := read(strings.TrimSpace(text))
		if err == nil {
			err = p.c.Do(edit)
		}
		p.c.TellRefusal(err)
	})
}

const (
	afterStart  = "after the start"
	dateAndTime = "2006-01-02 15:04"
)

// nowText is the time of day, or with no start time the time since the start, as readNow reads them.
func nowText(m model.Mission) string {
	start := m.Flying.Start
	now := start.Add(m.Now).Round(time.Minute)
	switch {
	case m.Now == 0:
		return ""
	case start.IsZero():
		return model.FormatDuration(m.Now.Round(time.Second)) + " " + afterStart
	case now.YearDay() != start.YearDay():
		return now.Format(dateAndTime)
	}
	return now.Format("15:04")
}

// readNow takes a time of day, or a time since the start. A bare number such as 1005 could be either.
func readNow(text string) (model.Edit, error) {
	if strings.Contains(text, ":") {
		return model.SetNow(text, time.Now()), nil
	}
	since, err := model.ParseMoment(cmp.Or(strings.TrimSuffix(text, afterStart), "0s"))
	if err != nil || since.Kind != model.SinceStart {
		return model.Edit{}, errors.New("write a time of day such as 10:05, or the time since the start such as 25 min")
	}
	return model.CorrectClock(since.Time), nil
}
