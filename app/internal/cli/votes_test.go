package cli

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"sortie/model"
	"sortie/model/missionfile"
)

const panels = "../../../model/importer/testdata/votes"

// imported solves with some arguments, and opens the mission that they made.
func imported(t *testing.T, args ...string) model.Mission {
	t.Helper()
	saved := filepath.Join(t.TempDir(), "m.sortie")
	solved(t, append(args, "--out", saved)...)
	data, err := os.ReadFile(saved)
	if err != nil {
		t.Fatal(err)
	}
	m, err := missionfile.Decode(t.Context(), data)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func lacksAny(text string, words []string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(text, word) })
}

// TestVotesAsPanelsSendThem holds invented files, in the shapes of real exports, to their model-labelled tallies.
func TestVotesAsPanelsSendThem(t *testing.T) {
	t.Chdir(panels)
	cases, err := os.ReadFile("cases.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	for line := range bytes.Lines(cases) {
		var c struct {
			Args    []string
			Tally   map[string]map[string]float64
			Names   []string `json:"message_names"`
			Refused bool
		}
		if err := json.Unmarshal(line, &c); err != nil {
			t.Fatal(err)
		}
		t.Run(c.Args[3], func(t *testing.T) {
			if c.Tally == nil {
				status, _, said := run(t, append([]string{"solve"}, c.Args...)...)
				if (status == BadInput) != c.Refused || lacksAny(said, c.Names) {
					t.Errorf("status %d and %q, want %q", status, said, c.Names)
				}
				return
			}
			m := imported(t, c.Args...)
			for _, a := range m.Places {
				for _, b := range m.Places {
					if got, want := m.Votes(a.ID, b.ID), c.Tally[a.Name][b.Name]; got != want {
						t.Errorf("%v want %s before %s, not %v", want, a.Name, b.Name, got)
					}
				}
			}
		})
	}
}

func TestEachSheetIsSaidBack(t *testing.T) {
	t.Chdir(panels)
	args := []string{"--targets", "targets.csv", "--votes", "serial-column.csv"}
	want := []string{
		"targets.csv: 6 places from Name, Latitude and Longitude; details: ID",
		"serial-column.csv: ranks by Roads, Medical and Power, 1 first; left out: Site no.",
	}
	_, _, said := run(t, append([]string{"solve"}, args...)...)
	if got := solved(t, args...).Read; !slices.Equal(got, want) ||
		said != "read: "+strings.Join(want, "\nread: ")+"\n" {
		t.Errorf("the JSON has %q, and standard error\n%s", got, said)
	}
}

func TestFlagsThatMendAReading(t *testing.T) {
	t.Chdir(panels)
	for args, want := range map[string]string{
		"one-expert-scores.csv|--role|Power=expert":             "Power the other way round",
		"one-expert-scores.csv|--role|D=ignored":                "Roads and Medical, 1 first; left out: Power",
		"hidden-column.xlsx|--role|Sheet1!column E=ignored":     "left out: Withdrawn",
		"struck-through.xlsx|--role|row 5=ignored":              "by Roads, Medical and Power, 1 first",
		"serial-column.csv|--role|site no.=expert":              "by Site no., Roads",
		"number-question.csv|--role|H=weight":                   "Roads (weight 4), Medical (weight 5)",
		"pairs-later-on-left.csv|--role|Site=earlier":           "the target in column A first",
		"two-ranking-questions.xlsx|--question|urgency":         "question “Order by urgency”",
		"priority-words.csv|--classes|Low > Medium = High":      "Low > Medium = High",
		"serial-column.csv|--reverse|medical":                   "Medical turned round",
		"serial-column.csv|--cell|c2=|--cell|D2=9":              "C2 skipped, D2 corrected to “9”",
		"result-sheet.xlsx|--sheet|Results=votes":               "ranks by Results",
		"ratings-under-ranking.csv|--layout|scores":             "highest first",
		"same-agency.csv|--role|column B=respondent":            "by Fire and Health",
		"list-numbers-ignored.csv|--role|Rank=ignored":          "and Power; left out: Rank",
		"saaty-fractions.csv|--role|6=ignored|--role|F=ignored": "left out",
	} {
		r := solved(t, append([]string{"--targets", "targets.csv", "--votes"}, strings.Split(args, "|")...)...)
		if got := strings.Join(r.Read, "\n"); !strings.Contains(got, want) {
			t.Errorf("%s gave\n%s\nwant %q", args, got, want)
		}
	}
}

func TestAnAmendmentThatFitsNothingIsRefused(t *testing.T) {
	t.Chdir(panels)
	for _, flag := range []string{
		"--role|Nobody here=ignored", "--reverse|Nobody", "--question|Which?", "--classes|Up>Down",
		"--cell|Other!C2=1", "--sheet|Other=skipped",
	} {
		args := append([]string{"solve", "--targets", "targets.csv", "--votes", "serial-column.csv"},
			strings.Split(flag, "|")...)
		if status, _, said := run(t, args...); status != BadInput || !strings.Contains(said, "fits no sheet") {
			t.Errorf("%s: status %d, %s", flag, status, said)
		}
	}
}

func TestABallotTurnedRoundVotesTheOtherWay(t *testing.T) {
	t.Chdir(panels)
	for file, expert := range map[string]string{"dot-votes.csv": "dot-votes", "winner-in-cell.csv": "winner-in-cell"} {
		plain := imported(t, "--targets", "targets.csv", "--votes", file)
		turned := imported(t, "--targets", "targets.csv", "--votes", file, "--reverse", expert)
		for _, a := range plain.Targets() {
			for _, b := range plain.Targets() {
				if plain.Votes(a.ID, b.ID) != turned.Votes(b.ID, a.ID) {
					t.Errorf("%s: %s and %s were not turned", file, a.Name, b.Name)
				}
			}
		}
	}
}

func TestAMatchIsSaid(t *testing.T) {
	t.Chdir(forms)
	r := solved(t, "--targets", "targets.csv", "--votes", "bad-misspelt.xlsx", "--match", "École du Laqc=École du Lac")
	if !strings.Contains(r.Read[1], "“École du Laqc” as École du Lac") {
		t.Error(r.Read)
	}
}
