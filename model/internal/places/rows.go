package places

import (
	"fmt"
	"math"
	"slices"

	"sortie/model"
	"sortie/model/internal/format"
	"sortie/model/internal/names"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

const noPosition = "it has no position"

// proposeRows tells the places from titles, notes, totals and repeated headings.
func (r *Reading) proposeRows() {
	s := r.Sheet
	r.Rows = make([]reading.Line, s.Height())
	for row, use := range r.chosenRows {
		r.Rows[row] = reading.Line{Use: use, Why: chosen, Fixed: true}
	}
	name, coordinates := r.Column(reading.Name), r.Coordinates()
	for row := r.first; row < s.Height() && s.Ctx.Err() == nil; row++ {
		line := &r.Rows[row]
		switch {
		case !r.Located():
			line.Propose(reading.Place, "it is under the headings")
		case r.Header >= 0 && s.Label(row, coordinates[0]) == r.Title(coordinates[0]):
			line.Propose(reading.Heading, "it has the headings again")
		case !r.lacksPosition(row):
			line.Propose(reading.Place, "it has a position")
		case words.Total.Is(s.Label(row, name)):
			line.Propose(reading.Heading, "it is a total")
		default:
			line.Propose(reading.Ignored, noPosition)
		}
	}
}

func (r *Reading) lacksPosition(row int) bool {
	return !slices.ContainsFunc(r.Coordinates(), func(column int) bool {
		cell := r.Sheet.At(row, column)
		isMergedText := cell.Merged && cell.Text == r.Sheet.At(row, column-1).Text && !cell.IsNumeric()
		return !isMergedText && !r.Sheet.IsBlank(row, column)
	})
}

// leaveOutOrigin drops the places at 0°, 0°, which is what receivers and forms write for no fix. It keeps
// them if another place is near, as in an invented mission: no land is within five degrees.
func (r *Reading) leaveOutOrigin(places []Place) []Place {
	const near, why = 4, "0, 0 stands for a missing position"
	isAtOrigin := func(p Place) bool { return p.At.X == 0 && p.At.Y == 0 }
	if slices.ContainsFunc(places, func(p Place) bool { return !isAtOrigin(p) && math.Hypot(p.At.X, p.At.Y) < near }) {
		return places
	}
	kept := slices.DeleteFunc(slices.Clone(places), func(p Place) bool { return isAtOrigin(p) && r.skip(p, why) })
	if len(kept) == 0 && len(places) > 0 {
		r.Sheet.Fail(places[0].Row, places[0].Column, why+", and no place has another")
	}
	return kept
}

// withoutRepeats drops, if the planner wishes, the places with the name and the position of an earlier one.
func (r *Reading) withoutRepeats(places []Place) []Place {
	type spot struct {
		name string
		at   model.Position
	}
	if !r.options.MergeRepeats {
		return places
	}
	firstRows := map[spot]int{}
	kept := slices.DeleteFunc(places, func(p Place) bool {
		key := spot{names.Key(p.Name), p.At}
		first, isRepeat := firstRows[key]
		if !isRepeat {
			firstRows[key] = p.Row
		}
		why := "it repeats " + r.Sheet.RowTitle(first)
		return isRepeat && (first == p.Row || r.Rows[p.Row].Propose(reading.Ignored, why))
	})
	if merged := len(places) - len(kept); merged > 0 {
		r.Remark(fmt.Sprintf("exact repeats merged (%d)", merged))
	}
	return kept
}

// nearBase keeps the places within the planner's distance of the base. Of too long a list, it asks for one.
func (r *Reading) nearBase(places []Place) []Place {
	within := r.options.Within
	if within == 0 && len(places) <= model.MaxTargets+1 || r.Sheet.Notes.Failed() && len(places) <= study {
		return places
	}
	tooMany := fmt.Sprintf("the sheet has %d places, more than the limit of %d targets", len(places), model.MaxTargets)
	base, hasBase := r.baseAmong(places)
	plan := model.New(r.Frame())
	near := func(metres float64) []Place {
		return slices.DeleteFunc(slices.Clone(places), func(p Place) bool { return plan.Distance(base, p.At) > metres })
	}
	switch {
	case r.Sheet.Notes.Failed():
	case !hasBase && within > 0:
		r.Sheet.Ask("--within needs a base to measure from; give its name or its position (--base)")
	case !hasBase:
		r.Sheet.Ask(tooMany + "; take those near the base (“Near the base…”, or --base and --within)")
	case within > 0 && len(near(within)) > 0 && len(near(within)) <= model.MaxTargets+1:
		kept := near(within)
		for _, p := range places {
			if plan.Distance(base, p.At) > within {
				r.Rows[p.Row] = reading.Line{Use: reading.Ignored, Why: "it is too far from the base"}
			}
		}
		r.Remark(fmt.Sprintf("those of %d within %s of the base", len(places), kilometres(within)))
		return kept
	default:
		if within > 0 && len(near(within)) == 0 {
			tooMany = "no place lies within " + kilometres(within) + " of the base"
		}
		r.Sheet.Ask(tooMany+"; take those within how far (--within)?", withinOptions(near)...)
	}
	return places[:min(len(places), model.MaxTargets)]
}

// withinOptions offers the first few distances that give ever more targets, and not too many.
func withinOptions(near func(metres float64) []Place) (options []reading.Option) {
	last := 0
	for _, km := range []float64{1, 2, 5, 10, 20, 50, 100, 200, 500, 1000} {
		count := len(near(1000 * km))
		if count > last && count <= model.MaxTargets {
			options = append(options, reading.FlagOption(fmt.Sprintf("Within %v km", km),
				format.Count(count, "place is", "places are")+" read", Within, fmt.Sprint(km, "km")))
		}
		last = count
		if km >= 50 && len(options) >= 2 {
			break
		}
	}
	return options[max(0, len(options)-4):]
}

// baseAmong finds where the base is: at the place that the planner named, or that the sheet marks or names as it.
func (r *Reading) baseAmong(places []Place) (model.Position, bool) {
	given := r.options.Base
	at := slices.IndexFunc(places, func(p Place) bool {
		if given != "" {
			return names.Key(p.Name) == names.Key(given)
		}
		return p.Mark == MarkedBase || r.options.Near == nil && words.Base.Is(p.Name)
	})
	if at >= 0 {
		return places[at].At, true
	}
	if near := r.options.Near; near != nil && r.Frame() == model.Geographic {
		return model.Position{X: near.Lon, Y: near.Lat}, true
	}
	flat, err := model.New(r.Frame()).ParsePosition(given)
	return flat, err == nil
}

// skip leaves a place's row out with a warning, unless the planner has chosen it, and reports whether it did.
func (r *Reading) skip(p Place, why string) bool {
	isSkipped := r.Rows[p.Row].Propose(reading.Ignored, why)
	if isSkipped {
		r.warn(p, "was skipped: "+why)
	}
	return isSkipped
}

func (r *Reading) warn(p Place, predicate string) {
	r.Sheet.WarnAt(p.Row, p.Column, r.called(p)+" "+predicate)
}

// listed names some places as the subject of a sentence, with its verb.
func (r *Reading) listed(places []Place) string {
	var called []string
	for _, p := range places {
		called = append(called, r.called(p))
	}
	if len(called) == 1 {
		return called[0] + " is"
	}
	return reading.Listed(called, 4) + " are"
}

func (r *Reading) called(p Place) string {
	if p.Name == "" {
		return r.Sheet.RowTitle(p.Row)
	}
	return "“" + reading.Excerpt(p.Name) + "”"
}
