package window

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

func form(t *testing.T, name string) string {
	t.Helper()
	path, err := filepath.Abs("../../../../model/importer/testdata/forms/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return path
}

// planner works a window as a person would. The test's goroutine is the UI thread.
type planner struct {
	*Window
	t      *testing.T // nil in a benchmark
	posted chan func()
}

func newPlanner(t testing.TB) *planner {
	t.Helper()
	p := &planner{posted: make(chan func(), 4096)}
	p.t, _ = t.(*testing.T)
	p.Window = New(test.NewTempApp(t), "0", func(f func()) { p.posted <- f })
	p.Show()
	return p
}

func opened(t *testing.T) *planner {
	t.Helper()
	p := newPlanner(t)
	p.Open(form(t, "mission.xlsx"))
	p.wait()
	p.press("Open")
	return p
}

func (p *planner) waitUntil(done func() bool) {
	for !done() {
		select {
		case f := <-p.posted:
			f()
		case <-time.After(5 * time.Minute):
			panic("nothing more is happening")
		}
	}
}

// wait lets all background work finish, and paints the window.
func (p *planner) wait() {
	p.waitUntil(p.c.Idle)
	p.paint()
}

// paint runs all of Sortie's own drawing. Fyne's would take most of a test's time.
func (p *planner) paint() {
	for _, o := range append(visibleIn(p.Content()), visibleIn(p.Canvas().Overlays().Top())...) {
		if picture, ok := o.(*canvas.Raster); ok && picture.Generator != nil {
			picture.Generator(int(picture.Size().Width), int(picture.Size().Height))
		}
	}
}

// visible lists what the planner can reach: the top dialog, or else the window.
func (p *planner) visible() []fyne.CanvasObject {
	if p.inDialog() {
		return visibleIn(p.Canvas().Overlays().Top())
	}
	return visibleIn(p.Content())
}

func visibleIn(o fyne.CanvasObject) []fyne.CanvasObject {
	if o == nil || !o.Visible() {
		return nil
	}
	var children []fyne.CanvasObject
	if c, ok := o.(*fyne.Container); ok {
		children = c.Objects
	} else if w, ok := o.(fyne.Widget); ok {
		children = test.WidgetRenderer(w).Objects()
	}
	all := []fyne.CanvasObject{o}
	for _, child := range children {
		all = append(all, visibleIn(child)...)
	}
	return all
}

func find[T fyne.CanvasObject](p *planner, matches func(T) bool) (found []T) {
	for _, o := range p.visible() {
		if w, ok := o.(T); ok && matches(w) {
			found = append(found, w)
		}
	}
	return found
}

func (p *planner) text() string {
	var lines []string
	for _, l := range find(p, func(*widget.Label) bool { return true }) {
		lines = append(lines, l.Text)
	}
	return strings.Join(lines, "\n")
}

func (p *planner) sees(text string) {
	p.t.Helper()
	if !strings.Contains(p.text(), text) {
		p.t.Fatalf("%q is not among:\n%s", text, p.text())
	}
}

func (p *planner) button(text string) *widget.Button {
	p.t.Helper()
	for _, o := range p.visible() {
		if b, ok := o.(*controls.Button); ok && strings.HasPrefix(b.Text, text) {
			return &b.Button
		} else if b, ok := o.(*widget.Button); ok && strings.HasPrefix(b.Text, text) {
			return b
		}
	}
	p.t.Fatalf("no button %q beside:\n%s", text, p.text())
	return nil
}

func (p *planner) link(text string) *widget.Hyperlink {
	p.t.Helper()
	links := find(p, func(l *widget.Hyperlink) bool { return l.Text == text })
	if links == nil {
		p.t.Fatalf("no link %q", text)
	}
	return links[0]
}

func (p *planner) press(text string) {
	p.t.Helper()
	test.Tap(p.button(text))
	p.wait()
}

// choose picks an option from the first drop-down list that offers it.
func (p *planner) choose(option string) {
	p.t.Helper()
	for _, o := range p.visible() {
		if s, ok := o.(interface {
			SetSelected(string)
			SelectedIndex() int
		}); ok {
			before := s.SelectedIndex()
			top := p.Canvas().Overlays().Top()
			s.SetSelected(option) // it ignores what it does not offer
			if s.SelectedIndex() != before || p.Canvas().Overlays().Top() != top {
				p.wait()
				return
			}
		}
	}
	p.t.Fatalf("nothing offers %q", option)
}

func (p *planner) menu(label string) {
	p.t.Helper()
	var items []*fyne.MenuItem
	for _, m := range p.MainMenu().Items {
		items = append(items, m.Items...)
	}
	for i := 0; i < len(items); i++ {
		if strings.HasPrefix(items[i].Label, label) && !items[i].Disabled && items[i].Action != nil {
			items[i].Action()
			p.wait()
			return
		} else if items[i].ChildMenu != nil {
			items = append(items, items[i].ChildMenu.Items...)
		}
	}
	p.t.Fatalf("no menu item %q", label)
}

// types sends text and then keys to whatever has the keyboard.
func (p *planner) types(text string, keys ...fyne.KeyName) {
	p.t.Helper()
	for _, r := range text {
		p.Canvas().Focused().TypedRune(r)
	}
	for _, key := range keys {
		p.Canvas().Focused().TypedKey(&fyne.KeyEvent{Name: key})
	}
	p.wait()
}

// fill replaces the text of the field that shows, or hints at, something.
func (p *planner) fill(shown, text string, keys ...fyne.KeyName) {
	p.t.Helper()
	fields := find(p, func(f *controls.Field) bool { return f.Text == shown || f.PlaceHolder == shown })
	if fields == nil {
		p.t.Fatalf("no field shows %q", shown)
	}
	fields[0].Edit(p.Canvas())
	p.types(text, keys...)
}

// fillBeside replaces the text of the field that follows a label with these first words.
func (p *planner) fillBeside(label, text string, keys ...fyne.KeyName) {
	p.t.Helper()
	isPast := false
	for _, o := range p.visible() {
		if l, ok := o.(*widget.Label); ok && strings.HasPrefix(l.Text, label) {
			isPast = true
		} else if field, ok := o.(*controls.Field); ok && isPast {
			field.Edit(p.Canvas())
			p.types(text, keys...)
			return
		}
	}
	p.t.Fatalf("no field follows %q among:\n%s", label, p.text())
}

func position(at paint.Point) fyne.Position { return fyne.NewPos(float32(at.X), float32(at.Y)) }

func (p *planner) tap(on fyne.Tappable, at paint.Point) {
	on.Tapped(&fyne.PointEvent{Position: position(at)})
	p.wait()
}

func (p *planner) drag(on fyne.Draggable, from, to paint.Point) {
	const steps = 4
	step := to.Sub(from).Times(1.0 / steps)
	for i := 1.0; i <= steps; i++ {
		on.Dragged(&fyne.DragEvent{
			PointEvent: fyne.PointEvent{Position: position(from.Add(step.Times(i)))},
			Dragged:    fyne.NewDelta(float32(step.X), float32(step.Y)),
		})
	}
	on.DragEnd()
	p.wait()
}

func (p *planner) place(name string) model.Place {
	p.t.Helper()
	place, err := p.c.Mission().Find(name)
	if err != nil {
		p.t.Fatal(err)
	}
	return place
}

func (p *planner) onMap(name string) paint.Point { return p.maps.Map.View().Screen(p.place(name).At) }

func (p *planner) votesFor(earlier, later string) float64 {
	return p.c.Mission().Votes(p.place(earlier).ID, p.place(later).ID)
}

func (p *planner) sequence() (names []string) {
	for _, v := range p.solving.Sequence.Visits {
		names = append(names, v.Place.Name)
	}
	return slices.Clip(names)
}

// shift holds that key for the next press of the mouse.
func (p *planner) shift(on desktop.Mouseable) {
	on.MouseDown(&desktop.MouseEvent{Modifier: fyne.KeyModifierShift})
}

// openOneFlight opens an invented mission of 15 targets and 6 experts, with no endurance.
func (p *planner) openOneFlight() {
	p.t.Helper()
	p.Open("testdata/one-flight.sortie")
	p.wait()
}
