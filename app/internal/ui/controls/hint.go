package controls

import (
	"strings"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
)

// DrawHint paints lines of advice in the middle of an empty panel.
func DrawHint(c *paint.Canvas, text string) {
	style := look.Text(look.Current().Faint)
	var lines []string
	for line := range strings.Lines(text) {
		for i, word := range strings.Fields(line) {
			if last := len(lines) - 1; i > 0 && style.Width(lines[last]+" "+word) < c.Bounds().Max.X-12 {
				lines[last] += " " + word
			} else {
				lines = append(lines, word)
			}
		}
	}
	style.Align = paint.Middle
	for i, line := range lines {
		c.Text(line, c.Bounds().Centre().Add(paint.Pt(0, 20*(float64(i)-float64(len(lines)-1)/2))), style)
	}
}

// DrawEdge frames a surface, and shows whether it has the keyboard.
func DrawEdge(c *paint.Canvas, focused bool) {
	if p := look.Current(); focused {
		c.Frame(c.Bounds(), 1, p.Accent)
	} else {
		c.Frame(c.Bounds(), 1, p.Rule)
	}
}
