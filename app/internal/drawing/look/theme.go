package look

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"sortie/app/internal/drawing/paint"
)

// Theme is compact enough for a small laptop.
type Theme struct {
	fyne.Theme
	palette *Palette
}

// NewTheme uses a palette; with nil it follows the system between Light and Dark.
func NewTheme(p *Palette) *Theme { return &Theme{theme.DefaultTheme(), p} }

func (t *Theme) paletteFor(variant fyne.ThemeVariant) *Palette {
	switch {
	case t.palette != nil:
		return t.palette
	case variant == theme.VariantDark:
		return Dark
	}
	return Light
}

// Current is the palette on show.
func Current() *Palette {
	settings := fyne.CurrentApp().Settings()
	if t, ok := settings.Theme().(*Theme); ok {
		return t.paletteFor(settings.ThemeVariant())
	}
	return Light
}

// Color implements fyne.Theme.
func (t *Theme) Color(name fyne.ThemeColorName, variant fyne.ThemeVariant) color.Color {
	p := t.paletteFor(variant)
	switch name {
	case theme.ColorNameBackground, theme.ColorNameOverlayBackground:
		return p.Window
	case theme.ColorNameInputBackground, theme.ColorNameMenuBackground:
		return p.Paper
	case theme.ColorNameButton, theme.ColorNameHeaderBackground:
		return paint.Mix(p.Header, p.Rule, 0.3)
	case theme.ColorNameDisabledButton:
		return paint.Mix(p.Header, p.Window, 0.4)
	case theme.ColorNameForeground:
		// Fyne draws a menu's shortcuts at the low byte of 95% of this alpha. Full
		// opacity would leave them unreadable; this is as opaque, and gives 200.
		r, g, b, _ := p.Ink.RGBA()
		return color.RGBA64{uint16(r), uint16(g), uint16(b), 0xff90}
	case theme.ColorNamePlaceHolder:
		return p.Faint
	case theme.ColorNameDisabled:
		return paint.Mix(p.Faint, p.Window, 0.25)
	case theme.ColorNameSeparator, theme.ColorNameInputBorder:
		return p.Rule
	case theme.ColorNamePrimary, theme.ColorNameHyperlink:
		return p.Accent
	case theme.ColorNameFocus, theme.ColorNameSelection:
		return paint.Faded(p.Accent, 0.3)
	case theme.ColorNameForegroundOnPrimary, theme.ColorNameForegroundOnError, theme.ColorNameForegroundOnWarning:
		return paint.Legible(p.Accent)
	case theme.ColorNameSuccess:
		return p.Good
	case theme.ColorNameWarning:
		return p.Warning
	case theme.ColorNameError:
		return p.Bad
	}
	if p == Dark {
		return t.Theme.Color(name, theme.VariantDark)
	}
	return t.Theme.Color(name, theme.VariantLight)
}

// Size implements fyne.Theme.
func (t *Theme) Size(name fyne.ThemeSizeName) float32 {
	switch name {
	case theme.SizeNameText:
		return TextSize
	case theme.SizeNameInnerPadding:
		return 6
	case theme.SizeNameInlineIcon:
		return 18
	case theme.SizeNameLineSpacing:
		return 2
	}
	return t.Theme.Size(name)
}
