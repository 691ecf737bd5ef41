package mapdraw

import (
	"strings"

	"sortie/model"
	"sortie/model/wording"
)

// LeftOver says why each target that a plan leaves over is so. It is empty for nil, and for a plan out of date.
func LeftOver(plan *model.Plan) map[model.ID]model.Reason {
	if plan == nil || plan.OutOfDate {
		return nil
	}
	reasons := make(map[model.ID]model.Reason, len(plan.LeftOver))
	for _, left := range plan.LeftOver {
		reasons[left.Target] = left.Why
	}
	return reasons
}

// Tag is the most pressing thing that a target asks for, in a word or two, or "".
func Tag(m model.Mission, p model.Place) string {
	switch {
	case p.Visited || p.LeftOut:
		return ""
	case p.Due.IsSet():
		return "due " + when(m, p.Due)
	case p.NotBefore.IsSet():
		return "from " + when(m, p.NotBefore)
	case p.Must:
		return "must"
	}
	return ""
}

// when writes a time since the start as the time of day, if that is known.
func when(m model.Mission, t model.Moment) string {
	switch {
	case t.Kind != model.SinceStart:
		return t.String()
	case m.Flying.Start.IsZero():
		return "+" + t.String()
	}
	return wording.Arrival(m, t.Time)
}

// note follows a marker's name.
func (d *drawing) note(m marker) string {
	switch r := d.Mission.Rules; {
	case m.base || m.Visited:
		return ""
	case m.leftOver != "":
		return string(m.leftOver)
	case m.ID == r.First:
		return "first"
	case m.ID == r.Last:
		return "last"
	case m.ID == r.Finish:
		return "finish"
	}
	return Tag(d.Mission, m.Place)
}

// Remarks says in short lines who starts from a base, or what a target asks for and why it is left over.
func Remarks(m model.Mission, p model.Place) (lines []string) {
	var callSigns, asked []string
	for _, v := range m.Team() {
		if v.Base == p.ID && p.ID != 0 {
			callSigns = append(callSigns, v.CallSign)
		}
	}
	if callSigns != nil {
		return []string{"Base of " + strings.Join(callSigns, ", ")}
	}
	add := func(isSet bool, words string) {
		if isSet {
			asked = append(asked, words)
		}
	}
	add(p.Must, "must be visited")
	add(p.NotBefore.IsSet(), "not before "+when(m, p.NotBefore))
	add(p.Due.IsSet(), "due by "+when(m, p.Due))
	add(p.Dwell.IsSet, "stay "+model.FormatDuration(p.Dwell.Value))
	add(p.Worth.IsSet, "worth "+model.FormatNumber(p.Worth.Value))
	add(p.Needs != "", "needs "+string(p.Needs))
	add(p.Photo.IsSet && p.Photo.Value, "photo")
	add(p.Photo.IsSet && !p.Photo.Value, "no photo")
	if text := strings.Join(asked, ", "); text != "" {
		lines = append(lines, strings.ToUpper(text[:1])+text[1:])
	}
	if why := LeftOver(m.Plan)[p.ID]; why != "" {
		lines = append(lines, "Left over: "+string(why))
	}
	return lines
}
