package importer

import (
	"fmt"
	"slices"

	"sortie/model"
	"sortie/model/internal/names"
	"sortie/model/internal/workbook"
	"sortie/model/wording"
)

// applyPlaces applies the renames on any sheet, and the other edits of the sheet of targets.
func (r *reopening) applyPlaces() {
	t := placeRows{placeColumns: noColumns}
	if r.targets != nil {
		t = r.readPlaceRows()
	} else {
		for _, p := range r.stored.Places {
			t.rows = append(t.rows, placeRow{Place: p})
		}
	}
	if r.failed() {
		return
	}
	inSquares := r.renamesInSquares()
	r.matchRenamedRows(t, inSquares)
	r.applyRenames(t, inSquares)
	rulesBefore := wording.Rules(r.mission)
	r.applyDeletions(t)
	r.applyCells(t)
	r.applyAdditions(t)
	r.applyDetails(t)
	if t.role >= 0 && !r.failed() {
		r.applyRoles(t)
	}
	rulesAfter := wording.Rules(r.mission)
	for _, rule := range rulesBefore {
		if !slices.Contains(rulesAfter, rule) {
			r.say("this rule no longer applies, and was dropped: " + rule)
		}
	}
	if !slices.IsSortedFunc(t.rows, func(a, b placeRow) int { return int(a.ID - b.ID) }) {
		r.say("the targets stand in another order, which changes nothing; the mission keeps its own")
	}
	r.keepFormerNames(inSquares)
}

// applyRenames prefers the name on the sheet of targets, where sheets disagree.
func (r *reopening) applyRenames(t placeRows, inSquares []rename) {
	inUse := names.Set{}
	for _, p := range t.rows {
		inUse.Add(p.Name)
	}
	var edits []model.Edit
	for _, p := range t.rows {
		old, isStored := r.stored.Place(p.ID)
		if !isStored {
			continue
		}
		name := p.Name
		for _, other := range inSquares {
			switch {
			case other.id != p.ID || inUse.Has(other.name):
			case name == old.Name:
				name = other.name
				inUse.Add(name)
			default:
				r.say(fmt.Sprintf("“%s” on another sheet was taken for “%s”", other.name, name))
			}
		}
		if !workbook.SameText(name, old.Name) {
			edits = append(edits, model.Rename(p.ID, name))
			r.say(fmt.Sprintf("“%s” was renamed “%s”, and keeps its votes and rules", old.Name, name))
		}
	}
	r.apply(r.source.name, edits...)
}

// keepFormerNames lets the other sheets go on calling a place by a name that it had,
// and passes over the places that were deleted.
func (r *reopening) keepFormerNames(inSquares []rename) {
	former := slices.Clone(inSquares)
	for _, p := range r.stored.Places {
		former = append(former, rename{p.ID, p.Name})
	}
	current := idsByName(r.mission.Places)
	var matches []Match
	for _, n := range former {
		if current[names.Key(n.name)] == 0 {
			now, _ := r.mission.Place(n.id)
			matches = append(matches, Match{Name: n.name, Place: now.Name})
		}
	}
	r.matches = append(matches, r.matches...)
}

func (r *reopening) applyDeletions(t placeRows) {
	kept := map[model.ID]bool{}
	for _, p := range t.rows {
		kept[p.ID] = true
	}
	var ids []model.ID
	var deleted []string
	for _, p := range r.stored.Places {
		if !kept[p.ID] {
			ids = append(ids, p.ID)
			deleted = append(deleted, p.Name)
		}
	}
	r.apply(r.source.name, model.Delete(ids...))
	r.sayOf("deleted, with any votes and legs", deleted)
}

// applyCells applies the positions and notes of the stored places.
func (r *reopening) applyCells(t placeRows) {
	var edits []model.Edit
	var moved, noted []string
	for _, p := range t.rows {
		old, isStored := r.mission.Place(p.ID)
		if isStored && t.located() && !isAt(p.At, old.At) {
			edits = append(edits, model.Move(p.ID, p.At))
			moved = append(moved, old.Name)
		}
		if isStored && t.notes >= 0 && !workbook.SameText(p.Notes, old.Notes) {
			edits = append(edits, model.SetNotes(p.ID, p.Notes))
			noted = append(noted, old.Name)
		}
	}
	r.apply(r.source.name, edits...)
	r.sayOf("moved", moved)
	r.sayOf("notes changed", noted)
}

// applyAdditions adds the new places, and gives their rows their IDs.
func (r *reopening) applyAdditions(t placeRows) {
	var places []model.Place
	var added []string
	for _, p := range t.rows {
		if p.ID != 0 {
			continue
		}
		if !t.located() && r.stored.Frame != model.Unmapped {
			r.targets.fail(p.row, t.name, fmt.Sprintf("“%s” is new, and needs a position", p.Name))
		}
		places = append(places, p.Place)
		added = append(added, p.Name)
	}
	r.apply(r.source.name, model.AddPlaces(places...))
	r.sayOf("added", added)
	ids := idsByName(r.mission.Places)
	for i, p := range t.rows {
		if p.ID == 0 {
			t.rows[i].ID = ids[names.Key(p.Name)]
		}
	}
}

func (r *reopening) applyRoles(t placeRows) {
	base, finish := r.onlyRowWith(t, workbook.Base), r.onlyRowWith(t, workbook.Finish)
	if base == 0 && r.mission.Base != 0 {
		r.add(r.targets.whole("no place has the role “base”; give it to one"))
	}
	if r.failed() {
		return
	}
	before := r.mission
	if base == 0 {
		r.say("the base was deleted; choose another")
	} else if base != before.Base {
		r.apply(r.source.name, model.SetBase(base))
	}
	if finish != r.mission.Rules.Finish {
		r.apply(r.source.name, model.SetRules(finishingAt(r.mission.Rules, finish)))
	}
	var edits []model.Edit
	changed := map[workbook.Role][]string{}
	for _, p := range t.rows {
		if old, _ := before.Place(p.ID); p.role != workbook.RoleOf(before, old) {
			edits = append(edits, model.LeaveOut(p.ID, p.role == workbook.LeftOut))
			edits = append(edits, model.MarkVisited(p.ID, p.role == workbook.Visited))
			changed[p.role] = append(changed[p.role], old.Name)
		}
	}
	r.apply(r.source.name, edits...)
	roles := []workbook.Role{workbook.Base, workbook.Finish, workbook.Target, workbook.LeftOut, workbook.Visited}
	for _, role := range roles {
		r.sayOf("role changed to “"+string(role)+"”", changed[role])
	}
}

// onlyRowWith returns the place that has a role which no two can share, or zero.
func (r *reopening) onlyRowWith(t placeRows, role workbook.Role) model.ID {
	var first placeRow
	for _, p := range t.rows {
		switch {
		case p.role != role:
		case first.ID == 0:
			first = p
		default:
			text := fmt.Sprintf("“%s” and “%s” are both marked as the %s; make one a target", first.Name, p.Name, role)
			r.targets.fail(p.row, t.role, text)
		}
	}
	return first.ID
}

// finishingAt ends the route at a place, which can then have no order rule, or with zero at the base.
func finishingAt(rules model.Rules, finish model.ID) model.Rules {
	rules.Finish, rules.Open = finish, false
	rules.Before = slices.DeleteFunc(slices.Clone(rules.Before), func(pair [2]model.ID) bool {
		return slices.Contains(pair[:], finish)
	})
	if rules.First == finish {
		rules.First = 0
	}
	if rules.Last == finish {
		rules.Last = 0
	}
	return rules
}
