package model

import (
	"encoding/hex"
	"time"

	"sortie/model/internal/fingerprint"
)

// Fingerprint stands for all that decides a plan and its times. It alone says whether
// a plan is out of date. Places count by their position in the list, and not by ID or
// name, so it is the same after renaming, saving and opening, and from release to release.
//
// A new field of Mission that bears on the plan is added to one of the parts
// below. TestEveryFieldIsSavedAndClassed fails until the field has been classed.
type Fingerprint struct {
	votes      fingerprint.Sum // the targets and their tally
	routes     fingerprint.Sum // the places, their legs and the order rules
	conditions fingerprint.Sum // the vehicles, the day, the zones and the ground
	weighing   fingerprint.Sum // the worth of a vote
	isPlain    bool
}

// Fingerprint takes O(ballots · n).
func (m Mission) Fingerprint() Fingerprint {
	return Fingerprint{
		votes: m.votesPrint(), routes: fingerprint.Of(m.printRoutes),
		conditions: fingerprint.Of(m.printConditions), weighing: fingerprint.Of(m.printWeighing), isPlain: m.IsPlain(),
	}
}

// AtAnyBalance is for a plan with a gamma of its own. Adopt ties it to the settings of that time.
func (f Fingerprint) AtAnyBalance() Fingerprint {
	f.weighing = fingerprint.Sum{}
	return f
}

// Problem is equal for missions in which the same plan is best, and so a proof for one holds for the other.
func (f Fingerprint) Problem() string {
	whole := fingerprint.Of(func(w *fingerprint.Writer) {
		w.Sum("votes", f.votes)
		w.Sum("routes", f.routes)
		w.Sum("weighing", f.weighing)
		if !f.isPlain {
			w.Sum("conditions", f.conditions)
		}
	})
	return hex.EncodeToString(whole[:])
}

// Times is equal for missions in which the same routes take the same times.
func (f Fingerprint) Times() string { return hex.EncodeToString(f.conditions[:]) }

// IsPlain reports whether this is the paper's own problem, with order rules at most: one flight from
// the base to every target, in which each leg costs its length. Times then follow from a plan, and decide nothing.
func (m Mission) IsPlain() bool {
	v := m.Vehicle(0)
	isPlain := len(m.Vehicles) == 1 && v.Endurance == 0 && v.Legs == nil && v.Base == m.Base && !v.From.IsSet() &&
		!v.State.Located && m.AirOf(v).IsStill() && len(m.Zones) == 0 && !m.Terrain.Follow && !m.LeavesOver()
	isPlain = isPlain && v.Kind != FixedWing // whose pattern may lengthen a leg
	for _, p := range m.Places {
		isPlain = isPlain && !p.NotBefore.IsSet() && !p.Due.IsSet() && p.Needs == ""
	}
	return isPlain
}

// HasSameVotes reports whether two states of a mission have the same targets,
// experts and votes.
func (m Mission) HasSameVotes(o Mission) bool {
	return fingerprint.Of(m.printPanel) == fingerprint.Of(o.printPanel)
}

// Fits reports whether two states of a mission have the same places, legs, votes
// and rules, so that a Study of one serves the other.
func (m Mission) Fits(o Mission) bool {
	return fingerprint.Of(m.printStudy) == fingerprint.Of(o.printStudy)
}

// printPanel adds to the votes what a Consensus refers to them by.
func (m Mission) printPanel(w *fingerprint.Writer) {
	w.Sum("votes", m.votesPrint())
	w.Sum("places", m.placeIDs())
	for _, b := range m.Ballots {
		w.Text("expert", b.Expert)
		w.Text("kind", string(b.Kind))
	}
}

// printStudy has the names too, as a Study's errors quote them.
func (m Mission) printStudy(w *fingerprint.Writer) {
	m.printPanel(w)
	m.printRoutes(w)
	m.printConditions(w)
	for _, p := range m.Places {
		w.Text("name", p.Name)
	}
}

// ballotPrints saves reading millions of ranks again after an edit that left them alone.
var ballotPrints fingerprint.Cache[Ballot]

func (m Mission) votesPrint() fingerprint.Sum {
	if len(m.Ballots) == 0 {
		return fingerprint.Of(m.printVotes)
	}
	besides := fingerprint.Of(func(w *fingerprint.Writer) {
		m.printTargets(w)
		w.Sum("places", m.placeIDs())
		w.Integer("ballots", int64(len(m.Ballots)))
	})
	return ballotPrints.Of(&m.Ballots[0], besides, m.printVotes)
}

func (m Mission) printTargets(w *fingerprint.Writer) {
	for _, p := range m.Places {
		w.Mark("place")
		w.Flag("base", m.IsBase(p.ID))
		w.Flag("finish", p.ID == m.Rules.Finish)
		w.Flag("left out", p.LeftOut)
		w.Flag("visited", p.Visited)
	}
	w.Flag("unranked last", m.Settings.UnrankedLast)
}

func (m Mission) printVotes(w *fingerprint.Writer) {
	m.printTargets(w)
	ids := m.placeIDs()
	for _, b := range m.Ballots {
		if b.LeftOut {
			continue
		}
		w.Number("weight", b.Weight)
		if b.Kind != Ranking {
			w.Sum("pairs", m.printTable(b.Pairs, ids, false))
			continue
		}
		for i, p := range m.Places {
			w.Integer("at", int64(i+1))
			w.Number("rank", b.Rank(p.ID))
		}
	}
}

func (m Mission) printRoutes(w *fingerprint.Writer) {
	w.Text("frame", string(m.Frame))
	for _, p := range m.Places {
		m.printPosition(w, p.At)
	}
	if m.Legs != nil {
		w.Sum("legs", m.printTable(m.Legs, m.placeIDs(), true))
	}
	m.printRules(w)
}

func (m Mission) printConditions(w *fingerprint.Writer) {
	w.Duration("now", m.Now)
	w.Flag("leave over", m.Flying.LeaveOver)
	m.printMoment(w, "end", m.Flying.End)
	if m.Flying.WindSpeed > 0 {
		w.Number("wind speed", m.Flying.WindSpeed)
		w.Number("wind from", m.Flying.WindFrom)
	}
	for _, p := range m.Places {
		m.printTask(w, p)
	}
	for vehicle := range m.Vehicles {
		m.printVehicle(w, vehicle)
	}
	for _, z := range m.Zones {
		w.Mark("zone")
		w.Number("radius", z.Radius)
		for _, corner := range z.Outline {
			m.printPosition(w, corner)
		}
	}
	if m.Terrain.Follow {
		w.Mark("follow terrain")
	}
	if m.TimesDependOnGround() {
		w.Number("clearance", m.Terrain.Clearance)
		w.Integer("files", int64(len(m.Terrain.Files))) // which they are is for Plan.Ground to say
	}
}

func (m Mission) printTask(w *fingerprint.Writer, p Place) {
	w.Mark("task")
	w.Duration("dwell", m.DwellAt(p))
	w.Flag("photo", m.PhotoAt(p))
	m.printMoment(w, "not before", p.NotBefore)
	m.printMoment(w, "due", p.Due)
	w.Number("worth", p.Worth.Or(1))
	w.Flag("must", p.Must)
	w.Text("needs", string(p.Needs))
}

func (m Mission) printVehicle(w *fingerprint.Writer, vehicle int) {
	v := m.Vehicle(vehicle)
	w.Text("vehicle", string(v.Kind))
	w.Text("firmware", v.Craft().Firmware)
	w.Number("speed", v.Speed)
	w.Number("top speed", v.TopSpeed)
	w.Number("climb", v.Climb.Value)
	w.Duration("endurance", v.Endurance)
	w.Duration("reserve", v.ReserveTime())
	w.Duration("turnaround", v.Turnaround.Value)
	w.Integer("base", int64(m.indexOf(v.Base)+1))
	w.Number("altitude", v.Altitude)
	m.printMoment(w, "from", v.From)
	m.printMoment(w, "until", v.Until)
	w.Text("can", string(v.Can))
	if len(m.Zones) > 0 {
		w.Number("margin", m.MarginOf(vehicle))
	}
	if v.Legs != nil {
		w.Sum("legs", m.printTable(v.Legs, m.placeIDs(), true))
	}
	if v.State.Located {
		m.printPosition(w, v.State.At)
	}
	if !m.CanLocate(vehicle) {
		w.Integer("over", int64(m.indexOf(v.State.Over)+1))
	}
	w.Duration("left", v.State.Left)
	w.Duration("elapsed", v.State.Elapsed)
	w.Integer("flights over", int64(v.State.FlightsOver))
	w.Flag("withdrawn", v.State.Withdrawn)
}

// printMoment is to the second, as the last digits of a sunset differ between processors.
func (m Mission) printMoment(w *fingerprint.Writer, name string, t Moment) {
	since, err := m.Since(t)
	w.Flag(name, t.IsSet())
	w.Flag("unplaced", err != nil)
	w.Duration("at", since.Round(time.Second))
}

func (m Mission) printPosition(w *fingerprint.Writer, at Position) {
	w.Mark("position")
	if m.Frame != Unmapped {
		w.Number("x", at.X)
		w.Number("y", at.Y)
	}
}

func (m Mission) printRules(w *fingerprint.Writer) {
	place := func(name string, id ID) { w.Integer(name, int64(m.indexOf(id)+1)) }
	for _, pair := range m.Rules.Before {
		place("earlier", pair[0])
		place("later", pair[1])
	}
	place("first", m.Rules.First)
	place("last", m.Rules.Last)
	w.Flag("open", m.Rules.Open)
}

func (m Mission) printWeighing(w *fingerprint.Writer) {
	s := m.Settings
	w.Text("rule", string(s.GammaRule))
	w.Number("balance", s.Balance)
	switch s.GammaRule {
	case FixedGamma:
		w.Number("gamma", s.Gamma)
	case PaperGamma:
		w.Integer("seed", s.Seed)
	}
}

// placeIDs sums which places the mission has.
func (m Mission) placeIDs() fingerprint.Sum {
	return fingerprint.Of(func(w *fingerprint.Writer) {
		for _, p := range m.Places {
			w.Integer("id", int64(p.ID))
		}
	})
}

// tablePrints saves reading millions of pairs again after an edit that left them alone.
var tablePrints fingerprint.Cache[PairTable]

// printTable sums the pairs among the mission's places. A vote of zero is the same
// as none, but a leg of zero is not.
func (m Mission) printTable(t *PairTable, ids fingerprint.Sum, isLegs bool) fingerprint.Sum {
	write := func(w *fingerprint.Writer) {
		index := m.IndicesIn(m.Places)
		for p := range t.All() {
			from, to := index[p.From], index[p.To]
			if from >= 0 && to >= 0 && (p.Value != 0 || isLegs) {
				w.Integer("at", int64(from*len(m.Places)+to+1))
				w.Number("is", p.Value)
			}
		}
	}
	if t == nil {
		return fingerprint.Of(write)
	}
	return tablePrints.Of(t, ids, write)
}
