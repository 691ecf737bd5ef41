package importer

import (
	"fmt"
	"math"
	"slices"

	"sortie/model"
)

// checkPositions warns of positions that are valid but probably wrong. The base has been chosen by then.
func (j *job) checkPositions() {
	if j.failed() || j.arrived == nil && !j.basePlaced || len(j.mission.Places) == 0 {
		return
	}
	isBaseFar := j.checkBase()
	if j.arrived == nil {
		return
	}
	all := j.mission.Places
	if isBaseFar || j.basePlaced {
		all = slices.DeleteFunc(slices.Clone(all), func(p model.Place) bool { return p.ID == j.mission.Base })
	}
	if len(all) == 0 {
		return
	}
	middle, far := j.extentOf(all)
	base, _ := j.mission.Place(j.mission.Base)
	for _, p := range j.arrived {
		isSaid := p.Name == base.Name && (isBaseFar || j.basePlaced)
		if len(j.mission.Places) >= 4 && !isSaid && far > 0 && j.mission.Distance(middle, p.At) > far {
			why := j.whyFar(p.At, middle, far)
			j.warn(p.problem(fmt.Sprintf("“%s” is far from all the other places; %s", p.Name, why)))
		}
	}
	if j.mission.Frame == model.Geographic && (middle.Y < -60 || middle.Y > 82) && math.Abs(middle.X) < 72 {
		j.warn(j.arrived[0].sheet.whole(
			"the places lie in the polar ice; if they should not, latitude and longitude are swapped"))
	}
}

// extentOf gives the middle of some places, and how far from it is far: twenty times as far as three in four are.
func (j *job) extentOf(all []model.Place) (middle model.Position, far float64) {
	var xs, ys, distances []float64
	for _, p := range all {
		xs = append(xs, p.At.X)
		ys = append(ys, p.At.Y)
	}
	middle = model.Position{X: median(xs), Y: median(ys)}
	for _, p := range all {
		distances = append(distances, j.mission.Distance(middle, p.At))
	}
	slices.Sort(distances)
	far = 20 * distances[(len(distances)-1)*3/4]
	if j.mission.Frame == model.Geographic {
		far = max(far, 20_000)
	}
	return middle, far
}

// checkBase warns if all of the targets, or all of the new ones, are far from the base, and reports whether it did.
func (j *job) checkBase() bool {
	const (
		farFlight   = 100_000 // metres; from here on a slip is looked for
		beyondReach = 500_000 // and from here on the distance alone is worth a warning
	)
	base, hasBase := j.mission.Place(j.mission.Base)
	if !hasBase || j.mission.Frame != model.Geographic {
		return false
	}
	var targets []model.Place
	for _, p := range j.arrived {
		if p.Name != base.Name {
			targets = append(targets, p.Place.Place)
		}
	}
	if targets == nil {
		targets = j.mission.Targets()
	}
	nearest := func(from model.Position) float64 {
		least := math.Inf(1)
		for _, p := range targets {
			least = min(least, j.mission.Distance(from, p.At))
		}
		return least
	}
	away := nearest(base.At)
	if len(targets) == 0 || away < farFlight {
		return false
	}
	_, far := j.extentOf(targets)
	why := slipIn(base.At, func(at model.Position) bool { return nearest(at) < away/10 })
	if why == "" && away < max(far, beyondReach) {
		return false
	}
	text := fmt.Sprintf("the base, “%s”, is %.0f km from the nearest target; ", base.Name, away/1000)
	if why == "" {
		text += "check their positions"
	} else {
		text += why + ", in the base or in the targets"
	}
	warning := Problem{Text: text}
	if j.arrived != nil {
		warning = j.arrived[0].sheet.whole(text)
	}
	j.warn(warning)
	return true
}

func (j *job) whyFar(at, middle model.Position, far float64) string {
	why := slipIn(at, func(mended model.Position) bool { return j.mission.Distance(middle, mended) < far })
	if why == "" || j.mission.Frame != model.Geographic {
		return "check its position"
	}
	return why
}

// slipIn names the usual slip whose mending makes a position in degrees fit, or gives "".
func slipIn(at model.Position, fits func(model.Position) bool) string {
	switch {
	case at == model.Position{}:
		return "0, 0 usually stands for a missing position"
	case math.Abs(at.X) <= 90 && fits(model.Position{X: at.Y, Y: at.X}):
		return "latitude and longitude look swapped"
	case fits(model.Position{X: -at.X, Y: at.Y}), fits(model.Position{X: at.X, Y: -at.Y}),
		fits(model.Position{X: -at.X, Y: -at.Y}):
		return "a minus sign or hemisphere looks wrong"
	}
	return ""
}

func median(values []float64) float64 {
	slices.Sort(values)
	return values[len(values)/2]
}
