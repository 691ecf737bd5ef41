package cli

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

const forms = "../../../model/importer/testdata/forms"

func run(t *testing.T, args ...string) (status int, out, complaints string) {
	t.Helper()
	var stdout, stderr bytes.Buffer
	status = Run(t.Context(), Console{Out: &stdout, Err: &stderr, Version: "1.2.3"}, args)
	return status, stdout.String(), stderr.String()
}

func solved(t *testing.T, args ...string) (r result) {
	t.Helper()
	status, out, complaints := run(t, append([]string{"solve", "--json"}, args...)...)
	if err := json.Unmarshal([]byte(out), &r); status != Done || err != nil {
		t.Fatalf("%v: status %d, %v\n%s", args, status, err, complaints)
	}
	return r
}

func within(got, want, share float64) bool { return math.Abs(got-want) <= share*math.Abs(want) }

// TestForms holds one invented mission, saved in many forms, to its known answer.
func TestForms(t *testing.T) {
	t.Chdir(forms)
	cases, err := os.ReadFile("cases.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	for line := range bytes.Lines(cases) {
		var c struct {
			Args   []string
			Expect result
			Warns  bool
			Names  []string `json:"message_names"`
		}
		if err := json.Unmarshal(line, &c); err != nil {
			t.Fatal(err)
		}
		t.Run(strings.Join(c.Args, " "), func(t *testing.T) {
			if c.Names != nil {
				status, out, complaints := run(t, append([]string{"solve"}, c.Args...)...)
				if status != BadInput || out != "" ||
					slices.ContainsFunc(c.Names, func(w string) bool { return !strings.Contains(complaints, w) }) {
					t.Errorf("status %d and %q, want a refusal with %q", status, complaints, c.Names)
				}
				return
			}
			got, want := solved(t, c.Args...), c.Expect
			if !slices.Equal(got.Order, want.Order) || got.Utility != want.Utility || !got.Optimal ||
				c.Warns && len(got.Warnings) == 0 ||
				!within(got.Distance, want.Distance, 2e-4) || !within(got.Gamma, want.Gamma, 2e-4) ||
				!within(got.Objective, want.Objective, 4e-4) {
				t.Errorf("got %+v\nwant %+v", got, want)
			}
		})
	}
}

func TestPlainOutputHoldsTheResultAlone(t *testing.T) {
	t.Chdir(forms)
	status, out, complaints := run(t, "solve", "--seed", "3", "mission.xlsx", "--method", "exact", "--endurance", "2h")
	lines := strings.Split(out, "\n")
	if status != Done || strings.Count(complaints, "read: ") != strings.Count(complaints, "\n") ||
		!strings.HasSuffix(lines[1], "École du Lac") ||
		lines[12] != "45.2 km, 52 min, 69% of votes honoured. Proven best." {
		t.Errorf("status %d, %q\n%s", status, complaints, out)
	}
}

func TestSearchFlags(t *testing.T) {
	t.Chdir(forms)
	if r := solved(t, "mission.xlsx", "--gamma", "100", "--balance", "2"); r.Gamma != 200 {
		t.Errorf("gamma %v", r.Gamma)
	}
	if r := solved(t, "mission.xlsx", "--gamma", "0"); r.Objective != -r.Distance {
		t.Errorf("objective %v for distance %v", r.Objective, r.Distance)
	}
	paper := []string{"mission.xlsx", "--method", "paper", "--generations", "3", "--seed", "5", "--gamma", "paper",
		"--population", "6"}
	if a, b := solved(t, paper...), solved(t, paper...); !slices.Equal(a.Order, b.Order) || a.Bound != nil ||
		a.Optimal || a.Seed != 5 || a.Method != "paper" {
		t.Errorf("%+v, then %+v", a, b)
	}
}

func TestWhatIsWrittenSolvesTheSame(t *testing.T) {
	t.Chdir(forms)
	saved, workbook := filepath.Join(t.TempDir(), "a.sortie"), filepath.Join(t.TempDir(), "a.xlsx")
	want := solved(t, "--targets", "targets.csv", "--votes", "votes-ranks.xlsx", "--balance", "3", "--out", saved,
		"--out", workbook, "--endurance", "2h")
	for _, path := range []string{saved, workbook} {
		if got := solved(t, path); !slices.Equal(got.Order, want.Order) || got.Objective != want.Objective ||
			len(got.Warnings) > 0 {
			t.Errorf("%s gave %+v, want %+v", path, got, want)
		}
	}
}

func TestExitStatus(t *testing.T) {
	t.Chdir(forms)
	for args, want := range map[string]struct {
		status int
		text   string
	}{
		"--version":                              {Done, "sortie 1.2.3"},
		"help":                                   {Done, "--targets"},
		"solve -h":                               {Done, "--targets"},
		"slove":                                  {BadUsage, "no command"},
		"solve":                                  {BadUsage, "give a mission"},
		"solve mission.xlsx mission.ods":         {BadUsage, "two missions"},
		"solve mission.xlsx --colour red":        {BadUsage, "no flag --colour"},
		"solve mission.xlsx --time":              {BadUsage, "must follow --time"},
		"solve mission.xlsx --time soon":         {BadUsage, "--time soon: write a time"},
		"solve mission.xlsx --method best":       {BadUsage, "auto, hybrid, exact, paper"},
		"solve mission.xlsx --gamma NaN":         {BadUsage, "--gamma"},
		"solve mission.xlsx --elite 2":           {BadUsage, "from 0 to 1"},
		"solve mission.xlsx --columns a=b":       {BadUsage, "“a” is not one of"},
		"solve mission.xlsx --out plan.doc":      {BadUsage, "must end in .xlsx"},
		"solve mission.xlsx --out mission.xlsx":  {BadUsage, "write over an input"},
		"solve missing.xlsx":                     {BadInput, "missing.xlsx: there is no such file"},
		"solve mission.xlsx --base Dam":          {BadInput, "no place is named “Dam”"},
		"solve mission.xlsx --layout lists":      {BadInput, "it looks like tally"},
		"solve mission.xlsx --out nowhere/a.csv": {BadInput, "folder does not exist"},
	} {
		if status, out, complaints := run(t, strings.Fields(args)...); status != want.status ||
			!strings.Contains(out+complaints, want.text) {
			t.Errorf("%s: status %d and %q, want %v", args, status, complaints, want)
		}
	}
}

func TestRuleFlags(t *testing.T) {
	t.Chdir(forms)
	zones := filepath.Join(t.TempDir(), "z.geojson")
	const circle = `{"type":"Feature","properties":{"radius":900},
		"geometry":{"type":"Point","coordinates":[6.667,46.522]}}`
	if err := os.WriteFile(zones, []byte(circle), 0o600); err != nil {
		t.Fatal(err)
	}
	r := solved(t, "mission.xlsx", "--first", "care home", "--last", "Dam gate", "--before",
		"Substation 7<École du Lac<Water works")
	if at := func(name string) int { return slices.Index(r.Order, name) }; at("Care home") != 0 ||
		at("Dam gate") != 8 || at("Substation 7") > at("École du Lac") || !r.Optimal {
		t.Errorf("got %+v", r)
	}
	plain := solved(t, "mission.xlsx")
	if r := solved(t, "mission.xlsx", "--keep-out", zones, "--margin", "100", "--wind",
		"270/8"); r.Distance <= plain.Distance || r.Cost <= r.Distance {
		t.Errorf("got %+v", r)
	}
	if r := solved(t, "mission.xlsx", "--visited", "Dam gate", "--at", "Dam gate", "--finish",
		"last"); len(r.Order) != 8 || r.Distance >= plain.Distance {
		t.Errorf("got %+v", r)
	}
	r = solved(t, "mission.xlsx", "--speed", "20", "--dwell", "30s", "--endurance", "30m", "--reserve", "10%")
	if len(r.Flights) < 2 || slices.ContainsFunc(r.Flights, func(f flight) bool { return f.Duration > 27*60 }) {
		t.Errorf("got %+v", r)
	}
}

func TestBallotCommand(t *testing.T) {
	t.Chdir(forms)
	path := filepath.Join(t.TempDir(), "b.xlsx")
	if status, out, complaints := run(t, "ballot", "mission.xlsx", "--experts", "Ann, Bob", "--layout", "pairs",
		"--out", path); status != Done || out != path+"\n" {
		t.Fatal(status, out, complaints)
	}
	if status, _, complaints := run(t, "solve", "--targets", "targets.csv", "--votes", path); status != BadInput ||
		!strings.Contains(complaints, "no votes are filled in") {
		t.Error(status, complaints)
	}
	split := []string{"ballot", "mission.xlsx", "--experts", "Ann", "--split", "--out", path}
	_, own, _ := run(t, split...)
	if status, _, complaints := run(t, append(split, "--votes", strings.TrimSpace(own))...); status != BadUsage {
		t.Error("a ballot that is read was written over: ", status, complaints)
	}
}

func TestTradeOffHoldsWhatSolveFindsAtEachBalance(t *testing.T) {
	mission := filepath.Join(forms, "mission.xlsx")
	var got struct {
		Plans []struct {
			Order             []string
			Distance, Balance float64
			Optimal, Knee     bool
		}
	}
	_, out, complaints := run(t, "tradeoff", mission, "--json")
	if err := json.Unmarshal([]byte(out), &got); err != nil || len(got.Plans) < 3 ||
		strings.Count(out, `"knee": true`) != 1 {
		t.Fatal(err, out, complaints)
	}
	for i, p := range got.Plans {
		if want := solved(t, mission, "--balance", fmt.Sprintf("%.6f", p.Balance)); !p.Optimal ||
			!slices.Equal(p.Order, want.Order) || i > 0 && p.Distance <= got.Plans[i-1].Distance {
			t.Errorf("plan %d is %+v, and solve gives %v", i, p, want.Order)
		}
	}
	if _, out, _ := run(t, "tradeoff", mission); !strings.Contains(out, "Balanced") ||
		!strings.Contains(out, "more votes") {
		t.Error(out)
	}
}

func TestNoOutputReplacesAFileThatIsRead(t *testing.T) {
	mission, err := filepath.Abs(filepath.Join(forms, "mission.xlsx"))
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	if err := errors.Join(os.WriteFile("z.geojson", []byte("{}"), 0o600),
		os.Link("z.geojson", "link.kml")); err != nil {
		t.Fatal(err)
	}
	f := newFlags()
	new(request).declare(f)
	tried := 0
	for _, section := range f.sections {
		for _, u := range section.flags {
			name, value, _ := strings.Cut(u.form, " ")
			if value != "FILE" || name == "out" {
				continue
			}
			tried++
			status, _, complaints := run(t, "solve", mission, "--"+name, "z.geojson", "--out", "link.kml")
			if status != BadUsage || !strings.Contains(complaints, "write over an input") {
				t.Errorf("--%s: status %d, %s", name, status, complaints)
			}
		}
	}
	if tried < 4 {
		t.Errorf("only %d flags name files", tried)
	}
}

// releasedFlags are those of the first release, on which scripts rely.
const releasedFlags = `targets votes distances base columns layout panel match unranked-last encoding decimal password
	method balance gamma time generations seed threads population elite immigrants crossover before first last finish
	keep-out margin wind endurance reserve visited at endurance-left speed altitude dwell start vehicle firmware
	json out paper units notation experts split`

func TestTheHelpHasEveryReleasedFlag(t *testing.T) {
	_, help, _ := run(t, "help")
	for name := range strings.FieldsSeq(releasedFlags) {
		if !strings.Contains(help, "\n  --"+name+" ") {
			t.Errorf("--%s is gone", name)
		}
	}
}

func TestClosedLegs(t *testing.T) {
	t.Chdir(t.TempDir())
	table := func(cell string) {
		text := "Legs,Base,A,B,C\nBase,,1,5,2\nA,2,,1," + cell + "\nB,5,2,,1\nC,1,3,2,\n"
		if err := os.WriteFile("legs.csv", []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	table("99999")
	if r := solved(t, "--distances", "legs.csv"); len(r.Warnings) != 1 || !strings.Contains(r.Warnings[0], "99999") {
		t.Errorf("got %+v", r)
	}
	table("")
	if _, _, said := run(t, "solve", "--distances", "legs.csv"); !strings.Contains(said, "--blank-closed") {
		t.Error(said)
	}
	solved(t, "--distances", "legs.csv", "--blank-closed", "--out", "m.sortie")
	status, _, said := run(t, "solve", "m.sortie", "--before", "B<A<C")
	if status != BadInput || !strings.Contains(said, "no plan was found") {
		t.Error(status, said)
	}
}
