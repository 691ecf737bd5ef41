package importer

import (
	"fmt"
	"math"

	"sortie/model"
)

// checkPositions warns of a base that is far from every target. The base has been chosen by then.
func (j *job) checkPositions() {
	const beyondReach = 500_000 // metres
	base, hasBase := j.mission.Place(j.mission.Base)
	if j.failed() || j.arrived == nil && !j.basePlaced || !hasBase || j.mission.Frame != model.Geographic {
		return
	}
	nearest := math.Inf(1)
	for _, p := range j.mission.Targets() {
		nearest = min(nearest, j.mission.Distance(base.At, p.At))
	}
	if nearest > beyondReach && !math.IsInf(nearest, 1) {
		text := "the base, “%s”, is %.0f km from the nearest target; check their positions"
		j.warn(Problem{Text: fmt.Sprintf(text, base.Name, nearest/1000)})
	}
}
