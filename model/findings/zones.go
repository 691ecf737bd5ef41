package findings

import (
	"fmt"
	"slices"

	"sortie/model"
	"sortie/model/internal/travel"
)

func (l *List) addZoneAreas(m model.Mission, flights []model.Flight) {
	for _, area := range m.ZoneAreas {
		if what := firstBeyond(travel.Within(area.Outline, m.Margin()), flights); what != "" {
			l.add(Stop, fmt.Sprintf("%s lies beyond the area for which keep-out zones were taken from “%s”, so the "+
				"route may cross zones that were left out; import that file again", what, area.File))
		}
	}
}

// firstBeyond names a place or a detour that is not covered, or gives "".
func firstBeyond(covers func(model.Position) bool, flights []model.Flight) string {
	isBeyond := func(at model.Position) bool { return !covers(at) }
	for _, f := range flights {
		for _, v := range f.Visits {
			switch {
			case isBeyond(v.From.At):
				return "“" + v.From.Name + "”"
			case isBeyond(v.Place.At):
				return "“" + v.Place.Name + "”"
			case slices.ContainsFunc(v.Via, isBeyond):
				return "the detour on the way to “" + v.Place.Name + "”"
			}
		}
	}
	return ""
}
