package profilepanel

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/app/internal/ui/panels/timelinepanel"
	"sortie/model"
	"sortie/model/profile"
	"sortie/model/wording"
)

// Panel is a map with the profile or the timeline under it. The profile shows only if the mission has terrain
// and a plan.
type Panel struct {
	Content  *fyne.Container
	Chart    *Chart
	Timeline *timelinepanel.Timeline

	c       *controller.Controller
	room    *underMap
	below   *fyne.Container
	verdict *widget.Label
	flights *controls.Choice[int]
	profile *profile.Profile
	flight  int // the index of the one on show
}

// New puts the profile under a map. showTerrain opens the terrain's settings.
func New(c *controller.Controller, theMap fyne.CanvasObject, showTerrain func()) *Panel {
	p := &Panel{c: c, Chart: newChart(c), verdict: controls.Paragraph("", widget.MediumImportance)}
	p.Timeline = timelinepanel.New(c)
	p.room = newUnderMap(p.Timeline, p.refresh)
	p.flights = controls.NewChoice(p.pickFlight)
	buttons := container.NewHBox(p.flights, widget.NewButton("Terrain…", showTerrain), p.room.toTimeline)
	p.below = container.New(overChart{p.verdict}, p.verdict, buttons, p.Chart)
	p.room.hold(theMap, p.below)
	p.Content = p.room.content
	c.Listen(controller.Edited|controller.Searched|controller.Surveyed, p.refresh)
	c.Listen(controller.Selected|controller.DisplayChanged, func() {
		p.revealSelection()
		p.Chart.Refresh()
	})
	c.Listen(controller.Focused, p.revealFocus)
	return p
}

func (p *Panel) refresh() {
	plan, check := p.c.Plan(), p.c.GroundCheck()
	if plan == p.c.Mission().Plan && check.Profile != nil && check.Profile != p.profile && check.Profile.TooLow() {
		p.room.prefersProfile = true
	}
	hasProfile := p.c.HasTerrain() && plan != nil
	p.room.arrange(hasProfile, len(p.c.Mission().Vehicles))
	if !hasProfile {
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
	p.below.Refresh()
}

// showProfile stays on the flight that was on show, unless another has something wrong and it has not.
func (p *Panel) showProfile(over *profile.Profile) {
	p.profile = over
	if over == nil || len(over.Flights) == 0 {
		p.flights.Hide()
		p.Chart.show(profile.Flight{}, profile.Stretches{})
		return
	}
	p.flights.PlaceHolder = ""
	var options []controls.Option[int]
	chosen := min(p.flight, len(over.Flights)-1)
	for i, f := range over.Flights {
		name := wording.FlightName(p.c.Mission(), model.Flight{Vehicle: f.Vehicle, Number: f.Number})
		options = append(options, controls.Opt(i, name+standingWords[standingOf(f)]))
		if len(options[i].Label) > len(p.flights.PlaceHolder) {
			p.flights.PlaceHolder = options[i].Label // sets its width
		}
		if standingOf(f) > standingOf(over.Flights[chosen]) {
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

func standingOf(f profile.Flight) (worst standing) {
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

// pickFlight takes the focus along, if there is one, so that the map does not dim the flight on show.
func (p *Panel) pickFlight(index int) {
	if !p.c.InFocus(index) {
		p.c.SetFocus(controller.Focus{Kind: controller.OnFlight, Index: index})
	}
	p.showFlight(index)
}

// revealFocus turns to the chosen flight, or to the chosen vehicle's first.
func (p *Panel) revealFocus() {
	for i := 0; p.profile != nil && i < len(p.profile.Flights) && !p.c.InFocus(p.flight); i++ {
		if p.c.InFocus(i) {
			p.showFlight(i)
		}
	}
}

// revealSelection turns to the flight of the selected target.
func (p *Panel) revealSelection() {
	place, selected := p.c.Current()
	if !selected || p.profile == nil {
		return
	}
	endsThere := func(leg profile.Leg) bool { return leg.Visit.Number > 0 && leg.Visit.Place.ID == place.ID }
	for i, f := range p.profile.Flights {
		if slices.ContainsFunc(f.Legs, endsThere) {
			p.showFlight(i)
		}
	}
}
