package mappanel

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"sortie/app/internal/drawing/gazetteer"
	"sortie/app/internal/ui/controls"
	"sortie/model"
)

const mostSuggestions, mostOwnPlaces = 8, 3

// destination is somewhere to go: one of the mission's places, a town or a bare position.
type destination struct {
	name, detail string
	at           model.Position
	place        model.ID // or 0
	town         bool
}

// goToField takes a position or a name, and suggests names as they are typed.
type goToField struct {
	controls.Field
	panel *Panel
	list  *suggestionList
}

func newGoToField(p *Panel) *goToField {
	f := &goToField{panel: p}
	f.list = newSuggestionList(f, f.arrive)
	f.PlaceHolder = "Go to a place"
	f.Wrapping = fyne.TextWrap(fyne.TextTruncateClip)
	f.OnChanged = func(text string) { f.list.offer(p.suggest(text)) }
	f.OnSubmitted = f.submit
	f.ExtendBaseWidget(f)
	return f
}

// Edit gives the field the keyboard, with its text selected.
func (f *goToField) Edit(c fyne.Canvas) {
	c.Focus(f) // and not the embedded field, which is not on the canvas
	f.TypedShortcut(&fyne.ShortcutSelectAll{})
}

// TypedKey implements fyne.Focusable.
func (f *goToField) TypedKey(e *fyne.KeyEvent) {
	open := f.list.Visible()
	switch {
	case e.Name == fyne.KeyDown && !open:
		f.OnChanged(f.Text)
	case e.Name == fyne.KeyDown:
		f.list.step(1)
	case e.Name == fyne.KeyUp && open:
		f.list.step(-1)
	case e.Name == fyne.KeyEscape && open:
		f.list.offer(nil)
	default:
		f.Field.TypedKey(e)
	}
}

// FocusLost implements fyne.Focusable. A press on the list takes the focus before it becomes a tap.
func (f *goToField) FocusLost() {
	f.Field.FocusLost()
	f.list.dismiss()
}

func (f *goToField) submit(text string) {
	if f.list.Visible() {
		f.arrive(f.list.items[f.list.current])
		return
	}
	p := f.panel
	at, id, err := p.locate(text)
	if err == nil {
		f.arrive(destination{at: at, place: id})
	} else if found := p.suggest(text); len(found) > 0 {
		f.arrive(found[0])
	} else if p.towns() != nil && text != "" && !strings.ContainsAny(text, "0123456789") {
		p.c.OnError("Go to", fmt.Errorf("no town or place of the mission is named “%s”. Sortie knows towns of "+
			"about 1,000 people or more, each by one name: try its local or English name, or a position", text))
	} else {
		p.c.OnError("Go to", err)
	}
}

func (f *goToField) arrive(d destination) {
	p := f.panel
	if d.name != "" {
		f.SetText(d.name)
	}
	f.list.offer(nil)
	if d.place != 0 {
		p.c.Select(d.place)
	}
	if d.town {
		p.Map.show([]model.Position{d.at})
	} else {
		p.Map.GoTo(d.at)
	}
	p.Map.TakeFocus()
	if d.town {
		p.c.Tell(d.name + ", " + d.detail)
	} else if p.tool != selectPlaces {
		p.c.Tell("Press Enter to put it exactly there, or click the map.")
	}
}

// locate turns typed text, a place's name or coordinates, into a position.
func (p *Panel) locate(text string) (model.Position, model.ID, error) {
	if place, err := p.c.Mission().Find(text); err == nil {
		return place.At, place.ID, nil
	}
	at, err := p.c.Mission().ParsePosition(text)
	return at, 0, err
}

// towns is nil until they are loaded, and for a mission that is not on the globe.
func (p *Panel) towns() *gazetteer.Gazetteer {
	if p.layers.world == nil || p.c.Mission().Frame != model.Geographic {
		return nil
	}
	return p.layers.world.Gazetteer
}

// suggest lists the mission's places and then the towns that a text may mean. A position gets none.
func (p *Panel) suggest(text string) (found []destination) {
	_, named, err := p.locate(text)
	if err == nil && named == 0 {
		return nil
	}
	typed := gazetteer.Key(text)
	for _, place := range p.c.Mission().Places {
		d := destination{name: place.Name, detail: "in this mission", at: place.At, place: place.ID}
		if place.ID == named {
			found = slices.Insert(found, 0, d)
		} else if typed != "" && len(found) < mostOwnPlaces &&
			strings.Contains(" "+gazetteer.Key(place.Name), " "+typed) {
			found = append(found, d)
		}
	}
	if p.towns() == nil {
		return found
	}
	for _, t := range p.towns().Search(text, mostSuggestions-len(found)) {
		found = append(found, destination{name: t.Name, detail: p.whereIs(t), at: t.At, town: true})
	}
	return found
}

// whereIs gives a town's country, and as much more as tells it from its namesakes there.
func (p *Panel) whereIs(t gazetteer.Town) string {
	where := t.Country
	if t.State != "" {
		where = t.State + ", " + where
	}
	if !t.HasNamesake {
		return where
	}
	if city := p.towns().CityNear(t); city != "" {
		where = "near " + city + ", " + where
	}
	return fmt.Sprintf("%s (%.1f, %.1f)", where, t.At.Y, t.At.X)
}
