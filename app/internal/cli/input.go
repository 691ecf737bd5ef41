package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/importer"
	"sortie/model/missionfile"
)

// input is the flags that say where the mission comes from.
type input struct {
	targets, votes []string
	distances      string
	choices        importer.Choices
	unrankedLast   bool
}

func (in *input) define(f *flags) {
	in.choices.Password = os.Getenv("SORTIE_PASSWORD")
	f.repeated("targets", &in.targets)
	f.repeated("votes", &in.votes)
	f.once("distances", &in.distances)
	f.once("base", &in.choices.Base)
	f.once("encoding", &in.choices.Encoding)
	f.StringVar(&in.choices.Password, "password", in.choices.Password, "")
	f.BoolVar(&in.unrankedLast, "unranked-last", false, "")
	f.value("columns", in.setColumns)
	f.value("layout", into(&in.choices.Layout, oneOf(importer.Layouts()...)))
	f.value("panel", into(&in.choices.Panel, parseAmount))
	f.value("decimal", func(text string) error {
		mark, err := oneOf("point", "comma")(text)
		if in.choices.Decimal = '.'; mark == "comma" {
			in.choices.Decimal = ','
		}
		return err
	})
	f.value("match", func(text string) error {
		name, place, ok := strings.Cut(text, "=")
		if in.choices.Matches = append(in.choices.Matches, importer.Match{Name: name, Place: place}); !ok {
			return errors.New("write NAME=TARGET")
		}
		return nil
	})
}

// columnKey finds the keys, so that a heading may itself have commas.
var columnKey = regexp.MustCompile(`(?:^|,)\s*([A-Za-z]+)\s*=`)

func (in *input) setColumns(text string) error {
	c := &in.choices.Columns
	fields := map[string]*string{
		"name": &c.Name, "lat": &c.Lat, "latitude": &c.Lat, "lon": &c.Lon, "longitude": &c.Lon, "x": &c.X, "y": &c.Y,
		"position": &c.Position, "notes": &c.Notes, "role": &c.Role, "scores": &c.Scores, "score": &c.Scores,
	}
	keys, headings := columnKey.FindAllStringSubmatch(text, -1), columnKey.Split(text, -1)
	if keys == nil || headings[0] != "" {
		return errors.New("write it as name=HEADING,lat=HEADING,lon=HEADING")
	}
	for i, key := range keys {
		field := fields[strings.ToLower(key[1])]
		if field == nil {
			return fmt.Errorf("“%s” is not one of name, lat, lon, x, y, position, notes, role and scores", key[1])
		}
		*field = strings.TrimSpace(headings[i+1])
	}
	return nil
}

// load reads the mission, and reports its warnings as it returns them.
func (in *input) load(ctx context.Context, c Console, file string) (m model.Mission, warnings []string, err error) {
	inputs, err := in.read(file)
	if err != nil {
		return m, nil, err
	}
	m = model.New(model.Geographic)
	m.Settings.UnrankedLast = in.unrankedLast
	m, report := importer.Import(ctx, m, inputs, in.choices)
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
				inputs, err = append(inputs, importer.Input{Source: source, Role: role}), errors.Join(err, fault)
			}
		}
	}
	add(importer.Anything, file)
	add(importer.Targets, in.targets...)
	add(importer.Legs, in.distances)
	add(importer.Votes, in.votes...)
	return inputs, err
}

// refuseToOverwrite guards the sheets that are read. A mission file may be saved again.
func (in *input) refuseToOverwrite(file, output string) error {
	out, _ := os.Stat(output)
	for _, path := range slices.Concat([]string{file, in.distances}, in.targets, in.votes) {
		if source, err := os.Stat(path); err == nil && out != nil && os.SameFile(source, out) && !strings.HasSuffix(output, missionfile.Extension) {
			return misuse("--out %s would write over an input; choose another name", output)
		}
	}
	return nil
}

func problemsOf(report importer.Report) error {
	const shown = 20
	var lines []string
	for _, p := range report.Problems[:min(shown, len(report.Problems))] {
		lines = append(lines, advise(p))
	}
	if more := len(report.Problems) - len(lines) + report.MoreProblems; more > 0 {
		lines = append(lines, "and more problems, which are not listed")
	}
	return errors.New(strings.Join(lines, "\n"))
}

var advice = map[importer.Question]string{
	importer.AskLayout:    "--layout tally, marks, ranks, scores, lists or pairs",
	importer.AskDirection: "--layout ranks or --layout scores",
	importer.AskPanel:     "--panel N, or --layout tally",
	importer.AskColumns:   "--columns name=HEADING,lat=HEADING,lon=HEADING",
	importer.AskMatch:     `mend the name, or use --match "NAME=TARGET"`,
	importer.AskPassword:  "--password, or SORTIE_PASSWORD",
	importer.AskEncoding:  "--encoding chooses another",
	importer.AskDecimal:   "--decimal point or --decimal comma",
	importer.AskUnranked:  "--unranked-last puts them last",
}

// advise adds the flag that answers a problem.
func advise(p importer.Problem) string {
	if flag := advice[p.Ask]; flag != "" {
		return p.Error() + " (" + flag + ")"
	}
	return p.Error()
}
