package workbook

import (
	"fmt"
	"slices"

	"sortie/model"
	"sortie/model/wording"
)

// rearrange deletes the places that have no row, and gives the others their rows' names and roles.
func (o *opening) rearrange(rows []placeRow) {
	if o.targets == nil {
		return
	}
	kept := map[model.ID]bool{}
	var renames []model.Edit
	for _, p := range rows {
		kept[p.ID] = true
		if old := o.m.NameOf(p.ID); visible(p.Name) != visible(old) {
			renames = append(renames, model.Rename(p.ID, p.Name))
			o.say(nil, fmt.Sprintf("“%s” was renamed “%s”, and keeps its votes and rules", old, p.Name))
		}
	}
	o.apply(o.targets, renames...)
	before := o.m
	var ids []model.ID
	var deleted []string
	for _, p := range before.Places {
		if !kept[p.ID] {
			ids = append(ids, p.ID)
			deleted = append(deleted, p.Name)
		}
	}
	o.apply(o.targets, model.Delete(ids...))
	o.sayOf(nil, "deleted, with any votes and legs", deleted)
	o.changeRoles(rows)
	rulesAfter := wording.Rules(o.m)
	for _, rule := range wording.Rules(before) {
		if !slices.Contains(rulesAfter, rule) {
			o.say(nil, "this rule no longer applies, and was dropped: "+rule)
		}
	}
}

func (o *opening) changeRoles(rows []placeRow) {
	before := o.m
	changed := slices.DeleteFunc(slices.Clone(rows), func(p placeRow) bool {
		old, _ := before.Place(p.ID)
		return p.role == "" || p.role == RoleOf(before, old)
	})
	if base := o.holderOf(Base, before.Base, changed); base != 0 && base != before.Base {
		o.apply(o.targets, model.SetBase(base))
	}
	if finish := o.holderOf(Finish, before.Rules.Finish, changed); finish != before.Rules.Finish {
		o.apply(o.targets, model.SetRules(finishingAt(o.m.Rules, finish)))
	}
	var edits []model.Edit
	var said []string
	for _, p := range changed {
		if o.m.IsBase(p.ID) && p.role != Base {
			o.failAtRole(p, "“%s” is a base; give that role to another place, or its vehicle another base", p.Name)
		}
		edits = append(edits, model.LeaveOut(p.ID, p.role == LeftOut), model.MarkVisited(p.ID, p.role == Visited))
		said = append(said, p.Name+": "+string(p.role))
	}
	o.apply(o.targets, edits...)
	o.sayOf(nil, "roles changed", said)
}

// holderOf is the place that now has a role which no two can share, or zero.
func (o *opening) holderOf(role Role, holder model.ID, changed []placeRow) model.ID {
	if slices.ContainsFunc(changed, func(p placeRow) bool { return p.ID == holder }) {
		holder = 0
	}
	for _, p := range changed {
		if p.role != role {
			continue
		}
		if holder != 0 {
			const text = "“%s” and “%s” are both marked as the %s; make one a target"
			o.failAtRole(p, text, o.m.NameOf(holder), p.Name, role)
		}
		holder = p.ID
	}
	return holder
}

func (o *opening) failAtRole(p placeRow, format string, args ...any) {
	_, column := locate(o.targets, roleHeading)
	o.fail(o.targets, p.row, column, format, args...)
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
