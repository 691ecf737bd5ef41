package exporter

import (
	"slices"

	"sortie/model"
	"sortie/model/internal/format"
	"sortie/model/wording"
)

// leftOver is empty unless the flights are the whole plan's: what is left over is nobody's own.
func (e *export) leftOver(flights []model.Flight) (left []mark) {
	if len(flights) < len(e.flights) {
		return nil
	}
	for _, l := range e.plan.LeftOver {
		place, _ := e.mission.Place(l.Target) // the plan is current
		left = append(left, mark{Visit: model.Visit{Place: place}, role: "left over", why: l.Why})
	}
	return left
}

func (e *export) anyTarget(is func(model.Place) bool) bool {
	return slices.ContainsFunc(e.mission.Targets(), is)
}

// clockOf writes a moment as the plan's own times are written. It is "" for none.
func (e *export) clockOf(t model.Moment) string {
	since, err := e.mission.Since(t)
	if !t.IsSet() || err != nil { // a target that is done may keep a time that cannot be placed
		return t.String()
	}
	return wording.Arrival(e.mission, since)
}

func (e *export) slackWords(v model.Visit) string {
	slack, isDue := wording.Slack(e.mission, v)
	return onlyIf(isDue, format.RoughDuration(slack.Abs())+onlyIf(slack < 0, " late"))
}

// taskWords say what a crew is to do at a stop, and by when.
func (e *export) taskWords(v model.Visit) string {
	m, p := e.mission, v.Place
	if v.Number == 0 {
		return ""
	}
	return joined(" ",
		onlyIf(p.Due.IsSet(), "Due by "+e.clockOf(p.Due)+"; slack "+e.slackWords(v)+"."),
		onlyIf(p.NotBefore.IsSet(), "Not before "+e.clockOf(p.NotBefore)+
			onlyIf(v.Wait > 0, ", so wait "+format.RoughDuration(v.Wait))+"."),
		onlyIf(m.PhotoAt(p), "Take a photo."),
		onlyIf(p.Needs != "", "Needs "+string(p.Needs)+"."))
}
