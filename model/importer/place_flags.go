package importer

import (
	"sortie/model/internal/geozones"
	"sortie/model/internal/places"
	"sortie/model/internal/projection"
	"sortie/model/internal/times"
)

// The changes to how places are read that the window offers unasked.
const (
	SetWithin Change = places.Within
	SetAxes   Change = places.Axes
	SetCRS    Change = places.CRS
)

const (
	setRadius  Change = "radius"
	setLegUnit Change = "leg-unit"
)

// placeFlags mend how places, zones, legs and the team are read.
var placeFlags = []Flag{
	{SetWithin, "20km", "take only the places so near the base", checkLength},
	{SetCRS, "EPSG:CODE", `the grid of x and y, or "flat"; "wgs84" takes the positions of another datum as they are`,
		checkCRS},
	{SetAxes, "swapped|kept", "whether latitude and longitude are the wrong way round",
		oneOf(places.Swapped, places.Kept)},
	{places.Strays, "mend|skip|keep", "what to do with places that are far from all the others",
		oneOf(places.Mend, places.Skip, places.Keep)},
	{places.Unreadable, "skip", "leave out the places or zones whose position or shape cannot be read",
		oneOf(places.Skip)},
	{times.DurationUnit, "s|min|h", "what the bare numbers of stays and endurances count", oneOf("s", "min", "h")},
	{times.TimeUnit, "s|min|h|clock", "what bare due times and hours count, from the start or of the day",
		oneOf("s", "min", "h", times.Clock)},
	{setLegUnit, "s|min|h", "the numbers of a table of legs are times in this unit", oneOf("s", "min", "h")},
	{setRadius, "R", `for zones: a length for those that have none, the unit of bare numbers, "larger" or "smaller"`,
		func(value string) error { return new(geozones.Options).SetRadius(value) }},
}

func checkLength(value string) error {
	_, err := geozones.ParseLength(value)
	return err
}

func checkCRS(value string) error {
	if value == places.Flat {
		return nil
	}
	_, err := projection.OfName(value)
	return err
}
