package sheetview

import (
	"image/color"
	"slices"
	"strings"

	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/paint"
	"sortie/model/importer"
)

// appearance is how a role is put to the planner.
type appearance struct {
	meaning string
	hue     color.NRGBA
}

// Colour is never the only sign of a role: its name is at the head of the line.
var (
	green  = color.NRGBA{0x00, 0x9e, 0x73, 0xff}
	blue   = color.NRGBA{0x3c, 0x8c, 0xe6, 0xff}
	purple = color.NRGBA{0xaa, 0x44, 0xbc, 0xff}
	brown  = color.NRGBA{0xc0, 0x78, 0x3c, 0xff}
	yellow = color.NRGBA{0xd9, 0xb3, 0x00, 0xff}
	sand   = color.NRGBA{0xd0, 0xbc, 0x94, 0xff}
	teal   = color.NRGBA{0x00, 0xb8, 0xc8, 0xff}
)

var appearances = map[importer.Use]appearance{
	importer.UseTarget:   {"names the targets", green},
	importer.UseExpert:   {"one ballot", purple},
	importer.UseAnswer:   {"holds votes", blue},
	"respondent":         {"who voted", brown},
	"weight":             {"how much it counts", yellow},
	"time":               {"when it was sent", teal},
	importer.UsePosition: {"1st, 2nd, 3rd…", teal},
	"earlier":            {"first of the pair", green},
	"later":              {"second of the pair", teal},
	"chosen":             {"which goes first", blue},
	"comment":            {"what they wrote", sand},
	importer.UseIgnored:  {meaning: "left out"},

	UsePlace:     {"is imported", green},
	UseName:      {"names the places", green},
	UseLatitude:  {"north or south", blue},
	"longitude":  {"east or west", purple},
	"x":          {"across, or easting", purple},
	"y":          {"up, or northing", blue},
	"minutes":    {"of an angle", teal},
	"seconds":    {"of an angle", teal},
	"hemisphere": {"N, S, E or W", teal},
	"zone":       {"of UTM", teal},
	"band":       {"of UTM", teal},
	"datum":      {"such as WGS 84", teal},
	"north":      {"latitudes, all N", blue},
	"south":      {"latitudes, all S", blue},
	"east":       {"longitudes, all E", purple},
	"west":       {"longitudes, all W", purple},
	"notes":      {"free text", brown},
	"role":       {"marks the base", yellow},
	"skip":       {"ticked are left out", yellow},
	UseScores:    {"use as a ballot", yellow},
	"stay":       {"time at the target", teal},
	"not-before": {"earliest time", teal},
	"due":        {"latest time", teal},
	"worth":      {"such as a head count", yellow},
	"must":       {"ticked are never left over", yellow},
	"needs":      {"abilities, such as thermal", yellow},
	"detail":     {"kept with the place", sand},
}

// The uses on a sheet of places that the preview acts on.
const (
	UsePlace    importer.Use = "place"
	UseName     importer.Use = "name"
	UseLatitude importer.Use = "latitude"
	UseScores   importer.Use = "scores"
)

func nameOf(use importer.Use) string {
	if use == "" {
		return ""
	}
	return strings.ToUpper(string(use[:1])) + string(use[1:])
}

// Explain gives the name and meaning of a role for a line, as in "Expert: one ballot".
func Explain(use importer.Use, line importer.Line) string {
	if use == importer.UsePosition && slices.Contains(line.Uses, UseLatitude) {
		return nameOf(use) + ": all in one cell"
	}
	if meaning := appearances[use].meaning; meaning != "" {
		return nameOf(use) + ": " + meaning
	}
	return nameOf(use)
}

// tint lays a role's colour over a ground, at a strength from 0 to 1.
func tint(ground color.NRGBA, use importer.Use, strength float64) color.NRGBA {
	hue := appearances[use].hue
	switch {
	case use == importer.UseIgnored:
		return look.Current().Window
	case use == "":
		return ground
	case hue.A == 0:
		hue = teal
	}
	return paint.Mix(ground, hue, strength)
}
