package mappanel

import (
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controls"
)

// drawMapFileHint is one quiet line, until the mission has a target or something to lie on.
func (m *Map) drawMapFileHint(c *paint.Canvas) {
	const text = "For streets offline, drop a region's map file here. See Maps… > Where to get a map."
	g := &m.panel.layers
	if !m.view.Geographic || g.path != "" || g.online != nil || len(m.c.Mission().Places) > 1 {
		return
	}
	p := look.Current()
	style := paint.Style{Size: 12, Ink: p.Faint, Align: paint.Middle}
	fitted := style.Fit(text, c.Bounds().Max.X-28)
	width := style.Width(fitted) + 20
	box := paint.Box(c.Bounds().Centre().X-width/2, c.Bounds().Max.Y-76, width, 24)
	c.Rounded(box, 12, paint.Faded(p.Paper, 0.9))
	c.Text(fitted, box.Centre(), style)
}

func (p *Panel) explainMapFiles() {
	content := container.NewVBox()
	for _, text := range []string{
		"One file holds a region's streets, buildings, water and names. Fetch it while you have a network, " +
			"then drop it on the window.",
		"A country or a province: at download.geofabrik.de, choose the region and take its Shortbread " +
			"vector tiles (.mbtiles), not the raw data (.osm.pbf).",
		"Any area: cut a .pmtiles file from the world map at maps.protomaps.com/builds, with the free " +
			"program pmtiles. The manual has the command.",
		"OpenMapTiles files (.mbtiles) work too.",
	} {
		content.Add(controls.Paragraph(text, widget.MediumImportance))
	}
	controls.NewDialog(p.window, 560, "Close").Show("Where to get a map", content, nil)
}
