package look

import (
	"image/color"
	"testing"

	"sortie/app/internal/drawing/paint"
)

func TestLandAndSeaDifferInBothThemes(t *testing.T) {
	blueness := func(c color.NRGBA) int { return int(c.B) - int(c.R) }
	for _, p := range []*Palette{Light, Dark} {
		sea := paint.Mix(p.Land, p.Water, 0.7) // as faint as the base map ever draws it
		if got := blueness(sea) - blueness(p.Land); got < 30 {
			t.Errorf("the sea %v is only %d bluer than the land %v", sea, got, p.Land)
		}
	}
}
