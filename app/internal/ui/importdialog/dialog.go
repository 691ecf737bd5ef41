// Package importdialog previews an import, and lets the planner correct how
// its files are read before anything is changed.
package importdialog

import (
	"context"
	"crypto/sha256"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"sortie/app/internal/system/aircraft"
	"sortie/app/internal/ui/controller"
	"sortie/app/internal/ui/controls"
	"sortie/model"
	"sortie/model/importer"
)

// Request is what to import, and what to do with the result.
type Request struct {
	Paths  []string
	Pasted string // in place of Paths
	// Role is what the planner expects. Files that hold something else are read for that.
	Role importer.Role
	Into model.Mission
	// TimesOf is as in importer.Choices.
	TimesOf string
	// Opening skips the preview of a mission that Sortie saved or exported.
	Opening bool
	// Done gets the first source, and a line that says how any votes were read.
	Done func(result model.Mission, source *importer.Source, votesRead string)

	aircraft []model.Aircraft // saved ones, which a sheet of the team may name
}

// outcome is one reading of the files.
type outcome struct {
	inputs []importer.Input // nil if a file could not be had from the disk
	result model.Mission
	report importer.Report
}

type preview struct {
	Request
	outcome
	c      *controller.Controller
	window fyne.Window
	task   *controller.Task

	changes   []change
	replace   bool
	base      string
	reloading bool                // the files are still to be read from the disk again
	scope     string              // of the sheet on show
	digests   [][sha256.Size]byte // of the files as they were last read

	views
}

// Start reads the files in the background, behind a dialog that can cancel it.
func Start(c *controller.Controller, w fyne.Window, r Request) {
	c.CommitTyping()
	r.aircraft, _ = aircraft.All() // if they cannot be read, a sheet that names one is refused
	p := &preview{Request: r, c: c, window: w}
	waiting := controls.NewDialog(w, 380, "Cancel")
	bar := widget.NewProgressBarInfinite()
	waiting.OnClosed = func() {
		bar.Stop()
		p.task.Drop()
	}
	waiting.Show("Reading…", bar, nil)
	p.task = c.Start("Reading", true, func(ctx context.Context, _ *controller.Task) (func(), error) {
		inputs, err := r.read()
		if err != nil {
			return nil, err
		}
		first := r.firstReading(ctx, inputs)
		return func() {
			p.outcome = first
			p.Role = first.inputs[0].Role
			p.doubtAddresses()
			p.begin()
		}, nil
	})
	p.task.OnEnd = waiting.Close
}

func (r Request) read() (inputs []importer.Input, err error) {
	if r.Paths == nil {
		return []importer.Input{{Source: importer.FromBytes("Pasted cells", []byte(r.Pasted)), Role: r.Role}}, nil
	}
	for _, path := range r.Paths {
		source, err := importer.ReadFile(path)
		if err != nil {
			return nil, err
		}
		inputs = append(inputs, importer.Input{Source: source, Role: r.Role})
	}
	return inputs, nil
}

// firstReading sees what the files hold. It keeps to the expected role where they hold nothing else that is known,
// where they are a whole mission, and where votes are wanted for targets that the mission has.
func (r Request) firstReading(ctx context.Context, inputs []importer.Input) outcome {
	readAs := func(role importer.Role) outcome {
		o := outcome{inputs: slices.Clone(inputs)}
		for i := range o.inputs {
			o.inputs[i].Role = role
		}
		o.result, o.report = importer.Import(ctx, r.Into, o.inputs,
			importer.Choices{Aircraft: r.aircraft, TimesOf: r.TimesOf})
		return o
	}
	if r.Role == importer.Anything || r.Role == importer.Legs || r.Role == importer.Team {
		return readAs(r.Role)
	}
	expected := readAs(r.Role)
	if expected.has(importer.Votes) && expected.report.Err() == nil || inputs[0].Source.IsMission() {
		return expected
	}
	seen := readAs(importer.Anything)
	hasMore := seen.has(importer.Votes) || seen.has(importer.Legs) || seen.has(importer.Team)
	if expected.has(importer.Votes) && seen.has(importer.Votes) || !hasMore &&
		(r.Role == importer.Targets || !seen.has(importer.Targets)) {
		return expected
	}
	return seen
}

func (o outcome) has(role importer.Role) bool {
	return slices.ContainsFunc(o.report.Tables, func(t importer.Table) bool { return t.Role == role })
}

func (p *preview) begin() {
	source := p.inputs[0].Source
	switch {
	case len(p.inputs) == 1 && source.IsMissionFile() && len(p.report.Problems) > 0:
		controls.Tell(p.window, "The file cannot be read", p.report.Err().Error())
	case p.Opening && source.IsMission() && !p.has(importer.Votes) &&
		len(p.report.Problems)+len(p.report.Warnings) == 0:
		p.finish()
	default:
		p.show()
	}
}

func (p *preview) finish() {
	var lines []string
	for _, t := range p.report.Tables {
		if t.Role == importer.Votes {
			lines = append(lines, p.readLine(t))
		}
	}
	p.Done(p.result, p.inputs[0].Source, strings.Join(lines, " "))
}

// readLine says what was read on a sheet, less the file's name if there is only one.
func (p *preview) readLine(t importer.Table) string {
	if len(p.inputs) > 1 {
		return controls.Sentence(t.Read)
	}
	line := strings.TrimLeft(strings.TrimPrefix(t.Read, t.File), ",: ")
	if t.Sheet != "" {
		line = "sheet “" + t.Sheet + "”" + strings.TrimPrefix(line, `"`+t.Sheet+`"`)
	}
	return controls.Sentence(line)
}

// reload reads the files from the disk again, and keeps the planner's changes.
func (p *preview) reload() {
	p.reloading = true
	p.again()
}

// again repeats the import with the present changes.
func (p *preview) again() {
	p.task.Drop()
	p.accept.Disable()
	p.busy.Start()
	p.busy.Show()
	request, inputs, choices := p.Request, p.inputs, p.choices()
	p.reloading = p.reloading || inputs == nil
	fromDisk := p.reloading
	p.task = p.c.Start("Reading", true, func(ctx context.Context, _ *controller.Task) (func(), error) {
		if fromDisk {
			var err error
			if inputs, err = request.read(); err != nil {
				failure := importer.Report{Problems: []importer.Problem{{Text: err.Error()}}}
				return func() { p.take(outcome{report: failure}) }, nil
			}
		}
		result, report := importer.Import(ctx, request.Into, inputs, choices)
		return func() { p.take(outcome{inputs, result, report}) }, nil
	})
}

// take shows a new outcome.
func (p *preview) take(next outcome) {
	before := p.outcome
	p.outcome = next
	if p.reloading {
		p.doubtAddresses()
	}
	p.reloading = false
	if p.hasSheets != (len(next.report.Tables) > 0) {
		p.dialog.Close()
		p.show()
		return
	}
	p.refresh()
	if first := next.firstProblem(); !first.Equal(before.firstProblem()) {
		p.goTo(first)
	}
}

func (o outcome) indexOf(scope string) int {
	return slices.IndexFunc(o.report.Tables, func(t importer.Table) bool { return t.Scope == scope })
}

func (o outcome) table(scope string) (importer.Table, bool) {
	i := o.indexOf(scope)
	if i < 0 {
		return importer.Table{}, false
	}
	return o.report.Tables[i], true
}

// current is the sheet on show.
func (p *preview) current() importer.Table {
	t, _ := p.table(p.scope)
	return t
}

// firstProblem is the zero Problem if there is none.
func (o outcome) firstProblem() importer.Problem {
	if len(o.report.Problems) == 0 {
		return importer.Problem{}
	}
	return o.report.Problems[0]
}
