package importer

import (
	"fmt"
	"slices"

	"sortie/model"
	"sortie/model/internal/names"
)

// importPlaces reads every table of places and joins them to the mission.
func (j *job) importPlaces(inputs []Input) {
	j.learnPlaces()
	for i, in := range inputs {
		if j.firstRole(i, in) == Targets {
			j.open(i, in)
		}
	}
	var found []foundPlace
	var scored []func()
	for _, s := range j.sheets {
		if !s.wants(Targets) {
			continue
		}
		c, ok := s.findPlaceColumns()
		if !ok {
			if s.insists() {
				j.add(s.unknownColumns())
			}
			continue
		}
		start := len(found)
		found = append(found, s.readPlaces(c)...)
		if end := len(found); c.scores >= 0 {
			scored = append(scored, func() { s.readScoreColumn(c, found[start:end]) })
		}
	}
	if len(found) > 0 && !j.failed() {
		j.nameApart(found)
		j.joinPlaces(found)
		j.checkPositions(found)
	}
	for _, read := range scored {
		if !j.failed() {
			read()
		}
	}
}

// nameApart gives every place a name of its own. A place that another sheet
// already has, at the same position, stays one place.
func (j *job) nameApart(found []foundPlace) {
	taken, first := names.Set{}, map[string]foundPlace{}
	for _, p := range found {
		taken.Add(p.Name)
	}
	for i, p := range found {
		earlier, again := first[names.Key(p.Name)]
		switch {
		case p.Name == "":
			for _, old := range j.mission.Places {
				taken.Add(old.Name)
			}
			found[i].Name = taken.Numbered("Target", i+1)
			j.warn(p.sheet.whole("places without a name were called “Target” and a number"))
		case !again:
			first[names.Key(p.Name)] = p
		case earlier.sheet.key != p.sheet.key && earlier.At == p.At:
		default:
			found[i].Name = taken.Distinct(p.Name)
			j.warn(p.problem(fmt.Sprintf("“%s” is there twice; this one is now “%s”", p.Name, found[i].Name)))
		}
		taken.Add(found[i].Name)
	}
}

// joinPlaces moves the places that the mission has by name, which keeps their
// votes, and adds the rest.
func (j *job) joinPlaces(found []foundPlace) {
	file, frame := found[0].sheet.source.name, found[0].frame
	incoming := names.Set{}
	for _, p := range found {
		incoming.Add(p.Name)
		if p.frame != frame {
			j.add(p.problem("this position is " + string(p.frame) + ", but those before it are " + string(frame)))
			return
		}
	}
	old := map[string]model.Place{}
	var others []model.ID
	for _, p := range j.mission.Places {
		old[names.Key(p.Name)] = p
		if !incoming.Has(p.Name) {
			others = append(others, p.ID)
		}
	}
	var edits []model.Edit
	if j.choices.Replace {
		edits = append(edits, model.Delete(others...))
	} else if len(others) > 0 && frame != j.mission.Frame {
		const clash = "its positions are %s, but the mission's are %s; replace the targets, or start a new mission"
		j.add(Problem{File: file, Text: fmt.Sprintf(clash, frame, j.mission.Frame)})
		return
	}
	edits = append(edits, model.SetFrame(frame))
	var added []model.Place
	var moved []string
	for _, p := range found {
		was, exists := old[names.Key(p.Name)]
		if !exists {
			added = append(added, p.Place)
			old[names.Key(p.Name)] = p.Place
		} else if was.ID != 0 {
			edits = append(edits, model.Move(was.ID, p.At))
			if was.At != p.At && j.mission.Frame == frame {
				moved = append(moved, was.Name)
			}
			if p.Details != (model.Details{}) {
				edits = append(edits, model.SetDetails(was.ID, p.Details))
			}
			if p.Notes != "" {
				edits = append(edits, model.SetNotes(was.ID, p.Notes))
			}
		}
	}
	if moved != nil {
		j.warn(Problem{File: file, Text: "already in the mission, and moved to the file's positions: " + quoted(moved)})
	}
	j.apply(file, append(edits, model.AddPlaces(added...))...)
	j.markBase(found)
}

// markBase takes the base from a role column.
func (j *job) markBase(found []foundPlace) {
	marked := slices.DeleteFunc(slices.Clone(found), func(p foundPlace) bool { return !p.isBase })
	if len(marked) == 0 || j.choices.Base != "" || j.failed() {
		return
	}
	if i := slices.IndexFunc(marked, func(p foundPlace) bool { return p.Name != marked[0].Name }); i > 0 {
		text := fmt.Sprintf("“%s” and “%s” are both marked as the base", marked[0].Name, marked[i].Name)
		j.warn(marked[i].problem(text))
		j.baseInDoubt = true
	} else if base, err := j.mission.Find(marked[0].Name); err == nil {
		j.apply(marked[0].sheet.source.name, model.SetBase(base.ID))
	}
}

// chooseBase follows the planner's choice, or else looks for a place whose
// name says that it is the base. The mission may stay without one.
func (j *job) chooseBase() {
	if j.choices.Base != "" {
		j.placeChosenBase(j.choices.Base)
		return
	}
	if j.mission.Base != 0 || j.baseInDoubt {
		return
	}
	var called []model.Place
	for _, p := range j.mission.Places {
		if slices.Contains([]string{"base", "origin", "home", "depot", "launch"}, names.Key(p.Name)) ||
			names.Key(p.Name) == "dépôt" {
			called = append(called, p)
		}
	}
	if len(called) == 1 {
		j.apply("", model.SetBase(called[0].ID))
	} else if len(called) > 1 {
		j.warn(Problem{Text: fmt.Sprintf("“%s” and “%s” could both be the base", called[0].Name, called[1].Name)})
	}
}

func (j *job) placeChosenBase(base string) {
	place, unknown := j.mission.Find(base)
	if unknown == nil {
		j.apply("", model.SetBase(place.ID))
		return
	}
	at, err := j.mission.ParsePosition(base)
	if err != nil {
		if !startsWithDigit(base) {
			err = unknown
		}
		j.add(Problem{Text: "the base: " + err.Error()})
		return
	}
	j.choices.Base = ""
	j.chooseBase() // a place called Base moves there, and does not become a target
	j.apply("", model.PlaceBase(at))
}

func startsWithDigit(text string) bool {
	return text != "" && (text[0] == '-' || text[0] >= '0' && text[0] <= '9')
}
