package exporter

import (
	"fmt"
	"image"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/findings"
	"sortie/model/internal/names"
	"sortie/model/profile"
	"sortie/model/wording"
)

// mostFlightMaps keeps a briefing to some seconds and some megabytes.
const mostFlightMaps = 100

// writeFlight is all that a crew needs for one flight, on one page if that can hold it.
func (b *briefing) writeFlight(f model.Flight) {
	flies := b.mission.Vehicles[f.Vehicle].Flies()
	b.writeFlightHead(f)
	b.writeFigures(f)
	b.paragraph(b.replacesWords(), labelPen)
	own := b.findingsFor(f)
	b.writeFindings(own)
	b.writeNotices(append(b.notesOf(f), noticesOf(own, findings.Assumed)...))
	b.writeChecklist(own.At(findings.Set))
	var ground profile.Profile
	if flies && len(b.mission.Terrain.Files) > 0 {
		ground, _ = profile.Of(b.ctx, b.mission, f) // a finding says why there is none
	}
	sequence := b.newTable("Sequence", b.sequenceRows(f))
	if len(b.flights) > mostFlightMaps {
		b.warn(fmt.Sprintf("the briefing has no map for each flight, as there are more than %d", mostFlightMaps))
	} else if b.hasFlightMaps() {
		following := sequence.height()
		if ground.Flights != nil && b.y+10+leastMapHeight+following+profileHeight < b.bottom {
			following += profileHeight
		}
		b.writeMap(following, b.mapOf(f))
	}
	sequence.print()
	if ground.Flights != nil {
		b.writeProfile(ground)
	}
}

const (
	chartHeight   = 130
	profileHeight = chartHeight + 70 // with its heading and verdict
)

func (b *briefing) writeProfile(over profile.Profile) {
	b.makeRoom(profileHeight)
	b.heading("Terrain")
	b.paragraph(over.Verdict()+" Trees, masts and wires are not checked.", bodyPen)
	b.y += 4
	if b.Profile != nil {
		b.writePicture(chartHeight, func(width, height int, scale float64) image.Image {
			return b.Profile(over, width, height, scale)
		})
	}
}

func (b *briefing) writeFlightHead(f model.Flight) {
	ink, width := b.colourOf(f), b.right-b.left-codeWidth-8
	with := pen{size: 17, bold: true, grey: ink.legibleGrey()}
	own := model.FlightsOf(b.flights, f.Vehicle)
	name := fmt.Sprint(wording.FlightName(b.mission, f), " of ", own[len(own)-1].Number)
	b.fillBox(b.left, b.y, width, codeHeight, ink)
	b.write(name, b.left+10, b.y+19, b.shrunk(with, name, width-20))
	with.size = 9
	b.write(isolated(b.fit(b.title(), width-30, with)), b.left+10, b.y+32, with)
	b.writeCode()
	b.y += codeHeight
}

// writeFigures gives the flight's times, length, height and reserve, large and in a row.
func (b *briefing) writeFigures(f model.Flight) {
	figures := slices.DeleteFunc(b.figuresOf(f), func(figure flightFigure) bool { return figure.value == "" })
	width := (b.right - b.left) / float64(max(4, len(figures)))
	for i, figure := range figures {
		x := b.left + float64(i)*width
		b.write(figure.label, x, b.y+15, faintPen)
		b.write(figure.value, x, b.y+30, b.shrunk(pen{size: 13, bold: true}, figure.value, width-6))
	}
	b.y += 37
	b.rule()
}

// writeChecklist gives each setting a box to tick.
func (b *briefing) writeChecklist(settings []string) {
	const indent = 14
	for i, setting := range settings {
		if i == 0 {
			b.heading("Set before flight")
		}
		b.makeRoom(2 * lineHeight)
		b.strokeWith(colour{}, 0.7)
		b.Rect(b.left+0.5, b.y+3, 7.5, 7.5, "D")
		for _, line := range b.wrap(asSentence(setting), b.right-b.left-indent, bodyPen) {
			b.y += lineHeight
			b.write(line, b.left+indent, b.y-1.5, bodyPen)
		}
		b.y += 2
	}
}

// sequenceRows begin with where the flight starts. "So far" counts from there.
func (b *briefing) sequenceRows(f model.Flight) (rows []printRow) {
	m, d := b.mission, b.Display
	start := startOf(f)
	before := f.Visits[0].Total - f.Visits[0].Leg
	knowsWay := b.knowsWay(f)
	hasBearings := knowsWay && m.Frame != model.Unmapped
	for i, v := range append([]model.Visit{start}, f.Visits...) {
		isLeg := i > 0
		row := printRow{cells: []printCell{
			wordsCell("Stop", b.stopCell(v).String()), {"Name", v.Place.Name, labelPen},
			wordsCell("Position", d.Position(m, v.Place.At)),
			figureCell("Bearing", onlyIf(isLeg && hasBearings, model.FormatBearing(wording.Bearing(m, v)))),
			figureCell("Leg", onlyIf(isLeg && knowsWay, d.Distance(m, v.Leg))),
			figureCell("So far", onlyIf(isLeg && knowsWay, d.Distance(m, v.Total-before))),
			figureCell("Leg time", onlyIf(isLeg && m.IsTimed(), model.FormatClock(v.Duration))),
			figureCell("Arrival", onlyIf(m.IsTimed(), wording.Arrival(m, v.Arrival))),
			figureCell("Stay", onlyIf(v.Dwell > 0, model.FormatDuration(v.Dwell))),
		}}
		row.remark = []printCell{{text: b.taskWords(v), with: bodyPen}}
		if !isLeg || v.Place.ID != start.Place.ID {
			details := names.Tidy(strings.Join(chosenDetails(v.Place, m.Printed), "; "))
			for paragraph := range strings.Lines(v.Place.Notes + "\n" + details) {
				row.remark = append(row.remark, printCell{text: paragraph, with: faintPen})
			}
		}
		if v.Via != nil {
			row.remark = append(row.remark, printCell{text: "On the way here, turn at: " + b.turns(v), with: faintPen})
		}
		rows = append(rows, row)
	}
	return rows
}
