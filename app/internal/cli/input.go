package cli

import (
	"context"
	"errors"
	"os"
	"strings"

	"sortie/app/internal/system/aircraft"
	"sortie/model"
	"sortie/model/importer"
)

// input is the flags that say where the mission comes from.
type input struct {
	targets, votes   []string
	distances, fleet string
	choices          importer.Choices
	unrankedLast     bool
	// readings has a line for each sheet, once the mission is loaded.
	readings []string
	beside   []string // the files that the sheets named
}

func (in *input) declare(f *flags) {
	c := &in.choices
	c.Password = os.Getenv("SORTIE_PASSWORD")
	f.section("Input")
	f.file("targets FILE", "a sheet, GPX, KML, KMZ or GeoJSON file of places; repeats", each(&in.targets))
	f.file("votes FILE", "a file of votes; repeats", each(&in.votes))
	f.file("distances FILE", `a table of legs, row to column, in place of the geometry; a cell may say "closed"`,
		once(&in.distances))
	f.file("fleet FILE", "the team: a row for each under Vehicle, and any of Base, Aircraft, Speed, Endurance, "+
		"Turnaround, Altitude, From, Until, Can and Legs", once(&in.fleet))
	f.toggle("blank-closed", "an empty cell in the table of legs closes its leg", &c.BlankLegsClosed)
	f.value("base NAME|LAT,LON", "where the route starts; by default the place named Base, Origin, Home, "+
		"Depot or Launch, or marked so in a role column", once(&c.Base))
	f.value("columns K=H,...", `short for --role "H=K" for each column of the targets, as in name=Site,lat=N,lon=E; `+
		"scores=H makes a ballot of a column", in.setColumns)
	f.toggle("merge-repeats", "rows of targets with the same name and position are one place", &c.MergeRepeats)
	f.toggle("unranked-last", "a ranking puts the targets that it leaves out last", &in.unrankedLast)
	in.declareAmendments(f)
	f.section("Files")
	f.value("encoding E", "of text files, such as windows-1250 or shift_jis", once(&c.Encoding))
	f.value("password P", "opens a protected workbook; or set SORTIE_PASSWORD", func(text string) error {
		c.Password = text
		return nil
	})
}

func (in *input) declareAmendments(f *flags) {
	f.section(`Mending how a sheet is read; all repeat, and may start with "SHEET!" or "FILE!"`)
	for _, flag := range importer.Flags() {
		f.value(string(flag.Change)+" "+flag.Form, flag.Help, func(text string) error {
			a, err := importer.ParseAmendment(flag.Change, text)
			if a.Change == importer.SetLayout && a.Scope == "" {
				in.choices.Layout = importer.Layout(a.Value) // where the command for ballots finds it too
			} else {
				in.choices.Amendments = append(in.choices.Amendments, a)
			}
			return err
		})
	}
}

func (in *input) setColumns(text string) error {
	uses, err := importer.ParseColumns(text)
	in.choices.Amendments = append(in.choices.Amendments, uses...)
	return err
}

// load reads the mission, and reports its warnings as it returns them.
func (in *input) load(ctx context.Context, c Console, file string) (m model.Mission, warnings []string, err error) {
	inputs, err := in.read(file)
	if err != nil {
		return m, nil, err
	}
	m = model.New(model.Geographic)
	m.Settings.UnrankedLast = in.unrankedLast
	in.choices.Aircraft, _ = aircraft.All() // if they cannot be read, a sheet that names one is refused
	m, report := importer.Import(ctx, m, inputs, in.choices)
	in.beside = report.Beside
	for i := 0; i < len(report.Tables) && len(report.Problems) == 0; i++ {
		in.readings = append(in.readings, report.Tables[i].Read)
		c.say("read: " + report.Tables[i].Read + "\n")
	}
	for _, w := range report.Warnings {
		warnings = append(warnings, advise(w))
		c.say("warning: " + advise(w) + "\n")
	}
	if len(report.Problems) > 0 {
		return m, nil, problemsOf(report)
	}
	s := m.Settings
	s.UnrankedLast = s.UnrankedLast || in.unrankedLast
	m, err = m.Apply(model.ChangeSettings(s))
	return m, warnings, err
}

func (in *input) read(file string) (inputs []importer.Input, err error) {
	if file == "" && in.targets == nil && in.distances == "" {
		return nil, misuse("give a mission file, --targets or --distances")
	}
	add := func(role importer.Role, paths ...string) {
		for _, path := range paths {
			if path != "" {
				source, fault := importer.ReadFile(path)
				inputs = append(inputs, importer.Input{Source: source, Role: role})
				err = errors.Join(err, fault)
			}
		}
	}
	add(importer.Anything, file)
	add(importer.Targets, in.targets...)
	add(importer.Team, in.fleet)
	add(importer.Legs, in.distances)
	add(importer.Votes, in.votes...)
	return inputs, err
}

func problemsOf(report importer.Report) error {
	const shown = 20
	var lines []string
	problems := report.Problems
	for _, p := range problems[:min(shown, len(problems))] {
		lines = append(lines, advise(p))
	}
	if len(problems) > shown || report.MoreProblems > 0 {
		lines = append(lines, "and more problems, which are not listed")
	}
	return errors.New(strings.Join(lines, "\n"))
}

var advice = map[importer.Question]string{
	importer.AskColumns:   "--columns name=HEADING,lat=HEADING,lon=HEADING",
	importer.AskPassword:  "--password, or SORTIE_PASSWORD",
	importer.AskEncoding:  "--encoding chooses another",
	importer.AskBlankLegs: "--blank-closed closes the legs of empty cells",
	importer.AskUnranked:  "--unranked-last puts them last",
	importer.AskRepeats:   "--merge-repeats makes them one",
}

// advise adds the flag that answers a problem.
func advise(p importer.Problem) string {
	switch {
	case p.Ask == importer.AskCell:
		correction := importer.Amendment{Change: importer.SetCell, Scope: p.Scope, Subject: p.Address, Value: "VALUE"}
		p.Text += " (mend the cell, or use " + correction.String() + ")"
	case advice[p.Ask] != "":
		p.Text += " (" + advice[p.Ask] + ")"
	}
	return p.Explain()
}
