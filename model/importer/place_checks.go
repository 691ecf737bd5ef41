package importer

import (
	"fmt"
	"math"
	"slices"

	"sortie/model"
)

// checkPositions warns of positions that are valid but probably wrong.
func (j *job) checkPositions(found []foundPlace) {
	if j.failed() {
		return
	}
	if j.mission.Frame == model.Planar {
		j.checkPlanar(found)
	}
	var xs, ys []float64
	for _, p := range j.mission.Places {
		xs = append(xs, p.At.X)
		ys = append(ys, p.At.Y)
	}
	middle := model.Position{X: median(xs), Y: median(ys)}
	var distances []float64
	for _, p := range j.mission.Places {
		distances = append(distances, j.mission.Distance(middle, p.At))
	}
	// Far is twenty times as far from the middle as three in four places are.
	slices.Sort(distances)
	far := 20 * distances[(len(distances)-1)*3/4]
	if j.mission.Frame == model.Geographic {
		far = max(far, 20_000)
	}
	for _, p := range found {
		if len(distances) >= 4 && far > 0 && j.mission.Distance(middle, p.At) > far {
			why := j.whyFar(p.At, middle, far)
			j.warn(p.problem(fmt.Sprintf("“%s” is far from all the other places; %s", p.Name, why)))
		}
	}
	if j.mission.Frame == model.Geographic && (middle.Y < -60 || middle.Y > 82) && math.Abs(middle.X) < 72 {
		j.warn(found[0].sheet.whole(
			"the places lie in the polar ice; if they should not, latitude and longitude are swapped"))
	}
}

func (j *job) whyFar(at, middle model.Position, far float64) string {
	switch {
	case j.mission.Frame != model.Geographic:
	case at == model.Position{}:
		return "0, 0 usually stands for a missing position"
	case math.Abs(at.X) <= 90 && j.mission.Distance(middle, model.Position{X: at.Y, Y: at.X}) < far:
		return "its latitude and longitude look swapped"
	case j.mission.Distance(middle, model.Position{X: -at.X, Y: at.Y}) < far,
		j.mission.Distance(middle, model.Position{X: at.X, Y: -at.Y}) < far:
		return "a minus sign or hemisphere looks wrong"
	}
	return "check its position"
}

func (j *job) checkPlanar(found []foundPlace) {
	degrees, projected := len(found) > 1, true
	for _, p := range found {
		degrees = degrees && p.At.Point().Check() == nil && math.Hypot(p.At.X-found[0].At.X, p.At.Y-found[0].At.Y) < 3
		projected = projected && math.Abs(p.At.X) > 50_000 && math.Abs(p.At.Y) > 50_000
	}
	isFine := func(p foundPlace) bool { return math.Abs(math.Remainder(p.At.X*1000, 1)) > 1e-6 }
	fine := slices.ContainsFunc(found, isFine)
	note := found[0].sheet.whole(
		"x and y look like projected coordinates; they are read as a flat plan in their own units, with no map")
	if degrees && fine && math.Hypot(found[0].At.X, found[0].At.Y) > 3 {
		note.Text = "x and y look like longitude and latitude, but are read as a flat plan; " +
			"if they are degrees, choose them as such"
		note.Ask = AskColumns
	} else if !projected {
		return
	}
	j.warn(note)
}

func median(values []float64) float64 {
	slices.Sort(values)
	return values[len(values)/2]
}
