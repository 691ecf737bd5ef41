package mappanel

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/ui/controls"
	"sortie/model"
)

// mostTypedCorners is the longest outline that is offered as text.
const mostTypedCorners = 100

// askAboutZone lets a zone's name, size and position be typed.
func (p *Panel) askAboutZone(old model.Zone) {
	m := p.c.Mission()
	d := controls.NewDialog(p.window, 480, "Cancel")
	entries := &controls.Entries{Dialog: d}
	z := old
	rows := []controls.Row{entries.Text("Name", z.Name, "", func(text string) error {
		z.Name = text
		return nil
	})}
	shown := make([]string, min(len(old.Outline), mostTypedCorners))
	for i := range shown {
		shown[i] = p.c.Display().Position(m, old.Outline[i])
	}
	readOutline := func(text string) (err error) {
		z.Outline, err = parseOutline(m, text, shown, old.Outline)
		return err
	}
	radius := shownRadius(m, old)
	switch {
	case old.IsCircle():
		label := "Radius"
		if m.Frame == model.Geographic {
			label = "Radius (m)"
		}
		rows = append(rows, entries.Number(label, "", &radius), entries.Text("Centre", shown[0], "", readOutline))
	case len(old.Outline) <= mostTypedCorners:
		row := entries.Text("Corners", strings.Join(shown, "\n"), "One on each line", readOutline)
		if corners, ok := row.Input.(*controls.Field); ok {
			corners.MultiLine = true
			corners.SetMinRowsVisible(6)
		}
		rows = append(rows, row)
	}
	d.Add("OK", func() error {
		z, radius = old, shownRadius(m, old)
		if err := entries.Read(); err != nil {
			return err
		}
		if radius != shownRadius(m, old) {
			z.Radius = radius
		}
		i := slices.IndexFunc(m.Zones, func(other model.Zone) bool { return other.Name == old.Name })
		if err := p.c.Do(model.ChangeZone(old.Name, z)); err != nil {
			return err
		}
		p.Map.selectZone(p.c.Mission().Zones[i].Name)
		return nil
	})
	advice := controls.Paragraph("On the map, drag the selected zone to move it, or a handle to change its shape.",
		widget.LowImportance)
	d.Show("Keep-out zone", container.NewVBox(controls.Form(rows...), advice), entries.First)
}

func shownRadius(m model.Mission, z model.Zone) float64 {
	if m.Frame == model.Geographic {
		return math.Round(z.Radius*10) / 10
	}
	return z.Radius
}

// parseOutline reads a position from each line. One that is still as it was shown keeps all its digits.
func parseOutline(m model.Mission, text string, shown []string, old []model.Position) ([]model.Position, error) {
	var outline []model.Position
	for number, line := range strings.Split(text, "\n") {
		line = strings.TrimSpace(line)
		if i := slices.Index(shown, line); i >= 0 {
			outline = append(outline, old[i])
		} else if line != "" {
			at, err := m.ParsePosition(line)
			if err != nil {
				return nil, fmt.Errorf("line %d: %w", number+1, err)
			}
			outline = append(outline, at)
		}
	}
	return outline, nil
}
