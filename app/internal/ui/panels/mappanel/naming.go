package mappanel

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// nameField opens beside a marker, to name its place without leaving the map.
type nameField struct {
	*controls.Field
	sheet *fyne.Container // lies over the map, and holds the field
	panel *Panel
	place model.ID // 0 while it is closed
}

func newNameField(p *Panel) *nameField {
	f := &nameField{Field: controls.NewField("Name", nil), panel: p}
	f.sheet = container.NewWithoutLayout(f.Field)
	f.OnCommit = func(string) { f.rename() }
	f.OnLeft = f.close
	f.OnEscape = func() {
		f.Reset("")
		f.returnToMap()
	}
	f.OnSubmitted = func(string) {
		if f.rename() {
			f.returnToMap()
		}
	}
	f.Hide()
	return f
}

// open shows the field with the place's name selected, so that typing replaces it.
func (f *nameField) open(place model.Place) {
	const width, gap = 170, 16
	m := f.panel.Map
	size := fyne.NewSize(width, f.MinSize().Height)
	marker := m.spread.Marker(m.view, place)
	at := fyne.NewPos(float32(marker.X)+gap, float32(marker.Y)-size.Height/2)
	if at.X+width > m.Size().Width {
		at.X -= width + 2*gap
	}
	f.place = place.ID
	f.Reset(place.Name)
	f.Resize(size)
	f.Move(fyne.NewPos(max(0, at.X), max(0, min(at.Y, m.Size().Height-size.Height))))
	f.Show()
	f.sheet.Refresh()
	f.Edit(f.panel.window.Canvas())
}

// rename reports whether all is well. An empty field leaves the name as it is.
func (f *nameField) rename() bool {
	if f.place == 0 || strings.TrimSpace(f.Text) == "" {
		return true
	}
	err := f.panel.c.Do(model.Rename(f.place, f.Text))
	if err != nil {
		f.panel.c.Tell("Not renamed: " + err.Error() + ".")
		f.panel.refusedName = f.panel.c.Notice()
	}
	return err == nil
}

func (f *nameField) close() {
	f.place = 0
	f.panel.justPlaced = 0
	f.Hide()
	f.panel.Map.Refresh()
}

func (f *nameField) returnToMap() {
	f.place = 0
	f.panel.refusedName = ""
	f.panel.window.Canvas().Focus(f.panel.Map)
}

// nameByTyping starts on the name of the place that was just put down, with its first letter.
func (p *Panel) nameByTyping(first rune) {
	if place, ok := p.c.Mission().Place(p.justPlaced); ok {
		p.refusedName = ""
		p.naming.open(place)
		p.naming.TypedRune(first)
	}
}
