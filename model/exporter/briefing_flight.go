package exporter

import (
	"fmt"
	"image"
	"slices"

	"sortie/model"
	"sortie/model/profile"
	"sortie/model/wording"
)

// writeFlight is all that a crew needs for one flight, on one page if that can hold it.
func (b *briefing) writeFlight(f model.Flight) error {
	b.writeFlightHead(f)
	b.writeFigures(f)
	cautions := b.cautionsOf(f)
	var over profile.Profile
	if len(b.mission.Terrain.Files) > 0 {
		var err error
		if over, err = profile.Of(b.ctx, b.mission, f); err != nil {
			cautions = append(cautions, "The ground was not checked: "+err.Error()+".")
		} else if over.TooLow() {
			cautions = append(cautions, "This flight is too low. See its terrain, after the sequence.")
		}
	}
	b.writeCautions(cautions)
	notes := b.notesOf(f)
	if slices.ContainsFunc(b.overviewCautions, func(c string) bool { return !slices.Contains(cautions, c) }) {
		notes = slices.Insert(notes, 0, notice{"Read first", "The cautions on page 1, which are for the whole plan."})
	}
	if b.sharedDetails != "" {
		notes = append(notes, notice{"All targets", b.sharedDetails})
	}
	b.writeNotices(notes, b.left, b.right-b.left)
	sequence := b.printedSequenceOf(f)
	if b.hasFlightMaps() {
		following := sequence.height()
		if over.Flights != nil && b.y+10+leastMapHeight+following+profileHeight < b.bottom {
			following += profileHeight
		}
		draw := func(width, height int, scale float64) image.Image {
			return b.FlightMap([]model.Flight{f}, width, height, scale)
		}
		if err := b.writeMap(b.mapHeight(following), draw); err != nil {
			return err
		}
	}
	sequence.print()
	if over.Flights != nil {
		b.writeProfile(f, over)
	}
	return b.ctx.Err()
}

func (b *briefing) writeFlightHead(f model.Flight) {
	const height = 38
	ink, width := b.colourOf(f), b.right-b.left-codeWidth-8
	with := pen{size: 17, bold: true}
	if ink.isDark() {
		with.grey = 255
	}
	own := model.FlightsOf(b.flights, f.Vehicle)
	name := fmt.Sprint(wording.FlightName(b.mission, f), " of ", own[len(own)-1].Number)
	b.fillBox(b.left, b.y, width, height, ink)
	b.write(name, b.left+10, b.y+19, with)
	with.size = 9
	b.write(isolated(b.fit(b.title(), width-30, with)), b.left+10, b.y+32, with)
	b.writeCode()
	b.y += height
}

// writeFigures gives the flight's times, length, height and reserve, large and in a row.
func (b *briefing) writeFigures(f model.Flight) {
	figures := b.figuresOf(f)
	width := (b.right - b.left) / float64(max(4, len(figures)))
	for i, figure := range figures {
		x, with := b.left+float64(i)*width, pen{size: 13, bold: true}
		with.size *= min(1, (width-6)/b.width(figure.value, with))
		b.write(figure.label, x, b.y+15, faintPen)
		b.write(figure.value, x, b.y+30, with)
	}
	b.y += 37
	b.rule(b.left, b.right)
}

// printedSequence is a flight's table of stops, with its lines broken so that its height is known.
type printedSequence struct {
	printTable[model.Visit]
	lines []printedStop
}

type printedStop struct {
	model.Visit
	name, notes []string
}

const nameColumn = 1

func (s printedStop) height() float64 { return float64(len(s.name)+len(s.notes))*noteHeight + 5 }

const noteHeight = 10.5

func (b *briefing) printedSequenceOf(f model.Flight) printedSequence {
	visits := append([]model.Visit{{Place: f.Visits[0].From, Arrival: f.Start}}, f.Visits...)
	s := printedSequence{printTable: newPrintTable(b, b.sequenceColumns(f), visits, nameColumn)}
	width := b.right - s.leftOf(nameColumn)
	for _, v := range visits {
		stop := printedStop{Visit: v}
		stop.name = inOneDirection(b.wrap(v.Place.Name, s.widths[nameColumn]-cellPadding, 8, labelPen))
		if v.Place.Dwell.IsSet && v.Number > 0 {
			stop.notes = []string{"Stay " + model.FormatDuration(v.Dwell) + "."}
		}
		// The first line has described the base, unless the flight starts in the air.
		if v.From.ID == 0 || v.Place.ID != visits[0].Place.ID {
			notes := inOneDirection(b.wrap(v.Place.Notes, width, mostLinesOfNotes, faintPen))
			stop.notes = slices.Concat(stop.notes, notes, b.wrap(b.details[v.Place.ID], width, 4, faintPen))
		}
		if v.Via != nil {
			stop.notes = append(stop.notes, b.wrap("On the way here, turn at: "+b.turns(v), width, 40, faintPen)...)
		}
		s.lines = append(s.lines, stop)
	}
	return s
}

const mostLinesOfNotes = 12

func (b *briefing) sequenceColumns(f model.Flight) []printColumn[model.Visit] {
	m, d := b.mission, b.Display
	var columns []printColumn[model.Visit]
	add := func(heading string, right bool, of func(model.Visit) string) {
		columns = append(columns, printColumn[model.Visit]{heading, right, of})
	}
	ofLeg := func(heading string, of func(model.Visit) string) {
		add(heading, true, func(v model.Visit) string {
			if v.From.ID == 0 {
				return ""
			}
			return of(v)
		})
	}
	add("Stop", false, func(v model.Visit) string { return b.stopCell(v).String() })
	add("Name", false, func(v model.Visit) string { return v.Place.Name })
	if m.Frame != model.Unmapped {
		add("Position", false, func(v model.Visit) string { return d.Position(m, v.Place.At) })
		ofLeg("Bearing", func(v model.Visit) string { return model.FormatBearing(wording.Bearing(m, v)) })
	}
	before := f.Visits[0].Total - f.Visits[0].Leg
	ofLeg("Leg", func(v model.Visit) string { return d.Distance(m, v.Leg) })
	ofLeg("So far", func(v model.Visit) string { return d.Distance(m, v.Total-before) })
	if m.IsTimed() {
		ofLeg("Leg time", func(v model.Visit) string { return model.FormatClock(v.Duration) })
		add("Arrival", true, func(v model.Visit) string { return wording.Arrival(m, v.Arrival) })
	}
	return columns
}

func (s printedSequence) height() float64 {
	height := float64(headingHeight + headerHeight)
	for _, stop := range s.lines {
		height += stop.height()
	}
	return height
}

func (s printedSequence) print() {
	s.makeRoom(headingHeight + headerHeight + s.lines[0].height())
	s.heading("Sequence")
	s.writeHeader()
	for _, stop := range s.lines {
		s.makeRoomForRow(stop.height())
		for i, c := range s.columns {
			text, with := c.of(stop.Visit), bodyPen
			if i == nameColumn {
				text, with = stop.name[0], labelPen
			}
			s.writeCell(i, text, with)
		}
		for i, line := range slices.Concat(stop.name[1:], stop.notes) {
			with := faintPen
			if i < len(stop.name)-1 {
				with = labelPen
			}
			s.write(line, s.leftOf(nameColumn), s.y+11+float64(i+1)*noteHeight, with)
		}
		s.endRow(stop.height())
	}
}
