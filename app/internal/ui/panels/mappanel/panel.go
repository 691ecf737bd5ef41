package mappanel

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// tool is what a click on the map does where there is no marker.
type tool int

const (
	selectPlaces tool = iota
	addTargets
	placeBase
	drawPolygon
	drawCircle
)

const zoomStep = 1.6

// Panel is the tab.
type Panel struct {
	Content fyne.CanvasObject
	Map     *Map
	// OnPointer reports the position under the pointer, or "".
	OnPointer func(string)
	// OnHeight reports the height of the ground there, or "".
	OnHeight func(string)

	c      *controller.Controller
	window fyne.Window
	tool   tool
	tools  map[tool]*widget.Button
	goTo   *widget.Button
	naming *nameField
	online *widget.Check

	askForTask func()

	layers  layers
	terrain terrainView
	corners []model.Position // of the zone being drawn
	placing basePlacer       // of the tool placeBase

	justPlaced  model.ID // the place that typing would name
	refusedName string   // why the last name was not taken; it outlasts the click that ended the typing
}

// New builds the tab. askForTask opens the times and needs of the selected targets.
func New(c *controller.Controller, w fyne.Window, askForTask func()) *Panel {
	p := &Panel{c: c, window: w, OnPointer: func(string) {}, tools: map[tool]*widget.Button{}}
	p.askForTask = askForTask
	p.OnHeight = func(string) {}
	p.Map = newMap(p)
	p.naming = newNameField(p)
	p.goTo = widget.NewButtonWithIcon("Go to a place…", theme.SearchIcon(), p.AskWhere)
	icon := func(r fyne.Resource, tapped func()) *widget.Button { return widget.NewButtonWithIcon("", r, tapped) }
	p.online = widget.NewCheck("Online map", p.switchOnline)
	sources := widget.NewButton("Maps…", nil)
	sources.OnTapped = func() { p.showSources(sources) }
	tools := container.NewHBox(
		p.toolButton(placeBase, "Place base", theme.HomeIcon()),
		p.toolButton(addTargets, "Add targets", theme.ContentAddIcon()),
		p.online,
	)
	zoomOut := icon(theme.ZoomOutIcon(), func() { p.Map.Zoom(1 / zoomStep) })
	zoomIn := icon(theme.ZoomInIcon(), func() { p.Map.Zoom(zoomStep) })
	view := container.NewHBox(sources, zoomOut, zoomIn,
		widget.NewButtonWithIcon("Fit", theme.ViewFullScreenIcon(), p.Map.Fit))
	mapAndName := container.NewStack(p.Map, p.naming.sheet)
	p.Content = controls.UnderBar(tools, controls.Between(nil, p.goTo, view), mapAndName)

	p.loadWorld()
	p.followTerrain()
	p.switchOnline(prefs().Bool(keyOnline))
	c.Listen(controller.Edited, p.followBackdrop)
	c.Listen(controller.Edited, p.Map.followCoverage)
	c.Listen(controller.Replaced, func() {
		p.Map.zone = ""
		p.Map.Fit()
		p.setTool(selectPlaces)
		if len(c.Mission().Places) == 0 {
			p.placing = model.PlaceBase
			p.setTool(placeBase)
		}
	})
	c.Listen(controller.Searched, func() {
		if c.Searching() {
			p.StopAdding()
		}
	})
	c.Listen(controller.Selected, p.Map.followSelection)
	shown := controller.Edited | controller.Selected | controller.Searched |
		controller.Analysed | controller.DisplayChanged | controller.Focused
	c.Listen(shown, func() {
		controls.EnableIf(c.Mission().Frame != model.Unmapped, p.tools[placeBase], p.tools[addTargets], p.goTo, sources)
		controls.EnableIf(c.Mission().Frame == model.Geographic, p.online)
		p.Map.Refresh()
	})
	return p
}

func (p *Panel) toolButton(t tool, text string, icon fyne.Resource) *widget.Button {
	p.tools[t] = widget.NewButtonWithIcon(text, icon, func() {
		p.Map.TakeFocus()
		switch {
		case p.tool == t:
			p.setTool(selectPlaces)
		case t == placeBase:
			p.askWhichBase()
		default:
			p.setTool(t)
		}
	})
	return p.tools[t]
}

func (p *Panel) setTool(chosen tool) {
	p.tool, p.corners, p.justPlaced = chosen, nil, 0
	if chosen != selectPlaces {
		p.Map.zone = ""
	}
	for t, button := range p.tools {
		button.Importance = widget.MediumImportance
		if t == chosen {
			button.Importance = widget.HighImportance
		}
		button.Refresh()
	}
	p.Map.Refresh()
}

// StopAdding is for when the planner has turned to something else, so that a later click adds no target.
func (p *Panel) StopAdding() {
	if p.tool == addTargets {
		p.setTool(selectPlaces)
	}
}

// use applies the current tool at a position.
func (p *Panel) use(at model.Position) {
	switch p.tool {
	case placeBase:
		p.c.Try(p.placing(at))
		p.setTool(selectPlaces)
		if len(p.c.Mission().Places) == 1 {
			p.setTool(addTargets)
			p.justPlaced = p.c.Mission().Base
		}
	case addTargets:
		p.addTarget(at)
	case drawPolygon, drawCircle:
		p.addCorner(at)
	}
	p.Map.fitted = false
}

func (p *Panel) addTarget(at model.Position) {
	if err := p.c.AddPlace(model.Place{At: at}); err != nil {
		p.c.OnError("Add target", err)
		return
	}
	p.justPlaced = p.c.Selection()[0]
	if p.refusedName != "" {
		p.c.Tell(p.refusedName)
		p.refusedName = ""
	}
}
