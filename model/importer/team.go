package importer

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/internal/names"
	"sortie/model/internal/places"
	"sortie/model/internal/reading"
	"sortie/model/internal/team"
	"sortie/model/internal/words"
)

var teamNames = words.NewList("team, fleet, vehicles")

// teamReading is nil unless the sheet was given as the team, or has a column of vehicles
// and either the team's name or mostly its headings.
func (s *sheet) teamReading() *team.Reading {
	if !s.wants(Team) || s.labels != nil {
		return nil
	}
	r := team.Detect(s.view())
	if r == nil || s.choice.Role == Team {
		return r
	}
	unread, understood := r.Unread()
	if s.hasPositions() || !teamNames.Is(s.Name) && understood <= max(1, len(unread)) {
		return nil
	}
	return r
}

// importTeamAndLegs lets the team claim its own tables first, unless the places have yet to come from the mission's.
func (j *job) importTeamAndLegs(inputs []Input) {
	steps := []func([]Input){j.importTeam, j.importLegs}
	if len(j.mission.Places) == 0 {
		slices.Reverse(steps)
	}
	steps[0](inputs)
	if !j.failed() {
		steps[1](inputs)
	}
}

const noVehicles = "no column is headed Vehicle; the team's sheet has a row for each, under its call sign"

// importTeam replaces the mission's vehicles with those of a sheet.
func (j *job) importTeam(inputs []Input) {
	j.openFor(Team, inputs)
	isRead := false
	for _, s := range j.sheets {
		switch r := s.teamReading(); {
		case r == nil && s.wants(Team) && s.insists():
			j.add(s.whole(noVehicles))
		case r != nil && isRead:
			j.add(s.whole("this is a second sheet of vehicles; a mission has one team, so skip or remove the other"))
		case r != nil:
			isRead = true
			s.readTeam(r)
		}
	}
	if !j.failed() {
		j.checkNeeds(isRead)
	}
}

func (s *sheet) readTeam(r *team.Reading) {
	j := s.job
	if len(j.mission.Places) == 0 {
		j.add(s.whole("the team needs targets; add or import them first"))
		return
	}
	s.claim(Team)
	members := r.Apply(j.choices.Aircraft, s.answers())
	s.table.Grid = newGrid(s.Sheet).add(r.Table)
	if unread, _ := r.Unread(); unread != nil {
		j.warn(s.whole("these columns are not among the team's, and were not read: " + reading.Quoted(unread)))
	}
	var vehicles []model.Vehicle
	for _, member := range members {
		member.Base = s.baseOf(r, member)
		vehicles = append(vehicles, member.Vehicle)
		s.readFrom = append(s.readFrom, member.CallSign)
	}
	j.learnPlaces()
	tables := map[string]*model.PairTable{} // so that vehicles which name one table share it
	for i, member := range members {
		if name := r.Text(member.Row, team.Legs); name != "" && tables[name] == nil {
			tables[name] = s.ownLegs(r, member)
		}
		vehicles[i].Legs = tables[r.Text(member.Row, team.Legs)]
		for old := range j.mission.Vehicles {
			if names.Key(j.mission.Vehicle(old).CallSign) == names.Key(member.CallSign) {
				vehicles[i].State = j.mission.Vehicles[old].State
			}
		}
	}
	if !j.failed() {
		j.apply(s.source.name, model.SetVehicles(vehicles...))
	}
}

// baseOf finds a vehicle's base by its name, or adds one at a position.
func (s *sheet) baseOf(r *team.Reading, member team.Member) model.ID {
	j, text := s.job, r.Text(member.Row, team.Base)
	place, unknown := j.mission.Find(text)
	if text == "" || unknown == nil {
		return place.ID
	}
	if words.Base.Is(text) && (j.choices.Base != "" || j.mission.Base != 0) {
		return 0 // the mission's, wherever that is put
	}
	at, err := j.mission.ParsePosition(text)
	if err != nil {
		r.Fail(member.Row, team.Base, "the base is neither a place nor a position: "+unknown.Error())
		return 0
	}
	if i := slices.IndexFunc(j.mission.Places, func(p model.Place) bool { return p.At == at }); i >= 0 {
		return j.mission.Places[i].ID
	}
	name := "Base of " + member.CallSign
	if old, unknown := j.mission.Find(name); unknown == nil {
		j.apply(s.source.name, model.Move(old.ID, at))
	} else {
		j.apply(s.source.name, model.AddPlaces(model.Place{Name: name, At: at}))
	}
	place, _ = j.mission.Find(name)
	return place.ID
}

// ownLegs reads a vehicle's travel times, in seconds, from another sheet or from a file beside this one.
func (s *sheet) ownLegs(r *team.Reading, member team.Member) *model.PairTable {
	j, name := s.job, r.Text(member.Row, team.Legs)
	fail := func(text string) { r.Fail(member.Row, team.Legs, fmt.Sprintf(text, reading.Excerpt(name))) }
	at := slices.IndexFunc(j.sheets, func(other *sheet) bool {
		return names.Key(other.Name) == names.Key(name) ||
			other.alone && names.Key(other.source.name) == names.Key(name)
	})
	if at < 0 {
		source, err := ReadFile(filepath.Join(filepath.Dir(s.source.path), filepath.Base(name)))
		if err != nil || filepath.Base(name) != name {
			fail("there is no sheet “%s”, and no such file can be read beside this one")
			return nil
		}
		at = len(j.sheets)
		j.report.Beside = append(j.report.Beside, source.path)
		j.inputs = append(slices.Clip(j.inputs), Input{Source: source, Role: Legs})
		j.open(len(j.inputs)-1, j.inputs[len(j.inputs)-1])
	}
	if at == len(j.sheets) {
		return nil // opening it failed
	}
	squares := j.sheets[at].findSquares()
	if len(squares) != 1 {
		fail("“%s” needs one table, with the places down its side and along its top")
		return nil
	}
	return squares[0].travelTimes(member.CallSign)
}

// checkNeeds refuses an ability that no vehicle of a team's sheet has, as it may be misspelt.
// With no such sheet, it asks whether a column that is merely headed "Needs" lists abilities at all.
func (j *job) checkNeeds(hasTeam bool) {
	var abilities []string
	for _, v := range j.mission.Vehicles {
		abilities = append(abilities, v.Can.List()...)
	}
	all := model.Abilities(strings.Join(abilities, ","))
	for _, p := range j.arrived {
		if all.Cover(p.Needs) {
			continue
		}
		column, lack := p.reading.Column(places.Needs), "no vehicle can do “"+reading.Excerpt(string(p.Needs))+"”"
		switch {
		case !p.reading.Columns[column].Fixed && abilities == nil:
			p.reading.AskOfTask(column, places.Needs, lack)
			return
		case hasTeam && abilities != nil:
			p.sheet.view().Fail(p.Row, column, lack+"; the team has "+reading.Quoted(all.List()))
		case hasTeam:
			p.sheet.view().Fail(p.Row, column, lack+"; give the team's sheet a column headed Can")
		}
	}
}
