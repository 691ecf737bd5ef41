package model

import (
	"encoding/hex"

	"sortie/model/internal/fingerprint"
)

// problemPrint is the fingerprint of all that decides which order is best. It alone
// says whether a plan is out of date. Places count by their position in the list,
// and not by ID or name, so it is the same after renaming, saving and opening.
//
// A new field of Mission that bears on the plan is added to one of the parts
// below. TestEveryFieldIsSavedAndClassed fails until the field has been classed.
type problemPrint struct {
	votes    fingerprint.Sum // the targets and their tally
	routes   fingerprint.Sum // which orders are allowed, and what each costs
	weighing fingerprint.Sum // the worth of a vote
}

func (m Mission) problemPrint() problemPrint {
	return problemPrint{
		votes:    fingerprint.Of(m.printVotes),
		routes:   fingerprint.Of(m.printRoutes),
		weighing: fingerprint.Of(m.printWeighing),
	}
}

// Fingerprint is equal for missions that pose the same problem, whatever their
// names, notes and ways of searching. It stays the same from release to release.
func (m Mission) Fingerprint() string {
	parts := m.problemPrint()
	whole := fingerprint.Of(func(w *fingerprint.Writer) {
		w.Sum("votes", parts.votes)
		w.Sum("routes", parts.routes)
		w.Sum("weighing", parts.weighing)
	})
	return hex.EncodeToString(whole[:])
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
	m.printVotes(w)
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
	for _, p := range m.Places {
		w.Text("name", p.Name)
	}
}

func (m Mission) printVotes(w *fingerprint.Writer) {
	for _, p := range m.Places {
		w.Mark("place")
		w.Flag("base", p.ID == m.Base)
		w.Flag("finish", p.ID == m.Rules.Finish)
		w.Flag("left out", p.LeftOut)
		w.Flag("visited", p.Visited)
	}
	w.Flag("unranked last", m.Settings.UnrankedLast)
	ids := m.placeIDs()
	for _, b := range m.Ballots {
		if b.LeftOut {
			continue
		}
		w.Number("weight", b.Weight)
		if b.Kind != Ranking {
			w.Sum("pairs", m.printTable(b.Pairs, ids))
			continue
		}
		for i, p := range m.Places {
			w.Integer("at", int64(i+1))
			w.Number("rank", b.Rank(p.ID))
		}
	}
}

func (m Mission) printRoutes(w *fingerprint.Writer) {
	limited := m.Flying.Endurance > 0
	timed := limited || m.hasFleet()
	w.Text("frame", string(m.Frame))
	for _, p := range m.Places {
		m.printPosition(w, p.At)
		if timed {
			w.Duration("dwell", m.DwellAt(p))
		}
	}
	if m.Legs != nil {
		w.Sum("legs", m.printTable(m.Legs, m.placeIDs()))
	}
	m.printRules(w)
	for _, z := range m.Zones {
		w.Mark("zone")
		w.Number("radius", z.Radius)
		w.Number("margin", m.Margin)
		for _, corner := range z.Outline {
			m.printPosition(w, corner)
		}
	}
	for _, area := range m.ZoneAreas { // they decide the plan's warnings, which quote the file
		w.Text("zones of", area.File)
		w.Number("margin", m.Margin)
		for _, corner := range area.Outline {
			m.printPosition(w, corner)
		}
	}
	m.printVehicles(w)
	if m.Flying.WindSpeed > 0 {
		w.Number("wind speed", m.Flying.WindSpeed)
		w.Number("wind from", m.Flying.WindFrom)
	}
	if !m.air().IsStill() {
		w.Number("top speed", m.Flying.TopSpeed)
	}
	if limited {
		w.Duration("endurance", m.Flying.Endurance)
		w.Number("reserve", m.Flying.Reserve)
		w.Number("climb", m.climbSeconds())
		w.Duration("turnaround", m.Flying.Turnaround)
	}
	if timed || !m.air().IsStill() {
		w.Number("speed", m.Speed())
	}
	if m.pricesClimbs() {
		m.printTerrain(w)
	}
}

// printVehicles has, for several, what decides who arrives first: their clocks and their climbs.
func (m Mission) printVehicles(w *fingerprint.Writer) {
	for vehicle := range m.Vehicles() {
		u := m.UnderwayOf(vehicle)
		if m.hasFleet() {
			w.Mark("vehicle")
			w.Flag("withdrawn", u.Withdrawn)
			w.Duration("ahead", u.Elapsed-m.Now())
			w.Number("climb", m.climbSecondsTo(m.AltitudeOf(vehicle)))
		}
		if u.Located {
			w.Mark("under way")
			m.printPosition(w, u.At)
		}
		w.Duration("endurance left", u.Left)
	}
}

// printTerrain has the files' names alone. A change within one shows in the figures, when a mission is opened.
func (m Mission) printTerrain(w *fingerprint.Writer) {
	w.Mark("follow terrain")
	for _, file := range m.Terrain.Files {
		w.Text("file", file)
	}
	w.Number("clearance", m.Terrain.Clearance)
	w.Number("altitude", m.Flying.Altitude)
	w.Number("climb rate", m.Flying.Climb)
	w.Number("speed", m.Speed())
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
func (m Mission) printTable(t *PairTable, ids fingerprint.Sum) fingerprint.Sum {
	write := func(w *fingerprint.Writer) {
		index := m.positionsOf(m.Places)
		for p := range t.All() {
			from, to := index[p.From], index[p.To]
			if from >= 0 && to >= 0 && (p.Value != 0 || t == m.Legs) {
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
