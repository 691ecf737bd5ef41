package profilepanel

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controls"
	"sortie/app/internal/ui/panels/timelinepanel"
)

// underMap is the room under the map, and its layout. It holds the profile or the timeline, or
// neither. Where both have something to show, each has a button that turns to the other.
type underMap struct {
	content           *fyne.Container
	profile, schedule *fyne.Container
	timeline          *timelinepanel.Timeline
	toTimeline        *widget.Button
	toProfile         *widget.Button

	prefersProfile bool
	vehicles       int // for which the timeline was last given room
}

func newUnderMap(timeline *timelinepanel.Timeline, turned func()) *underMap {
	u := &underMap{timeline: timeline}
	turn := func() {
		u.prefersProfile = !u.prefersProfile
		turned()
	}
	u.toTimeline = widget.NewButton("Timeline", turn)
	u.toProfile = widget.NewButton("Ground", turn)
	u.toProfile.Move(fyne.NewPos(3, 3))
	u.toProfile.Resize(fyne.NewSize(62, 21))
	u.schedule = container.NewStack(timeline, container.NewWithoutLayout(u.toProfile))
	return u
}

func (u *underMap) hold(theMap fyne.CanvasObject, profile *fyne.Container) {
	u.profile = profile
	u.content = container.New(u, theMap, u.profile, u.schedule)
}

// arrange shows what there is.
func (u *underMap) arrange(hasProfile bool, vehicles int) {
	hasTimeline := u.timeline.Helps()
	showProfile := hasProfile && (u.prefersProfile || !hasTimeline)
	showTimeline := hasTimeline && !showProfile
	changed := showProfile != u.profile.Visible() || showTimeline != u.schedule.Visible() ||
		hasTimeline != u.toTimeline.Visible() || vehicles != u.vehicles
	u.vehicles = vehicles
	controls.ShowIf(showProfile, u.profile)
	controls.ShowIf(showTimeline, u.schedule)
	controls.ShowIf(hasProfile, u.toProfile)
	controls.ShowIf(hasTimeline, u.toTimeline)
	if changed {
		u.content.Refresh()
	}
}

func (*underMap) MinSize(objects []fyne.CanvasObject) fyne.Size { return objects[0].MinSize() }

// Layout gives the profile about a third of the height, and the timeline what it needs.
func (u *underMap) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	height := float32(0)
	if u.profile.Visible() {
		height = float32(int(max(170, min(300, 0.35*size.Height))))
	} else if u.schedule.Visible() {
		height = float32(int(u.timeline.HeightIn(size.Height)))
	}
	objects[0].Resize(fyne.NewSize(size.Width, size.Height-height))
	for _, below := range objects[1:] {
		if below.Visible() {
			below.Move(fyne.NewPos(0, size.Height-height))
			below.Resize(fyne.NewSize(size.Width, height))
		}
	}
}
