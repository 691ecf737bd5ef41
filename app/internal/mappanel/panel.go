// Package mappanel is the Map tab: the map and its tools.
package mappanel

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/controller"
	"sortie/app/internal/controls"
	"sortie/model"
)

// tool is what a click on empty ground does.
type tool int

const (
	selectPlaces tool = iota
	addTargets
	placeBase
)

const zoomStep = 1.6

// Panel is the tab.
type Panel struct {
	Content fyne.CanvasObject
	Map     *Map
	// OnPointer reports the position under the pointer, or "".
	OnPointer func(string)

	c      *controller.Controller
	window fyne.Window
	tool   tool
	tools  map[tool]*widget.Button
	goTo   *controls.Field
}

// New builds the tab.
func New(c *controller.Controller, w fyne.Window) *Panel {
	p := &Panel{c: c, window: w, OnPointer: func(string) {}, tools: map[tool]*widget.Button{}}
	p.Map = newMap(p)
	p.goTo = controls.NewField("Go to a position or name", nil)
	p.goTo.OnSubmitted = p.find
	icon := func(r fyne.Resource, tapped func()) *widget.Button { return widget.NewButtonWithIcon("", r, tapped) }
	bar := controls.Between(
		container.NewHBox(p.toolButton(placeBase, "Place base", theme.HomeIcon()), p.toolButton(addTargets, "Add targets", theme.ContentAddIcon())),
		p.goTo,
		container.NewHBox(icon(theme.ZoomOutIcon(), func() { p.Map.Zoom(1 / zoomStep) }), icon(theme.ZoomInIcon(), func() { p.Map.Zoom(zoomStep) }),
			widget.NewButtonWithIcon("Fit", theme.ViewFullScreenIcon(), p.Map.Fit)))
	p.Content = container.NewBorder(bar, nil, nil, nil, p.Map)

	c.Listen(controller.Replaced, func() {
		p.Map.Fit()
		if p.setTool(selectPlaces); len(c.Mission().Places) == 0 {
			p.setTool(placeBase)
		}
	})
	c.Listen(controller.Selected, p.Map.revealSelection)
	c.Listen(controller.Edited|controller.Selected|controller.Searched|controller.Analysed|controller.Displayed, func() {
		controls.EnableIf(c.Mission().Frame != model.Unmapped, p.tools[placeBase], p.tools[addTargets], p.goTo)
		p.Map.Refresh()
	})
	return p
}

func (p *Panel) toolButton(t tool, text string, icon fyne.Resource) *widget.Button {
	p.tools[t] = widget.NewButtonWithIcon(text, icon, func() {
		if p.tool == t {
			p.setTool(selectPlaces)
		} else {
			p.setTool(t)
		}
		p.Map.TakeFocus()
	})
	return p.tools[t]
}

func (p *Panel) setTool(chosen tool) {
	p.tool = chosen
	for t, button := range p.tools {
		if button.Importance = widget.MediumImportance; t == chosen {
			button.Importance = widget.HighImportance
		}
		button.Refresh()
	}
	p.Map.Refresh()
}

// use applies the tool at a position.
func (p *Panel) use(at model.Position) {
	switch p.tool {
	case placeBase:
		p.c.Try(model.PlaceBase(at))
		if p.setTool(selectPlaces); len(p.c.Mission().Places) == 1 {
			p.setTool(addTargets)
		}
	case addTargets:
		p.addTarget(at)
	}
	p.Map.fitted = false
}

func (p *Panel) addTarget(at model.Position) {
	if err := p.c.AddPlace(model.Place{At: at}); err != nil {
		p.c.OnError("Add target", err)
	}
}

// AskWhere gives the keyboard to the field for going to a position.
func (p *Panel) AskWhere() { p.goTo.Edit(p.window.Canvas()) }

func (p *Panel) find(text string) {
	m := p.c.Mission()
	at, err := m.ParsePosition(text)
	if place, unknown := m.Find(text); unknown == nil {
		at, err = place.At, nil
		p.c.Select(place.ID)
	}
	if err != nil {
		p.c.OnError("Go to", err)
		return
	}
	p.Map.GoTo(at)
	p.Map.TakeFocus()
	if p.tool != selectPlaces {
		p.c.Tell("Press Enter to put it exactly there, or click the map.")
	}
}

func (p *Panel) rename(place model.Place) {
	controls.AskText(p.window, "Rename", "", place.Name, func(name string) error { return p.c.Do(model.Rename(place.ID, name)) })
}
