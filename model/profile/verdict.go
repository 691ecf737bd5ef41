package profile

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"sortie/model"
	"sortie/model/internal/format"
)

// Verdict says in a sentence or two whether the plan clears the ground, and on what data.
func (p Profile) Verdict() string {
	low, unknown := p.LowLegs(), p.UnknownLegs()
	var verdict string
	switch {
	case len(low) > 0:
		worst := Lowest(low)
		verdict = fmt.Sprintf("Too low on %s: %s %s", countLegs(low), worst.Name(), p.Shortfall(worst))
		if len(unknown) > 0 {
			verdict += ". The ground is unknown on " + countLegs(unknown)
		}
	case len(unknown) > 0:
		verdict = fmt.Sprintf("Not known to be clear: the terrain data lacks ground for %s", countLegs(unknown))
	case math.IsNaN(p.Least):
		return "There is no route to check against the ground."
	default:
		verdict = fmt.Sprintf("Clear of the ground by %.0f m or more", math.Floor(p.Least+Rounding))
	}
	if math.IsNaN(p.Spacing) {
		return verdict + "."
	}
	return fmt.Sprintf("%s. The data has a height every %.0f m; summits between them may be higher.",
		verdict, p.Spacing)
}

// Lowest is the leg with the least height above the ground.
func Lowest(legs []Leg) Leg {
	return slices.MinFunc(legs, func(a, b Leg) int { return cmp.Compare(a.Least, b.Least) })
}

func countLegs(legs []Leg) string { return format.Count(len(legs), "leg", "legs") }

// Name says which leg it is, within a sentence.
func (l Leg) Name() string {
	return fmt.Sprintf("the leg from “%s” to “%s”", l.Visit.From.Name, l.Visit.Place.Name)
}

// Shortfall says what is wrong with a leg that is too low. It rounds against the flight.
func (p Profile) Shortfall(leg Leg) string {
	if leg.Least < 0 {
		return fmt.Sprintf("runs %.0f m below the highest ground on its way", math.Ceil(-leg.Least))
	}
	return fmt.Sprintf("clears the ground by only %.0f m of the %s m asked for",
		math.Floor(leg.Least), model.FormatNumber(p.clearance))
}
