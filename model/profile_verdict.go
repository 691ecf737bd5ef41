package model

import (
	"cmp"
	"fmt"
	"math"
	"slices"
)

// Verdict says in a sentence or two whether the plan clears the ground, and on what data.
func (p Profile) Verdict() string {
	low, unknown := p.lowLegs(), p.unknownLegs()
	var verdict string
	switch {
	case len(low) > 0:
		worst := lowestOf(low)
		verdict = fmt.Sprintf("Too low on %s: %s %s", countLegs(low), worst.name(), p.shortfall(worst))
		if len(unknown) > 0 {
			verdict += ". The ground is unknown on " + countLegs(unknown)
		}
	case len(unknown) > 0:
		verdict = fmt.Sprintf("Not known to be clear: the terrain data lacks ground for %s", countLegs(unknown))
	case math.IsNaN(p.Least):
		return "There is no route to check against the ground."
	default:
		verdict = fmt.Sprintf("Clear of the ground by %.0f m or more", math.Floor(p.Least+heightRounding))
	}
	if math.IsNaN(p.Spacing) {
		return verdict + "."
	}
	return fmt.Sprintf("%s. The data has a height every %.0f m; summits between them may be higher.",
		verdict, p.Spacing)
}

func lowestOf(legs []LegProfile) LegProfile {
	return slices.MinFunc(legs, func(a, b LegProfile) int { return cmp.Compare(a.Least, b.Least) })
}

func countLegs(legs []LegProfile) string {
	if len(legs) == 1 {
		return "1 leg"
	}
	return fmt.Sprint(len(legs), " legs")
}

func (l LegProfile) name() string {
	return fmt.Sprintf("the leg from “%s” to “%s”", l.Visit.From.Name, l.Visit.Place.Name)
}

// shortfall says what is wrong with a leg that is too low. It rounds against the flight.
func (p Profile) shortfall(leg LegProfile) string {
	if leg.Least < 0 {
		return fmt.Sprintf("runs %.0f m below the highest ground on its way", math.Ceil(-leg.Least))
	}
	return fmt.Sprintf("clears the ground by only %.0f m of the %s m asked for",
		math.Floor(leg.Least), FormatNumber(p.clearance))
}
