package importer

import (
	"fmt"

	"sortie/model"
	"sortie/model/internal/names"
	"sortie/model/internal/reading"
)

// importPlaces reads every table of places and joins them to the mission.
func (j *job) importPlaces(inputs []Input) {
	j.openFor(Targets, inputs)
	var found []foundPlace
	var scored []func()
	for _, s := range j.sheets {
		if !s.wants(Targets) || s.teamReading() != nil {
			continue
		}
		r, onSheet := s.readPlaces()
		if r == nil {
			if s.insists() {
				j.add(s.unknownColumns())
			}
			continue
		}
		start, end := len(found), len(found)+len(onSheet)
		found = append(found, onSheet...)
		if r.Column(reading.Scores) >= 0 {
			scored = append(scored, func() { s.readScoreColumn(r, found[start:end]) })
		}
	}
	if len(found) > 0 && !j.failed() {
		j.nameApart(found)
		j.joinPlaces(found)
		j.arrived = found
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
		case earlier.sheet != p.sheet && earlier.At == p.At:
		default:
			found[i].Name = taken.Distinct(p.Name)
			j.warn(renamed(p, earlier, found[i].Name))
		}
		taken.Add(found[i].Name)
	}
}

// renamed warns of a place that has the name of an earlier one.
func renamed(p, earlier foundPlace, name string) Problem {
	if p.At != earlier.At {
		return p.problem(fmt.Sprintf("“%s” is there twice; this one is now “%s”", p.Name, name))
	}
	warning := p.problem(fmt.Sprintf("“%s” is there twice, at the same position; this one is now “%s”", p.Name, name))
	warning.Ask = AskRepeats
	return warning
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
			added = append(added, p.Place.Place)
			old[names.Key(p.Name)] = p.Place.Place
		} else if was.ID != 0 {
			edits = append(edits, model.Move(was.ID, p.At))
			if was.At != p.At && j.mission.Frame == frame {
				moved = append(moved, was.Name)
			}
			if p.Details != (model.Details{}) {
				edits = append(edits, model.SetDetails(was.ID, p.Details))
			}
			update := func(t *model.Task) { *t = p.reading.Task(p.Row, *t) }
			edits = append(edits, model.ChangeTasks(update, was.ID))
			if p.Notes != "" {
				edits = append(edits, model.SetNotes(was.ID, p.Notes))
			}
		}
	}
	if moved != nil {
		text := "already in the mission, and moved to the file's positions: " + reading.Quoted(moved)
		j.warn(Problem{File: file, Text: text})
	}
	j.apply(file, append(edits, model.AddPlaces(added...))...)
	j.markBase(found)
}
