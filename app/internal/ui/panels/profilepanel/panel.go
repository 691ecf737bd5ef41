package profilepanel

import (
	"fmt"
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// Panel is a map with the profile under it. The profile shows only if the mission has terrain and a plan.
type Panel struct {
	Content *fyne.Container
	Chart   *Chart

	c       *controller.Controller
	below   *fyne.Container
	verdict *widget.Label
	flights *controls.Choice[int]
	profile *model.Profile
	flight  int // the index of the one on show
}

// New puts the profile under a map. showTerrain opens the terrain's settings.
func New(c *controller.Controller, theMap fyne.CanvasObject, showTerrain func()) *Panel {
	p := &Panel{c: c, Chart: newChart(c), verdict: controls.Paragraph("", widget.MediumImportance)}
	p.flights = controls.NewChoice(p.showFlight)
	p.flights.PlaceHolder = "Flight 00: unknown" // sets its width
	buttons := container.NewHBox(p.flights, widget.NewButton("Terrain…", showTerrain))
	top := controls.Between(nil, p.verdict, container.NewCenter(buttons))
	p.below = container.NewBorder(top, nil, nil, nil, p.Chart)
	p.below.Hide()
	p.Content = container.New(underMap{}, theMap, p.below)
	c.Listen(controller.Edited|controller.Searched|controller.Surveyed, p.refresh)
	c.Listen(controller.Selected|controller.DisplayChanged, func() {
		p.revealSelection()
		p.Chart.Refresh()
	})
	return p
}

func (p *Panel) refresh() {
	plan, check := p.c.Plan(), p.c.GroundCheck()
	if shown := p.c.HasTerrain() && plan != nil; shown != p.below.Visible() {
		controls.ShowIf(shown, p.below)
		p.Content.Refresh()
	}
	if !p.below.Visible() {
		return
	}
	text, importance := "Checking the ground…", widget.MediumImportance
	switch {
	case p.c.Searching():
		text = "The ground is checked when the search ends."
	case plan.OutOfDate:
		text = "Solve again to check the ground."
	case check.Fault != nil:
		text, importance = controls.Sentence("The ground is not checked: "+check.Fault.Error()), widget.DangerImportance
	case check.Profile != nil:
		text = check.Profile.Verdict()
		if check.Profile.TooLow() {
			importance = widget.DangerImportance
		} else if math.IsNaN(check.Profile.Least) {
			importance = widget.WarningImportance
		}
	}
	if text == p.verdict.Text && check.Profile == p.profile {
		return
	}
	p.verdict.Importance = importance
	p.verdict.SetText(text)
	p.showProfile(check.Profile)
	for range 2 { // wrapped text knows its height only once it has its width
		p.below.Refresh()
	}
}

// showProfile stays on the flight that was on show, unless another has something wrong and it has not.
func (p *Panel) showProfile(profile *model.Profile) {
	p.profile = profile
	if profile == nil || len(profile.Flights) == 0 {
		p.flights.Hide()
		p.Chart.show(model.FlightProfile{}, model.Stretches{})
		return
	}
	var options []controls.Option[int]
	chosen := min(p.flight, len(profile.Flights)-1)
	for i, f := range profile.Flights {
		options = append(options, controls.Opt(i, fmt.Sprint("Flight ", f.Number, standingWords[standingOf(f)])))
		if standingOf(f) > standingOf(profile.Flights[chosen]) {
			chosen = i
		}
	}
	p.flights.Offer(options...)
	controls.ShowIf(len(options) > 1, p.flights)
	p.showFlight(chosen)
}

// standing is how a flight stands to the ground, the worst last.
type standing int

const (
	isClear standing = iota
	isUnknown
	isTooLow
)

var standingWords = [...]string{isClear: "", isUnknown: ": unknown", isTooLow: ": too low"}

func standingOf(f model.FlightProfile) (worst standing) {
	for _, leg := range f.Legs {
		if leg.TooLow {
			return isTooLow
		} else if leg.Unknown {
			worst = isUnknown
		}
	}
	return worst
}

func (p *Panel) showFlight(index int) {
	if p.profile == nil || index >= len(p.profile.Flights) {
		return // picked from a list that was open while the plan changed
	}
	p.flight = index
	p.flights.Display(index)
	f := p.profile.Flights[index]
	p.Chart.show(f, p.profile.Stretches(f))
}

// revealSelection turns to the flight of the selected target.
func (p *Panel) revealSelection() {
	place, selected := p.c.Current()
	if !selected || p.profile == nil {
		return
	}
	endsThere := func(leg model.LegProfile) bool { return leg.Visit.Number > 0 && leg.Visit.Place.ID == place.ID }
	for i, f := range p.profile.Flights {
		if slices.ContainsFunc(f.Legs, endsThere) {
			p.showFlight(i)
		}
	}
}

// underMap gives the profile about a third of the height, or the map all of it.
type underMap struct{}

func (underMap) MinSize(objects []fyne.CanvasObject) fyne.Size { return objects[0].MinSize() }

func (underMap) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	theMap, profile := objects[0], objects[1]
	height := float32(0)
	if profile.Visible() {
		height = float32(int(max(170, min(300, 0.35*size.Height))))
		profile.Move(fyne.NewPos(0, size.Height-height))
		profile.Resize(fyne.NewSize(size.Width, height))
	}
	theMap.Resize(fyne.NewSize(size.Width, size.Height-height))
}
