package planning

import (
	"fmt"
	"slices"
	"time"

	"sortie/model"
	"sortie/model/internal/format"
	"sortie/model/internal/travel"
	"sortie/model/wording"
)

// assumptions says what any plan for the problem takes for granted.
func (p problem) assumptions() (all []string) {
	for i, vehicle := range p.team {
		legs := p.Vehicles[i].Legs
		all = append(all, p.waiting(vehicle), p.stranded(i), p.onReserve(i), p.outliers(legs), p.widening(legs))
		if wayOf(p.mission, vehicle).altitude > 0 {
			all = append(all, p.unknownLegs(legs))
		}
	}
	var distinct []string
	for _, text := range all {
		if text != "" && !slices.Contains(distinct, text) {
			distinct = append(distinct, text)
		}
	}
	return distinct
}

// waiting names a vehicle that was last known some time ago, and so is probably further on.
func (p problem) waiting(vehicle int) string {
	const worthSaying = 30 * time.Second
	m, last := p.mission, p.mission.Vehicles[vehicle].State
	if !last.Located || m.Now-last.Elapsed <= worthSaying {
		return ""
	}
	return fmt.Sprintf("%s is taken to have waited where it was for the last %s; "+
		"tick off what it has visited (--visited), or say where it is (--at)",
		wording.Vehicle(m, vehicle), format.RoughDuration(m.Now-last.Elapsed))
}

// stranded names one of the solver's vehicles if its battery will take it to the finish, but not to its base.
func (p problem) stranded(i int) string {
	v := p.Vehicles[i]
	if v.End < 0 || p.canLandAt(v, v.Base) || !p.canLandAt(v, v.End) {
		return ""
	}
	return fmt.Sprintf("%s has the endurance to reach “%s”, but not to return to the base",
		wording.Vehicle(p.mission, p.team[i]), p.places[v.End].Name)
}

// onReserve names one of the solver's vehicles if it can come down only by using its reserve.
func (p problem) onReserve(i int) string {
	v := p.mission.Vehicle(p.team[i])
	if !v.State.Located || p.Vehicles[i].FirstLimit <= limitOf(v, v.State.Left) {
		return ""
	}
	return wording.Vehicle(p.mission, p.team[i]) + " needs its reserve to land, and is sent straight there"
}

// outliers points out legs of a table that were probably meant as closed.
func (p problem) outliers(legs int) string {
	table, _ := p.networks[legs].(travel.Table)
	found := table.Outliers()
	if found.Count == 0 {
		return ""
	}
	text := fmt.Sprintf("the leg of %s from “%s” to “%s” is far beyond the others, which reach %s",
		model.FormatNumber(table[found.From][found.To]), p.places[found.From].Name, p.places[found.To].Name,
		model.FormatNumber(found.Usual))
	if found.Count > 1 {
		text += fmt.Sprintf(" (%d legs are so long)", found.Count)
	}
	return text + ". If a leg cannot be used, write “closed” in its cell: " +
		"a large number also raises the worth of every vote"
}

// widening says so if the legs go round simpler outlines than the zones have.
func (p problem) widening(legs int) string {
	widening := travel.Widening(p.networks[legs])
	if widening == 0 {
		return ""
	}
	unit := ""
	if p.mission.InMetres() {
		unit = "m"
	}
	return "the keep-out zones have so many corners that the route goes round simplified outlines, " +
		"which are never smaller and up to about " + format.Length(widening, unit) + " wider"
}

// unknownLegs says that the plan was chosen among fewer legs than there are.
func (p problem) unknownLegs(legs int) string {
	closed := 0
	for from, row := range p.Legs[legs] {
		for to, leg := range row[:from] {
			if travel.IsClosed(leg) || travel.IsClosed(p.Legs[legs][to][from]) {
				closed++
			}
		}
	}
	if closed == 0 {
		return ""
	}
	return fmt.Sprintf("the ground is unknown under or near %d of the ways between the places, "+
		"so the plan was chosen without them; add a terrain file that has it (--terrain)", closed)
}
