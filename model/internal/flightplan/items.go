package flightplan

import (
	"math"

	"sortie/model"
	"sortie/model/internal/autopilot"
)

// Command is one of MAVLink's.
type Command int

// The commands.
const (
	FlyTo        Command = 16
	Circle       Command = 19
	Return       Command = 20
	Land         Command = 21
	TakeOff      Command = 22
	CircleDown   Command = 31
	Delay        Command = 93
	ChangeSpeed  Command = 178
	StartLanding Command = 189
	AimGimbal    Command = 205
	TakePhoto    Command = 2000
)

// MAVLink's frames, and its kinds of speed.
const (
	frameMission, frameAboveHome = 2, 3

	throughAir, overGround, ofClimb, ofDescent = 0, 1, 2, 3
)

// Item is MAVLink's term for one command to an autopilot.
type Item struct {
	Command Command
	Frame   int
	Params  [4]float64
	At      model.Position
	Height  float64
}

type items []Item

func (l *items) order(command Command, params ...float64) {
	item := Item{Command: command, Frame: frameMission}
	copy(item.Params[:], params)
	*l = append(*l, item)
}

// place adds a command with a position. ArduPilot reads a height of exactly 0 as "keep the height".
func (l *items) place(command Command, at model.Position, height float64, params ...float64) {
	const least = 0.1
	if math.Abs(height) < least && command != Land {
		height = least
	}
	item := Item{Command: command, Frame: frameAboveHome, At: at, Height: height}
	copy(item.Params[:], params)
	*l = append(*l, item)
}

func (l *items) speed(kind, speed float64) {
	const sameThrottle, least = -1, 0.1
	l.order(ChangeSpeed, kind, max(least, math.Round(speed*100)/100), sameThrottle)
}

func (l *items) aimDown() {
	const pitch, byMAVLink = -90, 2
	*l = append(*l, Item{Command: AimGimbal, Frame: frameMission, Params: [4]float64{pitch}, Height: byMAVLink})
}

func (l *items) photo() {
	const count = 1
	l.order(TakePhoto, 0, 0, count)
}

// holds gives a time in whole seconds, in as many parts as an autopilot needs to store it.
func holds(seconds float64) (parts []float64) {
	const longest = 65_535
	for seconds = math.Round(seconds); seconds > longest; seconds -= longest {
		parts = append(parts, longest)
	}
	return append(parts, seconds)
}

// Items are the commands that fly the route. Each segment has its speed, as a pause clears the last one.
func (r Route) Items() []Item {
	if r.Craft.FixedWing {
		return r.wingItems()
	}
	return r.multirotorItems()
}

// multirotorItems fly home by waypoints, since the return command has its own speed, height and straight line.
func (r Route) multirotorItems() (l items) {
	takesRates := r.Craft.Firmware == autopilot.ArduPilot && r.Craft.Climb > 0
	if takesRates {
		l.speed(ofClimb, r.Craft.Climb)
		l.speed(ofDescent, r.Craft.Climb)
	}
	if start := r.Way[0]; TakesOff(r.Flight) {
		l.place(TakeOff, start.At, start.Height)
	} else if r.Way[1].Rise != 0 { // the first slope is clear only from this height
		l.place(FlyTo, start.At, start.Height)
	}
	if r.HasPhotos() {
		l.aimDown()
	}
	for _, w := range r.Way[1:] {
		if takesRates { // it slows down for a slope by itself, and loses time if it is told to
			l.speed(overGround, w.Speed)
		} else {
			l.speed(overGround, r.Craft.Pace(w.Segment))
		}
		l.hover(w)
	}
	if !Lands(r.Flight) {
		return l
	}
	// An autopilot lands at its own rate, so it is first brought down as far as is safe.
	end := r.Way[len(r.Way)-1]
	if low := r.Pad.Ground + r.Pad.Hover; r.Pad.Hover > 0 && low < end.Height && (takesRates || !r.Returns()) {
		l.place(FlyTo, end.At, low)
	}
	if r.Returns() { // on the very spot of the take-off
		l.order(Return)
	} else {
		l.place(Land, end.At, r.Pad.Ground)
	}
	return l
}

func (l *items) hover(w Waypoint) {
	const shutter = 1 // second, without which it would leave as the photo is taken
	if w.Photo {
		w.Hold -= shutter
	}
	for _, seconds := range holds(w.Hold) {
		l.place(FlyTo, w.At, w.Height, seconds)
	}
	if w.Photo {
		l.photo()
		l.order(Delay, shutter, -1, -1, -1)
	}
}

func (r Route) wingItems() (l items) {
	if start := r.Way[0]; r.TakeOff != nil {
		const pitch = 15 // degrees
		l.place(TakeOff, start.At, start.Height, pitch)
		// The take-off ends wherever the height is reached, and the first leg is clear only from here.
		l.place(FlyTo, start.At, start.Height)
	}
	if r.HasPhotos() {
		l.aimDown()
	}
	for i, w := range r.Way[1:] {
		// PX4's failsafe lands from this mark. ArduPlane will not arm with one.
		if r.Approach != nil && i == len(r.Way)-2 && r.Craft.Firmware == autopilot.PX4 {
			l.order(StartLanding)
		}
		l.speed(throughAir, w.Airspeed)
		l.passOrCircle(w, r.Craft)
	}
	if a := r.Approach; a != nil {
		const awaitHeading, leaveAtTangent = 1, 1
		radius := r.Craft.Radius()
		if !a.Clockwise {
			radius = -radius
		}
		l.speed(throughAir, r.Craft.Speed)
		l.place(CircleDown, r.Way[len(r.Way)-1].At, a.Height, awaitHeading, radius, 0, leaveAtTangent)
		l.place(Land, a.To, r.Pad.Ground)
	}
	return l
}

func (l *items) passOrCircle(w Waypoint, craft autopilot.Craft) {
	const overhead = 10 // metres; by default it would turn away up to 90 m early
	switch isSlowed := w.Airspeed < craft.Speed-0.01; {
	case w.Photo || w.IsStop && w.Hold == 0:
		l.place(FlyTo, w.At, w.Height, 0, overhead)
	case w.Hold == 0 || w.Circle != w.At || isSlowed:
		l.place(FlyTo, w.At, w.Height)
	}
	if w.Photo {
		l.photo()
	}
	if w.Hold == 0 {
		return
	}
	l.speed(throughAir, craft.Speed) // a circle has the wind from every side
	for _, seconds := range holds(w.Hold) {
		l.place(Circle, w.Circle, w.Height, max(1, seconds), 0, craft.Radius())
	}
	if w.Circle != w.At { // the next leg is clear only from here
		l.place(FlyTo, w.At, w.Height)
	}
}
