package features

import (
	"slices"
	"strings"

	"sortie/model/geo"
)

// Value is that of the first property with one of some keys, in any letter case, or "".
func (f Feature) Value(keys ...string) string {
	for _, p := range f.Properties {
		if slices.ContainsFunc(keys, func(key string) bool { return strings.EqualFold(key, p.Key) }) {
			return p.Value
		}
	}
	return ""
}

// IsKeepOut reports whether a feature says that it is a keep-out zone, as those of an exported plan do:
// by its role in GeoJSON, and by its description in KML.
func (f Feature) IsKeepOut() bool {
	return strings.EqualFold(f.Value("role"), "keep-out") ||
		len(f.Polygons) > 0 && strings.EqualFold(f.Value("notes"), "keep out")
}

// WithoutPlan leaves out an exported plan's places, which are the points that have a stop and a role,
// and its routes, which are the lines that start at one of them.
func WithoutPlan(all []Feature) []Feature {
	isPlace := func(f Feature) bool {
		return len(f.Points) == 1 && len(f.Lines)+len(f.Polygons) == 0 &&
			f.Value("stop") != "" && f.Value("role") != "" && !f.IsKeepOut()
	}
	places := map[geo.Point]bool{}
	for _, f := range all {
		if isPlace(f) {
			places[f.Points[0]] = true
		}
	}
	return slices.DeleteFunc(slices.Clone(all), func(f Feature) bool {
		isRoute := len(f.Lines) > 0 && len(f.Polygons) == 0 && places[f.Lines[0][0]] && !f.IsKeepOut()
		return isPlace(f) || isRoute
	})
}
