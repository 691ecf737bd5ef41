package importer

import (
	"context"
	"fmt"
	"slices"

	"sortie/model"
	"sortie/model/internal/reading"
	"sortie/model/internal/votes"
)

// Role says what a file or a sheet is read for.
type Role string

// The roles.
const (
	Anything Role = ""
	Targets  Role = "targets"
	Votes    Role = "votes"
	Legs     Role = "legs"
	Team     Role = "team"
	Skipped  Role = "skipped"
)

// Layout says how a sheet holds votes. The empty Layout is recognised from the sheet.
type Layout = votes.Layout

// The layouts.
const (
	Tally  = votes.Tally
	Marks  = votes.Marks
	Ranks  = votes.Ranks
	Scores = votes.Scores
	Lists  = votes.Lists
	Pairs  = votes.Pairs
)

// Layouts lists them all.
func Layouts() []Layout { return []Layout{Tally, Marks, Ranks, Scores, Lists, Pairs} }

// Classes are the words that stand for ranks, first to last. Each group is a tie.
type Classes = votes.Classes

// Input is a source and what to look for in it.
type Input struct {
	Source *Source
	Role   Role
}

// SheetChoice overrides what is recognised on a sheet.
type SheetChoice struct {
	Role   Role
	Layout Layout
}

// Choices are the planner's answers. The zero value recognises what it can.
type Choices struct {
	SheetChoice // for every sheet that has none of its own
	// Amendments are applied in order, so that of two about the same thing the later holds.
	Amendments []Amendment
	// Base is the name of a place or a position.
	Base string
	// Replace drops the mission's targets, or its ballots, if the inputs bring new ones.
	Replace bool
	// BlankLegsClosed reads a blank in a table of legs as a closed leg, where it
	// would be an error. The empty half of a triangular table is still mirrored.
	BlankLegsClosed bool
	// MergeRepeats reads the rows of a sheet that have the same name and position as one place.
	MergeRepeats bool
	// Aircraft are those that a sheet of the team may name.
	Aircraft []model.Aircraft
	// TimesOf is the call sign of a vehicle whose own table the legs are. They then come in seconds.
	TimesOf string

	Password string
	Encoding string // of text files, such as "windows-1250"
}

// last is the value of the last amendment of a kind, whatever its scope, or "".
func (c Choices) last(change Change) (value string) {
	for _, a := range c.Amendments {
		if a.Change == change {
			value = a.Value
		}
	}
	return value
}

// job is one call of Import or of ReadZones.
type job struct {
	ctx     context.Context
	choices Choices
	mission model.Mission
	report  Report
	sheets  []*sheet
	inputs  []Input
	places  *reading.Places
	ballots []foundBallot
	arrived []foundPlace // the places that the sheets brought

	warnings []Problem
	amended  map[int]bool // by index, the amendments that fitted

	baseInDoubt bool // several places are marked as the base
	basePlaced  bool // at a position that the planner gave
}

func newJob(ctx context.Context, m model.Mission, inputs []Input, c Choices) *job {
	return &job{ctx: ctx, choices: c, mission: m, inputs: inputs, places: &reading.Places{}, amended: map[int]bool{}}
}

// Import returns the mission with what the inputs hold. If the report has
// problems, it returns the mission as it was. A saved mission or an exported
// workbook among the inputs takes the place of the one given. Edits to such a
// workbook are listed among the warnings.
func Import(ctx context.Context, m model.Mission, inputs []Input, c Choices) (model.Mission, Report) {
	j := newJob(ctx, m, inputs, c)
	for _, step := range []func([]Input){j.importPlaces, j.importTeamAndLegs, j.importVotes, j.checkInputsUsed} {
		step(inputs)
		if ctx.Err() != nil {
			return m, Report{Problems: []Problem{{Text: "the import was cancelled"}}}
		}
		if j.failed() {
			break
		}
	}
	if !j.failed() {
		// A saved mission opens as it was saved, even with no base.
		if len(inputs) != 1 || !inputs[0].Source.IsMission() || c.Base != "" {
			j.chooseBase()
		}
		j.checkPositions()
		j.putBallots()
	}
	if !j.failed() {
		j.checkAmendmentsUsed()
	}
	j.report.Problems = withSheetsTogether(withNamesTogether(j.report.Problems))
	j.report.Warnings = summedUp(j.warnings)
	for _, p := range j.mission.Places {
		j.report.Places = append(j.report.Places, p.Name)
	}
	for _, s := range j.sheets {
		j.report.Tables = append(j.report.Tables, s.describe())
	}
	if j.failed() {
		return m, j.report
	}
	return j.mission, j.report
}

// learnPlaces makes the mission's places, as they now are, those that sheets may name.
func (j *job) learnPlaces() {
	*j.places = *reading.NewPlaces(j.mission.Places)
	for _, a := range j.choices.Amendments {
		if a.Change == SetMatch {
			j.places.Match(a.Subject, a.Value)
		}
	}
}

func (j *job) failed() bool { return len(j.report.Problems) > 0 }

func (j *job) apply(file string, edits ...model.Edit) {
	var err error
	if j.mission, err = j.mission.Apply(edits...); err != nil {
		j.add(Problem{File: file, Text: err.Error()})
	}
}

// checkInputsUsed refuses a file that gave nothing.
func (j *job) checkInputsUsed(inputs []Input) {
	for i, in := range inputs {
		used := in.Role == Anything && in.Source.IsMission()
		for _, s := range j.sheets {
			used = used || s.input == i && (s.table.Role != Anything || s.own.Role == Skipped)
		}
		if !used {
			j.add(j.nothingFound(i, in))
		}
	}
}

func (j *job) nothingFound(index int, in Input) Problem {
	p := Problem{File: in.Source.name}
	first := slices.IndexFunc(j.sheets, func(s *sheet) bool { return s.input == index })
	switch {
	case first < 0:
		p.Text = "the file has nothing to import"
	case in.Role == Votes && len(j.mission.Places) == 0:
		p.Text = "votes need targets; add or import the targets first"
	case in.Role == Team:
		p.Text = noVehicles
	case in.Role == Legs:
		p.Text = "no table of legs was found; it needs the same places down its side and along its top"
	case in.Role == Votes || in.Role == Anything && len(j.mission.Places) > 0:
		example := j.mission.Places[len(j.mission.Places)-1].Name
		p.Text = fmt.Sprintf("no votes were found: they name the mission's targets, such as “%s”", example)
	default:
		p = j.sheets[first].unknownColumns()
	}
	return p
}
