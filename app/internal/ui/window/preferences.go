package window

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"sortie/app/internal/drawing/look"
	"sortie/model"
	"sortie/model/geo"
	"sortie/model/wording"
)

// preferences are what Sortie remembers from one start to the next.
type preferences struct{ fyne.Preferences }

const (
	keyRecent   = "recent"
	keyFolder   = "folder"
	keyTheme    = "theme"
	keyUnit     = "unit"
	keyNotation = "notation"
	keyWidth    = "width"
	keyHeight   = "height"
	keyPaper    = "paper"
	keyFormat   = "export format"
	keyFirmware = "firmware"
)

func (p preferences) recent() []string { return p.StringList(keyRecent) }

func (p preferences) addRecent(path string) {
	const kept = 8
	others := slices.DeleteFunc(slices.Clone(p.recent()), func(old string) bool { return old == path })
	paths := append([]string{path}, others...)
	p.SetStringList(keyRecent, paths[:min(len(paths), kept)])
}

func (p preferences) display() wording.Display {
	return wording.Display{
		Unit:     wording.Unit(p.StringWithFallback(keyUnit, string(wording.Kilometres))),
		Notation: geo.Notation(p.StringWithFallback(keyNotation, string(geo.Degrees))),
	}
}

// formats are the endings of those last exported.
func (p preferences) formats() []string {
	return strings.Fields(p.StringWithFallback(keyFormat, briefingEnding))
}

// forNewMission gives a mission that was never saved the firmware last exported for, unless it came with a team.
func (p preferences) forNewMission(m model.Mission) model.Mission {
	if !slices.Equal(m.Vehicles, model.New(m.Frame).Vehicles) {
		return m
	}
	remember := func(a *model.Aircraft) { a.Firmware = model.Firmware(p.String(keyFirmware)) }
	m, _ = m.Apply(model.ChangeAircraft(remember)) // with none remembered, it stays as it is
	return m
}

// size is at first one that a 1366 by 768 screen holds with its title bar and task bar.
func (p preferences) size() fyne.Size {
	return fyne.NewSize(float32(p.FloatWithFallback(keyWidth, 1340)), float32(p.FloatWithFallback(keyHeight, 690)))
}

func (p preferences) setSize(size fyne.Size) {
	p.SetFloat(keyWidth, float64(size.Width))
	p.SetFloat(keyHeight, float64(size.Height))
}

const defaultTheme = "light"

var palettes = map[string]*look.Palette{"light": look.Light, "dark": look.Dark}

func (w *Window) applyTheme() {
	fyne.CurrentApp().Settings().SetTheme(look.NewTheme(palettes[w.prefs.StringWithFallback(keyTheme, defaultTheme)]))
}
